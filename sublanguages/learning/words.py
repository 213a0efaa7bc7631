"""Words in a script without spaces, so that the aligner links them whole and no phrase cuts one in two."""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import log

from analysis.text.tokens import token_keys
from generation.lexical.fallback import load_fallback
from lexicons.languages import Language

_UNSEEN = 0.2
"""The count of a word that the texts only have where it overlaps another."""


class Segmenter:
    """Finds the dictionary's words of two characters. Where they overlap, the texts' commoner words win.

    Longer words stay in parts, since a name's kind is often one: 香港島 is Hong Kong and Island.
    """

    def __init__(self, texts: Iterable[str], language: Language) -> None:
        self._dictionary = load_fallback(language.family)
        self._counts: Counter[tuple[str, ...]] = Counter()
        for keys in map(token_keys, dict.fromkeys(texts)):
            seams = self._seams(keys)
            self._counts.update(keys[seam - 1 : seam + 1] for seam in seams if not {seam - 1, seam + 1} & seams)

    def inner_places(self, keys: Sequence[str]) -> set[int]:
        """Those of the characters that go on with a word."""
        seams = self._seams(keys)
        best: list[tuple[float, frozenset[int]]] = [(0.0, frozenset())] * 2
        for place in range(1, len(keys)):
            apart = best[place]
            worth, inner = best[place - 1]
            worth += log(1 + _UNSEEN + self._counts[keys[place - 1], keys[place]])
            is_joined = place in seams and worth > apart[0]
            best.append((worth, inner | {place}) if is_joined else apart)
        return set(best[-1][1])

    def _seams(self, keys: Sequence[str]) -> set[int]:
        return {start + 1 for start, end in self._dictionary.joined_words(keys) if end - start == 2}
