"""Holding what learned rules wrote against what the pairs had for the same words.

Rules that are each borne out can still compose into something else: in "averses de neige ou de pluie" the rain is in
showers too. The table of phrases remembers such stretches whole, and knows nothing of the rules.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from analysis.text.passage import Passage
from analysis.text.tokens import token_keys
from lexicons.languages import Language
from lexicons.languages.detection import common_words_of
from sublanguages.format.phrases import PhraseRow, PhraseTable
from transfer.lattice import Origin, Wording
from transfer.synchronous.weights import Counts

_SLOT = re.compile(r"\{[^{}]*\}")
_FEWEST_WORDS = 3
_LEAST_SEEN = 3
_ALWAYS = 0.9
"""The share of a stretch's translations that must have a word, for its absence to be more than style."""


class _Precedent(NamedTuple):
    translation: str
    """The usual one."""
    words: Counter[str]
    """The content words that all but a few of its translations have."""


class Precedents:
    def __init__(self, table: PhraseTable, counts: Counts, source: Language, target: Language) -> None:
        self._table = table
        self._counts = counts
        self._loose_ends = common_words_of(source)
        self._function_words = common_words_of(target)
        self._precedent = lru_cache(maxsize=1 << 14)(self._find_precedent)

    def warnings(self, passage: Passage, translation: str, origins: Sequence[Origin]) -> Iterator[str]:
        """`origins` are the translation's. A wording that the pairs never used is the user's, and overrules them."""
        tokens = passage.tokens()
        keys = [token.key for token in tokens]
        present = Counter(token_keys(translation))
        new = (origin for origin in origins if isinstance(origin, Wording) and origin[:3] not in self._counts)
        overruled = {key for wording in new for key in token_keys(_SLOT.sub(" ", wording.source))}
        for start, end in self._longest_stretches(keys):
            # A last word such as "this" may have been linked to what followed it.
            if keys[end - 1] in self._loose_ends or not overruled.isdisjoint(keys[start:end]):
                continue
            precedent = self._precedent(" ".join(keys[start:end]))
            if precedent and precedent.words - present:
                yield f"the pairs translate '{passage.typed(tokens[start:end])}' as '{precedent.translation}'"

    def _longest_stretches(self, keys: Sequence[str]) -> Iterator[tuple[int, int]]:
        """Those that the table has, and that lie inside no other: a longer one may overrule its parts."""
        reached = 0
        for start in range(len(keys)):
            longest = end = start + 1
            while end < len(keys) and self._table.goes_on(" ".join(keys[start:end])):
                end += 1
                if self._table.options(" ".join(keys[start:end])):
                    longest = end
            if longest > reached and longest - start >= _FEWEST_WORDS:
                yield start, longest
            reached = max(reached, longest)

    def _find_precedent(self, source: str) -> _Precedent | None:
        rows = self._table.options(source)
        total = sum(row.times for row in rows)
        if max(row.times for row in rows) < _LEAST_SEEN:
            return None
        seen: Counter[tuple[str, int]] = Counter()
        for row in rows:
            words = Counter(_words(row))
            seen.update({(word, nth): row.times for word, count in words.items() for nth in range(count)})
        always = (word for (word, _), times in seen.items() if times >= _ALWAYS * total)
        # A word that no part of the stretch gives was linked to it by mistake.
        given = self._translations_of_parts(source.split()) - self._function_words
        content = Counter(word for word in always if word.isalpha() and word in given)
        return _Precedent(" ".join(part for part in rows[0].target if isinstance(part, str)), content)

    def _translations_of_parts(self, keys: Sequence[str]) -> set[str]:
        """The words of the usual translation of each word, and of each two."""
        parts = [*keys, *map(" ".join, pairwise(keys))]
        return {word for part in parts for row in self._table.options(part)[:1] for word in _words(row)}


def _words(row: PhraseRow) -> list[str]:
    return [key for part in row.target if isinstance(part, str) for key in token_keys(part)]
