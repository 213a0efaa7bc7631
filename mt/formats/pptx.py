"""PowerPoint presentations, shows and templates."""

from collections.abc import Iterator
from typing import BinaryIO

from mt.formats.document import Options
from mt.formats.office import charts, drawing
from mt.formats.office.document import OfficeDocument, PlainUnit, Unit, attribute_units
from mt.formats.office.elements import Element, local_name
from mt.formats.office.package import Package

_PAGES = ("presentationml.slide+xml", "presentationml.notesSlide+xml")
_BACKGROUNDS = ("slideLayout+xml", "slideMaster+xml", "notesMaster+xml", "handoutMaster+xml")
_COMMENTS = ("presentationml.comments+xml", "ms-powerpoint.comments+xml")


class Pptx(OfficeDocument):
    _TEXT_ELEMENTS = frozenset({"r", "t"})
    _FORMATTING = frozenset({"rPr", "pPr"})
    _WORDED_ATTRIBUTES = drawing.ALT_TEXT

    def __init__(self, file: BinaryIO, options: Options) -> None:
        package = Package(file, "PPTX")
        package.main_part("ppt/presentation.xml", "presentation")
        self._backgrounds = set(package.of_type(*_BACKGROUNDS))
        kinds = (*_PAGES, *drawing.SMART_ART, *charts.PARTS, *_COMMENTS, *_BACKGROUNDS)
        super().__init__(package, [name for kind in kinds for name in package.of_type(kind)], options)
        for name, root in self._roots.items():
            self.skipped += drawing.embedded_files(name, root)
            self.doubts += charts.stale_data(name, root)

    def _find_units(self, name: str, root: Element) -> Iterator[Unit]:
        if name in self._backgrounds:
            for shape in root.iter("{*}sp", "{*}graphicFrame"):
                if not _is_stock_prompt(shape):
                    yield from drawing.paragraphs(shape)
        else:
            yield from drawing.paragraphs(root)
        if local_name(root) == "cmLst":
            yield from map(PlainUnit, root.iter("{*}text"))
        yield from charts.labels(root, with_copies=True)
        yield from attribute_units(root, self._WORDED_ATTRIBUTES)


def _is_stock_prompt(shape: Element) -> bool:
    """Such as "Click to edit Master title style", which PowerPoint shows in its own language and never prints."""
    placeholder = shape.find("*/*/{*}ph")
    if placeholder is None:
        return False
    return placeholder.get("type") not in ("ftr", "hdr") and placeholder.get("hasCustomPrompt") not in ("1", "true")
