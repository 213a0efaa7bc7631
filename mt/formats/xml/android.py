"""Android's string resources, which have escapes and quotes of their own inside XML's."""

import re
from collections.abc import Sequence

from lxml.etree import _Element as Element

from mt.formats.document import Options
from mt.formats.messages.forms import missing_forms
from mt.formats.xml.slots import TextSlot, XmlDocument, shape_of
from mt.formats.xml.stretch import Reading, Shape, Stretch
from mt.formats.xml.tree import Tree, all_text, name_of, place_of

_HOLDERS = ("string", "plurals", "string-array")
_TOKEN = re.compile(r'\\u[0-9a-fA-F]{4}|\\.|"|[ \t\r\n]+|[^\\" \t\r\n]+', re.S)
_CHARACTERS = {"n": "\n", "t": "\t"}
_ESCAPED = re.compile(r"""[\\'"\n\t]|^[@?]|^ | \Z|(?<= ) """)
_ESCAPES = {"\n": r"\n", "\t": r"\t", " ": r"\u0020"}
# Only a string with arguments is formatted. In any other, as in "50% off", the sign stands for itself.
_ARGUMENT = re.compile(r"%\d+\$|(?<!\d)%[-#+0,(]*\d*(?:\.\d+)?[sSdfxXcb]")


def is_android(root: Element) -> bool:
    return root.tag == "resources" and any(child.tag in _HOLDERS for child in root)


class AndroidStrings(XmlDocument):
    def __init__(self, tree: Tree, options: Options) -> None:
        super().__init__(tree, options)
        for holder in tree.root:
            if holder.tag not in _HOLDERS or "false" in (holder.get("translatable"), tree.root.get("translatable")):
                continue
            items = [holder] if holder.tag == "string" else holder.findall("item")
            for item in items:
                self._add_string(item, is_formatted=holder.get("formatted") != "false")
            if holder.tag == "plurals":
                lacking = missing_forms({item.get("quantity", "") for item in items}, options.target)
                self.doubts += (f"{place_of(holder)}: {warning}" for warning in lacking)

    def _add_string(self, element: Element, is_formatted: bool) -> None:
        text = all_text(element).strip()
        if text.startswith(("@", "?")) or element.get("translatable") == "false":  # A reference to another resource.
            return
        grammars = ("java-printf",) if is_formatted and _ARGUMENT.search(text) else ("guessed",)
        reading = Reading(_shapes, _decode, _encode, grammars)
        self._slots.append(TextSlot(Stretch(element, None, list(element), reading)))


def _shapes(children: Sequence[Element]) -> list[Shape]:
    """`<xliff:g>` marks what is not to be translated."""
    return ["word" if name_of(child) == "g" else shape_of(child) for child in children]


def _decode(text: str) -> str:
    """Outside quotes, white space collapses."""
    parts = []
    is_quoted = False
    for token in _TOKEN.findall(text.strip(" \t\r\n")):
        if token == '"':
            is_quoted = not is_quoted
        elif token.startswith("\\"):
            parts.append(chr(int(token[2:], 16)) if len(token) > 2 else _CHARACTERS.get(token[1], token[1]))
        else:
            parts.append(" " if token[0] in " \t\r\n" and not is_quoted else token)
    return "".join(parts).encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _encode(text: str) -> str:
    return _ESCAPED.sub(lambda match: _ESCAPES.get(match[0], f"\\{match[0]}"), text)
