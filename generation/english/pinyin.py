"""Chinese names in pinyin, from the readings of CC-CEDICT."""

import re
from functools import cache

from generation.english.classes import word_class, word_map
from lexicons.dictionary.cedict import load_cedict

_TONE = re.compile(r"\d")


def romanised(name: str) -> list[str]:
    """Surname and given name, or a place and its kind, as separate capitalised words. Empty if a reading is missing."""
    if len(name) > 2 and name[-1] in word_map("place_ending") and name[0] not in word_class("surname"):
        return [stem, word_map("place_ending")[name[-1]]] if (stem := _spelt(name[:-1])) else []
    surname = next((name[:end] for end in (2, 1) if name[:end] in word_class("surname")), "")
    if surname and len(name) - len(surname) <= 2 and not (len(name) > 2 and sounds_foreign(name)):
        parts = [_spelt(surname, is_surname=True), *([_spelt(name[len(surname) :])] if name != surname else [])]
    else:
        parts = [_spelt(name)]
    return parts if all(parts) else []


def sounds_foreign(text: str) -> bool:
    (characters,) = word_class("sounding")
    return all(character in characters for character in text)


def syllables(text: str) -> list[str]:
    """Without tones. A character with no reading gives an empty one."""
    return [_syllable(character, False) for character in text]


def _spelt(text: str, is_surname: bool = False) -> str:
    readings = [_syllable(character, is_surname) for character in text]
    if not all(readings):
        return ""
    # An apostrophe keeps Xi'an from being read as xian.
    later = (f"'{syllable}" if syllable[0] in "aeo" else syllable for syllable in readings[1:])
    return "".join([readings[0], *later]).capitalize()


@cache
def _syllable(character: str, is_surname: bool) -> str:
    readings = load_cedict().readings(character)
    if not readings:
        return ""
    reading, _ = max(readings, key=lambda pair: (is_surname and pair[0][0].isupper(), pair[1].count("/")))
    return _TONE.sub("", reading).lower().replace("u:", "ü").replace("xx", "")
