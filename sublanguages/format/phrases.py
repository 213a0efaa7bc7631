"""A learned domain's phrases for one direction, in sorted rows that are searched where they lie."""

from bisect import bisect_left
from collections.abc import Iterable
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from lexicons.errors import Location
from lexicons.storage.tables import read_data

GAP = "{}"
_HEADER = "# phrases, format 1: source, cost, times seen, then the target's words and the numbers of its slots"
_TURN = "~~"
"""Begins a row that counts changes of order at a word."""


class PhraseRow(NamedTuple):
    source: str
    """Keys, classes in braces, and gaps."""
    target: tuple[str | int, ...]
    cost: float
    times: int


class TurnRow(NamedTuple):
    """How often the order of the translation turns round at a seam near a word, out of how many times."""

    key: str
    place: int
    """Of the word, counted from the seam: -1 is just before it, and 0 just after."""
    turns: int = 0
    times: int = 0


TURN_PLACES = (-2, -1, 0, 1)


class PhraseTable:
    def __init__(self, path: Path) -> None:
        """The file is read when a sentence first needs it."""
        self._path = path
        self.options = lru_cache(maxsize=1 << 15)(self._options)
        self.goes_on = lru_cache(maxsize=1 << 16)(self._goes_on)

    @classmethod
    def of(cls, rows: Iterable[PhraseRow], turns: Iterable[TurnRow]) -> "PhraseTable":
        lines = ["\t".join([f"{_TURN}{row.place} {row.key}", str(row.turns), str(row.times)]) for row in turns]
        for source, target, cost, times in rows:
            parts = (f"#{part}" if isinstance(part, int) else f"={part}" for part in target)
            lines.append("\t".join([source, f"{cost:.2f}", str(times), *parts]))
        table = cls(Path())
        table._lines = sorted(lines)
        return table

    @cached_property
    def _lines(self) -> list[str]:
        header, *lines = read_data(self._path).rstrip("\n").split("\n")
        if header != _HEADER:
            raise Location(str(self._path), 1).error(
                "not a table of phrases of format 1", "run 'mt domain learn' again"
            )
        return lines

    def dump(self) -> str:
        return "\n".join([_HEADER, *self._lines]) + "\n"

    def turns(self, key: str, place: int) -> TurnRow:
        """For the key "", those of all words."""
        rows = (TurnRow(key, place, *map(int, cells)) for cells in self._rows(f"{_TURN}{place} {key}"))
        return next(rows, TurnRow(key, place))

    def _options(self, source: str) -> list[PhraseRow]:
        """The cheapest first."""
        try:
            rows = [
                PhraseRow(
                    source,
                    tuple(int(part[1:]) if part[0] == "#" else part[1:] for part in parts),
                    float(cost),
                    int(times),
                )
                for cost, times, *parts in self._rows(source)
            ]
        except (ValueError, IndexError):
            where = Location(str(self._path), bisect_left(self._lines, f"{source}\t") + 2)
            raise where.error("this row is damaged", "run 'mt domain learn' again") from None
        return sorted(rows, key=lambda row: row.cost)

    def _goes_on(self, source: str) -> bool:
        """Whether a longer phrase begins so."""
        place = bisect_left(self._lines, f"{source} ")
        return place < len(self._lines) and self._lines[place].startswith(f"{source} ")

    def _rows(self, source: str) -> list[list[str]]:
        first, end = (bisect_left(self._lines, source + mark) for mark in ("\t", "\n"))
        return [line.split("\t")[1:] for line in self._lines[first:end]]
