"""Excel workbooks and templates. Their XML is edited in place, since openpyxl drops the shapes that it cannot read."""

from collections.abc import Iterator
from typing import BinaryIO

from mt.formats.document import Options
from mt.formats.office import charts, drawing
from mt.formats.office.document import OfficeDocument, PlainUnit, Unit, attribute_units
from mt.formats.office.elements import Element, local_name
from mt.formats.office.package import Package
from mt.formats.xlsx.choosing import Choice
from mt.formats.xlsx.sheets import Place, cells_of
from mt.formats.xlsx.strings import CellText, PageText, escaped

_BESIDE_CELLS = ("spreadsheetml.comments+xml", "threadedcomments+xml", "officedocument.drawing+xml", *drawing.SMART_ART)
_MESSAGES = {"dataValidation": ("promptTitle", "prompt", "errorTitle", "error"), "hyperlink": ("tooltip",)}


class Xlsx(OfficeDocument):
    _TEXT_ELEMENTS = frozenset({"r", "t"})
    _FORMATTING = frozenset({"rPr", "pPr", "rPh"})
    _WORDED_ATTRIBUTES = drawing.ALT_TEXT | _MESSAGES

    def __init__(self, file: BinaryIO, options: Options) -> None:
        package = Package(file, "XLSX")
        self._choice = Choice(package, package.main_part("xl/workbook.xml", "workbook"), options.fields)
        self._is_whole = not options.fields or "*" in options.fields
        self.missing_fields = self._choice.missing_fields
        names = [*package.of_type("sharedStrings+xml")[:1], *self._choice.inline]
        if self._is_whole:
            names += package.of_type(*_BESIDE_CELLS, *charts.PARTS)
        super().__init__(package, names, options)
        self.skipped += self._choice.skipped
        self.doubts += self._choice.doubts
        if package.of_type("pivotTable+xml"):
            self.doubts.append(
                "a pivot table has the old texts until it is refreshed, and may then need its fields again"
            )
        if self._is_whole:
            for name, root in self._roots.items():
                self.skipped += drawing.embedded_files(name, root)

    def _find_units(self, name: str, root: Element) -> Iterator[Unit]:
        kind = local_name(root)
        if kind == "sst":
            strings = enumerate(root.iterfind("{*}si"))
            yield from (CellText(string) for number, string in strings if number in self._choice.shared)
        elif kind == "comments":
            yield from map(CellText, root.iter("{*}text"))
        elif kind == "ThreadedComments":
            yield from map(PlainUnit, root.iter("{*}text"))
        elif places := self._choice.inline.get(name):
            yield from (
                CellText(cell.string) for cell in cells_of(root) if cell.place in places and cell.string is not None
            )
        if self._is_whole:
            yield from map(PageText, root.iterfind("{*}headerFooter/*"))
            yield from drawing.paragraphs(root)
            yield from charts.labels(root, with_copies=False)
            yield from attribute_units(root, self._WORDED_ATTRIBUTES)

    def _structure(self, name: str, root: Element) -> object:
        """No two columns of a table may come to have one name."""
        texts = self._header_texts(name, root)
        headers = (
            [texts[place] for place in table.header if place in texts] for table in self._choice.tables.get(name, ())
        )
        return super()._structure(name, root), [len(set(map(str.lower, header))) for header in headers]

    def _finish(self) -> None:
        for name, tables in self._choice.tables.items():
            texts = self._header_texts(name, self._package.parse(name)) if tables else {}
            for table in tables if texts else ():
                root = self._package.parse(table.part)
                for column, place in zip(root.iter("{*}tableColumn"), table.header, strict=False):
                    if place in texts:
                        column.set("name", escaped(texts[place]).replace("\n", "_x000a_"))
                self._package.store(table.part, root)

    def _header_texts(self, name: str, root: Element) -> dict[Place, str]:
        places = {place for table in self._choice.tables.get(name, ()) for place in table.header}
        cells = cells_of(root) if places else ()
        return {cell.place: cell.text for cell in cells if cell.place in places and cell.string is not None}
