"""Chinese text in the script of a language. conversion.py has the method."""

from collections.abc import Callable
from functools import cache, lru_cache
from pathlib import Path

from lexicons.languages import Language
from lexicons.languages.chinese import conversion
from lexicons.languages.chinese.characters import HAN as HAN
from lexicons.languages.chinese.characters import HAN_CHARACTER as HAN_CHARACTER
from lexicons.languages.chinese.characters import TO_TRADITIONAL, by_table
from lexicons.languages.chinese.characters import simplified_character as simplified_character
from lexicons.languages.chinese.conversion import Conversion, Doubt
from lexicons.storage.tables import read_table

_LAST_COMMON_BIG5 = b"\xc6\x7e"
"""The rest of Big5 is rare characters, among them some that are everyday in Simplified, such as 气 and 机."""
_VARIANTS_IN_TRADITIONAL = "台占吓"
"""Traditional text may have these where a dictionary has 臺, 佔 and 嚇."""


@lru_cache(maxsize=1 << 14)
def to_simplified(text: str) -> str:
    return conversion.simplified(text)


@lru_cache(maxsize=1 << 14)
def to_traditional(text: str) -> str:
    return conversion.traditional(text).text


def region_of(language: Language) -> str:
    """Whose words and characters a Traditional text has."""
    return "HK" if language.code == "yue" else language.region or "TW"


@cache
def regional_characters(region: str) -> dict[int, str]:
    """A table for `str.translate`."""
    rows = read_table(Path(__file__).with_name("variants.tsv"), ["opencc", "written", "region"])
    return {ord(row["opencc"]): row["written"] for _, row in rows if row["region"] in ("", region)}


@cache
def ambiguous_characters(script: str) -> frozenset[str]:
    """Those of the other script that have more than one counterpart in this one."""
    return _listed_characters("ambiguous.tsv", script)


@cache
def _needing_a_word(script: str) -> frozenset[str]:
    return ambiguous_characters(script) - _listed_characters("plain.tsv", script)


def _listed_characters(table: str, script: str) -> frozenset[str]:
    rows = read_table(Path(__file__).with_name(table), ["into", "characters"])
    return frozenset("".join(row["characters"] for _, row in rows if row["into"] == script))


def into(text: str, wanted: Language) -> Conversion:
    """A text that is in the other script, as `wanted` writes it."""
    if wanted.writing.script == "Hans":
        return conversion.checked_simplified(text)
    written, doubts = conversion.traditional(text)
    if region_of(wanted) == "HK":  # which keeps 着 apart from 著, as Simplified does
        written = "".join(old if old == "着" else new for old, new in zip(text, written, strict=True))
    return Conversion(written.translate(regional_characters(region_of(wanted))), doubts)


def into_by_word(text: str, wanted: Language) -> Conversion:
    """For words that may be published unread: any choice is in doubt unless its word settles it."""
    written, doubts = into(text, wanted)
    script = wanted.writing.script
    doubted = {doubt.offset for doubt in doubts}
    for offset, character in enumerate(text):
        if character not in _needing_a_word(script) or offset in doubted:
            continue
        if script == "Hans":
            is_settled = not conversion.spellings_at(written, offset).isdisjoint((character, written[offset]))
        else:
            spellings = conversion.spellings_at(text, offset)
            is_settled = {conversion.is_same_character(each, written[offset]) for each in spellings} == {True}
        if not is_settled:
            rivals = conversion.choices().get(character, {}).get("traditional", "") if script == "Hant" else ""
            doubts += (Doubt(offset, rivals.replace(written[offset], "")),)
    return Conversion(written, tuple(sorted(doubts)))


def converted(text: str, written_in: Language, wanted: Language) -> str:
    """A text that is known to be in one variety, in the script of another."""
    if not wanted.is_chinese or written_in.writing.script == wanted.writing.script:
        return text
    return to_simplified(text) if wanted.writing.script == "Hans" else into(text, wanted).text


def from_simplified(text: str, wanted: Language) -> str:
    """The dictionary and the trained models write Simplified."""
    return to_traditional(text) if wanted.writing.script == "Hant" else text


def to_mainland(text: str) -> str:
    """Simplified, with mainland words for Taiwan's. Text that is Simplified already is left alone."""
    return by_table(text, "tw2sp") if shows_traditional(text) else text


def in_script(text: str, language: Language) -> str:
    """A user's Chinese in the script of `language`. Text that may already be in it is left as the user wrote it."""
    return conversion_of_entry(text, language).text


def conversion_of_entry(
    text: str, language: Language, is_likely_other: bool = False, convert: Callable[[str, Language], Conversion] = into
) -> Conversion:
    """`is_likely_other` decides for a text that could be in either script, as 后 or 看著."""
    if not language.is_chinese:
        return Conversion(text)
    if language.writing.script == "Hans":
        is_other = shows_traditional(text) or (is_likely_other and not shows_simplified(text))
        return convert(text, language) if is_other else Conversion(text)
    if not shows_traditional(text):
        return convert(text, language) if is_likely_other or shows_simplified(text) else Conversion(text)
    strays = {offset for offset, character in enumerate(text) if is_only_simplified(character)}
    if not strays:
        return Conversion(text)
    written, doubts = convert(to_simplified(text), language)
    mixed = "".join(written[offset] if offset in strays else character for offset, character in enumerate(text))
    return Conversion(mixed, tuple(doubt for doubt in doubts if doubt.offset in strays))


def shows_traditional(text: str) -> bool:
    return by_table(text, "t2s") != text


def shows_simplified(text: str) -> bool:
    """By a character, or by a word such as 多云, whose characters are all in both scripts."""
    if any(map(is_only_simplified, text)):
        return True
    suspects = {character for character in text if is_mostly_simplified(character)}
    if not suspects:
        return False
    for word in conversion.words_of(text):
        for place, character in enumerate(word):
            if character in suspects and all(each[place] != character for each in conversion.spellings(word)):
                return True
    return False


@cache
def is_mostly_simplified(character: str) -> bool:
    if not HAN_CHARACTER.match(character) or character in _VARIANTS_IN_TRADITIONAL:
        return False
    return character not in (by_table(character, TO_TRADITIONAL), by_table(character, "s2hk"))


@cache
def is_only_simplified(character: str) -> bool:
    code = character.encode("cp950", "ignore")
    is_common_in_traditional = bool(code) and code <= _LAST_COMMON_BIG5
    is_shared = character in conversion.choices().get(character, {}).get("traditional", "")
    return not is_common_in_traditional and not is_shared and is_mostly_simplified(character)
