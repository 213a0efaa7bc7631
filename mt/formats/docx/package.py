"""Word documents, as a package of parts. Only the parts that hold text are written anew."""

import lzma
import zipfile
import zlib
from collections.abc import Iterator
from typing import BinaryIO

from lxml import etree

from lexicons.errors import InputError
from mt.files.containers import open_archive, parse_xml
from mt.formats.document import Options
from mt.formats.docx.nodes import NAMESPACES, Element
from mt.formats.docx.passages import Passage, passages
from mt.formats.inline import Inline

_OLE = b"\xd0\xcf\x11\xe0"
_TYPES = "[Content_Types].xml"
_SIDE_PARTS = tuple(
    f"wordprocessingml.{kind}+xml" for kind in ("header", "footer", "footnotes", "endnotes", "comments")
)
_NO_DATE = (1980, 1, 1, 0, 0, 0)
# What zipfile lets through for a bad checksum, stream, offset or name, an unknown method, or a password.
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError, RuntimeError)


class Docx:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        self._target = options.target
        self._parts = _unpack(file)
        self._roots = {name: self._parse(name) for name in self._text_parts()}
        if etree.QName(next(iter(self._roots.values()))).namespace not in NAMESPACES:
            raise InputError("not a DOCX file: its main part is not a Word document")
        self._passages: dict[str, list[Passage]] = {name: passages(root) for name, root in self._roots.items()}

    def texts(self) -> Iterator[Inline]:
        return (passage.text for part in self._passages.values() for passage in part)

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        parts = dict(self._parts)
        for name, part in self._passages.items():
            for passage in part:
                passage.replace(next(translations), self._target)
            if part:
                tree = self._roots[name].getroottree()
                parts[name] = etree.tostring(tree, encoding="UTF-8", xml_declaration=True, standalone=True)
        with zipfile.ZipFile(out, "w") as archive:
            for name, data in parts.items():
                entry = zipfile.ZipInfo(name, _NO_DATE)
                entry.create_system = 0  # The default differs between Windows and Unix.
                archive.writestr(entry, data, zipfile.ZIP_DEFLATED)

    def _text_parts(self) -> list[str]:
        """The body first. Parts are known by their type, since their names vary between writers."""
        if _TYPES not in self._parts:
            raise InputError(f"not a DOCX file, or a damaged one: it has no {_TYPES}")
        names = {name.lower(): name for name in self._parts}
        types = {
            entry.get("PartName", "").lstrip("/").lower(): entry.get("ContentType", "")
            for entry in self._parse(_TYPES).iter("{*}Override")
        }
        main = next((name for name, kind in types.items() if kind.endswith(".main+xml")), "word/document.xml")
        if main not in names:
            raise InputError(f"not a DOCX file, or a damaged one: it has no {main}")
        others = sorted(name for name, kind in types.items() if kind.endswith(_SIDE_PARTS) and name in names)
        return [names[name] for name in (main, *others)]

    def _parse(self, name: str) -> Element:
        try:
            return parse_xml(self._parts[name])
        except InputError as error:
            raise InputError(f"{name}: {error}") from None


def _unpack(file: BinaryIO) -> dict[str, bytes]:
    if file.read(len(_OLE)) == _OLE:
        raise InputError("this is an old .doc file or a password-protected one; save it as .docx with no password")
    file.seek(0)
    where = "its list of parts"
    try:
        with open_archive(file, "DOCX") as archive:
            parts = {}
            for entry in archive.infolist():
                where = f"the part {entry.filename!r}"
                parts[entry.filename] = archive.read(entry)
            return parts
    except InputError:
        raise
    except _DAMAGE:
        raise InputError(f"the file is damaged or password-protected: cannot read {where}") from None
