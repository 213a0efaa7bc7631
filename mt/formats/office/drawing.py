"""DrawingML, which is the text of slides, of shapes in a sheet, and of SmartArt and charts anywhere."""

from collections.abc import Iterator

from lxml import etree

from lexicons.languages import Language
from mt.formats.inline import Inline, Role
from mt.formats.office.document import Attributes, Unit
from mt.formats.office.elements import Element, legal, local_name, sibling_name
from mt.formats.office.language import office_tag
from mt.formats.office.runs import Other, RichText, Run

_NAMESPACES = ("http://schemas.openxmlformats.org/drawingml/2006/main", "http://purl.oclc.org/ooxml/drawingml/main")
SMART_ART = ("drawingml.diagramData+xml", "drawingml.diagramDrawing+xml")
"""A diagram's text stands twice: in its data, and in the picture that was last made of it."""
ALT_TEXT: Attributes = {"cNvPr": ("descr", "title"), "docPr": ("descr", "title")}


class Paragraph(RichText):
    def replace(self, translation: Inline, language: Language) -> None:
        super().replace(translation, language)
        properties = self._parent.find("{*}pPr")
        if language.writing.is_right_to_left:
            _first_child(self._parent, "pPr").set("rtl", "1")
        elif properties is not None and properties.get("rtl"):
            properties.set("rtl", "0")

    def _run(self, text: str, properties: Element | None, language: Language) -> Element:
        run = super()._run(text, properties, language)
        own = _first_child(run, "rPr")
        own.set("lang", office_tag(language))
        own.attrib.pop("err", "")  # The mark of a misspelling.
        return run

    def _write(self, text: str, element: Element) -> None:
        element.text = legal(text).replace("\n", " ")


def paragraphs(root: Element) -> Iterator[Unit]:
    for paragraph in list(root.iter(*(f"{{{namespace}}}p" for namespace in _NAMESPACES))):
        children = (child for child in paragraph if local_name(child) not in ("", "pPr", "endParaRPr"))
        yield Paragraph(paragraph, [_node(child) for child in children])


def embedded_files(name: str, root: Element) -> Iterator[str]:
    kinds = {
        each.get("ProgID") or each.get("progId") or ""
        for each in root.iter("{*}OLEObject", "{*}oleObj", "{*}oleObject")
    }
    for kind in sorted(kinds):
        if not kind.startswith("Equation"):
            yield f"{name}: an embedded object of the kind '{kind}'"


def _node(element: Element) -> Run | Other:
    name = local_name(element)
    if name != "r":
        return Other(element, "break" if name == "br" else "word")
    properties = element.find("{*}rPr")
    return Run(element, element.findtext("{*}t") or "", properties, _role(properties))


def _role(properties: Element | None) -> Role:
    if properties is None:
        return ""
    baseline = properties.get("baseline", "0")
    if baseline.strip("0%"):
        return "subscript" if baseline.startswith("-") else "superscript"
    return "" if properties.find("{*}hlinkClick") is None else "link"


def _first_child(parent: Element, name: str) -> Element:
    found = parent.find(f"{{*}}{name}")
    if found is None:
        found = etree.SubElement(parent, sibling_name(parent, name))
        parent.insert(0, found)
    return found
