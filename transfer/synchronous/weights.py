"""Rule weights from corpus counts, for one direction.

The cost of a wording is -log of P(slots | class) P(source | class, slots) P(target | source). Counts are kept by
wording rather than by rule, so they survive edits to the grammar, and a wording that was never seen stays possible.
"""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from math import log

Counts = Mapping[tuple[str, str, str], float]
"""By class, source wording and target wording."""

_SLOT = re.compile(r"\{[^{}]*\}")
_UNSEEN = 0.5
"""The count that smoothing lends to every source wording."""
_PRIOR = 2.0
"""How many observations the order of a template's alternatives is worth."""
_LATER_ALTERNATIVE = 0.3
"""How likely an alternative is, before any count, beside the one that stands before it."""


class Weights:
    def __init__(self, counts: Counts, source_weight: float = 1.0) -> None:
        self._source_weight = source_weight
        self._pairs = counts
        self._categories: dict[str, float] = defaultdict(float)
        self._slots: dict[tuple[str, str], float] = defaultdict(float)
        self._sources: dict[tuple[str, str], float] = defaultdict(float)
        self._targets: dict[tuple[str, str], float] = defaultdict(float)
        for (category, source, target), count in counts.items():
            self._categories[category] += count
            self._slots[category, _slots_of(source)] += count
            self._sources[category, source] += count
            self._targets[category, target] += count

    def count(self, category: str, source: str, target: str) -> float:
        return self._pairs.get((category, source, target), 0.0)

    def slots_cost(self, category: str, slots: str) -> float:
        return self._cost(self._slots[category, slots], self._categories[category])

    def source_cost(self, category: str, source: str) -> float:
        return self._cost(self._sources[category, source], self._slots[category, _slots_of(source)])

    def target_costs(self, category: str, source: str, targets: Sequence[str]) -> list[float]:
        """Backs off from this source's counts to the class's, and from those to the order of `targets`."""
        shares = [_LATER_ALTERNATIVE**rank for rank in range(len(targets))]
        shares = [
            self._targets[category, target] + _PRIOR * share / sum(shares)
            for target, share in zip(targets, shares, strict=True)
        ]
        # The total is over every rule that reads this source, so that such rules compete.
        total = self._sources[category, source] + _PRIOR
        return [
            -log((self._pairs.get((category, source, target), 0) + _PRIOR * share / sum(shares)) / total)
            for target, share in zip(targets, shares, strict=True)
        ]

    def _cost(self, count: float, total: float) -> float:
        return -self._source_weight * log((count + _UNSEEN) / (total + 2 * _UNSEEN))


def _slots_of(wording: str) -> str:
    return "".join(_SLOT.findall(wording))
