"""Advanced SubStation Alpha, and the older SSA."""

import re
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

from lexicons.errors import InputError
from mt.files.limits import read_whole
from mt.formats.document import BROKEN, Options
from mt.formats.fields import has_letters
from mt.formats.inline import Inline
from mt.formats.splicing import Edit, Source
from mt.formats.subtitles.speech import Notation, Speech, turns

_LINE = re.compile(
    r"[ \t]*(?P<section>\[[^\r\n]*\])|[ \t]*(?P<kind>Format|Dialogue) *:(?P<fields>[^\r\n]*)|[^\r\n]+", re.I
)
_USUAL_FIELDS = 10
_BLOCK = r"\{[^{}]*\}"
_DRAWING = re.compile(r"\{(?=[^{}]*?\\p0*[1-9])[^{}]*+\}.*?(?:\{(?=[^{}]*?\\p0(?!\d))[^{}]*+\}|$)")
_SWITCH = re.compile(r"\{\\([ibus])(\d*)\}")
_SIGNS = str.maketrans({"{": "(", "}": ")", "\\": "＼", "\xa0": r"\h"})
"""The format has no escapes, so text that would read as markup is written with other signs."""


def _pairing(markup: str) -> tuple[str, bool] | None:
    match = _SWITCH.fullmatch(markup)
    return (match[1], match[2] in ("", "0")) if match else None


_NOTATION = Notation(
    markup=f"{_DRAWING.pattern}|{_BLOCK}",
    pairing=_pairing,
    unescape=lambda text: text.replace(r"\h", "\xa0").replace(r"\n", " "),
    escape=lambda text: text.translate(_SIGNS),
)


class _Turn(NamedTuple):
    start: int
    end: int
    speech: Speech


class SubStation:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        self._source = Source(options.decode(read_whole(file)))
        self.skipped: list[str] = []
        self._writing = options.target.writing
        if self._source.text.strip() and not re.search(r"(?i)\[events\]", self._source.text):
            raise InputError("not an ASS subtitle file: it has no [Events] section")
        self._turns = [turn for start, text in self._dialogues() for turn in _turns(start, text)]

    def texts(self) -> list[Inline]:
        return [turn.speech.text for turn in self._turns]

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        edits = []
        for start, end, speech in self._turns:
            lines = speech.render(next(translations), self._writing)
            if lines and not speech.has_own_markup(lines):
                self.skipped.append(f"{self._source.place(start)}: {BROKEN}")
            elif lines:
                edits.append(Edit(start, end, r"\N".join(lines)))
        out.write(self._source.edited(edits).encode())

    def _dialogues(self) -> Iterator[tuple[int, str]]:
        """The text of each, which is its last field, and where that starts."""
        section, count = "", _USUAL_FIELDS
        for line in _LINE.finditer(self._source.text):
            section = (line["section"] or section).lower()
            if section != "[events]" or not line["kind"]:
                continue
            if line["kind"].lower() == "format":
                count = line["fields"].count(",") + 1
                continue
            fields = line["fields"].split(",", count - 1)
            if len(fields) < count:
                place = self._source.place(line.start())
                raise InputError(f"{place}: a Dialogue line needs {count} fields, and this has {len(fields)}")
            yield line.end() - len(fields[-1]), fields[-1]


def _turns(start: int, text: str) -> Iterator[_Turn]:
    lines = text.split(r"\N")
    for turn in turns(lines, range(len(lines)), _NOTATION):
        own = lines[turn.start : turn.stop]
        end = start + len(r"\N".join(own))
        speech = Speech(own, _NOTATION)
        if has_letters("".join(piece for piece in speech.text if isinstance(piece, str))):
            yield _Turn(start, end, speech)
        start = end + len(r"\N")
