"""What each cell of a bilingual table's header says of its column."""

import re
from functools import cache
from pathlib import Path

from lexicons.languages import Language, find_language
from lexicons.languages.chinese.scripts import HAN, HAN_CHARACTER
from lexicons.languages.folding import fold
from lexicons.storage.tables import read_table
from mt.files.bilingual.request import USUAL_FAMILIES, Request, language_of_tag
from mt.files.tables.header import MAX_TITLES, find_header
from mt.files.tables.rows import Row

_TAG = re.compile(r"\b(?:[a-z]{2}|yue)(?:[-_](?:[a-z]{2}|han[st]|latn|cyrl|arab|ch[st]|[0-9]{3}))+\b")
SIDES = ("source", "term", "target")
CORRECTION = "correction"
OTHER_ROLES = (*SIDES, CORRECTION, "note")
"""Those that are no language."""
_REMARK = re.compile(r"\s*\(.*\)$")


def header_roles(rows: list[Row], request: Request) -> tuple[int, list[str | None]] | None:
    """The index of the header row, and the role of each column."""
    top = rows[: MAX_TITLES + 1]
    names = _names_of(request.asked)
    if request.source is None:  # One cell may name the language that the others are written in.
        named = {_roles().get(fold(cell)) for row in top for cell in row.cells}.difference(OTHER_ROLES, ["filler"])
        names = _names_of([request.target, *map(find_language, ["en", *sorted(filter(None, named))])])
    roles = [[_role(cell, names) for cell in row.cells] for row in top]
    first_wide = next((index for index, row in enumerate(top) if len(row.filled) > 1), 0)
    counts = [_count_names(row, index == first_wide, request) for index, row in enumerate(roles)]
    index = find_header([row.cells for row in top], counts)
    return (index, roles[index]) if any(counts) else None


def _count_names(roles: list[str | None], is_first: bool, request: Request) -> int:
    """Two different roles are needed: "English, 英文" and "source, 來源" are entries of a glossary."""
    known = {role for role in roles if role}
    if not is_first:
        known = {role for role in known if _is_wanted(role, request)}
    return len(known) if len(known) > 1 else 0


def _is_wanted(role: str, request: Request) -> bool:
    if role in OTHER_ROLES:
        return role != "note"
    language = language_of_tag(role)
    return bool(language and request.admits(language))


def _role(cell: str, names: dict[str, str]) -> str | None:
    """None unless the cell names a language that is asked for, or every word of it is a header word."""
    if len(cell) > 50:
        return None
    text = fold(cell)
    if text in names:
        return names[text]
    tagged = [language.tag for tag in _TAG.findall(text) if (language := language_of_tag(tag))]
    words = _word_pattern().findall(_TAG.sub(" ", text) if tagged else text)
    roles = {_roles().get(word) for word in words}
    if None in roles:
        return names.get(_REMARK.sub("", text))
    if tagged and "note" not in roles:
        return tagged[0]
    return next((role for role in _roles().values() if role in roles and role != "filler"), None)


def _names_of(languages: list[Language]) -> dict[str, str]:
    """Each language's code, and its name in English and in each of the languages: "anglais" in a French table."""
    if {language.family for language in languages} <= USUAL_FAMILIES:
        return {}  # The table has these, which spares loading CLDR.
    from lexicons.languages.cldr import locale_of

    locales = list(filter(None, map(locale_of, ["en", *(language.code for language in languages)])))
    names: dict[str, str] = {}
    for language in languages:
        spellings = [locale.languages.get(language.spoken, language.spoken) for locale in locales]
        names |= {fold(name): language.spoken for name in [language.spoken, *spellings]}
    return names


@cache
def _roles() -> dict[str, str]:
    rows = read_table(Path(__file__).with_name("headers.tsv"), ["role", "words"])
    return {word: row["role"] for _, row in rows for word in row["words"].split()}


@cache
def _word_pattern() -> re.Pattern[str]:
    unspaced = sorted((word for word in _roles() if HAN_CHARACTER.match(word)), key=len, reverse=True)
    return re.compile("|".join([*unspaced, rf"[^\W\d_{HAN}]+|[0-9]+|[#{HAN}]"]))
