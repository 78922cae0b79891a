"""The programs of the Windows zip, under Wine."""
import fcntl
import json
import os
import pty
import re
import select
import shutil
import struct
import subprocess
import tempfile
import termios
import unittest
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from support import BUILD, PATIENCE, ROOT, PortTest, picture_path, wait_for
from window import Display, read_png

ODD_NAME = "Мои игры 遊戯 é"


def setUpModule():
    global ENVIRONMENT, CLI, APP, USER
    place = Path(unittest.enterModuleContext(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))
    with zipfile.ZipFile(next((ROOT / "build-windows").glob("*.zip"))) as archive:
        archive.extractall(place / ODD_NAME)
    CLI, APP = (place / ODD_NAME / "forthrex" / name for name in ("forthrex-cli.exe", "forthrex.exe"))
    display = Display("1280x800")
    unittest.addModuleCleanup(display.close)
    prefix = ROOT / "build-windows/wine"
    # Wine would otherwise offer to download its .NET and its browser.
    ENVIRONMENT = {"PATH": os.environ["PATH"], "HOME": str(place), "WINEPREFIX": str(prefix),
                   "WINEDEBUG": "-all", "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
                   "LANG": "C.UTF-8", "DISPLAY": display.name, "SDL_AUDIODRIVER": "dummy"}
    quiet = {"env": ENVIRONMENT, "stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL,
             "stderr": subprocess.DEVNULL}
    prefix.mkdir(exist_ok=True)
    subprocess.run(["wineserver", "--persistent"], **quiet)
    unittest.addModuleCleanup(subprocess.run, ["wineserver", "--kill"], **quiet)
    subprocess.run(["wine", "wineboot"], timeout=3 * PATIENCE, check=True, **quiet)


def wine(*words, folder, stdin=b""):
    return subprocess.run(["wine", CLI, *map(str, words)], cwd=folder, env=ENVIRONMENT, input=stdin,
                          capture_output=True, timeout=3 * PATIENCE)


class WindowsTest(PortTest):
    def setUp(self):
        super().setUp()
        self.data = self.folder / ODD_NAME / "data"
        self.data.mkdir(parents=True)
        ENVIRONMENT["XDG_DATA_HOME"] = ENVIRONMENT["WINEXDG_DATA_HOME"] = f"Z:{self.data}"

    def cli(self, *words, stdin=b"", status=0):
        run = wine(*words, folder=self.folder, stdin=stdin)
        self.assertEqual(run.returncode, status, run.stderr)
        return run.stderr if status else run.stdout

    def test_the_traces_and_the_forth_tests(self):
        """Each test of the native build that is just a run of forthrex-cli on those."""
        listing = subprocess.run(["ctest", "--show-only=json-v1"], cwd=BUILD, capture_output=True, check=True)
        runs = {test["name"]: (test["command"][1:], {p["name"]: p["value"] for p in test["properties"]})
                for test in json.loads(listing.stdout)["tests"]
                if test.get("command", [""])[0].endswith("/forthrex-cli")
                and re.search(os.environ.get("FORTHREX_WINE_TESTS", r"^forth/|\.trace$"), test["name"])}
        self.assertTrue(runs)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            results = pool.map(lambda run: wine(*run[0], folder=run[1]["WORKING_DIRECTORY"]), runs.values())
            failed = {name: (result.stdout + result.stderr)[-500:] for name, result in zip(runs, results)
                      if (result.returncode != 0) != bool(runs[name][1].get("WILL_FAIL"))}
        print(f"{len(runs) - len(failed)} of {len(runs)} traces and Forth tests pass under Wine")
        self.assertEqual(failed, {})

    def test_names_in_any_script_and_the_same_files_as_the_native_build(self):
        source = f"{ODD_NAME}/rocks.fs"
        shutil.copy(ROOT / "assets/games/rocks.fs", self.folder / source)
        for run, mark in (self.native, "native"), (self.cli, "windows"), (self.cli, "windows"):
            name = f"{ODD_NAME}/{mark} 😀"
            run("build", source, "-o", name + ".bin")
            run("run", name + ".bin", "--frames", 400, "--save-state", name + ".state", "--wav", name + ".wav")
        for kind in "bin", "state", "wav":
            self.assertTrue((self.folder / ODD_NAME / f"windows 😀.{kind}").read_bytes()
                            == (self.folder / ODD_NAME / f"native 😀.{kind}").read_bytes(), kind)
        self.assertIn("нет.bin: cannot read".encode(), self.cli("run", "нет.bin", "--frames", 1, status=1))

    def test_a_zip_and_a_path_with_backslashes(self):
        self.native("asm", ROOT / "tests/emu/desktop/samples/pointer.asm", "-o", "game.bin")
        with zipfile.ZipFile(self.folder / ODD_NAME / "game.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.write(self.folder / "game.bin", "game.bin")
        self.assertIn(b"POINTER", self.cli("info", f"{ODD_NAME}\\game.zip"))
        (self.folder / "bad.zip").write_bytes(b"PK\3\4 and no more")
        self.assertIn(b"bad.zip: cannot unzip", self.cli("info", "bad.zip", status=1))

    def test_the_standard_streams_are_exact(self):
        every_byte = ": bytes 256 0 do i emit loop ; bytes"
        self.assertEqual(self.cli("forth", "-e", every_byte), self.native("forth", "-e", every_byte))
        keys = ": keys 4 0 do key . loop ; keys"
        self.assertEqual(self.cli("forth", "-e", keys, stdin=b"\r\n\x1Az"),
                         self.native("forth", "-e", keys, stdin=b"\r\n\x1Az"))

    def test_the_prompt_edits_lines(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        process = subprocess.Popen(["wine", CLI, "forth"], cwd=self.folder, env=ENVIRONMENT,
                                   stdin=theirs, stdout=theirs, stderr=theirs, start_new_session=True)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        os.close(theirs)
        shown = bytearray()

        def expect(text):
            def arrived():
                while select.select([ours], [], [], 0)[0]:
                    shown.extend(os.read(ours, 4096))
                return text.encode() in re.sub(rb"\x1b\[[?0-9]*[A-Za-z]", b"", shown)
            wait_for(arrived, lambda: f"{text} in {shown[-300:]}")
            shown.clear()

        expect("leaves")
        for keys, answer in [("111 x\x7f* .\x1b[H5 \r", "555"), ("\x1b[A\x1b[H\x1b[3~7\r", "777"),
                             (": quadruple 4 * ; 1234 .\r", "1234"), ("1111 quadrup\t.\r", "4444")]:
            os.write(ours, keys.encode())
            expect(answer)
        os.write(ours, b"bye\r")
        self.assertEqual(process.wait(PATIENCE), 0)

    def test_the_window_opens_and_draws(self):
        shutil.copy(ROOT / "assets/games/rocks.fs", self.folder / ODD_NAME / "камни.fs")
        process = subprocess.Popen(["wine", APP, "--size", "800x600", f"{ODD_NAME}/камни.fs"],
                                   cwd=self.folder, env=ENVIRONMENT, stdout=subprocess.DEVNULL)
        self.addCleanup(process.kill)

        def xdotool(*words):
            self.assertIsNone(process.poll())
            return subprocess.run(["xdotool", *words], env=ENVIRONMENT, capture_output=True, text=True).stdout

        window = wait_for(lambda: xdotool("search", "--onlyvisible", "--name", "fs - Forthrex"), "the window").split()[0]

        def lit_picture():
            xdotool("windowfocus", window, "key", "F12", "sleep", "2")
            pictures = sorted(self.data.rglob("screenshots/*.png"), key=os.path.getmtime)
            return pictures and sum(max(pixel) > 128 for row in read_png(pictures[-1]) for pixel in row) > 500 and pictures[-1]

        shutil.copy(wait_for(lit_picture, "the game's picture"), picture_path("windows"))
        xdotool("key", "ctrl+q")
        self.assertEqual(process.wait(PATIENCE), 0)
