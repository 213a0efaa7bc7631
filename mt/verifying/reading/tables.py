"""The pairs in the rows of a table."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from lexicons.errors import InputError
from lexicons.languages import Language, find_language
from mt.files.bilingual.columns import choose_columns
from mt.files.bilingual.headers import OTHER_ROLES, header_roles
from mt.files.bilingual.request import NoPairsError, Request, language_of_tag
from mt.files.bilingual.scripts import find_marker
from mt.files.tables.rows import Row
from mt.verifying.languages import language_of
from mt.verifying.pairs import Direction, Pair

Roles = list[str | None]
"""What the header says of each column."""


def workbook_pairs(data: bytes, asked: Direction, warn: Callable[[str], None]) -> list[Pair]:
    from mt.files.bilingual.workbook import read_sheets  # openpyxl is slow to import

    pairs = []
    for name, rows in read_sheets(data).items():
        if any(len(row.filled) > 1 for row in rows):
            pairs += table_pairs(rows, asked, warn)
        elif rows:
            warn(f"sheet '{name}' has no pairs and is skipped")
    return pairs


def table_pairs(rows: list[Row], asked: Direction, warn: Callable[[str], None]) -> list[Pair]:
    rows, roles = _body([row for row in rows if not _is_comment(row)], asked, warn)
    if not rows:
        return []
    source, target = _columns(rows, roles, asked)
    direction = asked.filled_from(Direction(_named(roles, source), _named(roles, target)))
    pairs = []
    for row in rows:
        if row.cell(source) or row.cell(target):
            pairs.append(Pair(row.cell(source), row.cell(target), row.place, direction))
        else:
            warn(f"{row.place} has neither a text nor a translation and is skipped")
    return pairs


def _is_comment(row: Row) -> bool:
    return len(row.cells) == 1 and row.cells[0].startswith("# ")


def _body(rows: list[Row], asked: Direction, warn: Callable[[str], None]) -> tuple[list[Row], Roles]:
    """Only a header shows the rows above it to be titles. Without one, a lone text lacks its translation."""
    if not rows:
        return [], []
    request = Request(asked.source, asked.target or asked.source or find_language("en"), ordered=False, warn=warn)
    header = header_roles(rows, request)
    if header is None:
        tags = _language_tags(rows[0])
        return (rows[1:], tags) if tags else (rows, [])
    index, roles = header
    for row in rows[:index]:
        warn(f"{row.place} is taken as a title and skipped")
    return [row for row in rows[index + 1 :] if row.cells != rows[index].cells], roles


def _language_tags(row: Row) -> Roles:
    """A header of codes, such as `sv, fi`, which the usual header words do not cover."""
    codes = [cell for cell in row.filled if len(cell) == 2 and cell.isascii() and language_of_tag(cell)]
    if len(set(codes)) < 2 or len(codes) < len(row.filled):
        return []
    return [cell or None for cell in row.cells]


def _columns(rows: list[Row], roles: Roles, asked: Direction) -> tuple[int, int]:
    """Those headed Source and Translation, else those of the languages asked for, else the first two of text."""
    if "source" in roles and "target" in roles:
        return roles.index("source"), roles.index("target")
    first, second = _first_two(rows, roles)
    if asked.source or asked.target:
        found = [_named(roles, column) or language_of(row.cell(column) for row in rows) for column in (first, second)]
        source = asked.source or _other(found, asked.target)
        target = asked.target or _other(found[::-1], asked.source)
        if source and target and source.family != target.family:
            with suppress(NoPairsError):  # as when nothing is translated yet
                return _chosen(rows, roles, Request(source, target, ordered=False, warn=lambda message: None))
    return first, second


def _first_two(rows: list[Row], roles: Roles) -> tuple[int, int]:
    try:
        return _chosen(rows, roles, Request(None, find_language("en"), ordered=True, warn=lambda message: None))
    except NoPairsError:
        if any(len(row.cells) > 1 for row in rows):  # one column is there, but empty
            return 0, 1
        raise InputError(
            f"{rows[0].place}: there is no tab or second column; for two files, use --source and --translation"
        ) from None


def _chosen(rows: list[Row], roles: Roles, request: Request) -> tuple[int, int]:
    sources, target = choose_columns(rows, roles, request, find_marker(rows, request))
    return sources[0], target


def _other(languages: Sequence[Language | None], taken: Language | None) -> Language | None:
    return next((each for each in languages if each and taken and each.family != taken.family), None)


def _named(roles: Roles, column: int) -> Language | None:
    """A column headed only "Chinese" leaves the script to be detected."""
    role = roles[column] if column < len(roles) else None
    return None if not role or role in (*OTHER_ROLES, "zh") else language_of_tag(role)
