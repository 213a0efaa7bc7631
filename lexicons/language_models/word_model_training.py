"""Estimating the word model: modified Kneser-Ney over weighted text, pruned to a size by relative entropy."""

from dataclasses import dataclass

import numpy as np

from lexicons.language_models.word_model import ORDER, START, STEP, WordModel
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled
from lexicons.storage.hashing import build_index, combine_all


@dataclass
class _Level:
    """The distinct n-grams of one length."""

    keys: Array
    suffix: Array
    """The n-gram without its first word, as a row of the level below; and `context`, without its last."""
    context: Array
    seen: Array
    weight: Array
    opens: Array
    """Whether it begins a sentence, so that nothing can come before it."""


def train_word_model(words: Array, weights: Array, vocabulary: int, size: int) -> WordModel:
    """`words` holds each sentence between START and END, and `weights` has a weight for each of its words."""
    levels = _count(words, weights, vocabulary)
    probabilities: list[Array] = []
    gains = []
    for length, level in enumerate(levels):
        seen, weight = _adjusted_counts(level, levels[length + 1] if length + 1 < ORDER else None)
        discounted = weight * (1 - _discounts(seen)[np.minimum(seen, 3)] / np.maximum(seen, 1))
        totals = np.maximum(np.bincount(level.context, weight), 1e-9)
        spare = 1 - np.bincount(level.context, discounted) / totals
        shorter = spare[level.context] * (probabilities[-1][level.suffix] if length else 1 / vocabulary)
        probability = discounted / totals[level.context] + shorter
        gain = level.weight * (1 - 0.8 / np.maximum(level.seen, 1)) * np.log(probability / shorter)
        probabilities.append(probability.astype(np.float32))
        gains.append(gain.astype(np.float32))

    kept = _most_useful(levels, gains, size)
    rows = [
        _bytes(probabilities[length], _back_offs(levels, probabilities, kept, length))[kept[length]]
        for length in range(ORDER)
    ]
    index, order = build_index(
        np.concatenate([level.keys[keep] for level, keep in zip(levels, kept, strict=True)][1:]), 16
    )
    return WordModel(rows[0], index, np.concatenate(rows[1:])[order])


def _count(words: Array, weights: Array, vocabulary: int) -> list[_Level]:
    every = np.arange(vocabulary)
    nothing = np.zeros(vocabulary, np.int64)
    seen, weight = (np.bincount(words[words != START], w, vocabulary) for w in (None, weights[words != START]))
    levels = [_Level(every, nothing, nothing, seen, weight, every == START)]
    ends = np.arange(len(words), dtype=np.int32)
    rows = words.astype(np.int32)
    for length in range(2, ORDER + 1):
        row_at = np.full(len(words), -1, np.int32)
        row_at[ends] = rows
        ends = ends[words[ends - length + 2] != START]
        keys = combine_all(levels[-1].keys[row_at[ends]], words[ends - length + 1].astype(np.int64))
        first, rows = _group(keys, np.argsort(keys))
        end = ends[first]
        levels.append(
            _Level(
                keys=keys[first],
                suffix=row_at[end],
                context=row_at[end - 1],
                seen=np.bincount(rows).astype(np.int32),
                weight=np.bincount(rows, weights[ends]).astype(np.float32),
                opens=words[end - length + 1] == START,
            )
        )
    return levels


@compiled
def _group(keys: Array, order: Array) -> tuple[Array, Array]:
    """A place of each distinct key, and each key's number among them. `np.unique` needs four times the memory."""
    firsts = np.empty(len(keys), np.int32)
    rows = np.empty(len(keys), np.int32)
    count = 0
    for place in order:
        if not count or keys[place] != keys[firsts[count - 1]]:
            firsts[count] = place
            count += 1
        rows[place] = count - 1
    return firsts[:count].copy(), rows


def _adjusted_counts(level: _Level, longer: _Level | None) -> tuple[Array, Array]:
    """A shorter n-gram counts once for each longer one that it ends, at that one's mean weight."""
    if longer is None:
        return level.seen, level.weight
    seen = np.bincount(longer.suffix, minlength=len(level.keys))
    weight = np.bincount(longer.suffix, longer.weight / longer.seen, len(level.keys))
    return np.where(level.opens, level.seen, seen), np.where(level.opens, level.weight, weight)


def _discounts(seen: Array) -> Array:
    """Chen and Goodman's, for counts of 0, 1, 2 and more."""
    n = np.bincount(np.minimum(seen, 5), minlength=5) + 1.0
    y = n[1] / (n[1] + 2 * n[2])
    return np.array([0, *(np.clip(k - (k + 1) * y * n[k + 1] / n[k], 0.1, k - 0.05) for k in (1, 2, 3))])


def _most_useful(levels: list[_Level], gains: list[Array], size: int) -> list[Array]:
    """Which n-grams stay. One that stays keeps its suffix and its context, through which the search reaches it."""
    for length in range(ORDER - 1, 0, -1):
        for parts in (levels[length].suffix, levels[length].context):
            np.maximum.at(gains[length - 1], parts, gains[length])
    ranked = np.sort(np.concatenate(gains[1:]))
    least = ranked[-size] if size < len(ranked) else -np.inf
    return [np.ones(len(gains[0]), bool), *(gain > least for gain in gains[1:])]


def _back_offs(levels: list[_Level], probabilities: list[Array], kept: list[Array], length: int) -> Array:
    count = len(levels[length].keys)
    if length + 1 == ORDER:
        return np.ones(count)
    longer, keep = levels[length + 1], kept[length + 1]
    own = np.bincount(longer.context[keep], probabilities[length + 1][keep], count)
    shorter = np.bincount(longer.context[keep], probabilities[length][longer.suffix[keep]], count)
    return np.maximum(1 - own, 1e-6) / np.maximum(1 - shorter, 1e-6)


def _bytes(*columns: Array) -> Array:
    return np.asarray(np.clip(np.rint(-np.log(np.stack(columns, axis=1)) / STEP), 0, 255), np.uint8)
