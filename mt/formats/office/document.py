"""Translating the parts of a package. Only those whose text changes are written anew."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import BinaryIO, Protocol

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.files.containers import parse_xml
from mt.files.limits import check_paragraph
from mt.formats.document import Options
from mt.formats.fields import has_letters
from mt.formats.inline import Inline, has_same_tags, joined, plain
from mt.formats.office.elements import Element, legal, local_name
from mt.formats.office.package import Package, serialised
from mt.formats.rereading import UnwritableError, faulty_units, kept_as_source

Attributes = dict[str, tuple[str, ...]]
"""By the local name of an element, those of its attributes that hold text."""
_Change = tuple[int, Inline]
"""The number of a unit in its part, and its translation."""
_SIGNATURES = ("_xmlsignatures/", "META-INF/documentsignatures")


class Unit(Protocol):
    """A text in a parsed part."""

    text: Inline

    def replace(self, translation: Inline, language: Language) -> None: ...


class PlainUnit:
    """An attribute, or with no name for one, the text of an element."""

    def __init__(self, element: Element, attribute: str | None = None) -> None:
        self._element = element
        self._attribute = attribute
        self.text: Inline = ((element.get(attribute) if attribute else element.text) or "",)

    def replace(self, translation: Inline, language: Language) -> None:
        if self._attribute:
            self._element.set(self._attribute, legal(plain(translation)))
        else:
            self._element.text = legal(plain(translation))


def attribute_units(root: Element, names: Attributes) -> Iterator[Unit]:
    for element in root.iter(*(f"{{*}}{name}" for name in names)):
        for key in map(str, element.keys()):
            if key.rpartition("}")[2] in names[local_name(element)]:
                yield PlainUnit(element, key)


class OfficeDocument:
    """A format says which parts hold text, how to find it, and which elements writing may add or remove."""

    _TEXT_ELEMENTS: frozenset[str] = frozenset()
    """Runs and the like, whose number changes."""
    _FORMATTING: frozenset[str] = frozenset()
    """Elements that are copied from run to run, with all that is in them."""
    _WORDED_ATTRIBUTES: Attributes

    def __init__(self, package: Package, names: Iterable[str], options: Options) -> None:
        self._package = package
        self._options = options
        self.skipped: list[str] = []
        self.doubts: list[str] = []
        self._roots = {name: package.parse(name) for name in names}
        self._units = {name: self._worded_units(name, root) for name, root in self._roots.items()}
        if any(name.startswith(_SIGNATURES) for name in package.parts):
            self.doubts.append("the file's digital signature no longer holds")

    def texts(self) -> Iterator[Inline]:
        return (unit.text for units in self._units.values() for unit in units)

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        for name, units in self._units.items():
            changes = []
            for number, unit in enumerate(units):
                translation = joined(next(translations))
                if not has_same_tags(unit.text, translation):
                    self._keep_source(name, number)
                elif translation != joined(unit.text):
                    changes.append((number, translation))
            if changes:
                self._write_part(name, changes)
        self._finish()
        self._package.write(out)

    def _find_units(self, name: str, root: Element) -> Iterable[Unit]:
        raise NotImplementedError

    def _finish(self) -> None:
        """Bring the other parts into line with the translated ones."""

    def _structure(self, name: str, root: Element) -> object:
        """What translation must leave as it is: every element but the runs, with its attributes."""
        found: Counter[object] = Counter()
        waiting = [root]
        while waiting:
            element = waiting.pop()
            kind = local_name(element)
            if kind in self._FORMATTING:
                continue
            waiting.extend(element)
            if kind and kind not in self._TEXT_ELEMENTS:
                worded = self._WORDED_ATTRIBUTES.get(kind, ())
                attributes = (each for each in element.items() if str(each[0]).rpartition("}")[2] not in worded)
                found[element.tag, *attributes] += 1
        return found

    def _worded_units(self, name: str, root: Element) -> list[Unit]:
        units = []
        for unit in self._find_units(name, root):
            text = plain(unit.text)
            check_paragraph(len(text))
            if has_letters(text):
                units.append(unit)
        return units

    def _write_part(self, name: str, changes: list[_Change]) -> None:
        expected = self._structure(name, self._roots[name])

        def written(chosen: Sequence[_Change]) -> bytes | None:
            """None unless it reads back with the same structure."""
            root = self._roots.pop(name, None)
            units = self._units[name]
            if root is None:  # An earlier attempt has used the tree up.
                root = self._package.parse(name)
                units = self._worded_units(name, root)
            with suppress(InputError, UnwritableError):
                for number, translation in chosen:
                    units[number].replace(translation, self._options.target)
                data = serialised(root)
                if self._structure(name, parse_xml(data)) == expected:
                    return data
            return None

        data = written(changes)
        if data is None:
            faulty = dict(faulty_units(changes, lambda chosen: written(chosen) is not None))
            for number in faulty:
                self._keep_source(name, number)
            data = written([change for change in changes if change[0] not in faulty])
        if data is not None:
            self._package.parts[name] = data

    def _keep_source(self, name: str, number: int) -> None:
        self.skipped.append(f"{name}: {kept_as_source(self._units[name][number].text)}")
