"""Follow the tutorial: each picture's code draws something, and the game exports and plays.

Usage: tutorial.py FORTHREX-CLI [--update]. The flag writes the page's pictures again.
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

DOCS = Path(__file__).resolve().parents[3] / "docs"
GAME_BEGINS = "\\ Juggle:"
PLAY = """forthrex-trace 1
cartridge juggle.bin
1000 expect picture lit
     pad1 press 4
+3   pad1 release 4
     expect sound audible
+30  expect picture lit
+200 expect sound audible
"""


def run(*command: str | Path) -> None:
    subprocess.run([str(part) for part in command], stdin=subprocess.DEVNULL, check=True)


def main(cli: str, update: bool) -> None:
    page = (DOCS / "tutorial.md").read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        source = folder / "juggle.fs"
        code = ""
        for block, picture in re.findall(r'```forth\n(.*?)```|<img src="(.*?)"', page, re.DOTALL):
            code = block if block.startswith(GAME_BEGINS) else code + block
            source.write_text(code, encoding="utf-8")
            if picture:
                shot = DOCS / picture if update else folder / "picture.svg"
                start = "?start-game" if GAME_BEGINS in code else f".( {code.splitlines()[-1]})"
                run(cli, "forth", "-e", "needs live", source, "-e", start, "--screenshot", shot)
                assert shot.stat().st_size > 1000 and (DOCS / picture).exists(), picture
        run(cli, "build", source, "-o", folder / "juggle.bin")
        (folder / "play.trace").write_text(PLAY, encoding="utf-8")
        run(cli, "test", folder / "play.trace")


if __name__ == "__main__":
    main(sys.argv[1], "--update" in sys.argv[2:])
