"""The sentences of a run that need review, and where in its files they are."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.batch.planning import STANDARD_STREAM, Job
from mt.files.reading import read_lines
from mt.formats.document import Options
from mt.formats.endings import is_binary
from mt.results import Segment, Translation

_WORD = re.compile(r"\w+")
_MARKUP = r"(?:<[^<>]{0,300}>|\]\([^()]{0,300}\)|&#?\w+;|\\[nt]|\W){0,40}?"
"""What may stand between two words of a sentence in its file."""
_WORDS_SOUGHT = 8
_NEARBY = 2000
"""Characters. Further on, an exact match may be a later copy of a sentence that has markup in it."""


@dataclass
class Doubt:
    paragraph: int
    """Counted from 1."""
    language: Language
    segment: Segment
    is_alone: bool
    """In its paragraph."""
    before: str
    after: str = ""


class Doubts:
    def __init__(self, most: int | None = None) -> None:
        """`most` bounds how many are kept."""
        self.by_job: dict[Job, list[Doubt]] = defaultdict(list)
        self._room = most
        self._job: Job | None = None
        self._paragraph = 0
        self._before = ""
        self._last: Doubt | None = None

    def note(self, job: Job, language: Language, result: Translation) -> None:
        """Called for each paragraph in turn."""
        if job is not self._job:
            self._job, self._paragraph, self._before, self._last = job, 0, "", None
        self._paragraph += 1
        for segment in result.segments:
            if self._last:
                self._last.after = segment.source
                self._last = None
            if segment.needs_review and self._room != 0:
                self._last = Doubt(self._paragraph, language, segment, len(result.segments) == 1, self._before)
                self.by_job[job].append(self._last)
                self._room = self._room and self._room - 1
            self._before = segment.source

    def placed(self, options: Options) -> Iterator[tuple[Job, str, Doubt]]:
        """Each with its place: a line if it can be found in the file, and otherwise its paragraph."""
        for job, doubts in self.by_job.items():
            for doubt, line in zip(doubts, _lines(job, doubts, options), strict=True):
                yield job, f"{job.name}:{line}" if line else f"{job.name}, paragraph {doubt.paragraph}", doubt


def _lines(job: Job, doubts: Sequence[Doubt], options: Options) -> list[int | None]:
    if job.source.suffix.lower() in ("", ".txt", ".text") and not options.reflow:
        return [doubt.paragraph for doubt in doubts]
    if job.source == STANDARD_STREAM or is_binary(job.source.suffix) or not job.source.is_file():
        return [None] * len(doubts)
    try:
        text = "\n".join(read_lines(job.source, options.encoding))
    except InputError:
        return [None] * len(doubts)
    starts = [0, *(match.end() for match in re.finditer("\n", text))]
    lines: list[int | None] = []
    position = 0
    for doubt in doubts:
        span = _find(doubt.segment.source, text, position) or _find(doubt.segment.source, text, 0)
        lines.append(bisect_right(starts, span[0]) if span else None)
        position = span[1] if span else position
    return lines


def _find(sentence: str, text: str, position: int) -> tuple[int, int] | None:
    start = text.find(sentence, position, position + _NEARBY)
    if start >= 0:
        return start, start + len(sentence)
    words = _WORD.findall(sentence)[:_WORDS_SOUGHT]
    # A run of Chinese characters is one `\w+`, but markup may stand anywhere in it.
    pieces = [piece for word in words for piece in ([word] if word.isascii() else word)][: 2 * _WORDS_SOUGHT]
    match = re.compile(_MARKUP.join(map(re.escape, pieces))).search(text, position)
    return match.span() if match else None
