"""The cells of delimited text, with their places in it.

The csv module gives no places, and would let a sentence's opening quote swallow the rows after it.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lexicons.errors import InputError

_QUOTED = re.compile(r'[ \xa0]*"([^"]*+(?:""[^"]*+)*+)"[ \xa0]*')
_STATED_DELIMITER = re.compile(r'"?sep=([^\r\n])"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)
_TAB_AFTER_OPEN_QUOTE = re.compile(r'(?:^|\t)"[^"\t]*\t')
_LINE_END = re.compile(r"\r\n|\r|\n")
_REST_OF_LINE = re.compile(r"[^\r\n]*")


class Cell(NamedTuple):
    start: int
    end: int
    value: str
    quoted: bool


class Scanner:
    """Reads CSV. A quote that opens a cell and is not closed is an error if `strict`, and otherwise text."""

    def __init__(self, source: str, start: int, delimiter: str, strict: bool) -> None:
        self.delimiter = delimiter
        self._source = source
        self._start = start
        self._strict = strict
        self._bare = re.compile(rf"[^{re.escape(delimiter)}\r\n]*")

    def rows(self) -> Iterator[list[Cell]]:
        position = self._start
        while position < len(self._source):
            row = [self._cell(position, 0)]
            while self._source.startswith(self.delimiter, row[-1].end):
                row.append(self._cell(row[-1].end + 1, len(row)))
            yield row
            position = row[-1].end + (2 if self._source.startswith("\r\n", row[-1].end) else 1)

    def spell(self, value: str, quoted: bool) -> str:
        # Any delimiter calls for quotes, since a spreadsheet splits on the one of its own locale.
        return _quote(value) if quoted or any(sign in value for sign in f'{self.delimiter},;\t"\r\n') else value

    def _cell(self, start: int, column: int) -> Cell:
        quoted = _QUOTED.match(self._source, start)
        if quoted and self._ends_cell(quoted.end()):
            return _unquoted(quoted)
        if not self._source.startswith('"', start):
            return self._literal(start, start)
        if quoted and not _LINE_END.search(quoted[1]):  # As in: "Stop" means stop
            return self._literal(start, quoted.end())
        if not self._strict:
            return self._literal(start, start)
        line = len(_LINE_END.findall(self._source, 0, start)) + 1
        raise InputError(f"line {line}: the quote that opens column {column + 1} is not closed")

    def _ends_cell(self, position: int) -> bool:
        return self._source[position : position + 1] in ("", "\r", "\n", self.delimiter)

    def _literal(self, start: int, resume: int) -> Cell:
        end = resume + len(_run(self._bare, self._source, resume))
        return Cell(start, end, self._source[start:end], quoted=False)


class TabScanner(Scanner):
    """Reads TSV, which spreadsheets write with quoting and most programs without."""

    def __init__(self, source: str, start: int, delimiter: str, strict: bool) -> None:
        super().__init__(source, start, delimiter, strict)
        lines = (line[0] for line in _REST_OF_LINE.finditer(source, start))
        plain_rows = (line for line in lines if delimiter in line and not _TAB_AFTER_OPEN_QUOTE.search(line))
        self._tabs = next((line.count(delimiter) for line in plain_rows), int(delimiter in source))

    def spell(self, value: str, quoted: bool) -> str:
        if not quoted:
            value = re.sub(rf"[{re.escape(self.delimiter)}\r\n]+", " ", value)
        return _quote(value) if quoted or value.startswith('"') else value

    def _cell(self, start: int, column: int) -> Cell:
        quoted = _QUOTED.match(self._source, start)
        if quoted and self._ends_cell(quoted.end()) and not self._swallows(quoted, column):
            return _unquoted(quoted)
        return self._literal(start, start)

    def _swallows(self, quoted: re.Match[str], column: int) -> bool:
        """Whether the two quotes are more likely strays in different cells."""
        has_tab, has_break = self.delimiter in quoted[1], bool(_LINE_END.search(quoted[1]))
        if has_tab and has_break:
            return True
        if has_tab:
            return column + self._tabs_from(quoted.start()) == self._tabs
        # Strays if both the first line and the last are whole rows as they stand.
        return has_break and column == self._tabs == self._tabs_from(quoted.end())

    def _tabs_from(self, position: int) -> int:
        return _run(_REST_OF_LINE, self._source, position).count(self.delimiter)


def scanners(source: str, delimiters: str, strict: bool) -> list[Scanner]:
    """One for each delimiter that the text may have. A first line such as `sep=;` settles it."""
    start = 0
    if stated := _STATED_DELIMITER.match(source):
        start, delimiters = stated.end(), stated[1]
    return [(TabScanner if sign == "\t" else Scanner)(source, start, sign, strict) for sign in delimiters]


def _run(pattern: re.Pattern[str], source: str, position: int) -> str:
    match = pattern.match(source, position)
    return match[0] if match else ""


def _unquoted(match: re.Match[str]) -> Cell:
    return Cell(match.start(), match.end(), match[1].replace('""', '"'), quoted=True)


def _quote(value: str) -> str:
    return '"' + value.replace('"', '""') + '"'
