"""The size and variety of a corpus, by the measures of Wong and Lun's study of weather reports (FAWRMT)."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from analysis.text.tokens import token_keys
from analysis.trained.folders import has_analyser
from lexicons.languages import Language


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


def corpus_statistics(samples: Sequence[Sequence[str]], language: Language) -> Statistics:
    """Each sample is its sentences. Numbers are words, and punctuation is not."""
    vocabulary: set[str] = set()
    lengths: dict[bool, list[int]] = {True: [], False: []}
    for sentence, count in Counter(sentence for sample in samples for sentence in sample).items():
        words, is_complete = _read(sentence, language)
        keys = [word for word in words if any(map(str.isalnum, word))]
        vocabulary.update(keys)
        lengths[is_complete] += [len(keys)] * count
    complete, incomplete = lengths[True], lengths[False]
    total, sentences = sum(complete + incomplete), len(complete + incomplete)
    return Statistics(
        len(samples),
        sentences,
        len(complete),
        total,
        len(vocabulary),
        _mean(total, len(samples)),
        _mean(sentences, len(samples)),
        _mean(sum(complete), len(complete)),
        _mean(sum(incomplete), len(incomplete)),
        _mean(total, sentences),
    )


def _read(sentence: str, language: Language) -> tuple[Sequence[str], bool]:
    """Its words, and whether it has a subject, which "Fine and hot" lacks. Only a trained analyser can find one."""
    if not has_analyser(language):
        return token_keys(sentence), False
    from analysis.trained.analyser import load_analyser

    tree, _ = load_analyser(language.family).analyse(sentence, [])
    return [word.key for word in tree], any(word.relation.startswith(("nsubj", "csubj", "expl")) for word in tree)


def _mean(total: int, count: int) -> float:
    return round(total / count, 1) if count else 0.0
