"""Run the Forth examples of a Markdown page, in order, on one fresh Forth.

An example is a block fenced as `forth`. What the page prints must be, word for word,
what its `\\ =>` comments say.
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path


def forth_lines(page: Path) -> list[str]:
    """The page with all else blanked, so that errors have the page's line numbers."""
    lines, inside = [], False
    for line in page.read_text(encoding="utf-8").splitlines():
        fence = line.startswith("```")
        lines.append(line if inside and not fence else "")
        if fence:
            inside = line.strip() == "```forth"
    return lines


def first_difference(lines: list[str], printed: list[str]) -> str | None:
    for number, line in enumerate(lines, 1):
        if match := re.search(r"\\ => (.*)", line):
            expected = match[1].split()
            if printed[:len(expected)] != expected:
                return f"{number}: expected {expected}, got {printed[:len(expected)]}"
            printed = printed[len(expected):]
    return f"{len(lines)}: more output: {printed}" if printed else None


def main(cli: str, page: Path) -> int:
    lines = forth_lines(page)
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, page.name)
        source.write_text("\n".join(lines), encoding="utf-8")
        run = subprocess.run([cli, "forth", "--max-cycles", "4000000000", str(source)],
                             stdin=subprocess.DEVNULL, capture_output=True, text=True,
                             errors="replace", check=False)
    problem = run.stderr if run.returncode else first_difference(lines, run.stdout.split())
    if problem is not None:
        print(f"{page}:{problem}")
    return 0 if problem is None else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
