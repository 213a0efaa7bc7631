"""Translations from CC-CEDICT, for words that the tables lack."""

from functools import cache, lru_cache
from typing import Protocol

from lexicons.dictionary.cedict import load_cedict
from lexicons.dictionary.senses import Senses

MOST = 4


class Fallback(Protocol):
    def translations(self, words: tuple[str, ...]) -> list[tuple[str, ...]]:
        """For one word or a few neighbours, likeliest first."""


class _FromChinese:
    def __init__(self) -> None:
        self._cedict, self._senses = load_cedict(), Senses()
        self.translations = lru_cache(maxsize=1 << 14)(self._translations)

    def _translations(self, words: tuple[str, ...]) -> list[tuple[str, ...]]:
        definitions = self._cedict.definitions("".join(words))
        glosses = self._senses.glosses(definitions)
        if not glosses and (referent := self._senses.referent(definitions)):
            glosses = self._senses.glosses(self._cedict.definitions(referent))
        return [tuple(gloss.split()) for gloss in glosses if gloss.count(" ") < 5][:MOST]


class _FromEnglish:
    def __init__(self) -> None:
        from lexicons.dictionary.reverse import ShortSenses  # it needs numpy, which the domain routes do without

        self._senses = ShortSenses(load_cedict())
        self.translations = lru_cache(maxsize=1 << 14)(self._translations)

    def _translations(self, words: tuple[str, ...]) -> list[tuple[str, ...]]:
        found = sorted(self._senses.words_for(" ".join(words)), key=lambda entry: (len(entry[1]) == 1, entry[0]))
        return [(word,) for _, word in found[:MOST]]


@cache
def load_fallback(family: str) -> Fallback:
    return _FromChinese() if family == "zh" else _FromEnglish()
