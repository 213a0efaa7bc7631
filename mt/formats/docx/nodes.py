"""A Word paragraph as a tree of what matters to translation: text, things in it, and things around it."""

from collections.abc import Iterable
from copy import deepcopy
from typing import Literal, NamedTuple

from lxml import etree

from mt.files.limits import check_nesting
from mt.formats.inline import Role
from mt.formats.office.elements import Element, local_name, sibling_name

NAMESPACES = (
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "http://purl.oclc.org/ooxml/wordprocessingml/main",
)
NO_BREAK_HYPHEN = "\u2011"

_WRAPPERS = {"hyperlink", "ins", "moveTo", "smartTag", "customXml", "dir", "bdo", "sdt", "fldSimple"}
_CHARACTERS = {"noBreakHyphen": NO_BREAK_HYPHEN, "softHyphen": "", "lastRenderedPageBreak": ""}
_STOPS = {"tab", "ptab", "fldChar", "instrText"}
_BREAKS = {"br", "cr"}
_ROLES: dict[str, Role] = {
    "footnoteReference": "superscript",
    "endnoteReference": "superscript",
    "drawing": "picture",
    "pict": "picture",
    "AlternateContent": "picture",
}
_CONTROLS = {"checkbox", "comboBox", "date", "dropDownList", "picture", "showingPlcHdr", "text"}
"""What makes a content control a field of a form, and not just a marked stretch of a sentence."""
_FORM_FIELDS = {"FORMTEXT", "FORMCHECKBOX", "FORMDROPDOWN", "MACROBUTTON"}
_DINGBATS = ("Wingdings", "Webdings")
"""Fonts whose letters are boxes and other signs."""
_WORDS = {"sym", "object", "ruby", "pgNum"}
# Word computes the results of other fields, such as page numbers and dates.
_FIELDS_OF_TEXT = {"HYPERLINK", "REF", "FORMTEXT", "TOC"}


class Text(NamedTuple):
    """A run of text. With no text, it is a mark that Word will make again, like those of the spell checker."""

    element: Element
    text: str


class Atom(NamedTuple):
    """Elements that move as one and are not translated. A `stop` ends the passage, and a `break` a segment."""

    kind: Literal["word", "empty", "break", "stop"]
    elements: list[Element]
    role: Role = ""


class Span(NamedTuple):
    """Text that lies in `holder`, an element at or below `before`, or with no holder, between two sets of marks."""

    before: list[Element]
    children: "list[Node]"
    after: list[Element]
    holder: Element | None = None
    role: Role = ""


Node = Text | Atom | Span


def name_of(element: Element) -> str:
    """The local name of a Word element, and nothing for any other."""
    namespace, _, name = str(element.tag)[1:].partition("}")
    return name if namespace in NAMESPACES else ""


def attribute(element: Element, name: str) -> str:
    return element.get(sibling_name(element, name), "")


def child(element: Element, name: str) -> Element | None:
    return next((each for each in element if name_of(each) == name), None)


def content(element: Element) -> list[Element]:
    """The children but for properties, such as pPr and rPr."""
    return [each for each in element if not name_of(each).endswith("Pr")]


def elements_of(nodes: Iterable[Node]) -> list[Element]:
    """The neighbouring elements that the nodes stand for."""
    found = []
    for node in nodes:
        if isinstance(node, Span):
            found += node.before + (elements_of(node.children) if node.holder is None else []) + node.after
        else:
            found += node.elements if isinstance(node, Atom) else [node.element]
    return found


def run_like(run: Element) -> Element:
    """An empty run of the same formatting."""
    made = run.makeelement(run.tag, nsmap={run.prefix: etree.QName(run).namespace})
    if (properties := child(run, "rPr")) is not None:
        made.append(deepcopy(properties))
    return made


def drop_ruby(root: Element) -> None:
    """Leave only the base text of ruby. The readings are those of the source's characters."""
    for ruby in list(root.iter("{*}ruby")):
        run, base = ruby.getparent(), child(ruby, "rubyBase")
        if run is None or base is None or name_of(run) != "r":
            continue
        for text in list(base.iter("{*}t")):
            ruby.addprevious(text)
        run.remove(ruby)


def script_role(run: Element) -> Role:
    position = run.find("{*}rPr/{*}vertAlign")
    roles: dict[str, Role] = {"superscript": "superscript", "subscript": "subscript"}
    return "" if position is None else roles.get(attribute(position, "val"), "")


def read_nodes(parent: Element, depth: int = 0) -> list[Node]:
    for run in content(parent):
        if name_of(run) == "r":
            _split(run)
    return _nodes(content(parent), depth)


def _split(run: Element) -> None:
    """Give each child a run of its own, so that text can move apart from a tab or an image beside it."""
    for each in reversed(content(run)[1:]):
        made = run_like(run)
        run.addnext(made)
        made.append(each)


def _nodes(elements: list[Element], depth: int) -> list[Node]:
    check_nesting(depth)
    ends = _field_ends(elements)
    nodes: list[Node] = []
    index = 0
    while index < len(elements):
        end = ends.get(index, index) + 1
        node = _field(elements[index:end], depth) if index in ends else _node(elements[index], depth)
        nodes += [Atom("break", []), node, Atom("break", [])] if _is_control(elements[index:end]) else [node]
        index = end
    return nodes


def _is_control(elements: list[Element]) -> bool:
    if name_of(elements[0]) == "sdt":
        return any(local_name(each) in _CONTROLS for each in elements[0].iterfind("{*}sdtPr/*"))
    if len(elements) == 1:
        return False
    return _keyword("".join(code.text or "" for each in elements for code in each.iter("{*}instrText"))) in _FORM_FIELDS


def _node(element: Element, depth: int) -> Node:
    name = name_of(element)
    if name == "r":
        return _run(element)
    if name == "proofErr":
        return Text(element, "")
    if name in _WRAPPERS:
        holder = child(element, "sdtContent") if name == "sdt" else element
        if holder is None or (name == "fldSimple" and not _holds_text(attribute(element, "instr"))):
            return Atom("word", [element])
        return Span([element], read_nodes(holder, depth + 1), [], holder, "link" if name == "hyperlink" else "")
    return Atom("word" if str(element.tag).endswith(("}oMath", "}oMathPara")) else "empty", [element])


def _run(run: Element) -> Node:
    for only in content(run):
        name = name_of(only)
        is_active_x = only.find("{*}control") is not None
        if name in _BREAKS or is_active_x or _is_dingbat(run, only):
            return Atom("break", [run])
        if name == "t":  # Word shows a line end in the XML as a space.
            return Text(run, (only.text or "").replace("\r", " ").replace("\n", " "))
        if name in _CHARACTERS:
            return Text(run, _CHARACTERS[name])
        if name in _STOPS or name in _WORDS:
            return Atom("stop" if name in _STOPS else "word", [run])
        return Atom("empty", [run], _ROLES.get(local_name(only), ""))
    return Text(run, "")


def _is_dingbat(run: Element, only: Element) -> bool:
    if name_of(only) == "sym":
        return attribute(only, "font").startswith(_DINGBATS)
    fonts = run.find("{*}rPr/{*}rFonts")
    return name_of(only) == "t" and fonts is not None and attribute(fonts, "ascii").startswith(_DINGBATS)


def _field_mark(element: Element) -> str:
    mark = child(element, "fldChar") if name_of(element) == "r" else None
    return "" if mark is None else attribute(mark, "fldCharType")


def _field_ends(elements: list[Element]) -> dict[int, int]:
    """Where each field ends, by where it begins. The marks of one that runs on to another paragraph are stops."""
    begun, ends = [], {}
    for index, mark in enumerate(map(_field_mark, elements)):
        if mark == "begin":
            begun.append(index)
        elif mark == "end" and begun:
            ends[begun.pop()] = index
    return ends


def _field(elements: list[Element], depth: int) -> Node:
    level, instruction = 0, ""
    for index, element in enumerate(elements):
        mark = _field_mark(element)
        level += (mark == "begin") - (mark == "end")
        instruction += "".join(code.text or "" for code in element.iter("{*}instrText"))
        if mark == "separate" and level == 1:
            if _keyword(instruction) == "NOTEREF":
                return Atom("empty", elements, "superscript")
            if not _holds_text(instruction):
                return Atom("word", elements)
            role: Role = "link" if _keyword(instruction) == "HYPERLINK" else ""
            return Span(elements[: index + 1], _nodes(elements[index + 1 : -1], depth + 1), elements[-1:], role=role)
    # Index and contents entries show nothing.
    return Atom("empty" if _keyword(instruction) in ("XE", "TC", "TA") else "word", elements)


def _holds_text(instruction: str) -> bool:
    return _keyword(instruction) in _FIELDS_OF_TEXT


def _keyword(instruction: str) -> str:
    return next(iter(instruction.upper().split()), "")
