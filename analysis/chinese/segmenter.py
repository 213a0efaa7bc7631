"""Chinese word segmentation over a dictionary lattice, after Chiang, Chang, Lin and Su."""

from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from analysis.chinese.segmentation.features import (
    FIRST,
    LAST,
    POSITIONS,
    drop_unlikely,
    look_up,
    unit_keys,
    unit_table,
    word_arcs,
)
from analysis.chinese.segmentation.reduplication import Reduplication, find_reduplications
from analysis.chinese.segmentation.search import add_positions, ranked_paths, search, shortfalls
from analysis.chinese.segmentation.units import Span, Units, cut_units
from analysis.chinese.segmentation.vocabulary import Vocabulary
from analysis.trained.discrimination.model import UNIT, Model, score_all
from analysis.trained.words import ROOT, Word, new_word
from lexicons.languages.folding import fold
from lexicons.storage.arrays import Array, load_arrays, save_arrays
from lexicons.storage.compiling import compiled

FOLDER, FILE = Path(__file__).parent, "segmenter.npz"
_KIND, _VERSION = "chinese-segmenter", 1
_SLACK = 600.0 * UNIT
"""Most arcs are unknown words that their characters already speak against. `words` drops those this far behind."""


class Edge(NamedTuple):
    """A possible word, by its offsets in the sentence. Scores are in steps of training."""

    start: int
    end: int
    score: float
    """Of the word itself. A path also scores each pair of adjacent words."""
    shortfall: float
    """How far the best path through this word falls behind the best path."""


class Segmentation(NamedTuple):
    words: list[Word]
    score: float


class _Lattice(NamedTuple):
    units: Units
    arcs: Array
    scores: Array
    path: Array

    def spans(self, arcs: Array | list[int]) -> list[Span]:
        """The offsets of the word arcs among `arcs`."""
        starts, ends = self.units.starts, self.units.ends
        return [(starts[first], ends[last - 1]) for first, last in self.arcs[arcs, FIRST:].tolist() if first < last]


class Segmenter:
    """A `Tokenizer`. Terms, masks and reduplicated forms are one word on every path."""

    def __init__(self, vocabulary: Vocabulary, unit_model: Model, arc_model: Model) -> None:
        self.vocabulary, self._unit_model, self._arc_model = vocabulary, unit_model, arc_model

    @classmethod
    def load(cls, folder: Path | None = None) -> "Segmenter":
        arrays = load_arrays((folder or FOLDER) / FILE, _KIND, _VERSION)
        vocabulary = Vocabulary(arrays["keys"], arrays["facts"])
        return cls(vocabulary, Model.from_arrays(arrays, "units"), Model.from_arrays(arrays, "arcs"))

    def save(self, path: Path) -> None:
        models = self._unit_model.arrays("units") | self._arc_model.arrays("arcs")
        save_arrays(path, _KIND, _VERSION, self.vocabulary._asdict() | models)

    def words(self, sentence: str, whole: Sequence[Span] = ()) -> list[Word]:
        text = fold(sentence)
        _, spans, forms = self._analyse(text, whole, _SLACK)
        return _words(sentence, text, spans, forms)

    def lattice(self, sentence: str, whole: Sequence[Span] = ()) -> list[Edge]:
        """Every candidate word, known or not, in order of start and end. Keep those with a small shortfall."""
        lattice, _, _ = self._analyse(fold(sentence), whole)
        behind = shortfalls(lattice.arcs, lattice.scores) / UNIT
        arcs = np.flatnonzero((lattice.arcs[:, FIRST] < lattice.arcs[:, LAST]) & np.isfinite(behind))
        rows = zip(lattice.spans(arcs), (lattice.scores[arcs] / UNIT).tolist(), behind[arcs].tolist(), strict=True)
        return [Edge(*span, score, shortfall) for span, score, shortfall in rows]

    def best(self, sentence: str, n: int, whole: Sequence[Span] = ()) -> list[Segmentation]:
        """Up to `n` different segmentations, best first. The first has the words of `words`."""
        text = fold(sentence)
        lattice, _, forms = self._analyse(text, whole)
        return [
            Segmentation(_words(sentence, text, lattice.spans(path), forms), score / UNIT)
            for score, path in islice(ranked_paths(lattice.arcs, lattice.scores), max(n, 0))
        ]

    def _analyse(
        self, text: str, whole: Sequence[Span], slack: float = np.inf
    ) -> tuple[_Lattice, list[Span], list[Reduplication]]:
        """A first search tells a reduplication from a chance repeat. If there is one, a second keeps it whole."""
        lattice = self._search(cut_units(text, whole), slack)
        spans = lattice.spans(lattice.path[1::2])
        forms = [
            form
            for form in find_reduplications(text, spans, self.vocabulary)
            if not any(start < form.end and form.start < end for start, end in whole)
        ]
        if forms:
            units = cut_units(text, [*whole, *(form[:2] for form in forms)])
            lattice = self._search(_with_bases(units, text, forms), slack)
            spans = lattice.spans(lattice.path[1::2])
        return lattice, spans, forms

    def _search(self, units: Units, slack: float) -> _Lattice:
        return _Lattice(units, *_scored(self.vocabulary, self._unit_model, self._arc_model, unit_table(units), slack))


@compiled
def _scored(
    vocabulary: Vocabulary, unit_model: Model, arc_model: Model, text: Array, slack: float
) -> tuple[Array, Array, Array]:
    """The arcs, their scores, and the best path."""
    words, facts = look_up(text, vocabulary.keys, vocabulary.facts)
    keys = unit_keys(text, facts)
    unit_scores = np.zeros((len(keys), POSITIONS), np.float32)
    score_all(unit_model, keys, unit_scores)
    drop_unlikely(words, facts, unit_scores, slack)
    arcs, keys = word_arcs(text, words, facts)
    arc_scores = np.zeros((len(arcs), 1), np.float32)
    score_all(arc_model, keys, arc_scores)
    scores = arc_scores.reshape(len(arcs))
    add_positions(arcs, unit_scores, scores)
    return arcs, scores, search(arcs, scores)[0]


def _with_bases(units: Units, text: str, forms: Sequence[Reduplication]) -> Units:
    """Let the neighbours of a reduplicated form see the start of its base word."""
    bases = {form.start: text[form.base[0]] for form in forms}
    symbols = (bases.get(start, symbol) for start, symbol in zip(units.starts, units.symbols, strict=True))
    return units._replace(symbols="".join(symbols))


def _words(sentence: str, text: str, spans: Sequence[Span], forms: Sequence[Reduplication]) -> list[Word]:
    words = [
        new_word((form := sentence[start:end], start, end, text[start:end], form, "", "", "", ROOT, ""))
        for start, end in spans
    ]
    if not forms:
        return words
    built = {form.start: form for form in forms}
    return [_reduplicated(word, built[word.start], sentence) if word.start in built else word for word in words]


def _reduplicated(word: Word, form: Reduplication, sentence: str) -> Word:
    lemma = "".join(sentence[place] for place in form.base)
    return word._replace(key=fold(lemma), lemma=lemma, features=form.feature)
