"""Assembles the whole programs in a copy of Vide (github.com/malbanGit/Vide), as they are, and
compares each with the image that is published beside it.

Usage: codelib.py [VIDE-FOLDER]   The folder may also be given in FORTHREX_VIDE.
"""
import collections
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

SKIPPED = 77
BUILD = Path(os.environ.get("FORTHREX_BUILD", Path(__file__).resolve().parents[3] / "build"))
# These hold the console's own BIOS and the original games, from which this project keeps away.
LEFT_UNOPENED = {"Originals", "Rumchip"}
HEADER = re.compile(rb"(?m)^[^;*\n]*(g GCE|GCE\s\d|\$67, ?\$20)")
# The settings that Vide may have had.
SETTINGS = [[], ["--no-opt"], ["--setdp", "0xD0"], ["--setdp", "0xD0", "--no-opt"]]


def programs(vide: Path) -> Iterator[tuple[Path, list[bytes]]]:
    """Give each source that has a cartridge's header or an image, and its images."""
    for top in "codelib", "projects":
        for folder, inner, names in os.walk(vide / top):
            inner[:] = sorted(set(inner) - LEFT_UNOPENED)
            for source in (Path(folder, name) for name in sorted(names)):
                if source.suffix.lower() not in (".asm", ".a09", ".s"):
                    continue
                stem = source.stem.lower()
                images = [Path(folder, name).read_bytes() for name in names
                          if name.lower() in (f"{stem}.bin", f"{stem}_0.bin")]
                if HEADER.search(source.read_bytes()) or any(image.startswith(b"g GCE") for image in images):
                    yield source, images


def judge(source: Path, images: list[bytes], output: Path) -> str:
    for settings in SETTINGS:
        run = subprocess.run([BUILD / "forthrex-cli", "asm", source, "-o", output, *settings],
                             capture_output=True, check=False)
        if run.returncode != 0:
            return "fails"
        if not images:
            return "assembles, and has no image"
        if output.read_bytes() in images:
            return " ".join(["equals its image", *settings])
    return "differs from its image"


def main(vide: str) -> int:
    if not vide:
        print("skipped: FORTHREX_VIDE names no copy of Vide")
        return SKIPPED
    tally: collections.Counter[str] = collections.Counter()
    with tempfile.TemporaryDirectory() as scratch:
        for source, images in programs(Path(vide)):
            verdict = judge(source, images, Path(scratch, "out.bin"))
            tally[verdict] += 1
            print(f"{source.relative_to(vide)}: {verdict}", flush=True)
    for verdict, count in tally.most_common():
        print(f"{count:4} {verdict}")
    return 0 if tally.total() > 0 and tally["fails"] * 10 <= tally.total() else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1] if len(sys.argv) > 1 else os.environ.get("FORTHREX_VIDE", "")))
