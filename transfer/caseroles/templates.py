"""The features of the role translation model.

A decision is described by four rows of an outline's columns: `a` and `b`, two members of one head's phrase; `h`, that
head; and `x`, whatever else is known. A template names some of their cells.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from analysis.trained.discrimination.model import NO_KEY, NO_TEMPLATE, Model, mix
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, compiled_step, inlined
from lexicons.storage.machine import LANES, lowest_bit, matches, prefetch
from transfer.caseroles.outline import COLUMNS, MARKER, RELATION, ROLE, SIDE, SIZE

A, B, H, X = range(4)
WIDTH = len(COLUMNS)
_HEAD = 1
"""Stands for the role of the head itself, as V does in the paper."""

# Whether a, which comes first in the source, comes after b in the target. x.size is how far apart they are, and
# x.marker the first punctuation or conjunction between them.
ORDER = """
a.role b.role | a.relation b.relation | a.role b.role h.upos | a.role a.marker b.role | a.role b.role b.marker
a.role a.marker b.role b.marker | a.relation a.upos b.relation b.upos | a.relation a.xpos b.relation b.xpos h.xpos
a.unit a.relation b.relation | a.relation b.unit b.relation | a.unit b.unit | a.unit b.role b.marker
a.role a.marker b.unit | a.role b.role h.unit | a.role b.role b.marker h.kind | a.role b.role h.kind h.children
a.role b.role h.children | a.role b.role h.relation | a.role b.role h.voice | a.role b.role h.mood
a.relation b.relation a.size b.size | a.relation b.relation b.marker b.size | a.relation a.first b.relation
a.relation b.relation b.first | a.relation a.last b.relation | a.relation b.relation x.size x.marker
a.relation b.relation b.marker b.unit | a.relation b.relation b.marker b.upos a.upos | a.relation b.relation b.children
a.relation a.children b.relation | a.relation b.relation b.marker x.marker | a.kind b.kind a.role b.role
"""

# The function words on one side of a. b is its neighbour on that side in the target, x its neighbour on the other,
# and x.side says whether it comes before its head there.
MARKERS = """
a.upos | a.role x.side | a.role a.marker x.side | a.relation a.upos x.side | a.unit | a.unit a.role x.side
a.unit a.marker | a.unit a.relation x.side | a.role b.role x.side | a.role a.marker b.role x.role
a.relation a.xpos a.size x.side | a.role a.marker h.unit x.side | a.role h.kind x.side
a.relation h.upos h.relation x.side | a.relation b.unit | a.relation b.relation b.upos | a.upos a.time a.voice
a.time a.voice a.unit | a.relation a.mood a.first | a.first a.upos | a.last a.upos | a.upos a.children
a.role h.time h.voice x.side | a.relation h.mood x.side | a.unit h.unit | a.features a.relation
a.relation x.relation x.unit | a.time a.mood a.relation b.role | a.role h.children x.side
"""

# What kind of word a becomes. x and b are the words before and after it in the source. x.side is the unit of its head's
# head, x.time the time of the sentence's main verb, and b.side the unit of its informant.
FORMS = """
a.upos | a.unit | a.form a.xpos | a.upos a.relation | a.unit a.relation | a.unit a.role a.marker | a.unit a.children
a.upos a.relation a.children | a.upos a.relation a.marker | a.upos a.time a.voice a.mood | a.upos a.relation x.time
a.upos a.relation h.upos h.relation | a.upos a.relation h.unit | a.upos a.first | a.upos a.relation x.unit
a.upos a.relation b.unit | a.unit x.unit | a.unit b.unit | a.unit x.xpos | a.unit b.xpos | a.unit h.unit
a.unit h.xpos h.relation | a.unit h.role h.marker | a.unit h.children | a.unit h.time h.voice | a.unit x.side
a.unit b.side | a.upos x.xpos b.xpos
"""


class Classifier(NamedTuple):
    templates: Array
    """By template, the cells that it names, padded with -1."""
    keys: Array
    """As in a `Model`. No template here has a coarser one."""
    weights: Array
    """By slot and class, so that a row is added at once. A last row of zeros is for the keys that have no slot."""

    @classmethod
    def of(cls, templates: Array, model: Model, classes: int) -> "Classifier":
        weights = np.zeros((len(model.keys) + 1, classes), np.int16)
        _spread(model, weights)
        return cls(templates, model.keys, weights)

    def model(self) -> Model:
        """The sparse form, which is the one that is stored."""
        slots, classes = self.weights.nonzero()
        starts = np.searchsorted(slots, np.arange(len(self.weights))).astype(np.int32)
        coarser = np.full(len(self.templates), NO_TEMPLATE, np.int32)
        return Model(coarser, self.keys, starts, classes.astype(np.uint8), self.weights[slots, classes])


@compiled_step
def _spread(model: Model, weights: Array) -> None:
    for slot in range(len(model.keys)):
        for place in range(model.starts[slot], model.starts[slot + 1]):
            weights[slot, model.classes[place]] = model.weights[place]


def read_templates(text: str) -> Array:
    templates = [cells.split() for line in text.strip().split("\n") for cells in line.split("|")]
    return np.array([_cells(template, max(map(len, templates))) for template in templates], np.int32)


def _cells(template: Sequence[str], width: int) -> list[int]:
    places = ["abhx".index(cell[0]) * WIDTH + COLUMNS.index(cell[2:]) for cell in template]
    return places + [-1] * (width - len(places))


@inlined
def describe(row: Array, atoms: Array, member: int, head: int) -> None:
    """Fill `row` with a member of a head's phrase: a dependent, the head itself, or -1 for none."""
    for column in range(WIDTH):
        row[column] = atoms[member, column] if member >= 0 else 0
    if member == head and member >= 0:
        row[ROLE] = row[RELATION] = row[SIZE] = _HEAD
        row[MARKER] = row[SIDE] = 0


@compiled
def keys_of(templates: Array, decisions: Array) -> Array:
    """By template and decision. Each decision is its four rows."""
    cells = np.empty((4 * WIDTH, len(decisions)), np.int32)  # turned, so that many keys are mixed at once
    for decision in range(len(decisions)):
        for row in range(4):
            for column in range(WIDTH):
                cells[row * WIDTH + column, decision] = decisions[decision, row, column]
    keys = np.empty((len(templates), len(decisions)), np.int32)
    for template in range(len(templates)):
        for decision in range(len(decisions)):
            keys[template, decision] = template
        for place in range(templates.shape[1]):
            cell = templates[template, place]
            for decision in range(len(decisions) if cell >= 0 else 0):
                keys[template, decision] = mix(keys[template, decision], cells[cell, decision])
    return keys


@compiled
def slots_for(classifier: Classifier, decisions: Array) -> Array:
    """The rows of weights, by template and decision. All are asked for before any is read, so the waits overlap."""
    table, weights = classifier.keys, classifier.weights
    found = keys_of(classifier.templates, decisions)
    flat = found.reshape(-1)
    for place in range(len(flat)):
        first = flat[place] * len(table) >> 31
        prefetch(table, first)
        prefetch(table, first + LANES - 1)
    for place in range(len(flat)):
        flat[place] = slot = _slot(table, flat[place])
        prefetch(weights, slot * weights.shape[1])
        prefetch(weights, (slot + 1) * weights.shape[1] - 1)
    return found


@inlined
def _slot(table: Array, key: int) -> int:
    place = key * len(table) >> 31
    while True:
        found = matches(table, place, key)
        if found | matches(table, place, NO_KEY):
            return place + lowest_bit(found) if found else len(table)
        place = place + LANES if place + LANES < len(table) else 0
