"""A ZIP archive of parts, and the types and relationships that Office Open XML gives them."""

import lzma
import posixpath
import re
import zipfile
import zlib
from functools import cached_property
from typing import BinaryIO
from urllib.parse import unquote

from lxml import etree

from lexicons.errors import InputError
from mt.files.containers import open_archive, parse_xml
from mt.formats.office.elements import Element

_OLE = b"\xd0\xcf\x11\xe0"
_TYPES = "[Content_Types].xml"
_OLD_ENDINGS = {"DOCX": ".doc", "XLSX": ".xls", "PPTX": ".ppt", "ODT": ".doc"}
_NO_DATE = (1980, 1, 1, 0, 0, 0)
# What zipfile lets through for a bad checksum, stream, offset or name, an unknown method, or a password.
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError, RuntimeError)


class Package:
    def __init__(self, file: BinaryIO, kind: str) -> None:
        self.kind = kind
        self.parts = _unpack(file, kind)
        self._names = {name.lower(): name for name in self.parts}

    def parse(self, name: str) -> Element:
        if name not in self.parts:
            raise InputError(f"not a {self.kind} file, or a damaged one: it has no {name}")
        try:
            return parse_xml(self.parts[name])
        except InputError as error:
            raise InputError(f"{name}: {error}") from None

    def store(self, name: str, root: Element) -> None:
        self.parts[name] = serialised(root)

    def write(self, out: BinaryIO) -> None:
        with zipfile.ZipFile(out, "w") as archive:
            # OpenDocument is known by this part, which must come first and uncompressed.
            for name in sorted(self.parts, key=lambda name: name != "mimetype"):
                entry = zipfile.ZipInfo(name, _NO_DATE)
                entry.create_system = 0  # The default differs between Windows and Unix.
                method = zipfile.ZIP_STORED if name == "mimetype" else zipfile.ZIP_DEFLATED
                archive.writestr(entry, self.parts[name], method)

    def main_part(self, usual_name: str, root_name: str) -> str:
        """Templates and files with macros differ from plain ones only in this part's type."""
        name = next(iter(self.of_type(".main+xml")), self._names.get(usual_name, usual_name))
        if etree.QName(self.parse(name)).localname != root_name:
            raise InputError(f"not a {self.kind} file: its main part is {name}; give it the ending of its own format")
        return name

    def of_type(self, *endings: str) -> list[str]:
        """Parts are known by their type, since their names vary between writers. slide2 comes before slide10."""
        names = (name for name, kind in self._types.items() if kind.endswith(endings))
        return sorted(names, key=lambda name: re.sub(r"\d+", lambda number: number[0].zfill(9), name.lower()))

    def related(self, name: str) -> dict[str, str]:
        """The parts that a part refers to, by the identifiers that it uses."""
        folder, base = posixpath.split(name)
        listing = self._names.get(posixpath.join(folder, "_rels", f"{base}.rels").lower())
        found = {}
        for entry in self.parse(listing).iter("{*}Relationship") if listing else ():
            path = posixpath.normpath(posixpath.join(folder, unquote(entry.get("Target", ""))))
            if target := self._names.get(path.lstrip("/").lower()):
                found[entry.get("Id", "")] = target
        return found

    @cached_property
    def _types(self) -> dict[str, str]:
        types = {}
        for entry in self.parse(_TYPES).iter("{*}Override"):
            if name := self._names.get(entry.get("PartName", "").lstrip("/").lower()):
                types[name] = entry.get("ContentType", "")
        return types


def serialised(root: Element) -> bytes:
    return etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=True, standalone=True)


def _unpack(file: BinaryIO, kind: str) -> dict[str, bytes]:
    if file.read(len(_OLE)) == _OLE:
        raise InputError(
            f"this is an old {_OLD_ENDINGS[kind]} file or a password-protected one; "
            f"save it as .{kind.lower()} with no password"
        )
    file.seek(0)
    where = "its list of parts"
    try:
        with open_archive(file, kind) as archive:
            parts = {}
            for entry in archive.infolist():
                where = f"the part {entry.filename!r}"
                parts[entry.filename] = archive.read(entry)
            return parts
    except InputError:
        raise
    except _DAMAGE:
        raise InputError(f"the file is damaged or password-protected: cannot read {where}") from None
