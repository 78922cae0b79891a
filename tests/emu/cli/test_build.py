"""The build command's files and exit status. tests/emu/export has what goes into a cartridge."""
from harness import CliTest

GAME = "include parts/count.fs\n: main 1 ticks +! ;\n"


class BuildTest(CliTest):
    def setUp(self):
        super().setUp()
        self.write("parts/count.fs", "variable ticks\n")
        self.write("my-game.fs", GAME)

    def build(self, *arguments, source="my-game.fs", status=0):
        return self.cli("build", source, "--trial-frames", 2, *arguments, status=status)

    def test_the_cartridge_runs_and_its_symbols_assemble(self):
        report = self.build("-o", "game.bin", "--symbols", "game.sym")
        self.assertRegex(report, r"ROM: \d+ of 32768 bytes used.*\nRAM: \d+ of 874 bytes used")
        self.assertRegex(self.cli("info", "game.bin"), r"kind: +flat\n(.*\n)*title: +MY GAME\n")
        self.cli("run", "game.bin", "--frames", 200)
        self.assemble("ticks.bin", ' include "game.sym"\n fdb ticks\n')
        self.assertEqual(self.read("ticks.bin")[0], 0xC8)

    def test_a_failed_build_leaves_the_old_files_alone(self):
        self.write("game.bin", "old")
        self.write("game.sym", "old")
        for text in (": play ;", ": main oops ;", ": main here . ;", "999 buffer: b  : main b . ;"):
            error = self.build("-o", "game.bin", "--symbols", "game.sym",
                               source=self.write("bad.fs", text), status=1)
            self.assertIn("bad.fs", error)
        self.build("-o", "game.bin", "--symbols", "nowhere/game.sym", status=1)
        self.assertEqual((self.read("game.bin"), self.read("game.sym")), (b"old", b"old"))

    def test_no_source_is_overwritten(self):
        for name in ("my-game.fs", "parts/count.fs"):
            before = self.read(name)
            self.assertIn(name, self.build("-o", name, status=1))
            self.assertEqual(self.read(name), before)

    def test_a_missing_source_is_named(self):
        self.assertIn("none.fs", self.build("-o", "game.bin", source="none.fs", status=1))
