"""Text in one language, read a batch at a time and kept as numbers, so that tens of millions of words fit in memory."""

import gzip
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from analysis.text.sentences import split_sentences
from analysis.trained.analyser import load_analyser
from analysis.trained.words import Word
from lexicons.errors import InputError
from lexicons.languages.folding import narrow
from lexicons.storage.arrays import Array
from transfer.training.corpora import MARKUP, corpus_weights, tidy_chinese

_FOLDERS = {"en": "mono-english", "zh": "mono"}
_LINES_PER_BATCH = 1000
_BATCHES_PER_PARSE = 6
"""Parsing takes ten to thirty times as long as finding words, so only one batch in so many is parsed."""
_BATCHES_AT_ONCE = 16
"""A pool would read all its input before it began."""
_LONGEST_PARSED = 50
"""In words. Longer sentences are slow to parse, and their trees are poor."""
_EMPTY_BRACKETS = re.compile(r" ?\([^()\w]*\)|\(\w{1,4}:\)")
"""What is left of a pronunciation or a foreign spelling in text taken from Wikipedia."""


class Batch(NamedTuple):
    family: str
    lines: list[str]
    weight: float
    is_parsed: bool


class WordType(NamedTuple):
    """All but the form are empty in a sentence that was not parsed."""

    form: str
    lemma: str
    upos: str
    xpos: str
    relation: str


class Sentences(NamedTuple):
    """A batch, analysed."""

    types: list[WordType]
    words: Array
    """By word, its place in `types`."""
    heads: Array
    """By word, the place of its head in its sentence, or ROOT."""
    lengths: Array
    weight: float


def read_batches(data: Path, family: str) -> Iterator[Batch]:
    weights = corpus_weights()
    for path in sorted((data / _FOLDERS[family]).glob("*.txt*")):
        weight, _ = weights.get(path.name, (1.0, -1))
        for number, lines in enumerate(_batches_of_lines(path)):
            yield Batch(family, lines, weight, is_parsed=number % _BATCHES_PER_PARSE == 0)


def _batches_of_lines(path: Path) -> Iterator[list[str]]:
    opener = gzip.open if path.suffix == ".gz" else open
    try:
        with opener(path, "rt", encoding="utf-8-sig") as file:
            while lines := list(islice(file, _LINES_PER_BATCH)):
                yield lines
    except (OSError, EOFError, UnicodeDecodeError) as error:
        raise InputError(f"{path}: {error}; a corpus is UTF-8 text, plain or gzipped") from None


def analyse_batches(batches: Iterable[Batch], pool: Executor, advance: Callable[[], None]) -> list[Sentences]:
    unread = iter(batches)
    analysed = []
    while some := list(islice(unread, _BATCHES_AT_ONCE)):
        for sentences in pool.map(analyse_batch, some):
            analysed.append(sentences)
            advance()
    return [sentences for sentences in analysed if len(sentences.words)]


def analyse_batch(batch: Batch) -> Sentences:
    analyser = load_analyser(batch.family).narrowed(batch.family)
    trees = [analyser.tokenizer.words(text) for text in _sentences(batch)]
    if batch.is_parsed:
        for annotator in analyser.annotators:
            trees = [annotator.annotate(tree) if len(tree) <= _LONGEST_PARSED else tree for tree in trees]
    return _numbered([tree for tree in trees if tree], batch.weight)


def _sentences(batch: Batch) -> Iterator[str]:
    is_chinese = batch.family == "zh"
    for line in batch.lines:
        text = tidy_chinese(line) if is_chinese else narrow(line.strip())
        for sentence in split_sentences(_EMPTY_BRACKETS.sub("", text)):
            if not MARKUP.search(sentence.text):
                yield sentence.text + ("。" if is_chinese and not sentence.stop else "")


def _numbered(trees: Sequence[Sequence[Word]], weight: float) -> Sentences:
    numbers: dict[tuple[str, str, str, str, str], int] = {}
    words = []
    for tree in trees:
        for word in tree:
            fields = word.form, word.lemma if word.upos else "", word.upos, word.xpos, word.relation
            words.append(numbers.setdefault(fields, len(numbers)))
    return Sentences(
        types=[WordType(*fields) for fields in numbers],
        words=np.array(words, np.int32),
        heads=np.array([word.head for tree in trees for word in tree], np.int8),
        lengths=np.array([len(tree) for tree in trees], np.int32),
        weight=weight,
    )
