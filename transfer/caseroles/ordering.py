"""The order of each head's roles in the target: a role translation model times a role trigram model.

The translation model gives, for each two members of a phrase, the odds that they change places.
"""

from typing import NamedTuple

import numpy as np

from analysis.trained.discrimination.model import UNIT as WEIGHT_UNIT
from analysis.trained.words import ROOT
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, compiled_step, inlined
from lexicons.storage.machine import lowest_bit
from transfer.caseroles.outline import FORM, FUNCTION, MARKER, ROLE, SIZE, Outline
from transfer.caseroles.templates import WIDTH, A, B, Classifier, H, X, describe, slots_for

BEST = 3
"""How many orders of a phrase are kept."""
EDGE, HEAD, OTHER, FIRST_ROLE = range(4)
"""Symbols of the trigram model."""
TRIGRAM_STEP = 0.05
_TRIGRAM_WEIGHT = 0.25
_BEAM, _MOST_MEMBERS, _FORBIDDEN = 6, 40, 100.0
_PATH = np.dtype([("cost", "f8"), ("left", "i8"), *((name, "u4") for name in ("member", "previous", "last", "before"))])
"""Part of an order. `left` has a bit for each member still to be placed; `last` and `before` are the latest symbols."""


class OrderModel(NamedTuple):
    pairs: Classifier
    roles: Array
    """Sorted. A role's symbol is FIRST_ROLE plus its place here."""
    trigrams: Array


class Orders(NamedTuple):
    """A head's members are its dependents and itself. Those of head h are `members[rank, starts[h]:starts[h + 1]]`."""

    starts: Array
    members: Array
    costs: Array
    """By rank and head: how much worse the order is than the best. Infinite where there is none."""


@compiled
def source_orders(heads: Array) -> Orders:
    count = len(heads)
    starts = np.zeros(count + 2, np.int32)
    for word in range(count):
        starts[word + 2] += 1
        if heads[word] != ROOT:
            starts[heads[word] + 2] += 1
    for word in range(count):
        starts[word + 2] += starts[word + 1]
    members = np.zeros((BEST, starts[-1]), np.int32)
    for word in range(count):
        for head in (heads[word], np.int32(word)):
            if head != ROOT:
                members[0, starts[head + 1]] = word
                starts[head + 1] += 1
    costs = np.full((BEST, count), np.inf, np.float32)
    costs[0] = 0
    return Orders(starts, members, costs)


@inlined
def describe_pair(rows: Array, sentence: Outline, head: int, members: Array, first: int, second: int) -> None:
    atoms = sentence.atoms
    describe(rows[A], atoms, members[first], head)
    describe(rows[B], atoms, members[second], head)
    describe(rows[H], atoms, head, ROOT)
    rows[X, SIZE], rows[X, MARKER] = min(second - first, 3), 0
    for between in range(second - 1, first, -1):
        if sentence.parts[members[between]] == FUNCTION:
            rows[X, MARKER] = atoms[members[between], FORM]


@inlined
def rank_of(ranks: Array, member: int, head: int) -> float:
    """`ranks[word]` places the word's whole phrase among its siblings, and then the word among its dependents."""
    return float(ranks[member, int(member == head)])


@inlined
def symbol_of(roles: Array, atoms: Array, member: int, head: int) -> int:
    if member == head:
        return HEAD
    for place in range(len(roles)):
        if roles[place] == atoms[member, ROLE]:
            return FIRST_ROLE + place
    return OTHER


@compiled
def arrange(model: OrderModel, sentence: Outline, ranks: Array) -> Orders:
    """The best orders of every phrase. Two members that both have a rank, not NaN, are ordered by it."""
    orders = source_orders(sentence.heads)
    odds, pair = _odds_of_swaps(model.pairs, sentence, orders, ranks), 0
    precedes = np.empty((_MOST_MEMBERS, _MOST_MEMBERS), np.float32)
    members, symbols = np.empty(_MOST_MEMBERS, np.int32), np.empty(_MOST_MEMBERS, np.int32)
    paths = np.empty((_MOST_MEMBERS + 1, _BEAM), _PATH)
    for head in range(len(sentence.heads)):
        start, count = orders.starts[head], _movable(orders, head)
        for second in range(count):
            members[second] = orders.members[0, start + second]
            symbols[second] = symbol_of(model.roles, sentence.atoms, members[second], head)
            for first in range(second):
                precedes[first, second], precedes[second, first] = max(odds[pair], 0), max(-odds[pair], 0)
                pair += 1
        for rank in range(min(BEST, _search(paths, precedes, symbols[:count], model.trigrams))):
            orders.costs[rank, head], path = paths[count, rank].cost - paths[count, 0].cost, rank
            for place in range(count, 0, -1):
                orders.members[rank, start + place - 1] = members[paths[place, path].member]
                path = paths[place, path].previous
    return orders


@inlined
def _movable(orders: Orders, head: int) -> int:
    """How many members a phrase has, or none if it is to stay as it is."""
    count = int(orders.starts[head + 1] - orders.starts[head])
    return count if 1 < count <= _MOST_MEMBERS else 0


@compiled
def _odds_of_swaps(classifier: Classifier, sentence: Outline, orders: Orders, ranks: Array) -> Array:
    """The log odds that two members change places: by head, then by the second of them, then by the first."""
    room = 0
    for head in range(len(sentence.heads)):
        room += _movable(orders, head) * (_movable(orders, head) - 1) // 2
    odds, decisions = np.empty(room, np.float32), np.empty((room, 4, WIDTH), np.int32)
    unranked, pair, count = np.empty(room, np.int32), 0, 0
    for head in range(len(sentence.heads)):
        members = orders.members[0, orders.starts[head] :]
        for second in range(_movable(orders, head)):
            for first in range(second):
                gap = rank_of(ranks, members[second], head) - rank_of(ranks, members[first], head)
                if gap > 0 or gap < 0:
                    odds[pair] = _FORBIDDEN if gap < 0 else -_FORBIDDEN
                else:
                    describe_pair(decisions[count], sentence, head, members, first, second)
                    unranked[count], count = pair, count + 1
                pair += 1
    slots, weights = slots_for(classifier, decisions[:count]), classifier.weights
    for decision in range(count):
        score = 0
        for template in range(len(slots)):
            score += weights[slots[template, decision], 1] - weights[slots[template, decision], 0]
        odds[unranked[decision]] = score / WEIGHT_UNIT
    return odds


@compiled_step
def _search(paths: Array, precedes: Array, symbols: Array, trigrams: Array) -> int:
    """Beam search over permutations. Placing a member costs its coming before all that are not yet placed.

    It fills `paths[length]`, best first, and returns how many whole orders there are.
    """
    empty, kept = paths[0, 0], 1
    empty.cost, empty.left, empty.last, empty.before = 0, (1 << len(symbols)) - 1, EDGE, EDGE
    for length in range(1, len(symbols) + 1):
        shorter, kept = kept, 0
        for previous in range(shorter):
            path = paths[length - 1, previous]
            untried = path.left
            while untried:
                member, untried = lowest_bit(untried), untried & untried - 1
                symbol, left = symbols[member], path.left ^ 1 << member
                steps = int(trigrams[path.before, path.last, symbol])
                steps += 0 if left else int(trigrams[path.last, symbol, EDGE])
                cost = path.cost + _TRIGRAM_WEIGHT * TRIGRAM_STEP * steps + _sum_over(precedes[member], left)
                if kept == _BEAM and cost >= paths[length, _BEAM - 1].cost:
                    continue
                kept = min(kept + 1, _BEAM)
                rank = kept - 1
                while rank and cost < paths[length, rank - 1].cost:
                    paths[length, rank], rank = paths[length, rank - 1], rank - 1
                new = paths[length, rank]
                new.cost, new.left, new.member, new.previous = cost, left, member, previous
                new.last, new.before = symbol, path.last
    return kept


@inlined
def _sum_over(values: Array, places: int) -> float:
    total = 0.0
    while places:
        total, places = total + values[lowest_bit(places)], places & places - 1
    return total
