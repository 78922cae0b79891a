"""Check that the pages agree with each other, with the tree and with the Forth.

Usage: check_pages.py FORTHREX-CLI, from the project's root.
"""
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

PAGES = [Path("README.md"), *sorted(Path("docs").rglob("*.md"))]
GLOSSARY = Path("docs/glossary.md")
PAPERS = Path("docs/papers.md")
FOLDERS = "assets|cmake|cpu6809|docs|emu|forthrom|packaging|psg|tests|vector_display|via6522"


def prose(page: Path) -> Iterator[tuple[int, str]]:
    """The numbered lines that are outside fenced blocks."""
    fenced = False
    for number, line in enumerate(page.read_text(encoding="utf-8").splitlines(), 1):
        if line.startswith("```"):
            fenced = not fenced
        elif not fenced:
            yield number, line


def anchors(page: Path) -> set[str]:
    headings = (re.fullmatch(r"#+ (.*)", line) for _, line in prose(page))
    return {re.sub(r"[^\w\- ]", "", match[1].lower()).replace(" ", "-") for match in headings if match}


def links(line: str) -> list[str]:
    found = re.findall(r'\]\((.*?)\)|<img src="(.*?)"', re.sub(r"``.*?``|`.*?`", "", line))
    return [link or picture for link, picture in found if "://" not in link]


def broken_references(page: Path) -> Iterator[str]:
    for number, line in prose(page):
        for link in links(line):
            name, _, anchor = link.partition("#")
            target = page.parent / name if name else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                yield f"{page}:{number}: the link {link} leads nowhere"
        for path in re.findall(rf"[` ]((?:{FOLDERS})/[a-z0-9_./-]*)(?=`)", line):
            if not Path(path).exists():
                yield f"{page}:{number}: there is no {path}"


def unlisted_pages() -> Iterator[str]:
    listed = {Path(link.partition("#")[0]) for _, line in prose(PAGES[0]) for link in links(line)}
    for page in PAGES[1:]:
        if page not in listed:
            yield f"README.md: no link to {page}"


def cells(row: str) -> list[str]:
    return [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", row)[1:-1]]


def glossary_faults(glossary: str) -> Iterator[str]:
    if glossary != GLOSSARY.read_text(encoding="utf-8"):
        yield f"{GLOSSARY} is stale; its first lines say how to write it again"
    for row in glossary.splitlines():
        if row.startswith("| ``"):
            word, stack, purpose = cells(row)
            if "(" not in stack or not purpose:
                yield f"{GLOSSARY}: {word} needs a stack comment and a purpose"


def words_by_package(glossary: str) -> dict[str, set[str]]:
    sections = (section.partition("\n") for section in glossary.lower().split("\n## ")[1:])
    return {title.removeprefix("package "):
            {cells(row)[0][3:-3] for row in rows.splitlines() if row.startswith("| ``")}
            for title, _, rows in sections}


def paper_faults(words: dict[str, set[str]]) -> Iterator[str]:
    """Each word of a row must be in its package or the base system, and in one of the row's tests."""
    package = ""
    for number, line in prose(PAPERS):
        if match := re.search(r"Package: \[`(.*?)`\]", line):
            package = match[1]
        if not line.startswith("| ") or line.startswith("| Feature"):
            continue
        _, named, tests = cells(line)
        paths = [Path(name) for name in re.findall(r"`(.*?)`", tests)]
        if not paths or not all(path.is_file() for path in paths):
            yield f"{PAPERS}:{number}: a test is missing"
            continue
        text = " ".join(path.read_text(encoding="utf-8") for path in paths).lower().replace("\\n", " ")
        for word in named.strip("`").lower().split():
            if word not in words[package] | words["base system"]:
                yield f"{PAPERS}:{number}: {package} has no word {word}"
            elif not re.search(rf'(?<![^\s"(]){re.escape(word)}(?![^\s"])', text):
                yield f"{PAPERS}:{number}: the tests do not use {word}"


def main(cli: str) -> int:
    glossary = subprocess.run([cli, "forth", "forthrom/tool/glossary.fs"], stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    faults = [*glossary_faults(glossary), *paper_faults(words_by_package(glossary)), *unlisted_pages(),
              *(fault for page in PAGES for fault in broken_references(page))]
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
