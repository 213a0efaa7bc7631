"""Estimating collocations: what a word becomes beside its partner, and which target words go together."""

from collections.abc import Iterable

import numpy as np

from generation.lexical import tables as t
from generation.lexical.estimation import totals
from lexicons.storage.arrays import Array
from lexicons.storage.hashing import Index, build_index, combine, combine_all
from transfer.caseroles.outline import FUNCTION, NO_WORD, UNIT, Outline, unit_atom
from transfer.training.bitext import Bitext
from transfer.training.sides import RESERVED
from transfer.training.target_text import Parsed

_MOST_SEEN_WITH = 70_000
_MOST_GOES_WITH = 500_000
_PRIOR = 3.0
"""How many sightings with its partner weigh as much as all that is known of a word alone."""
_WRITTEN_STRENGTH = 11.0
"""In nats. It is high because a written collocation is sure."""
_WRITTEN_ASSOCIATION = 5.0
"""That of the strongest pairs in running text."""
_LEAST_STRENGTH = 0.3
"""In nats. A weaker pair would hardly change a choice, and takes room."""
_HALF_TRUST = 1.5
"""Sightings at which a pair gets half of its strength."""
_DISCOUNT = 0.7
"""Taken from the sightings of each pair, so that one seen once ranks low."""
_SMOOTHING = 0.5
"""Added to the seen and the expected count, so that rare words do not seem to attract each other."""
_PRINT_BITS = 16
"""Most pairs that are looked up are absent, so false matches must be rare."""


def collocations(
    text: Bitext, parsed: Parsed, stems: Array, written: Iterable[tuple[str, str, int, int]]
) -> tuple[Index, Array]:
    """`written` has two source units that go together, and the target stem of each or -1."""
    parts = [_written_pairs(written), _seen_with(text, stems), _goes_with(parsed, stems)]
    distinct, first = np.unique(np.concatenate([keys for keys, _ in parts]), return_index=True)
    rows, order = build_index(distinct, _PRINT_BITS)
    strengths = np.concatenate([strengths for _, strengths in parts])[first][order]
    return rows, np.clip(np.rint(strengths / t.STEP), 0, 255).astype(np.uint8)


def _written_pairs(written: Iterable[tuple[str, str, int, int]]) -> tuple[Array, Array]:
    keys = []
    strengths = []
    for unit, partner, word, other in written:
        for one, two, translation in ((unit, partner, word), (partner, unit, other)):
            if translation >= 0:
                pair = combine(combine(t.SEEN_WITH, unit_atom(one)), unit_atom(two))
                keys.append(combine(pair, translation))
                strengths.append(_WRITTEN_STRENGTH)
        if word >= 0 and other >= 0:
            keys.append(combine(combine(t.GOES_WITH, min(word, other)), max(word, other)))
            strengths.append(_WRITTEN_ASSOCIATION)
    return np.array(keys, np.int64), np.array(strengths)


def _partners(words: Outline, starts: Array) -> list[Array]:
    """For every word of a text, its informant and its head, or NO_WORD."""
    offsets = np.repeat(starts[:-1], np.diff(starts))
    informants = np.where(words.informants >= 0, words.informants + offsets, NO_WORD)
    heads = np.where(words.heads >= 0, words.heads + offsets, NO_WORD)
    return [informants, np.where(words.parts[heads] != FUNCTION, heads, NO_WORD)]


def _seen_with(text: Bitext, stems: Array) -> tuple[Array, Array]:
    units = text.source.atoms[:, UNIT].astype(np.int64)
    links = text.links[: text.link_starts[len(text.weights)]]
    links = links[text.target[links[:, 1]] < len(stems)]
    weights = text.weights[np.searchsorted(text.source_starts, links[:, 0], side="right") - 1]
    words = units[links[:, 0]]
    translations = stems[text.target[links[:, 1]]].astype(np.int64)
    alone = totals(combine_all(words, translations), weights) / totals(words, weights)

    partners = np.concatenate([places[links[:, 0]] for places in _partners(text.source, text.source_starts)])
    link = np.tile(np.arange(len(links)), 2)[partners != NO_WORD]
    pairs = combine_all(combine_all(np.full(len(link), t.SEEN_WITH), words[link]), units[partners[partners != NO_WORD]])
    keys, first, inverse, times = np.unique(
        combine_all(pairs, translations[link]), return_index=True, return_inverse=True, return_counts=True
    )
    counts = np.bincount(inverse, weights[link])
    prior = alone[link[first]]
    together = (counts + _PRIOR * prior) / (totals(pairs[first], counts) + _PRIOR)
    return _strongest(
        keys, np.log(together / prior) * times / (times + _HALF_TRUST), counts * (times - _DISCOUNT), _MOST_SEEN_WITH
    )


def _goes_with(parsed: Parsed, stems: Array) -> tuple[Array, Array]:
    """The mutual information of words that the parser joined: verb and object, adjective or classifier and noun."""
    places = np.flatnonzero((parsed.partners >= len(RESERVED)) & (parsed.words >= len(RESERVED)))
    ends = np.sort(stems[np.stack([parsed.words[places], parsed.partners[places]])].astype(np.int64), axis=0)
    pairs = combine_all(combine_all(np.full(len(places), t.GOES_WITH), ends[0]), ends[1])
    keys, first, times = np.unique(pairs, return_index=True, return_counts=True)
    alone = np.bincount(ends.ravel())
    expected = alone[ends[0, first]] * alone[ends[1, first]] / (2 * max(len(places), 1))
    return _strongest(keys, np.log((times + _SMOOTHING) / (expected + _SMOOTHING)), times - 1.0, _MOST_GOES_WITH)


def _strongest(keys: Array, strengths: Array, support: Array, size: int) -> tuple[Array, Array]:
    best = np.argsort(-strengths * np.sqrt(support), kind="stable")[:size]
    best = best[(strengths[best] > _LEAST_STRENGTH) & (support[best] > 0)]
    return keys[best], strengths[best]
