"""Filling in the targets of an XLIFF file. Each starts as a copy of its source, and is translated in place."""

import codecs
from collections.abc import Iterable, Iterator
from copy import deepcopy
from dataclasses import dataclass, field
from typing import BinaryIO, NamedTuple

from lxml.etree import _Element as Element

from lexicons.errors import InputError
from mt.formats.document import Assessed, Options
from mt.formats.fields import has_letters
from mt.formats.inline import Inline, Tag
from mt.formats.messages.message import MOVED
from mt.formats.xliff.codes import Scope, in_allowed_order
from mt.formats.xliff.dialects import Trados, dialect_of
from mt.formats.xml.stretch import Stretch
from mt.formats.xml.tree import XML, Tree, add_after, all_text, empty, inherited, name_of, namespace_of, place_of

_IN_PIECES = "text that is not to be translated cuts the segment, so it was translated piece by piece"
_REORDERED = "codes that may not move were put back in the source's order"


class _Text(NamedTuple):
    stretch: Stretch
    text: Inline
    codes: dict[Tag, str]


@dataclass
class _Job:
    """A unit, and the texts of each part that is translated: its target, or the segments marked in that."""

    unit: Element
    target: Element
    parts: dict[Element, list[_Text]] = field(default_factory=dict)
    has_other_work: bool = False
    """Whether a part that is left as it was is unfinished."""


class Xliff:
    def __init__(self, file: BinaryIO | Tree, options: Options) -> None:
        self._tree = file if isinstance(file, Tree) else Tree(file, options)
        root = self._tree.root
        if name_of(root) != "xliff":
            raise InputError(f"not an XLIFF file: its root element is <{name_of(root)}>, not <xliff>")
        self._options = options
        self._prefix = namespace_of(root)
        self._dialect = dialect_of(root)
        self.skipped: list[str] = []
        self.doubts: list[str] = []
        self._jobs: list[_Job] = []
        for holder in [root] if self._dialect.unit == "segment" else root.findall(f"{self._prefix}file"):
            self._set_language(holder)
        for unit in list(root.iter(f"{self._prefix}trans-unit", f"{self._prefix}unit")):
            scope = Scope()
            for segment in list(unit.iter(self._prefix + self._dialect.unit, f"{self._prefix}ignorable")):
                self._plan(segment, scope)

    def texts(self) -> Iterable[Inline]:
        return [each.text for job in self._jobs for texts in job.parts.values() for each in texts]

    def fill(self, translations: Iterator[Assessed], out: BinaryIO) -> None:
        for job in self._jobs:
            reasons = {part: self._fill(job.unit, part, texts, translations) for part, texts in job.parts.items()}
            self._dialect.mark(job.unit, job.target, reasons, job.has_other_work)
            if job.target.get(f"{XML}lang") is not None:
                job.target.set(f"{XML}lang", inherited(job.unit, self._dialect.language) or "")
        if isinstance(self._dialect, Trados):  # Which writes one itself, and some of its versions need it.
            out.write(codecs.BOM_UTF8)
        self._tree.write(out)

    def _set_language(self, holder: Element) -> None:
        stated = holder.get(self._dialect.language, "")
        self.doubts += self._options.region_doubts(stated)
        if not self._options.is_target(stated):
            holder.set(self._dialect.language, self._options.target_tag)

    def _plan(self, unit: Element, scope: Scope) -> None:
        source = unit.find(f"{self._prefix}seg-source")
        if source is None:
            source = unit.find(f"{self._prefix}source")
        if source is None:
            raise InputError(f"{place_of(unit)}: this <{name_of(unit)}> has no <source>")
        old = unit.find(f"{self._prefix}target")
        job = _Job(unit, self._copied(source) if old is None else old)
        is_fresh = old is None or not all_text(old).strip()
        sources = _segments(source)
        if is_fresh or (not sources.keys() & _segments(job.target).keys() and self._is_open(job, source, job.target)):
            job.target = self._copied(source, like=old)
            is_fresh = True
        places = _segments(job.target)
        for name, part in (sources or {None: source}).items():
            place = places.get(name, job.target)
            is_wanted = inherited(part, "translate") != "no" and name_of(unit) != "ignorable"
            is_open = is_fresh or (name in places and self._is_open(job, part, place))
            # A draft is made in any case, since a marker in it may reach into the next segment.
            draft = place if is_fresh else self._copied(part, like=place)
            texts = self._texts(draft, scope, is_wanted, unit)
            if not texts or self._dialect.is_locked(unit, part):
                continue
            if is_open:
                job.parts[_put(draft, place)] = texts
                self._name_subflows(part)
            elif places and name not in places:
                self.skipped.append(f"{place_of(part)}: the target has no place for segment {name}")
                job.has_other_work = True
            elif self._dialect.awaits_review(unit, job.target, place):
                job.has_other_work = True
                self.doubts.append(f"{place_of(place)}: the target was marked for review already, and is kept")
        if job.parts:
            self._jobs.append(job)
            if old is None:
                add_after(source, job.target)
            else:
                _put(job.target, old)

    def _is_open(self, job: _Job, source: Element, part: Element) -> bool:
        text = all_text(part).split()
        return not text or self._dialect.is_unfinished(job.unit, job.target, part, text == all_text(source).split())

    def _copied(self, source: Element, like: Element | None = None) -> Element:
        """The content of `source`, in a new target or in an element like another."""
        copy = deepcopy(source if like is None else like)
        empty(copy)
        if like is None:
            copy.tag = f"{self._prefix}target"
            copy.attrib.clear()
            if space := source.get(f"{XML}space"):
                copy.set(f"{XML}space", space)
        copy.text, copy.tail = source.text, None
        copy.extend(map(deepcopy, source))
        return copy

    def _texts(self, draft: Element, scope: Scope, is_wanted: bool, unit: Element) -> list[_Text]:
        keeps_space = "preserve" in (inherited(draft, f"{XML}space"), inherited(unit, f"{XML}space"))
        stretches = (stretch for stretch in scope.stretches(draft, is_wanted, keeps_space) if stretch.has_words)
        return [_Text(stretch, *self._dialect.with_codes(stretch.text)) for stretch in stretches]

    def _name_subflows(self, source: Element) -> None:
        for subflow in source.iter(f"{self._prefix}sub"):
            if has_letters(all_text(subflow)):
                self.skipped.append(f"{place_of(subflow)}: the text in <sub>")

    def _fill(self, unit: Element, part: Element, texts: list[_Text], translations: Iterator[Assessed]) -> list[str]:
        """Returns why the part needs review."""
        reasons: list[str] = []
        is_whole = len(texts) == 1 and texts[0].stretch.holds_all_words_of(part)
        doubts = [] if is_whole else [_IN_PIECES]
        for stretch, _, codes in texts:
            translation, own = next(translations)
            reasons += own
            translation = tuple(codes.get(piece, piece) if isinstance(piece, Tag) else piece for piece in translation)
            allowed = in_allowed_order(stretch, translation)
            if allowed != translation:
                doubts.append(_REORDERED)
            text, fault = stretch.render(allowed)
            if fault in ("", MOVED):
                stretch.write(text)
                doubts += [fault] if fault else []
            else:
                self.skipped.append(f"{place_of(unit)}: {fault}")
                reasons.append(f"the source is kept: {fault}")
        if doubts and not reasons:  # Otherwise it is counted among the segments to review.
            self.doubts.append(f"{place_of(unit)}: {doubts[0]}")
        return [*reasons, *doubts]


def _segments(element: Element) -> dict[str | None, Element]:
    marks = (mark for mark in element.iter("{*}mrk") if mark.get("mtype") == "seg")
    return {mark.get("mid", f"#{number}"): mark for number, mark in enumerate(marks)}


def _put(new: Element, old: Element) -> Element:
    if new is not old and (parent := old.getparent()) is not None:
        new.tail = old.tail
        parent.replace(old, new)
    return new
