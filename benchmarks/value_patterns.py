"""Values in English, French and Chinese, found by plain patterns. They share nothing with the reader that they judge.

They cover the spellings of the benchmark's texts, where a date in figures has its day before its month. Of French
they know numbers and halves of the day alone.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checks import MONTHS, WEEKDAYS

CHINESE_WEEKDAYS = "一二三四五六日"
HALVES = {
    "morning": "morning",
    "afternoon": "afternoon",
    "ce matin": "morning",
    "cet après-midi": "afternoon",
    "le matin": "morning",
    "en après-midi": "afternoon",
    "早上": "morning",
    "下午": "afternoon",
    "上午": "morning",
    "今早": "morning",
    "明早": "morning",
    "早晚": "morning",
    "matin": "morning",
    "après-midi": "afternoon",
}

_MONTH = rf"(?P<month>{'|'.join(f'{name}|{name[:3]}' for name in MONTHS)}|Sept)\b"
_SHORT_WEEKDAYS = "|".join(name[:3] for name in WEEKDAYS)
_HOUR = r"(?<!\d)(?P<hour>[012]?\d)"
_DAY = r"(?<!\d)(?P<day>[0-3]?\d)"
_AM_OR_PM = r"(?P<half>[ap]\. ?m\.|(?:[ap]m|[AP]M|nn|noon)(?![a-z]))"
_PART_OF_DAY = "(?P<half>凌晨|早上|上午|中午|下午|傍晚|晚上)"
_IN_FIGURES = [
    ("date", r"(?P<year>20\d\d)[/-](?P<month>\d\d?)[/-](?P<day>\d\d?)"),
    ("date", rf"{_DAY}[/.](?P<month>[01]?\d)[/.](?P<year>20\d\d)"),
    ("date", rf"{_DAY}/(?P<month>[01]?\d)(?![\d/])"),
    ("clock", rf"{_HOUR}(?:[:.](?P<minute>[0-5]\d))? ?{_AM_OR_PM}"),
    ("clock", rf"{_HOUR}[:：](?P<minute>[0-5]\d)"),
    ("clock", r"(?<!\d)(?P<hour>[012]\d)(?P<minute>[0-5][05])(?= ?- ?[012]\d[0-5][05](?!\d))"),
    ("clock", r"(?:(?<=\d[05]-)|(?<=\d[05] - ))(?P<hour>[012]\d)(?P<minute>[0-5][05])(?!\d)"),
    ("year", r"(?P<year>20[1-3]\d)(?=年)"),
    ("year", r"(?<![\dA-Z])(?P<year>20[1-3]\d)(?!\d)"),
]
_NUMBER = ("number", r"(?:(?P<sign>minus|plus|moins|零下) ?)?(?P<number>\d+)")
_HALF = ("half", rf"(?<![a-z])(?<!before )(?<!by )(?P<half>{'|'.join(HALVES)})(?![a-z])")
"""Not "before morning", which is the night."""
_PATTERNS = {
    "en": [
        ("date", rf"{_DAY}(?:st|nd|rd|th)? ?{_MONTH}"),
        ("date", rf"{_MONTH} {_DAY}(?![\d:])"),
        ("date", rf"{_DAY}(?=(?: ?[-–,&] ?\d\d?| (?:to|and) \d\d?)+ ?{_MONTH.replace('P<month>', ':')})"),
        ("date", rf"\b{_MONTH}"),
        ("weekday", rf"\b(?P<weekday>{'|'.join(WEEKDAYS)}|(?:{_SHORT_WEEKDAYS})(?! [A-Z]))\b"),
        *_IN_FIGURES,
        _HALF,
        _NUMBER,
    ],
    "fr": [_HALF, _NUMBER],
    "zh": [
        ("date", rf"(?<!\d)(?P<month>[01]?\d) ?月(?:{_DAY}(?!\d)日?)?"),
        ("date", rf"{_DAY}(?:日|(?=(?:[-至、及,，] ?\d\d?)+日))"),
        ("weekday", rf"(?:星期|[週周])(?P<weekday>[{CHINESE_WEEKDAYS}])"),
        ("weekday", rf"(?<=[(（至 ,、])(?P<weekday>[{CHINESE_WEEKDAYS}])(?=[)）至,、])"),
        ("clock", rf"{_PART_OF_DAY}? ?{_HOUR}[時时](?:(?P<minute>[0-5]?\d)分)?"),
        ("clock", rf"{_PART_OF_DAY} ?{_HOUR}[:：](?P<minute>[0-5]\d)"),
        *_IN_FIGURES,
        _HALF,
        _NUMBER,
    ],
}
_LINK = re.compile(r" ?(?:[-–至到、,，及&]|to|and) ?")


class Mention(NamedTuple):
    kind: str
    match: re.Match[str]

    def part(self, name: str) -> str:
        return self.match.groupdict().get(name) or ""


Fact = tuple[str | int, ...]
"""A kind and its parts, as ("date", 9, 30) or ("clock", 14, 5). A day of 0 stands for a whole month."""


def mentions(text: str, language: str) -> list[Mention]:
    """From left to right. Where several patterns fit, the first listed wins."""
    found: list[Mention] = []
    place = 0
    while place < len(text):
        for kind, pattern in _PATTERNS[language[:2]]:
            if match := re.compile(pattern).match(text, place):
                found.append(Mention(kind, match))
                place = match.end()
                break
        else:
            place += 1
    return found


def shared_part(found: Sequence[Mention], place: int, name: str, language: str) -> str:
    """The month or half of the day that a value has, or shares with its neighbour: "7:30-9:30pm", 12月25日至26日."""
    own = found[place]
    other = place - 1 if language.startswith("zh") else place + 1
    if own.part(name) or not 0 <= other < len(found) or found[other].kind != own.kind:
        return own.part(name)
    first, second = sorted((own.match, found[other].match), key=re.Match.start)
    is_linked = _LINK.fullmatch(first.string, first.end(), second.start())
    return shared_part(found, other, name, language) if is_linked else ""


def facts(text: str, language: str) -> Iterator[Fact]:
    found = mentions(text, language)
    for place, mention in enumerate(found):
        if year := mention.part("year"):
            yield "year", int(year)
        if mention.kind == "date":
            yield "date", _month(shared_part(found, place, "month", language)), int(mention.part("day") or 0)
        elif mention.kind == "clock":
            hour = _hour(int(mention.part("hour")), shared_part(found, place, "half", language))
            yield "clock", hour, int(mention.part("minute") or 0)
        elif mention.kind == "weekday":
            yield "weekday", _weekday(mention.part("weekday"))
        elif mention.kind == "half":
            yield "half", HALVES[mention.part("half")]
        elif mention.kind == "number":
            is_negative = mention.part("sign") not in ("", "plus")
            yield "number", int(mention.part("number")) * (-1 if is_negative else 1)


def _month(word: str) -> int:
    return [name[:3] for name in MONTHS].index(word[:3]) + 1 if word.isalpha() else int(word or 0)


def _weekday(word: str) -> int:
    return [name[:3] for name in WEEKDAYS].index(word[:3]) if word.isascii() else CHINESE_WEEKDAYS.index(word)


def _hour(hour: int, half: str) -> int:
    """Of 24."""
    if not half or hour > 12:
        return hour
    if half == "中午":
        return hour + 12 if hour < 3 else hour
    is_past_midnight = half == "晚上" and hour % 12 < 5
    is_before_noon = half[0] in "aA" or half in ("凌晨", "早上", "上午")
    return hour % 12 if is_past_midnight or is_before_noon else hour % 12 + 12
