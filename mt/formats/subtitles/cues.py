"""SubRip and WebVTT."""

import html
import re
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise
from typing import BinaryIO

from pysubs2.exceptions import FormatAutodetectionError
from pysubs2.formats import autodetect_format

from lexicons.errors import InputError
from mt.files.limits import read_whole
from mt.files.paragraphs import split_lines
from mt.formats.document import BROKEN, Options
from mt.formats.inline import Inline, plain
from mt.formats.subtitles.speech import Notation, Speech, turns

# Looser than either standard, as players are.
_TIMING = re.compile(r"\s*-?\d+:\s?\d[\d:.,\s]*(?:--\s?>|->\s*\d+:\d+:\d)")
_VTT_BLOCK = re.compile(r"(?:NOTE|STYLE|REGION)(?:\s|$)")
_MARKUP = r"</?[A-Za-z][^<>]*>|<\d[\d:.]*>|\{\\[^{}]*\}"
_TAG_NAME = re.compile(r"<(/?)([A-Za-z]+)")
_ENTITY = re.compile(r"&#?\w+;")


def _pairing(markup: str) -> tuple[str, bool] | None:
    match = _TAG_NAME.match(markup)
    return (match[2].lower(), bool(match[1])) if match else None


class SubRip:
    _notation = Notation(_MARKUP, _pairing)

    def __init__(self, file: BinaryIO, options: Options) -> None:
        self._lines = list(split_lines(options.decode(read_whole(file))))
        self.skipped: list[str] = []
        self._writing = options.target.writing
        self._check()
        self._speeches: list[tuple[range, Speech]] = []
        for block in self._blocks():
            for turn in turns(self._lines, block, self._notation):
                speech = Speech([self._lines[index].rstrip("\r\n") for index in turn], self._notation)
                if any(map(str.isalpha, plain(speech.text))):
                    self._speeches.append((turn, speech))

    def texts(self) -> Iterable[Inline]:
        return [speech.text for _, speech in self._speeches]

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        done = 0
        for turn, speech in self._speeches:
            lines = speech.render(next(translations), self._writing)
            if lines and (not speech.has_own_markup(lines) or any(map(_TIMING.match, lines))):
                self.skipped.append(f"line {turn.start + 1}: {BROKEN}")
            elif lines:
                text = _ending(self._lines[turn[0]]).join(lines) + _ending(self._lines[turn[-1]])
                out.write("".join([*self._lines[done : turn.start], text]).encode())
                done = turn.stop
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


class WebVtt(SubRip):
    _notation = Notation(
        _MARKUP,
        _pairing,
        # Only with the semicolon: `&copy=1` in an address is not a copyright sign.
        unescape=lambda text: _ENTITY.sub(lambda match: html.unescape(match[0]), text),
        escape=lambda text: html.escape(text, quote=False),
    )

    def _check(self) -> None:
        text = "".join(self._lines)
        if text.strip() and not text.lstrip().startswith("WEBVTT") and not any(map(_TIMING.match, self._lines)):
            raise _not_subtitles(text, "WebVTT", "00:01.000 --> 00:02.000")

    def _is_note(self, line: str) -> bool:
        return bool(_VTT_BLOCK.match(line))


def _not_subtitles(text: str, kind: str, example: str) -> InputError:
    try:
        hint = f"; it looks like {autodetect_format(text[:10_000]).upper()} subtitles, so rename or convert it"
    except FormatAutodetectionError:
        hint = ""
    return InputError(f"not a {kind} subtitle file: no line is a timing such as {example}{hint}")


def _ending(line: str) -> str:
    return line[len(line.rstrip("\r\n")) :]
