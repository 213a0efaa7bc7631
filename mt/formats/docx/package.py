"""Word documents and templates."""

from collections.abc import Iterator
from typing import BinaryIO

from mt.formats.document import Options
from mt.formats.docx.language import mark_defaults
from mt.formats.docx.nodes import NAMESPACES, drop_ruby
from mt.formats.docx.passages import passages
from mt.formats.office import charts, drawing
from mt.formats.office.document import Attributes, OfficeDocument, Unit, attribute_units
from mt.formats.office.elements import Element, text_in
from mt.formats.office.package import Package
from mt.formats.rereading import quoted

_SIDE_PARTS = tuple(
    f"wordprocessingml.{kind}+xml"
    for kind in ("header", "footer", "footnotes", "endnotes", "comments", "document.glossary")
)
_IN_FORMS: Attributes = {
    "listItem": ("displayText",),
    "listEntry": ("val",),
    "helpText": ("val",),
    "statusText": ("val",),
}
_ELSEWHERE: Attributes = {
    "textpath": ("string",),
    "hyperlink": ("tooltip",),
    "tblCaption": ("val",),
    "tblDescription": ("val",),
}


class Docx(OfficeDocument):
    _TEXT_ELEMENTS = frozenset({"r", "t", "proofErr", "noBreakHyphen", "softHyphen", "lastRenderedPageBreak"})
    _FORMATTING = frozenset({"rPr", "pPr"})
    _WORDED_ATTRIBUTES = drawing.ALT_TEXT | _IN_FORMS | _ELSEWHERE

    def __init__(self, file: BinaryIO, options: Options) -> None:
        package = Package(file, "DOCX")
        main = package.main_part("word/document.xml", "document")
        super().__init__(package, [main, *package.of_type(*_SIDE_PARTS, *drawing.SMART_ART, *charts.PARTS)], options)
        for name, root in self._roots.items():
            self.skipped += drawing.embedded_files(name, root)
            self.doubts += charts.stale_data(name, root)
            self.skipped += (f"{name}: {notice}" for notice in _out_of_reach(root))

    def _find_units(self, name: str, root: Element) -> Iterator[Unit]:
        if str(root.tag)[1:].startswith(NAMESPACES):
            if not self._options.keeps_language:
                drop_ruby(root)
            yield from passages(root)
        yield from drawing.paragraphs(root)
        yield from charts.labels(root, with_copies=True)
        yield from attribute_units(root, self._WORDED_ATTRIBUTES)

    def _finish(self) -> None:
        for name in self._package.of_type("wordprocessingml.styles+xml", "wordprocessingml.settings+xml"):
            root = self._package.parse(name)
            if mark_defaults(root, self._options.target):
                self._package.store(name, root)


def _out_of_reach(root: Element) -> Iterator[str]:
    if root.find(".//{*}altChunk") is not None:
        yield "text in another format that Word has yet to import; open the file and save it again"
    for base in root.iter("{*}rubyBase"):
        yield f"{quoted(text_in(base))}, under ruby"
    for control in root.iterfind(".//{*}sdtPr/{*}dataBinding/../.."):
        content = control.find("{*}sdtContent")
        is_text = control.find("{*}sdtPr/{*}date") is None and control.find("{*}sdtPr/{*}showingPlcHdr") is None
        if is_text and content is not None and any(map(str.isalpha, text_in(content))):
            yield f"{quoted(text_in(content))}, which Word fills in again from the document's properties or data"
