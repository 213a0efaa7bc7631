"""Training a model: merging rare parameters, starting from counts, and correcting by a margin, with averaging."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from analysis.trained.discrimination.model import (
    NO_KEY,
    NO_SLOT,
    NO_TEMPLATE,
    UNIT,
    Model,
    add_scores,
    find_slots,
    mix,
    probe,
)
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, compiled_step

SEED = 1992
_LOAD = 0.7
"""How full a table of keys is."""


class Learner(NamedTuple):
    """A model in training. Every slot has a weight for every class, and the model is scored like a finished one."""

    model: Model
    corrections: Array
    """Each change to a weight times the step at which it came. The average over all steps follows from it."""
    step: Array
    """One number: how many examples have been seen."""


def new_learner(keys: Array, classes: int, coarser: Sequence[int] = (), rare: int | Sequence[int] = 0) -> Learner:
    """A learner for the features in `keys[decision, template]`, with all weights zero.

    A feature seen at most `rare` times (one number, or one for each template) gets no parameters of its own. It shares
    those of the other rare features that agree with it in the template `coarser[template]`, or has none.
    """
    templates = keys.shape[1]
    parents = np.array(coarser or [NO_TEMPLATE] * templates, np.int32)
    limits = np.broadcast_to(rare, templates)
    kept = []
    for template in range(templates):
        rows = np.flatnonzero(keys[:, template] != NO_KEY)
        column, source = keys[rows, template], template
        while len(rows):
            distinct, inverse, counts = np.unique(column, return_inverse=True, return_counts=True)
            kept.append(distinct[counts > limits[template]])
            rows, source = rows[counts[inverse] <= limits[template]], parents[source]
            if source == NO_TEMPLATE:
                break
            column = _merged_keys(keys[rows, source], template)
    table = _table(np.unique(np.concatenate([np.zeros(0, np.int64), *kept])))
    starts = np.concatenate([[0], np.cumsum(table != NO_KEY)]).astype(np.int32) * np.int32(classes)
    size = int(starts[-1])
    model = Model(
        parents, table, starts, np.tile(np.arange(classes, dtype=np.uint8), size // classes), np.zeros(size, np.float32)
    )
    return Learner(model, np.zeros(size, np.float64), np.zeros(1, np.int64))


def start_from_counts(learner: Learner, slots: Array, answers: Array, templates: Sequence[int], scale: float) -> None:
    """Set the weights of some templates to `scale` times the smoothed log P(class | feature), less its mean."""
    model = learner.model
    classes = int(model.classes.max(initial=0)) + 1
    prior = (np.bincount(answers, minlength=classes) + 1) / (len(answers) + classes)
    for template in templates:
        seen = slots[:, template] != NO_SLOT
        distinct, inverse = np.unique(slots[seen, template], return_inverse=True)
        counts = np.bincount(inverse * classes + answers[seen], minlength=len(distinct) * classes).reshape(-1, classes)
        logs = np.log((counts + prior) / (counts.sum(axis=1, keepdims=True) + 1))
        places = model.starts[distinct, None] + np.arange(classes)
        model.weights[places] = scale * (logs - logs.mean(axis=1, keepdims=True))


@compiled
def slots_of(model: Model, keys: Array) -> Array:
    """`find_slots` for many decisions, so that training need not look them up again in every pass."""
    slots = np.empty(keys.shape, np.int32)
    for decision in range(len(keys)):
        find_slots(model, keys[decision], slots[decision])
    return slots


@compiled_step
def correct(learner: Learner, slots: Array, answer: int, amount: float) -> None:
    """Move the weights of one class: up for the right answer, and down for the rival that came within the margin."""
    model = learner.model
    for slot in slots:
        if slot != NO_SLOT:
            place = model.starts[slot] + answer
            model.weights[place] += amount
            learner.corrections[place] += amount * learner.step[0]


def shuffled(count: int, epoch: int) -> Array:
    """The order of the examples in one pass, the same in every run."""
    return np.random.RandomState(SEED + epoch).permutation(count)


def train_classifier(learner: Learner, slots: Array, answers: Array, epochs: int, margin: float) -> None:
    """Train on decisions that do not depend on each other. A stage with a search has a loop like this of its own."""
    classes = int(learner.model.classes.max(initial=0)) + 1
    for epoch in range(epochs):
        _classifier_pass(learner, slots, answers, shuffled(len(answers), epoch), classes, margin)


def train_probabilities(learner: Learner, slots: Array, answers: Array, epochs: int, rate: float) -> None:
    """Train scores that are log probabilities, for a stage whose decisions are weighed against other evidence."""
    classes = int(learner.model.classes.max(initial=0)) + 1
    for epoch in range(epochs):
        _probability_pass(learner, slots, answers, shuffled(len(answers), epoch), classes, rate / (1 + epoch))


def finished(learner: Learner, smallest: float = 0.0) -> Model:
    """The averaged model, without weights below `smallest`, as compact integers in steps of 1 / UNIT.

    A feature that loses all its weights keeps its key only where its absence would mean a merged feature instead.
    """
    model = learner.model
    average = model.weights - learner.corrections / max(int(learner.step[0]), 1)
    weights = np.clip(np.rint(average * UNIT), -32767, 32767).astype(np.int16)
    keep = (np.abs(average) >= smallest) & (weights != 0)
    owners = np.repeat(model.keys, np.diff(model.starts))
    merges = bool((model.coarser != NO_TEMPLATE).any())
    table = _table(np.unique(owners if merges else owners[keep]))
    slots = _places(table, owners[keep])
    order = np.argsort(slots, kind="stable")
    starts = np.concatenate([[0], np.cumsum(np.bincount(slots, minlength=len(table)))]).astype(np.int32)
    return Model(model.coarser, table, starts, model.classes[keep][order], weights[keep][order])


@compiled
def _classifier_pass(learner: Learner, slots: Array, answers: Array, order: Array, classes: int, margin: float) -> None:
    scores = np.zeros(classes, np.float32)
    for example in order:
        learner.step[0] += 1
        answer = answers[example]
        scores[:] = 0
        scores[answer] = -margin
        add_scores(learner.model, slots[example], scores)
        rival = int(np.argmax(scores))
        if rival != answer:
            correct(learner, slots[example], answer, 1.0)
            correct(learner, slots[example], rival, -1.0)


@compiled
def _probability_pass(learner: Learner, slots: Array, answers: Array, order: Array, classes: int, rate: float) -> None:
    scores = np.zeros(classes, np.float32)
    for example in order:
        learner.step[0] += 1
        scores[:] = 0
        add_scores(learner.model, slots[example], scores)
        shares = np.exp(scores - scores.max())
        shares /= shares.sum()
        shares[answers[example]] -= 1
        for label in range(classes):
            if abs(shares[label]) > 0.003:
                correct(learner, slots[example], label, -rate * shares[label])


@compiled
def _merged_keys(keys: Array, template: int) -> Array:
    return np.array([mix(key, template) for key in keys], np.int64)


@compiled
def _table(keys: Array) -> Array:
    table = np.zeros(int(len(keys) / _LOAD) + 2, np.int32)
    for key in keys:
        table[probe(table, key)] = key
    return table


@compiled
def _places(table: Array, keys: Array) -> Array:
    return np.array([probe(table, key) for key in keys], np.int64)
