"""The pairs on every sheet of an XLSX file."""

import io
import re
import warnings
from datetime import datetime, time

from openpyxl import load_workbook

from lexicons.errors import InputError
from mt.files.bilingual.request import NoPairsError, Pair, Request
from mt.files.bilingual.table import table_pairs
from mt.files.containers import open_archive
from mt.files.tables.rows import Row

_ESCAPED_CR = re.compile("_x000D_\n?|\r\n?")


def workbook_pairs(data: bytes, request: Request) -> list[Pair]:
    """A sheet of instructions or of other languages is skipped with a warning, if another sheet has pairs."""
    pairs: list[Pair] = []
    problems = []
    for name, rows in read_sheets(data).items():
        try:
            pairs += table_pairs(rows, request) if rows else []
        except NoPairsError as error:
            problems.append((name, error))
    if not pairs:
        raise problems[0][1] if problems else InputError("there are no pairs; every sheet is empty")
    for name, _ in problems:
        request.warn(f"sheet '{name}' has no pairs of {request.languages} and is skipped")
    return pairs


def read_sheets(data: bytes) -> dict[str, list[Row]]:
    open_archive(io.BytesIO(data), "XLSX").close()
    try:
        with warnings.catch_warnings(action="ignore"):  # Of styles and extensions, which are not read.
            return _rows_by_sheet(data)
    except Exception:  # openpyxl has no error of its own; a damaged part may raise any.
        raise InputError("not an XLSX file, or a damaged one; save it again as XLSX or CSV") from None


def _rows_by_sheet(data: bytes) -> dict[str, list[Row]]:
    sheets = {}
    for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False).worksheets:
        sheet.reset_dimensions()  # Some programs state them wrongly, which would cut rows off.
        # The last, empty cell keeps a short row from looking like a line that lacks its tab.
        rows = (
            Row(f"sheet '{sheet.title}', row {number}", [*(_text(c.value, c.number_format) for c in cells), ""])
            for number, cells in enumerate(sheet.iter_rows(), start=1)
        )
        sheets[sheet.title] = [row for row in rows if row.filled]
    return sheets


def _text(value: object, number_format: str | None) -> str:
    """The cell as the spreadsheet shows it, near enough."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return f"{value * 100:.15g}%" if (number_format or "").endswith("%") else f"{value:.15g}"
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return _ESCAPED_CR.sub("\n", str(value)).strip()
