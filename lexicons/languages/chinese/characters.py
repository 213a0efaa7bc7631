"""Chinese characters, and OpenCC's tables of them."""

import re
from functools import cache

import opencc

HAN = "\u3007\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U000323af"
HAN_CHARACTER = re.compile(f"[{HAN}]")
HAN_RUN = re.compile(f"[{HAN}]+")
_CONVERTIBLE = re.compile("[^\0\ud800-\udfff]+")

# Taiwan's tables write 為, 群 and 著 as Hong Kong's publishers do; OpenCC's plain Traditional does not.
TO_SIMPLIFIED = "tw2s"
TO_TRADITIONAL = "s2tw"


@cache
def _converter(configuration: str) -> opencc.OpenCC:
    return opencc.OpenCC(configuration)


def by_table(text: str, configuration: str) -> str:
    """It takes the longest phrase from each place, whatever the words are: 被发明 becomes 被髮明."""
    if text.isascii():
        return text
    return _CONVERTIBLE.sub(lambda part: str(_converter(configuration).convert(part[0])), text)


@cache
def simplified_character(character: str) -> str:
    return by_table(character, "t2s")
