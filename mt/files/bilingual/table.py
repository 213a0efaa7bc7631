"""The pairs in the rows of a table, whichever kind of file it came from."""

import re
from itertools import takewhile

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.files.bilingual.columns import choose_columns
from mt.files.bilingual.corrected import check_one_translation, with_corrections
from mt.files.bilingual.headers import header_roles
from mt.files.bilingual.request import NoPairsError, Pair, Request, language_of_tag
from mt.files.bilingual.scripts import Marker, find_marker
from mt.files.tables.header import MAX_TITLES
from mt.files.tables.rows import Row

_CODE = re.compile(r"[A-Za-z]{2}(?:[-_][A-Za-z]{2,4})?")


def table_pairs(rows: list[Row], request: Request) -> list[Pair]:
    rows = [row for row in rows if row.filled and not _is_comment(row)]
    if not request.ordered and _has_language_columns(rows):
        return _labelled_pairs(rows, request)
    rows, roles = _body(rows, request)
    if not rows:
        raise NoPairsError("there are no pairs; a row needs a text and its translation")
    marker = find_marker(rows, request)
    rows, roles = with_corrections(rows, roles, request, marker)
    sources, target = choose_columns(rows, roles, request, marker)
    if request.unambiguous:
        check_one_translation(rows, roles, [*sources, target], marker)
    pairs = [pair for row in rows for pair in _row_pairs(row, sources, target, request, marker)]
    if not pairs:
        raise NoPairsError(f"{rows[0].place}: there are no pairs of {request.languages}; fill in both columns")
    return pairs


def _languages_of(row: Row) -> list[Language]:
    """Those that a row names after its two texts, as DeepL writes a glossary: widget,部件,EN,ZH."""
    if len(row.filled) != 4 or not all(map(_CODE.fullmatch, row.cells[2:4])):
        return []
    languages = list(filter(None, map(language_of_tag, row.cells[2:4])))
    return languages if len(set(languages)) == 2 else []


def _has_language_columns(rows: list[Row]) -> bool:
    """The first row may be a header."""
    return bool(rows) and all(map(_languages_of, rows[1:] or rows))


def _labelled_pairs(rows: list[Row], request: Request) -> list[Pair]:
    pairs = []
    request = request.among(language for row in rows for language in _languages_of(row))
    for row in rows:
        texts = dict(zip(_languages_of(row), row.cells, strict=False))
        if chosen := request.choose(texts):
            pairs.append(((texts[chosen[0][0]], texts[chosen[1]]), chosen[1]))
    if not pairs:
        raise NoPairsError(f"{rows[0].place}: no row names {request.languages} in its last two columns")
    return request.nearest_of(pairs)


def _is_comment(row: Row) -> bool:
    return len(row.filled) == 1 and row.cells[0].startswith("# ")


def _body(rows: list[Row], request: Request) -> tuple[list[Row], list[str | None]]:
    """The rows below the titles and the header, and the roles that the header gives."""
    if header := header_roles(rows, request):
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


def _row_pairs(row: Row, sources: list[int], target: int, request: Request, marker: Marker) -> list[Pair]:
    texts, translation = list(dict.fromkeys(filter(None, map(row.cell, sources)))), row.cell(target)
    if texts and translation:
        return [_oriented(text, translation, request, marker) for text in texts]
    text = _short(texts[0] if texts else translation or row.filled[0])
    if len(row.cells) == 1 and (request.ordered or _is_run_together(row.cells[0], marker)):
        raise InputError(f"{row.place}: there is no tab or other separator in '{text}'; part it as the other rows")
    if request.ordered:
        raise InputError(f"{row.place}: '{text}' has only one side; fill in the other, or remove the row")
    request.warn(f"{row.place}: '{text}' has only one side and is skipped")
    return []


def _is_run_together(cell: str, marker: Marker) -> bool:
    """As in "pier 碼頭", where the scripts show that a space stands for the delimiter."""
    letter, gap = marker.letter.pattern, r"[\s,;=，]+"
    return bool(re.search(rf"[a-z]{{2}}[.!?]?{gap}{letter}|(?:{letter}|。){gap}[A-Za-z][a-z]", cell))


def _oriented(text: str, translation: str, request: Request, marker: Marker) -> Pair:
    """A list kept by hand may have some of its rows the other way round."""
    letters = marker.language.writing.letters
    is_target_marked = request.target.writing.letters == letters
    is_source_marked = request.source.writing.letters == letters if request.source else not is_target_marked
    looks_reversed = (marker.marks(text), marker.marks(translation)) == (is_target_marked, is_source_marked)
    if looks_reversed and is_source_marked != is_target_marked and not request.ordered:
        return translation, text
    return text, translation


def _short(text: str) -> str:
    line = " ".join(text.split())
    return line if len(line) <= 40 else f"{line[:40]}…"
