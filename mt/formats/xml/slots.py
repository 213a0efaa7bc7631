"""The places in an XML tree that take a translation, and the document that fills them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from io import BytesIO
from typing import BinaryIO, Protocol

from lxml.etree import _Element as Element

from mt.files.paragraphs import rejoin
from mt.formats.document import Options
from mt.formats.html.page import Html
from mt.formats.inline import Inline
from mt.formats.messages.message import Message, checked
from mt.formats.xml.stretch import Reading, Shape, Stretch, set_text
from mt.formats.xml.tree import ILLEGAL, XML, Tree, all_text, inherited, name_of, place_of

_HTML = re.compile(r"</[A-Za-z]\w*>|<(?:br|p|img|hr)\b|&(?:[A-Za-z]+|#\w+);", re.I)
# Names that XHTML, DocBook, DITA and TEI agree on.
_BLOCKS = re.compile(r"p|para|div|li|item|listitem|[uod]l|d[td]|h[1-6]|title|table|t[rdh]|blockquote|section|figure")
_INLINE = re.compile(r"[abiuqs]|em|strong|span|su[bp]|small|mark|abbr|cite|font|emphasis|hi|ph|code|codeph|kbd|literal")
_CODE = re.compile(r"code|codeph|codeblock|kbd|samp|var|pre|programlisting|literal|script|style")
_BREAKS = ("br", "lb", "break", "hr")
_ITS = "{http://www.w3.org/2005/11/its}"


class Slot(Protocol):
    texts: Sequence[Inline]

    def fill(self, translations: Iterator[Inline], skipped: list[str]) -> None: ...


class TextSlot:
    def __init__(self, stretch: Stretch) -> None:
        self._stretch = stretch
        self.texts: Sequence[Inline] = [stretch.text] if stretch.has_words else []

    def fill(self, translations: Iterator[Inline], skipped: list[str]) -> None:
        if not self.texts or (translation := next(translations)) == self._stretch.text:
            return
        text, fault = self._stretch.render(translation)
        if fault:
            skipped.append(f"{place_of(self._stretch.parent)}: {fault}")
        else:
            self._stretch.write(text)


class AttributeSlot:
    def __init__(self, element: Element, name: str) -> None:
        self._element = element
        self._name = name
        self._message = Message(element.get(name, ""))
        self.texts: Sequence[Inline] = [self._message.text] if self._message.has_words else []

    def fill(self, translations: Iterator[Inline], skipped: list[str]) -> None:
        if self.texts:
            text = checked(self._message, next(translations), place_of(self._element), skipped)
            self._element.set(self._name, ILLEGAL.sub("", text))


class HtmlSlot:
    """HTML that is escaped as an element's text."""

    def __init__(self, element: Element, options: Options) -> None:
        self._element = element
        self._page = Html(BytesIO((element.text or "").encode()), replace(options, encoding="utf-8"))
        self.texts: Sequence[Inline] = list(self._page.texts())

    def fill(self, translations: Iterator[Inline], skipped: list[str]) -> None:
        out = BytesIO()
        self._page.write(translations, out)
        set_text(self._element, out.getvalue().decode())
        skipped += (f"{place_of(self._element)}, in its HTML: {each}" for each in getattr(self._page, "skipped", ()))


class XmlDocument:
    """Each kind of XML adds its own slots."""

    def __init__(self, tree: Tree, options: Options) -> None:
        self._tree = tree
        self._options = options
        self._slots: list[Slot] = []
        self.skipped: list[str] = []
        self.doubts: list[str] = []

    def texts(self) -> list[Inline]:
        return [text for slot in self._slots for text in slot.texts]

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        for slot in self._slots:
            slot.fill(translations, self.skipped)
        self._tree.write(out)

    def _add_content(self, element: Element, is_html: bool | None = None) -> None:
        """All the text in an element. Escaped HTML is known by its tags, unless `is_html` says."""
        if _is_marked(element):
            return
        if is_html is None:
            is_html = bool(_HTML.search(element.text or ""))
        if is_html and not len(element):
            self._slots.append(HtmlSlot(element, self._options))
            return
        self._relabel(element)
        is_mixed = any(text and text.strip() for text in [element.text, *(child.tail for child in element)])
        is_mixed |= any(_INLINE.fullmatch(name_of(child)) for child in element)
        reading = Reading(_shapes)
        if inherited(element, f"{XML}space") != "preserve":
            reading = Reading(_shapes, decode=lambda text: rejoin(text, self._options.reflow))
        after, run = None, []
        for child in element:
            if is_mixed and all(map(_is_inline, child.iter())):
                run.append(child)
                continue
            self._slots.append(TextSlot(Stretch(element, after, run, reading)))
            if not is_kept(child):
                self._add_content(child)
            after, run = child, []
        self._slots.append(TextSlot(Stretch(element, after, run, reading)))

    def _relabel(self, element: Element) -> None:
        if (tag := element.get(f"{XML}lang")) and not self._options.is_target(tag):
            element.set(f"{XML}lang", self._options.locale_tag)


def _is_inline(node: Element) -> bool:
    """An unknown element is part of a sentence only if it stands there as words do: not <min>1</min><max>5</max>."""
    if _INLINE.fullmatch(name_of(node)) or name_of(node) in _BREAKS or not all_text(node):
        return True
    parent, previous = node.getparent(), node.getprevious()
    before = (previous.tail if previous is not None else parent.text if parent is not None else "") or ""
    after = node.tail or ""
    has_neighbour = (previous is not None and not before.strip()) or (node.getnext() is not None and not after.strip())
    is_glued = any(sign.isascii() and sign.isalnum() for sign in before[-1:] + after[:1])
    return not (_BLOCKS.fullmatch(name_of(node)) or has_neighbour or is_glued)


def _is_marked(node: Element) -> bool:
    return "no" in (node.get("translate"), node.get(f"{_ITS}translate"))


def is_kept(node: Element) -> bool:
    return _is_marked(node) or not name_of(node) or bool(_CODE.fullmatch(name_of(node)))


def _shapes(children: Sequence[Element]) -> list[Shape]:
    return list(map(shape_of, children))


def shape_of(node: Element) -> Shape:
    if not name_of(node):
        return "empty"
    if is_kept(node):
        return "word"
    if all_text(node):
        return "container"
    return "break" if name_of(node) in _BREAKS else "word"
