"""All that an earlier release stored and offered still works. CMake unpacks its archive."""
import hashlib
import json
import os
import shutil
import tempfile
import unittest
from pathlib import Path

import offers

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["FORTHREX_BUILD"])
RELEASE = Path(os.environ["FORTHREX_RELEASE"])
CLI = BUILD / "forthrex-cli"
MANIFEST = json.loads((RELEASE / "manifest.json").read_text())


class InCopy(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(shutil.copytree(RELEASE, Path(scratch.name) / "release"))

    def cli(self, *arguments):
        return offers.run(CLI, *map(str, arguments), folder=self.folder)


class Stored(InCopy):
    def test_traces_and_the_states_that_they_start_from(self):
        count = len(list(self.folder.rglob("*.trace")))
        self.assertGreater(count, 10)
        self.assertIn(f"{count} passed, 0 failed", self.cli("test", ".", "--jobs", 1))

    def test_eeprom_saves_reach_the_chip_whole(self):
        (save,) = self.folder.rglob("*.eeprom")
        stored = save.read_text().split()[2:]
        kind = "flat+ds2430a" if len(stored) == 32 else "flat+ds2431"
        self.cli("run", "rocks.bin", "--kind", kind, "--frames", 1, "--eeprom", save, "--save-state", "s")
        self.assertIn(bytes.fromhex("".join(stored)), (self.folder / "s").read_bytes())


class Programs(InCopy):
    def test_commands_give_what_they_gave(self):
        for run in MANIFEST["runs"]:
            with self.subTest(" ".join(run["arguments"])):
                self.assertEqual(self.cli(*run["arguments"]), run["prints"])
                for name, digest in run.get("writes", {}).items():
                    self.assertEqual(hashlib.sha256((self.folder / name).read_bytes()).hexdigest(), digest)

    def test_games_still_export_and_play(self):
        for source in sorted(self.folder.glob("assets/games/*.fs")):
            with self.subTest(source.name):
                self.cli("build", source, "-o", "new.bin")
                (self.folder / "new.trace").write_text(
                    "forthrex-trace 1\ncartridge new.bin\n500 pad1 press 4\n+3 pad1 release 4\n"
                    "+50 expect picture lit\nexpect sound audible\n")
                self.cli("test", "new.trace")


class Offered(unittest.TestCase):
    def test_words(self):
        glossary = offers.glossary_words(offers.run(CLI, "forth", str(ROOT / "forthrom/tool/glossary.fs")))
        for package, names in MANIFEST["words"].items():
            with self.subTest(package):
                elsewhere = set(MANIFEST["words in other word lists"][package])
                self.assertEqual(set(offers.undefined(CLI, package, names)) - elsewhere, set())
                self.assertEqual(elsewhere - set(glossary[package]), set())

    def test_flags(self):
        for command, flags in MANIFEST["flags"].items():
            with self.subTest(command):
                self.assertEqual(set(flags) - set(offers.flags(CLI, *command.split())), set())

    @unittest.skipUnless((BUILD / "forthrex").exists(), "the app is not built")
    def test_flags_of_the_app(self):
        self.assertEqual(set(MANIFEST["app flags"]) - set(offers.flags(BUILD / "forthrex")), set())
