#!/usr/bin/env python3
"""Write the cycle counts into docs/figures.md, which are the same on every host.

A line `<!-- FILE.fs -->` in that page stands before what the benchmark tests/benchmarks/forth/FILE.fs
prints, and `<!-- end -->` after it.
"""
import argparse
import difflib
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "docs/figures.md"
SECTION = re.compile(r"^<!-- (\S+\.fs) -->\n(.*?)^<!-- end -->$", re.MULTILINE | re.DOTALL)


def measure(cli: Path, name: str) -> str:
    run = subprocess.run([cli, "forth", "--max-cycles", "4000000000", ROOT / "tests/benchmarks/forth" / name],
                         stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", check=False)
    if run.returncode:
        sys.exit(f"{name} failed:\n{run.stderr}")
    return "\n" + "".join(f"{line.rstrip()}\n" for line in run.stdout.strip().splitlines()) + "\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="FILE.fs", help="only these benchmarks")
    parser.add_argument("--cli", type=Path, default=ROOT / "build/forthrex-cli")
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if a figure is stale")
    arguments = parser.parse_args()

    page = PAGE.read_text(encoding="utf-8")
    cited = [name for name, _ in SECTION.findall(page)]
    names = arguments.names or cited
    if unknown := set(names) - set(cited):
        parser.error(f"{PAGE.name} has no section for {', '.join(sorted(unknown))}")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        tables = dict(zip(names, pool.map(lambda name: measure(arguments.cli, name), names)))
    current = SECTION.sub(lambda old: f"<!-- {old[1]} -->\n{tables.get(old[1], old[2])}<!-- end -->", page)

    if current == page:
        return 0
    if arguments.check:
        sys.stdout.writelines(difflib.unified_diff(page.splitlines(True), current.splitlines(True), "page", "now"))
        print("docs/figures.md is stale: run tests/benchmarks/update_figures.py")
        return 1
    draft = PAGE.with_suffix(".part")
    draft.write_text(current, encoding="utf-8")
    draft.replace(PAGE)
    return 0


if __name__ == "__main__":
    sys.exit(main())
