"""One language's side of the training text, analysed and laid out in arrays."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from analysis.trained.analyser import load_analyser
from analysis.trained.words import Frame, Word
from lexicons.languages import find_language
from lexicons.languages.folding import fold
from lexicons.storage.arrays import Array
from transfer.caseroles.outline import FOREIGN, NUMBER, YEAR, Outline, outline, unit_of
from transfer.training.alignment import Text

RESERVED = ("<s>", "</s>", "<unknown>", NUMBER, YEAR, FOREIGN)
"""The first words of every vocabulary."""
LARGEST_VOCABULARY = 110_000
"""Reading the vocabulary is part of every start, and a stored phrase has 17 bits for a word."""


class Chunk(NamedTuple):
    """Some analysed sentences, small enough to come back from a worker."""

    outline: Outline
    lengths: list[int]
    units: list[str]
    forms: list[str]
    """As typed, but with a leading space where a capital says nothing, at the start of a sentence."""
    is_name: list[bool]


@dataclass(frozen=True)
class Side:
    outline: Outline
    starts: Array
    units: Array
    """By word, its place in `unit_names`: the word as a source."""
    unit_names: list[str]
    words: Array
    """By word, its place in `vocabulary`: the word as a target."""
    vocabulary: list[str]

    def text(self, sentences: int) -> Text:
        return Text(self.units, self.starts[: sentences + 1], np.isin(self.unit_names, list(".。?!")))


def analyse_chunk(family: str, texts: Sequence[str]) -> Chunk:
    analyser = load_analyser(family)
    return chunk_of(family, [analyser.analyse(text) for text in texts])


def split_chunk(family: str, texts: Sequence[str]) -> Chunk:
    """Words alone, for vocabulary entries."""
    tokenizer = load_analyser(family).tokenizer
    return chunk_of(family, [(tokenizer.words(text), []) for text in texts])


def chunk_of(family: str, sentences: Sequence[tuple[list[Word], list[Frame]]]) -> Chunk:
    words = [word for tree, _ in sentences for word in tree]
    forms = [
        f" {word.form}" if not place and word.upos else word.form
        for tree, _ in sentences
        for place, word in enumerate(tree)
    ]
    is_name = [word.upos == "PROPN" if word.upos else word.form[0].isupper() for word in words]
    outlines = [outline(tree, frames, family) for tree, frames in sentences]
    lengths = [len(tree) for tree, _ in sentences]
    return Chunk(_joined(outlines), lengths, [unit_of(word, family) for word in words], forms, is_name)


def build_side(family: str, chunks: Sequence[Chunk]) -> Side:
    units = [unit for chunk in chunks for unit in chunk.units]
    forms = [form for chunk in chunks for form in chunk.forms]
    is_cased = find_language(family).writing.is_cased
    names = [is_cased and is_name for chunk in chunks for is_name in chunk.is_name]
    spellings = _usual_spellings(Counter(zip(forms, names, strict=True)))
    words = [
        unit if unit in RESERVED else spellings[form, name]
        for unit, form, name in zip(units, forms, names, strict=True)
    ]
    starts = np.cumsum([0, *(length for chunk in chunks for length in chunk.lengths)])
    return Side(_joined([chunk.outline for chunk in chunks]), starts, *_numbered(units), *_numbered(words))


def _usual_spellings(counts: Counter[tuple[str, bool]]) -> dict[tuple[str, bool], str]:
    """Each word is written in its commonest way, with names apart from other words: China, but china."""
    votes: dict[tuple[str, bool], Counter[str]] = defaultdict(Counter)
    for (form, is_name), count in counts.items():
        spelling = form.strip().replace("’", "'")
        if not spelling[0].isalpha():
            spelling = fold(spelling)
        elif form[0] == " " and not is_name and spelling != "I":
            spelling = spelling.lower()
        votes[fold(spelling), is_name][spelling] += count
    return {(form, name): votes[fold(form.strip()), name].most_common(1)[0][0] for form, name in counts}


def _numbered(words: list[str]) -> tuple[Array, list[str]]:
    """Numbers by frequency, after the reserved words."""
    names = list(dict.fromkeys([*RESERVED, *(word for word, _ in Counter(words).most_common())]))
    numbers = {name: number for number, name in enumerate(names)}
    return np.fromiter(map(numbers.__getitem__, words), np.int32, len(words)), names


def commonest_values(words: Array, values: Array, otherwise: Array) -> Array:
    """By word, the value that it has most often. A word that is never seen has that of `otherwise`."""
    pairs, counts = np.unique(words.astype(np.int64) << 32 | values, return_counts=True)
    pairs = pairs[np.argsort(-counts, kind="stable")]
    seen, first = np.unique(pairs >> 32, return_index=True)
    usual = otherwise.copy()
    usual[seen] = pairs[first] & 0xFFFFFFFF
    return usual


def _joined(outlines: Iterable[Outline]) -> Outline:
    return Outline(*map(np.concatenate, zip(*outlines, strict=True)))
