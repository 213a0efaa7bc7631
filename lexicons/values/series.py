"""Ranges and lists, whose items share parts: "3-5 May", "1, 8, 15/12", "2 to 4 pm", "two or three hundred"."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from lexicons.values.interpreting import Reading
from lexicons.values.model import RANGE_LINKS, Series, Value
from lexicons.values.numerals import EXACT, Amount
from lexicons.values.slots import FIELDS

_MOST_UNSCALED = 1000
_DISTANCES: dict[str | None, str] = {"km/h": "km", "mph": "mi"}
"""In 每小時5至10英里, the last item's unit says which speed the first began."""
_SHAREABLE = {"date": ("month", "year"), "measure": ("unit",), "duration": ("unit",), "money": ("unit",)}
_SMALLER = {"year": ("month", "day"), "month": ("day",), "unit": ("amount",)}


def joined(parts: Sequence[Reading], links: Sequence[str]) -> Reading | None:
    """The series of these items, if each that is a fragment can be made whole from its neighbours."""
    items = [part.meaning for part in parts if isinstance(part.meaning, Value)]
    kind = items[0].kind
    if any(first in RANGE_LINKS and second in RANGE_LINKS for first, second in pairwise(links)):
        return None
    if parts[0].match.pattern.is_fragment and _DISTANCES.get(items[0].unit, items[-1].unit) != items[-1].unit:
        return None
    _share_scales(items, parts, links)
    for name in _SHAREABLE.get(kind, ()):
        _share(name, items, parts)
    if kind == "clock":
        _share_dayparts(items, parts, links)
    if not all(_is_whole(place, items, parts, links) for place in range(len(items))):
        return None
    if kind == "date":
        _mend_new_year(items, links)
    whole = [part._replace(meaning=item) for part, item in zip(parts, items, strict=True)]
    match = parts[0].match._replace(end=parts[-1].match.end)
    is_soft = all(part.is_soft for part in parts)
    return Reading(Series(tuple(items), tuple(links)), match, is_soft, tuple(whole))


def stands_before(name: str, reading: Reading) -> bool:
    """Whether a field is written before the smaller ones, and so serves the items that follow."""
    order = [FIELDS.get(fill.slot) for fill in reading.match.fills]
    if name not in order:  # the pattern's own words give it, as in 攝氏25至30度
        return reading.match.pattern.is_fragment
    return any(smaller in order[order.index(name) :] for smaller in _SMALLER[name])


def _share(name: str, items: list[Value], parts: Sequence[Reading]) -> None:
    owners = [place for place, item in enumerate(items) if getattr(item, name) is not None]
    for place, item in enumerate(items):
        if place in owners or (name == "month" and item.day is None):
            continue
        before = [owner for owner in owners if owner < place][-1:]
        after = [owner for owner in owners if owner > place][:1]
        donors = [owner for owner in before if stands_before(name, parts[owner])]
        donors += [owner for owner in after if not stands_before(name, parts[owner])]
        if donors:
            items[place] = replace(item, **{name: getattr(items[donors[0]], name)}, shared=item.shared | {name})
    if name == "unit" and len(owners) == 2 and parts[0].match.pattern.is_fragment:  # 攝氏25 with 30度
        items[1] = replace(items[1], unit=items[0].unit)


def _share_scales(items: list[Value], parts: Sequence[Reading], links: Sequence[str]) -> None:
    for place in reversed(range(len(links))):
        first, second = _amount_of(parts[place]), _amount_of(parts[place + 1])
        if not (first and second) or links[place] == "comma" or first.scale != 1 or second.scale == 1:
            continue
        scaled = EXACT.multiply(items[place].amount or 0, second.scale)
        # "4.2-3.9 million" falls a little, but "500 to 2 million" begins at 500.
        if first.value < _MOST_UNSCALED and abs(scaled) < 3 * second.value:
            amount = Decimal(int(scaled)) if scaled == int(scaled) else scaled
            items[place] = replace(items[place], amount=amount, look=second.look, shared=frozenset(["scale"]))


def _amount_of(reading: Reading) -> Amount | None:
    amounts = (fill.content for fill in reading.match.fills if fill.slot == "amount")
    return next((amount for amount in amounts if isinstance(amount, Amount)), None)


def _share_dayparts(items: list[Value], parts: Sequence[Reading], links: Sequence[str]) -> None:
    """The end that has no daypart is the nearest such time on its own side of the other: "11 to 1 pm"."""
    for place in range(len(links)):
        for known, other in ((place, place + 1), (place + 1, place)):
            if items[known].is_dial or not items[other].is_dial:
                continue
            slots = [fill.slot for fill in parts[known].match.fills]
            serves = "daypart" in slots and (slots[0] == "daypart") == (known < other)
            if serves or (parts[other].match.pattern.is_fragment and "daypart" not in slots):
                hour = _nearest_hour(items[other], items[known], is_later=known < other, has_daypart=serves)
                shared = frozenset(["daypart"])
                items[other] = replace(items[other], hour=hour, is_dial=False, look=items[known].look, shared=shared)


def _nearest_hour(dial: Value, known: Value, is_later: bool, has_daypart: bool) -> int:
    assert dial.hour is not None and known.hour is not None
    if not has_daypart:
        return dial.hour
    offset = (dial.minute or 0) - (known.minute or 0)

    def distance(hour: int) -> int:
        minutes = 60 * (hour - (known.hour or 0)) + offset
        return (minutes if is_later else -minutes) % (24 * 60) or 24 * 60

    return min(dial.hour % 12, dial.hour % 12 + 12, key=distance)


def _is_whole(place: int, items: Sequence[Value], parts: Sequence[Reading], links: Sequence[str]) -> bool:
    item, match = items[place], parts[place].match
    if not match.pattern.is_fragment:
        return True
    if _is_bare(parts[place]) and item.kind != "weekday":
        # A bare number beside a comma is more often something else: "on May 3, 5 people came".
        is_last_after_comma = place == len(links) and links[-1] == "comma"
        is_listed = item.kind == "date" or any(link != "comma" for link in links[place:] or links)
        is_year = item.amount is not None and 1900 <= item.amount <= 2100 and links[max(place - 1, 0)] == "comma"
        if is_last_after_comma or not is_listed or is_year:
            return False
    if item.kind == "date":
        is_as_exact = len({_finest(each) for each in items}) == 1
        return is_as_exact and (item.day is None or item.month is not None) and not all(map(_is_bare, parts))
    if item.kind == "weekday":
        return True
    donors = parts[place:] if item.kind == "percent" else parts
    if all(part.match.pattern.is_fragment for part in donors):
        return False
    return not item.is_dial if item.kind == "clock" else item.kind == "percent" or item.unit is not None


def _is_bare(part: Reading) -> bool:
    match = part.match
    return match.pattern.is_fragment and [(fill.start, fill.end) for fill in match.fills] == [(match.start, match.end)]


def _finest(value: Value) -> str:
    return "day" if value.day else "month" if value.month else "year"


def _mend_new_year(items: list[Value], links: Sequence[str]) -> None:
    """The range "28 Dec - 3 Jan 2025" begins in 2024."""
    for place, link in enumerate(links):
        first, last = items[place], items[place + 1]
        if link in RANGE_LINKS and first.year and first.year == last.year and (first.month or 0) > (last.month or 12):
            if "year" in first.shared:
                items[place] = replace(first, year=first.year - 1)
            elif "year" in last.shared:
                items[place + 1] = replace(last, year=first.year + 1)
