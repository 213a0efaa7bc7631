"""Hiding what must not be translated, and taking the markup out of a paragraph."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from analysis.text.passage import FIRST_MASK, LAST_MASK
from lexicons.errors import InputError
from lexicons.languages import Language
from lexicons.languages.folding import narrow
from lexicons.storage.tables import read_table
from mt.formats.inline import Inline, Tag

MASK = re.compile(f"[{FIRST_MASK}-{LAST_MASK}]")
_HTML_TAG = re.compile(r"<(/?)([\w:-]+)[^<>]*(?<!/)>")
_MAX_DEPTH = 50


@dataclass(slots=True)
class Element:
    """Markup around a stretch of the masked text, or at one place in it."""

    opening: str | Tag
    start: int
    end: int = 0
    closing: str | Tag = ""
    children: "list[Element]" = field(default_factory=list)


@cache
def _protected(is_spaced: bool, column: str = "pattern") -> re.Pattern[str]:
    rows = read_table(Path(__file__).with_name("protected.tsv"), ["kind", "source", "cue", "pattern"])
    own = (row[column] for _, row in rows if row["source"] in ("", "spaced" if is_spaced else "unspaced"))
    return re.compile("|".join(f"(?:{pattern})" for pattern in dict.fromkeys(own)))


def protected_spans(text: str, language: Language) -> Iterable[re.Match[str]]:
    is_spaced = language.writing.is_spaced
    return _protected(is_spaced).finditer(text) if _protected(is_spaced, "cue").search(text) else ()


def without_protected(text: str) -> str:
    """The words that show which language a text is in."""
    return _protected(True).sub(" ", text) if _protected(True, "cue").search(text) else text


class Masked:
    """A paragraph as plain text, with one character for each protected span and its markup kept apart."""

    def __init__(
        self, paragraph: Inline, language: Language, is_term: Callable[[str], bool], as_typed: bool = False
    ) -> None:
        """With `as_typed`, letters keep their width, and HTML tags are hidden like any other protected span."""
        self._as_typed = as_typed
        self._hidden: list[str | Tag] = []
        self._parts: list[str] = []
        self._length = 0
        self._open = [Element("", 0)]
        for piece in paragraph:
            if isinstance(piece, Tag):
                self._add_tag(piece)
            else:
                self._add_text(piece, language, is_term)
        self.text = "".join(self._parts)
        self.elements = self._open[0].children

    def pieces(self, masked: str) -> Iterator[str | Tag]:
        """`masked`, or a translation of it, with what was hidden put back."""
        position = 0
        for match in MASK.finditer(masked):
            index = ord(match[0]) - ord(FIRST_MASK)
            hidden = self._hidden[index] if index < len(self._hidden) else match[0]
            yield masked[position : match.start()]
            yield hidden
            position = match.end()
            # Browsers and mail programs would take the Chinese after an address for part of it.
            if isinstance(hidden, str) and "://" in hidden and masked[position : position + 1].isalpha():
                yield " "
        yield masked[position:]

    def restore(self, masked: str) -> str:
        """The same as plain text, with U+FFFC for a word that only the file format knows."""
        if not self._hidden:
            return masked
        return "".join(piece if isinstance(piece, str) else "\ufffc" for piece in self.pieces(masked))

    def _add_text(self, text: str, language: Language, is_term: Callable[[str], bool]) -> None:
        matches = [match for match in protected_spans(text, language) if not is_term(match[0])]
        paired = set() if self._as_typed else _paired_tags(matches)
        tidy = str if self._as_typed else narrow
        position = 0
        for match in matches:
            self._append(tidy(text[position : match.start()]))
            position = match.end()
            if match.start() not in paired:
                self._hide(match[0])
            elif match[0].startswith("</"):
                self._close(match[0])
            else:
                self._open.append(self._child(match[0]))
        self._append(tidy(text[position:]))

    def _add_tag(self, tag: Tag) -> None:
        if tag.kind == "word":
            self._hide(tag)
        elif tag.kind == "close":
            self._close(tag)
        elif tag.kind == "open":
            self._open.append(self._child(tag))
        else:
            self._child(tag)

    def _child(self, opening: str | Tag) -> Element:
        element = Element(opening, self._length, self._length)
        self._open[-1].children.append(element)
        return element

    def _close(self, closing: str | Tag) -> None:
        element = self._open.pop()
        element.end, element.closing = self._length, closing

    def _hide(self, hidden: str | Tag) -> None:
        code = ord(FIRST_MASK) + len(self._hidden)
        if code > ord(LAST_MASK):
            raise InputError(f"a paragraph has over {len(self._hidden):,} placeholders and addresses; break it up")
        self._hidden.append(hidden)
        self._append(chr(code))

    def _append(self, text: str) -> None:
        self._parts.append(text)
        self._length += len(text)


def masked_pair(text: str, translation: str, language: Language) -> tuple[Masked, str]:
    """A text, and its translation with the same characters for the same protected spans."""
    masked, translation = Masked((text,), language, lambda span: False), narrow(translation)
    for mask in MASK.findall(masked.text):
        translation = translation.replace(masked.restore(mask), mask, 1)
    return masked, translation


def _paired_tags(matches: list[re.Match[str]]) -> set[int]:
    """Where the HTML tags begin that pair up. In a message or a cell they are markup, and belong around words."""
    paired: set[int] = set()
    opened: list[tuple[str, int]] = []
    for match in matches:
        if not (tag := _HTML_TAG.fullmatch(match[0])):
            continue
        names = [name for name, _ in opened]
        if not tag[1] and len(opened) < _MAX_DEPTH:
            opened.append((tag[2], match.start()))
        elif tag[1] and tag[2] in names:
            place = len(names) - 1 - names[::-1].index(tag[2])
            paired |= {opened[place][1], match.start()}
            del opened[place:]
    return paired
