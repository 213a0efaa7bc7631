"""Where a number, name or term stands in an approved translation, and what it takes to put another there."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analysis.text.tokens import token_keys, tokenize
from generation.english.lexicon import entry
from lexicons.languages.english.inflection import inflect
from lexicons.values.calendar import calendar_words
from lexicons.values.numbers import english_ordinal, ordinal_endings
from mt.memory.variables import NUMBER, Variable, numbers_in


class Edit(NamedTuple):
    start: int
    end: int
    text: str


class Approved:
    """A translation that is to be edited."""

    def __init__(self, text: str) -> None:
        self.text = text
        self._tokens = tokenize(text)
        self._keys = tuple(token.key for token in self._tokens)

    def edit(self, old: Variable, new: Variable) -> Edit | None:
        """None unless the old one stands in exactly one place."""
        for places in self._numbers(old.translations[0]) if old.kind == NUMBER else map(self._places, old.translations):
            if len(places) == 1:
                (start, end), text = places[0], new.translations[0]
                if old.kind == NUMBER:
                    text, end = self._in_agreement(text, old.translations[0], end)
                return Edit(self._tokens[start].start, self._tokens[end - 1].end, text)
            if places:
                break
        return None

    def edited(self, edits: Sequence[Edit]) -> str | None:
        """None if two edits claim the same words."""
        text, limit = self.text, len(self.text)
        for start, end, replacement in sorted(edits, reverse=True):
            if end > limit:
                return None
            text, limit = text[:start] + replacement + text[end:], start
        return text

    def _places(self, words: str) -> list[tuple[int, int]]:
        keys = token_keys(words)
        return [(n, n + len(keys)) for n in range(len(self._keys)) if keys and self._keys[n : n + len(keys)] == keys]

    def _numbers(self, value: str) -> Iterator[list[tuple[int, int]]]:
        """The likeliest places first: digits, then words, then a month such as 5月."""
        months = {start for kind, _, word in calendar_words() if kind == "month" for start, _ in self._places(word)}
        same = [
            each for each in numbers_in(self._tokens) if each.translations[0].replace(",", "") == value.replace(",", "")
        ]
        ranks = [(each.start in months, each.doubt) for each in same]
        for wanted in sorted(set(ranks)):
            yield [each[:2] for each, rank in zip(same, ranks, strict=True) if rank == wanted]

    def _in_agreement(self, number: str, old: str, end: int) -> tuple[str, int]:
        """An English ordinal's suffix, or the noun that is counted, follows the new number."""
        if self._keys[end - 1] in ordinal_endings().values():
            return english_ordinal(number), end
        word = self.text[slice(*self._tokens[end][1:])] if end < len(self._keys) else ""
        is_counted = word.islower() and self.text[self._tokens[end].start - 1] == " " and entry(word).noun
        if not is_counted or (number == "1") == (old == "1") or entry(word).is_plural == (old == "1"):
            return number, end
        return f"{number} {entry(word).noun if number == '1' else inflect(word, 'plural')}", end + 1
