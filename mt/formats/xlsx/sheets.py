"""The cells of a worksheet, and the tables whose columns they name."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lxml import etree

from lexicons.errors import InputError
from mt.formats.office.elements import Element, sibling_name
from mt.formats.xlsx.strings import cell_text

_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,7})")
_LETTERS = 26

Place = tuple[int, int]
"""A row and a column, counted from 0."""


class Cell(NamedTuple):
    place: Place
    element: Element
    string: Element | None
    """What holds its text, in the cell or among the shared strings. None for a number or a formula."""

    @property
    def is_shared(self) -> bool:
        return self.element.get("t") == "s"

    @property
    def text(self) -> str:
        return (self.element.findtext("{*}v") or "") if self.string is None else cell_text(self.string)


class Table(NamedTuple):
    part: str
    header: list[Place]
    """Excel takes a file for damaged unless these cells have the names that the table gives its columns."""


def cells_of(sheet: Element, shared: Sequence[Element] | None = None) -> Iterator[Cell]:
    """A row or cell with no address follows the one before it."""
    row = -1
    for line in sheet.iterfind("{*}sheetData/{*}row"):
        number = line.get("r", "")
        row = int(number) - 1 if re.fullmatch("[0-9]{1,7}", number) else row + 1
        column = -1
        for element in line.iterfind("{*}c"):
            place = place_of(element.get("r", ""))
            column = place[1] if place else column + 1
            yield Cell((row, column), element, _string(element, shared))


def place_of(address: str) -> Place | None:
    if not (match := _ADDRESS.match(address)):
        return None
    column = 0
    for letter in match[1]:
        column = column * _LETTERS + ord(letter) - ord("A") + 1
    return int(match[2]) - 1, column - 1


def table_of(part: str, root: Element) -> Table:
    corner = place_of(root.get("ref", ""))
    if corner is None or root.get("headerRowCount") == "0":
        return Table(part, [])
    row, first = corner
    return Table(part, [(row, first + number) for number, _ in enumerate(root.iter("{*}tableColumn"))])


def make_inline(cell: Element, string: Element) -> None:
    """Give a cell a text of its own."""
    for value in cell.findall("{*}v"):
        cell.remove(value)
    string.tag, string.tail = sibling_name(cell, "is"), None
    cell.insert(0, string)
    cell.set("t", "inlineStr")


def _string(cell: Element, shared: Sequence[Element] | None) -> Element | None:
    kind = cell.get("t")
    if kind in (None, "n") or cell.find("{*}f") is not None:
        return None
    value = (cell.findtext("{*}v") or "").strip()
    if kind == "s" and value and shared is not None:
        if not re.fullmatch("[0-9]{1,9}", value) or int(value) >= len(shared):
            raise InputError(f"the file is damaged: the cell {cell.get('r', '')} refers to a text that is not there")
        return shared[int(value)]
    if kind == "str":  # Meant for a formula's result, but some programs write any text so.
        string = cell.makeelement(cell.tag)
        etree.SubElement(string, sibling_name(cell, "t")).text = cell.findtext("{*}v")
        make_inline(cell, string)
    return cell.find("{*}is")
