"""Small steps on XML elements."""

import re

from lxml import etree

Element = etree._Element
XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"

_ILLEGAL = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ILLEGAL_SPACE = re.compile("[\x0b\x0c]")


def local_name(element: Element) -> str:
    """Nothing for a comment. Transitional and strict files differ in their namespaces, but not in these names."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def sibling_name(element: Element, name: str) -> str:
    """A name in the element's own namespace."""
    return str(element.tag).removesuffix(local_name(element)) + name


def text_in(element: Element) -> str:
    return "".join(map(str, element.itertext()))


def legal(text: str) -> str:
    """Without the characters that XML cannot hold."""
    return _ILLEGAL.sub("", _ILLEGAL_SPACE.sub(" ", text))
