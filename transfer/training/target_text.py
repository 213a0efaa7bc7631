"""All the text of one language in the numbers of one vocabulary: its side of the pairs, then its running text."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from analysis.trained.words import ROOT
from lexicons.language_models.word_model import UNKNOWN
from lexicons.languages.folding import fold
from lexicons.storage.arrays import Array
from transfer.caseroles.outline import NO_WORD, copied_as, unit_atom
from transfer.training.running_text import Sentences
from transfer.training.sides import LARGEST_VOCABULARY, RESERVED, Side

_FEWEST_SIGHTINGS = 4
"""Of a word that only the running text has."""
_PAIR_WEIGHT = 2.0
"""How much more a sentence counts for being a translation, which is the kind of text that is to be written."""
_INFLECTED = ("NOUN", "VERB")
_CONTENT = ("NOUN", "VERB", "ADJ", "ADV", "PROPN")
_LOOSE_RELATIONS = ("parataxis", "advcl", "dep", "flat", "appos")


class Parsed(NamedTuple):
    """By word of the running text that was parsed."""

    words: Array
    lemmas: Array
    tags: Array
    partners: Array
    """The word that it is chosen with, or NO_WORD: its head, or for a preposition the head of its phrase's noun."""


class TargetText(NamedTuple):
    vocabulary: list[str]
    """Commonest first."""
    words: Array
    starts: Array
    weights: Array
    """By sentence."""
    parsed: Parsed


def spelling_counts(family: str, batches: Sequence[Sentences]) -> Counter[str]:
    """How often each word stands inside a sentence, where a capital letter means something."""
    counts: Counter[str] = Counter()
    for batch in batches:
        inside = np.delete(batch.words, np.cumsum(batch.lengths) - batch.lengths)
        for word, count in zip(batch.types, np.bincount(inside, minlength=len(batch.types)).tolist(), strict=True):
            counts[word.form] += count
    spellings: Counter[str] = Counter()
    for form, count in counts.items():
        spellings[_spelling(form, family)] += count
    return +spellings


def _spelling(form: str, family: str) -> str:
    return copied_as(fold(form), family) or (form.replace("’", "'") if form[0].isalpha() else fold(form))


def merged(
    family: str, side: Side, weights: Array, batches: Sequence[Sentences], counts: Counter[str]
) -> tuple[Side, TargetText]:
    """The side with its words renumbered, and all the text. `weights` are those of the side's sentence pairs."""
    vocabulary = _vocabulary(side, counts)
    numbers = {word: number for number, word in enumerate(vocabulary)}
    renumbered = np.array([numbers[word] for word in side.vocabulary], np.int32)[side.words]
    side = replace(side, words=renumbered, vocabulary=vocabulary)

    numbering = _Numbering(family, numbers, counts)
    paired = renumbered[: side.starts[len(weights)]]
    words = [np.where(paired < LARGEST_VOCABULARY, paired, UNKNOWN).astype(np.int32)]
    words += map(numbering.words, batches)
    lengths = [np.diff(side.starts[: len(weights) + 1]), *(batch.lengths for batch in batches)]
    all_weights = [_PAIR_WEIGHT * weights, *(np.full(len(batch.lengths), batch.weight) for batch in batches)]
    parsed = [Parsed(*np.zeros((4, 0), np.int32))]
    for batch, own in zip(batches, words[1:], strict=True):
        if any(word.upos for word in batch.types):
            parsed.append(_parsed(batch, own, numbering))
    return side, TargetText(
        vocabulary=vocabulary[:LARGEST_VOCABULARY],
        words=np.concatenate(words),
        starts=np.concatenate([[0], np.cumsum(np.concatenate(lengths))]),
        weights=np.concatenate(all_weights).astype(np.float32),
        parsed=Parsed(*map(np.concatenate, zip(*parsed, strict=True))),
    )


def _vocabulary(side: Side, counts: Counter[str]) -> list[str]:
    """Every word of the side, and as many of the running text's as there is room for."""
    totals = Counter(dict(zip(side.vocabulary, np.bincount(side.words).tolist(), strict=False)))
    others = [word for word, count in counts.most_common() if count >= _FEWEST_SIGHTINGS and word not in totals]
    words = [*side.vocabulary, *others[: max(LARGEST_VOCABULARY - len(side.vocabulary), 0)]]
    return list(dict.fromkeys([*RESERVED, *sorted(words, key=lambda word: -totals[word] - counts[word])]))


class _Numbering:
    def __init__(self, family: str, numbers: dict[str, int], counts: Counter[str]) -> None:
        self._family = family
        self._numbers = numbers
        self._counts = counts
        self._known: dict[tuple[str, bool], int] = {}

    def words(self, batch: Sentences) -> Array:
        words = np.array([self.number(word.form) for word in batch.types], np.int32)[batch.words]
        firsts = np.cumsum(batch.lengths) - batch.lengths
        words[firsts] = [self.number(batch.types[first].form, is_first=True) for first in batch.words[firsts].tolist()]
        return words

    def number(self, form: str, is_first: bool = False) -> int:
        if (form, is_first) not in self._known:
            spelling = _spelling(form, self._family)
            if is_first and self._counts[spelling.lower()] >= self._counts[spelling]:
                spelling = spelling.lower()
            number = self._numbers.get(spelling, UNKNOWN)
            self._known[form, is_first] = number if number < LARGEST_VOCABULARY else UNKNOWN
        return self._known[form, is_first]


def _parsed(batch: Sentences, words: Array, numbering: _Numbering) -> Parsed:
    def by_word(values: Sequence[object]) -> Array:
        return np.array(values)[batch.words]

    lemmas = by_word([numbering.number(word.lemma or word.form) for word in batch.types])
    is_inflected = by_word([word.upos in _INFLECTED and word.form.islower() for word in batch.types])
    lemmas = np.where(is_inflected & (lemmas != UNKNOWN), lemmas, words)

    offsets = np.repeat(np.cumsum(batch.lengths) - batch.lengths, batch.lengths)
    heads = np.where(batch.heads == ROOT, NO_WORD, batch.heads + offsets)
    is_content = by_word([word.upos in _CONTENT for word in batch.types])
    is_preposition = by_word([word.upos == "ADP" and word.relation == "case" for word in batch.types])
    is_close = by_word([word.relation not in _LOOSE_RELATIONS for word in batch.types])
    partners = np.where(is_preposition & (heads != NO_WORD), heads[heads], heads)
    # A classifier may hang on its number.
    is_classifier = by_word([word.relation == "clf" for word in batch.types])
    partners = np.where(is_classifier & (heads != NO_WORD) & ~is_content[heads], heads[heads], partners)
    has_partner = (partners != NO_WORD) & is_content[partners] & (is_preposition | (is_content & is_close))

    kept = by_word([bool(word.upos) for word in batch.types]) & (words != UNKNOWN)
    tags = by_word([unit_atom(word.xpos) for word in batch.types])
    columns = words, lemmas, tags, np.where(has_partner, words[partners], NO_WORD)
    return Parsed(*(column[kept].astype(np.int32) for column in columns))
