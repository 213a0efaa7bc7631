"""Which sentences of a pair translate each other, and then which of their words."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, chain
from typing import NamedTuple

import numpy as np

from generation.lexical.fallback import load_fallback
from lexicons.languages.english.inflection import guess_readings
from lexicons.storage.arrays import Array
from sublanguages.learning.units import Sides, Unit
from transfer.training.alignment import Text, align

PAUSES = frozenset("，,；;")
STOP = Unit("。")
_MOST_CLAUSES, _MOST_UNITS = 8, 400
_AT_A_STOP, _LEFT_OUT = 0.6, -1.0
"""Beside one for each link: the worth of ending where the Chinese sentence ends, and of having no counterpart."""

Units = tuple[Unit, ...]


class SentencePair(NamedTuple):
    english: Units
    chinese: Units
    mark: str
    """What parts its Chinese from that of the next English sentence."""


def link_words(pairs: Sequence[tuple[Units, Units]]) -> list[Array]:
    """For each pair, a matrix of English words by Chinese ones. The general dictionary gives hints."""
    keyed = [tuple(tuple(unit.key for unit in side) for side in pair) for pair in pairs]
    distinct = {pair: number for number, pair in enumerate(dict.fromkeys(keyed))}
    rows = [*distinct, *_hints(*({key for pair in distinct for key in pair[side]} for side in range(2)))]
    links = align(*(_text([row[side] for row in rows]) for side in range(2)))  # type: ignore[arg-type]
    return [
        links.cells[links.starts[distinct[pair]] : links.starts[distinct[pair] + 1]].reshape(len(pair[0]), -1) > 0
        for pair in keyed
    ]


def _hints(english: set[str], chinese: set[str]) -> Iterator[tuple[tuple[str, ...], tuple[str, ...]]]:
    forms: dict[str, list[str]] = {}
    for word in sorted(english):
        for base in {word, *(base for base, _ in guess_readings(word))}:
            forms.setdefault(base, []).append(word)
    for word in sorted(chinese):
        glosses = (" ".join(gloss).lower() for gloss in load_fallback("zh").translations((word,)))
        for form in [word] * 3 if word in english else (form for gloss in glosses for form in forms.get(gloss, ())):
            yield (form,), (word,)


def _text(sentences: Sequence[Sequence[str]]) -> Text:
    numbers: dict[str, int] = {}
    words = [numbers.setdefault(word, len(numbers)) for sentence in sentences for word in sentence]
    starts = np.array([0, *accumulate(map(len, sentences))])
    return Text(np.array(words, np.int32), starts, np.array([word == STOP.text for word in numbers]))


def sentence_pairs(texts: Sequence[Sides]) -> list[SentencePair]:
    """Chinese runs sentences together, so an English sentence is matched with one or more Chinese clauses."""
    flat = [(text, _flattened(text.english), _flattened(text.chinese)) for text in texts]
    flat = [each for each in flat if all(0 < len(side) <= _MOST_UNITS for side in each[1:])]
    matrices = link_words([(english, chinese) for _, english, chinese in flat]) if flat else []
    return [
        pair
        for (text, _, chinese), links in zip(flat, matrices, strict=True)
        for pair in _matched(text.english, chinese, links)
    ]


def _flattened(sentences: Sequence[Sequence[Unit]]) -> Units:
    return tuple(chain.from_iterable((*sentence, STOP) for sentence in sentences))


def _matched(sentences: Sequence[Sequence[Unit]], chinese: Units, links: Array) -> Iterator[SentencePair]:
    ends = [0, *(place + 1 for place, unit in enumerate(chinese) if unit == STOP or unit.text in PAUSES)]
    starts = [0, *accumulate(len(sentence) + 1 for sentence in sentences)]
    best: dict[tuple[int, int], tuple[float, tuple[int, int]]] = {(0, 0): (0.0, (0, 0))}
    for done in range(len(starts)):
        before = [0, *accumulate(links[starts[done - 1] : starts[done] - 1].sum(axis=0).tolist())] if done else []
        for clause in range(not done, len(ends)):
            ways = [(best[way][0] + _LEFT_OUT, way) for way in ((done - 1, clause), (done, clause - 1)) if way in best]
            for first in range(max(clause - _MOST_CLAUSES, 0), clause) if done else ():
                worth = (
                    before[ends[clause] - 1] - before[ends[first]] + _AT_A_STOP * (chinese[ends[clause] - 1] == STOP)
                )
                worth += _LEFT_OUT * chinese[ends[first] : ends[clause] - 1].count(STOP)
                ways.append((best[done - 1, first][0] + worth, (done - 1, first)))
            best[done, clause] = max(ways)
    at = (len(sentences), len(ends) - 1)
    while at != (0, 0):
        (done, clause), at = at, best[at][1]
        if at[0] < done and (words := chinese[ends[at[1]] : max(ends[clause] - 1, 0)]):
            yield SentencePair(tuple(sentences[done - 1]), words, chinese[ends[clause] - 1].text)
