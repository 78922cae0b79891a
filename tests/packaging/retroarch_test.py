"""RetroArch itself plays a cartridge, and saves and loads a state."""
import os
import subprocess
import zipfile

from support import BUILD, PATIENCE, ROOT, PortTest, picture_path
from window import read_png

MAGIC = b"Forthrex core 1\n"
SETTINGS = {
    "libretro_directory": BUILD, "libretro_info_path": BUILD,
    **dict.fromkeys(["video_driver", "audio_driver", "input_driver", "input_joypad_driver",
                     "menu_driver"], "null"),
    **dict.fromkeys(["config_save_on_exit", "video_gpu_screenshot", "savestate_file_compression",
                     "history_list_enable", "gamemode_enable", "network_on_demand_thumbnails",
                     "sort_savestates_enable", "sort_savefiles_enable", "video_vsync",
                     "core_info_cache_enable"], "false"),
    # On a thread of its own, a state may be loaded after a short run has ended.
    "threaded_data_runloop_enable": "false"}


class RetroArchTest(PortTest):
    def play(self, game, frames, picture=None, **settings):
        folders = dict.fromkeys(["savestate_directory", "savefile_directory", "system_directory"], self.folder)
        (self.folder / "retroarch.cfg").write_text(
            "".join(f'{name} = "{value}"\n' for name, value in (SETTINGS | folders | settings).items()))
        options = self.folder / ".config/retroarch/config/Forthrex/Forthrex.opt"
        options.parent.mkdir(parents=True, exist_ok=True)
        options.write_text('forthrex_size = "480"\n')
        shot = ["--max-frames-ss", f"--max-frames-ss-path={picture}"] if picture else []
        run = subprocess.run(
            ["retroarch", "--verbose", "--config", "retroarch.cfg", "-L", BUILD / "forthrex_libretro.so",
             f"--max-frames={frames}", *shot, self.folder / game], cwd=self.folder, timeout=PATIENCE,
            env={"PATH": os.environ["PATH"], "HOME": str(self.folder)}, capture_output=True, text=True)
        self.assertEqual(run.returncode, 0, run.stderr)

    def state_after(self, frames, **settings):
        """The console's own state, from within the file that RetroArch writes as it ends."""
        self.play("game.bin", frames, savestate_auto_save="true", **settings)
        file = (self.folder / "game.state.auto").read_bytes()
        state = file.partition(MAGIC)[2]
        return state[4:4 + int.from_bytes(state[:4], "little")]

    def test_it_plays_a_zipped_game(self):
        self.native("build", ROOT / "assets/games/rocks.fs", "-o", "rocks.bin")
        with zipfile.ZipFile(self.folder / "Rocks é.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.write(self.folder / "rocks.bin", "rocks.bin")
        picture = picture_path("retroarch")
        picture.unlink(missing_ok=True)
        self.play("Rocks é.zip", 600, picture)
        lit = sum(max(pixel) > 128 for row in read_png(picture) for pixel in row)
        self.assertGreater(lit, 200)

    def test_a_run_that_is_saved_and_loaded_ends_as_the_native_one_does(self):
        self.native("asm", ROOT / "tests/emu/desktop/samples/pointer.asm", "-o", "game.bin")
        self.native("run", "game.bin", "--frames", 100, "--save-state", "native")
        self.state_after(60)
        resumed = self.state_after(50, savestate_auto_load="true")
        native = (self.folder / "native").read_bytes()
        file = self.folder / "game.state.auto"
        # Loading takes some frames, by the file's size, so the size stays the same.
        state = MAGIC + len(native).to_bytes(4, "little") + native
        file.write_bytes(state.ljust(file.stat().st_size, b"\0"))
        self.assertTrue(resumed and resumed == self.state_after(10, savestate_auto_load="true"))

    def test_run_ahead_and_rewind_leave_the_game_as_it_was(self):
        self.native("asm", ROOT / "tests/emu/desktop/samples/pointer.asm", "-o", "game.bin")
        self.assertEqual(self.state_after(50, run_ahead_enabled="true", run_ahead_frames=2, rewind_enable="true",
                                          run_ahead_secondary_instance="false"), self.state_after(50))

    def test_scores_are_saved(self):
        self.native("asm", ROOT / "tests/emu/libretro/samples/scores.asm", "-o", "game.bin")
        (self.folder / "game.srm").write_bytes(bytes([10] * 32))
        self.play("game.bin", 600)
        self.assertEqual((self.folder / "game.srm").read_bytes(), bytes([10, 0x42] + [10] * 30))
