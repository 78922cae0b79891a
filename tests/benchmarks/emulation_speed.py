#!/usr/bin/env python3
"""Measures emulated speed, with sound, beside MAME's -bench on the same BIOS and cartridges.

Speeds are multiples of real time. Both programs are timed by the processor time that they use,
less that of a one-second run, so neither start-up nor other load counts against either.
"""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

FRAMES_PER_SECOND = 50
MAME_LIMIT = 0x10000  # MAME takes no larger image.
HEADLESS = {**os.environ, "SDL_VIDEODRIVER": "dummy", "SDL_AUDIODRIVER": "dummy"}

Command = Callable[[int], list[str]]  # From the emulated seconds to run.


def use(command: list[str], folder: Path) -> tuple[float, float]:
    """Runs a command, and gives its processor seconds and its peak memory in MiB."""
    with tempfile.TemporaryFile() as log:
        child = subprocess.Popen(command, cwd=folder, env=HEADLESS, stdout=log, stderr=log)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode != 0:
            log.seek(0)
            sys.exit(f"{command[0]} failed:\n{log.read().decode(errors='replace')}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def speed(command: Command, seconds: int, folder: Path) -> tuple[float, float]:
    """Gives the multiple of real time, and the peak memory."""
    start_up, _ = use(command(1), folder)
    whole, memory = use(command(1 + seconds), folder)
    return seconds / max(whole - start_up, 1e-3), memory


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cartridges", nargs="+", type=Path, metavar="CARTRIDGE")
    parser.add_argument("--bios", type=Path, required=True, help="an 8 KiB BIOS image")
    parser.add_argument("--cli", type=Path, default=Path("build/forthrex-cli"))
    parser.add_argument("--seconds", type=int, default=120, help="emulated time for each run")
    args = parser.parse_args()
    for path in [args.cli, args.bios, *args.cartridges]:
        if not path.is_file():
            sys.exit(f"{path}: no such file")
    mame = shutil.which("mame") or shutil.which("mame", path="/usr/games")
    if mame is None:
        print("MAME is not installed, so its columns are empty.", file=sys.stderr)

    ratios = []
    print("| Cartridge | Forthrex | MAME | Ratio | Forthrex's memory |\n|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        bios = folder / "vectrex" / "exec_rom.bin"
        bios.parent.mkdir()
        shutil.copyfile(args.bios, bios)
        for cartridge in args.cartridges:
            image = str(cartridge.resolve())
            run = [str(args.cli.resolve()), "run", image, "--bios", str(bios), "--frames"]
            ours, memory = speed(lambda s: [*run, str(s * FRAMES_PER_SECOND)], args.seconds, folder)
            beside = " | "
            if mame is not None and cartridge.stat().st_size <= MAME_LIMIT:
                bench = [mame, "vectrex", "-noreadconfig", "-rompath", name, "-cart", image]
                theirs, _ = speed(lambda s: [*bench, "-bench", str(s)], args.seconds, folder)
                ratios.append(ours / theirs)
                beside = f"{theirs:.1f} | {ratios[-1]:.1f}"
            print(f"| {cartridge.stem} | {ours:.0f} | {beside} | {memory:.0f} MiB |", flush=True)
    if ratios:
        print(f"\nRatio: geometric mean {statistics.geometric_mean(ratios):.1f}, "
              f"lowest {min(ratios):.1f}")


if __name__ == "__main__":
    main()
