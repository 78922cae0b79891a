import gzip
import io
import json
import os
import random
import struct
import unittest
import wave
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from harness import HEADER, ROOT, CliTest

# Draws a line and plays a tone.
GAME = HEADER + """
        ldd     #$073E
        jsr     $F256
        ldd     #$00D6
        jsr     $F256
        ldd     #$080F
        jsr     $F256
loop    jsr     $F192
        jsr     $F2A9
        ldd     #$4020
        jsr     $F3DF
        bra     loop
"""

# As its own BIOS too, it needs no start-up. It prints a rising count on the VecFever port.
COUNTER = """
        org     $E000
start   lda     #'0'
.next   sta     $7FFB
        inca
        ldx     #3750
.wait   leax    -1,x
        bne     .wait
        bra     .next
        org     $FFFE
        fdb     start
"""

# Also its own BIOS. It stores $42 in byte 1 of a DS2430A, through the scratchpad.
SAVER = """
pulse   macro
        lda     #$40
        sta     $D002
        ldx     #\\1
        jsr     delay
        clr     $D002
        ldx     #\\2
        jsr     delay
        endm
send    macro
        if      \\2 > 0
        pulse   \\1 & 1 ? 1 : 12, 12
        send    (\\1) >> 1, \\2 - 1
        endif
        endm
command macro
        pulse   100, 100
        send    (\\1), 8 * \\2
        endm
        org     $E000
delay   leax    -1,x
        bne     delay
        rts
start   lds     #$CB00
        command $F0CC, 2
        command $42010FCC, 4
        command $A555CC, 3
        bra     *
        org     $FFFE
        fdb     start
"""


def zipped(**files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, contents in files.items():
            archive.writestr(name.replace("_", "."), contents)
    return data.getvalue()


class Cartridges(CliTest):
    def setUp(self):
        super().setUp()
        self.assemble("game.bin", GAME)

    def test_info(self):
        self.assertEqual(self.cli("info", "game.bin").splitlines(), [
            "file:      game.bin", "size:      55 bytes", "kind:      flat", "copyright: g GCE 2026",
            "title:     TEST", "music:     $FD0D", "start:     $0017"])
        self.assertIn("kind:      64k+ds2431\n", self.cli("info", "game.bin", "--kind", "64K+DS2431"))

    def test_an_empty_slot_runs_and_a_missing_header_is_named(self):
        self.cli("run", "--frames", 5, "--screenshot", "empty.svg")
        self.assertIn(b"<line", self.read("empty.svg"))
        self.assertEqual(self.stderr, "")
        self.cli("run", "game.bin", "--frames", 1)
        self.assertEqual(self.stderr, "")
        self.cli("run", self.write("junk.bin", "junk"), "--frames", 1)
        self.assertRegex(self.stderr, "^junk.bin: warning: the BIOS finds no cartridge")
        upper = self.write("upper.bin", bytes(0x8000) + self.read("game.bin"))
        self.cli("run", upper, "--frames", 1)
        self.assertEqual(self.stderr, "")
        self.cli("run", upper, "--frames", 1, "--board", "flat")
        self.assertIn("a header at offset $8000", self.stderr)

    def test_each_console_draws_its_own_picture_and_a_state_keeps_it(self):
        line = self.assemble("line.bin", ' fcb "g GCE 2026", $80, $FD, $0D, 0\n' + """
loop    jsr     $F192
        jsr     $F2A9
        ldd     #$1010
        jsr     $F312
        ldd     #$4020
        jsr     $F3DF
        bra     loop
""")

        def picture(*arguments):
            self.cli("run", line, "--frames", 6, "--screenshot", "a.svg", *arguments)
            return self.read("a.svg")
        pictures = [picture("--console", name) for name in ("ideal", "typical", "ideal+early", "ideal+late")]
        pictures.append(picture("--console", "worn", "--save-state", "worn"))
        self.assertEqual(len(set(pictures)), 5)
        self.assertEqual(picture(), pictures[0])
        self.assertEqual(picture("--load-state", "worn"), pictures[-1])
        self.assertEqual(picture("--load-state", "worn", "--console", "ideal"), pictures[0])
        for flag, names in ("--console", "ideal, typical or worn"), ("--imager", "off, mine-storm"):
            self.assertIn(names, self.cli("run", "game.bin", "--frames", 1, flag, "x", status=2))

    @unittest.skipUnless(os.environ.get("FORTHREX_CARTRIDGES"), "set FORTHREX_CARTRIDGES to jsvecx's src/roms")
    def test_known_cartridges(self):
        def info(pattern):
            return self.cli("info", *Path(os.environ["FORTHREX_CARTRIDGES"]).glob(pattern))
        self.assertIn("known as:  Star Hawk\nauthor:    GCE\nyear:      1982\n", info("*/Star Hawk_1982*"))
        self.assertIn("imager:    narrow-escape\n", info("*/Lord of the Robots*"))
        self.assertNotIn("imager:", info("*/2-D Narrow Escape*"))
        self.assertIn("spinner:   on\n", info("*/Bedlam_(Spinner*"))

    def test_a_zip_holds_one_image(self):
        self.write("game.ZIP", zipped(readme_txt="hello", GAME_VEC=self.read("game.bin")))
        self.assertIn("title:     TEST", self.cli("info", "game.ZIP"))

    def test_bad_cartridges(self):
        damaged = bytearray(zipped(a_bin=random.Random(1).randbytes(500)))
        damaged[100] ^= 1
        for name, contents, cause in [
                ("missing.bin", None, "cannot read"), ("empty.bin", b"", "empty"),
                ("huge.bin", bytes(3 << 20), "over the limit of 2 MiB"),
                ("cut.zip", zipped(a_bin=b"x")[:-9], "cannot unzip"), ("crc.zip", damaged, "cannot unzip"),
                ("none.zip", zipped(a_txt=b"x"), "no .bin"), ("two.zip", zipped(a_bin=b"x", b_gam=b"y"), "2 images"),
                ("bomb.zip", zipped(a_bin=bytes(20 << 20)), "over the limit of 2 MiB")]:
            with self.subTest(name):
                if contents is not None:
                    self.write(name, contents)
                self.assertRegex(self.cli("run", name, "--frames", 1, status=1), f"^{name}: .*{cause}")
        self.assertIn("game.bin: a BIOS is 8 KiB",
                      self.cli("run", "game.bin", "--frames", 1, "--bios", "game.bin", status=1))

    def test_picture_sound_and_stats(self):
        self.cli("run", "game.bin", "--frames", 600, "--screenshot", "a.svg", "--wav", "a.wav",
                 "--stats", "a.json")
        stats = json.loads(self.read("a.json"))
        self.assertIn(stats["cycles"] - 600 * 30000, range(30))
        self.assertGreater(stats["segments"], 0)
        self.assertTrue(ElementTree.fromstring(self.read("a.svg")).tag.endswith("svg"))
        with wave.open(str(self.folder / "a.wav")) as sound:
            self.assertEqual(sound.getparams()[:4], (1, 2, 48000, 600 * 960))
            second = struct.unpack("<48000h", sound.readframes(600 * 960)[-96000:])
        middle = sum(second) / len(second)
        rises = sum(a <= middle < b for a, b in zip(second, second[1:]))
        self.assertAlmostEqual(rises, 1_500_000 / 16 / 0xD6, delta=2)
        self.cli("run", "game.bin", "--frames", 1, "--screenshot", "a.PNG")
        self.assertEqual(self.read("a.PNG")[:4], b"\x89PNG")

    def test_the_cycle_limit(self):
        self.assertIn("--max-cycles", self.cli("run", "game.bin", "--frames", 9, "--max-cycles", 999, status=1))

    def test_an_entry_that_the_bios_lacks(self):
        self.assemble("odd.bin", HEADER + " jmp $EFFF")
        self.assertRegex(self.cli("run", "odd.bin", "--frames", 1000, status=1), r"\$EFFF.*--bios")

    def test_an_output_never_replaces_an_input(self):
        before = self.read("game.bin")
        for flag in "--wav", "--stats", "--save-state":
            self.assertIn("is an input", self.cli("run", "game.bin", "--frames", 1, flag, "./game.bin", status=1))
        self.assertEqual(self.read("game.bin"), before)

    def test_the_eeprom_is_kept(self):
        saver = self.assemble("saver.bin", SAVER)
        self.write("save", "forthrex-eeprom 1\r\n" + "0a " * 32)
        self.cli("run", saver, "--bios", saver, "--kind", "flat+ds2430a", "--frames", 2, "--eeprom", "save")
        self.assertEqual(self.read("save").split(), [b"forthrex-eeprom", b"1", b"0A", b"42"] + [b"0A"] * 30)
        self.assertIn("no EEPROM", self.cli("run", "game.bin", "--frames", 1, "--eeprom", "save", status=1))

    def test_a_restored_run_is_the_same_as_an_unbroken_one(self):
        self.cli("run", "game.bin", "--frames", 50, "--save-state", "whole")
        self.cli("run", "game.bin", "--frames", 20, "--save-state", "split")
        self.cli("run", "game.bin", "--frames", 30, "--load-state", "split", "--save-state", "split")
        self.assertEqual(self.read("split"), self.read("whole"))

    def test_bad_states(self):
        self.cli("run", "game.bin", "--frames", 1, "--save-state", "good")
        good = self.read("good")
        for cartridge, state, cause in [
                ("game.bin", good[:999], "cut short"), ("game.bin", good[:-1] + bytes([good[-1] ^ 1]), "damaged"),
                ("game.bin", b"hello", "not a Forthrex"), ("game.bin", good[:16] + b"\x63" + good[17:], "later"),
                (self.write("other.bin", b"other"), good, "another cartridge")]:
            self.write("state", state)
            self.assertRegex(self.cli("run", cartridge, "--frames", 1, "--load-state", "state",
                                      "--save-state", "state", status=1), f"^state: .*{cause}")
            self.assertEqual(self.read("state"), state)

    def test_a_state_of_version_2_runs_on(self):
        self.write("old", gzip.decompress((ROOT / "tests/emu/cli/samples/version-2.state.gz").read_bytes()))
        self.assertEqual(self.cli("run", self.assemble("counter.bin", COUNTER), "--kind", "flat+ds2431+serial",
                                  "--frames", 3, "--load-state", "old"), "345")

    def test_an_eeprom_save_of_version_2_opens_and_stays_whole(self):
        save = "forthrex-eeprom 2\n" + "01 " * 128 + "55 FF FF FF FF 55 FF FF\n"
        self.cli("run", "game.bin", "--frames", 1, "--memory", "ds2431", "--eeprom", self.write("save", save),
                 "--save-state", "state")
        self.assertIn(bytes.fromhex("55FFFFFFFF55FFFF"), self.read("state"))
        self.assertEqual(self.read("save").decode(), save)

    def test_a_state_of_version_1_runs_on(self):
        counter = self.assemble("counter.bin", COUNTER)
        run = "run", counter, "--kind", "flat+serial", "--frames", 3
        self.assertEqual(self.cli(*run, "--bios", counter), "012")
        self.write("old", gzip.decompress((ROOT / "tests/emu/cli/samples/version-1.state.gz").read_bytes()))
        self.assertEqual(self.cli(*run, "--load-state", "old"), "345")
