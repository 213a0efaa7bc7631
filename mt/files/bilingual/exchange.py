"""The pairs in TMX and TBX files. Both are lists of entries, each with texts in several languages."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.files.bilingual.request import Pair, Request, language_of_tag
from mt.files.containers import parse_xml

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_CODES = ("bpt", "ept", "it", "ut", "sub")
_ARGUMENT = re.compile(r"[$%]?\{+[\w.,: -]*\}+|%[\w$.()#+-]{0,30}[A-Za-z@\d]|\$\w+")
_GAPS = re.compile(r" ?\x00[ \x00]*")
_STATUS_TYPES = ("administrativeStatus", "normativeAuthorization", "usageStatus")
_PREFERRED, _ADMITTED, _DEPRECATED = range(3)
_STATUSES = {
    "preferred": _PREFERRED,
    "standardized": _PREFERRED,
    "deprecated": _DEPRECATED,
    "superseded": _DEPRECATED,
    "notrecommended": _DEPRECATED,
    "obsolete": _DEPRECATED,
}


class Text(NamedTuple):
    tag: str
    text: str
    status: int = _ADMITTED


def exchange_pairs(text: str, request: Request) -> list[Pair]:
    root = parse_xml(text.lstrip().encode(), "utf-8")
    kind = etree.QName(root).localname.lower()
    if kind not in ("tmx", "tbx", "martif"):
        raise InputError(f"this XML file holds <{kind}>; export it as TMX or TBX")
    entries = list(_units(root) if kind == "tmx" else _concepts(root))
    found = map(language_of_tag, {text.tag: None for entry in entries for text in entry})
    request = request.among(filter(None, found))
    if pairs := request.nearest_of([pair for entry in entries for pair in _entry_pairs(entry, request)]):
        return pairs
    tags = ", ".join(sorted({text.tag for entry in entries for text in entry if text.tag})) or "no language"
    raise InputError(f"there are no pairs of {request.languages}; the entries are in {tags}")


def _units(root: etree._Element) -> Iterator[list[Text]]:
    for unit in root.iter("{*}tu"):
        segs = [(_tag(variant), seg) for variant in unit.iter("{*}tuv") for seg in variant.iter("{*}seg")]
        arguments = [{_text(code) for code in seg.iter("{*}ph") if _ARGUMENT.fullmatch(_text(code))} for _, seg in segs]
        counts = Counter(argument for own in arguments for argument in own)
        shared = {argument for argument, count in counts.items() if count > 1}
        yield [Text(tag, _GAPS.sub(_gap, _words(seg, shared)).strip()) for tag, seg in segs]


def _words(element: etree._Element, arguments: set[str]) -> str:
    """Codes are the markup of the file that a text came from. Only a program's argument is part of the text."""
    parts = [element.text or ""]
    for child in element:
        name = etree.QName(child).localname if isinstance(child.tag, str) else ""
        if name == "ph":
            parts.append(_text(child) if _text(child) in arguments else "\0")
        elif name and name not in _CODES:
            parts.append(_words(child, arguments))
        parts.append(child.tail or "")
    return "".join(parts)


def _gap(match: re.Match[str]) -> str:
    """A code that stood alone, such as a line break, parts two words or numbers."""
    around = match.string[max(match.start() - 1, 0) : match.start()] + match.string[match.end() : match.end() + 1]
    return " " if " " in match[0] or around.isascii() else ""


def _concepts(root: etree._Element) -> Iterator[list[Text]]:
    for concept in root.iter("{*}termEntry", "{*}conceptEntry"):
        yield [
            Text(_tag(section), " ".join(_text(term).split()), _status(group))
            for section in concept.iter("{*}langSet", "{*}langSec")
            for group in section.iter("{*}tig", "{*}ntig", "{*}termSec")
            for term in group.iter("{*}term")
        ]


def _tag(element: etree._Element) -> str:
    return element.get(_XML_LANG) or element.get("lang") or ""


def _text(element: etree._Element) -> str:
    return str(element.xpath("string()")).strip()


def _status(group: etree._Element) -> int:
    """A status is a typed `termNote`, or in one style of TBX 3 an element of its own."""
    for note in group.iter("{*}*"):
        if note.get("type", etree.QName(note).localname) in _STATUS_TYPES:
            value = _text(note).lower().replace(" ", "")
            return next((status for word, status in _STATUSES.items() if value.startswith(word)), _ADMITTED)
    return _ADMITTED


def _entry_pairs(entry: list[Text], request: Request) -> list[tuple[Pair, Language]]:
    """Every synonym is a source, even a deprecated one, and the best term is the target."""
    texts: dict[Language, list[Text]] = {}
    for text in entry:
        if text.text and (language := language_of_tag(text.tag)):
            texts.setdefault(language, []).append(text)
    if not (chosen := request.choose(texts)):
        return []
    target = min(texts[chosen[1]], key=lambda text: text.status)
    if target.status == _DEPRECATED:
        return []
    pairs = dict.fromkeys((text.text, target.text) for language in chosen[0] for text in texts[language])
    return [(pair, chosen[1]) for pair in pairs]
