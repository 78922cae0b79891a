"""The least that can stand in for RetroArch: it loads the core, and notes what comes out."""
import ctypes as c
import os
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("FORTHREX_BUILD", ROOT / "build")).resolve()

JOYPAD, LIGHTGUN, ANALOG, POINTER = 1, 4, 5, 6
B, Y, RIGHT, A, X = 0, 1, 7, 8, 9
SAVE_RAM, SYSTEM_RAM = 0, 2


class Game(c.Structure):
    _fields_ = [("path", c.c_char_p), ("data", c.c_char_p), ("size", c.c_size_t), ("meta", c.c_char_p)]


class Frontend:
    def __init__(self, system, **options):
        self.system = os.fsencode(system)
        self.options = {}
        self.choose(**options)
        self.declared, self.messages, self.input = {}, [], {}
        self.sound, self.shown, self.wants_picture = b"", None, True
        self.core = c.CDLL(str(BUILD / "forthrex_libretro.so"))
        for name in "load_game", "serialize", "unserialize":
            getattr(self.core, "retro_" + name).restype = c.c_bool
        self.core.retro_get_memory_data.restype = c.c_void_p
        number, size = c.c_uint, c.c_size_t
        self.callbacks = {
            "environment": c.CFUNCTYPE(c.c_bool, number, c.c_void_p)(self.environment),
            "video_refresh": c.CFUNCTYPE(None, c.c_void_p, number, number, size)(self.show),
            "audio_sample_batch": c.CFUNCTYPE(size, c.c_void_p, size)(self.play),
            "input_poll": c.CFUNCTYPE(None)(lambda: None),
            "input_state": c.CFUNCTYPE(c.c_int16, *[number] * 4)(lambda *key: self.input.get(key, 0))}
        for name, callback in self.callbacks.items():
            getattr(self.core, "retro_set_" + name)(callback)
        self.core.retro_init()

    def choose(self, **options):
        self.options |= {f"forthrex_{key}".encode(): value.encode() for key, value in options.items()}
        self.changed = True

    def environment(self, command, data):
        texts = c.cast(data, c.POINTER(c.c_char_p))
        if command == 6:  # SET_MESSAGE
            self.messages.append(texts[0].decode())
        elif command == 9:  # GET_SYSTEM_DIRECTORY
            texts[0] = self.system
        elif command == 15:  # GET_VARIABLE
            texts[1] = self.options.get(texts[0])
        elif command == 16:  # SET_VARIABLES
            while key := texts[2 * len(self.declared)]:
                self.declared[key.decode()] = texts[2 * len(self.declared) + 1].decode()
        elif command == 17:  # GET_VARIABLE_UPDATE
            c.cast(data, c.POINTER(c.c_bool))[0], self.changed = self.changed, False
        elif command == 0x1002F:  # GET_AUDIO_VIDEO_ENABLE
            c.cast(data, c.POINTER(c.c_int))[0] = 2 + self.wants_picture
        else:
            return command == 10  # SET_PIXEL_FORMAT
        return True

    def show(self, data, width, height, pitch):
        self.size = width, height
        self.shown = data and (data, pitch * height)

    def play(self, data, frames):
        taken = min(frames, 500)
        self.sound += c.string_at(data, 4 * taken)
        return taken

    def load(self, path):
        data = Path(path).read_bytes() if path else b""
        return self.core.retro_load_game(path and c.byref(Game(os.fsencode(path), data, len(data))))

    def run(self, frames=1):
        """Only the first frame of all and the last of these are drawn."""
        for frame in range(frames):
            self.wants_picture = frame == frames - 1 or not self.sound
            self.core.retro_run()

    def picture(self):
        """Blue, green, red and nothing, for each pixel."""
        return c.string_at(*self.shown)

    def memory(self, kind):
        size = self.core.retro_get_memory_size(kind)
        return (c.c_uint8 * size).from_address(self.core.retro_get_memory_data(kind)) if size else []

    def save(self):
        size = self.core.retro_serialize_size()
        state = c.create_string_buffer(size)
        assert self.core.retro_serialize(state, c.c_size_t(size)), self.messages
        return state.raw

    def restore(self, state):
        return self.core.retro_unserialize(state, c.c_size_t(len(state)))

    def close(self):
        self.core.retro_unload_game()
        self.core.retro_deinit()
