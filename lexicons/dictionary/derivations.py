"""The words that an English word may be made from: "smoking" and then "smoke" for "non-smoking"."""

import re
from collections.abc import Iterator
from functools import cache

from lexicons.dictionary.tables import DATA
from lexicons.storage.tables import read_table

_NO_ENDING = "-"


def derivations(word: str) -> list[tuple[str, str]]:
    """Each possible base, nearest first, with a template in which `{}` is its translation."""
    nearest = list(_bases(word))
    further = [(root, outer.format(inner)) for base, outer in nearest for root, inner in _bases(base)]
    return nearest + further


def _bases(word: str) -> Iterator[tuple[str, str]]:
    for pattern, endings, template in _rules():
        if match := pattern.fullmatch(word):
            yield from ((match[1] + ending, template) for ending in endings)


@cache
def _rules() -> list[tuple[re.Pattern[str], list[str], str]]:
    rows = read_table(DATA / "en-derivations.tsv", ["word", "endings", "template"])
    return [
        (re.compile(row["word"]), [ending.strip(_NO_ENDING) for ending in row["endings"].split()], row["template"])
        for _, row in rows
    ]
