"""Linking the values of a text and its translation, by equality alone."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from lexicons.languages import Language
from lexicons.languages.cues import cues_of
from lexicons.values import Found, Meaning, Series, Value, reader_of
from lexicons.values.comparing import agree, means_the_same
from lexicons.values.interpreting import Reading
from lexicons.values.model import items_of
from lexicons.values.numerals import Amount
from sublanguages.engine.styling import neighbouring_looks
from transfer.synchronous.rules import NUMBER, RANGE, YEAR, unit_feature


class Slot(NamedTuple):
    """Characters of a text. With no category, they spell a value that the other side lacks."""

    start: int
    end: int
    category: str = ""
    identity: str = ""


class ValuePair(NamedTuple):
    """One value as each side read and spelt it."""

    meanings: tuple[Meaning, Meaning]
    spellings: tuple[str, str]
    neighbours: tuple[Sequence[str], Sequence[str]]
    """The looks of the values before and after it."""


class _Spelling(NamedTuple):
    start: int
    end: int
    meanings: Sequence[Meaning]
    text: str
    is_soft: bool = False
    parts: "Sequence[_Spelling]" = ()
    """What is tried if the other side does not have it whole: a series' items, and a value's numbers."""
    is_after_from: bool = False

    @property
    def has_digits(self) -> bool:
        return any(map(str.isdecimal, self.text))


class ValueLinker:
    def __init__(self, first: Language, second: Language) -> None:
        self._languages = first, second

    def slots(
        self, first: str, second: str, taken: tuple[Sequence[Slot], Sequence[Slot]]
    ) -> tuple[tuple[list[Slot], list[Slot]], list[ValuePair]]:
        """Whole values first, then the items of what is left, and last its bare numbers."""
        found = [
            reader_of(language).find(_blanked(text, own))
            for text, own, language in zip((first, second), taken, self._languages, strict=True)
        ]
        pending = [[_spelling(each, self._languages[side]) for each in found[side]] for side in range(2)]
        slots: tuple[list[Slot], list[Slot]] = [], []
        pairs: list[ValuePair] = []
        while any(pending):
            for is_alike in (means_the_same, _agree_in_full):
                for (one, other), meanings in _linked(pending, is_alike):
                    category = _category(meanings[0], RANGE if one.is_after_from or other.is_after_from else "")
                    for side, spelling in enumerate((one, other)):
                        slots[side].append(Slot(spelling.start, spelling.end, category, repr(items_of(meanings[0])[0])))
                    neighbours = neighbouring_looks(found[0], one.start), neighbouring_looks(found[1], other.start)
                    pairs.append(ValuePair(meanings, (one.text, other.text), neighbours))
            deepest = max(_depth(each) for side in pending for each in side) if any(pending) else 0
            for side, spellings in enumerate(pending):
                broken = [each for each in spellings if _depth(each) == deepest]
                slots[side].extend(Slot(each.start, each.end) for each in broken if _is_stray(each))
                pending[side] = [part for each in spellings for part in (each.parts if each in broken else [each])]
        return slots, pairs


def _linked(
    pending: list[list[_Spelling]], is_alike: Callable[[Meaning, Meaning], bool]
) -> Iterator[tuple[tuple[_Spelling, _Spelling], tuple[Meaning, Meaning]]]:
    """Takes each pair out of the two lists."""
    for one in list(pending[0]):
        matches = (
            ((one, other), (mine, theirs))
            for other in pending[1]
            if one.has_digits or other.has_digits or not (one.is_soft and other.is_soft)
            for mine in one.meanings
            for theirs in other.meanings
            if is_alike(mine, theirs) and _may_fill_a_slot(mine, one, other)
        )
        if match := next(matches, None):
            for side, spelling in enumerate(match[0]):
                pending[side].remove(spelling)
            yield match


def _blanked(text: str, taken: Sequence[Slot]) -> str:
    for slot in taken:
        text = text[: slot.start] + "_" * (slot.end - slot.start) + text[slot.end :]
    return text


def _spelling(found: Found, language: Language) -> _Spelling:
    reading = found.readings[0]
    before = found.text.keys[reading.match.start - 1] if reading.match.start else ""
    first = reading.meaning
    parts = [_single(found, [part]) for part in reading.parts]
    if not parts:
        return _single(found, found.readings)
    is_after_from = cues_of(language).roles.get(before) == "from" and _links(first)[:1] == ("to",)
    is_one_range = isinstance(first, Series) and first.is_range and any(item.shared for item in first.items)
    # A grammar gives each number of a series a slot of its own, and each end of "from ... to ..." that is whole.
    is_apart = first.kind == NUMBER or (is_after_from and not is_one_range)
    meanings = [] if is_apart else found.meanings
    return _Spelling(found.start, found.end, meanings, found.spelling, found.is_soft, parts, is_after_from)


def _links(meaning: Meaning) -> tuple[str, ...]:
    return meaning.links if isinstance(meaning, Series) else ()


def _single(found: Found, readings: Sequence[Reading]) -> _Spelling:
    text, (start, end) = found.text, found.span(readings[0])
    numbers = list(_numbers(found, readings[0]))
    meanings = [reading.meaning for reading in readings]
    has_sign_word = any(fill.slot == "sign" and text.keys[fill.start].isalpha() for fill in readings[0].match.fills)
    if has_sign_word and meanings[0].kind == NUMBER:  # "minus" is then a word like any other
        meanings = []
    elif meanings[0].kind == NUMBER:
        numbers = []
    return _Spelling(start, end, meanings, text.typed[start:end], all(each.is_soft for each in readings), numbers)


def _numbers(found: Found, reading: Reading) -> Iterator[_Spelling]:
    for fill in reading.match.fills:
        if isinstance(amount := fill.content, Amount) and not (amount.upper or amount.is_ordinal or amount.is_over):
            start, end = found.text.starts[fill.start], found.text.ends[fill.end - 1]
            number = Value(NUMBER, Decimal(amount.value), look=amount.look)
            yield _Spelling(start, end, [number], found.text.typed[start:end], is_soft=amount.look == "words")


def _depth(spelling: _Spelling) -> int:
    return 1 + max(map(_depth, spelling.parts), default=0)


def _is_stray(spelling: _Spelling) -> bool:
    """Whether its words name a value, as "Feb" and "pm" do. Digits are stray wherever they find no slot."""
    kinds = {meaning.kind for meaning in spelling.meanings}
    is_series = any(isinstance(meaning, Series) for meaning in spelling.meanings)
    is_named = bool(kinds) and kinds <= {"date", "clock", "weekday"} and len(spelling.parts) != 1
    return not spelling.is_soft and not is_series and is_named


def _agree_in_full(one: Meaning, other: Meaning) -> bool:
    """Such as $5 and 5港元, or 90 minutes and 1.5 hours."""
    is_plain = (
        isinstance(one, Value) and isinstance(other, Value) and one.kind in ("money", "duration", "code", "phone")
    )
    return is_plain and isinstance(one, Value) and isinstance(other, Value) and agree(one, other)


def _may_fill_a_slot(meaning: Meaning, one: _Spelling, other: _Spelling) -> bool:
    """A number that both sides spell out, as "zero" and "zéro", is left to the words: a slot would write digits."""
    if meaning.kind in (NUMBER, "ordinal") or (one.is_soft and other.is_soft):
        return one.has_digits or other.has_digits
    return True


def _category(meaning: Meaning, ending: str) -> str:
    """A measure keeps its unit, since "amount 5 mm" is rain and "amount 5 cm" is snow."""
    last = items_of(meaning)[-1]
    if last.kind == "date" and last.month is None and last.day is None:
        return YEAR + ending
    return f"measure{ending}:{unit_feature(last.unit)}" if last.kind == "measure" else last.kind + ending
