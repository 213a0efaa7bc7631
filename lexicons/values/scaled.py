"""Reading one number that may have scale words (4.2 million, 3.5万), exactly. All text here is folded."""

import re
from collections.abc import Mapping
from decimal import Context, Decimal
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from lexicons.storage.tables import read_table

DIGITS = r"[0-9]+(?:,[0-9]{3}(?![0-9]))*(?:\.[0-9]+)?"
EXACT = Context(prec=200)
"""Wide enough that nothing of at most `_LONGEST` characters is ever rounded."""
_LONGEST = 120
_DIGITS = re.compile(DIGITS)


class Amount(NamedTuple):
    value: Decimal
    end: int
    scale: Decimal = Decimal(1)
    """Its largest scale word, from a hundred up."""
    is_exceeded: bool = False
    """30多万 is more than its value."""


@cache
def number_words(kind: str) -> dict[str, Decimal]:
    files = [Path(__file__).with_name(name) for name in ("numerals.tsv", "scales.tsv")]
    rows = (row for file in files for row in _rows(file))
    return {row["word"]: Decimal(row["value"]) for row in rows if row["kind"] == kind}


@cache
def _rows(file: Path) -> list[dict[str, str]]:
    return [row for _, row in read_table(file, ["word", "value", "kind"])]


def _any(*kinds: str) -> str:
    return "|".join(sorted((word for kind in kinds for word in number_words(kind)), key=len, reverse=True))


@lru_cache(maxsize=16)  # the patterns for quantities ask at one place many times over
def read_amount(text: str, start: int) -> Amount | None:
    """The whole number that begins at `start`, in digits or in either language's words."""
    run = _chinese_run().match(text, start)
    if run and not run[0].isascii():
        return _chinese(run)
    return _english(text, start)


@cache
def amount_start() -> re.Pattern[str]:
    """Where a number may begin. 数十万 and 民国一百年 are matched whole, so that a search passes over them."""
    passed = f"(?:{_any('vague')})(?:{_any('place')})+|(?:{_any('calendar')})(?:{_any('digit', 'place')})+"
    return re.compile(rf"{passed}|{DIGITS}|(?:{_any('digit', 'place')})+|(?<![a-z])(?:{_any('word', 'article')})\b")


@cache
def _chinese_run() -> re.Pattern[str]:
    digit, place = _any("digit"), f"(?!{_any('false')})(?:{_any('place')})"
    fraction = f"(?:{_any('point')})(?:{digit})+(?={place})(?!{min(number_words('place'), key=_place)})"
    return re.compile(f"(?:{DIGITS}|{digit}| ?{place}|(?:{_any('over')})(?={place})|{fraction})+")


def _place(character: str) -> Decimal:
    return number_words("place").get(character, Decimal(0))


def _chinese(run: re.Match[str]) -> Amount | None:
    spelling = run[0].replace(" ", "")
    exact = "".join(character for character in spelling if character not in number_words("over"))
    value = _chinese_value(exact) if len(exact) <= _LONGEST else None
    scale = max(map(_place, exact))
    return None if value is None else Amount(value, run.end(), scale if scale > 10 else Decimal(1), exact != spelling)


def _chinese_value(text: str) -> Decimal | None:
    """Split at the largest place: what comes before multiplies it, and what comes after is added."""
    largest = max(text, key=_place, default="")
    if not (place := _place(largest)):
        return _chinese_digits(text)
    before, _, after = text.partition(largest)
    times = Decimal(1) if not before and place == 10 else _chinese_value(before)
    rest = _chinese_rest(after, place)
    return None if times is None or rest is None or rest >= place else EXACT.fma(times, place, rest)


def _chinese_rest(text: str, place: Decimal) -> Decimal | None:
    if not text:
        return Decimal(0)
    if number_words("digit").get(text[0]) == 0:
        return _chinese_value(text[1:])
    value = _chinese_value(text)
    # 一万五 is 15,000: without 零, a last digit counts in the next lower place.
    return value * place / 10 if value and len(text) == 1 and value < 10 else value


def _chinese_digits(text: str) -> Decimal | None:
    if _DIGITS.fullmatch(text):
        return Decimal(text.replace(",", ""))
    digits, points = number_words("digit"), number_words("point")
    written = "".join("." if character in points else str(digits.get(character, "?")) for character in text)
    # Two digits in a row, as in 两三, are a guess and not a number.
    return Decimal(written) if re.fullmatch(r"\d(\.\d+)?", written) else None


@cache
def _english_token() -> re.Pattern[str]:
    return re.compile(rf"[ -]?({_any('word', 'scale', 'short', 'article', 'half', 'link')})(?![a-z])")


def _english(text: str, start: int) -> Amount | None:
    total, group, scale, last = Decimal(0), Decimal(0), Decimal(1), Decimal("Infinity")
    found, position = None, start
    if digits := _DIGITS.match(text, start):
        if len(digits[0]) > _LONGEST:
            return None
        group, position = Decimal(digits[0].replace(",", "")), digits.end()
        found = Amount(group, position)
    closed, room = found, Decimal(0 if digits else 100)
    while token := _english_token().match(text, position):
        word, is_first, position = token[1], position == start, token.end()
        if times := number_words("scale").get(word) or (digits and number_words("short").get(word)):
            if not group or times >= last or (times == 100 and group >= 100):
                # In "two million and three million", the three begins another number.
                return closed if group else found
            group, scale, room = EXACT.multiply(group, times), max(scale, times), Decimal(100)
            if times > 100:
                total, group, last = EXACT.add(total, group), Decimal(0), times
            found = Amount(EXACT.add(total, group), position, scale)
            closed = found if times > 100 or not total else closed
        elif (small := number_words("word").get(word)) is not None and small < room:
            group, room = EXACT.add(group, small), Decimal(10 if small >= 20 else 0)
            found = Amount(EXACT.add(total, group), position, scale)
        elif part := _before_scale(word, is_first, scale):
            group, room = EXACT.add(group, part), Decimal(0)
        elif word not in number_words("link") or scale == 1 or room < 100:
            break
    return found


def _before_scale(word: str, is_first: bool, scale: Decimal) -> Decimal | None:
    """The "a" of "a million" and the half of "two and a half million" count only once a scale follows."""
    words: Mapping[str, Decimal] = number_words("article" if is_first else "half")
    return words.get(word) if scale == 1 else None
