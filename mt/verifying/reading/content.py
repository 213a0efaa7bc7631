"""The text of a TMX or XLIFF segment, apart from its inline codes."""

import re
from typing import NamedTuple

from lxml import etree

from mt.pipeline.protected import without_protected

_CONTAINERS = ("g", "pc")
_CODES = ("x", "ph", "it", "ut", "bx", "ex", "bpt", "ept", "sc", "ec")
_ANNOTATION_MARKS = ("sm", "em")
_GAP = "\0"
"""Where a code stood. XML cannot hold this character."""
_GAP_BETWEEN_WORDS = re.compile(r"(?<=[A-Za-z0-9.,;:!?])\0+(?=[A-Za-z0-9])")


class Content(NamedTuple):
    text: str = ""
    codes: tuple[str, ...] = ()


def content_of(segment: etree._Element | None) -> Content:
    if segment is None:
        return Content()
    codes: list[str] = []
    text = _GAP_BETWEEN_WORDS.sub(" ", _text(segment, codes))
    return Content(text.replace(_GAP, "").strip(), tuple(codes))


def name_of(node: etree._Element) -> str:
    """Comments and processing instructions have no name."""
    return etree.QName(node).localname if isinstance(node.tag, str) else ""


def _text(parent: etree._Element, codes: list[str]) -> str:
    pieces = [parent.text or ""]
    for child in parent:
        name = name_of(child)
        if name in _CODES:
            pieces.append(_code(child, codes))
        elif name and name not in _ANNOTATION_MARKS:
            if name in _CONTAINERS:
                codes.append(_label(child))
            pieces.append(_text(child, codes))
        pieces.append(child.tail or "")
    return "".join(pieces)


def _code(element: etree._Element, codes: list[str]) -> str:
    """A placeholder such as {0} stays in the text, where a reader expects it and the masks will find it."""
    stands_alone = name_of(element) in ("x", "ph")
    native = (element.text or "").strip()
    if stands_alone and native and not without_protected(native).strip():
        return native
    codes.append(native or _label(element))
    return _GAP if stands_alone else ""


def _label(element: etree._Element) -> str:
    key = next((key for key in ("id", "startRef", "x") if element.get(key)), None)
    return f'<{name_of(element)} {key}="{element.get(key)}">' if key else f"<{name_of(element)}>"
