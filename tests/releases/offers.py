"""Asks a built Forthrex what it offers: its words and its flags."""
import re
import subprocess
from pathlib import Path


def run(program: Path, *arguments: str, folder: Path | None = None, stdin: str = "") -> str:
    """Return what the program prints. It must succeed."""
    done = subprocess.run([program, *arguments], cwd=folder, input=stdin.encode(),
                          capture_output=True, timeout=1200, check=False)
    printed = done.stdout.decode(errors="replace")
    if done.returncode != 0:
        raise AssertionError(f"{' '.join(arguments)} ended with status {done.returncode}:\n"
                             f"{printed}{done.stderr.decode(errors='replace')}")
    return printed


def flags(program: Path, *command: str) -> list[str]:
    starts = re.findall(r"^ +(-[-\w, ]*)", run(program, *command, "--help"), re.MULTILINE)
    return sorted({flag for start in starts for flag in re.findall(r"(?<![\w-])--?[a-z][-\w]*", start)})


def glossary_words(glossary: str) -> dict[str, list[str]]:
    """Return the words of each package. The base system is the package with no name."""
    words: dict[str, list[str]] = {}
    for section in glossary.split("\n## ")[1:]:
        title = section.split("\n")[0]
        names = re.findall(r"^\| `` (\S+) ``", section, re.MULTILINE)
        package = title.removeprefix("Package ") if title.startswith("Package ") else ""
        words[package] = [name.replace("\\|", "|") for name in names]
    return words


def undefined(cli: Path, package: str, names: list[str]) -> list[str]:
    """Return the names that the interpreter does not find once the package is loaded."""
    lines = [": probe parse-name 2dup find-name if 2drop else type cr then ;",
             f"needs {package}" if package else "", *(f"probe {name}" for name in names)]
    return run(cli, "forth", stdin="\n".join(lines)).split()
