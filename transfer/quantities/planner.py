"""Finding the quantities of a sentence and settling their translations."""

from functools import lru_cache
from pathlib import Path

from lexicons.languages import Language
from lexicons.languages.folding import fold
from lexicons.storage.tables import read_table
from lexicons.values.scaled import number_words
from transfer.plan import Plan
from transfer.quantities.patterns import Patterns
from transfer.quantities.slots import Text

_LEAD = 3
"""How many words a quantity may have before its number, as in "US $ 5" or "Sept . 5"."""
_NAMED = ("weekday", "near_year")
"""Slots for dates that are named rather than numbered, and must be as exact."""


class Quantities:
    def __init__(self, source: Language, target: Language) -> None:
        self._patterns = Patterns(source.family, target.family)
        self._words = {*number_words("word"), *number_words("scale")}
        terms = read_table(Path(__file__).with_name("terms.tsv"), ["slot", "en", "zh"])
        self._words |= {fold(row[source.family]) for _, row in terms if row["slot"] in _NAMED}
        self._characters = {*"0123456789", *number_words("digit"), *number_words("place")}
        self._is_number = lru_cache(maxsize=1 << 14)(self._may_be_number)

    def plan(self, plan: Plan) -> None:
        numbers = [place for place, word in enumerate(plan.tree) if self._is_number(word.key)]
        if not numbers:
            return
        text = Text(fold(plan.text), plan.text)
        ends = {word.end: place for place, word in enumerate(plan.tree)}
        for first in sorted({place for number in numbers for place in range(max(number - _LEAD, 0), number + 1)}):
            if first not in plan.fixed:
                self._settle(plan, text, first, ends)

    def _may_be_number(self, key: str) -> bool:
        return key.partition("-")[0] in self._words or not self._characters.isdisjoint(key)

    def _settle(self, plan: Plan, text: Text, first: int, ends: dict[int, int]) -> None:
        for end, words in self._patterns.readings(text, plan.tree[first].start):
            last = ends.get(end, -1)
            if last >= first and plan.fixed.keys().isdisjoint(range(first, last + 1)):
                plan.fix_span(first, last, words)
                return
