"""Texts that know their place in a marked-up source, and splicing their translations back in."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from lexicons.errors import InputError
from mt.files.limits import check_nesting, check_paragraph
from mt.formats.inline import Inline, Kind, Role, Tag, has_same_tags, joined, plain
from mt.formats.rereading import UnwritableError, faulty_units, kept_as_source

Copy = Callable[[int, int], str]
"""The source between two offsets, with the translations that lie within, such as that of an attribute."""


class Atom(NamedTuple):
    """A stretch of source. `value` is the decoded words of a text, or the name that pairs a close with its open."""

    kind: Kind | Literal["text"]
    start: int
    end: int
    value: str = ""
    role: Role = ""


class Passage(NamedTuple):
    """A text and how to write its translation. One with an empty text is a change that is always made."""

    start: int
    end: int
    text: Inline
    render: Callable[[Inline, Copy], str]


class Skipped(NamedTuple):
    """Text that stays untranslated."""

    start: int
    what: str


def has_letters(text: Inline) -> bool:
    return any(map(str.isalpha, plain(text)))


def pair_up(atoms: Sequence[Atom], firm: frozenset[str] = frozenset()) -> dict[int, int]:
    """The index of each open's close. Where pairs cross, those named in `firm` win."""
    pairs: dict[int, int] = {}
    stack: list[int] = []
    opened: Counter[str] = Counter()
    for index, atom in enumerate(atoms):
        if atom.kind == "open":
            stack.append(index)
            opened[atom.value] += 1
            check_nesting(len(stack))
        while atom.kind == "close" and opened[atom.value]:
            name = atoms[stack[-1]].value
            if name in firm and name != atom.value and atom.value not in firm:
                break
            opened[name] -= 1
            start = stack.pop()
            if name == atom.value:
                pairs[start] = index
                break
    return pairs


class Sentence:
    """Atoms as an `Inline`. An open or close without its partner becomes an empty tag."""

    def __init__(self, atoms: Sequence[Atom], tidy: Callable[[str], str], firm: frozenset[str] = frozenset()) -> None:
        self.atoms: dict[Tag, Atom] = {}
        self._loose: list[Tag] = []
        pairs = pair_up(atoms, firm)
        closes: dict[int, Tag] = {}
        pieces: list[str | Tag] = []
        for index, atom in enumerate(atoms):
            if atom.kind == "text":
                pieces.append(atom.value)
                continue
            tag = closes.get(index) or Tag(atom.kind, len(self.atoms), atom.role)
            if index in pairs:
                closes[pairs[index]] = tag._replace(kind="close")
            elif atom.kind in ("open", "close") and index not in closes:
                tag = Tag("empty", tag.key)
                self._loose.append(tag)
            self.atoms[tag] = atom
            pieces.append(tag)
        self.text: Inline = tuple(tidy(piece) if isinstance(piece, str) else piece for piece in joined(pieces))
        check_paragraph(len(plain(self.text)))

    def settle(self, translation: Inline) -> Inline:
        """Put unpaired tags back in their order, lest an end tag come before its start."""
        loose, in_order = set(self._loose), iter(self._loose)
        return tuple(next(in_order) if piece in loose else piece for piece in translation)


_Change = tuple[Passage, Inline]


class Splice:
    """A source and its passages. A passage may lie within a tag of another."""

    def __init__(self, source: str, found: Iterable[Passage | Skipped]) -> None:
        self._source = source
        self._passages: list[Passage] = []
        self._skipped: list[Skipped] = []
        for each in found:
            if isinstance(each, Skipped):
                self._skipped.append(each)
            else:
                self._passages.append(each)
        self._passages.sort(key=lambda passage: (passage.start, -passage.end))

    def texts(self) -> list[Inline]:
        return [passage.text for passage in self._passages if passage.text]

    def skipped(self) -> list[str]:
        line_ends = [match.end() for match in re.finditer(r"\r\n?|\n", self._source)] if self._skipped else []
        return [f"line {bisect_left(line_ends, start + 1) + 1}: {what}" for start, what in sorted(set(self._skipped))]

    def translated(self, translations: Iterator[Inline], structure: Callable[[str], object] | None = None) -> str:
        """A translation that would change the source's `structure` is left out, and named among the skipped."""
        always: list[_Change] = [(passage, ()) for passage in self._passages if not passage.text]
        changes: list[_Change] = []
        for passage in self._passages:
            new = joined(next(translations)) if passage.text else ()
            if not has_same_tags(passage.text, new):
                self._keep_source(passage)
            elif new != passage.text:
                changes.append((passage, new))
        written = self._written([*always, *changes])
        if structure is None or not changes:
            return written

        expected = structure(self._written(always))

        def is_sound(chosen: Sequence[_Change]) -> bool:
            try:
                tried = written if len(chosen) == len(changes) else self._written([*always, *chosen])
                return structure(tried) == expected
            except InputError:
                return False

        faulty = {passage for passage, _ in faulty_units(changes, is_sound)}
        for passage in faulty:
            self._keep_source(passage)
        return self._written([*always, *(each for each in changes if each[0] not in faulty)]) if faulty else written

    def _keep_source(self, passage: Passage) -> None:
        self._skipped.append(Skipped(passage.start, kept_as_source(passage.text)))

    def _written(self, changes: list[_Change]) -> str:
        changes.sort(key=lambda change: (change[0].start, -change[0].end))
        starts = [passage.start for passage, _ in changes]

        def copy(start: int, end: int) -> str:
            parts = []
            index = bisect_left(starts, start)
            while index < len(starts) and starts[index] < end:
                passage, new = changes[index]
                # A passage that merely begins with the tag being copied is the one that asked for it.
                if passage.end <= end:
                    try:
                        parts += [self._source[start : passage.start], passage.render(new, copy)]
                        start = passage.end
                    except UnwritableError:
                        self._keep_source(passage)
                index = bisect_left(starts, start, index + 1)
            return "".join(parts) + self._source[start:end]

        return copy(0, len(self._source))
