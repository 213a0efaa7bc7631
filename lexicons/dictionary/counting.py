"""Counting how often the word pairs of CC-CEDICT meet in parallel text."""

import gzip
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from opencc import OpenCC

from lexicons.dictionary.cedict import Cedict
from lexicons.dictionary.chinese import FUNCTION_WORDS, LONGEST_WORD
from lexicons.dictionary.senses import Senses
from lexicons.dictionary.tables import read_written
from lexicons.languages.english.inflection import guess_readings

LONGEST_PHRASE = 4  # English words
_ENGLISH_WORD = re.compile(r"[a-z0-9]+(?:'[a-z]+)*")
_HAN_RUN = re.compile(r"[\u3400-\u9fff]+")


def english_words(text: str) -> list[str]:
    """Split text into the tokens that a lookup takes."""
    return _ENGLISH_WORD.findall(text.lower().replace("’", "'"))


@dataclass
class Counts:
    """In how many sentence pairs of one corpus each thing occurs."""

    sentences: int = 0
    forms: Counter[str] = field(default_factory=Counter)  # English as written
    glosses: Counter[str] = field(default_factory=Counter)  # English as CC-CEDICT has it
    words: Counter[str] = field(default_factory=Counter)  # Chinese
    disputed: Counter[str] = field(default_factory=Counter)  # Chinese that only matching from the left finds
    form_pairs: Counter[tuple[str, str]] = field(default_factory=Counter)
    gloss_pairs: Counter[tuple[str, str]] = field(default_factory=Counter)


class PairCounter:
    """Finds the candidate pairs in sentence pairs."""

    def __init__(self) -> None:
        senses = Senses()
        # Chinese word -> gloss in tokens -> gloss as spelled, in the order of the senses.
        self.candidates: dict[str, dict[str, str]] = {
            word: {} for word in read_written(FUNCTION_WORDS, "word", "translation")
        }
        for word, definitions in Cedict().entries():
            if len(word) <= LONGEST_WORD:
                spellings = self.candidates.setdefault(word, {})
                for gloss in senses.glosses(definitions):
                    spellings.setdefault(" ".join(english_words(gloss)), gloss)
        self._glosses = {gloss for spellings in self.candidates.values() for gloss in spellings}
        self._openings = {" ".join(gloss.split()[:size]) for gloss in self._glosses for size in (1, 2, 3)}
        self._bases = cache(lambda word: [word, *(base for base, _ in guess_readings(word))])
        self._simplify = OpenCC("t2s").convert

    def count(self, corpus: Path) -> Counts:
        """Count one gzipped file of `english<TAB>chinese` lines."""
        counts = Counts()
        for english, runs in self._read(corpus):
            self._add(counts, english, runs)
        return counts

    def sentences(self, corpus: Path) -> Iterator[tuple[list[str], set[str]]]:
        """Yield the English and the Chinese words of each line."""
        for english, runs in self._read(corpus):
            yield english, {word for run in runs for word in self._from_left(run)}

    def _read(self, corpus: Path) -> Iterator[tuple[list[str], list[str]]]:
        with gzip.open(corpus, "rt", encoding="utf-8", newline="\n") as lines:
            for line in lines:
                english, _, chinese = line.partition("\t")
                yield english_words(english), _HAN_RUN.findall(self._simplify(chinese))

    def _add(self, counts: Counts, english: list[str], runs: list[str]) -> None:
        forms: dict[str, set[str]] = {}
        for gloss, form in self._glosses_in(english):
            forms.setdefault(gloss, set()).add(form)
        words = {word for run in runs for word in self._from_left(run)}
        pairs = [(gloss, word) for word in words for gloss in self.candidates.get(word, ()) if gloss in forms]
        counts.sentences += 1
        counts.words.update(words)
        counts.disputed.update(words.difference(word for run in runs for word in self._from_right(run)))
        counts.glosses.update(forms.keys())
        counts.forms.update(set().union(*forms.values()))
        counts.gloss_pairs.update(pairs)
        counts.form_pairs.update({(form, word) for gloss, word in pairs for form in forms[gloss]})

    def _glosses_in(self, words: list[str]) -> Iterator[tuple[str, str]]:
        """Yield each gloss in a sentence with its form there; only its first and last words may be inflected."""
        for start, first in enumerate(words):
            for opening in self._bases(first):
                if opening in self._glosses:
                    yield opening, first
                for end in range(start + 1, min(start + LONGEST_PHRASE, len(words))):
                    if opening not in self._openings:
                        break
                    for last in self._bases(words[end]):
                        if (gloss := f"{opening} {last}") in self._glosses:
                            yield gloss, " ".join(words[start : end + 1])
                    opening = f"{opening} {words[end]}"

    def _from_left(self, run: str) -> Iterator[str]:
        while run:
            word = run[:LONGEST_WORD]
            while len(word) > 1 and word not in self.candidates:
                word = word[:-1]
            yield word
            run = run[len(word) :]

    def _from_right(self, run: str) -> Iterator[str]:
        while run:
            word = run[-LONGEST_WORD:]
            while len(word) > 1 and word not in self.candidates:
                word = word[1:]
            yield word
            run = run[: -len(word)]
