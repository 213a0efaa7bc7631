"""Choosing the source and target columns of a table."""

import re
from typing import NamedTuple

from lexicons.languages import Language, find_language
from lexicons.languages.chinese.scripts import HAN_CHARACTER
from lexicons.languages.detection import detect_language
from mt.files.bilingual.request import NoPairsError, Request, language_of_tag
from mt.files.tables.rows import Row

_ID = re.compile(r"[#\d.\-]+|[A-Za-z]{1,8}[-_]?\d+|\w+(?:[._]\w+)+", re.ASCII)
_SIDES = ("source", "term", "target")


class Column(NamedTuple):
    number: int
    role: str | None
    cells: list[str]

    @property
    def chinese_share(self) -> float:
        filled = [cell for cell in self.cells if cell]
        return sum(bool(HAN_CHARACTER.search(cell)) for cell in filled) / max(len(filled), 1)


def choose_columns(rows: list[Row], roles: list[str | None], request: Request) -> tuple[list[int], int]:
    """The source columns and the target column. There are several sources if any variety of Chinese may come in."""
    columns = _text_columns(rows, roles)
    if len(columns) < 2:
        raise NoPairsError(
            f"{rows[0].place}: there is no tab or second column;"
            " a row needs a text and its translation, parted by a tab, comma or semicolon"
        )
    if request.ordered:
        return [columns[0].number], columns[1].number
    named = {column.number: language for column in columns if (language := _named_language(column))}
    rest = [column for column in columns if column.number not in named and column.role != "foreign"]
    named = {number: language for number, language in named.items() if request.admits(language)}
    if sum(column.role in _SIDES for column in rest) + len(named) > 1:
        rest = sorted((c for c in rest if c.role in _SIDES), key=lambda column: column.role == "target")
    if found := _by_language(named, request):
        return found
    if not named and len(rest) > 1 and _cannot_tell(rest, request):
        return [rest[0].number], rest[1].number
    if found := _by_language(named | _by_script(rest, request), request):
        return found
    raise NoPairsError(f"{rows[0].place}: found no columns of {request.languages}; name them in a header row")


def _text_columns(rows: list[Row], roles: list[str | None]) -> list[Column]:
    """All but the empty columns, the notes and a leading ID."""
    width = max(len(roles), *(len(row.cells) for row in rows))
    padded = roles + [None] * (width - len(roles))
    columns = [Column(number, role, [row.cell(number) for row in rows]) for number, role in enumerate(padded)]
    columns = [column for column in columns if column.role or any(column.cells)]
    if len(texts := [column for column in columns if column.role != "note"]) > 1:
        columns = texts
    return columns[1:] if len(columns) > 2 and _is_id(*columns[:3]) else columns


def _is_id(first: Column, second: Column, third: Column) -> bool:
    if first.role or not all(_ID.fullmatch(cell) for cell in first.cells if cell):
        return False
    # "T8, 八號風球, a note" begins with a term.
    is_number = not any(character.isalpha() for cell in first.cells for character in cell)
    return is_number or bool(second.role) or second.chinese_share < third.chinese_share


def _named_language(column: Column) -> Language | None:
    if column.role == "zh":
        return _variety(column)
    return language_of_tag(column.role) if column.role else None


def _variety(column: Column) -> Language:
    return detect_language("".join(HAN_CHARACTER.findall("".join(column.cells[:500])))) or find_language("zh")


def _cannot_tell(columns: list[Column], request: Request) -> bool:
    """Whether script says nothing of the direction, so that the first column is the source."""
    first, second = columns[:2]
    if first.cells == second.cells or not any(column.chinese_share for column in columns):
        return True
    within_chinese = request.target.is_chinese and (request.source is None or request.source.is_chinese)
    if not within_chinese or any(column.chinese_share < 0.8 for column in columns):
        return False
    return _variety(first) == _variety(second)


def _by_script(columns: list[Column], request: Request) -> dict[int, Language]:
    """Past the first Chinese column, others count only if they say the same in another variety, unlike notes."""
    chinese = [column for column in columns if column.chinese_share >= 0.5]
    if len(columns) > 1:
        lower, higher = sorted(columns[:2], key=lambda column: column.chinese_share)
        if higher.chinese_share and lower.chinese_share < 0.8:
            chinese = [higher, *(column for column in chinese if column not in (lower, higher))]
    latin = next(
        (each for each in (request.source, request.target) if each and not each.is_chinese), find_language("en")
    )
    languages = {column.number: latin for column in columns if column not in chinese}
    varieties = [column for column in chinese if not languages or _is_parallel(column, chinese[0])]
    return languages | {column.number: _variety(column) for column in varieties}


def _is_parallel(one: Column, other: Column) -> bool:
    alike = sum(len(a) == len(b) for a, b in zip(one.cells, other.cells, strict=True))
    return alike >= 0.7 * len(one.cells)


def _by_language(languages: dict[int, Language], request: Request) -> tuple[list[int], int] | None:
    if not (chosen := request.choose(languages.values())):
        return None
    first = {language: number for number, language in reversed(languages.items())}
    return [first[language] for language in chosen[0]], first[chosen[1]]
