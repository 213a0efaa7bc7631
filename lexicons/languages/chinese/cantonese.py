"""The table of standard Chinese and Cantonese expressions, which analysis and generation share."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from lexicons.storage.tables import read_table


class Entry(NamedTuple):
    standard: str
    cantonese: tuple[str, ...]
    direction: str
    """`out` (only into Cantonese), `in` (only out of it) or empty (both)."""
    conditions: tuple[str, ...]
    move: str


@cache
def entries() -> list[Entry]:
    rows = read_table(Path(__file__).with_name("cantonese.tsv"), ["standard", "cantonese"], ["only", "when", "move"])
    return [
        Entry(row["standard"], tuple(row["cantonese"].split()), row["only"], tuple(row["when"].split()), row["move"])
        for _, row in rows
    ]


@cache
def cantonese_words() -> frozenset[str]:
    """The words that generation writes, which are Traditional already."""
    return frozenset(word for entry in entries() if entry.direction != "in" for word in entry.cantonese)
