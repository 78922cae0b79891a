"""The RetroArch core, through the interface of libretro.h."""
import array
import gzip
import subprocess
import sys
import tempfile
import unittest
import wave
from pathlib import Path

from frontend import (A, ANALOG, B, BUILD, JOYPAD, LIGHTGUN, POINTER, RIGHT, ROOT, SAVE_RAM,
                      SYSTEM_RAM, X, Y, Frontend)

sys.path.append(str(ROOT / "tests/emu/desktop"))
from window import write_png

SAMPLES = Path(__file__).parent / "samples"
PROBE, BOOT = (ROOT / "tests/emu/trace/samples" / name for name in ("probe.asm", "boot.asm"))
FRAMES, BUTTONS, STICK, PEN = range(0x80, 0x84)  # What the probe notes in RAM.


class CoreTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.system = self.folder / "system"
        self.system.mkdir()

    def cli(self, *words):
        subprocess.run([BUILD / "forthrex-cli", *map(str, words)], cwd=self.folder, check=True,
                       stdout=subprocess.DEVNULL)

    def assemble(self, source, name):
        self.cli("asm", source, "-o", name)
        return self.folder / name

    def frontend(self, **options):
        frontend = Frontend(self.system, **{"size": "480", **options})
        self.addCleanup(frontend.close)
        return frontend

    def start(self, source=PROBE, **options):
        """The probe needs its own BIOS, and so also shows that the system folder's is taken."""
        if source == PROBE:
            self.assemble(BOOT, "system/vectrex.bin")
        frontend = self.frontend(**options)
        self.assertTrue(frontend.load(self.assemble(source, "game.bin")), frontend.messages)
        return frontend

    def notes(self, frontend, held):
        frontend.input = held
        frontend.run(3)
        return frontend.memory(SYSTEM_RAM)

    def test_it_sounds_as_the_runner_does(self):
        frontend = self.start(ROOT / "tests/emu/desktop/samples/pointer.asm")
        frontend.run(900)
        self.cli("run", "game.bin", "--frames", 900, "--wav", "run.wav")
        with wave.open(str(self.folder / "run.wav")) as file:
            expected = array.array("h", file.readframes(file.getnframes()))
        stereo = array.array("h", frontend.sound)
        self.assertGreater(max(expected), 1000)
        self.assertTrue(stereo[0::2] == expected and stereo[1::2] == expected)

    def test_two_pads(self):
        frontend = self.start()
        for port in 0, 1:
            for bit, key in enumerate((A, B, X, Y)):
                self.assertEqual(self.notes(frontend, {(port, JOYPAD, 0, key): 1})[BUTTONS], 1 << 4 * port + bit)
        self.assertEqual(self.notes(frontend, {(0, JOYPAD, 0, RIGHT): 1})[STICK], 0x20)
        self.assertEqual(self.notes(frontend, {(0, ANALOG, 0, 0): -9000})[STICK], 0)
        self.assertEqual(self.notes(frontend, {(0, ANALOG, 0, 0): 9000})[STICK], 0x20)
        frontend.core.retro_set_controller_port_device(0, 0)
        self.assertEqual(self.notes(frontend, {(0, JOYPAD, 0, A): 1})[BUTTONS], 0)

    def test_the_pen_sees_the_line_only_where_it_is(self):
        """Once the probe has seen the beam, it says so for good."""
        frontend = self.start(pen="disabled")
        touch = {(0, POINTER, 0, 0): 9100, (0, POINTER, 0, 2): 1}
        self.assertEqual(self.notes(frontend, touch)[PEN], 0)
        frontend.choose(pen="enabled")
        self.assertEqual(self.notes(frontend, touch | {(0, POINTER, 0, 1): -13000})[PEN], 0)
        self.assertEqual(self.notes(frontend, touch)[PEN], 2)
        frontend = self.start()
        frontend.core.retro_set_controller_port_device(1, LIGHTGUN)
        self.assertEqual(self.notes(frontend, {(1, LIGHTGUN, 0, 13): 9100, (1, LIGHTGUN, 0, 2): 1})[PEN], 2)

    def test_each_value_of_each_option_gives_a_picture(self):
        frontend = self.start()
        frontend.run(5)
        self.assertGreater(len(frontend.declared), 10)
        for key, text in frontend.declared.items():
            name = key.removeprefix("forthrex_")
            for value in reversed(text.split("; ")[1].split("|")):
                frontend.choose(**{"size": "480", name: value})
                frontend.run(2)
                height = int(value) if name == "size" else 480
                self.assertEqual(frontend.size, (height * 4 // 5, height))
                self.assertTrue(frontend.picture().strip(b"\0"), (name, value))
        frontend.choose(size="huge")
        frontend.run()
        self.assertEqual((frontend.size, frontend.messages), ((864, 1080), []))

    def test_the_imager_colours_the_beam(self):
        frontend = self.start(imager="Mine Storm")
        frontend.run(5)
        brightest = sorted(max(frontend.picture()[channel::4]) for channel in range(3))
        self.assertGreater(brightest[2], 1.5 * brightest[0])

    def test_an_overlay_filters_the_beam(self):
        (self.system / "forthrex/overlays").mkdir(parents=True)
        for place in "system/forthrex/overlays/game.png", "game.png":
            colour, kept, lost = ((255, 0, 0, 128), 2, 1) if "/" in place else ((0, 255, 0, 128), 1, 2)
            write_png(self.folder / place, [[colour] * 8] * 10)
            frontend = self.start()
            frontend.run(5)
            self.assertGreater(max(frontend.picture()[kept::4]), 200)
            self.assertLess(max(frontend.picture()[lost::4]), 80)

    def test_running_ahead_changes_nothing(self):
        def play(ahead):
            frontend = self.start(ROOT / "tests/emu/desktop/samples/pointer.asm")
            seen = []
            for _ in range(30):
                frontend.run(7)
                seen.append(hash((frontend.picture(), frontend.sound, state := frontend.save())))
                sound = frontend.sound
                frontend.run(ahead)
                self.assertTrue(ahead == 0 or frontend.restore(state))
                frontend.sound = sound
            return seen
        self.assertEqual(play(3), play(0))

    def test_a_state_has_one_size_and_runs_on_in_a_new_core(self):
        frontend = self.start()
        frontend.input = {(0, JOYPAD, 0, A): 1}
        states = [frontend.run() or frontend.save() for _ in range(40)]
        self.assertEqual(len({len(state) for state in states}), 1)
        picture = frontend.picture()
        frontend = self.start()
        frontend.input = {(0, JOYPAD, 0, A): 1}
        self.assertTrue(frontend.restore(states[-2]))
        frontend.run()
        self.assertEqual(frontend.save(), states[-1])
        self.assertAlmostEqual(sum(frontend.picture()) / sum(picture), 1, delta=0.1)

    def test_a_state_of_version_1_runs_on(self):
        frontend = self.start()
        self.assertTrue(frontend.restore(gzip.decompress((SAMPLES / "version-1.state.gz").read_bytes())))
        frontend.run(2)
        self.assertEqual(frontend.memory(SYSTEM_RAM)[FRAMES], 52)

    def test_a_bad_state_changes_nothing(self):
        frontend = self.start()
        frontend.run(5)
        good = frontend.save()
        for state, cause in [(b"", "not a state"), (good[:200], "cut short"), (b"x" + good[1:], "not a state"),
                             (good[:300] + bytes([good[300] ^ 1]) + good[301:], "damaged")]:
            self.assertFalse(frontend.restore(state))
            self.assertIn(cause, frontend.messages.pop())
            self.assertEqual(frontend.save(), good)

    def test_the_frontend_keeps_the_eeprom_and_can_change_ram(self):
        frontend = self.start(SAMPLES / "scores.asm")
        eeprom = frontend.memory(SAVE_RAM)
        self.assertEqual(len(eeprom), 32)
        eeprom[:] = [10] * 32
        frontend.run(900)
        self.assertEqual(list(eeprom), [10, 0x42] + [10] * 30)
        frontend.memory(SYSTEM_RAM)[0x200] = 77
        frontend.run()
        self.assertEqual(frontend.memory(SYSTEM_RAM)[0x200], 77)

    def test_the_slot_can_be_empty(self):
        frontend = self.frontend()
        self.assertTrue(frontend.load(None))
        frontend.run(60)
        self.assertGreater(max(frontend.picture()), 100)

    def test_bad_files_get_a_message(self):
        frontend = self.frontend()
        for contents, cause in (b"", "empty"), (b"PK\3\4 and no more", "unzip"), (bytes(9 << 20), "MiB|KiB|large"):
            (self.folder / "bad.bin").write_bytes(contents)
            self.assertFalse(frontend.load(self.folder / "bad.bin"))
            self.assertRegex(frontend.messages.pop(), f"bad.bin: .*({cause})")
        (self.system / "vectrex.bin").write_bytes(b"short")
        (self.folder / "game.png").write_bytes(b"no picture")
        self.assertTrue(frontend.load(self.assemble(PROBE, "game.bin")))
        self.assertRegex("\n".join(frontend.messages), "vectrex.bin: .*built-in BIOS.\n.*game.png: ")
