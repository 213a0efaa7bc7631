"""Discriminative learning over whole sentences: the right tags must beat the best rival path by a margin."""

from typing import NamedTuple

import numpy as np

from analysis.trained.discrimination.learner import Learner, correct, shuffled
from analysis.trained.discrimination.model import add_scores, find_slots
from analysis.trained.tagging.search import CONTEXT_TEMPLATES, START, best_tags, context_keys
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled

UNTAGGED = -1
"""The answer for a word whose tag is not known. Whatever the search gives it is accepted."""


class Examples(NamedTuple):
    """Sentences laid end to end, a row for each word."""

    bounds: Array
    """Sentence s runs from bounds[s] up to bounds[s + 1]."""
    cues: Array
    slots: Array
    """Of the lexical features."""
    answers: Array
    entries: Array
    """Each word's row of `dictionary`."""
    dictionary: Array
    """`[entry, tag]` is 0, or RULED_OUT for a tag that such a word cannot have."""


def learn(lexical: Learner, context: Learner, examples: Examples, epochs: int, margin: float) -> None:
    for epoch in range(epochs):
        _learning_pass(lexical, context, examples, shuffled(len(examples.bounds) - 1, epoch), margin)


@compiled
def path_keys(bounds: Array, cues: Array, tags: Array) -> Array:
    """The context features along the given tags."""
    keys = np.empty((len(tags), CONTEXT_TEMPLATES), np.int32)
    for sentence in range(len(bounds) - 1):
        start = bounds[sentence]
        for word in range(start, bounds[sentence + 1]):
            second_last = tags[word - 2] if word > start + 1 else START
            context_keys(second_last, tags[word - 1] if word > start else START, cues[word], keys[word])
    return keys


@compiled
def _learning_pass(lexical: Learner, context: Learner, examples: Examples, order: Array, margin: float) -> None:
    for sentence in order:
        lexical.step[0] += 1
        context.step[0] += 1
        start, end = examples.bounds[sentence], examples.bounds[sentence + 1]
        cues, slots, answers = examples.cues[start:end], examples.slots[start:end], examples.answers[start:end].copy()
        scores = examples.dictionary[examples.entries[start:end]]
        for word in range(end - start):
            add_scores(lexical.model, slots[word], scores[word])
            if answers[word] != UNTAGGED:
                scores[word, answers[word]] -= margin
        rivals = best_tags(context.model, cues, scores, np.inf)
        for word in range(end - start):
            if answers[word] == UNTAGGED:
                answers[word] = rivals[word]
            elif rivals[word] != answers[word]:
                correct(lexical, slots[word], answers[word], 1.0)
                correct(lexical, slots[word], rivals[word], -1.0)
        _correct_context(context, cues, answers, rivals)


@compiled
def _correct_context(context: Learner, cues: Array, answers: Array, rivals: Array) -> None:
    bounds, slots = np.array([0, len(answers)]), np.empty(CONTEXT_TEMPLATES, np.int32)
    right, wrong = path_keys(bounds, cues, answers), path_keys(bounds, cues, rivals)
    for word in range(len(answers)):
        if answers[word] != rivals[word] or right[word, 1] != wrong[word, 1]:
            find_slots(context.model, right[word], slots)
            correct(context, slots, answers[word], 1.0)
            find_slots(context.model, wrong[word], slots)
            correct(context, slots, rivals[word], -1.0)
