"""A review sheet as XLIFF. It is written as version 1.2, which every CAT tool opens, and read as 1.2 or 2."""

from collections.abc import Mapping
from pathlib import Path

from lxml import etree
from lxml.etree import _Element as Element

from lexicons.errors import InputError
from mt.files.containers import parse_xml
from mt.review.reasons import reason
from mt.review.rows import Label, Row, draft_key, printable, tidied
from mt.review.sheets.entries import ANYWAY, YES, Answer, Contents, Entry
from mt.review.sheets.grid import where

_NAMESPACE = "urn:oasis:names:tc:xliff:document:1.2"
_DRAFT = "needs-review-translation"
_SIGNED = ("final", "signed-off", "reviewed")
"""Not `translated`, which some tools give to every unit that has a target."""
_UNFINISHED = ("new", "needs-translation")
_CODES = ("bpt", "ept", "it")
"""Not `ph`, in which a tool may have wrapped a placeholder of the text."""


def written(contents: Contents, path: Path) -> bytes:
    root = etree.Element(f"{{{_NAMESPACE}}}xliff", {"version": "1.2"}, nsmap={None: _NAMESPACE})  # type: ignore[dict-item]
    for row in contents.rows:
        _add(root, row, contents)
    if not contents.rows:
        _body(root, "und", contents)
    etree.indent(root)
    return _saved(root)


def entries(data: bytes, path: Path) -> list[Entry]:
    return [_entry(unit) for unit in _root(data).iter("{*}trans-unit", "{*}unit")]


def updated(data: bytes, path: Path, contents: Contents, answers: Mapping[str, Answer]) -> bytes:
    root = _root(data)
    if not root.get("version", "").startswith("1"):
        raise InputError("the workbench writes only XLIFF 1.2; apply this file with --apply")
    for row in contents.rows:
        _add(root, row, contents)
    for unit in root.iter("{*}trans-unit"):
        if answer := answers.get(_entry(unit).key):
            _answer(unit, answer)
    return _saved(root)


def _root(data: bytes) -> Element:
    root = parse_xml(data.lstrip())
    if etree.QName(root).localname != "xliff":
        raise InputError(f"not an XLIFF file: its root element is <{etree.QName(root).localname}>")
    return root


def _entry(unit: Element) -> Entry:
    parts = unit.findall("{*}segment") or [unit]
    targets = [target for part in parts for target in part.findall("{*}target")]
    source = tidied(" ".join(_text(each) for part in parts for each in part.findall("{*}source")))
    text = tidied(" ".join(map(_text, targets)))
    states = {each.get("state") for each in (*parts, *targets)} - {None}
    label = Label.read(" ".join(unit.get(name, "") for name in ("id", "resname", "name")))
    place = f"line {unit.sourceline}"
    if states.intersection(_UNFINISHED):
        return Entry(place, label, source, "")
    if any(tidied(note.text or "").lower() == ANYWAY for note in unit.iter("{*}note")):
        return Entry(place, label, source, text, approval=ANYWAY)
    if unit.get("approved") == "yes" or (states and states.issubset(_SIGNED)):
        return Entry(place, label, source, text, approval=YES)
    is_edited = draft_key(text) != label.draft if label else states == {"translated"}
    return Entry(place, label, source, "", correction=text) if is_edited else Entry(place, label, source, text)


def _text(element: Element) -> str:
    """Without the formatting codes that a tool may have put in."""
    inner = (
        ("" if not isinstance(child.tag, str) or etree.QName(child).localname in _CODES else _text(child))
        + (child.tail or "")
        for child in element
    )
    return (element.text or "") + "".join(inner)


def _answer(unit: Element, answer: Answer) -> None:
    target = unit.find("{*}target")
    if target is None:
        target = _child(unit, "target")
        unit.insert(1, target)
    del target[:]
    target.text = printable(answer.text or answer.draft)
    target.set("state", "final" if answer.approval else _DRAFT)
    unit.set("approved", "yes" if answer.approval else "no")
    for note in unit.findall("{*}note"):
        if note.text == ANYWAY:
            unit.remove(note)
    if answer.approval == ANYWAY:
        _child(unit, "note", ANYWAY)


def _add(root: Element, row: Row, contents: Contents) -> None:
    label = str(row.label(contents.review))
    unit = _child(_body(root, row.language, contents), "trans-unit", id=label, resname=label, approved="no")
    _child(unit, "source", row.source)
    _child(unit, "target", row.draft, state=_DRAFT).set("state-qualifier", "mt-suggestion")
    for heading, text in (("", reason(row)), ("Where: ", where(row)), ("Before: ", row.before), ("After: ", row.after)):
        if text:
            _child(unit, "note", heading + text).set("from", "mt")


def _body(root: Element, language: str, contents: Contents) -> Element:
    """XLIFF 1.2 has a <file> for each source language."""
    for file in root.findall("{*}file"):
        if file.get("source-language") == language and (body := file.find("{*}body")) is not None:
            return body
    file = _child(root, "file", original=f"review-{contents.review}-{language}", datatype="plaintext")
    file.set("source-language", language)
    file.set("target-language", contents.target)
    return _child(file, "body")


def _child(parent: Element, name: str, text: str = "", **attributes: str) -> Element:
    child = etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, name), attributes)
    child.text = printable(text) or None
    return child


def _saved(root: Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8") + b"\n"
