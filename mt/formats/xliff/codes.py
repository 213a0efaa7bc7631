"""XLIFF's inline elements: what each is to a sentence, what text they protect, and which may not move."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from lxml.etree import _Element as Element

from mt.files.paragraphs import unwrap
from mt.formats.inline import Inline, Tag
from mt.formats.xml.stretch import Reading, Shape, Stretch, tags_of
from mt.formats.xml.tree import name_of

_START_OF = {"ex": "bx", "ept": "bpt", "ec": "sc", "em": "sm"}
_HALVES = {*_START_OF, *_START_OF.values(), "it"}
_CONTAINERS = ("g", "pc", "mrk")
_PROTECTED = ("protected", "x-sdl-deleted")
_BREAK = re.compile(r"(?:xlf:|x-)?(?:lb|pb|cb|br)")


class Scope:
    """Follows `translate` through a unit. A marker holds until its end, which may lie in a later segment."""

    def __init__(self) -> None:
        self._markers: dict[str | None, bool] = {}

    def stretches(self, element: Element, is_wanted: bool, keeps_space: bool) -> Iterator[Stretch]:
        """The parts of an element that are to be translated: as a rule all of it, with protected names as words."""
        reading = Reading(_shapes, decode=str if keeps_space else unwrap)
        children = list(element)
        shapes = _shapes(children)
        after, run = None, []
        for child, shape in zip(children, shapes, strict=True):
            is_on = self._is_on(is_wanted)
            if is_on and (shape in ("word", "more") or not self._changes(child)):
                run.append(child)
                continue
            if is_on:
                yield Stretch(element, after, run, reading)
            yield from self._enter(child, is_on, keeps_space)
            after, run = child, []
        if self._is_on(is_wanted):
            yield Stretch(element, after, run, reading)

    def _is_on(self, otherwise: bool) -> bool:
        return next(reversed(self._markers.values()), otherwise)

    def _changes(self, node: Element) -> bool:
        """Whether what is translated starts or stops at a node, or in it other than for a word."""
        if name_of(node) == "em":
            return node.get("startRef") in self._markers
        if name_of(node) == "sm":
            return _setting(node) is not None
        inner = zip(node, _shapes(list(node)), strict=True) if name_of(node) in _CONTAINERS else ()
        return _setting(node) is False or any(self._changes(each) for each, s in inner if s not in ("word", "more"))

    def _enter(self, node: Element, is_on: bool, keeps_space: bool) -> Iterator[Stretch]:
        name, setting = name_of(node), _setting(node)
        if name == "em":
            self._markers.pop(node.get("startRef"), None)
        elif name == "sm" and setting is not None:
            self._markers[node.get("id")] = setting
        elif name in _CONTAINERS:
            if setting is not None:
                self._markers[f"<{id(node)}>"] = setting
            yield from self.stretches(node, is_on, keeps_space)
            self._markers.pop(f"<{id(node)}>", None)


def _setting(node: Element) -> bool | None:
    if not name_of(node):
        return None
    return False if node.get("mtype") in _PROTECTED else {"yes": True, "no": False}.get(node.get("translate", ""))


def _shapes(children: Sequence[Element]) -> list[Shape]:
    shapes = list(map(_shape, children))
    for start, end in sorted(_pairs(children).items()):
        if shapes[start] == "more":
            continue
        if _setting(children[start]) is not False:
            shapes[start], shapes[end] = "open", "close"
        elif not any(_setting(node) for child in children[start:end] for node in child.iter()):
            shapes[start] = "word"
            for index in range(start + 1, end + 1):
                shapes[index] = "more"
    return shapes


def _shape(node: Element) -> Shape:
    name = name_of(node)
    if name in _HALVES:
        return "half"
    if name in _CONTAINERS:
        return "word" if _setting(node) is False and not any(map(_setting, node.iter())) else "container"
    kind = (node.get("ctype") or node.get("subType") or node.get("type") or "") if name else ""
    if _BREAK.fullmatch(kind):
        return "break"
    return "empty" if name in ("", "cp") or kind == "image" else "word"


def _pairs(siblings: Sequence[Element]) -> dict[int, int]:
    """Where each start code ends, for those that nest properly."""
    ends = {}
    opened: dict[tuple[str, str | None], int] = {}
    for index, node in enumerate(siblings):
        name = name_of(node)
        identity = (_START_OF.get(name, name), node.get("startRef") or node.get("rid") or node.get("id"))
        if name in _START_OF.values():
            opened.pop(identity, None)
            opened[identity] = index
        elif name in _START_OF and identity in opened:
            ends[opened[identity]] = index
            while opened.popitem()[0] != identity:
                pass
    return ends


def in_allowed_order(stretch: Stretch, translation: Inline) -> Inline:
    """A code with canReorder="no" follows the one before it. Where it does not, all go back to the source's order."""
    source, new = tags_of(stretch.text), tags_of(translation)
    neighbours = set(pairwise(new))

    def is_tied(tag: Tag) -> bool:
        nodes = stretch.nodes.get(tag) or stretch.nodes[tag._replace(kind="open")]
        return nodes[0].get("canReorder") == "no"

    if len(source) != len(new) or all(pair in neighbours for pair in pairwise(source) if is_tied(pair[1])):
        return translation
    in_order = iter(source)
    return tuple(piece if isinstance(piece, str) else next(in_order) for piece in translation)
