"""Numbers in digits, under each language's decimal and group marks. `Plain` ones have the marks of 1,234.5."""

import re
from collections.abc import Iterator
from functools import cache

from lexicons.languages.writing import Writing


def has_plain_marks(writing: Writing) -> bool:
    return (writing.decimal, writing.group) == (".", ",")


@cache
def _pattern(writing: Writing) -> re.Pattern[str]:
    group = r"\s" if writing.group.isspace() else re.escape(writing.group.replace("’", "'"))
    whole = rf"[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}}(?![0-9]))+|[0-9]+"
    return re.compile(rf"((?<![\w)])-)?({whole})(?:{re.escape(writing.decimal)}([0-9]+))?")


def read_digits(text: str, writing: Writing) -> Iterator[tuple[int, int, str]]:
    """The start, end and plain spelling of each number in a folded text."""
    for match in _pattern(writing).finditer(text):
        sign, whole, fraction = match.groups("")
        yield *match.span(), sign + re.sub(r"\D", ",", whole) + (f".{fraction}" if fraction else "")


def write_digits(plain: str, writing: Writing) -> str:
    return plain.translate({ord("."): writing.decimal, ord(","): writing.group})


def with_plain_marks(text: str, writing: Writing) -> str:
    if has_plain_marks(writing):
        return text
    for start, end, plain in reversed(list(read_digits(text, writing))):
        text = text[:start] + plain + text[end:]
    return text
