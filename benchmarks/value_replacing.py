"""Putting other values into a text, each spelt as the old one was, and saying what was put in."""

import random
import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta

from checks import MONTHS, WEEKDAYS
from value_patterns import CHINESE_WEEKDAYS, HALVES, Fact, Mention, mentions, shared_part

_ITEM = r"(?:\d+[/:]\d+(?:[ap]m)?|[A-Z]+\d+[A-Z]?|\d+[A-Z])"
_LIST = re.compile(rf"(?<![A-Za-z\d/:])({_ITEM}[,，、] ?)(?={_ITEM})")
_OPPOSITES = [
    ("morning", "afternoon"),
    ("ce matin", "cet après-midi"),
    ("le matin", "en après-midi"),
    ("早上", "下午"),
    ("上午", "下午"),
]
_OTHER_HALF = dict(_OPPOSITES) | {second: first for first, second in _OPPOSITES}
_CHINESE_HALVES = [("凌晨", 6), ("上午", 12), ("中午", 13), ("下午", 18), ("晚上", 24)]
"""Each with the hour that it ends at."""
_WIDE_DIGITS = str.maketrans("0123456789", "０１２３４５６７８９")

Parts = dict[str, str]
"""New text for the named groups of a mention."""


def replaced(text: str, language: str, chance: random.Random) -> tuple[str, list[Fact]]:
    """The first list is two items longer. Dates and times ascend, and a weekday beside a date fits it."""
    text = _LIST.sub(r"\1\1\1", text, count=1)
    found = mentions(text, language)
    year = chance.randrange(2027, 2035)
    days, minutes = _dates(found, year, chance), _minutes(found, language, chance)
    put_in: list[Fact] = []
    pieces, end = [], 0
    for place, mention in enumerate(found):
        if mention.part("year"):
            put_in.append(("year", year))
        fact: Fact
        if mention.kind == "year":
            fact, parts = ("year", year), {"year": str(year)}
        elif mention.kind == "date":
            fact, parts = _date(mention, days[place])
        elif mention.kind == "clock":
            fact, parts = _clock(mention, minutes[place], bool(shared_part(found, place, "half", language)))
        elif mention.kind == "weekday":
            beside = next(_dates_beside(found, place, days), None)
            fact, parts = _weekday(mention, beside.weekday() if beside else chance.randrange(7))
        elif mention.kind == "half":
            half = _OTHER_HALF.get(mention.part("half"), mention.part("half"))
            fact, parts = ("half", HALVES[half]), {"half": half}
        else:
            fact, parts = _number(mention, language, chance)
        put_in.append(fact)
        pieces += [text[end : mention.match.start()], _rewritten(mention, parts)]
        end = mention.match.end()
    return "".join([*pieces, text[end:]]), put_in


def _dates(found: Sequence[Mention], year: int, chance: random.Random) -> dict[int, date]:
    """By the place of each mention. If one leaves its month to a neighbour, all are in one month."""
    places = [place for place, mention in enumerate(found) if mention.kind == "date"]
    first, length = date(year, 1, 1), 365
    if not all(found[place].part("month") for place in places):
        first, length = date(year, chance.randint(1, 12), 1), 28
    offsets = _ascending(range(length), len(places), chance)
    return {place: first + timedelta(offset) for place, offset in zip(places, offsets, strict=True)}


def _minutes(found: Sequence[Mention], language: str, chance: random.Random) -> dict[int, int]:
    """After midnight. If one mention leaves its half of the day to a neighbour, all are in the afternoon."""
    places = [place for place, mention in enumerate(found) if mention.kind == "clock"]
    is_shared = any(shared_part(found, place, "half", language) != found[place].part("half") for place in places)
    first, last = (13, 18) if is_shared else (1, 24)
    return dict(zip(places, _ascending(range(60 * first, 60 * last, 5), len(places), chance), strict=True))


def _ascending(choices: range, count: int, chance: random.Random) -> list[int]:
    return sorted(chance.sample(choices, count) if count <= len(choices) else chance.choices(choices, k=count))


def _dates_beside(found: Sequence[Mention], place: int, days: Mapping[int, date]) -> Iterator[date]:
    for step in (-1, 1):
        other = place + step
        while 0 <= other < len(found) and found[other].kind in ("year", "date"):
            first, second = sorted((other, other - step))
            if found[second].match.start() - found[first].match.end() > 2:
                break
            if other in days:
                yield days[other]
            other += step


def _date(mention: Mention, day: date) -> tuple[Fact, Parts]:
    old = mention.part("month")
    if old.isalpha():
        month = MONTHS[day.month - 1] if old in MONTHS and old != "May" else MONTHS[day.month - 1][:3]
    else:
        month = _padded(day.month, old)
    parts = {"year": str(day.year), "month": month, "day": _padded(day.day, mention.part("day"))}
    return ("date", day.month, day.day if mention.part("day") else 0), parts


def _clock(mention: Mention, minutes: int, has_half: bool) -> tuple[Fact, Parts]:
    hour, minute = divmod(minutes, 60)
    old = mention.part("half")
    if not old.isascii():
        half = next(name for name, end in _CHINESE_HALVES if hour < end)
    elif old.startswith("n"):
        half = "am" if hour < 12 else "pm"
    else:
        letter = "a" if hour < 12 else "p"
        half = (letter.upper() if old.isupper() else letter) + old[1:]
    is_run_together = mention.match[0].isdigit()
    shown = (hour - 1) % 12 + 1 if has_half else hour
    parts = {"hour": _padded(shown, "00" if is_run_together else mention.part("hour")), "half": half}
    parts["minute"] = str(minute) if mention.match[0].endswith("分") else f"{minute:02}"
    return ("clock", hour, minute if mention.part("minute") else 0), parts


def _weekday(mention: Mention, number: int) -> tuple[Fact, Parts]:
    old = mention.part("weekday")
    english = WEEKDAYS[number] if old in WEEKDAYS else WEEKDAYS[number][:3]
    return ("weekday", number), {"weekday": english if old.isascii() else CHINESE_WEEKDAYS[number]}


def _number(mention: Mention, language: str, chance: random.Random) -> tuple[Fact, Parts]:
    """As many digits, and either sign if it had one. A number that could be taken for a year is not drawn."""
    old, sign = mention.part("number"), mention.part("sign")
    number = int(old)
    while number == int(old) or 2000 <= number < 2400:
        number = chance.randrange(10 ** (len(old) - 1), 10 ** len(old))
    if sign and sign.isascii():
        sign = chance.choice(["plus", "moins" if language == "fr" else "minus"])
    digits = str(number) if old.isascii() else str(number).translate(_WIDE_DIGITS)
    return ("number", number if sign in ("", "plus") else -number), {"number": digits, "sign": sign}


def _padded(number: int, old: str) -> str:
    return f"{number:02}" if old.startswith("0") else str(number)


def _rewritten(mention: Mention, parts: Parts) -> str:
    match = mention.match
    pieces, end = [], match.start()
    for name in sorted(filter(mention.part, parts), key=match.start):
        pieces += [match.string[end : match.start(name)], parts[name]]
        end = match.end(name)
    return "".join([*pieces, match.string[end : match.end()]])
