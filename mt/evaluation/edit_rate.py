"""TER with sacreBLEU's tokenizer, search for shifts and figures, but with the edit distance compiled.

In Chinese every character is a token, and the edit distance in Python takes far longer than translating does.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sacrebleu.metrics import lib_ter
from sacrebleu.metrics.ter import TER

from lexicons.languages import Language
from lexicons.storage.compiling import compiled

_SAME, _SUBSTITUTE, _DELETE, _INSERT = b" sdi"
_UNREACHED = 1 << 30


class EditRate(TER):
    def __init__(self, references: Sequence[Sequence[str]], target: Language) -> None:
        # Chinese is split into characters only if both are set. Otherwise a whole sentence is one word.
        super().__init__(normalized=target.is_chinese, asian_support=target.is_chinese, references=references)

    def length(self, text: str) -> int:
        return len(self._preprocess_segment(text).split())

    def _compute_segment_statistics(self, hypothesis: str, ref_kwargs: dict[str, Any]) -> list[float]:
        references = ref_kwargs["ref_words"]
        edits = min(count_edits(hypothesis.split(), reference) for reference in references)
        return [edits, sum(map(len, references)) / len(references)]


def count_edits(hypothesis: list[str], reference: list[str]) -> int:
    """Shifts, for as long as one helps, and then insertions, deletions and substitutions."""
    if hypothesis == reference:
        return 0
    if not hypothesis or not reference:
        return len(hypothesis) + len(reference)
    codes = {word: code for code, word in enumerate(dict.fromkeys(reference + hypothesis))}
    wanted = np.array([codes[word] for word in reference])
    beam, slope = lib_ter._BEAM_WIDTH, len(reference) / len(hypothesis)
    if slope / 2 > beam:  # or one row of the band would not touch the next
        beam = math.ceil(slope / 2 + beam)

    def distance(words: list[str]) -> tuple[int, str]:
        cost, steps = _banded_distance(np.array([codes[word] for word in words]), wanted, beam)
        return cost, steps.tobytes().decode()

    shifts = tried = 0
    while True:
        gain, shifted, tried = lib_ter._shift(hypothesis, reference, distance, tried)
        if gain <= 0 or tried >= lib_ter._MAX_SHIFT_CANDIDATES:
            return shifts + distance(hypothesis)[0]
        hypothesis, shifts = shifted, shifts + 1


@compiled
def _banded_distance(given: NDArray[np.int64], wanted: NDArray[np.int64], beam: int) -> tuple[int, NDArray[np.uint8]]:
    """The Levenshtein distance near the diagonal, and its steps. Ties fall as in sacreBLEU: shifts depend on them."""
    rows, columns = len(given), len(wanted)
    steps = np.empty((rows + 1, columns + 1), np.uint8)
    steps[0] = _INSERT
    above, costs = np.arange(columns + 1), np.arange(columns + 1)
    for row in range(1, rows + 1):
        above, costs = costs, above
        costs[:] = _UNREACHED
        diagonal = int(row * (columns / rows))
        end = columns + 1 if row == rows else min(columns + 1, diagonal + beam)
        for column in range(max(0, diagonal - beam), end):
            cost, step = above[column] + 1, _DELETE
            if column:
                differs = given[row - 1] != wanted[column - 1]
                if above[column - 1] + differs <= cost:
                    cost, step = above[column - 1] + differs, _SUBSTITUTE if differs else _SAME
                if costs[column - 1] + 1 < cost:
                    cost, step = costs[column - 1] + 1, _INSERT
            costs[column], steps[row, column] = cost, step

    path = np.empty(rows + columns, np.uint8)
    row, column, start = rows, columns, len(path)
    while row or column:
        start -= 1
        path[start] = steps[row, column]
        row -= path[start] != _INSERT
        column -= path[start] != _DELETE
    return costs[columns], path[start:]
