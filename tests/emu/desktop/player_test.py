"""player_test.py FORTHREX FORTHREX_CLI APP_TEST: the library, drops, clips and sound, in the window."""
import json
import os
import sys
import zipfile

import window_test
from drop import drop
from window import wait_for, write_png


class PlayerTest(window_test.Desk):
    def cartridge(self, name):
        """Writes a cartridge that differs from the others."""
        path = self.home / name
        path.parent.mkdir(parents=True, exist_ok=True)
        self.run_program(window_test.CLI, "asm", window_test.SAMPLES / "pointer.asm", "-o", path)
        path.write_bytes(path.read_bytes() + name.encode())
        return path

    def data(self, pattern):
        return list((self.home / ".local/share/forthrex").glob(pattern))

    def test_drop_search_and_open_an_archive(self):
        for name in "Alpha_1982.bin", "deep/Beta Blaster (1999).vec":
            self.cartridge("my games/" + name)
        (self.home / "my games/broken.zip").write_bytes(b"PK\3\4 and no more")
        os.mkfifo(self.home / "my games/pipe.bin")
        with zipfile.ZipFile(self.home / "pack.zip", "w", zipfile.ZIP_DEFLATED) as pack:
            for name in "Delta.bin", "Gamma.bin":
                pack.write(self.cartridge(name), "roms/" + name)
        window = self.start()

        drop(window, self.home / "my games")
        window.expect("Library - Alpha")
        window.xdotool("type", "blast")
        window.expect("Library - Beta Blaster")
        window.key("ctrl+d", "Return")
        window.expect("Beta Blaster (1999) -")

        drop(window, self.home / "my games/broken.zip")
        wait_for(lambda: "broken.zip: cannot unzip" in window.errors(), "a complaint")
        drop(window, self.home / "pack.zip")
        window.expect("Library - Delta")
        window.key("Right", "Return")
        window.expect("Gamma -")

        # A blue sheet with a band of solid white print. The overlay may come before its game.
        write_png(self.home / "café.png",
                  [[(255, 255, 255, 255) if y < 2 else (0, 0, 255, 128)] * 16 for y in range(16)])
        drop(window, self.home / "café.png", self.home / "Delta.bin")
        window.expect("Delta -")
        rows = window.screenshot()
        self.assertGreater(min(rows[50][400]), 225)
        self.assertLess(rows[300][100][0], 40)
        window.quit()
        settings = json.loads((self.home / ".config/forthrex/settings.json").read_text())
        self.assertEqual(settings["folders"], [str(self.home / "my games")])
        self.assertEqual(settings["favourites"],
                         [str(self.home / "my games/deep/Beta Blaster (1999).vec")])
        self.assertEqual(settings["recent"][1], str(self.home / "pack.zip#roms/Gamma.bin"))

    def test_a_clip_and_a_lost_audio_device(self):
        # The "device" is a pipe, and closing it unplugs it.
        device = self.home / "sound"
        os.mkfifo(device)
        plug = os.open(device, os.O_RDONLY | os.O_NONBLOCK)
        window = self.start(self.cartridge("game.bin"), SDL_AUDIODRIVER="disk",
                            SDL_DISKAUDIOFILE=str(device))
        window.key("shift+F12")
        window.expect("Recording")
        device.unlink()
        os.close(plug)
        wait_for(lambda: device.exists() and any(device.read_bytes()), "sound on another device")
        window.key("shift+F12")
        clip = wait_for(lambda: self.data("screenshots/game-1.gif"), "a clip")[0].read_bytes()
        self.assertEqual(clip[:10], b"GIF89a" + (400).to_bytes(2, "little") + (500).to_bytes(2, "little"))
        window.quit()

    def test_with_a_gamepad(self):
        result = self.run_program(os.path.abspath(sys.argv[3]), display=self.display)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)


if __name__ == "__main__":
    window_test.main(programs=3)
