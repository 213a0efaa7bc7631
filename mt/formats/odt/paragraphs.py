"""An OpenDocument paragraph, whose text lies between and inside nested elements."""

import re
from collections.abc import Iterator

from lxml import etree

from lexicons.languages import Language
from mt.formats.inline import Inline, Kind, Role, Tag, joined
from mt.formats.odt.styles import Look, role_of
from mt.formats.office.elements import Element, legal, local_name

TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_WHITE_SPACE = re.compile(r"[ \t\r\n]+")
_SPELT_SPACE = re.compile(r"(\t| {2,})")
_MOST_SPACES = 1000
_WRAPPERS: dict[str, Role] = {"a": "link", "meta": ""}
_BREAKS = frozenset({"line-break", "control", "text-input", "drop-down", "placeholder", "fieldmark"})
_AROUND_FIELDS = ("fieldmark-start", "fieldmark-end")
_UNSEEN = re.compile(r"annotation|change|bookmark$|.*-(?:start|end|mark)$|soft-page-break|number$|$")
_RUBY_PARTS = ("ruby", "ruby-base")


class Paragraph:
    def __init__(self, element: Element, looks: dict[str, Look], keeps_ruby: bool) -> None:
        self._element = element
        self._looks = looks
        self._keeps_ruby = keeps_ruby
        self._tagged: list[Element] = []
        self._after_space = True
        """White space in the XML counts as one space, and as none at the start."""
        self.text: Inline = joined(self._pieces(element))

    def replace(self, translation: Inline, language: Language) -> None:
        _empty(self._element)
        # The two ends of a bookmark or a change are separate tags, and must stay in order.
        marks = [piece for piece in self.text if isinstance(piece, Tag) and (piece.kind, piece.role) == ("empty", "")]
        is_mark, in_order = set(marks), iter(marks)
        parents = [self._element]
        for piece in translation:
            if isinstance(piece, str):
                _append_text(parents[-1], legal(piece))
            elif piece.kind == "close":
                parents.pop()
            else:
                element = self._tagged[(next(in_order) if piece in is_mark else piece).key]
                element.tail = None
                parents[-1].append(element)
                if piece.kind == "open":
                    _empty(element)
                    parents.append(element)

    def _pieces(self, parent: Element) -> Iterator[str | Tag]:
        yield self._collapsed(parent.text)
        span: tuple[Look, Tag] | None = None
        """The last span, which stays open for a neighbour of the same look."""
        for child in parent:
            look = self._look(child)
            if span and span[0] != look:
                yield span[1]._replace(kind="close")
                span = None
            if look and not span:
                span = look, self._tag("open", child, role_of(look))
                yield span[1]
            yield from self._child(child) if look is None else self._pieces(child)
            if span and child.tail:
                yield span[1]._replace(kind="close")
                span = None
            yield self._collapsed(child.tail)
        if span:
            yield span[1]._replace(kind="close")

    def _look(self, element: Element) -> Look | None:
        """None for anything but a span. A named style is a look of its own."""
        if element.tag != f"{TEXT}span":
            return None
        name = element.get(f"{TEXT}style-name") or element.get(f"{TEXT}class-names")
        return self._looks.get(name, (("style", name),)) if name else ()

    def _child(self, element: Element) -> Iterator[str | Tag]:
        name = local_name(element)
        is_text = str(element.tag).startswith(TEXT)
        if is_text and name in _WRAPPERS:
            tag = self._tag("open", element, _WRAPPERS[name])
            yield from (tag, *self._pieces(element), tag._replace(kind="close"))
        elif name in _RUBY_PARTS and not self._keeps_ruby:
            yield from self._pieces(element)
        elif name in ("s", "tab"):
            self._after_space = False
            yield "\t" if name == "tab" else " " * _count(element)
        elif name != "ruby-text":
            kind, role = _kind(element, name, is_text)
            self._after_space &= (kind, role) == ("empty", "")
            yield self._tag(kind, element, role)

    def _tag(self, kind: Kind, element: Element, role: Role) -> Tag:
        self._tagged.append(element)
        return Tag(kind, len(self._tagged) - 1, role)

    def _collapsed(self, text: str | None) -> str:
        text = _WHITE_SPACE.sub(" ", text or "")
        if self._after_space:
            text = text.removeprefix(" ")
        if text:
            self._after_space = text.endswith(" ")
        return text


def _kind(element: Element, name: str, is_text: bool) -> tuple[Kind, Role]:
    if name in _BREAKS or name in _AROUND_FIELDS:
        return "break", ""
    if name in ("note", "note-ref"):
        return "empty", "superscript"
    if _UNSEEN.match(name):
        return "empty", ""
    # Any other element of text is a field, such as a page number, and a formula is a word too.
    if is_text or element.find("{*}object") is not None:
        return "word", ""
    return "empty", "picture"


def _count(spaces: Element) -> int:
    count = spaces.get(f"{TEXT}c", "")
    return min(int(count), _MOST_SPACES) if re.fullmatch("[0-9]{1,9}", count) else 1


def _empty(element: Element) -> None:
    element.text = None
    del element[:]


def _append_text(parent: Element, text: str) -> None:
    last = next(reversed(parent), None)
    if last is None and not parent.text and text.startswith(" "):
        last, text = etree.SubElement(parent, f"{TEXT}s"), text[1:]
    for index, part in enumerate(_SPELT_SPACE.split(text.replace("\n", " "))):
        if index % 2:
            last = etree.SubElement(parent, f"{TEXT}tab" if part == "\t" else f"{TEXT}s")
            if len(part) > 1:
                last.set(f"{TEXT}c", str(len(part)))
        elif last is None:
            parent.text = (parent.text or "") + part
        else:
            last.tail = (last.tail or "") + part
