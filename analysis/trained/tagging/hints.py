"""What is known of a word before its sentence is seen, as tables from a word's hash to a small code."""

from bisect import bisect_left
from collections.abc import Mapping

import numpy as np

from analysis.trained.discrimination.model import atom
from lexicons.storage.arrays import Array

UNKNOWN = 0
_CODES = 0xFFFF
_SHIFT = 20
"""A search looks only among the words whose hashes agree above this bit."""


def hint_code(hint: str) -> int:
    return atom(hint) % _CODES + 1 if hint else UNKNOWN


def hint_arrays(name: str, hints: Mapping[str, str]) -> dict[str, Array]:
    codes = dict(sorted((atom(word) - 1, hint_code(hint)) for word, hint in hints.items() if hint))
    return {f"{name}.words": np.array([*codes], np.uint32), f"{name}.codes": np.array([*codes.values()], np.uint16)}


class Hints:
    def __init__(self, arrays: Mapping[str, Array], name: str) -> None:
        # Memory views, because numpy takes longer to start one search than `bisect` takes to finish it.
        self._words = memoryview(arrays[f"{name}.words"].tobytes()).cast("I")
        self._codes = memoryview(arrays[f"{name}.codes"].tobytes()).cast("H")
        self._starts = np.searchsorted(arrays[f"{name}.words"] >> _SHIFT, range((1 << 32 - _SHIFT) + 1)).tolist()

    def code(self, word_atom: int) -> int:
        word = word_atom - 1
        end = self._starts[(word >> _SHIFT) + 1]
        place = bisect_left(self._words, word, self._starts[word >> _SHIFT], end)
        return self._codes[place] if place < end and self._words[place] == word else UNKNOWN
