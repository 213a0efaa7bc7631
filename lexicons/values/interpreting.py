"""From what a pattern matched to the value that it means, if it means one."""

import calendar
from dataclasses import replace
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

from lexicons.languages.folding import fold
from lexicons.values.model import Meaning, Series, Value
from lexicons.values.numerals import Amount
from lexicons.values.patterns import Match
from lexicons.values.scanning import Text
from lexicons.values.slots import FIELDS, number_in
from lexicons.values.spellings import Spellings, Word

_LEAP_YEAR = 2000
_DECIMAL_FIELDS = ("amount", "amount2")
_TEXT_FIELDS = ("unit", "unit2", "look", "order")


class Reading(NamedTuple):
    meaning: Meaning
    match: Match
    is_soft: bool = False
    """Whether the words may be no value at all, or one that a translation need not give as such: "one", "May"."""
    parts: "tuple[Reading, ...]" = ()
    """Of a series, each item."""


@cache
def hours_of(key: str) -> tuple[frozenset[int], frozenset[int]]:
    """The hours that a daypart can mean, and those that it is written for, from a key such as `17-23 0-4/19-23`."""

    def expanded(ranges: str) -> frozenset[int]:
        bounds = [(each.partition("-")[0], each.rpartition("-")[2]) for each in ranges.split()]
        return frozenset(hour for first, last in bounds for hour in range(int(first), int(last) + 1))

    read, slash, written = key.partition("/")
    return expanded(read), expanded(written if slash else read)


class Interpreter:
    def __init__(self, spellings: Spellings) -> None:
        settings = spellings.settings
        self._has_dial = settings.get("hours") == "12"
        self._small = int(settings.get("small", 0))
        self._ambiguous = {fold(word) for word in settings.get("ambiguous", ())}
        self._soft_numerals = {fold(word) for word in settings.get("soft-numerals", ())}
        self._before_dates = set(settings.get("before-dates", ()))
        self._capitalises = any(word.text[0].isupper() for word in spellings.words if word.slot == "month")

    def reading(self, match: Match, text: Text) -> Reading | None:
        fields = self._fields(match)
        kind = match.pattern.kind
        if kind == "clock" and not self._settle_clock(fields, match):
            return None
        if not _is_possible(kind, fields) or self._is_ordinary_word(match, text, fields):
            return None
        fields.pop("hundreds", None)
        value = Value(kind, **fields)
        upper = next((fill.content.upper for fill in match.fills if fill.slot == "amount"), None)  # type: ignore[union-attr]
        if upper is None:
            return Reading(value, match, self._is_soft(value, match, text))
        assert value.amount is not None
        is_neighbour = (upper - value.amount).normalize().as_tuple().digits == (1,)
        estimate = Series((value, replace(value, amount=upper)), ("or" if is_neighbour else "to",))
        return Reading(estimate, match, is_soft=upper <= self._small)

    def _fields(self, match: Match) -> dict[str, Any]:
        given = match.pattern.given
        fields: dict[str, Any] = {}
        is_negative = "sign" in given
        for fill in match.fills:
            name = FIELDS.get(fill.slot)
            if isinstance(fill.content, Word):
                is_negative |= fill.slot == "sign"
                if name:
                    fields[name] = fill.content.key if name in _TEXT_FIELDS else int(fill.content.key)
            elif name:
                fields[name] = number_in(fill) if name in _DECIMAL_FIELDS else int(number_in(fill))
                if name == "amount":
                    fields["look"] = "scaled" if fill.slot == "millions" else fill.content.look
                    fields["is_over"] = fill.content.is_over
        for name, value in given.items():
            if name not in ("sign", "soft"):
                fields[name] = value if name in _TEXT_FIELDS else Decimal(value) if name == "amount" else int(value)
        if "hundreds" in fields:
            fields["year"] += 100 * (fields["hundreds"] - 1)
        if is_negative:
            signed = "amount" if "amount" in fields else "year"
            fields[signed] = fields[signed].copy_negate() if signed == "amount" else -fields[signed]
        return fields

    def _settle_clock(self, fields: dict[str, Any], match: Match) -> bool:
        """Gives the hour on the 24-hour clock where the text shows it."""
        fills = {fill.slot: fill.content for fill in match.fills}
        if "hhmm" in fills:
            fields["hour"], fields["minute"] = divmod(fields["hour"], 100)
        fields.setdefault("minute", 0)
        hour, daypart = fields["hour"], fills.get("daypart")
        if isinstance(daypart, Word):
            candidates = [hour] if hour > 12 or hour == 0 else [hour % 12, hour % 12 + 12]
            fitting = [each % 24 for each in candidates if each % 24 in hours_of(daypart.key)[0]]
            fields["hour"], fields["look"] = next(iter(fitting), hour), match.pattern.given.get("look", "")
            if fields["hour"] == fields["minute"] == 0 and hours_of(daypart.key)[1] >= {0, 1}:
                fields["look"] = "morning"  # "12 am" begins its day, where "midnight" may end it
            return bool(fitting)
        written = fills.get("hour")
        if isinstance(written, Amount) and written.look != "padded" and 1 <= hour <= 12:
            fields["is_dial"] = self._has_dial or match.pattern.is_fragment
        elif isinstance(written, Amount):
            fields["look"] = "24-hour"
        return bool(fields["minute"] < 60 and (hour < 24 or fields["minute"] == 0))

    def _is_ordinary_word(self, match: Match, text: Text, fields: dict[str, Any]) -> bool:
        """Whether a month or weekday is "may" or "sat", which only a capital or a whole date makes a name."""
        if not self._capitalises or {"year", "day"} <= fields.keys():
            return False
        names = (fill.start for fill in match.fills if fill.slot in ("month", "weekday"))
        return any(text.keys[place] in self._ambiguous and text.typed[text.starts[place]].islower() for place in names)

    def _is_soft(self, value: Value, match: Match, text: Text) -> bool:
        if match.pattern.given.get("soft"):
            return True
        if fold(text.spelling(match.start, match.end)).rstrip(".") in self._ambiguous:
            return not (match.start and text.keys[match.start - 1] in self._before_dates and value.kind != "clock")
        if value.amount is None or value.look != "words" or value.amount % 1:
            return False
        if value.kind in ("fraction", "percent", "discount"):
            return False
        amounts = (fold(text.spelling(fill.start, fill.end)) for fill in match.fills if fill.slot == "amount")
        if value.kind != "money" and not self._soft_numerals.isdisjoint(amounts):
            return True
        return abs(value.amount) <= (self._small if value.kind in ("number", "ordinal") else min(self._small, 2))


def _is_possible(kind: str, fields: dict[str, Any]) -> bool:
    if kind == "date" and "month" in fields and "day" in fields:
        year = fields["year"] if fields.get("year", 0) > 0 else _LEAP_YEAR
        return bool(fields["day"] <= calendar.monthrange(year, fields["month"])[1])
    if kind == "fraction":
        return bool(fields["amount"] < fields["denominator"])
    if kind == "decade":
        return bool(fields["year"] % 10 == 0 and fields["year"] and not 100 <= fields["year"] < 1000)
    if fields.get("unit") == "year" and "unit2" not in fields and fields.get("look") in ("plain", "figures"):
        return bool(not 1800 <= fields["amount"] <= 2200)  # 2021年 is a date
    if "unit2" in fields:
        return _SPANS.index(fields["unit2"]) < _SPANS.index(fields["unit"])
    return True


_SPANS = ("second", "minute", "hour", "day", "week", "month", "year")
