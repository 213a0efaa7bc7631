"""The entries of CC-CEDICT that the training text bears out. The rest of it is read when it is needed."""

from collections.abc import Container, Iterable, Sequence

import numpy as np

from lexicons.dictionary.cedict import Cedict
from lexicons.dictionary.senses import Senses
from lexicons.storage.arrays import Array
from transfer.training.corpora import Entry

DICTIONARY = "dictionary"
_GLOSSES = 4
_LONGEST_GLOSS = 4
_MOST_PARTS = 4
"""The segmenter's words in one of the dictionary's: it cuts 原子核 in two."""
_BASE = 0x9E3779B97F4A7C15
_MODULUS = 1 << 64


def attested_entries(english: Container[str], chinese: Iterable[tuple[Sequence[str], Array]]) -> list[Entry]:
    """`english` has the words that were seen, in lower case. Each Chinese text is its forms, and its words' numbers."""
    senses = Senses()
    definitions = dict(Cedict().entries())
    return [
        Entry(gloss, word, "", rank, DICTIONARY, sightings)
        for word, sightings in zip(definitions, count_strings(list(definitions), chinese).tolist(), strict=True)
        if sightings
        for rank, gloss in enumerate(senses.glosses(definitions[word])[:_GLOSSES])
        if len(gloss.split()) <= _LONGEST_GLOSS and all(part in english for part in _parts(gloss))
    ]


def _parts(gloss: str) -> list[str]:
    return gloss.lower().replace("-", " ").replace("'s", "").split()


def count_strings(strings: Sequence[str], texts: Iterable[tuple[Sequence[str], Array]]) -> Array:
    """How often each string is one word or a few neighbours. The hash of a run follows from those of its words."""
    hashes = _hashes(strings)
    order = np.argsort(hashes)
    hashes = hashes[order]
    counts = np.zeros(len(strings), np.int64)
    for forms, words in texts:
        own = _hashes(forms)[words]
        shifts = np.array([_BASE ** len(form) % _MODULUS for form in forms], np.uint64)[words]
        runs = own
        for length in range(1, _MOST_PARTS + 1):
            distinct, times = np.unique(runs, return_counts=True)
            places = np.minimum(np.searchsorted(hashes, distinct), len(hashes) - 1)
            found = hashes[places] == distinct
            counts[order[places[found]]] += times[found]
            runs = runs[:-1] * shifts[length:] + own[length:]
    return counts


def _hashes(strings: Sequence[str]) -> Array:
    hashes = []
    for string in strings:
        value = 0
        for character in string:
            value = value * _BASE + ord(character)
        hashes.append(value % _MODULUS)
    return np.array(hashes, np.uint64)
