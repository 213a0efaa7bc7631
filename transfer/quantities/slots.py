"""What the slots of a pattern read, and the target words that each gives."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from lexicons.storage.tables import read_table
from lexicons.values.numbers import english_ordinal
from lexicons.values.scaled import DIGITS, EXACT, Amount, number_words, read_amount
from transfer.quantities.writing import in_chinese, in_english

_DIGITS = re.compile(DIGITS)
_INTEGER = re.compile(r"[0-9]{1,4}(?![0-9]|\.[0-9](?![0-9] ?[ap]\.?m)|,[0-9]{3}\b)")


class Text(NamedTuple):
    folded: str
    typed: str


Reading = tuple[int, list[str]]
"""Where it ends, and its translation."""
Reader = Callable[[Text, int], Reading | None]


@cache
def _rows(name: str, *columns: str) -> list[dict[str, str]]:
    return [row for _, row in read_table(Path(__file__).with_name(name), columns)]


class Slots:
    def __init__(self, source: str, target: str) -> None:
        self._write = in_chinese if target == "zh" else in_english
        self._ordinal = english_ordinal if target == "en" else str
        self._terms: dict[str, dict[str, list[str]]] = {}
        for row in _rows("terms.tsv", "slot", "en", "zh"):
            for spelling in filter(None, row[source].split("|")):
                terms = self._terms.setdefault(row["slot"], {})
                terms.setdefault(spelling.lower().replace(" ", "" if source == "zh" else " "), _first(row[target]))
        self._longest = {slot: max(map(len, terms)) for slot, terms in self._terms.items()}
        self.initials = {slot: {term[0] for term in terms} for slot, terms in self._terms.items()}
        self.readers: dict[str, Reader] = {slot: partial(self._term, slot) for slot in self._terms}
        for row in _rows("integers.tsv", "slot", "least", "most", "add", "form"):
            self.readers[row["slot"]] = partial(self._integer, row)
        self.readers |= {"number": self._number, "large": self._large, "digits": _digits, "millions": self._millions}

    def _term(self, slot: str, text: Text, start: int) -> Reading | None:
        if text.folded[start] in self.initials[slot]:
            for end in range(min(start + self._longest[slot], len(text.folded)), start, -1):
                words = self._terms[slot].get(text.folded[start:end])
                if words is not None and ends_word(text.folded, end):
                    return end, words
        return None

    def _integer(self, row: dict[str, str], text: Text, start: int) -> Reading | None:
        end, value = _whole_number(text.folded, start)
        if value is None or not int(row["least"]) <= value <= int(row["most"]):
            return None
        value += int(row["add"] or 0)
        if row["form"] == "ordinal":
            return end, [self._ordinal(value)]
        if row["form"] == "decade":
            return None if value % 10 else (end, [str(value)])
        if row["form"] == "month":
            return end, self._terms["month"][str(value)]
        return end, [format(value, row["form"])]

    def _number(self, text: Text, start: int) -> Reading | None:
        """Any number, in digits."""
        if large := self._large(text, start):
            return large
        amount = read_amount(text.folded, start)
        return amount and (_digits(text, start) or (amount.end, self._write(amount.value)))

    def _large(self, text: Text, start: int) -> Reading | None:
        amount = read_amount(text.folded, start)
        if amount is None or (amount.scale == 1 and not _DIGITS.match(text.folded, start)):
            return None
        if amount.scale == 1:
            return self._range(text, amount)
        over = next(iter(self._terms["over"].values())) if amount.is_exceeded else []
        return amount.end, [*over, *self._write(amount.value)]

    def _range(self, text: Text, low: Amount) -> Reading | None:
        """In "3 to 5 million" the scale belongs to both ends."""
        start = after_spaces(text.folded, low.end)
        link = self._term("to", text, start) if start < len(text.folded) else None
        high = link and read_amount(text.folded, after_spaces(text.folded, link[0]))
        if not link or not high or high.scale == 1 or not 0 < low.value * high.scale < high.value:
            return None
        return high.end, [*self._write(EXACT.multiply(low.value, high.scale)), *link[1], *self._write(high.value)]

    def _millions(self, text: Text, start: int) -> Reading | None:
        """Digits that a pattern knows to be millions, as in $5m."""
        amount = read_amount(text.folded, start)
        return amount and (amount.end, self._write(EXACT.multiply(amount.value, Decimal(10**6))))


def after_spaces(text: str, position: int) -> int:
    while text[position : position + 1] == " ":
        position += 1
    return position


def ends_word(text: str, end: int) -> bool:
    pair = text[end - 1 : end + 1]
    return not (len(pair) == 2 and pair.isascii() and pair.isalpha())


def _first(spellings: str) -> list[str]:
    return spellings.partition("|")[0].split()


def _digits(text: Text, start: int) -> Reading | None:
    digits = _DIGITS.match(text.folded, start)
    amount = read_amount(text.folded, start)
    return (digits.end(), [digits[0]]) if digits and (amount is None or amount.end == digits.end()) else None


@lru_cache(maxsize=16)  # each slot that takes a number asks again
def _whole_number(text: str, start: int) -> tuple[int, int | None]:
    # A year is read out digit by digit: 二〇一九.
    known = number_words("digit") | number_words("nought")
    spelt = text[start : start + 4]
    if len(spelt) == 4 and all(character in known for character in spelt):
        return start + 4, int("".join(str(known[character]) for character in spelt))
    # The full stop of "7.30 pm" is left for the pattern to read.
    if digits := _INTEGER.match(text, start):
        return digits.end(), int(digits[0])
    amount = read_amount(text, start)
    # 两千年 is a length of time, not a date.
    if amount is None or amount.value != int(amount.value) or amount.scale > 100:
        return start, None
    return amount.end, int(amount.value)
