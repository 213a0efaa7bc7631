"""Estimating what is known of each target word: its stem, its other forms, its class and its topic."""

import numpy as np

from generation.lexical.tables import VECTOR_LENGTH, TargetLexicon
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled
from transfer.caseroles.forms import FORM_CLASSES, UNTAGGED
from transfer.caseroles.outline import XPOS
from transfer.training.bitext import Bitext
from transfer.training.sides import RESERVED, Side, commonest_values
from transfer.training.target_text import TargetText

_OWN_CLASSES = 38
"""So many of the commonest words have a class each. The other classes are tags."""
_FEWEST_INFLECTED = 3
"""Sightings of a form before it is offered for another. The lemmatiser's slips are rarer."""
_LEAST_INFLECTED_SHARE = 0.1
_TOPICAL_WORDS = 40_000
_CONTEXT_WORDS = 4_000
_STOP_WORDS = 100
"""The commonest stems have no topic."""
_WINDOW = 12
_FEWEST_TOPICAL = 10
"""Sightings of a stem before it has a topic."""
_DIMENSIONS = 48


def target_lexicon(bitext: Bitext, side: Side, text: TargetText) -> TargetLexicon:
    counts = np.bincount(text.words, minlength=len(text.vocabulary))
    stems = _stems(text, counts)
    return TargetLexicon(
        stems=stems,
        next_forms=_rings(stems, counts),
        classes=_classes(bitext, side, text),
        vectors=_topic_vectors(stems[text.words], text.starts, len(stems)),
    )


def _stems(text: TargetText, counts: Array) -> Array:
    own = np.arange(len(text.vocabulary))
    stems = commonest_values(text.parsed.words, text.parsed.lemmas, own)
    # A word cannot be both a form and a stem. "found" is kept for "founded", but "making" is not for "makings".
    inflected = np.bincount(stems, counts * (stems != own), len(own))
    stems = np.where(inflected > _LEAST_INFLECTED_SHARE * counts, own, stems)
    return np.where(stems[stems] == stems, stems, own).astype(np.int32)


def _rings(stems: Array, counts: Array) -> Array:
    following = np.arange(len(stems), dtype=np.int32)
    for word in np.flatnonzero((stems != following) & (counts >= _FEWEST_INFLECTED)).tolist():
        stem = stems[word]
        following[word] = following[stem]
        following[stem] = word
    return following


def _classes(bitext: Bitext, side: Side, text: TargetText) -> Array:
    size = len(text.vocabulary)
    paired = bitext.target_starts[len(bitext.weights)]
    words = np.concatenate([side.words[:paired], text.parsed.words])
    tags = np.concatenate([side.outline.atoms[:paired, XPOS], text.parsed.tags])
    usual_tags = commonest_values(words[words < size], tags[words < size], np.full(size, -1))

    linked = bitext.target[bitext.links[: bitext.link_starts[len(bitext.weights)], 1]]
    counts = np.bincount(linked[linked < size], minlength=size)
    commonest = np.argsort(-counts, kind="stable")[:_OWN_CLASSES]
    counts[commonest] = 0
    distinct, inverse = np.unique(usual_tags, return_inverse=True)
    ranked = distinct[np.argsort(-np.bincount(inverse, counts), kind="stable")]

    classes = np.full(size, UNTAGGED, np.uint8)
    first_tag = UNTAGGED + 1 + _OWN_CLASSES
    for label, tag in zip(range(first_tag, FORM_CLASSES), ranked[ranked >= 0], strict=False):
        classes[usual_tags == tag] = label
    classes[commonest] = UNTAGGED + 1 + np.arange(len(commonest))
    return classes


def _topic_vectors(stems: Array, starts: Array, size: int) -> Array:
    """Positive mutual information with the words around, reduced to its principal axes."""
    counts = np.bincount(stems, minlength=size)
    counts[: len(RESERVED)] = 0
    ranked = np.argsort(-counts, kind="stable")[_STOP_WORDS:]
    ranked = ranked[(counts[ranked] >= _FEWEST_TOPICAL) & (ranked < _TOPICAL_WORDS)]
    if len(ranked) < _DIMENSIONS:
        return np.zeros((0, 0), np.int8)
    ranks = np.full(size, -1, np.int32)
    ranks[ranked] = np.arange(len(ranked))
    information = _neighbour_counts(ranks[stems], starts, len(ranked))
    columns = (information.sum(axis=0) + 1) ** 0.75  # flattened, or rare neighbours would count for too much
    information /= information.sum(axis=1, keepdims=True) + 1
    information /= columns / columns.sum()
    np.log(np.maximum(information, 1, out=information), out=information)
    information /= np.linalg.norm(information, axis=1, keepdims=True) + 1e-6
    information -= information.mean(axis=0)

    reduced = information @ _principal_axes(information)
    reduced /= np.sqrt(reduced.std(axis=0)) + 1e-6
    reduced -= np.average(reduced, axis=0, weights=np.sqrt(counts[ranked]))
    vectors = np.zeros((ranked.max() + 1, _DIMENSIONS), np.int8)
    vectors[ranked] = np.rint(VECTOR_LENGTH * reduced / (np.linalg.norm(reduced, axis=1, keepdims=True) + 1e-6))
    return vectors


def _principal_axes(matrix: Array) -> Array:
    """By subspace iteration, starting from the rows of the commonest words."""
    axes = matrix[: 2 * _DIMENSIONS].T
    for _ in range(3):
        axes, _ = np.linalg.qr(matrix.T @ (matrix @ axes))
    projected = matrix @ axes
    _, rotation = np.linalg.eigh(projected.T @ projected)
    strongest: Array = axes @ rotation[:, -_DIMENSIONS:]
    return strongest


@compiled
def _neighbour_counts(ranks: Array, starts: Array, size: int) -> Array:
    counts = np.zeros((size, min(size, _CONTEXT_WORDS)), np.float32)
    for sentence in range(len(starts) - 1):
        words = ranks[starts[sentence] : starts[sentence + 1]]
        for place in range(len(words)):
            if words[place] < 0:
                continue
            for other in range(max(place - _WINDOW, 0), min(place + _WINDOW + 1, len(words))):
                if other != place and 0 <= words[other] < _CONTEXT_WORDS:
                    counts[words[place], words[other]] += 1
    return counts
