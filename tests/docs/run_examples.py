"""Run the examples of a Markdown page, in a scratch folder. docs/building.md says how each kind is judged.

Usage: run_examples.py FORTHREX-CLI PAGE
"""
import os
import re
import shlex
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# Sizes, addresses and hashes, which move whenever the ROM does.
LONG_NUMBER = re.compile(r"\$[0-9A-F]+|\b[0-9a-fA-F]{8,}\b|\d\d+")


@dataclass
class Block:
    fence: list[str]  # The language, and perhaps a file name.
    lines: list[tuple[int, str]]  # With their numbers in the page.


class Failure(Exception):
    """A line number, and what went wrong there."""


def blocks_of(page: Path) -> list[Block]:
    blocks: list[Block] = []
    inside = False
    for number, line in enumerate(page.read_text(encoding="utf-8").splitlines(), 1):
        if line.startswith("```"):
            inside = not inside
            if inside:
                blocks.append(Block(line[3:].split(), []))
        elif inside:
            blocks[-1].lines.append((number, line))
    return blocks


def run(command: str, folder: Path) -> subprocess.CompletedProcess[str]:
    path = f"{folder / 'build'}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(command, shell=True, cwd=folder, env={**os.environ, "PATH": path},
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          encoding="utf-8", errors="replace", check=False)


def run_forth(lines: dict[int, str], source: Path) -> None:
    # The rest of the page is left blank, so that errors have its line numbers.
    source.write_text("\n".join(lines.get(n + 1, "") for n in range(max(lines))), encoding="utf-8")
    result = run(f"forthrex-cli forth --max-cycles 4000000000 {shlex.quote(source.name)}", source.parent)
    if result.returncode:
        raise Failure(f"{min(lines)}: {result.stdout}")
    printed = result.stdout.split()
    for number, line in lines.items():
        if match := re.search(r"\\ => (.*)", line):
            expected = match[1].split()
            if printed[:len(expected)] != expected:
                raise Failure(f"{number}: expected {expected}, got {printed[:len(expected)]}")
            printed = printed[len(expected):]
    if printed:
        raise Failure(f"{max(lines)}: more output: {printed}")


def is_shown(shown: str, printed: str) -> bool:
    def plain(text: str) -> str:
        return " ".join(LONG_NUMBER.sub("#", text).split())

    pattern = ".*".join(re.escape(plain(part)) for part in shown.split("..."))
    return re.fullmatch(pattern, plain(printed)) is not None


def run_console(block: Block, folder: Path) -> None:
    starts = [i for i, (_, line) in enumerate(block.lines) if line.startswith("$ ")]
    for start, end in zip(starts, [*starts[1:], len(block.lines)]):
        number, command = block.lines[start]
        shown = "\n".join(line for _, line in block.lines[start + 1:end])
        result = run(command[2:], folder)
        if not (is_shown(shown, result.stdout) if shown else result.returncode == 0):
            raise Failure(f"{number}: status {result.returncode}, and this output:\n{result.stdout}")


def run_lesson(block: Block, folder: Path) -> None:
    forth = {number: line[2:] if line[0] == ">" else f"\\ => {line[2:]}"
             for number, line in block.lines if line.startswith(("> ", "= "))}
    run_forth(forth, folder / "lesson.fs")
    for number, line in block.lines:
        if match := re.fullmatch(r"@(step|compare) (.*)", line):
            result = run(f"forthrex-cli forth lesson.fs --{match[1]} {shlex.quote(match[2])}", folder)
            if result.returncode:
                raise Failure(f"{number}: {result.stdout}")


def run_page(cli: Path, page: Path, folder: Path) -> None:
    (folder / "build").mkdir()
    (folder / "build/forthrex-cli").symlink_to(cli)
    (folder / "assets").symlink_to(ROOT / "assets")
    forth: dict[int, str] = {}
    for block in blocks_of(page):
        match block.fence:
            case [_, name]:
                (folder / name).write_text("".join(f"{line}\n" for _, line in block.lines), encoding="utf-8")
            case ["forth"]:
                forth.update(block.lines)
            case ["console"]:
                run_console(block, folder)
            case ["lesson"]:
                run_lesson(block, folder)
    if forth:
        run_forth(forth, folder / page.name)


def main(cli: Path, page: Path) -> int:
    with tempfile.TemporaryDirectory() as folder:
        try:
            run_page(cli.resolve(), page, Path(folder))
        except Failure as failure:
            print(f"{page}:{failure}")
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))
