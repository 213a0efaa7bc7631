"""What each cell of a bilingual table's header says of its column."""

import re
from functools import cache
from pathlib import Path

from lexicons.languages.chinese.scripts import HAN
from lexicons.languages.folding import fold
from lexicons.storage.tables import read_table
from mt.files.bilingual.request import language_of_tag
from mt.files.tables.header import MAX_TITLES, find_header
from mt.files.tables.rows import Row

_TAG = re.compile(r"\b(?:en|zh|yue|es|de)(?:[-_][a-z]{2,4})+\b")
_FOREIGN_TAG = re.compile(r"[a-z]{2}[-_][a-z]{2}")


def header_roles(rows: list[Row]) -> tuple[int, list[str | None]] | None:
    """The index of the header row, and the role of each column."""
    top = rows[: MAX_TITLES + 1]
    roles = [[_role(cell) for cell in row.cells] for row in top]
    first_wide = next((index for index, row in enumerate(top) if len(row.filled) > 1), 0)
    counts = [_count_names(row, index == first_wide) for index, row in enumerate(roles)]
    index = find_header([row.cells for row in top], counts)
    return (index, roles[index]) if any(counts) else None


def _count_names(roles: list[str | None], is_first: bool) -> int:
    """Two different roles are needed: "English, 英文" and "source, 來源" are entries of a glossary."""
    known = {role for role in roles if role}
    if not is_first:
        known -= {"note", "foreign"}
    return len(known) if len(known) > 1 else 0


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
