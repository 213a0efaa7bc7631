"""CSV and TSV. Translated cells are spliced into the source, so that all else stays as it was."""

import codecs
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import BinaryIO

from lexicons.errors import InputError
from mt.files.encoding import decode
from mt.files.limits import read_whole
from mt.formats.document import Options
from mt.formats.fields import fields_error, has_letters
from mt.formats.inline import Inline, plain
from mt.formats.table_cells import Cell, Scanner, TabScanner
from mt.formats.table_header import Layout, find_layout

_MARKS = tuple("\ufeff".encode(name) for name in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-be", "gb18030"))
_SEPARATOR = re.compile(r'"?sep=([^\r\n])"?[,;\t]*(?:\r\n|\r|\n)', re.I)
_FORMULA = re.compile(r"=(?:[\w.]+[(!]|\$?[A-Z]{1,3}\$?\d)")
_SAMPLE_ROWS = 100


class Csv:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        data = read_whole(file)
        self._mark = codecs.BOM_UTF8 if data.startswith(_MARKS) else b""
        self._source = decode(data, options.encoding)
        readings = [(scanner, _layout(scanner, options.fields)) for scanner in self._scanners()]
        self._scanner, layout = max(readings, key=lambda reading: self._rank(*reading))
        self._cells = list(_cells(self._scanner, layout))  # First, since a broken quote can hide the header.
        if not layout.columns:
            raise fields_error(options.fields, "columns", filter(str.strip, layout.header))
        self.missing_fields = layout.missing

    def texts(self) -> Iterator[Inline]:
        return ((cell.value,) for cell in self._cells)

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        out.write(self._mark)
        done = 0
        for cell in self._cells:
            value = _guarded(plain(next(translations)))
            if value != cell.value:
                spliced = self._source[done : cell.start] + self._scanner.spell(value, cell.quoted)
                out.write(spliced.encode(errors="replace"))
                done = cell.end
        out.write(self._source[done:].encode(errors="replace"))

    def _scanners(self) -> list[Scanner]:
        stated = _SEPARATOR.match(self._source)
        start, delimiters = (stated.end(), stated[1]) if stated else (0, ",;\t")
        return [(TabScanner if sign == "\t" else Scanner)(self._source, start, sign) for sign in delimiters]

    def _rank(self, scanner: Scanner, layout: Layout) -> tuple[int, ...]:
        return layout.fit


class Tsv(Csv):
    def _rank(self, scanner: Scanner, layout: Layout) -> tuple[int, ...]:
        """Tabs, unless the names in the header show that the file was saved with another delimiter."""
        return layout.fit[0], scanner.delimiter == "\t"


def _layout(scanner: Scanner, fields: tuple[str, ...]) -> Layout:
    rows = []
    with suppress(InputError):  # The delimiter may be the wrong one. If not, the full reading reports the fault.
        for row in islice(scanner.rows(), _SAMPLE_ROWS):
            rows.append([cell.value for cell in row])
    return find_layout(rows, fields)


def _cells(scanner: Scanner, layout: Layout) -> Iterator[Cell]:
    """The cells to translate. The user's own formulas are code, not text."""
    for row in islice(scanner.rows(), layout.first_row, None):
        for column, cell in enumerate(row):
            if column in layout.columns and has_letters(cell.value) and not _FORMULA.match(cell.value):
                yield cell


def _guarded(value: str) -> str:
    """An apostrophe makes a spreadsheet take the cell for text. Some trim a cell before they look."""
    value = value.replace("\0", "")
    first = unicodedata.normalize("NFKC", value.lstrip()[:1])
    return f"'{value}" if value.startswith(("\t", "\r")) or first in ("=", "+", "-", "@") else value
