"""What the tests of the three ports share. .ci/ports runs them."""
import os
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
PATIENCE = int(os.environ.get("FORTHREX_PATIENCE", 300))  # Seconds, for anything that is awaited.

sys.path.append(str(ROOT / "tests/emu/desktop"))


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting for {what() if callable(what) else what}")
        time.sleep(0.2)
    return result


def picture_path(name):
    """Screenshots are left for a person to look at."""
    (BUILD / "screenshots").mkdir(exist_ok=True)
    return BUILD / "screenshots" / f"{name}.png"


class PortTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))

    def native(self, *words, stdin=b""):
        run = subprocess.run([BUILD / "forthrex-cli", *map(str, words)], cwd=self.folder, input=stdin,
                             capture_output=True, timeout=PATIENCE,
                             env={**os.environ, "XDG_DATA_HOME": str(self.folder)})
        self.assertEqual(run.returncode, 0, run.stderr)
        return run.stdout
