"""Word alignment: IBM model 1 and then an HMM, in both directions, trained to agree (Liang, Taskar and Klein)."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled
from lexicons.storage.hashing import combine

MODEL_1_PASSES, HMM_PASSES = 4, 3
PASSES = MODEL_1_PASSES + HMM_PASSES + 1
"""The last one only reads off the links."""
_UNALIGNED = 0.15
_REACH = 8
"""Jumps longer than this share one probability."""
_JUMP_TRUST = 0.75
"""Below 1, because English and Chinese move whole phrases further than an HMM expects."""
_SMOOTHING = 0.0002
"""Added to every count, so that a rare word does not explain all the words around it (Moore)."""
_KNOWN = 10
"""In a small corpus, word order would otherwise outvote the dictionary."""
_BEAM = 1e-4
"""A position with less of the forward probability leads nowhere, so a long text does not take cubic time."""
_BAND = 48
"""The longest jump, for the same reason."""
_SURE, _LIKELY = 0.45, 0.2


class Text(NamedTuple):
    """Sentence s is `words[starts[s]:starts[s + 1]]`."""

    words: Array
    starts: Array
    is_stop: Array
    """By word of the vocabulary. A mark that ends a sentence translates only another such mark."""


class Links(NamedTuple):
    """Sentence s has a cell for each first-language word and each second, row by row, from `starts[s]`."""

    cells: Array
    starts: Array


def align(first: Text, second: Text, advance: Callable[[], None] = lambda: None, entries: int = 0) -> Links:
    """Which words translate each other. `advance` is called after each pass.

    The last so many `entries` are no sentences but known translations, which are favoured wherever they meet.
    """
    starts = np.concatenate([[0], np.cumsum(np.diff(first.starts).astype(np.int64) * np.diff(second.starts))])
    pairs, members = _number_pairs(first, second, starts)
    sizes = [int(text.words.max()) + 1 for text in (first, second)]
    # Row 0 generates the second language from the first, and row 1 the first from the second.
    possible = np.where(first.is_stop[members[:, 0]] == second.is_stop[members[:, 1]], 1, 1e-4).astype(np.float32)
    possible[np.unique(pairs[starts[-1 - entries] :])] *= _KNOWN
    tables = np.stack([possible, possible], axis=1)
    unaligned = [np.ones(sizes[1], np.float32), np.ones(sizes[0], np.float32)]
    jumps = np.ones((2, 2 * _REACH + 1)) + 3.0 * (np.arange(-_REACH, _REACH + 1) == 1)
    cells = np.zeros(starts[-1], np.uint8)
    for number in range(PASSES):
        counts, jumped = np.zeros(len(members), np.float32), np.ones_like(jumps)
        missed = (np.full(sizes[1], 0.01, np.float32), np.full(sizes[0], 0.01, np.float32))
        is_hmm = number >= MODEL_1_PASSES
        _expect(
            first,
            second,
            starts,
            pairs,
            tables,
            unaligned[0],
            unaligned[1],
            jumps,
            is_hmm,
            counts,
            *missed,
            jumped,
            cells if number == PASSES - 1 else cells[:0],
        )
        for side in range(2):
            totals = np.bincount(members[:, side], counts, sizes[side]) + _SMOOTHING * min(sizes[1 - side], 20_000)
            tables[:, side] = possible * (counts + _SMOOTHING) / totals[members[:, side]]
        unaligned = [count / count.sum() for count in missed]
        jumps = jumped**_JUMP_TRUST if is_hmm else jumps
        advance()
    return Links(cells, starts)


@compiled
def _number_pairs(first: Text, second: Text, starts: Array) -> tuple[Array, Array]:
    """For each cell, a number for its pair of words; and the two words of each pair."""
    size = starts[-1] + 1
    table, members, pairs = np.full(size, -1, np.int32), np.zeros((size, 2), np.int32), np.zeros(starts[-1], np.int32)
    count = cell = 0
    for sentence in range(len(starts) - 1):
        for one in first.words[first.starts[sentence] : first.starts[sentence + 1]]:
            for other in second.words[second.starts[sentence] : second.starts[sentence + 1]]:
                place = (combine(one, other) >> 8) % size
                while table[place] >= 0 and (members[table[place], 0] != one or members[table[place], 1] != other):
                    place = (place + 1) % size
                if table[place] < 0:
                    table[place], members[count, 0], members[count, 1] = count, one, other
                    count += 1
                pairs[cell] = table[place]
                cell += 1
    return pairs, members[:count].copy()


@compiled
def _expect(
    first: Text,
    second: Text,
    starts: Array,
    pairs: Array,
    tables: Array,
    unaligned_second: Array,
    unaligned_first: Array,
    jumps: Array,
    is_hmm: bool,
    counts: Array,
    missed_second: Array,
    missed_first: Array,
    jumped: Array,
    cells: Array,
) -> None:
    """One pass: add up the expected counts, and mark the links that it believes in, unless `cells` is empty."""
    for sentence in range(len(starts) - 1):
        ones = first.words[first.starts[sentence] : first.starts[sentence + 1]]
        others = second.words[second.starts[sentence] : second.starts[sentence + 1]]
        numbers = pairs[starts[sentence] : starts[sentence + 1]].reshape(len(ones), len(others))
        forward, backward = np.zeros((len(others), len(ones))), np.zeros((len(ones), len(others)))
        for i in range(len(ones)):
            for j in range(len(others)):
                forward[j, i], backward[i, j] = tables[numbers[i, j], 0], tables[numbers[i, j], 1]
        _posteriors(forward, unaligned_second[others], jumps[0], is_hmm, jumped[0])
        _posteriors(backward, unaligned_first[ones], jumps[1], is_hmm, jumped[1])
        for j in range(len(others)):
            missed_second[others[j]] += max(1 - forward[j].sum(), 0)
        for i in range(len(ones)):
            missed_first[ones[i]] += max(1 - backward[i].sum(), 0)
            for j in range(len(others)):
                counts[numbers[i, j]] += np.sqrt(forward[j, i] * backward[i, j])
        if len(cells):
            own = cells[starts[sentence] : starts[sentence + 1]]
            _symmetrise(forward, backward, own.reshape(len(ones), len(others)))


@compiled
def _posteriors(emissions: Array, unaligned: Array, jumps: Array, is_hmm: bool, jumped: Array) -> None:
    """Turn P(word | position) into P(position | word and sentence), by forward-backward. Unaligned words stay put."""
    steps, width = emissions.shape
    if not is_hmm:
        for step in range(steps):
            emissions[step] /= emissions[step].sum() + unaligned[step] * width * _UNALIGNED
        return
    moves = np.zeros((width + 1, width))  # row 0 is from before the sentence
    by_distance = np.zeros(2 * width + 1)
    for distance in range(-width, width + 1):
        shared = max(abs(distance) - _REACH + 1, 1)
        by_distance[distance + width] = jumps[min(max(distance, -_REACH), _REACH) + _REACH] / shared
    for origin in range(width + 1):
        own = by_distance[width + 1 - origin : 2 * width + 1 - origin]
        scale = (1 - _UNALIGNED) / own.sum()
        for place in range(width):
            moves[origin, place] = own[place] * scale
    reached, emitted, scales = np.zeros((steps + 1, width + 1)), np.zeros((steps, width)), np.zeros(steps)
    reached[0, 0] = 1
    for step in range(steps):
        for origin in range(width + 1):
            weight = reached[step, origin]
            if weight < _BEAM:
                continue
            reached[step + 1, origin] = weight * _UNALIGNED * unaligned[step]
            for place in range(max(origin - _BAND, 0), min(origin + _BAND, width)):
                emitted[step, place] += weight * moves[origin, place]
        for place in range(width):
            emitted[step, place] *= emissions[step, place]
            reached[step + 1, place + 1] += emitted[step, place]
        scales[step] = reached[step + 1].sum()
        reached[step + 1] /= scales[step]
    rest, onward, earlier = np.ones(width + 1), np.zeros(width), np.zeros(width + 1)
    for step in range(steps - 1, -1, -1):
        for place in range(width):
            onward[place] = emissions[step, place] * rest[place + 1] / scales[step]
            emissions[step, place] = emitted[step, place] * rest[place + 1] / scales[step]
        for origin in range(width + 1):
            if reached[step, origin] < _BEAM:
                earlier[origin] = 0
                continue
            earlier[origin] = _UNALIGNED * unaligned[step] * rest[origin] / scales[step]
            lowest, end = max(origin - _BAND, 0), min(origin + _BAND, width)
            for place in range(lowest, end):
                earlier[origin] += moves[origin, place] * onward[place]
            for place in range(lowest, end if reached[step, origin] > 0.01 else lowest):
                jump = min(max(place - origin + 1, -_REACH), _REACH) + _REACH
                jumped[jump] += reached[step, origin] * moves[origin, place] * onward[place]
        rest, earlier = earlier, rest


@compiled
def _symmetrise(forward: Array, backward: Array, links: Array) -> None:
    """Keep the links that the directions believe in together, and then weaker ones between two words that have none."""
    for i in range(len(backward)):
        for j in range(len(forward)):
            links[i, j] = forward[j, i] + backward[i, j] > 2 * _SURE
    for i in range(len(backward)):
        for j in range(len(forward)):
            if forward[j, i] + backward[i, j] > 2 * _LIKELY and not links[i].any() and not links[:, j].any():
                links[i, j] = 1
