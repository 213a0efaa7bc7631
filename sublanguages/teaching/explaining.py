"""The derivation of a sentence pair that needs the least that the grammar lacks.

It goes down from the goal. A known rule whose own words are on both sides passes the question on to its slots, and
wherever that ends short of something known, a rule or term is missing.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise
from typing import cast

from analysis.grammar import Production
from sublanguages.format.domain import Manifest
from sublanguages.teaching.chart import Chart, Span, Step, by_source, phrase_keys
from sublanguages.teaching.gaps import Gaps
from transfer.lattice import Phrase

_MOST_UNREAD = 3
"""Slots of one rule whose source words are unknown."""
_MOST_WORK = 500_000
"""Spans that are explained, times the known pieces that each is compared with. After that, the best so far stands."""
_DEPTH = 0.1
"""The cost of each known rule above a missing one. With no other sign, a word has the class of the slot it fills."""
_MOVED = 0.5
"""The cost of each slot that a known rule writes in the place of another of its class."""

_Stretch = tuple[str, int, int]
"""A slot's class, and its start and end in the source."""


class Explainer:
    def __init__(self, chart: Chart, manifest: Manifest) -> None:
        self._chart = chart
        self._gaps = Gaps(chart, manifest)
        self._productions: dict[str, list[Production]] = defaultdict(list)
        present = {symbol for symbol, _ in chart.literals}
        for production, transfer in chart.transfers.items():
            if all(
                slot or symbol in present for symbol, slot in zip(production.daughters, transfer.layout, strict=True)
            ):
                self._productions[production.mother].append(production)
        self._explained: dict[tuple[str, Span], Step] = {}
        self._most_spans = _MOST_WORK // (len(chart.steps) + 100)
        self._read = cache(self._source_matches)
        self._beginnings = {(step.category, *step.span[:3]) for step in chart.steps}

    def explain(self, category: str, span: Span) -> Step:
        if known := self._chart.known(category, span) or self._explained.get((category, span)):
            return known
        best = self._explained[category, span] = self._gaps.rule_for(category, span)
        for step in self._by_known_rules(category, span):
            if step.cost < best.cost and _are_told_apart(step.slots):
                best = step
        self._explained[category, span] = best
        return best

    def _by_known_rules(self, category: str, span: Span) -> Iterator[Step]:
        for production in self._productions[category]:
            transfer = self._chart.transfers[production]
            for literals, stretches in self._read(production, span.start, span.end):
                for _, parts, wording in transfer.targets(literals):
                    for spans in self._target_spans(parts, stretches, span.first, span.last):
                        if len(self._explained) >= self._most_spans:
                            return
                        steps = by_source([self.explain(*each) for each in spans])
                        moved = _moved(parts, stretches, spans)
                        cost = _DEPTH + _MOVED * moved + sum(step.cost for step in steps)
                        step = Step(category, span, steps, wording, transfer, cost=cost)
                        yield replace(step, wording=None, is_missing=True, is_reordered=True) if moved else step

    def _source_matches(
        self, production: Production, start: int, end: int
    ) -> list[tuple[tuple[str, ...], Mapping[int, _Stretch]]]:
        """The ways to lay a production over the source: the words that it reads, and what falls to each slot."""
        layout = self._chart.transfers[production].layout
        paths: list[tuple[int, tuple[str, ...], dict[int, _Stretch], tuple[int, ...]]] = [(start, (), {}, ())]
        for place, symbol in enumerate(production.daughters):
            ends = range(end if place == len(layout) - 1 else start + 1, end + 1)
            longer = []
            for at, literals, stretches, unread in paths:
                if not layout[place]:
                    words = self._chart.literals.get((symbol, at), {})
                    longer += [(stop, (*literals, words[stop]), stretches, unread) for stop in words if stop in ends]
                    continue
                may_be_unread = len(unread) < _MOST_UNREAD and place - 1 not in unread
                for stop in range(max(at + 1, ends.start), end + 1):
                    if (is_read := bool(self._chart.readings(symbol, at, stop))) or may_be_unread:
                        filled = {**stretches, place: (symbol, at, stop)}
                        longer.append((stop, literals, filled, unread if is_read else (*unread, place)))
            paths = longer
        return [(literals, stretches) for _, literals, stretches, _ in paths]

    def _target_spans(
        self, parts: Sequence[Phrase | int], stretches: Mapping[int, _Stretch], first: int, last: int
    ) -> Iterator[list[tuple[str, Span]]]:
        if not parts:
            yield from [[]] if first == last else []
            return
        part, *rest = parts
        if isinstance(part, Phrase):
            keys = phrase_keys(part.text)
            if self._chart.target.has(keys, first) and first + len(keys) <= last:
                yield from self._target_spans(rest, stretches, first + len(keys), last)
            return
        for other in rest:
            if isinstance(other, int) and self._may_stand_for(stretches[other], stretches[part], first):
                exchanged = [other, *(part if each == other else each for each in rest)]
                yield from self._filled(exchanged, stretches, first, last)
        yield from self._filled(parts, stretches, first, last)

    def _may_stand_for(self, other: _Stretch, own: _Stretch, first: int) -> bool:
        """Whether the target has, where the rule writes one slot, the translation of another of its class."""
        return other[0] == own[0] and (*other, first) in self._beginnings and (*own, first) not in self._beginnings

    def _filled(
        self, parts: Sequence[Phrase | int], stretches: Mapping[int, _Stretch], first: int, last: int
    ) -> Iterator[list[tuple[str, Span]]]:
        """The same, for parts that begin with a slot."""
        part, *rest = parts
        category, start, end = stretches[cast(int, part)]
        for stop in range(first if rest else last, last + 1):
            span = Span(start, end, first, stop)
            # An unknown slot must end where something known begins.
            is_bounded = not rest or isinstance(rest[0], Phrase) or (*stretches[rest[0]], stop) in self._beginnings
            if self._chart.known(category, span) or (first < stop and is_bounded and category in self._chart.classes):
                yield from ([(category, span), *more] for more in self._target_spans(rest, stretches, stop, last))


def _moved(parts: Sequence[Phrase | int], stretches: Mapping[int, _Stretch], spans: Sequence[tuple[str, Span]]) -> int:
    """How many slots stand elsewhere in the target than their rule writes them."""
    written = [stretches[part] for part in parts if isinstance(part, int)]
    return sum(stretch[1] != span.start for stretch, (_, span) in zip(written, spans, strict=True))


def _are_told_apart(steps: Sequence[Step]) -> bool:
    """Nothing shows where one unknown slot ends and an unknown neighbour begins."""
    return not any(one.cost and other.cost and one.span.end == other.span.start for one, other in pairwise(steps))
