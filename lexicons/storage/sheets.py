"""The rows of a table that a spreadsheet saved in its own way."""

import csv
import io
from pathlib import Path

from lexicons.errors import DataError


def csv_rows(text: str, path: Path) -> list[tuple[int, list[str]]]:
    """Each with its line. The header shows the delimiter."""
    header = next((line for line in text.split("\n") if line.strip() and not line.startswith("#")), "")
    reader = csv.reader(io.StringIO(text), delimiter=max(",;\t", key=header.count), strict=True)
    try:
        return [(reader.line_num, cells) for cells in reader]
    except csv.Error as error:
        raise DataError(f"{path}:{reader.line_num}: not valid CSV ({error}); check the quotation marks") from None


def workbook_rows(path: Path) -> list[tuple[int, list[str]]]:
    from openpyxl import load_workbook
    from openpyxl.utils.escape import unescape

    try:
        book = load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)
        sheets = [list(sheet.iter_rows(values_only=True)) for sheet in book.worksheets]
    except Exception:  # openpyxl has no error of its own; a damaged part may raise any.
        raise DataError(f"{path}: not an XLSX file, or a damaged one; save it again as XLSX or TSV") from None
    filled = [rows for rows in sheets if any(map(any, rows))]
    if len(filled) > 1:
        raise DataError(f"{path}: {len(filled)} sheets have text; keep one, and give each other a file of its own")
    rows = enumerate(filled[0] if filled else [], start=1)
    return [(number, ["" if cell is None else unescape(str(cell)) for cell in cells]) for number, cells in rows]
