"""Foreign names in Chinese characters, by their sounds."""

import re
import unicodedata
from functools import cache
from pathlib import Path

from lexicons.storage.tables import read_table

_NONE = "-"
_CONSONANTS = "bpdtgkvwfzCsSjKhmnlryWQ"
_SYLLABLE = re.compile(f"([{_CONSONANTS}]?)([aeiou]N|[ai]G|[aeiouEUIA])|([{_CONSONANTS}])")


def transcribed(name: str) -> str:
    """Empty for a name with anything but Latin letters."""
    sounds = "".join(
        letter for letter in unicodedata.normalize("NFD", name.lower()) if not unicodedata.combining(letter)
    )
    if not (sounds.isascii() and sounds.isalpha()):
        return ""
    for spelling, replacement in _spellings():
        sounds = spelling.sub(replacement, sounds)
    return _SYLLABLE.sub(_character, sounds)


def _character(syllable: re.Match[str]) -> str:
    consonant = syllable[1] or syllable[3] or _NONE
    return _characters()[syllable[2] or _NONE][consonant]


@cache
def _spellings() -> list[tuple[re.Pattern[str], str]]:
    rows = read_table(Path(__file__).with_name("name-spellings.tsv"), ["spelling", "sounds"])
    return [(re.compile(row["spelling"]), row["sounds"].replace(_NONE, "")) for _, row in rows]


@cache
def _characters() -> dict[str, dict[str, str]]:
    """By rhyme and consonant."""
    rows = read_table(Path(__file__).with_name("transcription.tsv"), ["rhyme", "characters"])
    (_, consonants), *rhymes = ((row["rhyme"], row["characters"].split()) for _, row in rows)
    return {rhyme: dict(zip(consonants, characters, strict=True)) for rhyme, characters in rhymes}
