"""Comparing the values of a source and its translation: nothing lost, invented, changed or exchanged."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from lexicons.languages import Language
from lexicons.languages.cues import Cues, cues_of
from lexicons.languages.folding import fold
from lexicons.values import Found, Value, reader_of
from lexicons.values.comparing import agree, agree_loosely, bare_numbers, units_agree
from lexicons.values.interpreting import Reading
from lexicons.values.model import DATE_FIELDS, items_of
from mt.pipeline.checks.mentions import Mention, mentions

_MOST_COMPARED = 60
"""Values in one text whose order is compared two by two."""
_GROUPED = re.compile(r"\b\d{1,3}(?:,[1-9]\d\d)+", re.ASCII)
_SPACED = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}(?:[ \u00a0\u2009\u202f][0-9]{3})+(?![0-9])")
_MODEL = re.compile(r"\b[A-Z][A-Za-z]*-([0-9]+)", re.ASCII)
_CLAUSE_END = re.compile(r"[。，;]|\. ")
_HALVES = {"morning": range(12), "afternoon": range(12, 19), "night": (*range(17, 24), *range(5))}
_AMOUNTS = ("number", "ordinal", "measure", "money", "percent", "duration", "fraction", "discount", "code")
_KEEPS_ITS_UNIT = ("measure", "money", "percent")

Pair = tuple[Mention, Mention]


class _Side:
    """One text with its values."""

    def __init__(self, language: Language, text: str) -> None:
        self.language = language
        self.text = text
        self.found = reader_of(language).find(text.rstrip(".。"))  # as the grammar met it, so it is read only once
        self.mentions: list[Mention] = []

    @property
    def cues(self) -> Cues:
        return cues_of(self.language)

    @cached_property
    def folded(self) -> str:
        return self.found[0].text.folded if self.found else fold(self.text)

    def values(self) -> list[Value]:
        return [item for found in self.found for meaning in found.meanings for item in items_of(meaning)]

    def settle(self, others: Sequence[Value]) -> None:
        """Where a spelling has two readings, it gets the benefit of the doubt."""
        self.mentions = mentions(self.found, [_likeliest(found, others) for found in self.found], self.cues)

    def names_unit(self, unit: str | None) -> bool:
        """Anywhere, since "km/h" may be written once for several numbers."""
        return any(units_agree(unit, named) for named in reader_of(self.language).units_in(self.text))

    def hours(self) -> set[int]:
        """Those that words such as "tonight" allow."""
        halves = self.cues.contrasts.get("half-of-day", {})
        return {hour for name, pattern in halves.items() if pattern.search(self.folded) for hour in _HALVES[name]}

    def implies(self, value: Value) -> bool:
        """Whether a word such as "both" or "decade" could stand for a number."""
        pattern = self.cues.numbers.get(int(value.amount)) if value.amount and not value.amount % 1 else None
        return bool(pattern and pattern.search(self.folded))


class _Comparison(NamedTuple):
    pairs: list[Pair]
    changed: list[Pair]
    lost: list[Mention]
    invented: list[Mention]


class ValueCheck:
    def __init__(self, source: Language, target: Language) -> None:
        self._languages = source, target

    def differences(self, source: str, translation: str, is_order_meant: bool) -> list[str]:
        ours, theirs = self._sides(source, translation)
        if not (ours.found or theirs.found) or _are_plainly_alike(ours.found, theirs.found):
            return []
        pairs, changed, lost, invented = _compared(ours, theirs)
        warnings = [f"{old.spelling} became {new.spelling}" for old, new in changed]
        warnings += [f"the {_noun(mention)} {mention.spelling} is missing" for mention in lost]
        warnings += [f"the {_noun(mention)} {mention.spelling} is not in the source" for mention in invented]
        warnings += [
            f"{old.spelling} can be read in two ways, and {new.spelling} in only one"
            for old, new in pairs
            if old.has_rivals
            and not new.has_rivals
            and old.value.kind == new.value.kind == "date"
            and not is_order_meant
        ]
        warnings += _exchanges(pairs, ours, theirs, is_order_meant)
        return list(dict.fromkeys(warnings))

    def losses(self, source: str, translation: str) -> tuple[int, list[str]]:
        ours, theirs = self._sides(source, translation)
        _, changed, lost, _ = _compared(ours, theirs)
        spellings = {mention.spelling for mention in ours.mentions if not mention.is_soft}
        missing = [mention.spelling for mention in (*lost, *(old for old, _ in changed)) if not mention.is_soft]
        return len(spellings), list(dict.fromkeys(missing))

    def _sides(self, source: str, translation: str) -> tuple[_Side, _Side]:
        for settled in (_with_lists_apart, _with_groups_joined, _with_hyphens_apart):
            source, translation = settled(source, translation), settled(translation, source)
        return _Side(self._languages[0], source), _Side(self._languages[1], translation)


def _with_lists_apart(text: str, other: str) -> str:
    """Routes "101,109" are two numbers, if the other text has them as two."""

    def apart(match: re.Match[str]) -> str:
        parts = match[0].split(",")
        is_one_there = re.search(r"[,.'’\s]".join(parts), other)
        is_listed = not is_one_there and set(parts) <= set(re.findall("[0-9]+", other))
        return match[0].replace(",", "、") if is_listed else match[0]

    return _GROUPED.sub(apart, text) if "," in text else text


def _with_groups_joined(text: str, other: str) -> str:
    """The German "24 500" is one number, if the other text has it as one."""

    def joined(match: re.Match[str]) -> str:
        parts = match[0].split()
        is_one_there = re.search(rf"(?<![0-9]){'[,.]?'.join(parts)}(?![0-9])", other)
        return "".join(parts) if is_one_there and match[0] not in other else match[0]

    return _SPACED.sub(joined, text)


def _with_hyphens_apart(text: str, other: str) -> str:
    """苏-27 has no minus sign, if the only 27 of the other text is that of "Su-27"."""
    for number in _MODEL.findall(other) if "-" in text else ():
        if other.count(number) == text.count(number) == 1:
            text = re.sub(rf"(?<=[^\W\dA-Za-z])-(?={number})", " ", text)
    return text


def _are_plainly_alike(ours: Sequence[Found], theirs: Sequence[Found]) -> bool:
    """The usual case, which needs no search: one value or series, and the same in both."""
    if len(ours) != len(theirs) or len(ours) > 1:
        return False
    return len(ours[0].readings) == 1 and ours[0].meanings == theirs[0].meanings


def _likeliest(found: Found, others: Sequence[Value]) -> Reading:
    if len(found.readings) == 1:
        return found.readings[0]

    def fit(reading: Reading) -> tuple[float, float]:
        items = items_of(reading.meaning)
        exact = sum(any(agree(item, each) for each in others) for item in items)
        loose = sum(any(agree_loosely(item, each) for each in others) for item in items)
        return exact / len(items), loose / len(items)

    return max(found.readings, key=fit)


def _compared(ours: _Side, theirs: _Side) -> _Comparison:
    ours.settle(theirs.values())
    theirs.settle([mention.value for mention in ours.mentions])
    olds, news = list(ours.mentions), list(theirs.mentions)
    pairs: list[Pair] = []
    for alike in (Value.__eq__, agree, agree_loosely):
        pairs += _paired(olds, news, alike, hard_only=True)
    for alike in (agree, agree_loosely):
        pairs += _paired(olds, news, alike, hard_only=False)
    changed = [(old, new) for old, new in pairs if _has_changed(old, new, ours, theirs)]
    changed += _paired(olds, news, _could_have_become, hard_only=True)
    lost = [mention for mention in olds if not _is_excused(mention, theirs)]
    invented = [mention for mention in news if not _is_excused(mention, ours) and not _may_be_a_name(mention, theirs)]
    changed += _changed_softly(lost, news, invented, olds, ours, theirs)
    return _Comparison(pairs, changed, lost, invented)


def _paired(
    olds: list[Mention], news: list[Mention], alike: Callable[[Value, Value], object], hard_only: bool
) -> list[Pair]:
    """Takes each pair out of the two lists."""
    pairs = []
    for old in [each for each in olds if not (hard_only and each.is_soft)]:
        rivals = (each for each in news if not (hard_only and each.is_soft) and alike(old.value, each.value) is True)
        if new := next(rivals, None):
            pairs.append((old, new))
            olds.remove(old)
            news.remove(new)
    return pairs


def _could_have_become(old: Value, new: Value) -> bool:
    return old.kind == new.kind or (old.kind in _AMOUNTS and new.kind in _AMOUNTS)


def _changed_softly(
    lost: list[Mention], news: list[Mention], invented: list[Mention], olds: list[Mention], ours: _Side, theirs: _Side
) -> list[Pair]:
    """Pairs in which one or both may be no value: "three" and 五, or "midnight" and 中午."""
    changed = []
    for old in olds:
        for new in news:
            is_named = old.value.kind == new.value.kind and old.value.kind in ("clock", "weekday", "date")
            is_counted = _could_have_become(old.value, new.value) and (old in lost or new in invented)
            if (is_named or is_counted) and not _is_repeat(old, theirs) and not _is_repeat(new, ours):
                if is_counted and 1 in (old.value.amount, new.value.amount) and (old.is_soft or new.is_soft):
                    continue  # more likely an article
                changed.append((old, new))
                news.remove(new)
                break
    for old, new in changed:
        lost[:] = [each for each in lost if each is not old]
        invented[:] = [each for each in invented if each is not new]
    return changed


def _has_changed(old: Mention, new: Mention, ours: _Side, theirs: _Side) -> bool:
    """Of two that agree as far as both go, whether one says something that the other text nowhere does."""
    one, other = old.value, new.value
    if one.kind == "date" or other.kind == "date":
        return _lacks_a_field(one, other, theirs) or _lacks_a_field(other, one, ours)
    if one.kind == other.kind == "clock" and one.is_dial != other.is_dial:
        known, side = (other, ours) if one.is_dial else (one, theirs)
        allowed = side.hours()
        return known.hour not in allowed if allowed else (known.hour or 24) > 12
    if one.kind in _KEEPS_ITS_UNIT and other.kind in ("number", "ordinal"):
        return "%" not in theirs.folded if one.kind == "percent" else not theirs.names_unit(one.unit)
    return (
        other.kind == "percent" and one.kind == "number" and not any(each.kind == "percent" for each in ours.values())
    )


def _lacks_a_field(date: Value, partner: Value, side: _Side) -> bool:
    if date.kind != "date":
        return False
    for name in DATE_FIELDS:
        number = getattr(date, name)
        if number is None or name in date.shared or getattr(partner, name) is not None:
            continue
        in_dates = any(
            getattr(each, name) == number and (name == "year" or agree(date, each)) for each in side.values()
        )
        if not (
            in_dates or any(each.kind in ("number", "ordinal") and each.amount == number for each in side.values())
        ):
            return True
    return False


def _is_repeat(mention: Mention, other: _Side) -> bool:
    return any(agree(mention.value, each.value) for each in other.mentions)


def _may_be_a_name(mention: Mention, side: _Side) -> bool:
    """Without capitals, 十八 may be the start of 十八鄉."""
    value = mention.value
    is_spelt = value.kind == "number" and value.look == "words" and not side.language.writing.is_cased
    return is_spelt and 0 < (value.amount or 0) < 100


def _is_excused(mention: Mention, other: _Side) -> bool:
    """A value that has no partner may be said once for twice, or by a word, or as a part of a larger one."""
    value = mention.value
    if mention.is_soft or _is_repeat(mention, other) or other.implies(value):
        return True
    if value.kind == "code":
        return value.text is not None and value.text.lower().replace("-", "") in other.folded.replace("-", "").replace(
            " ", ""
        )
    if value.kind in ("number", "ordinal"):
        return any(value.amount in bare_numbers(each.value) for each in other.mentions)
    loose = {each.amount for each in other.values() if each.kind in ("number", "ordinal")}
    return value.kind in ("date", "fraction", "phone") and bare_numbers(value) <= loose


def _exchanges(pairs: Sequence[Pair], ours: _Side, theirs: _Side, is_order_meant: bool) -> Iterator[str]:
    for (one, new_one), (other, new_other) in combinations(sorted(pairs, key=_start)[:_MOST_COMPARED], 2):
        if _have_traded_units((one, new_one), (other, new_other)):
            yield f"{one.spelling} and {other.spelling} became {new_one.spelling} and {new_other.spelling}"
        if not (_are_rivals(one, other) or _are_rivals(new_one, new_other)):
            continue
        roles, new_roles = (one.role, other.role), (new_one.role, new_other.role)
        if {*roles} == {*new_roles} == {"from", "to"} and roles == new_roles:
            continue
        has_turned = {*roles} == {*new_roles} == {"from", "to"}
        has_moved = new_other.start < new_one.start and not is_order_meant
        if not (has_turned or has_moved) or any(_stands_twice(each, ours, theirs) for each in (one, other)):
            continue
        if has_turned or not _may_be_inverted(one, other, new_other, new_one, ours, theirs):
            yield f"{one.spelling} and {other.spelling} changed places, as {new_other.spelling} and {new_one.spelling}"


def _start(pair: Pair) -> int:
    return pair[0].start


def _have_traded_units(first: Pair, second: Pair) -> bool:
    units = [mention.value.unit for mention in (*first, *second)]
    return units[0] != units[1] and units[:2] == units[:1:-1] and None in units


def _are_rivals(one: Mention, other: Mention) -> bool:
    """Whether each could stand where the other does, and the text would look no less right."""
    first, second = one.value, other.value
    if (one.is_soft and other.is_soft) or agree(first, second):
        return False
    return first.kind == second.kind and first.unit == second.unit and first.kind not in ("code", "phone")


def _stands_twice(mention: Mention, ours: _Side, theirs: _Side) -> bool:
    """Whether the two texts have it a different number of times, so that nothing says which became which."""
    counts = {sum(agree_loosely(mention.value, each.value) for each in side.mentions) for side in (ours, theirs)}
    return len(counts) > 1


def _may_be_inverted(one: Mention, other: Mention, first: Mention, second: Mention, ours: _Side, theirs: _Side) -> bool:
    """Whether both texts have a word between the two that turns a phrase round, as "3 of 10" is 10中的3."""
    gaps = (ours, ours.folded[one.end : other.start]), (theirs, theirs.folded[first.end : second.start])
    return all(side.cues.inverts.search(gap) and not _CLAUSE_END.search(gap) for side, gap in gaps)


def _noun(mention: Mention) -> str:
    return {"clock": "time", "money": "amount", "percent": "percentage", "phone": "phone number"}.get(
        mention.value.kind, mention.value.kind
    )
