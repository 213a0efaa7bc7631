"""The filled rows of a CSV or TSV file whose delimiter nobody states."""

import re
from collections import Counter
from itertools import islice
from typing import NamedTuple

from mt.files.tables.scanner import Cell, Scanner, scanners

_DELIMITERS = "\t;|,"
"""The rarest in prose comes first, and wins a tie."""
_SAMPLE_ROWS = 200
_OTHER_QUOTES = re.compile("[“„«「『].*[”“»」』]")
BEYOND_LATIN = re.compile(r"[^\W\0-\u036f\u1e00-\u1eff]")


class Row(NamedTuple):
    place: str
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


def read_rows(text: str, suffix: str) -> list[Row]:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    delimiters = "\t" if suffix == ".tsv" and "\t" in text else _DELIMITERS
    scanner = max(scanners(text, delimiters, strict=False), key=lambda candidate: _fit(candidate, suffix))
    rows = []
    line, counted = 1, 0
    for cells in scanner.rows():
        line += text.count("\n", counted, cells[0].start)
        counted = cells[0].start
        rows.append(Row(f"line {line}", _values(cells, scanner.delimiter)))
    return [row for row in rows if row.filled]


def _values(cells: list[Cell], delimiter: str) -> list[str]:
    # In a TSV, the quotes around a sentence are its own if its translation is in quotation marks too.
    is_speech = delimiter == "\t" and any(
        _OTHER_QUOTES.fullmatch(cell.value.strip()) for cell in cells if not cell.quoted
    )
    return [
        f'"{cell.value}"' if is_speech and cell.quoted and '"' not in cell.value else cell.value.strip()
        for cell in cells
    ]


def _fit(scanner: Scanner, suffix: str) -> tuple[int, int]:
    """How many rows split into the same number of cells, and how many of them split where prose would not."""
    rows = ([cell.value for cell in cells] for cells in scanner.rows())
    sample = islice((row for row in rows if any(map(str.strip, row))), _SAMPLE_ROWS)
    split = [row for row in sample if sum(bool(cell.strip()) for cell in row) > 1]
    if scanner.delimiter == "\t":
        return len(split), len(split)
    tight = sum(not any(cell.startswith(" ") for cell in row[1:]) for row in split)
    parts_scripts = any(len({bool(BEYOND_LATIN.search(cell)) for cell in row}) > 1 for row in split)
    if not split or not (tight or parts_scripts or suffix == ".csv"):
        return 0, 0
    return max(Counter(map(len, split)).values()), tight
