"""Numbers in digits, under each language's decimal and group marks. `Plain` ones have the marks of 1,234.5."""

import re
from collections.abc import Iterator
from functools import cache

from lexicons.languages.writing import Writing

DIGITS = r"[0-9]+(?:,[0-9]{3}(?![0-9]))*(?:\.[0-9]+)?"


def has_plain_marks(writing: Writing) -> bool:
    return (writing.decimal, writing.group) == (".", ",")


@cache
def _pattern(writing: Writing) -> re.Pattern[str]:
    group = r"\s" if writing.group.isspace() else re.escape(writing.group.replace("’", "'"))
    # Where groups are spaced, a full stop can be nothing but a decimal point.
    point = f"[.{re.escape(writing.decimal)}]" if writing.group.isspace() else re.escape(writing.decimal)
    # In any language 24 000 is one number, since 000 is none. 101 102 may be two.
    spaced = "" if writing.group.isspace() else r"[1-9][0-9]{0,2}(?: [0-9]{3})* 000(?! ?[0-9]{3}|[0-9])|"
    whole = rf"{spaced}[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}}(?![0-9]))+|[0-9]+"
    return re.compile(rf"((?<![\w)])-)?({whole})(?:{point}([0-9]+))?")


def read_digits(text: str, writing: Writing) -> Iterator[tuple[int, int, str]]:
    """The start, end and plain spelling of each number in a folded text."""
    for match in _pattern(writing).finditer(text):
        yield *match.span(), _plain(match)


def digits_at(text: str, start: int, writing: Writing) -> tuple[int, str]:
    """The end and plain spelling of the number that begins there."""
    match = _pattern(writing).match(text, start)
    return (match.end(), _plain(match)) if match else (start, "")


def _plain(match: re.Match[str]) -> str:
    sign, whole, fraction = match.groups("")
    if not whole.isdecimal():
        whole = re.sub(r"\D", ",", whole)
    return f"{sign}{whole}.{fraction}" if fraction else sign + whole


def write_digits(plain: str, writing: Writing) -> str:
    return plain.translate({ord("."): writing.decimal, ord(","): writing.group})
