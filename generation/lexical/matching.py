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

ARC = np.dtype([("start", "i4"), ("end", "i4"), ("stretch", "i4"), ("order_cost", "f4")])
_PATH_END = np.dtype([("arc", "i4"), ("length", "i4"), ("order_cost", "f4"), ("key", "i8")], align=True)
_KINDS = t.AS_WRITTEN, t.REORDERED, t.IN_SOURCE_ORDER, t.AS_WRITTEN
IN_SOURCE_ORDER = 2
"""A phrase has a row for each kind. From this one on, its words are looked up in their source order."""
_ROOM = 8
"""Phrases for each arc, on average. Past that, those of a sentence's last words are left out."""
_MEMO_SLOTS = 512
"""Rival orders share most of their paths, so lookups are remembered. A power of two, for masking."""
_MEMO_SHIFT = 33
"""The high bits of a key are the best mixed."""
_NO_STRETCH = -1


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
    found = np.empty(len(sentence.heads), np.int32)
    count = 0
    for word in range(len(found)):
        is_lacking = word_row(index, sentence.parts[word], sentence.atoms[word, UNIT]) == NO_ROW
        for unit in copied:
            is_lacking |= unit == sentence.atoms[word, UNIT]
        if is_lacking:
            found[count] = word
            count += 1
    return found[:count]


@inlined
def is_given_for(given: Array, number: int, sources: Array) -> bool:
    """Whether the words of a stretch are exactly those of a given translation."""
    first = given[number, FIRST]
    last = given[number, LAST]
    inside = 0
    for word in sources:
        if first <= word <= last:
            inside += 1
        elif word != NO_WORD:
            return False
    return bool(inside == last + 1 - first)


@compiled
def find_stretches(index: Index, sentence: Outline, lattice: SourceLattice, given: Array) -> Stretches:
    words = len(sentence.heads)
    steps = lattice.steps
    count = words + len(lattice.gaps.numbers)
    room = _ROOM * len(steps)
    sources = np.empty((count + room, t.LONGEST), np.int32)
    rows = np.empty((count + room, len(_KINDS)), np.int32)
    sources[:count].fill(NO_WORD)
    rows[:count].fill(NO_ROW)
    is_fixed, given_lengths = _given_by_word(given, words)
    for word in range(words):
        sources[word, 0] = word
        if not is_fixed[word]:
            unit = sentence.atoms[word, UNIT]
            rows[word, 0] = find_row(index, combine(sentence.parts[word], unit))
            rows[word, 1] = find_row(index, combine(t.ANY_PART, unit))

    leaving = _first_arcs(lattice.starts)
    arcs = np.empty(len(steps) + room, ARC)
    filled = 0
    path = np.empty(t.LONGEST, np.int32)
    stack = np.empty(len(steps), _PATH_END)
    memo_keys = np.zeros(_MEMO_SLOTS, np.int64)
    memo_stretches = np.empty(_MEMO_SLOTS, np.int32)
    for first in range(len(steps)):
        start = lattice.starts[first]
        is_gap = steps[first] < 0
        stretch = words + ~steps[first] if is_gap else steps[first]
        _set_arc(arcs[filled], start, lattice.ends[first], stretch, lattice.order_costs[first])
        filled += 1
        if is_gap:
            continue
        # Follow every path of a few words. A phrase has its own function words, so it passes over gaps.
        _set_path_end(stack[0], arc=first, length=0, order_cost=0.0, key=0)
        depth = 1
        while depth and filled < first + room:
            depth -= 1
            arc = stack[depth].arc
            length = stack[depth].length
            key = stack[depth].key
            order_cost = stack[depth].order_cost + lattice.order_costs[arc]
            step = steps[arc]
            end = lattice.ends[arc]
            is_forced = is_fixed[step] if step >= 0 else lattice.gaps.words[~step, 0, 0] >= 0
            if is_forced:
                continue
            if step >= 0:
                path[length] = step
                length += 1
                key = combine(key, step)
            if step >= 0 and length > 1:
                slot = (key >> _MEMO_SHIFT) & (_MEMO_SLOTS - 1)
                if memo_keys[slot] != key:
                    memo_keys[slot] = key
                    memo_stretches[slot] = _NO_STRETCH
                    if _look_up(index, sentence.atoms, path[:length], given_lengths, sources[count], rows[count]):
                        memo_stretches[slot] = count
                        count += 1
                if memo_stretches[slot] != _NO_STRETCH:
                    _set_arc(arcs[filled], start, end, memo_stretches[slot], order_cost)
                    filled += 1
            if length < t.LONGEST:
                for following in range(leaving[end], leaving[end + 1]):
                    _set_path_end(stack[depth], following, length, order_cost, key)
                    depth += 1
    return Stretches(sources=sources[:count], rows=rows[:count], arcs=arcs[:filled])


@compiled
def _given_by_word(given: Array, words: int) -> tuple[Array, Array]:
    """Whether each word is FIXED, and a bit for the length of each given translation that starts at it."""
    is_fixed = np.zeros(words, np.bool_)
    lengths = np.zeros(words, np.int64)
    for number in range(len(given)):
        first = given[number, FIRST]
        is_fixed[first] |= given[number, SENSE] == FIXED
        lengths[first] |= 1 << (given[number, LAST] + 1 - first)
    return is_fixed, lengths


@compiled
def _first_arcs(starts: Array) -> Array:
    """By node, and for one past the last."""
    firsts = np.full(starts[-1] + 3, len(starts), np.int32)
    for arc in range(len(starts) - 1, -1, -1):
        firsts[starts[arc]] = arc
    return firsts


@inlined
def _set_arc(arc: Array, start: int, end: int, stretch: int, order_cost: float) -> None:
    arc["start"] = start
    arc["end"] = end
    arc["stretch"] = stretch
    arc["order_cost"] = order_cost


@inlined
def _set_path_end(path_end: Array, arc: int, length: int, order_cost: float, key: int) -> None:
    path_end["arc"] = arc
    path_end["length"] = length
    path_end["order_cost"] = order_cost
    path_end["key"] = key


@inlined
def _look_up(index: Index, atoms: Array, path: Array, given_lengths: Array, sources: Array, rows: Array) -> bool:
    """Fill in a phrase's `sources` and `rows`, and say if it has a translation."""
    for place in range(t.LONGEST):
        sources[place] = path[place] if place < len(path) else NO_WORD
    low = high = path[0]
    is_moved = False
    for place in range(len(path)):
        low = min(low, path[place])
        high = max(high, path[place])
        is_moved |= path[place] != path[0] + place
    is_span = high - low == len(path) - 1
    is_known = is_span and (given_lengths[low] >> len(path)) & 1 != 0
    for number in range(len(_KINDS)):
        rows[number] = NO_ROW
        if number < IN_SOURCE_ORDER or (is_span and (is_moved or _KINDS[number] != t.AS_WRITTEN)):
            key = _KINDS[number]
            for place in range(len(path)):
                word = path[place] if number < IN_SOURCE_ORDER else low + place
                key = combine(key, atoms[word, UNIT])
            rows[number] = find_row(index, key)
            is_known |= rows[number] != NO_ROW
    return bool(is_known)
