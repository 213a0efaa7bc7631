"""The text grammar: which sentences may be run together in the target language, and with what words."""

from collections.abc import Sequence
from dataclasses import dataclass

from analysis.grammar import Features
from lexicons.errors import Location
from transfer.lattice import Junction, Wording
from transfer.synchronous.compiler import Direction
from transfer.synchronous.template import Sides, spell_out

CATEGORY = "(join)"


@dataclass(frozen=True)
class Join:
    """Replaces the full stop between a sentence of kind `first` and one of kind `second`. No kinds means any."""

    first: frozenset[str]
    second: frozenset[str]
    sides: Sides
    """A wording's first character ends the first sentence, and the rest opens the second."""
    where: Location


def is_bound(features: Features) -> bool:
    """Whether a sentence leans on the one before, as when its subject is dropped, and so cannot stand alone."""
    return "yes" in features.get("bound")


class Joins:
    def __init__(self, joins: Sequence[Join], direction: Direction) -> None:
        self._joins = joins
        self._direction = direction
        self._junctions: dict[tuple[bool, Features, Features], list[Junction]] = {}

    def between(self, first: Features, second: Features, first_is_joined: bool) -> list[Junction]:
        """The ways to get from one sentence to the next. Empty if the second is bound and cannot follow the first."""
        key = (first_is_joined, first, second)
        if key not in self._junctions:
            self._junctions[key] = self._weighed(
                first.get("kind"), second.get("kind"), is_bound(second), first_is_joined
            )
        return self._junctions[key]

    def _weighed(self, first: frozenset[str], second: frozenset[str], bound: bool, joined: bool) -> list[Junction]:
        target, columns = self._direction.target, self._direction.columns
        allowed: dict[str, Location] = {}
        for join in self._joins:
            if (not join.first or join.first & first) and (not join.second or join.second & second):
                for shape in join.sides.get(columns.target(join.sides, target), ()):
                    allowed |= {str(text): join.where for (text,) in spell_out(shape) if text not in allowed}
        if not bound:
            allowed.setdefault("." if target.writing.is_spaced else target.writing.full_stop, Location("", 0))
        # Forecasters seldom run three sentences together, so the count depends on the join before.
        context = " ".join([*(["joined"] if joined else []), *sorted(first), "+", *sorted(second)])
        costs = self._direction.weights.target_costs(CATEGORY, context, list(allowed))
        pair_cost = self._direction.weights.source_cost(CATEGORY, context)
        junctions = []
        for cost, (text, where) in zip(costs, allowed.items(), strict=True):
            mark, opening = (columns.phrase(part.strip(), target.family, target) for part in (text[0], text[1:]))
            junctions.append(Junction(pair_cost + cost, mark, opening, Wording(CATEGORY, context, text, where)))
        return junctions
