"""Includes point one way, in the order of cmake/layers.txt."""
import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# A part may include itself and the layers before its own.
LAYERS = [line.split() for line in (ROOT / "cmake/layers.txt").read_text().splitlines()
          if not line.startswith("#")]
LAYER = {part: number for number, parts in enumerate(LAYERS) for part in parts}
GRAPHICAL = ("emu/desktop/", "vector_display/gl/", "tests/")

INCLUDES = {
    path.relative_to(ROOT).as_posix(): re.findall(r'^#include ["<](.*)[">]', path.read_text("utf-8"), re.M)
    for top in {part.split("/")[0] for part in LAYER} for path in (ROOT / top).rglob("*.[ch]pp")}


def part_of(file):
    return max((part for part in LAYER if file.startswith(part + "/")), key=len, default=None)


def pairs(wrong):
    return [f"{file} includes {name}" for file, names in INCLUDES.items() for name in names
            if wrong(file, name)]


class Includes(unittest.TestCase):
    def test_every_file_has_a_layer(self):
        self.assertEqual({part_of(file) for file in INCLUDES}, set(LAYER))

    def test_a_part_includes_only_lower_layers(self):
        self.assertEqual(pairs(lambda file, name: part_of(name) not in (None, part_of(file))
                               and LAYER[part_of(name)] >= LAYER[part_of(file)]), [])

    def test_only_the_desktop_app_needs_a_window(self):
        self.assertEqual(pairs(lambda file, name: not file.startswith(GRAPHICAL) and re.search(
            "^SDL|^glad/|imgui|^vector_display/gl/(?!afterglow|stroke)", name)), [])


if __name__ == "__main__":
    unittest.main()
