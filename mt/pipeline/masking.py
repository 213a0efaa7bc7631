"""Hiding what must not be translated, and taking the markup out of a paragraph."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from analysis.text.passage import FIRST_MASK, LAST_MASK
from lexicons.errors import InputError
from lexicons.languages import Language
from lexicons.languages.folding import narrow
from mt.formats.inline import Inline, Tag, plain
from mt.pipeline.boundaries import seam, with_breaks
from mt.pipeline.lifting import Markup, lifted, with_protected
from mt.pipeline.superscripts import with_scripts_bound

MASK = re.compile(f"[{FIRST_MASK}-{LAST_MASK}]")
_TOUCHING = re.compile(f"(?<={MASK.pattern})(?={MASK.pattern}|[A-Za-z0-9])|(?<=[A-Za-z0-9])(?={MASK.pattern})")
_FILLED_IN_ORDER = re.compile(r"\{(?:[:!][^{}]*)?\}|%(?![(\[{%]|<[a-z_]|L?\d+(?:\$|$)|[A-Z_]+%).+")
_DIVIDED = "markup divides a word or number, which may be one or two"
_ADDRESS_RUNS_ON = "it is not clear where an address ends"


@dataclass(slots=True)
class Element:
    """Markup around a stretch of the masked text, or at one place in it."""

    opening: Markup
    start: int
    end: int = 0
    closing: Inline = ()
    children: "list[Element]" = field(default_factory=list)


class Masked:
    """A paragraph as plain text, with one character for each protected span and its markup kept apart."""

    def __init__(
        self, paragraph: Inline, language: Language, is_term: Callable[[str], bool], as_typed: bool = False
    ) -> None:
        """With `as_typed`, letters keep their width, and HTML tags are hidden like any other protected span."""
        self.cuts: list[int] = []
        """The offsets, in order, at which layout ends a segment."""
        self.layout: set[int] = set()
        """The offsets of the masks that stand for layout."""
        self.doubts: list[tuple[int, str]] = []
        """Warnings, each for the segment at an offset."""
        self.language = language
        self._hidden: list[Inline] = []
        self._parts: list[str] = []
        self._length = 0
        self._open = [Element(Markup("open", ()), 0)]
        self._waiting: list[Markup] = []
        """The markup since the last text."""

        items = with_protected(paragraph, language, is_term) if as_typed else lifted(paragraph, language, is_term)
        if len(items) > 1:
            items = list(with_breaks(with_scripts_bound(items)))
        for item in items:
            if isinstance(item, str):
                self._add_text(item if as_typed else narrow(item))
            else:
                self._add_markup(item)
        self._place_waiting()
        self.text = "".join(self._parts)
        self.elements = self._open[0].children
        self._touching = (
            {self._pair_at(self.text, match) for match in _TOUCHING.finditer(self.text)} if self._hidden else set()
        )

    def pieces(self, masked: str) -> Iterator[str | Tag]:
        """`masked`, or a translation of it, with what was hidden put back."""
        position = 0
        for match in MASK.finditer(masked):
            index = ord(match[0]) - ord(FIRST_MASK)
            hidden = self._hidden[index] if index < len(self._hidden) else (match[0],)
            yield masked[position : match.start()]
            yield from hidden
            position = match.end()
            # Browsers and mail programs would take the Chinese after an address or a hashtag for part of it.
            if masked[position : position + 1].isalpha() and _runs_on(plain(hidden)):
                yield " "
        yield masked[position:]

    def restore(self, masked: str) -> str:
        """The same as plain text, with U+FFFC for a word that only the file format knows."""
        if not self._hidden:
            return masked
        pieces = self.pieces(masked)
        return plain(tuple("\ufffc" if isinstance(piece, Tag) and piece.kind == "word" else piece for piece in pieces))

    def hides_tags(self, masked: str) -> bool:
        """Whether some of it is known only to the file format, so that no plain text can take its place."""
        return bool(self._hidden) and any(isinstance(piece, Tag) for piece in self.pieces(masked))

    def kept_apart(self, translation: str) -> str:
        """With a space where a mask has come to touch another, a word or a number, lest the two read as one."""
        if not self._hidden:
            return translation
        return _TOUCHING.sub(lambda at: "" if self._pair_at(translation, at) in self._touching else " ", translation)

    def filled_in_order(self, masked: str) -> list[str]:
        """The masks of placeholders such as %s and {}, which a program fills from left to right."""
        return [mask for mask in MASK.findall(masked) if _FILLED_IN_ORDER.fullmatch(self.restore(mask))]

    @staticmethod
    def _pair_at(text: str, place: re.Match[str]) -> str:
        return text[place.start() - 1 : place.start() + 1]

    def _add_text(self, text: str) -> None:
        follows_cut = self.cuts[-1:] == [self._length]
        if self._waiting and self._parts and not follows_cut:
            kind = seam(self._parts[-1], self._waiting, text)
            if kind.startswith("doubtful"):
                self.doubts.append((self._length - 1, _DIVIDED))
            if kind.endswith("space"):
                self._place_waiting(up_to_open=True)
                self._append(" ")
        self._place_waiting()
        self._append(text)

    def _add_markup(self, markup: Markup) -> None:
        if markup.kind == "word":
            text = plain(markup.pieces)
            self._add_text(self._mask(markup.pieces))
            if "://" in text and not self.language.writing.is_spaced and not text[-1].isascii():
                self.doubts.append((self._length - 1, _ADDRESS_RUNS_ON))
        elif markup.kind == "break":
            self._place_waiting()
            self.cuts.append(self._length)
            if markup.pieces:
                self.layout.add(self._length)
                self._append(self._mask(markup.pieces))
                self.cuts.append(self._length)
        else:
            self._waiting.append(markup)

    def _place_waiting(self, up_to_open: bool = False) -> None:
        for index, markup in enumerate(self._waiting):
            if up_to_open and markup.kind == "open":
                del self._waiting[:index]
                return
            if markup.kind == "close":
                element = self._open.pop()
                element.end, element.closing = self._length, markup.pieces
                continue
            element = Element(markup, self._length, self._length)
            self._open[-1].children.append(element)
            if markup.kind == "open":
                self._open.append(element)
        self._waiting.clear()

    def _mask(self, hidden: Inline) -> str:
        code = ord(FIRST_MASK) + len(self._hidden)
        if code > ord(LAST_MASK):
            raise InputError(f"a paragraph has over {len(self._hidden):,} placeholders and addresses; break it up")
        self._hidden.append(hidden)
        return chr(code)

    def _append(self, text: str) -> None:
        self._parts.append(text)
        self._length += len(text)


def _runs_on(protected: str) -> bool:
    return "://" in protected or (protected.startswith("#") and protected[-1].isalnum())


def masked_pair(text: str, translation: str, language: Language) -> tuple[Masked, str]:
    """A text, and its translation with the same characters for the same protected spans."""
    masked, translation = Masked((text,), language, lambda span: False), narrow(translation)
    for mask in MASK.findall(masked.text):
        translation = translation.replace(masked.restore(mask), mask, 1)
    return masked, translation
