"""Folding text, so that it matches however it was typed."""

import unicodedata

from lexicons.languages.chinese.scripts import HAN_CHARACTER, simplified_character

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹ºª"


class _Folding(dict[int, str]):
    """A `str.translate` table that works out each character when it first meets it."""

    def __missing__(self, code: int) -> str:
        character = chr(code)
        folded = unicodedata.normalize("NFKC", character).lower()
        if character in _SUPERSCRIPTS:  # or 10² would be 102
            folded = character
        elif character.isdecimal():
            folded = str(unicodedata.decimal(character))
        elif HAN_CHARACTER.match(folded):
            folded = simplified_character(folded)
        self[code] = folded if len(folded) == 1 else character
        return self[code]


_ALIKE = {
    "'": "‘’",
    '"': "“”",
    "-": "‐‑–−",
    "~": "〜",
    " ": "\u200b\ufeff\u200e\u200f\u061c",  # invisible spaces and marks of direction
    "，": "，،፣",  # these commas stay apart from the thousands separator
    ";": "؛፤",
    "?": "؟",
    ".": "٫",
    ",": "٬",
    "%": "٪",
    "着": "著",  # it is 着 or 著 in Simplified, by word
    "σ": "ς",
    "i": "İ",
}
_FOLDING = _Folding({ord(character): folded for folded, characters in _ALIKE.items() for character in characters})


def fold(text: str) -> str:
    """Lower case, half width, Western digits, straight quotes and Simplified, character for character."""
    return text.lower() if text.isascii() else text.translate(_FOLDING)


_NARROWING = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFF10, 0xFF5B) if chr(code).isalnum()}
_NARROWING |= str.maketrans({"．": ".", "％": "%"})
_NARROWING |= dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f\u3000"), " ")


def narrow(text: str) -> str:
    """Full-width letters and digits, and unusual spaces, as ordinary ones; accents as part of their letters."""
    return text if text.isascii() else unicodedata.normalize("NFC", text).translate(_NARROWING)
