"""The dictionary's tables.

Those that training writes have a version and no header. They are large, and `read_table` would take four times as long.
"""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from lexicons.storage.tables import read_data, read_table

DATA = Path(__file__).parent / "data"
FORMAT = "# format 1"
ENGLISH_PAIRS = "en-zh.trained.tsv"
CHINESE_PAIRS = "zh-en.trained.tsv"
FALSE_WORDS = "zh-false-words.trained.tsv"


def read_written(path: Path, key: str, value: str) -> dict[str, str]:
    """Two columns of a table that is written by hand."""
    return {row[key]: row[value] for _, row in read_table(path, [key, value])}


def read_rows(path: Path) -> Iterator[list[str]]:
    """Yield the cells of each line that is not a comment."""
    lines = read_data(path).splitlines()
    if lines[:1] != [FORMAT]:
        raise ValueError(f"{path} does not begin with {FORMAT!r}; reinstall the package or retrain the dictionary")
    for line in lines:
        if line and line[0] != "#":
            yield line.split("\t")


def read_pairs(path: Path) -> dict[str, str]:
    """Read a table of two columns."""
    return {row[0]: row[1] for row in read_rows(path)}


def read_words(path: Path) -> frozenset[str]:
    """Read a table of one column."""
    return frozenset(row[0] for row in read_rows(path))


def write_rows(path: Path, comment: str, rows: Iterable[Sequence[str]]) -> None:
    """Write rows in sorted order, so that equal tables are equal files."""
    lines = [FORMAT, f"# {comment}", *sorted("\t".join(row) for row in rows)]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")
