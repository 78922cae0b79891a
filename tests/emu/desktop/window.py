"""Runs the desktop app on a display of its own, and works its keyboard and mouse."""
import os
import struct
import subprocess
import time
import zlib

PATIENCE = 90


def wait_for(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting for {what() if callable(what) else what}")
        time.sleep(0.05)
    return result


class Display:
    def __init__(self, size, *options):
        read, write = os.pipe()
        self.process = subprocess.Popen(
            ["Xvfb", "-displayfd", str(write), "-nolisten", "tcp", "-noreset", "-screen", "0",
             size + "x24", *options], pass_fds=[write], stderr=subprocess.DEVNULL)
        os.close(write)
        with os.fdopen(read) as number:
            self.name = ":" + number.readline().strip()

    def close(self):
        self.process.terminate()
        self.process.wait()


def environment(home, display, **more):
    kept = {name: value for name, value in os.environ.items()
            if not name.startswith(("XDG_", "SDL_", "WAYLAND_")) and name != "DISPLAY"}
    # Compiled shaders are shared between the tests' homes.
    return {**kept, "HOME": str(home), "SDL_AUDIODRIVER": "dummy",
            "MESA_SHADER_CACHE_DIR": str(home.parent / "shaders"),
            **({"DISPLAY": display.name} if display else {}), **more}


class Window:
    def __init__(self, command, home, display, **variables):
        self.home = home
        self.env = environment(home, display, **variables)
        with open(home / "errors", "w") as errors:
            self.process = subprocess.Popen(command, cwd=home, env=self.env, stderr=errors)
        self.id = wait_for(lambda: self.xdotool("search", "--onlyvisible", "--name", " - Forthrex"),
                           self.errors)
        self.xdotool("windowfocus", "--sync", self.id)

    def xdotool(self, *words):
        assert self.process.poll() is None, self.errors()
        return subprocess.run(["xdotool", *map(str, words)], env=self.env, capture_output=True,
                              text=True, timeout=PATIENCE).stdout.strip()

    def errors(self):
        return (self.home / "errors").read_text()

    def key(self, *keys):
        self.xdotool("key", *keys)

    def enter(self, line):
        self.xdotool("type", "--delay", 1, "--", line)
        self.key("Return")

    def title(self):
        return self.xdotool("getwindowname", self.id)

    def expect(self, start):
        wait_for(lambda: self.title().startswith(start), lambda: f"{start!r} in {self.title()!r}")

    def screenshot(self):
        """The vector screen, as rows of (red, green, blue)."""
        folder = self.home / ".local/share/forthrex/screenshots"
        before = set(folder.glob("*.png"))
        self.key("F12")
        return read_png(wait_for(lambda: set(folder.glob("*.png")) - before, "a screenshot").pop())

    def quit(self):
        self.key("ctrl+q")
        assert self.process.wait(PATIENCE) == 0, self.errors()

    def kill(self):
        self.process.kill()
        self.process.wait()


def write_png(path, rows):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    pixels = b"".join(b"\0" + bytes(value for pixel in row for value in pixel) for row in rows)
    path.write_bytes(b"\x89PNG\r\n\x1a\n"
                     + chunk(b"IHDR", struct.pack(">IIBBBBB", len(rows[0]), len(rows), 8, 6, 0, 0, 0))
                     + chunk(b"IDAT", zlib.compress(pixels)) + chunk(b"IEND", b""))


def read_png(path):
    """Reads the top half of an RGB picture with one IDAT chunk, which is all that the tests need."""
    data = path.read_bytes()
    width, height = struct.unpack(">II", data[16:24])
    raw = zlib.decompressobj().decompress(data[data.index(b"IDAT") + 4:])
    stride = 3 * width
    rows, above = [], bytes(stride + 3)
    for y in range(height // 2):
        kind, row = raw[y * (stride + 1)], bytearray(3) + raw[y * (stride + 1) + 1:(y + 1) * (stride + 1)]
        for x in range(3, stride + 3) if kind else ():
            a, b, c = row[x - 3], above[x], above[x - 3]
            guess = (a if kind == 1 else b if kind == 2 else (a + b) // 2 if kind == 3 else
                     min((a, b, c), key=lambda value: abs(a + b - c - value)))
            row[x] = (row[x] + guess) & 255
        rows.append(list(zip(row[3::3], row[4::3], row[5::3])))
        above = row
    return rows
