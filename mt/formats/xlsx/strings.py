"""The texts of a workbook: those of cells and comments, which may be rich, and the headers and footers of pages."""

import re
from collections.abc import Iterator

from lexicons.languages import Language
from mt.formats.inline import Inline, Kind, Role, Tag, joined, plain
from mt.formats.office.elements import XML_SPACE, Element, legal, local_name
from mt.formats.office.runs import RichText, Run
from mt.formats.rereading import UnwritableError

_LONGEST_CELL = 32_767
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NEEDS_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0b-\x1f]")
_PAGE_CODE = re.compile(r'(&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|\d{1,3} ?|[^&])|&&)')
_SECTIONS = ("&L", "&C", "&R")
_FIELDS = ("&P", "&N", "&D", "&T", "&F", "&A", "&Z", "&&")


class CellText(RichText):
    """An `si`, `is` or `text` element."""

    def __init__(self, element: Element) -> None:
        super().__init__(element, list(_runs(element)))

    def replace(self, translation: Inline, language: Language) -> None:
        if len(plain(translation)) > _LONGEST_CELL:
            raise UnwritableError
        for reading in self._parent.findall("{*}rPh"):  # It points at characters of the source.
            self._parent.remove(reading)
        if [local_name(node.element) for node in self._nodes] == ["t"]:
            self._write(plain(translation), self._nodes[0].element)
        else:
            super().replace(translation, language)

    def _write(self, text: str, element: Element) -> None:
        element.text = escaped(text)
        element.set(XML_SPACE, "preserve")


class PageText:
    """A header or footer, as `&LDraft&RPage &P`."""

    def __init__(self, element: Element) -> None:
        self._element = element
        self._parts = _PAGE_CODE.split(element.text or "")
        self.text = joined(Tag(_kind(part), key) if key % 2 else part for key, part in enumerate(self._parts))

    def replace(self, translation: Inline, language: Language) -> None:
        written = ""
        for piece in translation:
            part = legal(piece).replace("&", "&&") if isinstance(piece, str) else self._parts[piece.key]
            if part[:1].isdigit() and re.search(r"&\d+$", written):  # It would be taken for more of a font size.
                written += " "
            written += part
        self._element.text = written


def cell_text(element: Element) -> str:
    return "".join(run.text for run in _runs(element))


def escaped(text: str) -> str:
    return legal(_NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text))


def _unescaped(text: str) -> str:
    characters = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    # An emoji may be written as its two halves.
    return characters.encode("utf-16", "surrogatepass").decode("utf-16", "replace") if characters != text else text


def _runs(element: Element) -> Iterator[Run]:
    for child in element:
        if local_name(child) == "t":
            yield Run(child, _unescaped(child.text or ""), None, "")
        elif local_name(child) == "r":
            yield Run(child, _unescaped(child.findtext("{*}t") or ""), child.find("{*}rPr"), _role(child))


def _role(run: Element) -> Role:
    position = run.find("{*}rPr/{*}vertAlign")
    roles: dict[str | None, Role] = {"superscript": "superscript", "subscript": "subscript"}
    return "" if position is None else roles.get(position.get("val"), "")


def _kind(code: str) -> Kind:
    return "break" if code in _SECTIONS else "word" if code in _FIELDS else "empty"
