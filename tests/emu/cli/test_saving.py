"""What the user has stored is never lost, and nothing else is written."""
import resource
import signal
import subprocess

from harness import CLI, ROOT, CliTest
from test_cartridges import SAVER

TRACE = "forthrex-trace 1\ncartridge game.bin\n1 expect memory $C880 ??\n"
WRITE_BLOCK = "needs blocks  1 block 1024 char x fill update flush"


class Saving(CliTest):
    def setUp(self):
        super().setUp()
        self.write("game.bin", "game")
        self.write("a.trace", TRACE)
        self.write("game.fs", ": main begin again ;")

    def files(self):
        return {path.name: path.read_bytes() for path in self.folder.iterdir()}

    def test_death_in_the_middle_of_a_save_keeps_the_earlier_one(self):
        def die_after_eight_bytes():
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_FSIZE, (8, 8))

        saver = self.assemble("saver.bin", SAVER)
        run = "run", saver, "--bios", saver, "--kind", "flat+ds2430a", "--frames", "2"
        for name, old, arguments in [
                ("state", "old", [*run, "--save-state", "state"]),
                ("eeprom", "forthrex-eeprom 1\n" + "00 " * 32, [*run, "--eeprom", "eeprom"]),
                ("blocks", " " * 1024, ["forth", "--blocks", "blocks", "-e", WRITE_BLOCK]),
                ("a.trace", TRACE, ["test", "a.trace", "--update"]),
                ("out.bin", "old", ["build", "game.fs", "-o", "out.bin", "--trial-frames", "0"])]:
            with self.subTest(name):
                self.write(name, old)
                killed = subprocess.run([CLI, *arguments], cwd=self.folder, capture_output=True,
                                        preexec_fn=die_after_eight_bytes)
                self.assertEqual(killed.returncode, -signal.SIGXFSZ, killed.stderr)
                self.assertEqual(self.read(name), old.encode())
                self.cli(*arguments)
                self.assertNotEqual(self.read(name), old.encode())

    def test_a_program_or_trace_writes_no_file_of_its_own(self):
        self.write("b.trace", f'forthrex-trace 1\nforth\nready type "{WRITE_BLOCK}\\n"\nready\n')
        before = self.files()
        self.cli("forth", "-e", WRITE_BLOCK)
        self.cli("test", "b.trace")
        self.assertEqual(self.files(), before)

    def test_no_output_replaces_an_input(self):
        run = "run", "game.bin", "--frames", 1
        self.cli(*run, "--save-state", "state")
        self.write("game.svg", "1 .")
        before = self.files()
        for arguments in [
                [*run, "--input", "a.trace", "--wav", "a.trace"],
                [*run, "--load-state", "state", "--stats", "./state"],
                ["test", "a.trace", "--junit", "game.bin"], ["test", ".", "--stats", "game.bin"],
                ["forth", "-e", "include game.fs", "--wav", "game.fs"],
                ["forth", "game.svg", "--screenshot", "game.svg"]]:
            with self.subTest(arguments):
                self.assertIn("is an input", self.cli(*arguments, status=1))
                self.assertEqual(self.files(), before)

    def test_a_report_is_not_written_over_a_trace(self):
        self.assertIn("name of a trace", self.cli("test", "--junit", "a.trace", "b.trace", status=2))
        self.assertEqual(self.read("a.trace"), TRACE.encode())

    def test_two_outputs_are_two_files(self):
        self.assertIn("both name", self.cli("forth", "--blocks", "x", "--stats", "./x", status=2))
        self.assertIn("both name", self.cli("asm", "a.asm", "-o", "x", "--listing", "x", status=2))
        self.cli("forth", "--wav", "/dev/null", "--stats", "/dev/null", "--stats", "/dev/null")

    def test_a_missing_folder_is_found_before_the_run(self):
        self.assertRegex(self.cli("forth", "-e", "1 .", "--stats", "no/x", status=1), "^no/x: cannot write")
        self.assertEqual(self.stdout, "")

    def test_a_block_file_of_the_first_release_loads(self):
        self.write("old.fb", (ROOT / "tests/emu/cli/samples/version-1.fb").read_bytes())
        self.assertEqual(self.cli("forth", "--blocks", "old.fb", "-e", "needs blocks 1 load"), "49 ")
