"""A review sheet as TSV or CSV."""

import csv
import io
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from mt.files.encoding import decode
from mt.files.tables.rows import Row as Line
from mt.files.tables.rows import read_rows
from mt.review.sheets.entries import Answer, Contents, Entry
from mt.review.sheets.grid import COLUMNS, Header, cells_of, entries_in

_FORMULA = re.compile(r"'*\s*[=+\-@]")
"""A spreadsheet would run such a cell. An apostrophe before it makes it text."""


def written(contents: Contents, path: Path) -> bytes:
    return _file([COLUMNS, *(cells_of(row, contents.review).values() for row in contents.rows)], path)


def entries(data: bytes, path: Path) -> list[Entry]:
    return entries_in([_lines(data, path)])


def updated(data: bytes, path: Path, contents: Contents, answers: Mapping[str, Answer]) -> bytes:
    lines = _lines(data, path)
    header = Header(lines)
    _change(lines[header.index], header.restore_approved())
    for row in contents.rows:
        lines.append(Line("", []))
        _change(lines[-1], header.placed(cells_of(row, contents.review)))
    for line in lines:
        if answer := answers.get(header.entry(line).key):
            _change(line, header.answered(line, answer))
    return _file((line.cells for line in lines), path)


def _change(line: Line, cells: Mapping[int, str]) -> None:
    for column, text in cells.items():
        line.cells.extend([""] * (column + 1 - len(line.cells)))
        line.cells[column] = text


def _lines(data: bytes, path: Path) -> list[Line]:
    lines = read_rows(decode(data), path.suffix.lower())
    return [Line(line.place, [_unguarded(cell) for cell in line.cells]) for line in lines]


def _unguarded(cell: str) -> str:
    return cell.removeprefix("'") if _FORMULA.match(cell) else cell


def _file(rows: Iterable[Iterable[str]], path: Path) -> bytes:
    """Excel reads UTF-8 only after a byte-order mark."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter="," if path.suffix.lower() == ".csv" else "\t", lineterminator="\n")
    writer.writerows([f"'{cell}" if _FORMULA.match(cell) else cell for cell in cells] for cells in rows)
    return text.getvalue().encode("utf-8-sig")
