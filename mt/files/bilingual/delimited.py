"""TSV and CSV text as rows. The `csv` module would let a sentence's opening quote swallow the rows after it."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from lexicons.languages.chinese.scripts import HAN, HAN_CHARACTER
from mt.files.bilingual.request import Row

_DELIMITERS = "\t;|,"
"""The rarest in prose comes first, and wins a tie."""
_SEP_LINE = re.compile(r'"?sep=([^\n])"?[\t;, ]*\n', re.IGNORECASE)
_QUOTED = '"(?:[^"]|"")*+"'
_TSV_QUOTED = rf'"(?:[^"\t]|"")*+"|"(?:[^"\n{HAN}]|"")*+"|"(?:[^"\nA-Za-z]|"")*+"'
"""A quoted cell may hold a tab only within one line and one script. Otherwise the tab parts two sentences."""
_OTHER_QUOTES = re.compile("[“「『].*[”」』]")


def read_rows(text: str, suffix: str) -> list[Row]:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if stated := _SEP_LINE.match(text):
        text, delimiter = text[stated.end() - 1 :], stated[1]
    else:
        delimiter = "\t" if suffix == ".tsv" and "\t" in text else _sniff(text, suffix)
    return [Row(f"line {line}", _unquoted(cells, delimiter)) for line, cells in _split(text, delimiter)]


def _split(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """The line and raw cells of each row that has any. A quote opens a cell only if another properly closes it."""
    end = re.escape(delimiter) + r"\n"
    quoted = _TSV_QUOTED if delimiter == "\t" else _QUOTED
    pattern = re.compile(rf"([ \xa0]*(?:{quoted})[ \xa0]*|[^{end}]*)([{end}]|\Z)")
    line = 1
    cells: list[str] = []
    for match in pattern.finditer(text):
        cells.append(match[1])
        if match[2] != delimiter:
            if any(cell.strip() for cell in cells):
                yield line, cells
            line += 1 + sum(cell.count("\n") for cell in cells)
            cells = []


def _unquoted(cells: list[str], delimiter: str) -> list[str]:
    cells = [cell.strip() for cell in cells]
    # In a TSV, the quotes around a sentence are its own if its translation is in quotation marks too.
    is_speech = delimiter == "\t" and any(_OTHER_QUOTES.fullmatch(cell) for cell in cells)
    return [
        cell[1:-1].replace('""', '"').strip() if _is_quoted(cell) and (not is_speech or '""' in cell) else cell
        for cell in cells
    ]


def _is_quoted(cell: str) -> bool:
    return len(cell) > 1 and cell[0] == cell[-1] == '"' and '"' not in cell[1:-1].replace('""', "")


def _sniff(text: str, suffix: str) -> str:
    return max(_DELIMITERS, key=lambda delimiter: _fit(text, delimiter, suffix))


def _fit(text: str, delimiter: str, suffix: str) -> tuple[int, int]:
    """How many rows split into the same number of cells, and how many of them split where prose would not."""
    rows = [cells for _, cells in islice(_split(text, delimiter), 200)]
    split = [cells for cells in rows if sum(bool(cell.strip()) for cell in cells) > 1]
    tight = sum(not any(cell.startswith(" ") for cell in cells[1:]) for cells in split)
    bilingual = any(len({bool(HAN_CHARACTER.search(cell)) for cell in cells}) > 1 for cells in split)
    if not split or not (tight or bilingual or suffix == ".csv" or delimiter == "\t"):
        return 0, 0
    if delimiter == "\t":
        return len(split), len(split)
    return max(Counter(map(len, split)).values()), tight
