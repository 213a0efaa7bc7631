"""The rule that would account for a span which the grammar cannot, and how large that rule is."""

from collections.abc import Iterator, Sequence
from itertools import chain

from sublanguages.format.domain import Manifest
from sublanguages.teaching.chart import Chart, Span, Step, by_source
from sublanguages.teaching.order import is_displaced, overlap
from transfer.synchronous.rules import LIST, NUMBER, member_class
from transfer.terms.glossary import is_name

BULLET, BULLETS = "bullet", "bullets"
"""The classes of a list's item with its mark, and of a run of items. Only a list's heading has a slot for them."""

_RULE, _SLOT, _CHARACTER = 2.0, 1.5, 0.6
"""Sizes, in words."""
_CUT_WORD = 3.0
_NEW_CLASS = 4.0
"""For a term that the grammar has in other classes. It is likelier to be reworded than to be something else."""
_PADDING = 8.0
"""For a known pair with words added to one side. They likelier belong to the rule around it: 渡輪即將 has no 渡輪即."""
_MOST_PLAIN_IN_A_NAME, _NO_NAME = 3, 1000.0
"""A name may be "the slip road of" another, but it does not take in half a sentence."""
_FORBIDDEN = 1000.0
"""For adding to a built-in class, rewording a term that the correction has only moved, or taking one bracket of a pair.
Any rule is smaller."""
_FITTING = 0.5
"""Off the size, for the class that such words are expected in."""


class Gaps:
    def __init__(self, chart: Chart, manifest: Manifest) -> None:
        self._chart = chart
        self._names, self._open = manifest.name_classes, manifest.open_classes
        self._cased = chart.source if chart.source.language.writing.is_cased else chart.target
        """The side whose capitals show where names are."""
        # The longest first, and of the classes for one span the narrowest, which has the fewest steps.
        # A list is made of helper classes, which no rule may name.
        pieces = (step for step in chart.steps if step.span.first < step.span.last and f"{LIST}-" not in step.category)
        pieces = (step for step in pieces if member_class(step.category) not in (BULLET, BULLETS))
        self._pieces = sorted(
            pieces,
            key=lambda step: (
                -self._size(step.span),
                len(list(step.walk())),
                step.category not in self._names,
                step.category not in chart.classes | {NUMBER},
            ),
        )

    def rule_for(self, category: str, span: Span) -> Step:
        """The smaller of a rule with new words on both sides, and a known rule with a new translation."""
        chart = self._chart
        within = [step for step in self._pieces if span.holds(step.span)]
        readings = chart.readings(category, span.start, span.end)
        extra = _CUT_WORD * (chart.source.cuts(*span[:2]) + chart.target.cuts(*span[2:]))
        extra += _PADDING * any(span.pads(step.span) for step in within)
        extra -= _FITTING * (any(node.edges for node in readings) if readings else self._suits(category, span))
        extra += _NEW_CLASS * (not readings and span[:2] in chart.terms)
        extra += _FORBIDDEN * (category in chart.built_in or is_displaced(chart, category, span))
        extra += _FORBIDDEN * (chart.source.parts_brackets(*span[:2]) and chart.target.parts_brackets(*span[2:]))
        slots = self._slots(span, [step for step in within if step.span[:2] != span[:2]])
        if category in self._names and self._plain_words(span, slots) > _MOST_PLAIN_IN_A_NAME:
            extra += _NO_NAME
        fresh = Step(category, span, slots, is_missing=True, cost=extra + self._cost(span, slots))
        return min([*self._reworded(category, span, extra - _FITTING), fresh], key=lambda step: step.cost)

    def known_within(self, span: Span) -> list[Step]:
        """What would be the slots of a new rule for it."""
        return self._slots(span, [step for step in self._pieces if span.holds(step.span)])

    def _reworded(self, category: str, span: Span, extra: float) -> Iterator[Step]:
        for node in self._chart.readings(category, span.start, span.end):
            for production, daughters in node.families:
                transfer = self._chart.transfers[production]
                wanted = [daughter for daughter, slot in zip(daughters, transfer.layout, strict=True) if slot]
                ways = (ending.values() for daughter in wanted for ending in self._chart.written(daughter).values())
                inside = (step for step in chain(*ways) if span.holds(step.span))
                slots = _apart(sorted(inside, key=lambda step: -self._size(step.span)))
                if len(slots) == len(wanted):
                    yield Step(
                        category, span, slots, None, transfer, is_missing=True, cost=extra + self._cost(span, slots)
                    )

    def _slots(self, span: Span, within: Sequence[Step]) -> list[Step]:
        numbers = [step.span for step in within if step.category in self._chart.built_in and not step.slots]
        # Where a value stands twice, nothing says which became which.
        doubtful = {
            one for one in numbers for other in numbers if one[:2] == other[:2] and not overlap(one[2:], other[2:])
        }
        doubtful |= {
            one for one in numbers for other in numbers if one[2:] == other[2:] and not overlap(one[:2], other[:2])
        }
        slots = _apart([step for step in within if step.span not in doubtful and self._is_whole(step)])
        while len(kept := [step for step in slots if not self._is_part_of_a_name(step, slots, span)]) < len(slots):
            slots = kept
        # A rule with no words of its own would join anything to anything.
        return slots if sum(step.span.end - step.span.start for step in slots) < span.end - span.start else []

    def _is_whole(self, step: Step) -> bool:
        source, target = self._chart.source, self._chart.target
        if source.has_ordinal_ending(step.span.end) or target.has_ordinal_ending(step.span.last):
            return False
        is_cut = source.cuts(*step.span[:2]) or target.cuts(*step.span[2:])
        return not is_cut or step.category in (*self._chart.built_in, *self._names)

    def _is_part_of_a_name(self, step: Step, slots: Sequence[Step], span: Span) -> bool:
        """Whether it is the known Tai Po of an unknown Tai Po Kau."""
        own, taken = self._words(step.span), {place for slot in slots for place in self._words(slot.span)}
        return self._cased.is_capitalised(own.start) and any(
            place and place in self._words(span) and place not in taken and self._cased.is_capitalised(place)
            for place in (own.start - 1, own.stop)
        )

    def _suits(self, category: str, span: Span) -> bool:
        words = self._words(span)
        has_capitals = self._cased.is_capitalised(words.start) and self._cased.is_capitalised(words.stop - 1)
        is_named = has_capitals and (words.stop > 1 or is_name(self._cased.typed(0, 1)))
        return category in self._names if is_named else category in self._open and category not in self._names

    def _plain_words(self, span: Span, slots: Sequence[Step]) -> int:
        own = set(self._words(span)).difference(*(self._words(slot.span) for slot in slots))
        return sum(self._cased.keys[place].isalpha() and not self._cased.is_capitalised(place) for place in own)

    def _words(self, span: Span) -> range:
        """On the side that has capitals."""
        return range(*(span[:2] if self._cased is self._chart.source else span[2:]))

    def _cost(self, span: Span, slots: Sequence[Step]) -> float:
        return _RULE + self._size(span) + sum(_SLOT - self._size(slot.span) for slot in slots)

    def _size(self, span: Span) -> float:
        words = len(self._words(span))
        return words + _CHARACTER * (span.end - span.start + span.last - span.first - words)


def _apart(steps: Sequence[Step]) -> list[Step]:
    """Each in turn, unless it overlaps one that was taken."""
    taken: list[Step] = []
    for step in steps:
        start, end, first, last = step.span
        others = (other.span for other in taken)
        if all((end <= o.start or o.end <= start) and (last <= o.first or o.last <= first) for o in others):
            taken.append(step)
    return by_source(taken)
