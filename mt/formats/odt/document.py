"""OpenDocument texts and templates."""

from collections.abc import Iterator
from typing import BinaryIO

from lexicons.errors import InputError
from mt.formats.document import Options
from mt.formats.fields import has_letters
from mt.formats.odt.paragraphs import TEXT, Paragraph
from mt.formats.odt.styles import looks_of, mark_language
from mt.formats.office.document import OfficeDocument, PlainUnit, Unit, attribute_units
from mt.formats.office.elements import Element, text_in
from mt.formats.office.package import Package
from mt.formats.rereading import quoted

_MEDIA_TYPE = b"application/vnd.oasis.opendocument.text"
_MANIFEST = "META-INF/manifest.xml"
_PARTS = ("content.xml", "styles.xml")
"""Headers and footers lie in the second."""
_SVG = "{urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0}"
_PLAIN = (f"{_SVG}title", f"{_SVG}desc", f"{TEXT}index-title-template", f"{TEXT}text-input", f"{TEXT}placeholder")
_LABELLED = ("button", "checkbox", "radio", "fixed-text", "frame", "option", "item")


class Odt(OfficeDocument):
    _TEXT_ELEMENTS = frozenset({"span", "s", "tab", "ruby", "ruby-base"})
    _FORMATTING = frozenset({"ruby-text"})
    _WORDED_ATTRIBUTES = dict.fromkeys(_LABELLED, ("label",))

    def __init__(self, file: BinaryIO, options: Options) -> None:
        package = Package(file, "ODT")
        if not package.parts.get("mimetype", _MEDIA_TYPE).startswith(_MEDIA_TYPE):
            raise InputError("not an ODT file, but another kind of OpenDocument; save it as XLSX or PPTX")
        if b"encryption-data" in package.parts.get(_MANIFEST, b""):
            raise InputError("the file is password-protected; save it with no password")
        self._names = [name for name in _PARTS if name in package.parts or name == _PARTS[0]]
        super().__init__(package, self._names, options)
        for name in package.parts:
            if name.endswith("/content.xml"):
                words = [text_in(each) for each in package.parse(name).iter(f"{TEXT}p")]
                if text := ", ".join(filter(has_letters, words)):
                    self.skipped.append(f"{name}: {quoted(text)}, in a chart or an embedded object")
        for name, root in self._roots.items():
            kept = [f"{TEXT}drop-down", *([f"{TEXT}ruby-base"] if options.keeps_language else [])]
            texts = filter(has_letters, map(text_in, root.iter(*kept)))
            self.skipped += (f"{name}: {quoted(text)}, in a list of choices or under ruby" for text in texts)

    def _find_units(self, name: str, root: Element) -> Iterator[Unit]:
        looks = looks_of(root)
        deleted = {each for changes in root.iter(f"{TEXT}tracked-changes") for each in changes.iter()}
        for element in root.iter(f"{TEXT}p", f"{TEXT}h"):
            if element not in deleted:
                yield Paragraph(element, looks, self._options.keeps_language)
        yield from map(PlainUnit, root.iter(*_PLAIN))
        yield from attribute_units(root, self._WORDED_ATTRIBUTES)

    def _finish(self) -> None:
        for name in self._names:
            root = self._package.parse(name)
            mark_language(root, self._options.target)
            self._package.store(name, root)
