"""Scoring the actions of one state, where the search spends nearly all its time."""

import numpy as np

from analysis.dependency.atoms import key_of
from analysis.dependency.transitions import ACTIONS
from analysis.learning.model import NO_SLOT, Model, add_scores, expect, slot_of
from lexicons.arrays import Array
from lexicons.compiling import compiled_step, inlined


@compiled_step
def score_part(
    model: Model, templates: Array, part: Array, atoms: Array, is_training: bool, scratch: Array, scores: Array
) -> None:
    """Set `scores` by the templates that `part` lists. `scratch` is two rows as long as `templates`."""
    keys, slots = scratch[0], scratch[1, : len(part)]
    for template in part:
        keys[template] = key = key_of(templates, template, atoms)
        expect(model, key)
    for number in range(len(part)):
        slots[number] = slot_of(model, keys, np.int64(part[number]))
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
