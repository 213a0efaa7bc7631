"""The pairs in the rows of a table, whichever kind of file it came from."""

import re
from itertools import takewhile

from lexicons.errors import InputError
from lexicons.languages.chinese.scripts import HAN, HAN_CHARACTER
from mt.files.bilingual.columns import choose_columns
from mt.files.bilingual.headers import header_roles
from mt.files.bilingual.request import NoPairsError, Pair, Request
from mt.files.tables.header import MAX_TITLES
from mt.files.tables.rows import Row

_RUN_TOGETHER = re.compile(rf"[a-z]{{2}}[.!?]?[\s,;=，]+[{HAN}]|[{HAN}。][\s,;=，]+[A-Za-z][a-z]")


def table_pairs(rows: list[Row], request: Request) -> list[Pair]:
    rows, roles = _body([row for row in rows if row.filled and not _is_comment(row)], request)
    if not rows:
        raise NoPairsError("there are no pairs; a row needs a text and its translation")
    sources, target = choose_columns(rows, roles, request)
    pairs = [pair for row in rows for pair in _row_pairs(row, sources, target, request)]
    if not pairs:
        raise NoPairsError(f"{rows[0].place}: there are no pairs of {request.languages}; fill in both columns")
    return pairs


def _is_comment(row: Row) -> bool:
    return len(row.filled) == 1 and row.cells[0].startswith("# ")


def _body(rows: list[Row], request: Request) -> tuple[list[Row], list[str | None]]:
    """The rows below the titles and the header, and the roles that the header gives."""
    if header := header_roles(rows):
        index, roles = header
        doubtful = [row for row in rows[:index] if len(row.filled) > 1]
        # A header comes again where exports were joined.
        body = [row for row in rows[index + 1 :] if row.cells != rows[index].cells]
    else:
        doubtful = list(takewhile(lambda row: len(row.filled) == 1, rows))
        if len(doubtful) > MAX_TITLES or len(doubtful) == len(rows):
            doubtful = []
        body, roles = rows[len(doubtful) :], []
    for row in doubtful:
        request.warn(f"{row.place}: '{_short(row.filled[0])}' is taken as a title and skipped")
    return body, roles


def _row_pairs(row: Row, sources: list[int], target: int, request: Request) -> list[Pair]:
    texts, translation = list(dict.fromkeys(filter(None, map(row.cell, sources)))), row.cell(target)
    if texts and translation:
        return [_oriented(text, translation, request) for text in texts]
    text = _short(texts[0] if texts else translation or row.filled[0])
    if len(row.cells) == 1 and (request.ordered or _RUN_TOGETHER.search(row.cells[0])):
        raise InputError(f"{row.place}: there is no tab or other separator in '{text}'; part it as the other rows")
    if request.ordered:
        raise InputError(f"{row.place}: '{text}' has only one side; fill in the other, or remove the row")
    request.warn(f"{row.place}: '{text}' has only one side and is skipped")
    return []


def _oriented(text: str, translation: str, request: Request) -> Pair:
    """A list kept by hand may have some of its rows the other way round."""
    chinese = bool(HAN_CHARACTER.search(text)), bool(HAN_CHARACTER.search(translation))
    to_chinese = request.target.is_chinese
    from_chinese = request.source.is_chinese if request.source else not to_chinese
    if not request.ordered and from_chinese != to_chinese and chinese == (to_chinese, from_chinese):
        return translation, text
    return text, translation


def _short(text: str) -> str:
    line = " ".join(text.split())
    return line if len(line) <= 40 else f"{line[:40]}…"
