"""A recursive grammar from patterns: what alternates in one context is a class, and classes that overlap are one.

Small alternations are taken first. A class's members are patterns too, so they are factored in the same way.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import combinations, count, product

from sublanguages.format.domain import GOAL
from sublanguages.learning.patterns import Aligned, Grammar, Item, Pattern, Slot, Span, around, inside, numbered
from sublanguages.learning.slots import Example
from sublanguages.learning.tidying import tidied

_LONGEST_FILLERS = (1, 2, 3, 3, 5, 5, 8, 8, 12, 12, 20, 20)
"""In English words, for each round."""
_HOLE = "?"
_LEAST_CONTEXT, _LONGEST_ABSORBED = 2, 3
_LEAST_SHARED, _LEAST_OVERLAP = 2, 0.5
"""Two classes are one if they share this many members, and that is this much of the smaller."""

_Frames = dict[tuple[tuple[Item, ...], tuple[Item, ...]], list[tuple[Pattern, Slot]]]
"""Patterns with one of their slots, by the English before and after that slot."""


def induce(examples: Iterable[Example]) -> Grammar:
    """Induced classes are named by numbers."""
    inducer = _Inducer(examples)
    for longest in _LONGEST_FILLERS:
        inducer.factor(longest)
        inducer.merge_classes()
        inducer.absorb()
        inducer.spread_classes(longest)
    return tidied(dict(inducer.classes))


class _Inducer:
    def __init__(self, examples: Iterable[Example]) -> None:
        self.classes: Grammar = defaultdict(Counter)
        self._aligned: dict[Pattern, Aligned] = {}
        self._fillers = cache(lambda pattern: self._aligned[pattern].fillers(_LONGEST_FILLERS[-1]))
        self._names = map(str, count())
        for aligned, times, is_sound in examples:
            if is_sound:
                self._add(GOAL, aligned, times)

    def _add(self, category: str, aligned: Aligned, times: int) -> None:
        self._aligned.setdefault(aligned.pattern, aligned)
        if aligned.pattern.english != (Slot(category),):
            self.classes[category][aligned.pattern] += times

    def _members(self) -> list[tuple[str, Aligned]]:
        return [(name, self._aligned[each]) for name, members in self.classes.items() for each in members]

    def _spans(self, pattern: Pattern, longest: int) -> list[Span]:
        return [span for span in self._fillers(pattern) if span.end - span.start <= longest]

    def _cut(self, category: str, pattern: Pattern, span: Span, into: str) -> None:
        aligned, times = self._aligned[pattern], self.classes[category].pop(pattern)
        self._add(category, aligned.around(span, into), times)
        self._add(into, aligned.inside(span), times)

    def factor(self, longest: int) -> None:
        """Where members of a class differ in one stretch, make them one member with a slot."""
        groups: dict[tuple[str, Pattern], dict[Pattern, Span]] = defaultdict(dict)
        for category, aligned in self._members():
            size = len(aligned.pattern.english)
            for span in self._spans(aligned.pattern, min(longest, size - _LEAST_CONTEXT)):
                groups[category, around(aligned.pattern, span, _HOLE)][aligned.pattern] = span
        ranked = sorted(groups.items(), key=lambda group: -(len(group[1]) - 1) * len(group[0][1].english))
        for (category, context), spans in ranked:
            left = {pattern: span for pattern, span in spans.items() if pattern in self.classes[category]}
            fillers = {inside(pattern, span).english for pattern, span in left.items()}
            if len(fillers) > 1 and context.words:
                # A filler that is just a class invites the others into it.
                known = (each[0] for each in fillers if len(each) == 1 and isinstance(each[0], Slot))
                into = min((slot.category for slot in known if slot.category in self.classes), default="")
                into = into or next(self._names)
                for pattern, span in left.items():
                    self._cut(category, pattern, span, into)

    def merge_classes(self) -> None:
        holders: dict[Pattern, list[str]] = defaultdict(list)
        for category, aligned in self._members():
            holders[aligned.pattern] += [category] * (category != GOAL)
        shared = Counter(pair for names in holders.values() for pair in combinations(names, 2))
        names: dict[str, str] = {}
        for pair, _ in shared.most_common():
            smaller, larger = sorted((names.get(name, name) for name in pair), key=lambda name: len(self.classes[name]))
            both = len(self.classes[smaller].keys() & self.classes[larger].keys())
            if smaller != larger and both >= max(_LEAST_SHARED, _LEAST_OVERLAP * len(self.classes[smaller])):
                self.classes[larger].update(self.classes.pop(smaller))
                names = {old: larger if new == smaller else new for old, new in names.items()} | {smaller: larger}
        self._rename(names)

    def _rename(self, names: dict[str, str]) -> None:
        members = [(name, aligned, self.classes[name][aligned.pattern]) for name, aligned in self._members()]
        self.classes = defaultdict(Counter)
        for category, aligned, times in members:
            self._add(category, aligned._replace(pattern=numbered(*aligned.pattern, names)), times)
        for category, pattern in [(name, each) for name, own in self.classes.items() for each in own if _is_bare(each)]:
            if (other := pattern.slots[0].category) in self.classes and other != category:
                return self._rename({other: category})  # a class within a class could close a cycle
        return None

    def absorb(self) -> None:
        """A member that differs from a sibling only at that sibling's slot has a new filler, whatever its links say."""
        for category in list(self.classes):
            frames = [
                (each, slot)
                for each in self.classes[category]
                for slot in each.slots
                if slot.category.isdigit() and len(each.words) > _LEAST_CONTEXT
            ]
            by_words: _Frames = defaultdict(list)
            for frame, slot in frames:
                place = frame.english.index(slot)
                by_words[_kinds(frame.english[:place]), _kinds(frame.english[place + 1 :])].append((frame, slot))
            for pattern in list(self.classes[category]):
                if found := next(_fitting(pattern, by_words), None):
                    self._cut(category, pattern, *found)

    def spread_classes(self, longest: int) -> None:
        """Put a class in place of its member wherever that has a neighbour which the class is known to have."""
        holders: dict[Pattern, list[str]] = defaultdict(list)
        neighbours: dict[str, set[tuple[int, Item]]] = defaultdict(set)
        for category, (pattern, *_) in self._members():
            holders[pattern] += [category] * (category != GOAL and not _is_bare(pattern))
            for place, item in enumerate(pattern.english):
                if isinstance(item, Slot):
                    neighbours[item.category].update(_neighbours(pattern, place, place + 1))
        for category, aligned in self._members():
            pattern = aligned.pattern
            for span in sorted(
                self._spans(pattern, min(longest, len(pattern.english) - 1)), key=lambda s: s.start - s.end
            ):
                beside = set(_neighbours(pattern, span.start, span.end))
                fitting = [name for name in holders.get(inside(pattern, span), ()) if beside & neighbours[name]]
                if fitting and pattern in self.classes[category] and around(pattern, span, _HOLE).words:
                    self._cut(category, pattern, span, max(fitting, key=lambda name: len(self.classes[name])))
                    break


def _kinds(items: Sequence[Item]) -> tuple[Item, ...]:
    return tuple([Slot(item.category) if isinstance(item, Slot) else item for item in items])


def _fitting(pattern: Pattern, frames: _Frames) -> Iterator[tuple[Span, str]]:
    """The short stretches of plain words that some frame has a slot for, each with the slot's class."""
    english = _kinds(pattern.english)
    for start, length in product(range(len(english)), range(1, _LONGEST_ABSORBED + 1)):
        for frame, slot in frames.get((english[:start], english[start + length :]), ()):
            first = frame.chinese.index(slot)
            span = Span(start, start + length, first, len(pattern.chinese) - (len(frame.chinese) - first - 1))
            words = (*english[span.start : span.end], *pattern.chinese[span.first : span.last])
            is_plain = span.end <= len(english) and all(isinstance(word, str) and word[0].isalpha() for word in words)
            if is_plain and 0 < span.last - span.first <= length + 1 and around(pattern, span, slot.category) == frame:
                yield span, slot.category


def _is_bare(pattern: Pattern) -> bool:
    return len(pattern.english) == 1 and bool(pattern.slots)


def _neighbours(pattern: Pattern, start: int, end: int) -> Iterator[tuple[int, Item]]:
    for side, place in enumerate((start - 1, end)):
        if 0 <= place < len(pattern.english):
            item = pattern.english[place]
            yield side, Slot(item.category) if isinstance(item, Slot) else item
