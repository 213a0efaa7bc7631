"""Choosing the source and target columns of a table."""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

from lexicons.languages import Language
from lexicons.languages.detection import UNDETERMINED, detect_among
from mt.files.bilingual.headers import OTHER_ROLES, SIDES
from mt.files.bilingual.request import NoPairsError, Request, language_of_tag
from mt.files.bilingual.scripts import Marker
from mt.files.tables.rows import Row

_ID = re.compile(r"[#\d.\-]+|[A-Za-z]{1,8}[-_]?\d+|\w+(?:[._]\w+)+", re.ASCII)


class Column(NamedTuple):
    number: int
    role: str | None
    cells: list[str]
    marked_share: float
    """Of its cells, the share that has the marker's letters."""


def choose_columns(rows: list[Row], roles: list[str | None], request: Request, marker: Marker) -> tuple[list[int], int]:
    """The source columns and the target column: by header, else by script, else by common words, else by order.

    There are several sources if the source language is not given.
    """
    columns = _text_columns(rows, roles, marker)
    if len(columns) < 2:
        raise NoPairsError(
            f"{rows[0].place}: there is no tab or second column;"
            " a row needs a text and its translation, parted by a tab, comma or semicolon"
        )
    if request.ordered:
        return [columns[0].number], columns[1].number
    named = {column.number: language for column in columns if (language := _named_language(column, marker))}
    rest = [column for column in columns if column.number not in named]
    request = request.among(named.values())
    named = {number: language for number, language in named.items() if request.admits(language)}
    if sum(column.role in SIDES for column in rest) + len(named) > 1:
        rest = sorted((c for c in rest if c.role in SIDES), key=lambda column: column.role == "target")
    if found := _by_language(named, request):
        return found
    if not named and len(rest) > 1 and _is_one_script(rest, request, marker):
        first, second = rest[:2]
        if _words_favour(second, first, request) and not _words_favour(first, second, request):
            first, second = second, first
        return [first.number], second.number
    languages = named | _by_script(rest, _unmarked_language(named.values(), request, marker), marker)
    if found := _by_language(languages, request.among(languages.values())):
        return found
    raise NoPairsError(f"{rows[0].place}: found no columns of {request.languages}; name them in a header row")


def _text_columns(rows: list[Row], roles: list[str | None], marker: Marker) -> list[Column]:
    """All but the empty columns, the notes and a leading ID."""
    width = max(len(roles), *(len(row.cells) for row in rows))
    columns = []
    for number, role in zip_longest(range(width), roles):
        cells = [row.cell(number) for row in rows]
        if role or any(cells):
            columns.append(Column(number, role, cells, marker.share(cells)))
    if len(texts := [column for column in columns if column.role != "note"]) > 1:
        columns = texts
    return columns[1:] if len(columns) > 2 and _is_id(*columns[:3]) else columns


def _is_id(first: Column, second: Column, third: Column) -> bool:
    if first.role or not all(_ID.fullmatch(cell) for cell in first.cells if cell):
        return False
    # "T8, 八號風球, a note" begins with a term.
    is_number = not any(character.isalpha() for cell in first.cells for character in cell)
    is_unmarked = not (second.marked_share or third.marked_share)
    is_key = is_unmarked and len(first.cells) > 1 and all(any(map(str.isdigit, cell)) for cell in first.cells)
    return is_number or is_key or bool(second.role) or second.marked_share < third.marked_share


def _named_language(column: Column, marker: Marker) -> Language | None:
    if not column.role or column.role in OTHER_ROLES:
        return None
    if column.role == marker.language.family:
        return marker.variety(column.cells)
    return language_of_tag(column.role)


def _is_one_script(columns: list[Column], request: Request, marker: Marker) -> bool:
    """Whether script says nothing of the direction."""
    first, second = columns[:2]
    if first.cells == second.cells or not any(column.marked_share for column in columns):
        return True
    if any(language.writing.letters != marker.language.writing.letters for language in request.asked):
        return False
    if any(column.marked_share < 0.8 for column in columns):
        return False
    return (
        marker.variety(first.cells) == marker.variety(second.cells) or len({each.family for each in request.asked}) > 1
    )


def _words_favour(source: Column, target: Column, request: Request) -> bool:
    """Whether common words clearly show either column to be in the language of its side."""
    languages = [request.source or replace(request.target, family=UNDETERMINED.family), request.target]
    if languages[0].writing.script != request.target.writing.script or languages[0].family == request.target.family:
        return False
    vocabularies = dict.fromkeys(languages, frozenset[str]())
    return any(
        detect_among("\n".join(column.cells), vocabularies, unlikely=language.family) == language
        for column, language in zip((source, target), languages, strict=True)
    )


def _unmarked_language(named: Collection[Language], request: Request, marker: Marker) -> Language:
    """That of a column with neither a name nor the marker's letters."""
    taken = {language.family for language in (*named, marker.language)}
    return next((language for language in request.asked if language.family not in taken), UNDETERMINED)


def _by_script(columns: list[Column], unmarked: Language, marker: Marker) -> dict[int, Language]:
    """Past the first marked column, others count only if they say the same in another variety, unlike notes."""
    marked = [column for column in columns if column.marked_share >= 0.5]
    if len(columns) > 1:
        lower, higher = sorted(columns[:2], key=lambda column: column.marked_share)
        if higher.marked_share and lower.marked_share < 0.8:
            marked = [higher, *(column for column in marked if column not in (lower, higher))]
    languages = {column.number: unmarked for column in columns if column not in marked}
    varieties = [column for column in marked if not languages or _is_parallel(column, marked[0])]
    return languages | {column.number: marker.variety(column.cells) for column in varieties}


def _is_parallel(one: Column, other: Column) -> bool:
    alike = sum(len(a) == len(b) for a, b in zip(one.cells, other.cells, strict=True))
    return alike >= 0.7 * len(one.cells)


def _by_language(languages: dict[int, Language], request: Request) -> tuple[list[int], int] | None:
    if not (chosen := request.choose(languages.values())):
        return None
    first = {language: number for number, language in reversed(languages.items())}
    return [first[language] for language in chosen[0]], first[chosen[1]]
