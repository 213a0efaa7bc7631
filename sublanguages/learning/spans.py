"""The stretches of an aligned pair that translate each other: no link leads out of them (Och and Ney)."""

from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from sublanguages.learning.aligning import Aligned


class Span(NamedTuple):
    """Units `start` to `end` of the first side, and `first` to `last` of the second."""

    start: int
    end: int
    first: int
    last: int


def tight_spans(aligned: Aligned, longest: int) -> Iterator[Span]:
    """Those that begin and end with linked units. `longest` counts the first side's."""
    targets: list[list[int]] = [[] for _ in aligned.first]
    incoming = [0] * len(aligned.second)
    for one, other in aligned.links:
        targets[one].append(other)
        incoming[other] += 1
    before = [0, *accumulate(incoming)]
    for start in (place for place, own in enumerate(targets) if own):
        first, last, count = len(incoming), 0, 0
        for end in range(start + 1, min(start + longest, len(targets)) + 1):
            if own := targets[end - 1]:
                first, last, count = min(first, *own), max(last, max(own) + 1), count + len(own)
                if before[last] - before[first] == count:
                    yield Span(start, end, first, last)


def loose_spans(aligned: Aligned, longest: int, reach: tuple[int, int]) -> Iterator[Span]:
    """Each tight span, and then the same with unlinked neighbours, as many on each side as `reach` allows."""
    linked = {one for one, _ in aligned.links}, {other for _, other in aligned.links}
    lefts, rights = [], []
    for side, units in enumerate(aligned[:2]):
        free = [
            place not in linked[side] and not unit.is_slot and not unit.is_stray for place, unit in enumerate(units)
        ]
        lefts.append([_run(free, place - 1, -1, reach[side]) for place in range(len(units) + 1)])
        rights.append([_run(free, place, 1, reach[side]) for place in range(len(units) + 1)])
    for start, end, first, last in tight_spans(aligned, longest):
        for a in range(start, start - lefts[0][start] - 1, -1):
            for b in range(end, end + rights[0][end] + 1):
                for c in range(first, first - lefts[1][first] - 1, -1):
                    for d in range(last, last + rights[1][last] + 1):
                        yield Span(a, b, c, d)


def _run(free: list[bool], place: int, step: int, most: int) -> int:
    count = 0
    while count < most and 0 <= place + count * step < len(free) and free[place + count * step]:
        count += 1
    return count
