"""The size and variety of a corpus, by the measures of Wong and Lun's study of weather reports (FAWRMT)."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from analysis.trained.analyser import load_analyser
from analysis.trained.words import Word


class Statistics(NamedTuple):
    samples: int
    sentences: int
    complete_sentences: int
    words: int
    different_words: int
    words_per_sample: float
    sentences_per_sample: float
    complete_sentence_length: float
    incomplete_sentence_length: float
    sentence_length: float


def corpus_statistics(samples: Sequence[Sequence[str]], family: str) -> Statistics:
    """Each sample is its sentences. Numbers are words, and punctuation is not."""
    vocabulary: set[str] = set()
    lengths: dict[bool, list[int]] = {True: [], False: []}
    for sentence, count in Counter(sentence for sample in samples for sentence in sample).items():
        tree, _ = load_analyser(family).analyse(sentence, [])
        keys = [word.key for word in tree if any(map(str.isalnum, word.key))]
        vocabulary.update(keys)
        lengths[_is_complete(tree)] += [len(keys)] * count
    complete, incomplete = lengths[True], lengths[False]
    words, sentences = sum(complete + incomplete), len(complete + incomplete)
    return Statistics(
        len(samples),
        sentences,
        len(complete),
        words,
        len(vocabulary),
        _mean(words, len(samples)),
        _mean(sentences, len(samples)),
        _mean(sum(complete), len(complete)),
        _mean(sum(incomplete), len(incomplete)),
        _mean(words, sentences),
    )


def _is_complete(tree: Sequence[Word]) -> bool:
    """Whether it has a subject, which "Fine and hot" lacks."""
    return any(word.relation.startswith(("nsubj", "csubj", "expl")) for word in tree)


def _mean(total: int, count: int) -> float:
    return round(total / count, 1) if count else 0.0
