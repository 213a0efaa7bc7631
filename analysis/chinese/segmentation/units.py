"""Cutting folded text into units, which no word boundary can split: characters, numbers and Latin words."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from analysis.text.passage import FIRST_MASK, LAST_MASK
from lexicons.storage.arrays import Array
from lexicons.storage.tables import read_table

_OPAQUE = "a"
"""The models never saw a term or a mask. They see it as a Latin word, which is used in much the same way."""
_APART = re.compile(f"\\s+|[{FIRST_MASK}-{LAST_MASK}]")

Span = tuple[int, int]


class Units(NamedTuple):
    symbols: str
    """One character for each unit."""
    starts: list[int]
    ends: list[int]
    cuts: list[int]
    """The units before which a word must end."""


class _Rules(NamedTuple):
    patterns: dict[str, str]
    symbols: dict[str | None, str]
    unit: re.Pattern[str]


def pattern(name: str) -> str:
    """A regular expression from `patterns.tsv`."""
    return _rules().patterns[name]


def cut_units(text: str, whole: Sequence[Span] = ()) -> Units:
    """The units of folded text. A `whole` span that is empty or overlaps an earlier one is passed over."""
    units, done = Units("", [], [], []), 0
    symbols: list[str] = []
    for start, end in sorted(whole):
        end = min(end, len(text))
        if done <= start < end:
            _add_open_text(text, done, start, units, symbols)
            _add_opaque(start, end, units, symbols)
            done = end
    _add_open_text(text, done, len(text), units, symbols)
    return units._replace(symbols="".join(symbols))


def symbols_of(text: str) -> str:
    """What the models see of folded text, where offsets do not matter."""
    rules = _rules()
    return rules.unit.sub(lambda match: rules.symbols[match.lastgroup], text)


def codes_of(symbols: str) -> Array:
    return np.frombuffer(symbols.encode("utf-32-le", "surrogatepass"), np.int32).copy()


def _add_open_text(text: str, start: int, end: int, units: Units, symbols: list[str]) -> None:
    for match in _APART.finditer(text, start, end):
        _add_run(text, start, match.start(), units, symbols)
        if match[0].isspace():
            units.cuts.append(len(units.starts))
        else:
            _add_opaque(*match.span(), units, symbols)
        start = match.end()
    _add_run(text, start, end, units, symbols)


def _add_opaque(start: int, end: int, units: Units, symbols: list[str]) -> None:
    units.cuts.extend((len(units.starts), len(units.starts) + 1))
    units.starts.append(start)
    units.ends.append(end)
    symbols.append(_OPAQUE)


def _add_run(text: str, start: int, end: int, units: Units, symbols: list[str]) -> None:
    rules = _rules()
    for match in rules.unit.finditer(text, start, end):
        symbols.append(text[start : match.start()] + rules.symbols[match.lastgroup])
        units.starts.extend(range(start, match.start() + 1))
        units.ends.extend([*range(start + 1, match.start() + 1), match.end()])
        start = match.end()
    symbols.append(text[start:end])
    units.starts.extend(range(start, end))
    units.ends.extend(range(start + 1, end + 1))


@cache
def _rules() -> _Rules:
    patterns: dict[str, str] = {}
    symbols: dict[str | None, str] = {}
    for _, row in read_table(Path(__file__).with_name("patterns.tsv"), ["name", "symbol", "pattern"]):
        patterns[row["name"]] = re.sub(r"\{([a-z]+)\}", lambda name: f"(?:{patterns[name[1]]})", row["pattern"])
        if row["symbol"]:
            symbols[row["name"]] = row["symbol"]
    choices = "|".join(f"(?P<{name}>{patterns[str(name)]})" for name in symbols)
    return _Rules(patterns, symbols, re.compile(f"(?={patterns['opening']})(?:{choices})"))
