"""The tokens that grammars match: words, numbers, marks, and each letter of a script without spaces."""

import re
from typing import NamedTuple

from lexicons.languages.folding import fold
from lexicons.languages.writing import letters_of, liaisons, mark_pairs, scripts
from lexicons.storage.tuples import new
from lexicons.values.digits import DIGITS

FULL_STOPS = tuple(dict.fromkeys([".", *(mark_pairs(row["marks"]).get(".", ".") for row in scripts().values())]))
_LETTER = letters_of("spaced")
_ELIDED = "|".join(sorted({form for each in liaisons().values() for form in each.forms.values() if form[-1] == "'"}))
_TOKEN = re.compile(
    rf"""[ap]\.m\b\.? | [ap]\.\ m\b\.?
    | (?:(?<![0-9{_LETTER})])-)?{DIGITS}
    | (?=[a-z]{{1,6}}')(?:{_ELIDED})(?!(?:s|d|t|ll|re|ve)\b)  # the d' of d'est, but not of "two d's"
    | [{_LETTER}\u200c]+(?:'[{_LETTER}]+)?
    | (?!(?<=[{_LETTER}])-[{_LETTER}])\S  # a hyphen inside a word reads as a space
    """,
    re.VERBOSE,
)
_SAME = {"，": ",", "a.m.": "am", "a.m": "am", "p.m.": "pm", "p.m": "pm"}
_SAME |= {spelling.replace(".", ". ", 1): key for spelling, key in _SAME.items() if "." in spelling}


class Token(NamedTuple):
    key: str
    """The folded form, the same however the token was typed."""
    start: int
    end: int


def tokenize(text: str) -> list[Token]:
    return [new(Token, (_SAME.get(key := match[0], key), *match.span())) for match in _TOKEN.finditer(fold(text))]


def token_keys(text: str) -> tuple[str, ...]:
    return tuple([_SAME.get(key, key) for key in _TOKEN.findall(fold(text))])


def sentence_key(text: str) -> str:
    """The same for texts that differ only in case, spacing, width, script or a final full stop."""
    keys = token_keys(text)
    return " ".join(keys[:-1] if keys and keys[-1] in FULL_STOPS else keys)


def is_number(key: str) -> bool:
    return "0" <= key[-1] <= "9"


def model_words(text: str) -> str:
    """`text` as a language model sees it: folded tokens, with every number alike."""
    return " ".join(["0" if is_number(key) else key for key in token_keys(text)])
