"""What kind of word each source word becomes, judged from its place in the tree.

A class is a tag of the target language, such as a plural noun or a past verb, or one of its commonest words, or
nothing. So the model says when 抗议 is "protests" and when "protested", and when "is" must be 是.
"""

import numpy as np

from analysis.trained.discrimination.model import UNIT as WEIGHT_UNIT
from analysis.trained.words import ROOT
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined
from lexicons.storage.machine import ADDED, add_lanes
from transfer.caseroles.outline import SIDE, TIME, UNIT, Outline
from transfer.caseroles.templates import WIDTH, A, B, Classifier, H, X, describe, slots_for

FORM_CLASSES = 8 * ADDED
NOTHING = 0
UNTAGGED = 1
"""The class of a target word that was never seen in parsed text."""


@compiled
def form_probabilities(classifier: Classifier, sentence: Outline) -> Array:
    """By source word and class."""
    count = len(sentence.heads)
    decisions = np.empty((count, 4, WIDTH), np.int32)
    for word in range(count):
        describe_word(decisions[word], sentence, word)
    slots = slots_for(classifier, decisions)
    probabilities = np.empty((count, FORM_CLASSES), np.float32)
    scores = np.empty(FORM_CLASSES, np.int32)
    for word in range(count):
        scores.fill(0)
        for template in range(len(slots)):
            for label in range(0, FORM_CLASSES, ADDED):
                add_lanes(scores, label, classifier.weights, slots[template, word] * FORM_CLASSES + label)
        _softmax(scores, probabilities[word])
    return probabilities


@inlined
def _softmax(scores: Array, probabilities: Array) -> None:
    best = scores[0]
    for score in scores:
        best = max(best, score)
    total = 0.0
    for label in range(len(scores)):
        probabilities[label] = np.exp(np.float32((scores[label] - best) / WEIGHT_UNIT))
        total += probabilities[label]
    for label in range(len(scores)):
        probabilities[label] /= total


@inlined
def describe_word(rows: Array, sentence: Outline, word: int) -> None:
    """The rows that `templates.FORMS` reads."""
    atoms = sentence.atoms
    head = sentence.heads[word]
    describe(rows[A], atoms, word, ROOT)
    describe(rows[B], atoms, word + 1 if word + 1 < len(atoms) else ROOT, ROOT)
    describe(rows[H], atoms, head, ROOT)
    describe(rows[X], atoms, word - 1, ROOT)
    grandparent = ROOT if head == ROOT else sentence.heads[head]
    rows[X, SIDE] = 0 if grandparent == ROOT else atoms[grandparent, UNIT]
    root = word
    while sentence.heads[root] != ROOT:
        root = sentence.heads[root]
    rows[X, TIME] = atoms[root, TIME]
    informant = sentence.informants[word]
    rows[B, SIDE] = 0 if informant < 0 else atoms[informant, UNIT]
