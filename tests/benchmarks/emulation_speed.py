#!/usr/bin/env python3
"""Measures emulated speed, with sound, beside MAME's -bench and the libretro core of vecx.

Speeds are multiples of real time. All are timed by the processor time that they use,
less that of a one-second run, so neither start-up nor other load counts against any.
MAME gets the same BIOS. vecx has the original built in, and also rasterises.
"""

import argparse
import ctypes
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

FRAMES_PER_SECOND = 50
PEER_LIMIT = 0x10000  # The others take no larger image.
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


class GameInfo(ctypes.Structure):
    _fields_ = [("path", ctypes.c_char_p), ("data", ctypes.c_char_p), ("size", ctypes.c_size_t),
                ("meta", ctypes.c_char_p)]


def run_core(path: str, cartridge: str, seconds: str) -> None:
    """The least of libretro front ends."""
    core = ctypes.CDLL(path)
    zero = ctypes.CFUNCTYPE(ctypes.c_int)(lambda: 0)
    for callback in "environment", "video_refresh", "audio_sample_batch", "input_poll", "input_state":
        getattr(core, f"retro_set_{callback}")(zero)
    # This one may be called for each sample, so it is a C function that costs nothing.
    core.retro_set_audio_sample(ctypes.CDLL(None).abs)
    core.retro_init()
    image = Path(cartridge).read_bytes()
    if not core.retro_load_game(ctypes.byref(GameInfo(cartridge.encode(), image, len(image)))) & 1:
        sys.exit(f"{cartridge}: the core refuses it")
    for _ in range(int(seconds) * FRAMES_PER_SECOND):
        core.retro_run()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cartridges", nargs="+", type=Path, metavar="CARTRIDGE")
    parser.add_argument("--bios", type=Path, required=True, help="an 8 KiB BIOS image")
    parser.add_argument("--cli", type=Path, default=Path("build/forthrex-cli"))
    parser.add_argument("--seconds", type=int, default=120, help="emulated time for each run")
    parser.add_argument("--vecx", type=Path, help="vecx_libretro.so, built with HAS_GPU=0")
    args = parser.parse_args()
    for path in [args.cli, args.bios, *args.cartridges, *filter(None, [args.vecx])]:
        if not path.is_file():
            sys.exit(f"{path}: no such file")
    mame = shutil.which("mame") or shutil.which("mame", path="/usr/games")
    if mame is None:
        print("MAME is not installed, so its columns are empty.", file=sys.stderr)

    ratios: dict[str, list[float]] = {"MAME": [], "vecx": []}
    print("| Cartridge | Forthrex | MAME | Ratio | vecx | Ratio | Forthrex's memory |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        bios = folder / "vectrex" / "exec_rom.bin"
        bios.parent.mkdir()
        shutil.copyfile(args.bios, bios)
        for cartridge in args.cartridges:
            image = str(cartridge.resolve())
            run = [str(args.cli.resolve()), "run", image, "--bios", str(bios), "--frames"]
            ours, memory = speed(lambda s: [*run, str(s * FRAMES_PER_SECOND)], args.seconds, folder)
            peers: dict[str, list[str]] = {}  # Each command lacks only the seconds.
            if mame is not None:
                peers["MAME"] = [mame, "vectrex", "-noreadconfig", "-rompath", name, "-cart", image,
                                 "-bench"]
            if args.vecx is not None:
                peers["vecx"] = [sys.executable, str(Path(__file__).resolve()), "--core",
                                 str(args.vecx.resolve()), image]
            cells = [cartridge.stem, f"{ours:.0f}"]
            for peer, so_far in ratios.items():
                if peer not in peers or cartridge.stat().st_size > PEER_LIMIT:
                    cells += ["", ""]
                    continue
                theirs, _ = speed(lambda s: [*peers[peer], str(s)], args.seconds, folder)
                so_far.append(ours / theirs)
                cells += [f"{theirs:.1f}", f"{so_far[-1]:.1f}"]
            print(f"| {' | '.join(cells)} | {memory:.0f} MiB |", flush=True)
    for peer, values in ratios.items():
        if values:
            print(f"\nRatio to {peer}: geometric mean {statistics.geometric_mean(values):.1f}, "
                  f"lowest {min(values):.1f}")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--core"]:
        run_core(*sys.argv[2:])
    else:
        main()
