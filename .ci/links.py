"""Prints each broken link in the repository, and exits with 1 if there is one."""

import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

CODE_BLOCK = re.compile(r"^ *```.*?^ *```", re.MULTILINE | re.DOTALL)
CODE_SPAN = re.compile(r"`[^`\n]*`")
HEADING = re.compile(r"^#{1,6} +(.+)$", re.MULTILINE)
INLINE_LINK = re.compile(r"\]\(([^)\s]+)[^)]*\)")
LINK_DEFINITION = re.compile(r"^\[[^\]]+\]: +(\S+)", re.MULTILINE)
NAMED_PAGE = re.compile(r"(?<![\w-])(docs/[\w/-]+\.md(?:#[\w-]+)?)")
SCHEME = re.compile(r"[a-z][a-z0-9+.-]*:")


def repository_files() -> list[Path]:
    """Returns the files that Git tracks or would add."""
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    names = subprocess.check_output(command, text=True).split("\0")
    return sorted({Path(name) for name in names if Path(name).is_file()})


def blank_out(pattern: re.Pattern[str], text: str) -> str:
    """Removes what matches, but keeps the numbers of the lines."""
    return pattern.sub(lambda match: "\n" * match[0].count("\n"), text)


def anchors(page: Path) -> set[str]:
    """Returns the anchors that GitHub makes of the page's headings."""
    found = set()
    seen: Counter[str] = Counter()
    for heading in HEADING.findall(blank_out(CODE_BLOCK, page.read_text(encoding="utf-8"))):
        words = INLINE_LINK.sub("", heading).strip().lower()
        anchor = re.sub(r"[^\w -]", "", words).replace(" ", "-")
        found.add(f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor)
        seen[anchor] += 1
    return found


def matches(pattern: re.Pattern[str], text: str) -> Iterator[tuple[int, str]]:
    """Yields the line number and the first group of each match."""
    for match in pattern.finditer(text):
        yield text.count("\n", 0, match.start()) + 1, match[1]


def links(file: Path) -> Iterator[tuple[int, str, Path]]:
    """Yields the line number of each link, its target, and the folder that it starts from."""
    text = file.read_text(encoding="utf-8", errors="replace")
    for line, target in matches(NAMED_PAGE, text):
        yield line, target, Path()
    if file.suffix != ".md":
        return
    prose = blank_out(CODE_SPAN, blank_out(CODE_BLOCK, text))
    for pattern in INLINE_LINK, LINK_DEFINITION:
        for line, target in matches(pattern, prose):
            if not SCHEME.match(target):
                yield line, target, file.parent


def faults(file: Path) -> Iterator[str]:
    for line, target, folder in links(file):
        name, _, anchor = unquote(target).partition("#")
        path = folder / name if name else file
        if not path.exists():
            yield f"{file}:{line}: {target}: there is no such file"
        elif anchor and path.suffix == ".md" and anchor not in anchors(path):
            yield f"{file}:{line}: {target}: the page has no such heading"


def main() -> int:
    found = [fault for file in repository_files() for fault in faults(file)]
    for fault in dict.fromkeys(found):
        print(fault)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
