"""A rule while it is being learned: two aligned sides, and the sentences that it came from."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

from sublanguages.learning.linking import Aligned
from sublanguages.learning.spans import Span
from sublanguages.learning.units import Unit, Units, typed

_MARKS = frozenset(",;:.-/、")

Signature = tuple[tuple[str, ...], tuple[str | int, ...]]
"""The keys of each side, with each slot of the second as the number of its partner."""


class LearnedRule:
    def __init__(self, category: str, aligned: Aligned, support: Iterable[int]) -> None:
        self.category = category
        self.aligned = aligned
        self.support = frozenset(support)
        """The numbers of the sentence pairs whose derivations use it."""

    @cached_property
    def keys(self) -> tuple[tuple[str, ...], tuple[str, ...]]:
        return tuple(unit.key for unit in self.aligned.first), tuple(unit.key for unit in self.aligned.second)

    @cached_property
    def slots(self) -> dict[int, int]:
        """By place in the first side, in order, the place in the second."""
        return dict(sorted(link for link in self.aligned.links if self.aligned.first[link[0]].is_slot))

    @cached_property
    def signature(self) -> Signature:
        numbers = {other: number for number, other in enumerate(self.slots.values())}
        return self.keys[0], tuple(numbers.get(place, key) for place, key in enumerate(self.keys[1]))

    @property
    def whole(self) -> Span:
        return Span(0, len(self.aligned.first), 0, len(self.aligned.second))

    @property
    def only_slot(self) -> str:
        """The class, if the rule is one slot and nothing else."""
        return self.keys[0][0][1:-1] if self.slots and len(self.keys[0]) == len(self.keys[1]) == 1 else ""

    @property
    def classes(self) -> list[str]:
        return [self.keys[0][place][1:-1] for place in self.slots]

    def may_part_with(self, span: Span) -> bool:
        """It cuts no word, closes the brackets that it opens, and has no other mark at either end."""
        second = self.aligned.second
        if any(place < len(second) and second[place].is_inside for place in (span.first, span.last)):
            return False
        for keys in self.keys_in(span):
            if keys.count("(") != keys.count(")") or keys[0] in _MARKS or keys[-1] in _MARKS:
                return False
        return not self._may_be_empty(span)

    def _may_be_empty(self, span: Span) -> bool:
        sides = self.aligned.first[span.start : span.end], self.aligned.second[span.first : span.last]
        return any(all(unit.is_optional for unit in side) for side in sides)

    def keys_in(self, span: Span) -> tuple[tuple[str, ...], ...]:
        return self.keys[0][span.start : span.end], self.keys[1][span.first : span.last]

    def keys_around(self, span: Span) -> tuple[tuple[str, ...], ...]:
        first, second = self.keys
        return first[: span.start], first[span.end :], second[: span.first], second[span.last :]

    def neighbours(self, span: Span) -> tuple[tuple[str, ...], ...]:
        """The unit before and after it, if any, on each side."""
        before, after, left, right = self.keys_around(span)
        return before[-1:], after[:1], left[-1:], right[:1]

    def of_class(self, category: str) -> "LearnedRule":
        return LearnedRule(category, self.aligned, self.support)

    def part(self, span: Span, category: str) -> "LearnedRule":
        first, second, links = self.aligned
        inside = frozenset(
            (one - span.start, other - span.first) for one, other in links if span.start <= one < span.end
        )
        return LearnedRule(
            category, Aligned(first[span.start : span.end], second[span.first : span.last], inside), self.support
        )

    def with_slots(self, spans: Sequence[tuple[Span, str]], is_optional: bool = False) -> "LearnedRule":
        """With a slot of some class in the place of each span."""
        if not spans:
            return self
        sides, moved = [], []
        for side in range(2):
            stretches = {span[2 * side]: (span[2 * side + 1], category) for span, category in spans}
            units, places = _replaced(self.aligned.side(side), stretches, is_optional)
            sides.append(units)
            moved.append(places)
        links = frozenset((moved[0][one], moved[1][other]) for one, other in self.aligned.links)
        return LearnedRule(self.category, Aligned(sides[0], sides[1], links), self.support)

    def without(self, span: Span) -> "LearnedRule":
        first, second, links = self.aligned
        kept = frozenset(
            (one - (span.end - span.start) * (one >= span.end), other - (span.last - span.first) * (other >= span.last))
            for one, other in links
            if not span.start <= one < span.end
        )
        sides = first[: span.start] + first[span.end :], second[: span.first] + second[span.last :]
        return LearnedRule(self.category, Aligned(*sides, kept), self.support)

    def renamed(self, rename: Callable[[str], str]) -> "LearnedRule":
        if all(rename(name) == name for name in (self.category, *self.classes)):
            return self
        first, second = (
            tuple(unit._replace(key=f"{{{rename(unit.key[1:-1])}}}") if unit.is_slot else unit for unit in side)
            for side in self.aligned[:2]
        )
        return LearnedRule(rename(self.category), Aligned(first, second, self.aligned.links), self.support)

    def joined_with(self, other: "LearnedRule") -> "LearnedRule":
        """Two of one signature. The better attested gives its spelling, and a slot that either may omit is optional."""
        usual, rare = sorted((self, other), key=lambda rule: -len(rule.support))
        first, second = (
            tuple(
                unit._replace(is_optional=True) if alike.is_optional else unit
                for unit, alike in zip(*sides, strict=True)
            )
            for sides in zip(usual.aligned[:2], rare.aligned[:2], strict=True)
        )
        if (first, second) == usual.aligned[:2]:
            usual.support |= rare.support
            return usual
        return LearnedRule(self.category, Aligned(first, second, usual.aligned.links), self.support | other.support)


def _replaced(units: Units, stretches: dict[int, tuple[int, str]], is_optional: bool) -> tuple[Units, list[int]]:
    """The units with a slot for each stretch, and where each old one now is."""
    result: list[Unit] = []
    places: list[int] = []
    while (start := len(places)) < len(units):
        end, category = stretches.get(start, (start + 1, None))
        places += [len(result)] * (end - start)
        if category is None:
            result.append(units[start])
        else:
            result.append(
                Unit(
                    f"{{{category}}}",
                    typed(units[start:end]),
                    units[start].gap,
                    is_optional=is_optional,
                )
            )
    return tuple(result), places


def merged(rules: Iterable[LearnedRule]) -> list[LearnedRule]:
    """Each rule once, with all its support. A class is not a member of itself."""
    distinct: dict[tuple[str, Signature], LearnedRule] = {}
    for rule in rules:
        if rule.only_slot != rule.category:
            key = rule.category, rule.signature
            distinct[key] = distinct[key].joined_with(rule) if key in distinct else rule
    return list(distinct.values())
