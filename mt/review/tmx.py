"""Writing approved pairs as TMX 1.4b."""

from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from lexicons.errors import InputError
from mt.files.containers import parse_xml
from mt.files.writing import replacing
from mt.review.rows import printable

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"


class Approved(NamedTuple):
    language: str
    """Of the source, as a tag."""
    source: str
    translation: str


def write_tmx(path: Path, pairs: Iterable[Approved], target: str) -> None:
    pairs = list(pairs)
    languages = {pair.language for pair in pairs}
    header = {
        "creationtool": "mt",
        "creationtoolversion": version("transfer-mt"),
        "segtype": "sentence",
        "o-tmf": "mt",
        "adminlang": "en",
        "srclang": languages.pop() if len(languages) == 1 else "*all*",
        "datatype": "plaintext",
    }
    root = etree.Element("tmx", version="1.4")
    etree.SubElement(root, "header", header)
    body = etree.SubElement(root, "body")
    for pair in pairs:
        unit = etree.SubElement(body, "tu")
        for language, text in ((pair.language, pair.source), (target, pair.translation)):
            etree.SubElement(etree.SubElement(unit, "tuv", {_XML_LANG: language}), "seg").text = printable(text)
    with replacing(path) as file:
        file.write(etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True))


def read_tmx(path: Path) -> list[Approved]:
    """One that `write_tmx` wrote, with each pair's own source language."""
    try:
        units = [unit.findall("tuv") for unit in parse_xml(path.read_bytes()).iter("tu")]
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if any(len(variants) != 2 for variants in units):
        raise InputError(f"{path}: a unit does not have two languages; move the file away, and give it as --memory")
    return [
        Approved(source.get(_XML_LANG, "und"), *(str(each.xpath("string(seg)")) for each in (source, target)))
        for source, target in units
    ]
