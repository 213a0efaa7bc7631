"""Sentences as clauses that translate each other one by one, and the rules that join clauses again."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, combinations, pairwise
from typing import NamedTuple

from sublanguages.format.domain import GOAL
from sublanguages.learning.linking import Aligned
from sublanguages.learning.rules import LearnedRule
from sublanguages.learning.spans import Span
from sublanguages.learning.units import Units

CLAUSE = "clause"
"""The class of the clauses that never stood alone."""
_PAUSES = frozenset(",;:•")
_OPPOSITE_PAUSES = _PAUSES | {"."}
_BACKWARDS = 0.7
_LONGEST_COMPARED = 30
_USUALLY = 0.6


class Clause(NamedTuple):
    aligned: Aligned
    is_alone: bool


class _Join(NamedTuple):
    """A pair, and the spans of its last clause and of all that comes before."""

    pair: LearnedRule
    head: Span
    tail: Span
    head_clause: int | None
    """None if the head has several."""
    tail_clause: int


class Clauses:
    """A rule's support is counted in these."""

    def __init__(self, sentences: Sequence[Aligned]) -> None:
        self._runs_backwards = _share_inverted(sentences) >= _BACKWARDS
        """As an address does. Its parts are then clauses even with no mark between them."""
        self._labels = _labels(sentences)
        self.all: list[Clause] = []
        self._joins: list[_Join] = []
        for sentence in sentences:
            self._add(LearnedRule(GOAL, sentence, ()), is_alone=True)

    def _add(self, pair: LearnedRule, is_alone: bool) -> int | None:
        """Gives the number of its clause, if it is only one."""
        cut = next(self._cuts(pair.aligned), None)
        if cut is None:
            self.all.append(Clause(pair.aligned, is_alone))
            return len(self.all) - 1
        head, tail = cut
        inside = frozenset(link for link in pair.aligned.links if _holds(head, link) or _holds(tail, link))
        pair = LearnedRule(GOAL, pair.aligned._replace(links=inside), ())
        head_clause = self._add(pair.part(head, GOAL), is_alone=False)
        self.all.append(Clause(pair.part(tail, GOAL).aligned, is_alone=False))
        self._joins.append(_Join(pair, head, tail, head_clause, len(self.all) - 1))
        return None

    def _cuts(self, pair: Aligned) -> Iterator[tuple[Span, Span]]:
        """At each pause that no link crosses, the last first. The second side may have the parts in either order."""
        size, other_size = len(pair.first), len(pair.second)
        links = [link for link in pair.links if pair.first[link[0]].key not in _PAUSES]
        links = [link for link in links if pair.second[link[1]].key not in _OPPOSITE_PAUSES]
        opposite = _pauses(pair.second, _OPPOSITE_PAUSES)
        for end, start in sorted(self._breaks(pair), reverse=True):
            before = [other for one, other in links if one < end]
            after = [other for one, other in links if one >= start]
            if not before or not after:
                continue
            between = [other for other in opposite if max(before) < other < min(after)]
            if len(between) == 1 and end < start:
                yield Span(0, end, 0, between[0]), Span(start, size, between[0] + 1, other_size)
            elif turn := _turn(pair.second, max(after), min(before)):
                yield Span(0, end, turn, other_size), Span(start, size, 0, turn)

    def _breaks(self, pair: Aligned) -> Iterator[tuple[int, int]]:
        """Where one clause might end and the next begin."""
        units = pair.first
        yield from ((place, place + 1) for place in _pauses(units, _PAUSES))
        if self._runs_backwards:
            is_outside = _is_outside_brackets(units)
            # A word without a link might belong on either side.
            linked = _linked_words(pair)
            places = (place for place in linked if place - 1 in linked and is_outside[place - 1])
            yield from ((place, place) for place in places if self._may_part(units, place))

    def _may_part(self, units: Units, place: int) -> bool:
        """A value goes with a label before it, as in "Block 2", and otherwise with what follows."""
        last, following = units[place - 1], units[place]
        if not following.gap or not (following.is_word or following.is_slot):
            return False
        if last.is_slot:
            return place > 1 and units[place - 2].key in self._labels
        if following.is_slot and last.key in self._labels:
            return False
        return last.is_word or last.key in (".", ")")

    def as_rules(self) -> Iterator[LearnedRule]:
        return (LearnedRule(GOAL, clause.aligned, [number]) for number, clause in enumerate(self.all))

    def joined(self, rules: Sequence[LearnedRule]) -> Iterator[LearnedRule]:
        """The rules, with those of clauses that never stood alone in a class apart, and then the joins."""
        classes: dict[int | None, str] = {None: GOAL}
        for rule in rules:
            if rule.category != GOAL:
                yield rule
                continue
            category = GOAL if any(self.all[number].is_alone for number in rule.support) else CLAUSE
            classes |= dict.fromkeys(rule.support, category)
            yield rule.of_class(category)
        for join in self._joins:
            slots = [(join.head, classes[join.head_clause]), (join.tail, classes[join.tail_clause])]
            yield LearnedRule(GOAL, join.pair.with_slots(slots).aligned, [join.tail_clause])


def _linked_words(pair: Aligned) -> set[int]:
    """The places in the first side that are linked, or written as one with such a place, as in "G/F"."""
    words = list(accumulate(bool(unit.gap) for unit in pair.first))
    linked = {words[one] for one, _ in pair.links}
    return {place for place, word in enumerate(words) if word in linked}


def _holds(span: Span, link: tuple[int, int]) -> bool:
    return span.start <= link[0] < span.end and span.first <= link[1] < span.last


def _turn(units: Units, last: int, following: int) -> int | None:
    """Where to cut between two linked units. A word that lies between them goes with a value, as 號 does."""
    if following <= last or not _is_outside_brackets(units)[last]:
        return None
    if following == last + 1 or (following == last + 2 and units[last].is_slot and units[last + 1].is_word):
        return following
    return last + 1 if following == last + 2 and units[following].is_slot and units[last + 1].is_word else None


def _share_inverted(sentences: Sequence[Aligned]) -> float:
    """Of every two links of a short sentence, the share that cross."""
    short = (sorted(pair.links) for pair in sentences if len(pair.first) <= _LONGEST_COMPARED)
    crosses = Counter(one[1] > other[1] for links in short for one, other in combinations(links, 2))
    return crosses[True] / max(crosses.total(), 1)


def _labels(sentences: Sequence[Aligned]) -> set[str]:
    """The words that usually have a value after them, such as Block and Room."""
    seen = Counter(unit.key for pair in sentences for unit in pair.first)
    labelling = Counter(unit.key for pair in sentences for unit, value in pairwise(pair.first) if value.is_slot)
    return {key for key, times in labelling.items() if times >= _USUALLY * seen[key]}


def _pauses(units: Units, marks: frozenset[str]) -> list[int]:
    is_outside = _is_outside_brackets(units)
    return [place for place, unit in enumerate(units) if unit.key in marks and is_outside[place]]


def _is_outside_brackets(units: Units) -> list[bool]:
    return [depth <= 0 for depth in accumulate((unit.key == "(") - (unit.key == ")") for unit in units)]
