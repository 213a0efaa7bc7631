"""Telling which language a text is in."""

import re
from functools import cache
from pathlib import Path

from lexicons.languages import Language, find_language
from lexicons.languages.chinese.scripts import HAN_CHARACTER, to_simplified
from lexicons.storage.tables import read_table

_LATIN_WORD = re.compile("[A-Za-zＡ-Ｚａ-ｚ]+")
_LOWER_WORD = re.compile("[a-zß-ÿ]+|[¿¡]")
_SAMPLE = 20_000
_BENEFIT_OF_DOUBT = {"en": 10, "es": 10, "de": 10, "zh": 0.1}


@cache
def _cantonese_markers() -> frozenset[str]:
    rows = read_table(Path(__file__).parent / "chinese" / "cantonese-markers.tsv", ["characters"])
    return frozenset("".join(row["characters"] for _, row in rows))


@cache
def _common_words() -> dict[str, frozenset[str]]:
    rows = read_table(Path(__file__).with_name("common-words.tsv"), ["language", "words"])
    return {row["language"]: frozenset(row["words"].split()) for _, row in rows}


def _in_latin_letters(text: str, expected: str) -> Language:
    """English, or the language that is expected, unless another's common words clearly outnumber its own."""
    words = _LOWER_WORD.findall(text.lower())
    hits = {code: sum(word in common for word in words) for code, common in _common_words().items()}
    usual, best = expected if expected in hits else "en", max(hits, key=hits.__getitem__)
    is_clear = hits[best] > 2 * hits[usual] and hits[best] >= max(2, len(words) / 5)
    return find_language(best if is_clear else usual)


def detect_language(text: str, expected: str = "") -> Language | None:
    """The language of most of the words, or None if there are none. A few words of the `expected` family will do."""
    characters = "".join(HAN_CHARACTER.findall(text[:_SAMPLE]))
    words = len(_LATIN_WORD.findall(text[:_SAMPLE]))
    # Chinese text often quotes English names; English text seldom quotes as much Chinese.
    if len(characters) <= words * _BENEFIT_OF_DOUBT.get(expected, 1):
        return _in_latin_letters(text[:_SAMPLE], expected) if words else None
    if not _cantonese_markers().isdisjoint(characters):
        return find_language("yue")
    return find_language("zh-Hans" if to_simplified(characters) == characters else "zh-Hant")
