"""SubRip and WebVTT. Subtitle libraries renumber cues and drop settings and notes, so the text is spliced in."""

import html
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import accumulate, groupby, pairwise
from math import ceil
from typing import BinaryIO
from unicodedata import category, east_asian_width

from pysubs2.exceptions import FormatAutodetectionError
from pysubs2.formats import autodetect_format

from lexicons.errors import InputError
from mt.files.limits import check_nesting, check_paragraph, read_whole
from mt.files.paragraphs import split_lines, unwrap
from mt.formats.document import Options
from mt.formats.inline import Inline, Tag, plain

# Looser than either standard, as players are.
_TIMING = re.compile(r"\s*-?\d+:\s?\d[\d:.,\s]*(?:--\s?>|->\s*\d+:\d+:\d)")
_VTT_BLOCK = re.compile(r"(?:NOTE|STYLE|REGION)(?:\s|$)")
_MARKUP = r"</?[A-Za-z][^<>]*>|<\d[\d:.]*>|\{\\[^{}]*\}"
_DASH = re.compile(rf"(?:{_MARKUP}|\s)*(?:[-‐–—－]+(?![\d-])|>>|&gt;&gt;)\s*")
_VOICE = re.compile(r"\s*<v[ .]")
_TAG_NAME = re.compile(r"<(/?)([A-Za-z]+)")
_ENTITY = re.compile(r"&#?\w+;")
_CONTROLS = re.compile(r"\s*[\x00-\x08\n-\x1f\x85\u2028\u2029\ud800-\udfff]\s*")
# Not inside a number, nor before closing punctuation or a dash, which would read as a new speaker.
_BREAK = re.compile(
    r"(?<!«)(?:(?<=[^\d ]) +| +(?=[^\d ])|(?<=[。！？；、…။។།])|(?<=\D[，：])|(?<=[，：])(?=\D))"
    r"(?!\0*[-‐–—－ ，。！？；：、…”’」』）》,.!?;:»؟،])"
)
# The usual limits, in columns: 42 letters, or 16 characters of a script without spaces.
_SPACED_WIDTH = 42
_UNSPACED_WIDTH = 32


@dataclass(frozen=True)
class _Speech:
    """What one speaker says in one cue, and the lines of the file that it stands on."""

    lines: range
    prefix: str
    text: Inline
    suffix: str
    markup: dict[Tag, str]


class SubRip:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        self._lines = list(split_lines(options.decode(read_whole(file))))
        self._width = _SPACED_WIDTH if options.target.writing.is_spaced else _UNSPACED_WIDTH
        self._check()
        found = (self._speech(turn) for block in self._blocks() for turn in _turns(self._lines, block))
        self._speeches = [speech for speech in found if any(map(str.isalpha, plain(speech.text)))]

    def texts(self) -> Iterable[Inline]:
        return [speech.text for speech in self._speeches]

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        done = 0
        for speech in self._speeches:
            out.write(
                "".join([*self._lines[done : speech.lines.start], self._render(speech, next(translations))]).encode()
            )
            done = speech.lines.stop
        out.write("".join(self._lines[done:]).encode())

    def _check(self) -> None:
        text = "".join(self._lines)
        if text.strip() and not any(map(_TIMING.match, self._lines)):
            raise _not_subtitles(text, "SubRip", "00:00:01,000 --> 00:00:02,000")

    def _blocks(self) -> Iterator[range]:
        """The runs of lines that are shown on screen."""
        timings = [index for index, line in enumerate(self._lines) if _TIMING.match(line)]
        for timing, following in pairwise([*timings, len(self._lines)]):
            stop = following - 1 if self._is_label(following - 1, timing) else following
            for blank, group in groupby(range(timing + 1, stop), lambda index: not self._lines[index].strip()):
                run = list(group)
                if not blank and (run[0] == timing + 1 or not self._is_note(self._lines[run[0]])):
                    yield range(run[0], run[-1] + 1)

    def _is_label(self, index: int, timing: int) -> bool:
        """Whether the last line after a timing is the number or identifier of the next cue."""
        if index in (timing, len(self._lines) - 1):
            return False
        before = self._lines[index - 1]
        # A line of spaces just under a timing is padding, as in automatic captions.
        after_blank = not (before.strip("\r\n") if index == timing + 2 else before.strip())
        return after_blank or self._lines[index].strip().lstrip("\ufeff").isdigit()

    def _is_note(self, line: str) -> bool:
        return False

    def _unescape(self, text: str) -> str:
        return text

    def _escape(self, text: str) -> str:
        return text

    def _speech(self, lines: range) -> _Speech:
        raw = "".join(self._lines[lines.start : lines.stop]).rstrip("\r\n")
        check_paragraph(len(raw))
        raw = unwrap(raw)
        dash = match[0] if (match := _DASH.match(raw)) else ""
        pieces, markup = _parse(raw[len(dash) :])
        start, stop = _core(pieces)
        text = tuple(self._unescape(piece) if isinstance(piece, str) else piece for piece in pieces[start:stop])
        return _Speech(lines, dash + _join(pieces[:start], markup), text, _join(pieces[stop:], markup), markup)

    def _render(self, speech: _Speech, translation: Inline) -> str:
        original = self._lines[speech.lines.start : speech.lines.stop]
        if translation == speech.text or not _CONTROLS.sub("", plain(translation)).strip():
            return "".join(original)
        pieces = [
            self._escape(_CONTROLS.sub(" ", piece)) if isinstance(piece, str) else piece
            for piece in _in_time_order(translation)
        ]
        line = (speech.prefix + _join(pieces, speech.markup) + speech.suffix).replace("-->", "→")
        wrapped = _wrap(line, len(original), self._width)
        return _ending(original[0]).join(wrapped) + _ending(original[-1])


class WebVtt(SubRip):
    def _check(self) -> None:
        text = "".join(self._lines)
        if text.strip() and not text.lstrip().startswith("WEBVTT") and not any(map(_TIMING.match, self._lines)):
            raise _not_subtitles(text, "WebVTT", "00:01.000 --> 00:02.000")

    def _is_note(self, line: str) -> bool:
        return bool(_VTT_BLOCK.match(line))

    def _unescape(self, text: str) -> str:
        # Only with the semicolon: `&copy=1` in an address is not a copyright sign.
        return _ENTITY.sub(lambda match: html.unescape(match[0]), text)

    def _escape(self, text: str) -> str:
        return html.escape(text, quote=False)


def _not_subtitles(text: str, kind: str, example: str) -> InputError:
    try:
        hint = f"; it looks like {autodetect_format(text[:10_000]).upper()} subtitles, so convert it first"
    except FormatAutodetectionError:
        hint = ""
    return InputError(f"not a {kind} subtitle file: no line is a timing such as {example}{hint}")


def _ending(line: str) -> str:
    return line[len(line.rstrip("\r\n")) :]


def _turns(lines: list[str], block: range) -> Iterator[range]:
    """A dash or a voice at the start of a line is a new speaker."""
    starts = [index for index in block[1:] if _DASH.match(lines[index]) or _VOICE.match(lines[index])]
    return (range(start, stop) for start, stop in pairwise([block.start, *starts, block.stop]))


def _parse(raw: str) -> tuple[list[str | Tag], dict[Tag, str]]:
    """Tags that are closed in good order enclose words; all other markup is empty."""
    parts = re.split(f"({_MARKUP})", raw)
    tags = {index: Tag("empty", index) for index in range(1, len(parts), 2)}
    opened: list[tuple[str, int]] = []
    for index in tags:
        if not (match := _TAG_NAME.match(parts[index])):
            continue
        name = match[2].lower()
        if not match[1]:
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


def _columns(char: str) -> int:
    if char == "\0" or category(char) in ("Mn", "Cf"):
        return 0
    return 2 if east_asian_width(char) in ("W", "F") else 1


def _wrap(line: str, most: int, width: int) -> list[str]:
    """Break a long line into at most `most` of about equal width, where there are places to do so."""
    masked = re.sub(_MARKUP, lambda match: "\0" * len(match[0]), line)
    columns = [0, *accumulate(map(_columns, masked))]
    count = min(most, ceil(columns[-1] / width))
    letters = [0, *accumulate(map(str.isalpha, masked))]
    breaks = [match.span() for match in _BREAK.finditer(masked)]
    lines, start = [], 0
    for number in range(1, count):
        # A line without letters could be taken for a blank one or for a cue number.
        places = [
            (abs(columns[before] - columns[-1] * number / count), before, after)
            for before, after in breaks
            if letters[start] < letters[before] < letters[-1]
        ]
        if places:
            _, before, after = min(places)
            lines.append(line[start:before])
            start = after
    return [*lines, line[start:]]
