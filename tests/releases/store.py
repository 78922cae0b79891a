"""Stores what a release keeps and offers, for every later release to be tested against.

Run it once, when a release is made:  python3 tests/releases/store.py TREE
TREE is that release's source, built in TREE/build. The archive is written beside this file.
"""
import hashlib
import json
import re
import shutil
import sys
import tarfile
import tempfile
from pathlib import Path

import offers

# What is copied from the tree, with its place kept, so that traces still find their sources.
KEPT = ["assets/games/**/*", "assets/examples/**/*", "assets/lessons/*", "emu/bios/*.asm",
        "emu/bios/*.inc", "tests/assets/games/traces/*", "tests/emu/trace/forth/*",
        "tests/emu/trace/samples/*", "tests/emu/files/samples/*.eeprom", "tests/emu/cli/samples/*.fb",
        "tests/fuzz/settings/*.json"]
GAMES = ["bomber", "lander", "rocks"]
EXAMPLES = ["closures", "lists", "strings", "objects/mcf", "objects/neon", "objects/oforth", "objects/oof"]
PLAY = """
{start}    expect picture ?
+10     pad1 press 4
+3      pad1 release 4
        pad1 stick left
+40     pad1 press 3 4
+30     expect picture ?
        expect sound ?
        expect memory $C880 ?? ?? ?? ?? ?? ?? ?? ??
"""


class Store:
    def __init__(self, tree: Path, folder: Path) -> None:
        self.tree = tree
        self.folder = folder
        self.cli = tree / "build/forthrex-cli"
        self.runs: list[dict[str, object]] = []

    def run(self, *arguments: str) -> str:
        return offers.run(self.cli, *arguments, folder=self.folder)

    def record(self, *arguments: str, writes: str = "") -> None:
        """Note what a command prints, and the hash of the file that it writes."""
        entry: dict[str, object] = {"arguments": arguments, "prints": self.run(*arguments)}
        if writes:
            entry["writes"] = {writes: hashlib.sha256((self.folder / writes).read_bytes()).hexdigest()}
            (self.folder / writes).unlink()
        self.runs.append(entry)

    def trace(self, name: str, text: str) -> None:
        (self.folder / name).write_text("forthrex-trace 1\n" + text)
        self.run("test", name, "--update")

    def copy_sources(self) -> None:
        for path in (path for pattern in KEPT for path in self.tree.glob(pattern) if path.is_file()):
            copy = self.folder / path.relative_to(self.tree)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(path, copy)

    def make_cartridges_and_states(self) -> None:
        for game in GAMES:
            self.run("build", f"assets/games/{game}.fs", "-o", f"{game}.bin")
            self.trace(f"{game}.trace", f"cartridge {game}.bin\n" + PLAY.format(start=500))
        self.run("run", "rocks.bin", "--frames", "500", "--save-state", "rocks.state")
        self.trace("state.trace", "cartridge rocks.bin\nstate rocks.state\n" + PLAY.format(start="+5 "))
        start = self.folder / "start"
        start.write_text('forthrex-trace 1\nforth\nready load assets/games/lander.fs\n'
                         'ready type "needs live start-game\\n"\n')
        self.run("run", str(self.tree / "build/forth.rom"), "--frames", "2500", "--input", "start",
                 "--save-state", "forth.state")
        start.unlink()
        self.trace("forth-state.trace", "forth\nstate forth.state\n" + PLAY.format(start="+5 ") +
                   '        type ": cube dup dup * * ; 3 cube .\\n"\n+50     expect output ""\n')

    def record_commands(self) -> None:
        for example in EXAMPLES:
            self.record("forth", f"assets/examples/{example}.fs")
        self.run("seed", "tokenize", "assets/examples/hello.seedsource", "-o", "hello.seed")
        self.record("seed", "run", "hello.seed")
        self.record("forth", "--blocks", "tests/emu/cli/samples/version-1.fb", "-e", "needs blocks 1 load")
        self.record("asm", "emu/bios/bios.asm", "-o", "out.bin", writes="out.bin")
        self.record("disasm", "rocks.bin", "--length", "400")
        self.record("run", "rocks.bin", "--frames", "0", "--stats", "out.json", writes="out.json")

    def manifest(self) -> dict[str, object]:
        words = offers.glossary_words((self.tree / "docs/glossary.md").read_text())
        commands = re.findall(r"^\| `(\w+)", (self.tree / "docs/cli.md").read_text().split("```")[0], re.MULTILINE)
        commands.append("disasm")
        app = (self.tree / "emu/desktop/arguments.cpp").read_text()
        return {
            "words": words,
            "words in other word lists": {package: offers.undefined(self.cli, package, names)
                                          for package, names in words.items()},
            "flags": {command: offers.flags(self.cli, *command.split()) for command in commands},
            "app flags": sorted(set(re.findall(r'"(--[a-z-]+)"', app))),
            "runs": self.runs,
        }


def anonymous(entry: tarfile.TarInfo) -> tarfile.TarInfo:
    entry.mtime = entry.uid = entry.gid = 0
    entry.uname = entry.gname = ""
    return entry


def main(tree: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        store = Store(tree, Path(scratch))
        store.copy_sources()
        store.make_cartridges_and_states()
        store.record_commands()
        (store.folder / "manifest.json").write_text(json.dumps(store.manifest(), indent=1))
        version = store.run("--version").split()[-1]
        with tarfile.open(Path(__file__).with_name(f"{version}.tar.xz"), "x:xz") as archive:
            archive.add(scratch, ".", filter=anonymous)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
