"""Reading a review sheet that LibreOffice saved in its own format."""

import io
import zipfile
from collections.abc import Iterator
from pathlib import Path

from lxml.etree import _Element as Element

from lexicons.errors import InputError
from mt.files.containers import open_archive, parse_xml
from mt.files.tables.rows import Row as Line
from mt.review.sheets.entries import Entry
from mt.review.sheets.grid import entries_in

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_MOST_REPEATS = 256
"""The empty cells that end a row are stored as one, repeated thousands of times."""


def entries(data: bytes, path: Path) -> list[Entry]:
    with open_archive(io.BytesIO(data), "ODS") as archive:
        try:
            root = parse_xml(archive.read("content.xml"))
        except (KeyError, zipfile.BadZipFile):
            raise InputError("not an ODS file, or a damaged one; save it again") from None
    return entries_in(list(_lines(table)) for table in root.iter(f"{_TABLE}table"))


def _lines(table: Element) -> Iterator[Line]:
    number = 1
    for row in table.iter(f"{_TABLE}table-row"):
        cells: list[str] = []
        for cell in row:
            cells += [_text(cell)] * min(_repeats(cell, "columns"), _MOST_REPEATS)
        yield Line(f"row {number}", cells)
        number += _repeats(row, "rows")


def _repeats(element: Element, kind: str) -> int:
    count = element.get(f"{_TABLE}number-{kind}-repeated", "")
    return int(count) if count.isdecimal() else 1


def _text(cell: Element) -> str:
    """Its own paragraphs, and not those of a comment on it."""
    for space in cell.iter(f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
        space.text = " "
    return " ".join(str(paragraph.xpath("string()")) for paragraph in cell.findall(f"{_TEXT}p"))
