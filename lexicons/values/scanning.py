"""A text as the tokens that spellings are made of, and the words that begin at each."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from lexicons.languages.folding import fold
from lexicons.languages.writing import letters_of
from lexicons.values.spellings import SYMBOL, Word

_TOKEN = re.compile(rf"[0-9]+|[{letters_of('spaced')}]+|\S")


def keys_of(text: str) -> list[str]:
    return _TOKEN.findall(fold(text))


class Text:
    def __init__(self, typed: str, folded: str) -> None:
        self.typed = typed
        self.folded = folded
        matches = list(_TOKEN.finditer(folded))
        self.keys = [match[0] for match in matches]
        self.starts = [match.start() for match in matches]
        self.ends = [match.end() for match in matches]

    def split_compounds(self, parts_of: Callable[[str], list[str]]) -> None:
        """Makes a token of each part."""
        keys, starts = [], []
        for key, start in zip(self.keys, self.starts, strict=True):
            for part in parts_of(key):
                keys.append(part)
                starts.append(start)
                start += len(part)
        self.keys, self.starts = keys, starts
        self.ends = [start + len(key) for key, start in zip(keys, starts, strict=True)]

    @classmethod
    def of(cls, typed: str) -> "Text":
        return cls(typed, fold(typed))

    def spelling(self, start: int, end: int) -> str:
        return self.typed[self.starts[start] : self.ends[end - 1]]

    def touches(self, place: int) -> bool:
        """Whether a token follows the one before it with no space between."""
        return 0 < place < len(self.keys) and self.starts[place] == self.ends[place - 1]


class Compounds:
    """Numerals that are written as one word, as "fünfzigtausend" is."""

    def __init__(self, numerals: Iterable[str], endings: Iterable[str]) -> None:
        words = sorted({fold(word) for word in (*numerals, *endings) if word.isalpha()}, key=len, reverse=True)
        self._part = re.compile("|".join(words))

    def parts_of(self, key: str) -> list[str]:
        """Any other word stays whole."""
        parts = self._part.findall(key) if self._part.match(key) else []
        return parts if "".join(parts) == key else [key]


class _Entry(NamedTuple):
    keys: list[str]
    word: Word
    needs_case: bool


class Vocabulary:
    """Words of one or more tokens, by their first."""

    def __init__(self, words: Iterable[Word]) -> None:
        words = list(words)
        symbols = Counter(text.lower() for text in {word.text for word in words if word.form == SYMBOL})
        self._entries: dict[str, list[_Entry]] = defaultdict(list)
        for word in words:
            # Case tells mW from MW, 5 g from 5G, and MOP from a mop.
            is_code = len(word.text) == 1 or word.text.isupper() or symbols[word.text.lower()] > 1
            needs_case = word.form == SYMBOL and word.text.isalpha() and is_code
            if keys := keys_of(word.text):
                self._entries[keys[0]].append(_Entry(keys, word, needs_case))

    def first_keys(self, slots: Iterable[str]) -> set[str]:
        wanted = set(slots)
        return {key for key, entries in self._entries.items() if any(each.word.slot in wanted for each in entries)}

    def at(self, text: Text, start: int) -> list[tuple[int, Word]]:
        """Each word that begins at a token, with its end."""
        found = []
        for keys, word, needs_case in self._entries.get(text.keys[start], ()):
            end = start + len(keys)
            if text.keys[start:end] == keys and (not needs_case or text.spelling(start, end) == word.text):
                found.append((end, word))
        return found
