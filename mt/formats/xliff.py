"""XLIFF 1.2 and 2.x."""

import re
from collections.abc import Iterable, Iterator
from copy import deepcopy
from dataclasses import dataclass
from typing import BinaryIO

from lxml import etree
from lxml.etree import _Element as Element

from lexicons.errors import InputError
from mt.files.containers import parse_xml
from mt.files.limits import check_paragraph, read_whole
from mt.files.paragraphs import unwrap
from mt.formats.document import Options
from mt.formats.inline import Inline, Tag, plain

_XML = "{http://www.w3.org/XML/1998/namespace}"
_DECLARED = r"""^(\s*<\?xml[^>]*?encoding\s*=\s*["'])([\w.:-]+)"""
_PROLOG = re.compile(r"(?:\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*", re.S)
_ILLEGAL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_UNFINISHED = ("new", "needs-translation", "initial")
_START_OF = {"ex": "bx", "ept": "bpt", "ec": "sc", "em": "sm"}
_HALVES = {*_START_OF, *_START_OF.values(), "it"}


class _Content:
    """The text of a source or segment, with its inline elements as tags."""

    def __init__(self, element: Element) -> None:
        self._nodes: dict[Tag, list[Element]] = {}
        self._containers: set[int] = set()
        self._halves: list[Tag] = []
        pieces = list(self._read(element))
        if _inherited(element, f"{_XML}space") != "preserve":
            pieces = [unwrap(piece) if isinstance(piece, str) else piece for piece in pieces]
        self.text: Inline = tuple(piece for piece in pieces if piece)
        check_paragraph(len(plain(self.text)))

    def _read(self, parent: Element) -> Iterator[str | Tag]:
        yield parent.text or ""
        children = list(parent)
        ends = _pairs(children)
        closers: dict[int, Tag] = {}
        index = 0
        while index < len(children):
            child, key = children[index], len(self._nodes)
            if index in closers:
                yield self._keep(closers[index], [child])
            elif _is_protected(child):
                last = ends.get(index, index)
                yield self._keep(Tag("word", key), children[index : last + 1])
                index = last
            elif index in ends:
                closers[ends[index]] = Tag("close", key)
                yield self._keep(Tag("open", key), [child])
            else:
                yield from self._read_element(child, key)
            yield children[index].tail or ""
            index += 1

    def _read_element(self, element: Element, key: int) -> Iterator[str | Tag]:
        name = _name(element)
        if name in ("g", "pc", "mrk"):
            self._containers.add(key)
            yield self._keep(Tag("open", key), [element])
            yield from self._read(element)
            yield Tag("close", key)
            return
        kind = element.get("ctype") or element.get("subType") or element.get("type")
        silent = name in ("", "cp", *_HALVES) or kind in ("lb", "pb", "image", "xlf:lb", "xlf:pb")
        tag = self._keep(Tag("empty" if silent else "word", key), [element])
        if name in _HALVES:
            self._halves.append(tag)
        yield tag

    def _keep(self, tag: Tag, nodes: list[Element]) -> Tag:
        self._nodes[tag] = nodes
        return tag

    def write(self, translation: Inline, into: Element) -> None:
        _empty(into)
        # Halves of overlapping codes keep their order, so that no end comes before its start.
        halves, is_half = iter(self._halves), set(self._halves)
        parents = [into]
        for piece in translation:
            if isinstance(piece, str):
                _append_text(parents[-1], _ILLEGAL.sub("", piece))
            elif piece.key not in self._containers:
                parents[-1].extend(map(deepcopy, self._nodes[next(halves) if piece in is_half else piece]))
                parents[-1][-1].tail = None
            elif piece.kind == "open":
                copy = deepcopy(self._nodes[piece][0])
                _empty(copy)
                copy.tail = None
                parents[-1].append(copy)
                parents.append(copy)
            else:
                parents.pop()


@dataclass(frozen=True)
class _Job:
    """A text, the target that it belongs to, and the element that takes it: the target or one of its segments."""

    content: _Content
    target: Element
    into: Element


class Xliff:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        data = read_whole(file)
        declared = match[2].decode() if (match := re.match(_DECLARED.encode(), data)) else None
        self._text = options.decode(data, declared)
        self._root = parse_xml(self._text.lstrip().encode(), "utf-8")
        if _name(self._root) != "xliff":
            raise InputError(f"not an XLIFF file: its root element is <{_name(self._root)}>, not <xliff>")
        self._options = options
        namespace = etree.QName(self._root).namespace or ""
        self._prefix = f"{{{namespace}}}" if namespace else ""
        self._modern = ":document:2" in namespace or self._root.get("version", "").startswith("2")
        units = list(self._root.iter(self._prefix + ("segment" if self._modern else "trans-unit")))
        self._jobs = [job for unit in units if _inherited(unit, "translate") != "no" for job in self._plan(unit)]

    def texts(self) -> Iterable[Inline]:
        return [job.content.text for job in self._jobs]

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        for holder in [self._root] if self._modern else self._root.findall(self._prefix + "file"):
            self._set_language(holder, "trgLang" if self._modern else "target-language")
        for job in self._jobs:
            job.content.write(next(translations), job.into)
            self._mark(job.target)
        out.write(self._serialise().encode())

    def _plan(self, unit: Element) -> list[_Job]:
        source = unit.find(self._prefix + "seg-source")
        if source is None:
            source = unit.find(self._prefix + "source")
        if source is None:
            raise InputError(f"line {unit.sourceline}: this <{_name(unit)}> has no <source>")
        parts = _segments(source) or [source]
        contents = [None if _inherited(part, "translate") == "no" else _worded(part) for part in parts]
        if not any(contents):
            return []
        target = unit.find(self._prefix + "target")
        if target is None:
            target = self._new_target(unit, source)
        elif _has_text(target) and (unit if self._modern else target).get("state") not in _UNFINISHED:
            return _gaps(parts, contents, target)
        _empty(target)
        target.text = source.text
        target.extend(map(deepcopy, source))
        places = _segments(target) or [target]
        return [_Job(content, target, into) for content, into in zip(contents, places, strict=True) if content]

    def _new_target(self, unit: Element, source: Element) -> Element:
        """Just after the source, and indented like it."""
        target = etree.SubElement(unit, self._prefix + "target")
        unit.insert(unit.index(source) + 1, target)
        previous = source.getprevious()
        indent = (unit.text if previous is None else previous.tail) or ""
        target.tail, source.tail = source.tail, indent if indent.isspace() else None
        if space := source.get(f"{_XML}space"):
            target.set(f"{_XML}space", space)
        return target

    def _mark(self, target: Element) -> None:
        """Say that this is machine output, to be reviewed."""
        unit = next(target.iterancestors())
        if self._modern:
            unit.set("state", "translated")
            unit.set("subState", "mt:needs-review")
        else:
            target.set("state", "needs-review-translation")
            target.set("state-qualifier", "mt-suggestion")
            if unit.get("approved"):
                unit.set("approved", "no")
        if target.get(f"{_XML}lang") is not None:
            target.set(f"{_XML}lang", _inherited(unit, "trgLang" if self._modern else "target-language") or "")

    def _set_language(self, element: Element, attribute: str) -> None:
        if not self._options.is_target(element.get(attribute, "")):
            element.set(attribute, self._options.target_tag)

    def _serialise(self) -> str:
        """lxml forgets the line ends and the layout around the root, so those come from the file."""
        prolog = match[0] if (match := _PROLOG.match(self._text)) else ""
        prolog = re.sub(_DECLARED, lambda m: m[0] if m[2].lower() == "utf-8" else f"{m[1]}UTF-8", prolog.lstrip())
        body = "\n".join(etree.tostring(node, encoding="unicode") for node in [self._root, *self._root.itersiblings()])
        newline = match[0] if (match := re.search(r"\r\n|\r|\n", self._text)) else "\n"
        return prolog + body.replace("\n", newline) + self._text[len(self._text.rstrip()) :]


def _name(node: Element) -> str:
    """Comments and processing instructions have no name."""
    return etree.QName(node).localname if isinstance(node.tag, str) else ""


def _inherited(element: Element, attribute: str) -> str | None:
    return next((value for node in [element, *element.iterancestors()] if (value := node.get(attribute))), None)


def _is_protected(node: Element) -> bool:
    return node.get("translate") == "no" or node.get("mtype") == "protected"


def _has_text(element: Element) -> bool:
    return any(text.strip() for text in element.itertext("{*}*"))


def _segments(element: Element) -> list[Element]:
    return [mark for mark in element.iter("{*}mrk") if mark.get("mtype") == "seg"]


def _worded(element: Element) -> _Content | None:
    content = _Content(element)
    return content if any(map(str.isalpha, plain(content.text))) else None


def _gaps(parts: list[Element], contents: list[_Content | None], target: Element) -> list[_Job]:
    """The segments still empty in a target that is partly translated."""
    empty = {mark.get("mid"): mark for mark in _segments(target) if mark.get("mid") and not _has_text(mark)}
    return [
        _Job(content, target, empty[part.get("mid")])
        for part, content in zip(parts, contents, strict=True)
        if content and part.get("mid") in empty
    ]


def _pairs(siblings: list[Element]) -> dict[int, int]:
    """Where each start code ends, for those that nest properly."""
    ends = {}
    opened: dict[tuple[str, str | None], int] = {}
    for index, node in enumerate(siblings):
        name = _name(node)
        identity = (_START_OF.get(name, name), node.get("startRef") or node.get("rid") or node.get("id"))
        if name in _START_OF.values():
            opened.pop(identity, None)
            opened[identity] = index
        elif name in _START_OF and identity in opened:
            ends[opened[identity]] = index
            while opened.popitem()[0] != identity:
                pass
    return ends


def _empty(element: Element) -> None:
    element.text = None
    del element[:]


def _append_text(parent: Element, text: str) -> None:
    if len(parent):
        parent[-1].tail = (parent[-1].tail or "") + text
    else:
        parent.text = (parent.text or "") + text
