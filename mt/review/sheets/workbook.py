"""A review sheet as XLSX."""

import io
import warnings
from collections.abc import Mapping, Sequence
from math import ceil
from pathlib import Path
from typing import cast
from unicodedata import east_asian_width

from openpyxl import Workbook, load_workbook
from openpyxl.cell import Cell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Alignment, Border, Color, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from mt.files.bilingual.workbook import read_sheets
from mt.files.tables.rows import Row as Line
from mt.review.rows import Row, Span, printable, runs
from mt.review.sheets.entries import ANYWAY, YES, Answer, Contents, Entry
from mt.review.sheets.grid import (
    APPROVED,
    COLUMNS,
    CORRECTION,
    ID,
    SOURCE,
    TRANSLATION,
    Header,
    NoHeaderError,
    cells_of,
    entries_in,
)

_WIDTHS = {ID: 5, SOURCE: 46, TRANSLATION: 40, CORRECTION: 40, APPROVED: 12, "Reason": 36, "Where": 22}
_OTHER_WIDTH = 32
_LINE_HEIGHT = 15
_MOST_HEIGHT = 409
"""Points, as Excel allows."""
_STYLES = {ID: "mt label", SOURCE: "mt text", TRANSLATION: "mt text", CORRECTION: "mt answer", APPROVED: "mt answer"}
_DOUBTFUL = InlineFont(rFont="Calibri", sz=11, b=True, u="single", color=Color("FFB92A2A"))
_HINT = f"'{YES}' approves the translation as it stands. '{ANYWAY}' overrules a query. A correction needs neither."


def written(contents: Contents, path: Path) -> bytes:
    book = Workbook()
    for style in _named_styles():
        book.add_named_style(style)
    sheet = book.worksheets[0]
    sheet.title = "Review"
    for column, name in enumerate(COLUMNS, start=1):
        sheet.cell(1, column, name).style = "mt header"
        sheet.column_dimensions[get_column_letter(column)].width = _WIDTHS.get(name, _OTHER_WIDTH)
    header = Header([Line("", list(COLUMNS))])
    for number, row in enumerate(contents.rows, start=2):
        _add(sheet, number, header, row, contents.review)
    last = len(contents.rows) + 1
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(COLUMNS))}{last}"
    choices = DataValidation(type="list", formula1=f'"{YES},{ANYWAY}"', prompt=_HINT, showInputMessage=True)
    letter = get_column_letter(COLUMNS.index(APPROVED) + 1)
    choices.add(f"{letter}2:{letter}{max(last, 2)}")
    sheet.add_data_validation(choices)
    return _saved(book)


def entries(data: bytes, path: Path) -> list[Entry]:
    return entries_in(read_sheets(data).values())


def updated(data: bytes, path: Path, contents: Contents, answers: Mapping[str, Answer]) -> bytes:
    with warnings.catch_warnings(action="ignore"):  # of extensions that openpyxl does not know
        book = load_workbook(io.BytesIO(data), rich_text=True)
    new_rows = contents.rows
    for sheet in book.worksheets:
        try:
            header = Header(_lines(sheet))
        except NoHeaderError:
            continue
        _put(sheet, header.index + 1, header.restore_approved())
        for number, row in enumerate(new_rows, start=sheet.max_row + 1):
            _add(sheet, number, header, row, contents.review)
        new_rows = ()
        for number, line in enumerate(_lines(sheet), start=1):
            if answer := answers.get(header.entry(line).key):
                _put(sheet, number, header.answered(line, answer))
        if sheet.auto_filter.ref:
            sheet.auto_filter.ref = f"A{header.index + 1}:{get_column_letter(sheet.max_column)}{sheet.max_row}"
    return _saved(book)


def _add(sheet: Worksheet, number: int, header: Header, row: Row, review: str) -> None:
    cells = cells_of(row, review)
    _put(sheet, number, header.placed(cells))
    sheet.row_dimensions[number].height = _height(cells)
    marked = {SOURCE: (row.source, row.source_spans), TRANSLATION: (row.draft, row.draft_spans)}
    styles = sheet.parent.style_names if sheet.parent else []
    for name, column in header.columns.items():
        cell = cast(Cell, sheet.cell(number, column + 1))
        if (style := _STYLES.get(name, "mt note")) in styles:
            cell.style = style
        if name in marked and marked[name][1]:
            cell.value = _rich(*marked[name])


def _height(cells: Mapping[str, str]) -> float:
    """Not every program fits a row to its wrapped text. A spare line leaves room for a longer correction."""
    lines = 1
    for name, text in cells.items():
        width = len(text) + sum(east_asian_width(character) in "WF" for character in text if not character.isascii())
        if name != ID:
            lines = max(lines, ceil(width / _WIDTHS.get(name, _OTHER_WIDTH)))
    return min(_LINE_HEIGHT * (lines + 1), _MOST_HEIGHT)


def _put(sheet: Worksheet, number: int, cells: Mapping[int, str]) -> None:
    for column, text in cells.items():
        cell = cast(Cell, sheet.cell(number, column + 1))
        cell.value = printable(text) or None
        if text:
            cell.data_type = "s"  # openpyxl would make a formula of a text that begins with =


def _rich(text: str, spans: Sequence[Span]) -> CellRichText:
    pieces = runs(printable(text), spans)
    return CellRichText([TextBlock(_DOUBTFUL, piece) if is_doubtful else piece for piece, is_doubtful in pieces])


def _lines(sheet: Worksheet) -> list[Line]:
    rows = sheet.iter_rows(min_row=1, min_col=1, values_only=True)
    return [Line("", ["" if value is None else str(value) for value in values]) for values in rows]


def _named_styles() -> list[NamedStyle]:
    """Every cell has the format `@`, so that what is typed stays text and never becomes a date."""
    edge = Side("thin", color="FFD3D9E2")

    def style(name: str, font: Font, fill: str | None = None, wraps: bool = True) -> NamedStyle:
        return NamedStyle(
            name=name,
            font=font,
            fill=PatternFill("solid", fgColor=fill) if fill else PatternFill(),
            border=Border(left=edge, right=edge, top=edge, bottom=edge),
            alignment=Alignment(vertical="top", wrap_text=wraps),
            number_format="@",
        )

    return [
        style("mt header", Font("Calibri", 11, b=True, color="FFFFFFFF"), "FF17548C"),
        style("mt text", Font("Calibri", 11)),
        style("mt answer", Font("Calibri", 11), "FFFFF9E5"),
        style("mt note", Font("Calibri", 10, color="FF566273")),
        style("mt label", Font("Calibri", 8, color="FF9AA7B8"), wraps=False),
    ]


def _saved(book: Workbook) -> bytes:
    book.save(out := io.BytesIO())
    return out.getvalue()
