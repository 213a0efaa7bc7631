"""Numbers as they are written: in digits, in English words and in Chinese numerals. All text here is folded."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache
from pathlib import Path

from lexicons.languages import Language
from lexicons.storage.tables import read_table
from lexicons.values.scaled import DIGITS as DIGITS
from lexicons.values.scaled import amount_start, read_amount

_LONGEST_NUMERAL = 7


@cache
def _words(kind: str) -> dict[str, int]:
    rows = read_table(Path(__file__).with_name("numerals.tsv"), ["word", "value", "kind"])
    return {row["word"]: int(row["value"]) for _, row in rows if row["kind"] == kind}


@cache
def numeral_words() -> frozenset[str]:
    """Every token that can be part of a spelt-out number."""
    return frozenset({*_words("word"), *_words("digit"), *_words("unit")})


def spelt_number(words: Sequence[str]) -> int | None:
    """The value of "twenty five" or 二十五. None for anything else, such as 兩三 ("two or three")."""
    english = _words("word")
    if words[0] not in english:
        return _chinese_number(words)
    tens, *rest = [english.get(word, 0) for word in words]
    return tens + sum(rest) if not rest or (len(rest) == 1 and tens >= 20 and 0 < rest[0] < 10) else None


def spelt_spans(keys: Sequence[str]) -> Iterator[tuple[int, int, int]]:
    """The start, end and value of every run of tokens that spells a number."""
    numerals = numeral_words()
    for start in [place for place, key in enumerate(keys) if key in numerals]:
        end = start
        while end < min(len(keys), start + _LONGEST_NUMERAL) and keys[end] in numerals:
            end += 1
            if (value := spelt_number(keys[start:end])) is not None:
                yield start, end, value


@cache
def ordinal_endings() -> dict[str, str]:
    rows = read_table(Path(__file__).with_name("ordinals.tsv"), ["digits", "ending"])
    return {row["digits"]: row["ending"] for _, row in rows}


def english_ordinal(value: int | str) -> str:
    digits, endings = str(value), ordinal_endings()
    return digits + (endings.get(digits[-2:]) or endings.get(digits[-1]) or endings["other"])


def _chinese_number(characters: Sequence[str]) -> int | None:
    digits, units = _words("digit"), _words("unit")
    total, pending, last_unit, skipped = 0, None, None, False
    for character in characters:
        if digits.get(character) == 0 and last_unit and pending is None:
            skipped = True
        elif character in digits and pending is None:
            pending = digits[character]
        elif character in units and (last_unit is None or units[character] < last_unit):
            last_unit = units[character]
            if not pending and last_unit != 10:
                return None
            total, pending, skipped = total + (pending or 1) * last_unit, None, False
        else:
            return None
    # 一百五 is 150: without 零, a last digit counts in the next lower place.
    place = last_unit // 10 if last_unit and not skipped else 1
    return total + (pending or 0) * place


def written_numbers(text: str) -> list[str]:
    """The numbers written in digits, without thousands separators or leading zeros."""
    return [re.sub(r"^0+(?=\d)", "", number.replace(",", "")) for number in re.findall(DIGITS, text)]


def spelt_numbers(text: str) -> list[str]:
    """The numbers spelt out in `text`, month names included, as digits."""
    english = _words("word") | _words("month")
    values: list[int | None] = [english.get(word) for word in re.findall("[a-z]+", text)]
    runs = re.findall(f"[{''.join(_words('digit') | _words('unit'))}]+", text)
    return [str(value) for value in values + [_chinese_number(run) for run in runs] if value is not None]


def amounts(text: str) -> list[Decimal]:
    """The values of the numbers that have a scale word, from a hundred up: "4.2 million" and 420万 give the same."""
    values, position = [], 0
    while start := amount_start().search(text, position):
        amount = read_amount(text, start.start())
        position = amount.end if amount else start.end()
        if amount and amount.scale > 1:
            values.append(amount.value)
    return values


def has_number_words(language: Language) -> bool:
    return language.family in ("en", "zh")
