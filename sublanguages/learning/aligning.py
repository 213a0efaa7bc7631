"""Which sentences of a pair of texts translate each other."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

import numpy as np

from analysis.text.clauses import align_clauses
from lexicons.languages import Language
from sublanguages.learning.hints import Hint
from sublanguages.learning.linking import PAUSES, Aligned, linked, roughly_linked
from sublanguages.learning.units import STOP, ReadPair, Unit, Units

_MOST_UNITS = 1500
"""A longer text is not aligned, and serves only the n-gram models."""
_FEW_SPACES = 0.3
"""For each unit."""
_AT_A_STOP = 0.6
"""Beside one for each link, the worth of ending where a sentence of the other side ends."""
_LEFT_OUT = 1.0
_MOST_STRAYING = 0.3
"""The share of a sentence's links that may lead to other sentences, if the two are to translate each other."""


class SentencePair(NamedTuple):
    aligned: Aligned
    text: int
    """The number of the pair of texts that it is from."""
    closer: Unit
    """The mark that ends the second side."""
    is_whole: bool
    """Whether each side holds all of the other, as far as values and links show."""

    @property
    def is_joined(self) -> bool:
        """Whether the second side runs on into the next sentence."""
        return self.closer != STOP


def sentence_pairs(texts: Sequence[ReadPair], hints: Sequence[Hint], first: Language) -> list[SentencePair]:
    """A sentence of the first side is matched with clauses of the second, and the words are then linked afresh."""
    flat = {number: (_flattened(text.first), _flattened(text.second)) for number, text in enumerate(texts)}
    flat = {number: sides for number, sides in flat.items() if all(0 < len(side) <= _MOST_UNITS for side in sides)}
    if not flat:
        return []
    matched = [
        pair
        for number, whole in zip(flat, roughly_linked(list(flat.values()), hints), strict=True)
        for pair in _matched(texts[number].first, whole, number)
    ]
    relinked = linked([pair.aligned[:2] for pair in matched], hints, first) if matched else []
    return [
        pair._replace(aligned=aligned, is_whole=pair.is_whole and _has_every_value(aligned))
        for pair, aligned in zip(matched, relinked, strict=True)
    ]


def runs_of(sentences: Sequence[SentencePair]) -> Iterator[Aligned]:
    """Each two sentences that the second side runs together, as one pair."""
    for one, other in pairwise(sentences):
        if one.is_joined and one.text == other.text:
            (first, second, links), following = one.aligned, other.aligned
            moved = ((a + len(first) + 1, b + len(second) + 1) for a, b in following.links)
            sides = (*first, STOP, *following.first), (*second, one.closer, *following.second)
            yield Aligned(*sides, frozenset([*links, (len(first), len(second)), *moved]))


def _has_every_value(aligned: Aligned) -> bool:
    has_a_link = {one for one, _ in aligned.links}, {other for _, other in aligned.links}
    return not any(
        unit.is_stray or (unit.is_slot and place not in has_a_link[side])
        for side, units in enumerate(aligned[:2])
        for place, unit in enumerate(units)
    )


def _flattened(sentences: Sequence[Units]) -> Units:
    return tuple(chain.from_iterable((*sentence, STOP) for sentence in sentences))


class _Clause(NamedTuple):
    start: int
    end: int
    closer: Unit
    """The mark after it. A line break counts as a full stop."""
    is_stop: bool = False


def _clauses(units: Units) -> Iterator[_Clause]:
    """They end at marks, and in a script without spaces at a space too, which is often a lost line break."""
    has_few_spaces = sum(bool(unit.gap) for unit in units) < _FEW_SPACES * len(units)
    start = 0
    for place, unit in enumerate(units):
        if unit == STOP or unit.key in PAUSES:
            yield _Clause(start, place, unit, is_stop=unit == STOP)
            start = place + 1
        elif has_few_spaces and unit.gap and place > start:
            yield _Clause(start, place, STOP)
            start = place


def _matched(sentences: Sequence[Units], whole: Aligned, number: int) -> Iterator[SentencePair]:
    clauses = list(_clauses(whole.second))
    starts = [clause.start for clause in clauses]
    owners = [place for place, sentence in enumerate(sentences) for _ in range(len(sentence) + 1)]
    counts = np.zeros((len(sentences), len(clauses) + 1), int)
    for one, other in whole.links:
        counts[owners[one], bisect_right(starts, other)] += whole.first[one] != STOP
    links_before = counts.cumsum(axis=1).tolist()
    is_stop = [clause.is_stop for clause in clauses]
    stops_before = [0, *accumulate(is_stop)]

    def inside(sentence: int, first: int, end: int) -> int:
        return int(links_before[sentence][end] - links_before[sentence][first])

    def gain(sentence: int, first: int, end: int) -> float:
        return inside(sentence, first, end) - _LEFT_OUT * (stops_before[end - 1] - stops_before[first])

    for place, own in enumerate(align_clauses(len(sentences), is_stop, gain, _AT_A_STOP, _LEFT_OUT)):
        if own and (units := whole.second[clauses[own[0]].start : clauses[own[-1]].end]):
            kept = inside(place, own.start, own.stop)
            touching = links_before[place][-1] + counts[:, own.start + 1 : own.stop + 1].sum() - kept
            is_whole = bool(kept >= (1 - _MOST_STRAYING) * touching)
            yield SentencePair(Aligned(sentences[place], units, frozenset()), number, clauses[own[-1]].closer, is_whole)
