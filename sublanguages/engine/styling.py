"""Writing a value in a house that has several styles. How the source spelt it tells which is likely."""

import re
from collections.abc import Sequence
from functools import cache
from math import exp, log

from lexicons.languages.folding import narrow
from lexicons.values import Found, Meaning, Writer
from transfer.synchronous.columns import ALSO
from transfer.synchronous.compiler import Direction

STYLE = "(style)"
"""The class under which the choices are counted."""
USUAL = "usual"
_STYLE_WEIGHT = 2.0
"""Against the n-gram model, which would always have the shortest spelling."""
_NEAR = 2
_NUMBER = re.compile(r"(?P<padded>(?<![:.])0\d+)|\d+")
_PRIOR = 2.0
"""How many observations a look's own counts are worth, beside those with a neighbour."""


def look_of(spelling: str) -> str:
    """What two spellings in one style have in common: "4 Jan (Sat) 1pm" is "0 aaa (aaa) 0pm"."""
    look = _NUMBER.sub(lambda number: "00" if number["padded"] else "0", narrow(spelling).rstrip("."))
    look = re.sub(r"[A-Za-z]{3,}", lambda word: "a" * min(len(word[0]), 4), look)
    return re.sub("[一二三四五六]", "日", look)


def look_beside(look: str, neighbour: str) -> str:
    return f"{look} beside {neighbour}"


def neighbouring_looks(found: Sequence[Found], start: int) -> list[str]:
    """Those of the values before and after the one that holds this offset."""
    before = [each for each in found if each.end <= start]
    after = [each for each in found if each.start > start]
    return [look_of(each.spelling) for each in (*before[-_NEAR:], *after[:_NEAR])]


class Styling:
    def __init__(self, direction: Direction) -> None:
        self._direction = direction
        self._others = cache(lambda kind: direction.columns.examples(direction.target, ALSO + kind))
        self.writer = cache(self._writer)

    def _writer(self, kind: str = "", example: str = "") -> Writer:
        target = self._direction.target
        return Writer(target, self._direction.columns.style(target, kind, example))

    def ways(self, meaning: Meaning, spelling: str, neighbours: Sequence[str]) -> dict[str, float]:
        """Each way to write it, with what it costs beside the likeliest. `neighbours` are looks."""
        others = self._others(meaning.kind)
        texts = [self.writer().write(meaning), *(self.writer(meaning.kind, each).write(meaning) for each in others)]
        if not others:
            return {text: 0.0 for text in texts if text}
        costs = self._costs([USUAL, *others], look_of(spelling), neighbours)
        ranked = sorted(zip(costs, texts, strict=True), key=lambda way: -way[0])
        return {text: _STYLE_WEIGHT * (cost - min(costs)) for cost, text in ranked if text}

    def _costs(self, styles: Sequence[str], look: str, neighbours: Sequence[str]) -> list[float]:
        """Each neighbour gives its evidence independently, as in naive Bayes."""
        weights = self._direction.weights
        alone = weights.target_costs(STYLE, look, styles)
        costs = list(alone)
        for neighbour in neighbours:
            for number, style in enumerate(styles):
                expected = _PRIOR * exp(-alone[number])
                costs[number] -= log(1 + weights.count(STYLE, look_beside(look, neighbour), style) / expected)
        return costs
