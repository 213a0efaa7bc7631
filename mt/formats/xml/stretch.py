"""Text and inline elements that are translated as one, in their place in the tree."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from lxml import etree
from lxml.etree import _Element as Element

from mt.formats.document import BROKEN
from mt.formats.inline import Inline, Role, Tag, plain
from mt.formats.messages.marks import Marks
from mt.formats.messages.message import GUESSED, Message, Rendered
from mt.formats.xml.tree import ILLEGAL, all_text, empty, name_of

Shape = Literal["container", "open", "close", "half", "word", "more", "empty", "break"]
"""A `container` holds words, and `open` and `close` stand around them. A `half` has its partner elsewhere.

`more` belongs to the word before it, with the text between them.
"""
_ROLES: dict[str, Role] = {"a": "link", "sup": "superscript", "sub": "subscript"}


@dataclass(frozen=True)
class Reading:
    """How one kind of file writes its text."""

    shapes: Callable[[Sequence[Element]], Sequence[Shape]]
    decode: Callable[[str], str] = str
    encode: Callable[[str], str] = str
    grammars: tuple[str, ...] = GUESSED


class Stretch:
    def __init__(self, parent: Element, after: Element | None, children: Sequence[Element], reading: Reading) -> None:
        """It begins at the start of `parent`, or behind its child `after`, and takes in `children` with their tails."""
        self.parent = parent
        self._after = after
        self._children = children
        self._reading = reading
        self.nodes: dict[Tag, list[Element]] = {}
        self._containers: set[int] = set()
        self._halves: list[Tag] = []
        self._marks = Marks()
        pieces = tuple(self._read(parent.text if after is None else after.tail, children))
        self._message = Message(reading.decode(self._marks.string(pieces)), reading.grammars)
        self.text = self._marks.inline(plain(self._message.text))
        self.has_words = self._message.has_words

    def holds_all_words_of(self, element: Element) -> bool:
        own = [self.parent.text if self._after is None else self._after.tail]
        own += (all_text(child) + (child.tail or "") for child in self._children)
        return sum(map(str.isalnum, "".join(filter(None, own)))) == sum(map(str.isalnum, all_text(element)))

    def render(self, translation: Inline) -> Rendered:
        if Counter(tags_of(translation)) != Counter(tags_of(self.text)) or not _nests(translation):
            return Rendered(self._message.source, BROKEN)
        # Halves of overlapping codes keep their order, so that no end comes before its start.
        halves, is_half = iter(self._halves), set(self._halves)
        settled = tuple(next(halves) if piece in is_half else piece for piece in translation)
        return self._message.render((self._marks.string(settled),))

    def write(self, rendered: str) -> None:
        pieces = self._marks.inline(self._reading.encode(ILLEGAL.sub("", rendered)))
        if self._after is None and not self._children and is_cdata(self.parent):
            set_text(self.parent, plain(pieces))
            return
        for child in self._children:
            self.parent.remove(child)
        levels = [_Cursor(self.parent, self._after)]
        for piece in pieces:
            if isinstance(piece, str):
                levels[-1].add_text(piece)
            elif piece.key not in self._containers:
                levels[-1].add(self.nodes[piece])
            elif piece.kind == "open":
                container = self.nodes[piece][0]
                empty(container)
                levels[-1].add([container])
                levels.append(_Cursor(container, None))
            else:
                levels.pop().finish()
        levels[0].finish()

    def _read(self, first: str | None, children: Sequence[Element]) -> Iterator[str | Tag]:
        yield first or ""
        shapes = [*self._reading.shapes(children), None]
        opened: list[int] = []
        for index, child in enumerate(children):
            shape, key = shapes[index], len(self.nodes)
            if shape == "container":
                self._containers.add(key)
                role = _ROLES.get(name_of(child), "")
                yield self._keep(Tag("open", key, role), child)
                yield from self._read(child.text, list(child))
                yield Tag("close", key, role)
            elif shape == "more":
                next(reversed(self.nodes.values())).append(child)
            elif shape == "open":
                opened.append(key)
                yield self._keep(Tag("open", key), child)
            elif shape == "close":
                yield self._keep(Tag("close", opened.pop()), child)
            elif shape == "half":
                self._halves.append(Tag("empty", key))
                yield self._keep(self._halves[-1], child)
            elif shape:
                yield self._keep(Tag(shape, key), child)
            if shapes[index + 1] != "more":
                yield child.tail or ""

    def _keep(self, tag: Tag, node: Element) -> Tag:
        self.nodes[tag] = [node]
        return tag


class _Cursor:
    """The place in an element where the next text or child goes."""

    def __init__(self, parent: Element, last: Element | None) -> None:
        self._parent = parent
        self._last = last
        self._texts: list[str] = []

    def add_text(self, text: str) -> None:
        self._texts.append(text)

    def add(self, nodes: Sequence[Element]) -> None:
        """All but the last keep their tails."""
        for node in nodes:
            tail, node.tail = node.tail, None
            if self._last is None:
                self._parent.insert(0, node)
            else:
                self._last.tail = None
                self._last.addnext(node)
            self.finish()
            self._last, self._texts = node, [tail or ""]
        self._texts = []

    def finish(self) -> None:
        if self._last is None:
            self._parent.text = "".join(self._texts) or None
        else:
            self._last.tail = "".join(self._texts) or None


def tags_of(text: Inline) -> list[Tag]:
    return [piece for piece in text if isinstance(piece, Tag)]


def _nests(text: Inline) -> bool:
    opened = []
    for tag in tags_of(text):
        if tag.kind == "open":
            opened.append(tag.key)
        elif tag.kind == "close" and (not opened or opened.pop() != tag.key):
            return False
    return True


def is_cdata(element: Element) -> bool:
    return not len(element) and b"<![CDATA[" in etree.tostring(element, with_tail=False)


def set_text(element: Element, text: str) -> None:
    """As CDATA, if the old text was."""
    text = ILLEGAL.sub("", text)
    element.text = etree.CDATA(text) if is_cdata(element) and "]]>" not in text else text
