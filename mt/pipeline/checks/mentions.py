"""The values of one text, one by one, each with the part that it plays."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from lexicons.languages.cues import Cues
from lexicons.values import Found, Series, Value
from lexicons.values.interpreting import Reading
from lexicons.values.model import RANGE_LINKS, items_of

_MOMENTS = ("date", "clock", "weekday")


@dataclass(eq=False, slots=True)
class Mention:
    value: Value
    spelling: str
    start: int
    end: int
    is_soft: bool
    has_rivals: bool = False
    """Whether its spelling could mean another value of the same kind."""
    role: str = ""
    """`from` or `to`, where it is an end of a range or of a change."""


def mentions(found: Sequence[Found], readings: Sequence[Reading], cues: Cues) -> list[Mention]:
    """`readings` has the one that was chosen for each."""
    result = [mention for each, reading in zip(found, readings, strict=True) for mention in _items(each, reading)]
    if len(result) > 1:
        _assign_roles(result, found[0].text.folded, cues)
    return result


def _items(found: Found, reading: Reading) -> Iterator[Mention]:
    meaning = reading.meaning
    links = ["", *(meaning.links if isinstance(meaning, Series) else ()), ""]
    has_rivals = sum(each.meaning.kind == meaning.kind for each in found.readings) > 1
    for place, value in enumerate(items_of(meaning)):
        start, end = found.span(reading.parts[place] if reading.parts else reading)
        role = "to" if links[place] in RANGE_LINKS else "from" if links[place + 1] in RANGE_LINKS else ""
        spelling = found.spelling if value.shared else found.text.typed[start:end]
        is_soft = reading.is_soft or (bool(reading.parts) and reading.parts[place].is_soft and value.look == "words")
        is_soft = is_soft and not any(map(str.isdecimal, spelling))  # 3號 may be no date, but it is a 3
        if value.kind == "date" and value.weekday:  # the other text may give it apart from the date
            yield Mention(Value("weekday", weekday=value.weekday), spelling, start, end, is_soft=False, role=role)
            value = replace(value, weekday=None)
        yield Mention(value, spelling, start, end, is_soft, has_rivals, role)


def _assign_roles(found: Sequence[Mention], text: str, cues: Cues) -> None:
    """In "from 11 pm on 30 April" the time and the date are one moment, and so share a role."""
    moments: list[list[Mention]] = []
    for mention in found:
        last = moments[-1][-1] if moments else None
        kinds = {each.value.kind for each in moments[-1]} if moments else set()
        is_further = mention.value.kind in _MOMENTS and kinds <= set(_MOMENTS) and mention.value.kind not in kinds
        if last and is_further and not _without_joins(text[last.end : mention.start], cues):
            moments[-1].append(mention)
        else:
            moments.append([mention])
    previous: list[Mention] = []
    for moment in moments:
        gap = _without_joins(text[previous[-1].end if previous else 0 : moment[0].start], cues)
        role = next((role for word, role in cues.roles.items() if _ends_with(gap, word)), "")
        for mention in moment:
            mention.role = mention.role or role
        if role == "to" and gap in cues.roles:
            for mention in previous:
                mention.role = mention.role or "from"
        previous = moment


def _without_joins(gap: str, cues: Cues) -> str:
    gap = gap.strip()
    while join := next((word for word in cues.joins if _ends_with(gap, word)), None):
        gap = gap[: -len(join)].strip()
    return gap


def _ends_with(text: str, word: str) -> bool:
    before = text[-len(word) - 1 : -len(word)]
    return text.endswith(word) and not (word[0].isalpha() and word[0] < "\u3000" and before.isalpha())
