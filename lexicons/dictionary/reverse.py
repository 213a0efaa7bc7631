"""CC-CEDICT from the English side, without parsing any line until it is asked for."""

import re
from bisect import bisect_left

import numpy as np

from lexicons.dictionary.cedict import Cedict
from lexicons.storage.arrays import Array

_PLAIN = r"[A-Za-z-]+(?: [A-Za-z-]+)?"
_SHORT_SENSE = re.compile(rf"(?<=[/;]) ?(?:\([^()/]*\) )?(?:to |an? |the )?({_PLAIN})(?=[/;]|, [a-z]| \()")
_SENSE = re.compile(_PLAIN)
_TAIL, _BLOCK = 8, 1 << 18


class ShortSenses:
    """The senses that are a word or two of plain English. Each place where one may end is indexed by its last bytes."""

    def __init__(self, cedict: Cedict) -> None:
        self._cedict = cedict
        text = np.frombuffer(cedict.text, np.uint8)
        ends = np.concatenate(
            [start + _endings(text[start : start + _BLOCK + 2]) for start in range(_TAIL, len(text), _BLOCK)]
        )
        # Read as little-endian numbers, tails sort by their last letter first, so any ending is one range of them.
        tails = np.ndarray(len(text) - _TAIL + 1, "<u8", cedict.text, strides=(1,))[ends - _TAIL]
        order = tails.argsort()
        self._tails: memoryview = tails[order].data
        self._ends: memoryview = ends[order].data

    def words_for(self, sense: str) -> list[tuple[int, str]]:
        """Return each word that has the sense, after the sense's place among the word's short ones."""
        if not _SENSE.fullmatch(sense):
            return []
        text, ending = self._cedict.text, sense.encode()
        whole = b" " + ending, b"/" + ending, b";" + ending
        ends = {
            end
            for each in {each[-_TAIL:] for each in whole}
            for end in self._after(each)
            if text.endswith(whole, 0, end)
        }
        lines = sorted({text.rfind(b"\n", 0, end) + 1 for end in ends})
        return [
            (rank, word)
            for word, _, definition in map(self._cedict.line_at, lines)
            for rank, found in enumerate(_SHORT_SENSE.findall(f"/{definition}/"))
            if found == sense
        ]

    def _after(self, ending: bytes) -> memoryview:
        lowest = int.from_bytes(ending.rjust(_TAIL, b"\0"), "little")
        first = bisect_left(self._tails, lowest)
        return self._ends[first : bisect_left(self._tails, lowest + 256 ** (_TAIL - len(ending)), first)]


def _endings(text: Array) -> Array:
    """The places that follow a letter or hyphen and begin `/`, `;`, `,` or ` (`."""
    last, this, following = text[:-2], text[1:-1], text[2:]
    is_word = ((last >= ord("A")) & (last <= ord("z"))) | (last == ord("-"))
    is_end = (this == ord("/")) | (this == ord(";")) | (this == ord(",")) | (following == ord("("))
    return np.flatnonzero(is_word & is_end) + 1
