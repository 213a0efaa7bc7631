"""An XML file as a tree that can be changed and written again."""

import re
from typing import BinaryIO

from lxml import etree
from lxml.etree import _Element as Element

from mt.files.containers import parse_xml
from mt.files.limits import read_whole
from mt.formats.document import Options
from mt.formats.splicing import Source

XML = "{http://www.w3.org/XML/1998/namespace}"
ILLEGAL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_DECLARED = r"""^(\s*<\?xml[^>]*?encoding\s*=\s*["'])([\w.:-]+)"""
_PROLOG = re.compile(r"(?:\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*", re.S)


class Tree:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        data = read_whole(file)
        declared = match[2].decode() if (match := re.match(_DECLARED.encode(), data)) else None
        self._text = options.decode(data, declared)
        self.root = parse_xml(self._text.lstrip().encode(), "utf-8")

    def write(self, out: BinaryIO) -> None:
        """lxml forgets the line ends and the layout around the root, so those come from the file."""
        prolog = match[0] if (match := _PROLOG.match(self._text)) else ""
        prolog = re.sub(_DECLARED, lambda m: m[0] if m[2].lower() == "utf-8" else f"{m[1]}UTF-8", prolog.lstrip())
        body = "\n".join(etree.tostring(node, encoding="unicode") for node in [self.root, *self.root.itersiblings()])
        ending = self._text[len(self._text.rstrip()) :]
        data = (prolog + body.replace("\n", Source(self._text).newline) + ending).encode()
        parse_xml(data, "utf-8")  # What is written must read again.
        out.write(data)


def name_of(node: Element) -> str:
    """Comments and processing instructions have no name."""
    return node.tag.rpartition("}")[2] if isinstance(node.tag, str) else ""


def namespace_of(element: Element) -> str:
    """As the start of a tag: in braces, or nothing."""
    return "".join(element.tag.rpartition("}")[:2]) if isinstance(element.tag, str) else ""


def place_of(element: Element) -> str:
    lines = (node.sourceline for node in [element, *element.iterancestors()])
    return f"line {next(filter(None, lines), 1)}"


def inherited(element: Element, attribute: str) -> str | None:
    return next((value for node in [element, *element.iterancestors()] if (value := node.get(attribute))), None)


def all_text(element: Element) -> str:
    return str(element.xpath("string()")) if name_of(element) else ""


def empty(element: Element) -> None:
    element.text = None
    del element[:]


def add_after(sibling: Element, new: Element) -> None:
    """Indented like its sibling."""
    parent, previous, tail = sibling.getparent(), sibling.getprevious(), sibling.tail
    assert parent is not None
    indent = (parent.text if previous is None else previous.tail) or ""
    sibling.tail = None
    sibling.addnext(new)
    sibling.tail, new.tail = indent if indent.isspace() else None, tail


def add_before(sibling: Element, new: Element) -> None:
    add_after(sibling, new)
    tails = sibling.tail, new.tail
    sibling.tail = new.tail = None
    new.addnext(sibling)
    new.tail, sibling.tail = tails
