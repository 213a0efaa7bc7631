"""From the orders of all phrases to one lattice of source words in target order, with gaps for function words.

The best order is the backbone. Each close rival of one phrase's order is a detour from it.
"""

from typing import NamedTuple

import numpy as np

from analysis.trained.words import ROOT
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined
from transfer.caseroles.marking import GAPS, Gaps, MarkerModel, choose_markers
from transfer.caseroles.ordering import Orders
from transfer.caseroles.outline import Outline
from transfer.plan import AFTER_PHRASE, AFTER_WORD, BEFORE_PHRASE, BEFORE_WORD

_DETOUR_MARGIN = 3.0
"""An order that costs more than this over the best is not offered to the decoder."""
_WORDS_PER_DETOUR = 2
"""Keeps the lattice in proportion to the sentence."""
_LONG_DETOUR = 8 * (GAPS + 1)
"""The steps of eight words."""
_LONG_DETOUR_MARGIN = 2.0
"""A long detour is slow to search, so it must be a closer rival."""
_GROWTH = 4
"""All detours together are at most so many times as long as the backbone."""
_DETOUR = np.dtype([*((name, "i4") for name in ("start", "end", "first", "count")), ("order_cost", "f4")])
"""Where it leaves the backbone and joins it again, and which steps are its own."""


class SourceLattice(NamedTuple):
    """Arcs sorted by the node that they leave. Nodes are in order, from 0 to the last.

    A gap that is sure to stay empty, as most are, has no arc.
    """

    starts: Array
    ends: Array
    steps: Array
    """A word's step is its index. That of a gap is ~ its place in `gaps`."""
    order_costs: Array
    gaps: Gaps


@compiled
def walk(orders: Orders, heads: Array) -> tuple[Array, Array]:
    """The steps of the best order, and for each word and gap, where among them that gap is."""
    steps = np.zeros((GAPS + 1) * len(heads), np.int32)
    places = np.zeros((len(heads), GAPS), np.int32)
    stack = np.zeros(len(steps) + 1, np.int32)
    size = length = 0
    phrase = len(heads)  # on the stack, this plus a word stands for the word's whole phrase
    for word in range(len(heads) - 1, -1, -1):
        if heads[word] == ROOT:
            stack[size], size = phrase + word, size + 1
    while size:
        step, size = stack[size - 1], size - 1
        if step < phrase:
            if step < 0:
                places[(-step - 1) // GAPS, (-step - 1) % GAPS] = length
            steps[length], length = step, length + 1
            continue
        head = step - phrase
        gap = -GAPS * head - 1
        stack[size], size = gap - AFTER_PHRASE, size + 1
        for place in range(orders.starts[head + 1] - 1, orders.starts[head] - 1, -1):
            member = orders.members[0, place]
            if member == head:
                stack[size], stack[size + 1], stack[size + 2] = gap - AFTER_WORD, head, gap - BEFORE_WORD
                size += 3
            else:
                stack[size], size = phrase + member, size + 1
        stack[size], size = gap - BEFORE_PHRASE, size + 1
    return steps, places


@compiled
def build_lattice(model: MarkerModel, sentence: Outline, orders: Orders, forced: Array) -> SourceLattice:
    """`forced` is as for `choose_markers`."""
    backbone, places = walk(orders, sentence.heads)
    steps = np.empty((1 + _GROWTH) * len(backbone), np.int32)  # of the backbone, and then of each detour
    numbers, ranks = np.empty(len(steps), np.int32), np.zeros(len(steps), np.int32)
    length, gaps = len(backbone), places.size
    for place in range(length):
        steps[place] = backbone[place]
    for gap in range(gaps):
        numbers[gap] = gap

    detours, count = np.empty(2 + len(places) // _WORDS_PER_DETOUR, _DETOUR), 0
    order_costs = orders.costs[1:].copy().reshape(-1)
    for _ in range(len(detours)):
        rival = int(np.argmin(order_costs))
        order_cost = order_costs[rival]
        order_costs[rival] = np.inf
        if order_cost > _DETOUR_MARGIN:
            break
        rank, head = 1 + rival // len(places), rival % len(places)
        first, last = _moved(orders, rank, head)
        start = _stretch(places, orders.members[0, first], head)[0]
        end = _stretch(places, orders.members[0, last], head)[1] + 1
        if length + end - start > len(steps) or (end - start > _LONG_DETOUR and order_cost > _LONG_DETOUR_MARGIN):
            continue
        detour, count = detours[count], count + 1
        detour.start, detour.end, detour.first, detour.order_cost = start, end, length, order_cost
        for member in orders.members[rank, first : last + 1]:
            opens, closes = _stretch(places, member, head)
            for copied in range(opens, closes + 1):
                steps[length] = backbone[copied]
                if copied == opens or copied == closes:  # noqa: SIM109
                    numbers[gaps], ranks[gaps], steps[length], gaps = ~backbone[copied], rank, ~gaps, gaps + 1
                length += 1
    chosen = choose_markers(model, sentence, orders, numbers[:gaps], ranks, forced)
    return _joined(steps[:length], len(backbone), detours[:count], chosen)


@inlined
def _moved(orders: Orders, rank: int, head: int) -> tuple[int, int]:
    """The first and last place among the members where a rival order differs from the best."""
    first, last = int(orders.starts[head]), orders.starts[head + 1] - 1
    while orders.members[rank, first] == orders.members[0, first]:
        first += 1
    while orders.members[rank, last] == orders.members[0, last]:
        last -= 1
    return first, last


@inlined
def _stretch(places: Array, member: int, head: int) -> tuple[int, int]:
    """Where on the backbone the gaps on both sides of a member are."""
    opening = BEFORE_WORD if member == head else BEFORE_PHRASE
    return places[member, opening], places[member, opening + 1]


@inlined
def has_arc(gaps: Gaps, step: int) -> bool:
    return bool(step >= 0 or gaps.words[~step, 0, 0] >= 0 or gaps.costs[~step, 1] < np.inf)


@compiled
def _joined(steps: Array, backbone: int, detours: Array, gaps: Gaps) -> SourceLattice:
    """The first `backbone` steps are the backbone. A detour's own nodes come straight after the node that it leaves."""
    before = np.zeros(len(steps) + 1, np.int32)  # by step: how many arcs there are before it
    kept = np.empty(len(steps), np.int32)
    for place in range(len(steps)):
        kept[before[place]], before[place + 1] = steps[place], before[place] + has_arc(gaps, steps[place])
    nodes = np.zeros(before[backbone] + 1, np.int32)  # the numbers of the backbone's nodes
    for detour in detours:
        detour.count = before[detour.first + detour.end - detour.start] - before[detour.first]
        detour.start, detour.end, detour.first = before[detour.start], before[detour.end], before[detour.first]
        nodes[detour.start + 1] += detour.count - 1
    for place in range(1, len(nodes)):
        nodes[place] += nodes[place - 1] + 1

    columns = np.empty((3, before[-1]), np.int32)
    lattice, arc = SourceLattice(columns[0], columns[1], columns[2], np.zeros(before[-1], np.float32), gaps), 0
    for place in range(len(nodes) - 1):
        node = nodes[place]
        _set(lattice, arc, node, nodes[place + 1], kept[place])
        leaving, arc = arc + 1, arc + 1
        for detour in detours:
            arc += detour.start == place
        for detour in detours:
            if detour.start == place:
                _set(lattice, leaving, nodes[place], node + 1, kept[detour.first])
                lattice.order_costs[leaving] = detour.order_cost
                leaving += 1
                for step in range(1, detour.count):
                    node += 1
                    end = node + 1 if step + 1 < detour.count else nodes[detour.end]
                    _set(lattice, arc, node, end, kept[detour.first + step])
                    arc += 1
    return lattice


@inlined
def _set(lattice: SourceLattice, arc: int, start: int, end: int, step: int) -> None:
    lattice.starts[arc], lattice.ends[arc], lattice.steps[arc] = start, end, step
