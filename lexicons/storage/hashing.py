"""A compact, read-only map from hashed keys to row numbers, for tables with millions of rows."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined
from lexicons.storage.machine import LANES, lowest_bit, matches

NO_ROW = -1
_ROWS_PER_BUCKET = 6


class Index(NamedTuple):
    """Only a few bits of each key are kept, so an absent key is found by mistake once in 2**bits / 6 times."""

    buckets: Array
    prints: Array

    def arrays(self, name: str) -> dict[str, Array]:
        return {f"{name}.buckets": self.buckets, f"{name}.prints": self.prints}

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, Array], name: str) -> "Index":
        return cls(arrays[f"{name}.buckets"], arrays[f"{name}.prints"])


@compiled
def combine(key: int, value: int) -> int:
    """A 64-bit key that depends on both, in order. Unsigned, because Numba takes signed products never to overflow."""
    mixed = (np.uint64(key) * np.uint64(0x1E3779B97F4A7C15) + np.uint64(value + 1)) * np.uint64(0x3F58476D1CE4E5B9)
    return np.int64((mixed ^ (mixed >> np.uint64(31))) * np.uint64(0x14D049BB133111EB))  # type: ignore[return-value]


@compiled
def combine_all(keys: Array, values: Array) -> Array:
    return np.array([combine(keys[place], values[place]) for place in range(len(keys))], np.int64)


@inlined
def bucket_of(index: Index, key: int) -> int:
    return (((key >> 33) & 0x7FFFFFFF) * (len(index.buckets) - 1)) >> 31


@inlined
def find_row(index: Index, key: int) -> int:
    """The whole bucket is compared at once: a loop over a few entries costs most in the branch that ends it."""
    bucket, wanted = bucket_of(index, key), (key >> 1) & ((1 << 8 * index.prints.itemsize) - 1)
    first, end = int(index.buckets[bucket]), index.buckets[bucket + 1]
    while True:
        lane = lowest_bit(matches(index.prints, first, wanted) | 1 << LANES)
        if end - first <= LANES or lane < LANES:
            return first + lane if first + lane < end else NO_ROW
        first += LANES


def build_index(keys: Array, bits: int) -> tuple[Index, Array]:
    """An index of distinct keys with prints of 16 or 32 bits, and which key each of its rows belongs to."""
    count = len(keys) // _ROWS_PER_BUCKET + 1
    buckets = (((keys >> 33) & 0x7FFFFFFF) * count) >> 31
    order = np.argsort(buckets, kind="stable")
    starts = np.concatenate([[0], np.cumsum(np.bincount(buckets, minlength=count))]).astype(np.int32)
    return Index(starts, (keys[order] >> 1).astype(f"uint{bits}")), order
