"""Where a value, name or term stands in an approved translation, and what it takes to put another there."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from analysis.text.tokens import token_keys, tokenize
from lexicons.languages import Language
from lexicons.values import Meaning, Style, Value, Writer, reader_of
from lexicons.values.comparing import agree_loosely, bare_numbers, means_the_same
from mt.memory.variables import Variable


class Edit(NamedTuple):
    start: int
    end: int
    text: str


class Approved:
    """A translation that is to be edited."""

    def __init__(self, text: str, language: Language) -> None:
        self.text = text
        self._language = language
        self._tokens = tokenize(text)
        self._keys = tuple(token.key for token in self._tokens)

    def edit(self, old: Variable, new: Variable) -> Edit | None:
        """None unless the old one stands in exactly one place."""
        if old.meaning and new.meaning:
            return self._value_edit(old.meaning, new.meaning)
        for places in map(self._places, old.translations) if new.translations else ():
            if len(places) == 1:
                start, end = places[0]
                return Edit(self._tokens[start].start, self._tokens[end - 1].end, new.translations[0])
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

    def _value_edit(self, old: Meaning, new: Meaning) -> Edit | None:
        """The new value, in the style of the one that it replaces."""
        readings = [
            (found, reading) for found in reader_of(self._language).find(self.text) for reading in found.readings
        ]
        for is_alike in (means_the_same, _has_the_number):
            places = {found.start: (found, each) for found, each in reversed(readings) if is_alike(old, each.meaning)}
            if len(places) == 1:
                ((found, reading),) = places.values()
                style = Style()
                style.add_reading(reading, found.text)
                meaning = new if is_alike is means_the_same else _with_number(reading.meaning, new)
                written = meaning and Writer(self._language, style).write(meaning)
                return Edit(found.start, found.end, written) if written else None
            if places:
                break
        return None


def _has_the_number(old: Meaning, written: Meaning) -> bool:
    """As 21日 has that of "the 21st"."""
    return isinstance(old, Value) and isinstance(written, Value) and agree_loosely(old, written)


def _with_number(written: Meaning, new: Meaning) -> Value | None:
    if not (isinstance(written, Value) and isinstance(new, Value)) or len(numbers := bare_numbers(new)) != 1:
        return None
    (number,) = numbers
    if written.amount is not None:
        return replace(written, amount=number)
    names = [name for name in ("year", "month", "day") if getattr(written, name) is not None]
    return replace(written, **{names[0]: int(number)}) if len(names) == 1 else None  # type: ignore[arg-type]
