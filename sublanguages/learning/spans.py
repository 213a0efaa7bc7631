"""The stretches of an aligned pair that translate each other: no link leads out of them (Och and Ney)."""

from collections.abc import Iterator
from itertools import accumulate, product
from typing import NamedTuple

from sublanguages.learning.linking import Aligned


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
    starts, ends = edges(aligned, 0, reach[0])
    firsts, lasts = edges(aligned, 1, reach[1])
    for start, end, first, last in tight_spans(aligned, longest):
        for a, b, c, d in product(starts[start], ends[end], firsts[first], lasts[last]):
            yield Span(a, b, c, d)


def edges(aligned: Aligned, side: int, reach: int) -> tuple[list[list[int]], list[list[int]]]:
    """For each place of a side, where a span that begins there may begin instead, and then the same for ends.

    It may take in unlinked neighbours, and never cuts a word.
    """
    units = aligned.side(side)
    linked = {link[side] for link in aligned.links}
    free = [place not in linked and not unit.is_slot and not unit.is_stray for place, unit in enumerate(units)]
    is_cut = [*(not unit.is_inside for unit in units), True]
    starts, ends = [], []
    for place in range(len(units) + 1):
        leftwards = range(place, place - _run(free, place - 1, -1, reach) - 1, -1)
        rightwards = range(place, place + _run(free, place, 1, reach) + 1)
        starts.append([edge for edge in leftwards if is_cut[edge] or not edge])
        ends.append([edge for edge in rightwards if is_cut[edge]])
    return starts, ends


def _run(free: list[bool], place: int, step: int, most: int) -> int:
    count = 0
    while count < most and 0 <= place + count * step < len(free) and free[place + count * step]:
        count += 1
    return count
