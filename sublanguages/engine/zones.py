"""Where a sentence may be reordered: between walls, and never half a bracket or range at a time (Koehn and Haddow)."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from sublanguages.engine.pieces import Sentence

_WHOLE = 30
"""A stretch of up to so many tokens may be reordered throughout, and a longer one within `_WINDOW`."""
_WINDOW = 16
_BRACKETS = {"(": ")", "[": "]", '"': '"', "「": "」", "『": "』", "《": "》"}


class Zones:
    def __init__(self, sentence: Sentence, keeps_order: Sequence[bool]) -> None:
        """`keeps_order` says of each token whether translations hardly ever turn round just before it."""
        keys = sentence.keys
        self._brackets = list(_brackets(keys))
        self._inner = {place for start, end in sentence.ranges for place in range(start + 1, end)}
        walls = [
            place + step
            for place in range(1, len(keys) - 1)
            if _is_pause(keys[place]) and keeps_order[place] and keeps_order[place + 1]
            if not any(opening < place < closing for opening, closing in self._brackets)
            for step in (0, 1)
            if place + step not in self._inner
        ]
        self._last_ends: list[int] = []
        for start, end in pairwise(sorted({0, *walls, *sentence.breaks, len(keys)})):
            window = _WHOLE if end - start <= _WHOLE else _WINDOW
            self._last_ends += [min(place + window, end) for place in range(start, end)]

    def spans(self) -> Iterator[tuple[int, int]]:
        for start, last in enumerate(self._last_ends):
            yield from ((start, end) for end in range(start + 1, last + 1))

    def has(self, span: tuple[int, int]) -> bool:
        return span[1] <= self._last_ends[span[0]]

    def straddles_a_range(self, span: tuple[int, int]) -> bool:
        """Whether it has a part of one, and something else too."""
        start, end = span
        is_inside = all(place in self._inner for place in range(start + 1, end))
        return not is_inside and (start in self._inner or end in self._inner)

    def may_move(self, span: tuple[int, int]) -> bool:
        start, end = span
        if start in self._inner or end in self._inner:
            return False
        return all((start <= opening < end) == (start <= closing < end) for opening, closing in self._brackets)


def _is_pause(key: str) -> bool:
    return len(key) == 1 and not key.isalnum() and key not in (*_BRACKETS, *_BRACKETS.values())


def _brackets(keys: Sequence[str]) -> Iterator[tuple[int, int]]:
    opened: list[int] = []
    for place, key in enumerate(keys):
        if opened and key == _BRACKETS[keys[opened[-1]]]:
            yield opened.pop(), place
        elif key in _BRACKETS:
            opened.append(place)
