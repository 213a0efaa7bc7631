"""The likeliest function words for each gap of a lattice."""

from typing import NamedTuple

import numpy as np

from analysis.trained.discrimination.model import UNIT as WEIGHT_UNIT
from analysis.trained.words import ROOT
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined
from lexicons.storage.machine import ADDED, add_lanes
from transfer.caseroles.ordering import Orders
from transfer.caseroles.outline import SIDE, Outline
from transfer.caseroles.templates import WIDTH, A, B, Classifier, H, X, describe, slots_for
from transfer.plan import AFTER_PHRASE, AFTER_WORD, BEFORE_WORD

GAPS = 4
"""Each word has four gaps. Gap g of word w is numbered GAPS * w + g."""
CHOICES = 4
LONGEST_MARKER = 3
NO_MARKER = 0
"""The class with no words, which is also every gap's first choice."""
_MARGIN = 4 * WEIGHT_UNIT


class MarkerModel(NamedTuple):
    classifiers: tuple[Classifier, Classifier, Classifier, Classifier]
    """By kind of gap."""
    markers: Array
    """By kind of gap and class: the target words, padded with -1."""


class Gaps(NamedTuple):
    """Every gap as it is in the best order, and then those that have other neighbours in a rival order."""

    numbers: Array
    words: Array
    """By gap and choice, padded with -1. A first choice that has words was forced."""
    costs: Array
    """By gap and choice. Infinite where there are no more."""


@compiled
def choose_markers(
    model: MarkerModel, sentence: Outline, orders: Orders, numbers: Array, ranks: Array, forced: Array
) -> Gaps:
    """`ranks` says in which order each gap is. A row of `forced` is a gap's number and the only words it may have."""
    count = len(numbers)
    gaps = Gaps(
        numbers, np.full((count, CHOICES, LONGEST_MARKER), -1, np.int32), np.full((count, CHOICES), np.inf, np.float32)
    )
    rules = np.full(GAPS * len(sentence.heads), -1, np.int32)
    for rule in range(len(forced)):
        rules[forced[rule, 0]] = rule
    decisions, free = np.empty((count, 4, WIDTH), np.int32), np.empty(count, np.int32)
    classes = model.markers.shape[1]
    scores = np.empty(classes, np.int32)
    for kind in range(GAPS):
        found = 0
        for gap in range(count):
            if numbers[gap] % GAPS != kind:
                continue
            if rules[numbers[gap]] >= 0:
                _offer(gaps, gap, 0, forced[rules[numbers[gap]], 1:], 0)
            else:
                describe_gap(decisions[found], sentence, orders, ranks[gap], numbers[gap] // GAPS, kind)
                free[found], found = gap, found + 1
        slots, weights = slots_for(model.classifiers[kind], decisions[:found]), model.classifiers[kind].weights
        for decision in range(found):
            scores.fill(0)
            for template in range(len(slots)):
                for label in range(0, classes, ADDED):
                    add_lanes(scores, label, weights, slots[template, decision] * classes + label)
            _offer_likeliest(gaps, free[decision], scores, model.markers[kind])
    return gaps


@inlined
def describe_gap(rows: Array, sentence: Outline, orders: Orders, rank: int, word: int, gap: int) -> None:
    """`rank` is that of the order in which the gap has its neighbours."""
    above = sentence.heads[word]
    head = word if gap >= BEFORE_WORD else above
    before = after = ROOT
    side = 0
    if head != ROOT:
        members = orders.members[rank, orders.starts[head] : orders.starts[head + 1]]
        for place in range(len(members)):
            if members[place] == word:
                before = members[place - 1] if place > 0 else ROOT
                after = members[place + 1] if place + 1 < len(members) else ROOT
                break
            side += members[place] == head
    if gap == AFTER_PHRASE or gap == AFTER_WORD:  # noqa: SIM109
        before, after = after, before
    describe(rows[A], sentence.atoms, word, ROOT)
    describe(rows[B], sentence.atoms, before, head)
    describe(rows[H], sentence.atoms, above, ROOT)
    describe(rows[X], sentence.atoms, after, head)
    rows[X, SIDE] = side


@inlined
def _offer_likeliest(gaps: Gaps, gap: int, scores: Array, markers: Array) -> None:
    """No marker at all, and the few that are not far behind the best. It uses `scores` up."""
    best = max(scores[NO_MARKER], _best_marker(scores) >> 8)
    gaps.costs[gap, 0] = (best - scores[NO_MARKER]) / WEIGHT_UNIT
    choice = 1
    for _ in range(1, CHOICES):
        found = _best_marker(scores)
        behind, label = best - (found >> 8), ~found & 0xFF
        if behind > _MARGIN:
            return
        if markers[label, 0] >= 0:
            _offer(gaps, gap, choice, markers[label], behind)
            choice += 1
        scores[label] = best - _MARGIN - 1


@inlined
def _best_marker(scores: Array) -> int:
    """The highest score, with its class inverted in the lowest byte, which finds both without a branch."""
    best = -(1 << 62)
    for label in range(NO_MARKER + 1, len(scores)):
        best = max(best, scores[label] << 8 | ~label & 0xFF)
    return best


@inlined
def _offer(gaps: Gaps, gap: int, choice: int, words: Array, behind: int) -> None:
    gaps.costs[gap, choice] = behind / WEIGHT_UNIT
    for place in range(LONGEST_MARKER):
        gaps.words[gap, choice, place] = words[place]
