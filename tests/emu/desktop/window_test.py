"""window_test.py FORTHREX FORTHREX_CLI: drives the real window, as a user would."""
import array
import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from window import Display, Window, environment, wait_for, write_png

APP, CLI = (str(Path(name).resolve()) for name in sys.argv[1:3])
SAMPLES = Path(__file__).resolve().parent / "samples"


class Desk(unittest.TestCase):
    """A display for the class, and a home folder for each test."""

    @classmethod
    def setUpClass(cls):
        cls.root = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.display = Display("800x600")
        cls.addClassCleanup(cls.display.close)

    def setUp(self):
        self.home = Path(tempfile.mkdtemp(dir=self.root))

    def start(self, *arguments, **variables):
        window = Window([APP, "--size", "800x600", *arguments], self.home, self.display, **variables)
        self.addCleanup(window.kill)
        return window

    def run_program(self, *command, display=None, **variables):
        return subprocess.run(command, cwd=self.home, capture_output=True, text=True, timeout=90,
                              env=environment(self.home, display, **variables))

    def replay(self, name):
        result = self.run_program(CLI, "test", name)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return (self.home / name).read_text()


class WindowTest(Desk):
    def test_define_break_step_and_replay(self):
        window = self.start(SDL_AUDIODRIVER="none")
        window.key("ctrl+t")
        window.enter("session")
        window.expect("Recording")
        window.key("ctrl+b")
        window.enter("quadruple if tos = 5")
        window.key("ctrl+b")
        window.enter("rest")
        window.key("ctrl+l")
        window.enter("inlining off : double 2* ; : quadruple double double 1+ ; : rest ; rest")
        window.expect("Breakpoint at rest -")
        window.key("F5")
        window.xdotool("type", "4 quadruple . 5 quadr")
        window.key("Tab")
        window.enter(". rest")
        window.expect("Breakpoint at quadruple -")
        window.key("F7")
        window.expect("Stopped at double -")
        window.key("shift+F8")
        window.expect("Stopped at quadruple+3 -")
        window.key("F8")
        window.expect("Stopped at quadruple+6 -")
        window.key("shift+F7")
        window.expect("Back at double -")
        window.key("shift+F5")
        window.expect("Breakpoint at quadruple -")
        window.key("F5")
        window.expect("Breakpoint at rest -")
        window.quit()
        self.assertIn("17 21 ", self.replay("session.trace"))
        self.assertEqual(window.errors(), "")

    def test_play_a_cartridge(self):
        self.run_program(CLI, "asm", SAMPLES / "pointer.asm", "-o", "pointer.bin",
                         "--symbols", "pointer.sym")
        # Red in the top left quarter, and blue elsewhere.
        write_png(self.home / "pointer.png",
                  [[(255, 0, 0, 128) if x < 8 and y < 8 else (0, 0, 255, 128) for x in range(16)]
                   for y in range(16)])
        (self.home / "broken.zip").write_bytes(b"PK\3\4 and no more")
        sound = self.home / "sound.raw"
        window = self.start("pointer.bin", SDL_AUDIODRIVER="disk", SDL_DISKAUDIOFILE=str(sound))
        window.key("ctrl+t")
        window.enter("play")
        window.expect("Recording")
        window.key("F5")
        for request in "frame if hits = 20", "shown if hits = 80":
            window.key("ctrl+b")
            window.enter(request)
        window.key("ctrl+1", "F5")
        window.xdotool("keydown", "Tab")
        window.expect("Breakpoint at frame -")
        window.xdotool("keyup", "Tab")
        window.key("F2", "ctrl+1")
        window.xdotool("keydown", "Left", "key", "a", "F5")
        window.expect("Breakpoint at shown -")
        window.xdotool("keyup", "Left")

        row = window.screenshot()[400]
        x = max(range(len(row)), key=lambda x: max(row[x]))
        self.assertAlmostEqual(x, 400 - 64 * 127 / 45, delta=10)
        self.assertGreater(row[x][0], row[x][2] + 80, "the overlay's top left is red")
        self.assertGreater(row[x + 6][0], row[x - 100][0], "the line glows")

        window.key("ctrl+t", "ctrl+o")
        window.enter("broken.zip")
        wait_for(lambda: "broken.zip" in window.errors(), "a complaint")
        window.key("F4")
        window.expect("Breakpoint at frame - pointer")
        window.quit()

        trace = self.replay("play.trace")
        self.assertIn("pad1 press 1", trace)
        self.assertIn("pad1 stick", trace)
        settings = json.loads((self.home / ".config/forthrex/settings.json").read_text())
        self.assertEqual([Path(name).name for name in settings["recent"]], ["pointer.bin"])
        samples = array.array("h", sound.read_bytes()[:2 * (sound.stat().st_size // 2)])
        rises = [n for n in range(1, len(samples)) if samples[n - 1] < 1000 <= samples[n]][-300:]
        period = statistics.median(b - a for a, b in zip(rises, rises[1:]))
        self.assertAlmostEqual(48000 / period, 440, delta=5)

    def test_a_teachers_lesson(self):
        (self.home / "mine.lesson").write_text(
            "forthrex-lesson 1\n# Mine\n## One\n> : a 1+ ; : b 2* ;\n@compare 1 a\n@stop a\n> 1 a\n"
            "## Two\n@stop b\n> b\n")
        window = self.start("mine.lesson")
        window.expect("Breakpoint at a - Mine")
        window.key("1", "End", "Left", "ctrl+Next")
        window.expect("Breakpoint at b - Mine")
        window.key("ctrl+Prior")
        window.expect("Breakpoint at a - Mine")
        window.quit()
        self.assertEqual(window.errors(), "")

    def test_damaged_settings(self):
        (self.home / "settings.json").write_text('{"version": 1, "glow": ')
        window = self.start("--settings", "settings.json")
        window.quit()
        self.assertIn("settings.json: line 1 is not valid JSON", window.errors())

    def test_without_a_display_or_opengl(self):
        plain = Display("640x480", "-extension", "GLX")
        self.addCleanup(plain.close)
        for display in None, plain:
            result = self.run_program(APP, display=display)
            self.assertEqual(result.returncode, 1)
            self.assertIn("OpenGL 3.3", result.stderr)
            self.assertIn("forthrex-cli", result.stderr)

    def test_command_line(self):
        for arguments, status, message in [
                (["--help"], 0, "SOURCE.fs"), (["--version"], 0, "forthrex "),
                (["--frob"], 2, "--frob"), (["--size", "big"], 2, "1280x720"), (["--bios"], 2, "FILE"),
                (["--pane", "attic"], 2, "Stacks"), (["a.bin", "b.bin"], 2, "only one"),
                (["--console", "new"], 2, "typical"), (["--board", "oak"], 2, "64k"),
                (["--empty-slot", "a.bin"], 2, "no cartridge"), (["--lesson", "attic"], 1, "create-does"),
                (["gone.bin"], 1, "gone.bin"), (["--bios=gone.rom"], 1, "gone.rom")]:
            result = self.run_program(APP, *arguments)
            self.assertEqual(result.returncode, status, arguments)
            self.assertIn(message, result.stdout + result.stderr)


def main(programs):
    if not (shutil.which("Xvfb") and shutil.which("xdotool")):
        print("Skipped: these tests need Xvfb and xdotool.")
        sys.exit(77)
    unittest.main(argv=sys.argv[:1] + sys.argv[1 + programs:])


if __name__ == "__main__":
    main(programs=2)
