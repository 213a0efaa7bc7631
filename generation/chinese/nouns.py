"""The classifiers of a noun: from the project's table, then from CC-CEDICT's notes."""

import re
from functools import cache, lru_cache
from pathlib import Path

from lexicons.dictionary.cedict import load_cedict
from lexicons.storage.tables import read_table

_NOTE = re.compile(r"CL:([^/)]+)")
_SIMPLIFIED = re.compile(r"(\w)\[")


@cache
def _table() -> dict[str, tuple[str, ...]]:
    rows = read_table(Path(__file__).with_name("nouns.tsv"), ["classifiers", "nouns"])
    return {noun: tuple(row["classifiers"].strip("-").split()) for _, row in rows for noun in row["nouns"].split()}


def is_listed(noun: str) -> bool:
    return noun in _table()


def is_unit(noun: str) -> bool:
    return _table().get(noun) == ()


@lru_cache(maxsize=1 << 12)
def classifiers_of(noun: str) -> tuple[str, ...]:
    """Its own first. Empty if nothing is known."""
    table = _table()
    if noun in table:
        return table[noun]
    endings = (table.get(f"-{noun[start:]}") for start in range(1, len(noun)))
    by_ending = next(filter(None, endings), ())
    noted = _noted(noun)
    # An ending is only a guess (开车, 手机), so it stands unless the dictionary disagrees.
    return by_ending if by_ending and (not noted or not set(noted).isdisjoint(by_ending)) else noted


def _noted(noun: str) -> tuple[str, ...]:
    if noun.isascii():
        return ()
    notes = _NOTE.findall("/".join(load_cedict().definitions(noun)))
    return tuple(dict.fromkeys(_SIMPLIFIED.findall(",".join(notes))))
