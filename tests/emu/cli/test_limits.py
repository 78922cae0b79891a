"""Input just past a limit in docs/limits.md is refused, with the file and the limit."""
from harness import CliTest

MIB = 1 << 20
TRACE = "forthrex-trace 1\ncartridge game.bin\n"


class Limits(CliTest):
    def test_file_sizes(self):
        run = "run", self.write("game.bin", "game"), "--frames", 1
        for command, name, mib in [
                (["info"], "a.bin", 2), (["info"], "a.zip", 32), (["forth"], "a.fs", 16),
                (["asm", "-o", "out"], "a.asm", 16), (["test"], "a.trace", 256),
                (["forth", "--blocks"], "a.fb", 4), ([*run, "--load-state"], "a.state", 64)]:
            with self.subTest(name), open(self.folder / name, "wb") as file:
                file.truncate(mib * MIB + 1)
                self.assertIn(f"{name}: the file is over the limit of {mib} MiB",
                              self.cli(*command, name, status=1))

    def test_lines_and_nesting(self):
        forth, asm, test = ["forth"], ["asm", "-o", "out"], ["test"]
        self.assertEqual(self.cli("forth", self.write("in", "1 .".rjust(512))), "1 ")
        for command, text, message in [
                (forth, "1 .".rjust(513), "in:1:.* 512 bytes"), (forth, "\n" * 65535, "in: .* 65534 lines"),
                (asm, ";" * 4097, "in:1: .* 4096 bytes"), (asm, ' include "in"', "in:1: .* 64 deep"),
                (asm, " fcb " + "(" * 65 + "1" + ")" * 65, "in:1: .* 64 deep"),
                (test, TRACE + "#" * 16385, "in:3: .* 16 KiB"), (test, TRACE + "100000001", "in:3: .* 100000000")]:
            with self.subTest(message):
                self.assertRegex(self.cli(*command, self.write("in", text), status=1), "^" + message)
