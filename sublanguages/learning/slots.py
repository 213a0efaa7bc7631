"""Aligned sentences to patterns, with a slot for each number, date word, listed term and name."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import accumulate, product
from statistics import median
from typing import NamedTuple

import numpy as np

from analysis.trained.analyser import load_analyser
from lexicons.storage.arrays import Array
from sublanguages.learning.aligning import PAUSES, STOP, SentencePair, Units, link_words
from sublanguages.learning.patterns import Aligned, Grammar, Item, Pattern, Span
from sublanguages.learning.units import NAME
from transfer.synchronous.rules import NUMBER

_LEAST_LINKED = 0.3
_LEAST_SHARE, _MOST_STRETCH, _SLACK = 0.15, 1.6, 5
_LEAST_DICE = 0.85
_RARE = 0.004
"""The share of sentences below which a Chinese word may be part of a name that it is not linked to."""


class Example(NamedTuple):
    aligned: Aligned
    times: int
    is_sound: bool
    """Whether it is safe to learn a whole sentence from. A loose translation still has good phrases."""


def abstracted(pairs: Sequence[SentencePair]) -> tuple[list[Example], Grammar]:
    """The distinct patterns, and the members of their slots' classes."""
    counts = Counter((pair.english, pair.chinese) for pair in pairs)
    spread = Counter(key for _, chinese in counts for key in {unit.key for unit in chinese if not unit.category})
    common = {key for key, count in spread.items() if count > max(_RARE * len(counts), 3)}
    companions = _companions(list(counts), spread)
    members: Grammar = defaultdict(Counter)
    examples: dict[Pattern, Example] = {}
    for ((english, chinese), times), matrix in zip(counts.items(), link_words(list(counts)), strict=True):
        _link_brackets(english, chinese, matrix)
        _link_companions(english, chinese, matrix, companions)
        spans = _known_spans(english, chinese, matrix) | _name_spans(english, chinese, matrix, common)
        texts = Pattern(tuple(unit.text for unit in english), tuple(unit.text for unit in chinese))
        aligned = Aligned(
            texts, frozenset((one, other) for one, other in np.argwhere(matrix).tolist()), _heads(english)
        )
        for place in sorted(spans, reverse=True):
            first, last = spans[place]
            if english[place].category != NUMBER:
                name = "".join(unit.text for unit in chinese[first:last])
                members[english[place].category][Pattern((english[place].text,), (name,))] += times
            shift = sum(end - start - 1 for other, (start, end) in spans.items() if other > place and start < first)
            aligned = aligned.around(Span(place, place + 1, first - shift, last - shift), english[place].category)
        earlier = examples.get(aligned.pattern) or Example(aligned, 0, _is_sound(english, chinese, matrix, spans))
        examples[aligned.pattern] = earlier._replace(times=earlier.times + times)
    return _with_outliers_unsound(list(examples.values())), dict(members)


def _with_outliers_unsound(examples: list[Example]) -> list[Example]:
    """A translation that is much rarer than the usual one, or of an odd length, probably says more or less."""
    usual: Counter[tuple[Item, ...]] = Counter()
    for (pattern, *_), times, _ in examples:
        usual[pattern.english] = max(usual[pattern.english], times)
    ratio = median(_size(each.aligned.pattern.chinese) / len(each.aligned.pattern.english) for each in examples)

    def is_ordinary(pattern: Pattern, times: int) -> bool:
        shorter, longer = sorted((ratio * len(pattern.english), _size(pattern.chinese)))
        return times >= _LEAST_SHARE * usual[pattern.english] and longer <= _MOST_STRETCH * shorter + _SLACK

    return [
        each._replace(is_sound=each.is_sound and is_ordinary(each.aligned.pattern, each.times)) for each in examples
    ]


def _size(chinese: Sequence[Item]) -> int:
    return sum(len(item) if isinstance(item, str) else 1 for item in chinese)


def _heads(english: Units) -> tuple[int, ...]:
    ends = list(accumulate(len(unit.text) + 1 for unit in english))
    whole = [(end - len(unit.text) - 1, end - 1) for unit, end in zip(english, ends, strict=True)]
    tree = load_analyser("en").analyse(" ".join(unit.text for unit in english), whole).tree
    return tuple(word.head for word in tree)


def _link_brackets(english: Units, chinese: Units, matrix: Array) -> None:
    for bracket in "()":
        ones, others = (
            [place for place, unit in enumerate(side) if unit.key == bracket] for side in (english, chinese)
        )
        matrix[ones, :] = matrix[:, others] = False
        if len(ones) == len(others):
            matrix[ones, others] = True


def _companions(pairs: Sequence[tuple[Units, Units]], spread: Counter[str]) -> set[tuple[str, str]]:
    """Each unlisted name that recurs, with the Chinese words that come and go with it, by Dice's coefficient."""
    names: Counter[str] = Counter()
    together: Counter[tuple[str, str]] = Counter()
    for english, chinese in pairs:
        own = {unit.key for unit in english if unit.category == NAME and not unit.identity}
        names.update(own)
        together.update(product(own, {unit.key for unit in chinese if not unit.category}))
    return {
        (name, word)
        for (name, word), times in together.items()
        if 2 < times < len(pairs) / 3 and 2 * times >= _LEAST_DICE * (names[name] + spread[word])
    }


def _link_companions(english: Units, chinese: Units, matrix: Array, companions: set[tuple[str, str]]) -> None:
    """Lengthen a name's links over the companions beside them. The aligner prefers one word for one."""
    for place, unit in enumerate(english):
        for other in (*range(len(chinese)), *reversed(range(len(chinese)))) if unit.category == NAME else ():
            if (unit.key, chinese[other].key) in companions and matrix[place, max(other - 1, 0) : other + 2].any():
                matrix[:, other] = False
                matrix[place, other] = True


def _known_spans(english: Units, chinese: Units, matrix: Array) -> dict[int, tuple[int, int]]:
    """Numbers and listed terms link to their equals, whatever the aligner says. It decides only among repeats."""
    free = [place for place, unit in enumerate(chinese) if unit.identity]
    spans = {}
    for place, unit in enumerate(english):
        equals = [other for other in free if unit.identity and chinese[other].identity == unit.identity]
        if equals:
            other = max(equals, key=lambda other: matrix[place, other])
            free.remove(other)
            spans[place] = (other, other + 1)
    for place, (first, last) in spans.items():
        _link_only(matrix, place, first, last)
    return spans


def _name_spans(english: Units, chinese: Units, matrix: Array, common: set[str]) -> dict[int, tuple[int, int]]:
    """A name is what it is linked to, with any rare words beside that which nothing else explains."""

    def is_loose(other: int) -> bool:
        unit = chinese[other] if 0 <= other < len(chinese) else None
        return bool(unit and unit.text.isalpha() and unit.key not in common and not matrix[:, other].any())

    spans = {}
    for place, unit in enumerate(english):
        linked = [other for other in np.flatnonzero(matrix[place]).tolist() if chinese[other].text.isalpha()]
        if unit.category != NAME or unit.identity or not linked:
            continue
        first, last = linked[0], linked[-1] + 1
        if matrix[:, first:last].sum() == matrix[place, first:last].sum():
            while is_loose(first - 1):
                first -= 1
            while is_loose(last):
                last += 1
            _link_only(matrix, place, first, last)
            spans[place] = (first, last)
    return spans


def _link_only(matrix: Array, place: int, first: int, last: int) -> None:
    matrix[place, :] = matrix[:, first:last] = False
    matrix[place, first:last] = True


def _is_sound(english: Units, chinese: Units, matrix: Array, spans: dict[int, tuple[int, int]]) -> bool:
    """Enough words of each clause are linked, and no figure in the Chinese contradicts one in the English."""
    taken = {first for first, _ in spans.values()}
    has_odd_figures = all(
        any(unit.category == NUMBER and place not in used for place, unit in enumerate(side))
        for side, used in ((english, set(spans)), (chinese, taken))
    )
    pauses = [place for place, unit in enumerate(chinese) if unit == STOP or unit.text in PAUSES]
    stretches = [matrix.any(axis=1), *np.split(matrix.any(axis=0), pauses)]
    return not has_odd_figures and all(linked.mean() >= _LEAST_LINKED for linked in stretches if linked.size > 1)
