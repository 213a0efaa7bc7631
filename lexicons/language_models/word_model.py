"""A word 4-gram model for open text: far larger than a domain's, so it is kept in arrays and searched by Numba."""

from collections.abc import Mapping
from typing import NamedTuple

from lexicons.storage.arrays import Array
from lexicons.storage.compiling import inlined
from lexicons.storage.hashing import NO_ROW, Index, bucket_of, combine, find_row
from lexicons.storage.machine import prefetch

ORDER = 4
STEP = 0.08
"""Costs are stored in one byte, in steps of this many nats."""
START, END, UNKNOWN = 0, 1, 2
"""The first words of every vocabulary."""

State = tuple[int, int]
"""The latest words that the model knows as a context, and each context's back-off cost. The newest has the lowest bits.

States with equal words score all that follows alike.
"""
NO_HISTORY = (0, 0)
_WORD_BITS, _COST_BITS = 20, 8
_WORD, _COST = (1 << _WORD_BITS) - 1, (1 << _COST_BITS) - 1


class WordModel(NamedTuple):
    unigrams: Array
    """By word: its cost and its back-off cost."""
    rows: Index
    """Longer n-grams, keyed from the last word backwards."""
    ngrams: Array

    def arrays(self) -> dict[str, Array]:
        return {"words.unigrams": self.unigrams, "words.ngrams": self.ngrams, **self.rows.arrays("words")}

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, Array]) -> "WordModel":
        return cls(arrays["words.unigrams"], Index.from_arrays(arrays, "words"), arrays["words.ngrams"])


@inlined
def advance(model: WordModel, state: State, word: int) -> tuple[float, State]:
    """The cost of `word` after `state`, and the state after it."""
    history, skipped = state
    cost, back_offs = int(model.unigrams[word, 0]), int(model.unigrams[word, 1])
    key, earlier, length = word, history, 1
    while earlier:
        key = combine(key, (earlier & _WORD) - 1)
        row = find_row(model.rows, key)
        if row == NO_ROW:
            break
        cost, back_offs = int(model.ngrams[row, 0]), back_offs | int(model.ngrams[row, 1]) << _COST_BITS * length
        earlier, skipped, length = earlier >> _WORD_BITS, skipped >> _COST_BITS, length + 1
    for context in range(ORDER - 1):
        cost += skipped >> _COST_BITS * context & _COST
    length = min(length, ORDER - 1)
    history = (history & (1 << _WORD_BITS * (length - 1)) - 1) << _WORD_BITS | word + 1
    return cost * STEP, (history, back_offs & (1 << _COST_BITS * length) - 1)


@inlined
def last_word(history: int) -> int:
    return (history & _WORD) - 1


@inlined
def expect(model: WordModel, history: int, word: int) -> None:
    """Send for the first entries that `advance` will read."""
    row = model.rows.buckets[bucket_of(model.rows, combine(word, last_word(history)))]
    prefetch(model.rows.prints, row)
    prefetch(model.ngrams, 2 * row)
