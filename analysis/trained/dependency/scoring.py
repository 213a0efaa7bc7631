"""Scoring the actions of one state, where the search spends nearly all its time."""

import numpy as np

from analysis.trained.dependency.atoms import key_of
from analysis.trained.dependency.transitions import ACTIONS
from analysis.trained.discrimination.model import NO_SLOT, Model, add_scores, expect, slot_of
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled_step, inlined


@inlined
def start_part(model: Model, templates: Array, part: Array, atoms: Array, keys: Array) -> None:
    """Set the keys of the templates that `part` lists, and start to load them."""
    for template in part:
        keys[template] = key = key_of(templates, template, atoms)
        expect(model, key)


@compiled_step
def score_part(model: Model, part: Array, keys: Array, is_training: bool, room: Array, scores: Array) -> None:
    """Set `scores` by those templates alone. `room` is as long as `keys`."""
    slots = room[: len(part)]
    for number in range(len(part)):
        slots[number] = slot_of(model, keys, int(np.int64(part[number])))
    for action in range(ACTIONS):
        scores[action] = 0
    if is_training:
        _add_dense_scores(model, slots, scores)
    else:
        add_scores(model, slots, scores)


@inlined
def _add_dense_scores(model: Model, slots: Array, scores: Array) -> None:
    """A quicker `add_scores` for a model in training, where each slot has a weight for every action."""
    starts, weights = model.starts, model.weights
    for slot in slots:
        if slot != NO_SLOT:
            start = np.uint64(starts[slot])
            for action in range(ACTIONS):
                scores[action] += weights[start + np.uint64(action)]
