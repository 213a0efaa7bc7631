"""The stretches of a source lattice that can be translated: its words, its gaps, and the phrases that are known."""

from typing import NamedTuple

import numpy as np

from generation.lexical import tables as t
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined
from lexicons.storage.hashing import NO_ROW, Index, combine, find_row
from transfer.caseroles.arranging import SourceLattice
from transfer.caseroles.outline import NO_WORD, UNIT, Outline

FIRST, LAST, SENSE, GIVEN_WORDS = range(4)
"""The columns of `given`, the translations that do not come from the table: terms, quantities, dictionary words.

They are the first and last source word, the translation's place in the dictionary or FIXED, and the target words.
"""
FIXED = -1
"""A word that has no other translation, and so is part of no phrase."""

ARC = np.dtype([("start", "i4"), ("end", "i4"), ("stretch", "i4"), ("regret", "f4")])
_STEP = np.dtype([("arc", "i4"), ("length", "i4"), ("regret", "f4"), ("key", "i8")], align=True)
_KINDS = t.AS_WRITTEN, t.REORDERED, t.IN_SOURCE_ORDER, t.AS_WRITTEN
IN_SOURCE_ORDER = 2
"""A phrase has a row for each kind. From this one on, its words are looked up in their source order."""
_ROOM = 8
"""Phrases for each arc, on average. Past that, those of a sentence's last words are left out."""
_REMEMBERED, _NO_STRETCH = 512, -1


class Stretches(NamedTuple):
    """The words, then the gaps, then the phrases. Each is here once, however many orders of the sentence have it."""

    sources: Array
    """By stretch: its words, padded with NO_WORD. A gap has none."""
    rows: Array
    """By stretch: its rows of the table, padded with NO_ROW. A word's are for its own part of speech and for any."""
    arcs: Array
    """Where they are in the lattice, sorted by the node that they leave."""


@inlined
def word_row(index: Index, part: int, unit: int) -> int:
    row = find_row(index, combine(part, unit))
    return find_row(index, combine(t.ANY_PART, unit)) if row == NO_ROW else row


@compiled
def words_without_rows(index: Index, sentence: Outline, copied: Array) -> Array:
    """The words that the table lacks, and those whose units are `copied` whatever it has."""
    found, count = np.empty(len(sentence.heads), np.int32), 0
    for word in range(len(found)):
        is_lacking = word_row(index, sentence.parts[word], sentence.atoms[word, UNIT]) == NO_ROW
        for unit in copied:
            is_lacking |= unit == sentence.atoms[word, UNIT]
        found[count], count = word, count + is_lacking
    return found[:count]


@inlined
def is_given_for(given: Array, number: int, sources: Array) -> bool:
    first, last = given[number, FIRST], given[number, LAST]
    inside = outside = 0
    for word in sources:
        inside += first <= word <= last
        outside += word != NO_WORD and not first <= word <= last
    return bool(inside == last + 1 - first and not outside)


@compiled
def find_stretches(index: Index, sentence: Outline, lattice: SourceLattice, given: Array) -> Stretches:
    words, steps, starts, ends = len(sentence.heads), lattice.steps, lattice.starts, lattice.ends
    count, room = words + len(lattice.gaps.numbers), _ROOM * len(steps)
    sources, rows = np.empty((count + room, t.LONGEST), np.int32), np.empty((count + room, len(_KINDS)), np.int32)
    sources[:count].fill(NO_WORD)
    rows[:count].fill(NO_ROW)
    is_fixed, spans = np.zeros(words, np.bool_), np.zeros(words, np.int64)
    for number in range(len(given)):
        is_fixed[given[number, FIRST]] |= given[number, SENSE] == FIXED
        spans[given[number, FIRST]] |= 1 << given[number, LAST] + 1 - given[number, FIRST]
    for word in range(words):
        sources[word, 0] = word
        for kind in range(0 if is_fixed[word] else 2):
            part = t.ANY_PART if kind else sentence.parts[word]
            rows[word, kind] = find_row(index, combine(part, sentence.atoms[word, UNIT]))

    leaving = _first_arcs(starts)
    arcs, filled = np.empty(len(steps) + room, ARC), 0
    path, stack = np.empty(t.LONGEST, np.int32), np.empty(len(steps), _STEP)
    keys, known = np.zeros(_REMEMBERED, np.int64), np.empty(_REMEMBERED, np.int32)  # the paths that were looked up
    for first in range(len(steps)):
        step = steps[first]
        _join(arcs[filled], starts[first], ends[first], step if step >= 0 else words + ~step, lattice.regrets[first])
        filled += 1
        # Follow every path of a few words. A phrase has its own function words, so it passes over gaps.
        _push(stack[0], first, 0, 0.0, 0)
        size = int(step >= 0)
        while size and filled < first + room:
            size -= 1
            arc, length, key = stack[size].arc, stack[size].length, stack[size].key
            word, regret = steps[arc], stack[size].regret + lattice.regrets[arc]
            if is_fixed[word] if word >= 0 else lattice.gaps.words[~word, 0, 0] >= 0:  # it must be written as it is
                continue
            if word >= 0:
                path[length], length, key = word, length + 1, combine(key, word)
            if word >= 0 and length > 1:
                slot = (key >> 33) & _REMEMBERED - 1
                if keys[slot] != key:
                    is_known = _look_up(index, sentence.atoms, path[:length], spans, sources[count], rows[count])
                    keys[slot], known[slot], count = key, count if is_known else _NO_STRETCH, count + is_known
                if known[slot] != _NO_STRETCH:
                    _join(arcs[filled], starts[first], ends[arc], known[slot], regret)
                    filled += 1
            for following in range(leaving[ends[arc]], leaving[ends[arc] + 1] if length < t.LONGEST else 0):
                _push(stack[size], following, length, regret, key)
                size += 1
    return Stretches(sources[:count], rows[:count], arcs[:filled])


@compiled
def _first_arcs(starts: Array) -> Array:
    """By node, and for one past the last."""
    firsts = np.full(starts[-1] + 3, len(starts), np.int32)
    for arc in range(len(starts) - 1, -1, -1):
        firsts[starts[arc]] = arc
    return firsts


@inlined
def _join(arc: Array, start: int, end: int, stretch: int, regret: float) -> None:
    arc["start"], arc["end"], arc["stretch"], arc["regret"] = start, end, stretch, regret


@inlined
def _push(step: Array, arc: int, length: int, regret: float, key: int) -> None:
    step["arc"], step["length"], step["regret"], step["key"] = arc, length, regret, key


@inlined
def _look_up(index: Index, atoms: Array, path: Array, spans: Array, sources: Array, rows: Array) -> bool:
    """Fill in a phrase, and say if it has a translation. `spans` has a bit for each length given from a word on."""
    low = high = path[0]
    is_moved = False
    for place in range(t.LONGEST):
        sources[place] = path[place] if place < len(path) else NO_WORD
    for place in range(len(path)):
        low, high, is_moved = min(low, path[place]), max(high, path[place]), is_moved | (path[place] != path[0] + place)
    is_span = high - low == len(path) - 1
    is_known = is_span and spans[low] >> len(path) & 1 != 0
    for number in range(len(_KINDS)):
        rows[number] = NO_ROW
        if number < IN_SOURCE_ORDER or (is_span and (is_moved or _KINDS[number] != t.AS_WRITTEN)):
            key = _KINDS[number]
            for place in range(len(path)):
                key = combine(key, atoms[path[place] if number < IN_SOURCE_ORDER else low + place, UNIT])
            rows[number] = find_row(index, key)
            is_known |= rows[number] != NO_ROW
    return bool(is_known)
