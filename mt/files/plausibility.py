"""How much a decoding looks like English or Chinese: a cost in bits, the lower the likelier."""

import re
from collections import Counter
from functools import cache
from pathlib import Path

from lexicons.languages.chinese.scripts import HAN, HAN_CHARACTER

CONTROL = re.compile("[\0-\x08\x0e-\x19\x1c-\x1f]")
"""Never in text. The escape and end-of-file marks are, in logs and in files from DOS."""
BAD_BYTE = re.compile("[\udc80-\udcff]")
_NOT_ASCII = re.compile("[^\0-\x7f]")
_SIGNS = {
    "，。、": 6,
    "‘’“”–—…°º\xa0é": 8,
    "：；？！（）「」『』《》〈〉【】\u3000～％－／．·‧℃": 10,
    "•£€©®™±×½¼¾²³µ§¥¢«»àáâãäçèêëíîïñóôöúüûßÉ": 11,
    "¡¿÷åæìòõøùœšžÀÁÂÄÅÇÈÊÍÎÑÓÔÖØÚÜŠ": 13,
}
_LATIN = "A-Za-zÀ-ÖØ-öø-ÿ"
_ODDITIES = [
    (re.compile(f"[{HAN}]+"), 3),
    (re.compile(f"(?<=[A-Za-z])[{HAN}]|[{HAN}](?=[A-Za-z])"), 4),
    (re.compile(f"(?<=[{HAN}]) (?=[{HAN}])"), 5),
    (re.compile("(?<=[\xa1-\xff])[\xa1-\xff]"), 7),
    (re.compile("(?<=[a-zß-ÿ])[À-ÖØ-Þ]|(?<![A-Za-z])[À-ÖØ-Þ](?=[A-Z][a-z])"), 10),
    (re.compile("(?<=[0-9])[ðøþ]|(?<=[A-Za-z])[‚ƒ„ˆ‰]"), 10),
    (re.compile(f"(?<=[{_LATIN}])[¡-¬¯-±¶-¿](?=[{_LATIN}])|(?<=[^0-9\\s(])[¡-¬¯-¿](?=[@-~])"), 7),
]
"""What wrong decodings are full of: lone characters amid letters, heaps of accents, capitals and signs within words."""


def cost(text: str) -> int:
    characters = sum(_character_cost(character) * count for character, count in Counter(text).items())
    return characters + sum(len(pattern.findall(text)) * bits for pattern, bits in _ODDITIES)


def is_plausible(text: str) -> bool:
    """Whether the characters outside ASCII are usual ones on the whole. The fewer they are, the more leeway."""
    count = len(_NOT_ASCII.findall(text))
    beyond_ascii = cost(text) - 5 * (len(text) - count)
    return not CONTROL.search(text) and beyond_ascii <= 13.5 * count + 6 * count**0.5


@cache
def _character_cost(character: str) -> int:
    if character.isascii():
        return 30 if CONTROL.match(character) else 5
    if HAN_CHARACTER.match(character):
        if (rank := _ranks().get(character)) is not None:
            return 8 if rank < 150 else 10 if rank < 600 else 12 if rank < 1400 else 13
        return 17 if _is_first_level(character) else 22
    if "！" <= character <= "～":
        return 10
    if BAD_BYTE.match(character):
        return 16
    return next((bits for signs, bits in _SIGNS.items() if character in signs), 22 if character.isprintable() else 30)


def _is_first_level(character: str) -> bool:
    """Both standards put their everyday characters in a block of their own."""
    return (
        b"\xa4\x40" <= character.encode("big5", "ignore") <= b"\xc6\x7e"
        or b"\xb0\xa1" <= character.encode("gb2312", "ignore") <= b"\xd7\xf9"
    )


@cache
def _ranks() -> dict[str, int]:
    text = Path(__file__).with_name("common-characters.txt").read_text(encoding="utf-8")
    return {character: rank for rank, character in enumerate(HAN_CHARACTER.findall(text))}
