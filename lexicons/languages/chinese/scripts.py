"""Chinese scripts: converting between them, and folding text so that it matches however it was typed."""

import re
import unicodedata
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


class _Folding(dict[int, str]):
    """A `str.translate` table that works out each character when it first meets it."""

    def __missing__(self, code: int) -> str:
        character = chr(code)
        folded = unicodedata.normalize("NFKC", character).lower()
        if HAN_CHARACTER.match(folded):
            folded = _converter("t2s").convert(folded)
        self[code] = folded if len(folded) == 1 else character
        return self[code]


# The Chinese comma stays apart from the thousands separator; 著 is 着 or 著 in Simplified, by word.
_FOLDING = _Folding(str.maketrans(dict(zip("‘’“”‐‑–−〜，著\u200b\ufeff", "''\"\"----~，着  ", strict=True))))


def fold(text: str) -> str:
    """Lower case, half width, straight quotes and Simplified, character for character."""
    return text.lower() if text.isascii() else text.translate(_FOLDING)


_NARROWING = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFF10, 0xFF5B) if chr(code).isalnum()}
_NARROWING |= str.maketrans({"．": ".", "％": "%"})
_NARROWING |= dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f\u3000"), " ")


def narrow(text: str) -> str:
    """Full-width letters and digits, and unusual spaces, as ordinary ones; accents as part of their letters."""
    return text if text.isascii() else unicodedata.normalize("NFC", text).translate(_NARROWING)
