"""CSV and TSV. Translated cells are spliced into the source, so that all else stays as it was."""

import codecs
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import BinaryIO, NamedTuple

from lexicons.errors import InputError
from mt.files.limits import read_whole
from mt.files.tables.header import find_header
from mt.files.tables.scanner import Cell, Scanner, scanners
from mt.formats.document import Options
from mt.formats.fields import fields_error, has_letters
from mt.formats.inline import Inline, plain
from mt.formats.rereading import faulty_units, kept_as_source
from mt.formats.splicing import Edit, Source

_MARKS = tuple("\ufeff".encode(name) for name in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-be", "gb18030"))
_FORMULA = re.compile(r"=(?:[\w.]+[(!]|\$?[A-Z]{1,3}\$?\d)")
SAMPLE_ROWS = 100


class Layout(NamedTuple):
    """Where the columns that `--fields` names lie."""

    columns: frozenset[int]
    first_row: int
    missing: tuple[str, ...]
    header: list[str]
    fit: tuple[int, int, int]
    """Greater for the likelier of two readings of the same file."""


class Csv:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        data = read_whole(file)
        self._mark = codecs.BOM_UTF8 if data.startswith(_MARKS) else b""
        self._source = options.decode(data)
        candidates = scanners(self._source, ",;\t", strict=True)
        readings = [(scanner, _layout(scanner, options.fields)) for scanner in candidates]
        self._scanner, layout = max(readings, key=lambda reading: self._rank(*reading))
        self._cells = list(_cells(self._scanner, layout))  # First, since a broken quote can hide the header.
        if not layout.columns:
            raise fields_error(options.fields, "columns", filter(str.strip, layout.header))
        self.missing_fields = layout.missing
        self.skipped: list[str] = []

    def texts(self) -> Iterator[Inline]:
        return ((cell.value,) for cell in self._cells)

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        edits = {}
        for cell in self._cells:
            value = _guarded(plain(next(translations)))
            if value != cell.value:
                edits[cell] = Edit(cell.start, cell.end, self._scanner.spell(value, cell.quoted))
        source, widths = Source(self._source), list(map(len, self._scanner.rows()))

        def is_sound(cells: Sequence[Cell]) -> bool:
            return _widths(source.edited([edits[cell] for cell in cells]), self._scanner.delimiter) == widths

        for cell in faulty_units(list(edits), is_sound):
            del edits[cell]
            self.skipped.append(kept_as_source((cell.value,)))
        out.write(self._mark + source.edited(list(edits.values())).encode(errors="replace"))

    def _rank(self, scanner: Scanner, layout: Layout) -> tuple[int, ...]:
        return layout.fit


class Tsv(Csv):
    def _rank(self, scanner: Scanner, layout: Layout) -> tuple[int, ...]:
        """Tabs, unless the names in the header show that the file was saved with another delimiter."""
        return layout.fit[0], scanner.delimiter == "\t"


def _widths(text: str, delimiter: str) -> list[int] | None:
    """The number of cells in each row, or None for a text that cannot be read."""
    (scanner,) = scanners(text, delimiter, strict=True)
    try:
        return list(map(len, scanner.rows()))
    except InputError:
        return None


def _layout(scanner: Scanner, fields: tuple[str, ...]) -> Layout:
    rows = []
    with suppress(InputError):  # The delimiter may be the wrong one. If not, the full reading reports the fault.
        for row in islice(scanner.rows(), SAMPLE_ROWS):
            rows.append([cell.value for cell in row])
    return layout_of(rows, fields)


def layout_of(rows: list[list[str]], fields: tuple[str, ...]) -> Layout:
    """From a table's first rows. With numbers alone, nothing marks a header, and every row is data."""
    width = max(map(len, rows), default=0)
    numbers = {str(column + 1): column for column in range(width)}
    wanted = {_folded(field) for field in fields} - {""}
    names = wanted - numbers.keys()
    index = find_header(rows, [len(names.intersection(map(_folded, row))) for row in rows])
    header = rows[index] if rows else []
    named = {column: _folded(cell) for column, cell in enumerate(header) if _folded(cell) in names}
    found = set(named.values()) | (wanted - names)
    return Layout(
        columns=frozenset(named) | {numbers[number] for number in wanted - names},
        first_row=index + 1 if named else 0,
        missing=tuple(field for field in fields if _folded(field) not in found),
        header=header,
        fit=(len(named), sum(len(row) == len(header) > 1 for row in rows), len(header)),
    )


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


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
