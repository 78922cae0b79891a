"""Runs forthrex-cli in a scratch folder, as a user would."""
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("FORTHREX_BUILD", ROOT / "build"))
CLI = str(BUILD / "forthrex-cli")
HEADER = ' fcb "g GCE 2026", $80, $FD, $0D, $F8, $50, $20, $D0, "TEST", $80, 0\n'


class CliTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.environment = {**os.environ, "XDG_DATA_HOME": str(self.folder / "data")}

    def write(self, name, contents):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return name

    def read(self, name):
        return (self.folder / name).read_bytes()

    def cli(self, *arguments, stdin=b"", status=0):
        """Return standard output, or for a failure standard error."""
        run = subprocess.run([CLI, *map(str, arguments)], input=stdin, cwd=self.folder,
                             env=self.environment, capture_output=True, timeout=120)
        self.stdout, self.stderr = (text.decode(errors="replace") for text in (run.stdout, run.stderr))
        self.assertEqual(run.returncode, status, self.stderr)
        return self.stderr if status else self.stdout

    def assemble(self, name, source):
        self.cli("asm", self.write("source.asm", source), "-o", name)
        return name
