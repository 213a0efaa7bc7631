"""Words that come and go together in the two languages, whatever the aligner linked them to."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache

from sublanguages.learning.aligning import Aligned

_LEAST_SEEN = 4
_INSEPARABLE = 0.7
"""A Dice coefficient."""
_MARGIN = 0.25


class Partners:
    def __init__(self, pairs: Iterable[Aligned]) -> None:
        self._words = [[{unit.key for unit in pair.side(side)} for side in range(2)] for pair in pairs]
        self._places: tuple[dict[str, list[int]], ...] = defaultdict(list), defaultdict(list)
        for number, sides in enumerate(self._words):
            for side, keys in enumerate(sides):
                for key in keys:
                    self._places[side][key].append(number)
        self._closest = cache(self._find_closest)

    def displaced(self, rule: Aligned, side: int) -> set[str]:
        """The words of a side whose partner the other lacks, as in "snow" for "neige intermittente"."""
        present = {unit.key for unit in rule.side(1 - side)}
        closest = ((unit.key, self._closest(unit.key, side)) for unit in rule.side(side) if unit.is_word)
        return {key for key, partners in closest if partners and partners.isdisjoint(present)}

    def _find_closest(self, key: str, side: int) -> frozenset[str]:
        """Nothing, unless some word of the other side is all but inseparable from it."""
        places = self._places[side][key]
        if len(places) < _LEAST_SEEN:
            return frozenset()
        together = Counter(other for number in places for other in self._words[number][1 - side])
        dice = {other: 2 * n / (len(places) + len(self._places[1 - side][other])) for other, n in together.items()}
        best = max((value for other, value in dice.items() if other[0].isalpha()), default=0.0)
        return frozenset(other for other, value in dice.items() if best >= _INSEPARABLE and value >= best - _MARGIN)
