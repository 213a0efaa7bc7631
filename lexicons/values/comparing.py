"""Whether two values are the same, and where they differ."""

import re
from decimal import Decimal

from lexicons.values.model import DATE_FIELDS, RANGE_LINKS, Meaning, Series, Value, items_of
from lexicons.values.spellings import unit_rows

_SECONDS = {"second": 1, "minute": 60, "hour": 3600, "day": 86_400, "week": 604_800}
_MONTHS = {"month": 1, "year": 12}


def means_the_same(one: Meaning, other: Meaning) -> bool:
    """In every field. A dash and "to" are one link, and so are a comma and "and"."""
    ones, others = items_of(one), items_of(other)
    if len(ones) != len(others) or _links(one) != _links(other):
        return False
    return all(_is_same(first, second) for first, second in zip(ones, others, strict=True))


def _links(meaning: Meaning) -> list[str]:
    links = meaning.links if isinstance(meaning, Series) else ()
    return ["to" if link in RANGE_LINKS else "or" if link == "or" else "and" for link in links]


def _is_same(one: Value, other: Value) -> bool:
    if one.kind == other.kind == "clock":  # 11:00 on the 24-hour clock looks like 11:00 on a dial
        return (one.hour, one.minute, one.second or 0) == (other.hour, other.minute, other.second or 0)
    return one == other


def agree(one: Value, other: Value) -> bool:
    """Whether two values of one kind say the same, as far as both go: 90 minutes and 1.5 hours, $5 and HK$5."""
    if one.kind != other.kind:
        return False
    if one.kind == "date":
        pairs = [(getattr(one, name), getattr(other, name)) for name in DATE_FIELDS]
        both = [(first, second) for first, second in pairs if first is not None and second is not None]
        return bool(both) and all(first == second for first, second in both)
    if one.kind == "clock":
        assert one.hour is not None and other.hour is not None
        hours = 12 if one.is_dial or other.is_dial else 24
        return (one.hour % hours, one.minute, one.second or 0) == (other.hour % hours, other.minute, other.second or 0)
    if one.kind == "duration":
        return length_of(one) == length_of(other)
    if one.kind == "decade":
        assert one.year is not None and other.year is not None
        return one.year % 100 == other.year % 100 if min(one.year, other.year) < 100 else one.year == other.year
    if one.text is not None and other.text is not None:
        return "".join(filter(str.isalnum, one.text)) == "".join(filter(str.isalnum, other.text))
    same_parts = (one.amount, one.whole, one.denominator, one.weekday) == (
        other.amount,
        other.whole,
        other.denominator,
        other.weekday,
    )
    return same_parts and units_agree(one.unit, other.unit)


def agree_loosely(one: Value, other: Value) -> bool:
    """Also where only one says what its number is: "15" and 15度, "2024" and 2024年, "half" and 50%."""
    if one.kind == other.kind:
        return agree(one, other)
    for bare, typed in ((one, other), (other, one)):
        if bare.kind in ("number", "ordinal") and bare.amount is not None:
            return {bare.amount} == bare_numbers(typed) or (typed.kind == "clock" and bare.amount in _as_figures(typed))
    shares = {_share(one), _share(other)}
    return len(shares) == 1 and None not in shares


def bare_numbers(value: Value) -> set[Decimal]:
    """The numbers that it is written with."""
    if value.text is not None:
        return {Decimal(digits) for digits in re.findall(r"[0-9]+(?:\.[0-9]+)?", value.text)}
    if value.kind == "clock":
        return {Decimal(value.hour or 0), *([Decimal(value.minute)] if value.minute else [])}
    names = ("amount", "amount2", "whole", "denominator", "year", "month", "day")
    return {
        Decimal(getattr(value, name)) for name in names if getattr(value, name) is not None and name not in value.shared
    }


def _as_figures(clock: Value) -> list[int]:
    """The 4 of "falling to 4 in the afternoon" may be no time."""
    hour = clock.hour or 0
    return [100 * hour + (clock.minute or 0), *([hour % 12 or 12] if clock.look == "prose" else [])]


def _share(value: Value) -> Decimal | None:
    if value.kind in ("percent", "discount") and value.amount is not None:
        return value.amount / 100
    return (value.whole or 0) + value.amount / value.denominator if value.amount and value.denominator else None


def units_agree(one: str | None, other: str | None) -> bool:
    if one is None or other is None:
        return one == other
    return one in (other, unit_rows()[other]["within"]) or other == unit_rows()[one]["within"]


def length_of(duration: Value) -> tuple[Decimal, Decimal]:
    """In months and seconds."""
    parts = [(duration.amount, duration.unit), (duration.amount2, duration.unit2)]
    months = sum((amount * _MONTHS.get(unit, 0) for amount, unit in parts if amount and unit), Decimal(0))
    seconds = sum((amount * _SECONDS.get(unit, 0) for amount, unit in parts if amount and unit), Decimal(0))
    return months, seconds
