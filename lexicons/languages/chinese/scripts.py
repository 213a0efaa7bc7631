"""Converting between the Chinese scripts."""

import re
from functools import cache, lru_cache

import opencc

from lexicons.languages import Language

HAN = "\u3007\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U000323af"
HAN_CHARACTER = re.compile(f"[{HAN}]")

# Taiwan's tables write 為, 群 and 著 as Hong Kong's publishers do; OpenCC's plain Traditional does not.
_TO_SIMPLIFIED, _TO_TRADITIONAL = "tw2s", "s2tw"


@cache
def _converter(configuration: str) -> opencc.OpenCC:
    return opencc.OpenCC(configuration)


@lru_cache(maxsize=1 << 14)
def to_simplified(text: str) -> str:
    # OpenCC keeps 於 where it may be a surname, as it takes it to be in 位於倫敦.
    return str(_converter(_TO_SIMPLIFIED).convert(text)).replace("於", "于")


@lru_cache(maxsize=1 << 14)
def to_traditional(text: str) -> str:
    return str(_converter(_TO_TRADITIONAL).convert(text))


def converted(text: str, written_in: Language, wanted: Language) -> str:
    """A text that is known to be in one variety, in the script of another."""
    if not wanted.is_chinese or written_in.writing.script == wanted.writing.script:
        return text
    return to_simplified(text) if wanted.writing.script == "Hans" else to_traditional(text)


def from_simplified(text: str, wanted: Language) -> str:
    """The dictionary and the trained models write Simplified."""
    return to_traditional(text) if wanted.writing.script == "Hant" else text


def to_mainland(text: str) -> str:
    """Simplified, with mainland words for Taiwan's. Text that is Simplified already is left alone."""
    return text if _converter("t2s").convert(text) == text else str(_converter("tw2sp").convert(text))


def in_script(text: str, language: Language) -> str:
    """A user's Chinese in the script of `language`. Text that may already be in it is left as the user wrote it."""
    if not language.is_chinese:
        return text
    is_traditional = _converter("t2s").convert(text) != text
    if language.code == "zh-Hans":
        return to_simplified(text) if is_traditional else text
    # 后 and 里 are in both scripts. Only a character that Big5 lacks shows a text to be Simplified.
    has_simplified = any(not character.encode("cp950", "ignore") for character in HAN_CHARACTER.findall(text))
    return to_traditional(text) if has_simplified and not is_traditional else text


def simplified_character(character: str) -> str:
    return str(_converter("t2s").convert(character))
