"""Writing a value in a house that has several styles. How the source spelt it tells which is likely."""

import re
from functools import cache

from lexicons.languages.folding import narrow
from lexicons.values import Meaning, Writer
from transfer.synchronous.compiler import Direction

STYLE = "(style)"
"""The class under which the choices are counted."""
USUAL = "usual"


def look_of(spelling: str) -> str:
    """What two spellings in one style have in common: "4 Jan (Sat) 1pm" is "0 aaa (aaa) 0pm"."""
    look = re.sub(r"\d+", "0", narrow(spelling).rstrip("."))
    look = re.sub(r"[A-Za-z]{3,}", lambda word: "a" * min(len(word[0]), 4), look)
    return re.sub("[一二三四五六]", "日", look)


class Styling:
    def __init__(self, direction: Direction) -> None:
        self._direction = direction
        self._others = cache(lambda kind: direction.columns.other_examples(direction.target, kind))
        self.writer = cache(self._writer)

    def _writer(self, kind: str = "", example: str = "") -> Writer:
        target = self._direction.target
        return Writer(target, self._direction.columns.style(target, kind, example))

    def ways(self, meaning: Meaning, spelling: str) -> dict[str, float]:
        """Each way to write it, with what it costs beside the likeliest."""
        others = self._others(meaning.kind)
        texts = [self.writer().write(meaning), *(self.writer(meaning.kind, each).write(meaning) for each in others)]
        if not others:
            return {text: 0.0 for text in texts if text}
        costs = self._direction.weights.target_costs(STYLE, look_of(spelling), [USUAL, *others])
        ranked = sorted(zip(costs, texts, strict=True), key=lambda way: -way[0])
        return {text: cost - min(costs) for cost, text in ranked if text}
