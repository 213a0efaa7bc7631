"""How well the words of a phrase translate each other, by the links of the whole corpus (Koehn's lexical weights)."""

from collections import Counter
from collections.abc import Iterable
from math import log

from sublanguages.learning.linking import Aligned

_FLOOR = 1e-3
_OMISSION_WEIGHT = 2.0
"""Of the cost of leaving a word unlinked, so that a draft seldom drops or invents one."""
_PRIOR_OMISSIONS = 0.2


class LexicalWeights:
    def __init__(self, pairs: Iterable[Aligned]) -> None:
        self._links: Counter[tuple[str, str]] = Counter()
        self._link_totals: tuple[Counter[str], ...] = Counter(), Counter()
        self._seen: tuple[Counter[str], ...] = Counter(), Counter()
        self._unlinked: tuple[Counter[str], ...] = Counter(), Counter()
        for pair in pairs:
            self._links.update((pair.first[one].key, pair.second[other].key) for one, other in pair.links)
            for side in range(2):
                units, linked = pair.side(side), {link[side] for link in pair.links}
                self._link_totals[side].update(units[link[side]].key for link in pair.links)
                self._seen[side].update(unit.key for unit in units)
                self._unlinked[side].update(unit.key for place, unit in enumerate(units) if place not in linked)

    def costs(self, pair: Aligned, side: int) -> list[float]:
        """For each unit of a side, -log of its probability given what it is linked to, or of its having no link."""
        chances: list[list[float]] = [[] for _ in pair.side(side)]
        for link in pair.links:
            keys = pair.first[link[0]].key, pair.second[link[1]].key
            chances[link[side]].append(self._links[keys] / self._link_totals[1 - side][keys[1 - side]])
        return [
            -log(max(sum(own) / len(own), _FLOOR)) if own else self._omission_cost(unit.key, side)
            for unit, own in zip(pair.side(side), chances, strict=True)
        ]

    def _omission_cost(self, key: str, side: int) -> float:
        """Judged by the word's other occurrences, since this one is unlinked."""
        share = (self._unlinked[side][key] - 1 + _PRIOR_OMISSIONS) / self._seen[side][key]
        return _OMISSION_WEIGHT * (1 - log(share))
