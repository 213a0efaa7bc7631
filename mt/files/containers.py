"""Opening XML and ZIP files from strangers. No entity is ever fetched or expanded."""

import zipfile
from typing import BinaryIO

from lxml import etree

from lexicons.errors import InputError
from mt.files.limits import MAX_DOCUMENT, MEGABYTE, check_nesting


def parse_xml(data: bytes, encoding: str | None = None) -> etree._Element:
    """The root element. `encoding` overrides the file's own declaration."""
    # A file may embed another of many megabytes. The parser's own limits stay wherever an entity could grow.
    is_flat = encoding == "utf-8" and b"<!ENTITY" not in data
    parser = etree.XMLParser(
        encoding=encoding, resolve_entities=False, no_network=True, strip_cdata=False, huge_tree=is_flat
    )
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        problem = error.msg.replace("\n", "")  # libxml2 ends some of its messages with one
        raise InputError(f"not well-formed XML: {problem}") from None
    level, depth = [root], 0
    while level:
        depth += 1
        check_nesting(depth)
        level = [child for element in level for child in element]
    for entity in root.iter(etree.Entity):
        raise InputError(f"line {entity.sourceline}: the XML entity {entity.text} is not resolved; write its text out")
    return root


def open_archive(file: BinaryIO, kind: str) -> zipfile.ZipFile:
    """`zipfile` never unpacks a part past its declared size, so the declared sizes are enough to go by."""
    try:
        archive = zipfile.ZipFile(file)
    except zipfile.BadZipFile:
        raise InputError(f"not a {kind} file, or a damaged or password-protected one") from None
    if sum(part.file_size for part in archive.infolist()) > MAX_DOCUMENT:
        raise InputError(f"the file unpacks to over the limit of {MAX_DOCUMENT // MEGABYTE} MB")
    return archive
