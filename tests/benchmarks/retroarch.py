"""retroarch.py CARTRIDGE...: the processor time of one frame of the RetroArch core at 1080 lines.

It counts the emulation and the picture, with glow, trails and an overlay, and button 4 tapped.
"""
import statistics
import sys
import tempfile
import time
from pathlib import Path

sys.path += [str(Path(__file__).resolve().parents[1] / "emu" / name) for name in ("libretro", "desktop")]
from frontend import JOYPAD, Y, Frontend
from window import write_png

for cartridge in map(Path, sys.argv[1:]):
    with tempfile.TemporaryDirectory() as system:
        overlay = Path(system, "forthrex/overlays", cartridge.stem + ".png")
        overlay.parent.mkdir(parents=True)
        write_png(overlay, [[(60, 120, 255, 128)] * 8] * 10)
        frontend = Frontend(system, size="1080")
        if not frontend.load(cartridge):
            sys.exit(1)
        times = []
        for frame in range(300):
            frontend.input = {(0, JOYPAD, 0, Y): frame // 5 % 2}
            frontend.run(5)
            frontend.sound = b"."
            start = time.process_time()
            frontend.run()
            times.append(1000 * (time.process_time() - start))
        frontend.close()
        print(f"{cartridge.stem}: {statistics.mean(times):.1f} ms a frame, and 99% under {sorted(times)[-4]:.1f}")
