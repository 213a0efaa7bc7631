"""Which cells are translated. All the cells that have one text share it, so some need a copy of their own first."""

import re
from collections.abc import Iterator
from copy import deepcopy
from typing import NamedTuple

from mt.formats.fields import fields_error, has_letters
from mt.formats.office.elements import Element
from mt.formats.office.package import Package
from mt.formats.rereading import quoted
from mt.formats.table import SAMPLE_ROWS, layout_of
from mt.formats.xlsx.sheets import Cell, Place, Table, cells_of, make_inline, table_of
from mt.formats.xlsx.strings import cell_text

_LITERAL = re.compile(r'"((?:[^"]|"")*+)"')
_COLUMN_NAME = re.compile(r"\[@?((?:[^\[\]']|'.)++)\]")
_FORMULAS = ("f", "formula", "formula1", "formula2", "definedName", "calculatedColumnFormula", "totalsRowFormula")


class _Sheet(NamedTuple):
    part: str
    root: Element
    cells: list[Cell]


class Choice:
    def __init__(self, package: Package, workbook: str, fields: tuple[str, ...]) -> None:
        self.shared: set[int] = set()
        """The numbers of the shared strings to translate."""
        self.inline: dict[str, set[Place]] = {}
        """By sheet, the cells to translate that hold their own text."""
        self.tables: dict[str, list[Table]] = {}
        self.skipped: list[str] = []
        self.doubts: list[str] = []
        self._fields = () if "*" in fields else fields
        self._missing = set(self._fields)
        self._headers: list[str] = []

        parts = package.of_type("sharedStrings+xml")
        strings = [each for part in parts[:1] for each in package.parse(part).iterfind("{*}si")]
        roots = {part: package.parse(part) for part in package.of_type("worksheet+xml")}
        sheets = [_Sheet(part, root, list(cells_of(root, strings))) for part, root in roots.items()]
        tables = {part: package.parse(part) for part in package.of_type("spreadsheetml.table+xml")}
        for part in roots:
            self.tables[part] = [
                table_of(each, tables[each]) for each in package.related(part).values() if each in tables
            ]
        formulas = _formulas([package.parse(workbook), *roots.values(), *tables.values()])
        self._referred = {
            re.sub("'(.)", r"\1", name).lower() for each in formulas for name in _COLUMN_NAME.findall(each)
        }

        chosen = {sheet.part: {cell.place for cell in self._chosen(sheet)} for sheet in sheets}
        if self._fields and self._missing == set(self._fields):
            raise fields_error(fields, "columns", filter(str.strip, self._headers))
        self.missing_fields = tuple(field for field in self._fields if field in self._missing)
        kept = {cell.string for sheet in sheets for cell in sheet.cells if cell.place not in chosen[sheet.part]}
        translated = {cell.string for sheet in sheets for cell in sheet.cells if cell.place in chosen[sheet.part]}
        self.doubts += _texts_in_formulas(formulas, translated)

        numbers = {string: number for number, string in enumerate(strings)}
        for sheet in sheets:
            self._divide(sheet, chosen[sheet.part], kept, numbers)
            if self.inline[sheet.part]:
                package.store(sheet.part, sheet.root)

    def _chosen(self, sheet: _Sheet) -> Iterator[Cell]:
        headers = self._header_places(sheet)
        for cell in self._in_fields(sheet.cells) if self._fields else sheet.cells:
            if cell.string is None:
                continue
            if cell.place in headers and cell.text.lower() in self._referred:
                self.skipped.append(f"{sheet.part}: {quoted(cell.text)}, the name by which formulas know a column")
            else:
                yield cell

    def _in_fields(self, cells: list[Cell]) -> list[Cell]:
        top = min((cell.place[0] for cell in cells), default=0)
        sample = [cell for cell in cells if cell.place[0] < top + SAMPLE_ROWS]
        rows: list[list[str]] = [[] for _ in range(SAMPLE_ROWS)]
        for cell in sample:
            row, column = rows[cell.place[0] - top], cell.place[1]
            row += [""] * (column + 1 - len(row))
            row[column] = cell.text
        layout = layout_of(rows, self._fields)
        self._missing &= set(layout.missing)
        self._headers += layout.header
        return [cell for cell in cells if cell.place[1] in layout.columns and cell.place[0] >= top + layout.first_row]

    def _divide(
        self, sheet: _Sheet, chosen: set[Place], kept: set[Element | None], numbers: dict[Element, int]
    ) -> None:
        headers = self._header_places(sheet)
        self.inline[sheet.part] = set()
        for cell in sheet.cells:
            if cell.string is None or cell.place not in chosen:
                continue
            if cell.is_shared and cell.string not in kept and cell.place not in headers:
                self.shared.add(numbers[cell.string])
                continue
            if cell.is_shared:
                make_inline(cell.element, deepcopy(cell.string))
            self.inline[sheet.part].add(cell.place)

    def _header_places(self, sheet: _Sheet) -> set[Place]:
        return {place for table in self.tables[sheet.part] for place in table.header}


def _formulas(roots: list[Element]) -> list[str]:
    tags = [f"{{*}}{name}" for name in _FORMULAS]
    return list(dict.fromkeys(each.text or "" for root in roots for each in root.iter(*tags)))


def _texts_in_formulas(formulas: list[str], translated: set[Element | None]) -> Iterator[str]:
    """COUNTIF(A:A,"Open") finds nothing once the cells are translated, and a list of choices no longer fits them."""
    literals = [literal.replace('""', '"') for formula in formulas for literal in _LITERAL.findall(formula)]
    words = dict.fromkeys(word.strip(" *<>=") for literal in literals for word in (literal, *literal.split(",")))
    texts = {cell_text(string).strip().lower() for string in translated if string is not None} if words else set()
    for word in words:
        if has_letters(word) and word.lower() in texts:
            yield f"a formula or a list of choices still has {quoted(word)}, which was translated in the cells"
