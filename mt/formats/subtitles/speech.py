"""What one speaker says in one cue."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from lexicons.languages.writing import Writing
from mt.files.limits import check_nesting, check_paragraph
from mt.files.paragraphs import unwrap
from mt.formats.inline import Inline, Tag, plain
from mt.formats.subtitles.wrapping import wrap

_VOICE = re.compile(r"\s*<v[ .]")
_CONTROLS = re.compile(r"\s*[\x00-\x08\n-\x1f\x85\u2028\u2029\ud800-\udfff]\s*")


class Notation(NamedTuple):
    """How a format writes the text of a cue."""

    markup: str
    """A pattern without groups."""
    pairing: Callable[[str], tuple[str, bool] | None]
    """For markup that comes in pairs, its name and whether it closes."""
    unescape: Callable[[str], str] = str
    escape: Callable[[str], str] = str

    def dash(self, line: str) -> str:
        """The start of a line, if it marks a new speaker."""
        match = re.match(rf"(?:{self.markup}|\s)*+(?:[-‐–—－]+(?![\d-])|>>|&gt;&gt;)\s*", line)
        return match[0] if match else ""


class Speech:
    def __init__(self, lines: Sequence[str], notation: Notation) -> None:
        self._count = len(lines)
        self._notation = notation
        check_paragraph(sum(map(len, lines)))
        raw = unwrap("\n".join(lines))
        self._tags = sorted(re.findall(notation.markup, raw))
        dash = notation.dash(raw)
        pieces, self._markup = _parse(raw[len(dash) :], notation)
        start, stop = _core(pieces)
        self._prefix = dash + _join(pieces[:start], self._markup)
        self._suffix = _join(pieces[stop:], self._markup)
        self.text = tuple(notation.unescape(piece) if isinstance(piece, str) else piece for piece in pieces[start:stop])

    def has_own_markup(self, lines: Sequence[str]) -> bool:
        """Whether new lines read again with the tags of the old, and no others."""
        return sorted(re.findall(self._notation.markup, " ".join(lines))) == self._tags

    def render(self, translation: Inline, writing: Writing) -> list[str]:
        """The new lines, or none if the old ones stay."""
        if translation == self.text or not _CONTROLS.sub("", plain(translation)).strip():
            return []
        pieces = [
            self._notation.escape(_CONTROLS.sub(" ", piece)) if isinstance(piece, str) else piece
            for piece in _in_time_order(translation)
        ]
        line = (self._prefix + _join(pieces, self._markup) + self._suffix).replace("-->", "→")
        return wrap(line, self._count, writing, self._notation.markup)


def turns(lines: list[str], block: range, notation: Notation) -> Iterator[range]:
    """A dash or a voice at the start of a line is a new speaker."""
    starts = [index for index in block[1:] if notation.dash(lines[index]) or _VOICE.match(lines[index])]
    return (range(start, stop) for start, stop in pairwise([block.start, *starts, block.stop]))


def _parse(raw: str, notation: Notation) -> tuple[list[str | Tag], dict[Tag, str]]:
    """Tags that are closed in good order enclose words; all other markup is empty."""
    parts = re.split(f"({notation.markup})", raw)
    tags = {index: Tag("empty", index) for index in range(1, len(parts), 2)}
    opened: list[tuple[str, int]] = []
    for index in tags:
        if not (pairing := notation.pairing(parts[index])):
            continue
        name, closes = pairing
        if not closes:
            opened.append((name, index))
            check_nesting(len(opened))
        elif depths := [depth for depth, (other, _) in enumerate(opened) if other == name]:
            key = opened[depths[-1]][1]
            del opened[depths[-1] :]
            tags[key], tags[index] = Tag("open", key), Tag("close", key)
    pieces: list[str | Tag] = [tags.get(index, part) for index, part in enumerate(parts) if part]
    return pieces, {tag: parts[index] for index, tag in tags.items()}


def _core(pieces: list[str | Tag]) -> tuple[int, int]:
    """The bounds of the text without the markup at its edges: a position or a voice must not move."""
    start, stop = 0, len(pieces)
    while start < stop:
        first, last = pieces[start], pieces[stop - 1]
        if _is_silent(first):
            start += 1
        elif _is_silent(last):
            stop -= 1
        elif isinstance(first, Tag) and last == Tag("close", first.key):
            start, stop = start + 1, stop - 1
        else:
            break
    return start, stop


def _is_silent(piece: str | Tag) -> bool:
    return piece.kind == "empty" if isinstance(piece, Tag) else piece.isspace()


def _join(pieces: Iterable[str | Tag], markup: dict[Tag, str]) -> str:
    return "".join(piece if isinstance(piece, str) else markup[piece] for piece in pieces)


def _in_time_order(text: Inline) -> list[str | Tag]:
    """Inline timestamps must rise, wherever the words have gone."""
    empty = {piece for piece in text if isinstance(piece, Tag) and piece.kind == "empty"}
    ordered = iter(sorted(empty))
    return [next(ordered) if piece in empty else piece for piece in text]
