"""Chinese to English lookup."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Self

from lexicons.dictionary.cedict import MOST_SENSES, load_cedict
from lexicons.dictionary.negation import Negation
from lexicons.dictionary.senses import Senses
from lexicons.dictionary.tables import CHINESE_PAIRS, DATA, FALSE_WORDS, read_pairs, read_words, read_written

FUNCTION_WORDS = DATA / "zh-function-words.tsv"
LONGEST_WORD = 8  # characters; longer headwords are proverbs and titles, and each length costs the caller a lookup


class ChineseDictionary:
    """Looks up a word in the tables, then takes the first plain sense in CC-CEDICT."""

    def __init__(self, trained: dict[str, str], false_words: frozenset[str]) -> None:
        self._entries = trained | read_written(FUNCTION_WORDS, "word", "translation")
        self._false_words = false_words
        self._cedict = load_cedict()
        self._senses = Senses()
        self._negation = Negation()
        self.longest = LONGEST_WORD

    @classmethod
    def load(cls, folder: Path = DATA) -> Self:
        """Load the tables that training wrote to `folder`."""
        return cls(read_pairs(folder / CHINESE_PAIRS), read_words(folder / FALSE_WORDS))

    def lookup(self, words: Sequence[str]) -> str | None:
        """Return the translation, "" for a word that a gloss omits, or None when unknown."""
        word = "".join(words)
        found = self._entries.get(word)
        if found is not None or len(word) > self.longest or word in self._false_words:
            return found
        definitions = self._cedict.definitions(word)
        if not definitions:
            return None
        glosses = self._senses.glosses(definitions)
        if not glosses and (referent := self._senses.referent(definitions)):
            known = self._entries.get(referent)
            glosses = [known] if known else self._senses.glosses(self._cedict.definitions(referent))
        return next((gloss for gloss in glosses if not self._negation.lost_in_english(word, gloss)), None)


class ChineseFallback:
    """The plain senses of a Chinese word in CC-CEDICT, each as English words."""

    def __init__(self) -> None:
        self._cedict = load_cedict()
        self._senses = Senses()
        self.translations = lru_cache(maxsize=1 << 14)(self._translations)

    def _translations(self, words: tuple[str, ...]) -> list[tuple[str, ...]]:
        definitions = self._cedict.definitions("".join(words))
        glosses = self._senses.glosses(definitions)
        if not glosses and (referent := self._senses.referent(definitions)):
            glosses = self._senses.glosses(self._cedict.definitions(referent))
        return [tuple(gloss.split()) for gloss in glosses if gloss.count(" ") < 5][:MOST_SENSES]

    def joined_words(self, keys: Sequence[str]) -> Iterable[tuple[int, int]]:
        return self._cedict.joined_words(keys)

    def derivations(self, word: str) -> Iterable[tuple[str, str]]:
        return ()
