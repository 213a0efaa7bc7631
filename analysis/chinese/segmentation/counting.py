"""Computing the word table from plain text, the treebanks and two dictionaries."""

from collections import Counter
from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import numpy as np

from analysis.chinese.segmentation.units import codes_of, symbols_of
from analysis.chinese.segmentation.vocabulary import (
    FIELDS,
    FIRST_KEY,
    LISTING,
    LONGEST,
    TAG,
    TAGS,
    USE,
    VARIETY,
    Vocabulary,
    word_key,
)
from analysis.trained.discrimination.model import mix, probe
from lexicons.dictionary.cedict import Cedict
from lexicons.errors import DataError
from lexicons.languages.folding import fold
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled
from lexicons.storage.tables import read_table

_FREQUENCY_CLASSES = (1, 4, 15, 80, 500, 4000)
_VARIETY_CLASSES = (2, 3, 5, 8, 16, 40)
_VARIED = 3
"""The variety class from which a string enters the table though no dictionary has it."""
_LONGEST_VARIED = 4
_LOAD = 0.8

Tagged = Sequence[tuple[str, str]]
"""The symbols and the tag of each word of a sentence."""


class Counts(NamedTuple):
    """Strings by sorted key."""

    keys: Array
    facts: Array


def count_text(text: str) -> Counts:
    """The strings of the text that a dictionary lists, or that stand among many different neighbours."""
    listed, codes = _dictionary_words(), codes_of(symbols_of(fold(text)))
    is_han = codes >= 0x3400
    is_han &= (codes < 0xA000) | (codes >= 0x20000)
    spans, is_word = np.full(len(codes), FIRST_KEY, np.int32), np.ones(len(codes), np.bool_)
    found = []
    for length in range(1, LONGEST + 1):
        spans, is_word = _extended(spans[: len(codes) - length], codes[length - 1 :]), is_word[:-1]
        is_word = is_word & is_han[length - 1 : -1]
        keys = _distinct(spans)
        facts = np.zeros((len(keys), FIELDS), np.uint8)
        _, here, there = np.intersect1d(keys, listed[length].keys, assume_unique=True, return_indices=True)
        facts[here] = listed[length].facts[there]
        if length <= _LONGEST_VARIED:
            starts = np.flatnonzero(is_word)
            sides = [_neighbours(spans[starts], codes[starts + offset]) for offset in (-1, length)]
            places = np.searchsorted(keys, _distinct(spans[starts]))
            facts[places, VARIETY] = np.digitize(np.minimum(*sides), _VARIETY_CLASSES)
        keep = (facts[:, LISTING] > 0) | (facts[:, VARIETY] >= _VARIED)
        found.append(Counts(keys[keep], facts[keep]))
    keys, firsts = np.unique(np.concatenate([counts.keys for counts in found]), return_index=True)
    return Counts(keys, np.concatenate([counts.facts for counts in found])[firsts])


def build_vocabulary(text: Counts, sentences: Sequence[Tagged]) -> Vocabulary:
    """The table of the plain text, with what the segmented sentences add."""
    tags = Counter(pair for sentence in sentences for pair in sentence if len(pair[0]) <= LONGEST)
    as_word: Counter[int] = Counter()
    tag_of: dict[int, int] = {}
    for (word, tag), count in tags.most_common():
        as_word[key := word_key(word)] += count
        tag_of.setdefault(key, TAGS.index(tag if tag in TAGS else "X"))
    words = np.array(list(as_word), np.int32)
    keys = _distinct(np.concatenate([text.keys, words]))
    table = np.zeros(int(len(keys) / _LOAD) + 2, np.int32)
    places = _insert(table, keys)
    facts = np.zeros((len(table), FIELDS), np.uint8)
    facts[places[np.searchsorted(keys, text.keys)]] = text.facts
    rows = np.searchsorted(keys, words)
    facts[places[rows], TAG] = list(tag_of.values())
    uses = np.zeros(len(keys), np.int64)
    uses[rows] = list(as_word.values())
    facts[places, USE] = _use_classes(uses, _occurrences(keys, sentences))
    return Vocabulary(table, facts)


def _use_classes(uses: Array, occurrences: Array) -> Array:
    """Up to SELDOM for a string that is seldom a word where it occurs, and more for one that usually is."""
    never = np.digitize(occurrences, (1, 3))
    usually = np.where(uses * 10 < occurrences * 8, 4, 5 + np.digitize(uses, (2, 5)))
    return np.where(uses == 0, never, np.where(uses * 3 < occurrences, 3, usually))


def _occurrences(keys: Array, sentences: Sequence[Tagged]) -> Array:
    codes = codes_of("\n".join("".join(word for word, _ in sentence) for sentence in sentences) + "\n" * LONGEST)
    spans, found = np.full(len(codes), FIRST_KEY, np.int32), []
    for length in range(LONGEST):
        spans = _extended(spans[: len(codes) - length], codes[length:])
        found.append(spans)
    ordered = np.sort(np.concatenate(found))
    return np.searchsorted(ordered, keys, side="right") - np.searchsorted(ordered, keys)


def _distinct(values: Array) -> Array:
    # Several times faster than np.unique, which hashes.
    ordered = np.sort(values)
    return np.compress(np.diff(ordered, prepend=-1) != 0, ordered)


def _neighbours(spans: Array, codes: Array) -> Array:
    """How many different characters adjoin each distinct span."""
    owners = _distinct(spans.astype(np.int64) << 21 | codes) >> 21
    return np.diff(np.flatnonzero(np.diff(owners, prepend=-1, append=-1)))


def _dictionary_words() -> list[Counts]:
    """By length. These only describe the strings that the text has: no word enters the table on their say alone."""
    words: dict[str, tuple[int, int]] = {}
    for word, frequency, tag in _jieba_entries():
        words[word] = max(words.get(word, (0, 0)), (frequency, tag))
    cedict = {fold(word) for word, _ in Cedict().entries()}
    rows: list[dict[int, tuple[int, int, int]]] = [{} for _ in range(LONGEST + 1)]
    for word in sorted(cedict | words.keys()):
        # A word with a number in it would stand for that word with any number.
        if len(word) <= LONGEST and symbols_of(word) == word:
            rows[len(word)][word_key(word)] = (*words.get(word, (0, TAGS.index("X"))), word in cedict)
    found = []
    for row in rows:
        frequencies, tags, in_cedict = np.array(list(row.values()), np.int64).reshape(-1, 3).T
        facts = np.zeros((len(row), FIELDS), np.uint8)
        facts[:, LISTING], facts[:, TAG] = np.digitize(frequencies, _FREQUENCY_CLASSES) * 2 + in_cedict, tags
        found.append(Counts(np.array(list(row), np.int32), facts))
    return found


def _jieba_entries() -> Iterator[tuple[str, int, int]]:
    package = find_spec("jieba")
    if package is None or package.origin is None:
        raise DataError("training the segmenter needs jieba's dictionary; install it with 'pip install jieba'")
    rows = read_table(Path(__file__).with_name("jieba-tags.tsv"), ["tag", "jieba"])
    tags = {name: TAGS.index(row["tag"]) for _, row in rows for name in row["jieba"].split()}
    for line in Path(package.origin).with_name("dict.txt").read_text(encoding="utf-8").splitlines():
        word, frequency, tag = line.split()
        yield fold(word), int(frequency), tags.get(tag, TAGS.index("X"))


@compiled
def _extended(spans: Array, codes: Array) -> Array:
    longer = np.empty(len(spans), np.int32)
    for start in range(len(spans)):
        longer[start] = mix(spans[start], codes[start])
    return longer


@compiled
def _insert(table: Array, keys: Array) -> Array:
    places = np.empty(len(keys), np.int64)
    for row in range(len(keys)):
        places[row] = probe(table, keys[row])
        table[places[row]] = keys[row]
    return places
