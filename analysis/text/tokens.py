"""The tokens that grammars match: words, numbers, single Chinese characters and marks."""

import re
from typing import NamedTuple

from lexicons.languages.chinese.scripts import fold
from lexicons.storage.tuples import new
from lexicons.values.numbers import DIGITS

FULL_STOPS = (".", "。")
_LETTER = "a-zß-öø-ɏ"
_TOKEN = re.compile(
    rf"""[ap]\.m\b\.?
    | (?:(?<![0-9{_LETTER})])-)?{DIGITS}
    | [{_LETTER}]+(?:'[{_LETTER}]+)?
    | (?!(?<=[{_LETTER}])-[{_LETTER}])\S  # a hyphen inside a word reads as a space
    """,
    re.VERBOSE,
)
_SAME = {"，": ",", "a.m.": "am", "a.m": "am", "p.m.": "pm", "p.m": "pm"}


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
