"""English to Chinese lookup."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Self

from lexicons.dictionary.cedict import MOST_SENSES, load_cedict
from lexicons.dictionary.derivations import derivations
from lexicons.dictionary.tables import DATA, ENGLISH_PAIRS, read_pairs, read_written
from lexicons.languages.english.inflection import guess_readings

FUNCTION_WORDS = DATA / "en-function-words.tsv"


class EnglishDictionary:
    """Looks up a form as it stands, then by its base.

    CC-CEDICT is not consulted: it is ordered by Chinese word, and turning it round takes seconds.
    """

    def __init__(self, trained: dict[str, str]) -> None:
        self._function_words = read_written(FUNCTION_WORDS, "word", "translation")
        self._entries = trained | self._function_words
        self.longest = 1 + max(phrase.count(" ") for phrase in self._entries)

    @classmethod
    def load(cls, folder: Path = DATA) -> Self:
        """Load the tables that training wrote to `folder`."""
        return cls(read_pairs(folder / ENGLISH_PAIRS))

    def lookup(self, words: Sequence[str]) -> str | None:
        """Return the translation, "" for a word that a gloss omits, or None when unknown."""
        phrase = " ".join(words).replace("’", "'")
        found = self._entries.get(phrase)
        return self.by_base(phrase) if found is None else found

    def by_base(self, phrase: str) -> str | None:
        """Translate an inflected form through the first of its possible bases that has an entry."""
        for base, template in phrase_bases(phrase):
            # Function words list their own forms: "noted" and "butted" do not come from "not" and "but".
            if base in self._function_words and " " not in base:
                continue
            # A template wraps one word: "years older" is not more "years old".
            if " " in base and template != "{}":
                continue
            if found := self._entries.get(base):
                return template.format(found)
        return None


def phrase_bases(phrase: str) -> Iterator[tuple[str, str]]:
    """Each possible base, likeliest first, with a template for its translation ("更{}" for "bigger").

    A phrase inflects at either end: "gave up", "post offices".
    """
    first, space, rest = phrase.partition(" ")
    for base, form in guess_readings(first):
        yield base + space + rest, _templates().get(form, "{}")
    if rest:
        start, _, last = phrase.rpartition(" ")
        for base, form in guess_readings(last):
            yield f"{start} {base}", _templates().get(form, "{}")


@cache
def _templates() -> dict[str, str]:
    return read_written(DATA / "en-forms.tsv", "form", "template")


class EnglishFallback:
    """Chinese words that have an English word or phrase as a sense in CC-CEDICT."""

    def __init__(self) -> None:
        from lexicons.dictionary.reverse import ShortSenses  # it needs numpy, which the domain routes do without

        self._senses = ShortSenses(load_cedict())
        self.translations = lru_cache(maxsize=1 << 14)(self._translations)

    def _translations(self, words: tuple[str, ...]) -> list[tuple[str, ...]]:
        found = sorted(self._senses.words_for(" ".join(words)), key=lambda entry: (len(entry[1]) == 1, entry[0]))
        return [(word,) for _, word in found[:MOST_SENSES]]

    def joined_words(self, keys: Sequence[str]) -> Iterable[tuple[int, int]]:
        return ()

    def derivations(self, word: str) -> Iterable[tuple[str, str]]:
        return derivations(word)
