"""Determiner-measure compounds, such as 這三本 and 每一個. The treebanks write their parts as separate words."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from analysis.chinese.segmentation.classes import any_of
from analysis.chinese.segmentation.units import pattern
from analysis.trained.words import Word

_MOST_WORDS = 5


class Compound(NamedTuple):
    """`words[first:last]`, and its parts as folded text. A part that it lacks is ""."""

    first: int
    last: int
    determiner: str
    number: str
    size: str
    """The 大 of 一大杯."""
    measure: str


def find_compounds(words: Sequence[Word]) -> list[Compound]:
    """The longest compounds, left to right. They begin and end where words do, so 十分鐘 is one and 這個人 is not."""
    found: list[Compound] = []
    for first, word in enumerate(words):
        if (found and first < found[-1].last) or not _opening().match(word.key):
            continue
        for last in range(min(first + _MOST_WORDS, len(words)), first, -1):
            match = _compound().fullmatch("".join(part.key for part in words[first:last]))
            # One word that starts with a number is a word in its own right: 十分, 一起, 一样.
            if match and (match[1] or (match[2] and last - first > 1)):
                found.append(Compound(first, last, *match.groups("")))
                break
    return found


@cache
def _opening() -> re.Pattern[str]:
    return re.compile(f"{pattern('determiner')}|{pattern('quantity')}|{pattern('place')}")


@cache
def _compound() -> re.Pattern[str]:
    return re.compile(f"({pattern('determiner')})?({pattern('quantity')})?({pattern('size')})?({any_of('measure')})")
