"""Finding a table's header, and what each of its cells says of its column."""

import re
from functools import cache
from pathlib import Path

from lexicons.languages.chinese.scripts import HAN, fold
from lexicons.storage.tables import read_table
from mt.files.bilingual.request import Row, language_of_tag

MAX_TITLES = 5
_TAG = re.compile(r"\b(?:en|zh|yue|es|de)(?:[-_][a-z]{2,4})+\b")
_FOREIGN_TAG = re.compile(r"[a-z]{2}[-_][a-z]{2}")


def find_header(rows: list[Row]) -> tuple[int, list[str | None]] | None:
    """The index of the header row, and the role of each column."""
    for index, row in enumerate(rows[: MAX_TITLES + 1]):
        roles = [_role(cell) for cell in row.cells]
        # Two different roles are needed: "English, 英文" and "source, 來源" are entries of a glossary.
        known = {role for role in roles if role}
        if len(known - {"note", "foreign"}) > 1 or (len(known) > 1 and index == _first_wide(rows)):
            return index, roles
    return None


def _first_wide(rows: list[Row]) -> int:
    return next(index for index, row in enumerate(rows) if len(row.filled) > 1)


def _role(cell: str) -> str | None:
    """None unless every word of the cell is a header word."""
    if len(cell) > 50:
        return None
    text = fold(cell)
    tagged = [language.code for tag in _TAG.findall(text) if (language := language_of_tag(tag))]
    if not tagged and _FOREIGN_TAG.fullmatch(text):
        return "foreign"
    roles = {*tagged, *(_roles().get(word) for word in _word_pattern().findall(_TAG.sub(" ", text)))}
    if None in roles:
        return None
    return next((role for role in _roles().values() if role in roles and role != "filler"), None)


@cache
def _roles() -> dict[str, str]:
    rows = read_table(Path(__file__).with_name("headers.tsv"), ["role", "words"])
    return {word: row["role"] for _, row in rows for word in row["words"].split()}


@cache
def _word_pattern() -> re.Pattern[str]:
    chinese = sorted((word for word in _roles() if not word.isascii()), key=len, reverse=True)
    return re.compile("|".join([*chinese, f"[a-z]+|[0-9]+|[#{HAN}]"]))
