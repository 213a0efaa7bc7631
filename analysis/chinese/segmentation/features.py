"""The lattice of a sentence, and the features of its units and arcs.

Each gap between units has nodes where words arrive and nodes where they leave: one for each known word, and one that
all unknown words share. Word arcs span units. Link arcs stay in a gap and carry the features of two adjacent words.
Arcs are listed so that all arcs into a node come before any arc out of it.
"""

from typing import NamedTuple

import numpy as np

from analysis.chinese.segmentation.units import Units, codes_of
from analysis.chinese.segmentation.vocabulary import (
    FIELDS,
    FIRST_KEY,
    LISTING,
    LONGEST,
    SELDOM,
    TAG,
    USE,
    VARIETY,
    Vocabulary,
)
from analysis.trained.discrimination.model import NO_TEMPLATE, best_class, home, mix, probe
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined
from lexicons.storage.machine import LANES, prefetch

POSITIONS = 4
BEGIN, MIDDLE, END, SINGLE = range(POSITIONS)
SOURCE, TARGET, FIRST, LAST = range(4)
"""The columns of an arc: its nodes, and the gaps where it starts and ends."""
WIDTH = LONGEST + 1
NODES = 2 * WIDTH
"""For each gap."""
UNIT_TEMPLATES, ARC_TEMPLATES = 21, 12
CHARACTER_TEMPLATES = (0, 1, 2, 5, 6)
COARSER = (NO_TEMPLATE,) * (ARC_TEMPLATES - 1) + (0,)
"""A rare word is merged with the other rare words of its length and dictionary classes."""
_PAD = 2
_CODE, _KIND, _IS_CUT = range(3)
_IDEOGRAPH = 3
"""The kind of a unit: 0 is an ASCII mark, 1 a number or Latin word, and 2 any other mark."""
_CJK = 0x2100
"""Marks below this code point are shared with Western text."""


class Graph(NamedTuple):
    unit_keys: Array
    arcs: Array
    arc_keys: Array


def build_graph(units: Units, vocabulary: Vocabulary) -> Graph:
    text = unit_table(units)
    words, facts = look_up(text, *vocabulary)
    return Graph(unit_keys(text, facts), *word_arcs(text, words, facts))


def unit_table(units: Units) -> Array:
    """Three rows, padded at both ends: each unit's code, its kind, and whether a word must end before it."""
    text = np.zeros((3, len(units.symbols) + 2 * _PAD), np.int32)
    text[_CODE] = codes_of(f"\n\n{units.symbols}\n\n")
    text[_KIND, _PAD:-_PAD] = [symbol.isalnum() + (symbol > "z") * 2 for symbol in units.symbols]
    for cut in (*units.cuts, len(units.symbols)):
        text[_IS_CUT, _PAD + cut] = True
    return text


@compiled
def look_up(text: Array, table: Array, known: Array) -> tuple[Array, Array]:
    """By start and length: the key of each span that could be a word, and what the table says of it."""
    codes, kinds, is_cut = text[_CODE], text[_KIND], text[_IS_CUT]
    words = np.zeros((len(codes), WIDTH), np.int32)
    facts = np.zeros((len(codes), WIDTH, FIELDS), np.uint8)
    for start in range(_PAD, len(codes) - _PAD):
        _expect_words(codes, start + _PAD, table)
        key, has_mark = FIRST_KEY, False
        for length in range(1, WIDTH):
            last = start + length - 1
            key = mix(key, codes[last])
            place = probe(table, key)
            # Punctuation is in an unknown word only beside digits, letters or more of itself: f-16, 3:30, ……
            is_foreign = (
                kinds[last] != _IDEOGRAPH and kinds[start] != _IDEOGRAPH and max(codes[last], codes[start]) < _CJK
            )
            has_mark = has_mark or kinds[last] % 2 == 0
            if length == 1 or not has_mark or is_foreign or table[place]:
                words[start, length] = key
                for field in range(FIELDS if table[place] else 0):
                    facts[start, length, field] = known[place, field]
            if is_cut[last + 1]:
                break
    return words, facts


@inlined
def _expect_words(codes: Array, start: int, table: Array) -> None:
    """Start to load the places of the spans that begin at `start`."""
    key = FIRST_KEY
    for last in range(start, min(start + LONGEST, len(codes))):
        key = mix(key, codes[last])
        prefetch(table, home(table, key))
        prefetch(table, home(table, key) + LANES - 1)


@compiled
def unit_keys(text: Array, facts: Array) -> Array:
    """Features that choose a unit's position in its word. They score unknown words from their characters."""
    codes, kinds = text[_CODE], text[_KIND]
    longest = np.zeros((len(codes), 2, 3), np.int32)
    for start in range(len(codes)):
        for length in range(2, WIDTH):
            for source in range(2):
                if facts[start, length, LISTING] > 0 if source == 0 else facts[start, length, USE] > SELDOM:
                    for i in range(start, start + length):
                        position = BEGIN if i == start else END if i == start + length - 1 else MIDDLE
                        longest[i, source, position] = max(longest[i, source, position], min(length, 5))
    keys = np.empty((len(codes) - 2 * _PAD, UNIT_TEMPLATES), np.int32)
    for i in range(_PAD, len(codes) - _PAD):
        a, b, c, d, e = codes[i - 2], codes[i - 1], codes[i], codes[i + 1], codes[i + 2]
        listed = longest[i, 0, BEGIN] * 36 + longest[i, 0, MIDDLE] * 6 + longest[i, 0, END]
        used = longest[i, 1, BEGIN] * 36 + longest[i, 1, MIDDLE] * 6 + longest[i, 1, END]
        values = (
            b + 0,
            c + 0,
            d + 0,
            a + 0,
            e + 0,
            mix(b, c),
            mix(c, d),
            mix(a, b),
            mix(d, e),
            mix(b, d),
            kinds[i - 1] * 64 + kinds[i] * 16 + kinds[i + 1] * 4 + (b == c) * 2 + (c == d),
            listed,
            used,
            mix(listed, c),
            mix(facts[i - 1, 2, LISTING], facts[i, 2, LISTING]),
            mix(facts[i - 1, 2, USE], facts[i, 2, USE]),
            mix(facts[i - 1, 2, VARIETY], facts[i, 2, VARIETY]),
            mix(facts[i - 1, 1, TAG] * 32 + facts[i, 1, TAG], facts[i + 1, 1, TAG]),
            mix(c, facts[i - 2, 2, TAG]),
            mix(c, facts[i + 1, 2, TAG]),
            mix(facts[i - 2, 3, VARIETY], facts[i, 3, VARIETY]),
        )
        for template in range(UNIT_TEMPLATES):
            keys[i - _PAD, template] = mix(template, values[template])
    return keys


@inlined
def drop_unlikely(words: Array, facts: Array, unit_scores: Array, slack: float) -> None:
    """Forget the unknown words whose units score more than `slack` below what each could in its best position."""
    for first in range(len(unit_scores)):
        opening = unit_scores[first, BEGIN] - unit_scores[first, best_class(unit_scores[first])]
        for last in range(first + 1, min(first + LONGEST, len(unit_scores))):
            best = unit_scores[last, best_class(unit_scores[last])]
            start, length = _PAD + first, last - first + 1
            if opening + unit_scores[last, END] - best < -slack and not facts[start, length, TAG]:
                words[start, length] = 0
            opening += unit_scores[last, MIDDLE] - best


@compiled
def word_arcs(text: Array, words: Array, facts: Array) -> tuple[Array, Array]:
    codes, kinds = text[_CODE], text[_KIND]
    size = len(codes) - 2 * _PAD
    # `has_node[start, length]`; length 0 stands for unknown words, and for the two ends of the sentence.
    has_node = np.zeros(words.shape, np.bool_)
    for i in range(len(codes)):
        for n in range(WIDTH):
            has_node[i, n] = n == 0 or (words[i, n] > 0 and (n == 1 or facts[i, n, TAG] > 0))
    room = 0
    for i in range(_PAD, _PAD + size + 1):
        arriving = leaving = 0
        for n in range(WIDTH):
            arriving += n <= i and has_node[i - n, n]
            leaving += has_node[i, n]
        room += arriving * leaving + LONGEST
    arcs, keys = np.empty((room, 4), np.int32), np.zeros((room, ARC_TEMPLATES), np.int32)
    count = 0
    for gap in range(size + 1):
        i = gap + _PAD
        for n in range(WIDTH):
            word, tag = words[i, n], facts[i, n, TAG]
            for m in range(min(gap, LONGEST) + 1 if has_node[i, n] else 0):
                if has_node[i - m, m]:
                    # The paper's length, tag and word-after-length models, then word pairs.
                    before, tag_before = words[i - m, m], facts[i - m, m, TAG]
                    links = (
                        m * WIDTH + n,
                        mix(tag_before, tag),
                        mix(word, m),
                        mix(word, tag_before),
                        mix(before, tag),
                        mix(before, word),
                        mix(tag_before * WIDTH + m, tag * WIDTH + n),
                    )
                    for template in range(len(links)):
                        keys[count, template] = mix(ARC_TEMPLATES + template, links[template])
                    arcs[count, SOURCE], arcs[count, TARGET] = gap * NODES + m, gap * NODES + WIDTH + n
                    arcs[count, FIRST] = arcs[count, LAST] = gap
                    count += 1
            if word:
                listing, use, variety = facts[i, n, LISTING], facts[i, n, USE], facts[i, n, VARIETY]
                first, last, node = codes[i], codes[i + n - 1], n if has_node[i, n] else 0
                stem, rest = facts[i, n - 1, TAG], facts[i + 1, n - 1, TAG]
                shape = n * 2 + (node > 0)
                values = (
                    mix(listing, use),
                    mix(tag, use),
                    mix(variety, listing % 2 + 2 * (listing > 1) + 4 * (use > SELDOM)),
                    mix(tag, listing),
                    first + 0,
                    last + 0,
                    mix(stem, last),
                    mix(rest, first),
                    mix(facts[i, n - 1, USE] * 8 + facts[i + 1, n - 1, USE], facts[i, n - 1, LISTING] > 0),
                    mix(facts[i, min(n, 2), TAG], facts[i + n - min(n, 2), min(n, 2), TAG]),
                    mix(facts[i, 1, TAG] * 32 + facts[i + n - 1, 1, TAG], kinds[i] * 4 + kinds[i + n - 1]),
                    word * (node > 0),
                )
                for template in range(ARC_TEMPLATES):
                    keys[count, template] = mix(template * 32 + shape, values[template])
                arcs[count, SOURCE], arcs[count, TARGET] = gap * NODES + WIDTH + node, (gap + n) * NODES + node
                arcs[count, FIRST], arcs[count, LAST] = gap, gap + n
                count += 1
    return arcs[:count], keys[:count]
