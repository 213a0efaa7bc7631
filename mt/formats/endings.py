"""What the ending of a name says of a file that no format reads, and of the file that a translation is saved as."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lexicons.storage.tables import read_table
from mt.formats import SUFFIXES

_SNIFFED = 1 << 20
"""Bytes that are looked at to tell whether a file holds text."""
_ANY_TEXT = (".txt", ".text", ".md", ".markdown")
"""Endings under which any text may be saved."""
_UTF_16_MARKS = (b"\xff\xfe", b"\xfe\xff")


class Ending(NamedTuple):
    kind: str
    what: str
    advice: str
    cue: str


@cache
def _endings() -> dict[str, Ending]:
    rows = read_table(Path(__file__).with_name("endings.tsv"), ["endings", *Ending._fields])
    return {
        suffix: Ending(*(row[column] for column in Ending._fields))
        for _, row in rows
        for suffix in row["endings"].split()
    }


def is_binary(suffix: str) -> bool:
    ending = _endings().get(suffix.lower())
    return ending is not None and ending.kind == "binary"


def refusal(suffix: str) -> str | None:
    """Why a file with this ending is not translated, and what to do instead."""
    if suffix.lower() in SUFFIXES or not (ending := _endings().get(suffix.lower())):
        return None
    return f"{suffix} is {ending.what}; {ending.advice}"


def why_untranslated(path: Path) -> str | None:
    """For a file that is copied with its folder. None if it has no text to miss, like a picture."""
    ending = _endings().get(path.suffix.lower())
    if ending and not ending.cue:
        return None if ending.kind == "asset" else refusal(path.suffix)
    with path.open("rb") as file:
        start = file.read(_SNIFFED)
    if ending:
        return refusal(path.suffix) if re.search(ending.cue.encode(), start) else None
    is_text = b"\0" not in start or start.startswith(_UTF_16_MARKS)
    if is_text and re.search(rb"[A-Za-z\x80-\xff]", start):
        return "its name does not say its format; name it as a path of its own to translate it as plain text"
    return None


def can_be_saved_as(source_suffix: str, output_suffix: str, as_json: bool) -> bool:
    """A translation has its source's format, so its name must not promise another."""
    source, output = source_suffix.lower(), output_suffix.lower()
    if as_json:
        return not is_binary(output)
    if source == output or (output not in SUFFIXES and output not in _endings()):
        return True
    if is_binary(source) or is_binary(output):
        return False
    return output in _ANY_TEXT or (output in SUFFIXES and SUFFIXES[output] == SUFFIXES.get(source))
