"""The pairs in TMX and TBX files. Both are lists of entries, each with texts in several languages."""

from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.files.bilingual.request import Pair, Request, language_of_tag
from mt.files.containers import parse_xml

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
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
    if pairs := [pair for entry in entries for pair in _entry_pairs(entry, request)]:
        return pairs
    tags = ", ".join(sorted({text.tag for entry in entries for text in entry if text.tag})) or "no language"
    raise InputError(f"there are no pairs of {request.languages}; the entries are in {tags}")


def _units(root: etree._Element) -> Iterator[list[Text]]:
    for unit in root.iter("{*}tu"):
        yield [Text(_tag(variant), _text(seg)) for variant in unit.iter("{*}tuv") for seg in variant.iter("{*}seg")]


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


def _entry_pairs(entry: list[Text], request: Request) -> list[Pair]:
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
    return list(dict.fromkeys((text.text, target.text) for language in chosen[0] for text in texts[language]))
