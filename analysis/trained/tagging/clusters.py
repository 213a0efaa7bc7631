"""Classes of words that keep the same company in untagged text, for words that the treebanks lack."""

import gzip
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import numpy as np

from analysis.trained.folders import training_sources
from analysis.trained.tagging.features import plain
from lexicons.errors import DataError
from lexicons.languages.folding import fold
from lexicons.storage.arrays import Array
from lexicons.storage.tables import read_table

_CLUSTERS, _NEIGHBOURS, _ROUNDS, _FLOOR = 160, 250, 10, 4


def word_clusters(language: str, data: Path) -> dict[str, str]:
    text = _words(language, data)
    vocabulary = [word for word, count in Counter(text).most_common() if count >= _FLOOR]
    ranks = {word: rank for rank, word in enumerate(vocabulary)}
    vectors = _company(np.array([ranks.get(word, len(ranks)) for word in text]), len(ranks))
    return dict(zip(vocabulary, map(str, _k_means(vectors)), strict=True))


def _words(language: str, data: Path) -> list[str]:
    """The whole text, with "" between lines."""
    lines = (plain(fold(line)) for line in _lines(language, data))
    return list(training_sources(language).untagged_words(lines))


def _lines(language: str, data: Path) -> Iterator[str]:
    for _, row in read_table(Path(__file__).with_name("untagged.tsv"), ("language", "file", "column", "lines")):
        if row["language"] == language:
            try:
                with gzip.open(data / row["file"], "rt", encoding="utf-8") as file:
                    yield from (line.split("\t")[int(row["column"]) - 1] for line in islice(file, int(row["lines"])))
            except (OSError, EOFError) as error:
                raise DataError(f"{data / row['file']}: {getattr(error, 'strerror', None) or error}") from None


def _company(text: Array, size: int) -> Array:
    """For each word, the square roots of how often each common word stands on its left and on its right."""
    sides = []
    for words, neighbours in ((text[1:], text[:-1]), (text[:-1], text[1:])):
        kept = (words < size) & (neighbours < _NEIGHBOURS)
        counts = np.bincount(words[kept] * _NEIGHBOURS + neighbours[kept], minlength=size * _NEIGHBOURS)
        sides.append(_unit(np.sqrt(counts.reshape(size, _NEIGHBOURS), dtype=np.float32)))
    return _unit(np.hstack(sides))


def _k_means(vectors: Array) -> list[int]:
    centres = vectors[: _CLUSTERS * 20 : 20].copy()
    for _ in range(_ROUNDS):
        nearest = np.argmax(vectors @ centres.T, axis=1)
        centres = _unit(np.array([vectors[nearest == cluster].sum(axis=0) for cluster in range(len(centres))]))
    return [int(cluster) for cluster in nearest]


def _unit(vectors: Array) -> Array:
    """Scaled to one length and rounded. Products of small whole numbers are exact, and so the same on any machine."""
    lengths = np.sqrt(np.square(vectors, dtype=np.float64).sum(axis=1, keepdims=True))
    return np.asarray(np.rint(256 * vectors / np.maximum(lengths, 1e-9)), np.float32)
