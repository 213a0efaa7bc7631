"""Texts that know their place in a marked-up source, and splicing their translations back in."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from mt.files.limits import check_nesting, check_paragraph
from mt.formats.inline import Inline, Kind, Role, Tag, joined, plain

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


class Splice:
    """A source and its passages. A passage may lie within a tag of another."""

    def __init__(self, source: str, passages: Iterable[Passage]) -> None:
        self._source = source
        self._passages = sorted(passages, key=lambda passage: (passage.start, -passage.end))

    def texts(self) -> list[Inline]:
        return [passage.text for passage in self._passages if passage.text]

    def translated(self, translations: Iterator[Inline]) -> str:
        pairs = ((passage, joined(next(translations)) if passage.text else ()) for passage in self._passages)
        changes = [(passage, new) for passage, new in pairs if not passage.text or new != passage.text]
        starts = [passage.start for passage, _ in changes]

        def copy(start: int, end: int) -> str:
            parts = []
            index = bisect_left(starts, start)
            while index < len(starts) and starts[index] < end:
                passage, new = changes[index]
                # A passage that merely begins with the tag being copied is the one that asked for it.
                if passage.end <= end:
                    parts += [self._source[start : passage.start], passage.render(new, copy)]
                    start = passage.end
                index = bisect_left(starts, start, index + 1)
            return "".join(parts) + self._source[start:end]

        return copy(0, len(self._source))
