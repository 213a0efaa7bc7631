"""The slots of a pattern: what each reads at a token, and which field of a value it fills."""

from collections import defaultdict
from decimal import Decimal
from typing import NamedTuple

from lexicons.values.numerals import EXACT, Amount, Numerals
from lexicons.values.scanning import Text, Vocabulary
from lexicons.values.spellings import Spellings, Word

REPUBLIC = 1911
"""The year before the first of the Republic of China."""


class Fill(NamedTuple):
    slot: str
    start: int
    end: int
    content: Amount | Word


class Bounds(NamedTuple):
    """Of a slot that takes a whole number."""

    field: str
    least: int
    most: int
    digits: int = 0
    """How many it must have, if that is fixed."""


INTEGERS = {
    "day": Bounds("day", 1, 31),
    "m": Bounds("month", 1, 12),
    "year": Bounds("year", 1000, 2200, digits=4),
    "yy": Bounds("year", 0, 99, digits=2),
    "early-year": Bounds("year", 1, 9999),
    "republic-year": Bounds("year", 1, 200),
    "decade": Bounds("year", 0, 2200),
    "hundreds": Bounds("hundreds", 11, 22),
    "hour": Bounds("hour", 0, 24),
    "hhmm": Bounds("hour", 0, 2400, digits=4),
    "minute": Bounds("minute", 0, 59),
    "mm": Bounds("minute", 0, 59, digits=2),
    "second": Bounds("second", 0, 59),
    "ss": Bounds("second", 0, 59, digits=2),
    "rank": Bounds("amount", 0, 10**9),
    "numerator": Bounds("amount", 1, 999),
    "denominator": Bounds("denominator", 2, 1000),
    "whole": Bounds("whole", 1, 999),
    "tenths": Bounds("amount", 1, 10),
    "and-a-half": Bounds("amount", 1, 999),
}
FIELDS = {
    **{slot: bounds.field for slot, bounds in INTEGERS.items()},
    **dict.fromkeys(("amount", "millions", "price", "nth"), "amount"),
    **dict.fromkeys(("unit", "span", "currency"), "unit"),
    **dict.fromkeys(("weekday", "weekdays", "bare-weekday"), "weekday"),
    **{"amount2": "amount2", "span2": "unit2", "month": "month", "nth-day": "day", "part": "denominator"},
}
"""The others, such as `sign` and `daypart`, only bear on a field."""
_SPELT_ANYWHERE = ("hour", "numerator", "whole", "minute", "and-a-half")
"""In a spaced language the other whole numbers are read only in digits: "May one" is no date."""


class Slots:
    def __init__(self, spellings: Spellings) -> None:
        self.numerals = Numerals(spellings)
        self.vocabulary = Vocabulary(word for word in spellings.words if word.slot != "numeral")
        self._is_spaced = spellings.language.writing.is_spaced
        endings = {each for text in spellings.settings.get("endings", {}).values() for each in text.split("|")}
        self._endings = Vocabulary(Word("th", "", "", text) for text in endings)

    def at(self, text: Text, start: int) -> dict[str, list[Fill]]:
        """By slot, what could fill it from a token on."""
        fills: dict[str, list[Fill]] = defaultdict(list)
        key = text.keys[start]
        if key[0].isdecimal():
            self._add_digits(fills, text, start)
        if key[0].isdecimal() or key in self.numerals.first_keys:
            for amount in self.numerals.at(text, start):
                self._add_amount(fills, amount, start)
        for end, word in self.vocabulary.at(text, start):
            if word.slot != "sign" or word.form != "mark" or _is_minus_sign(text, start, self._is_spaced):
                for slot in (word.slot, f"{word.slot}.{word.form}", f"{word.slot}2"):
                    fills[slot].append(Fill(slot.partition(".")[0], start, end, word))
        if text.touches(start) and text.keys[start - 1].isdecimal():
            fills["th"] += [Fill("th", start, end, word) for end, word in self._endings.at(text, start)]
        return fills

    def _add_digits(self, fills: dict[str, list[Fill]], text: Text, start: int) -> None:
        """Just the token, since the 9 of "17/9,1/10" and the 7 of "7.30 pm" end before the mark."""
        key = text.keys[start]
        if len(key) > 9:
            return
        number = int(key)
        amount = Amount(Decimal(number), start + 1, "padded" if key[0] == "0" and len(key) > 1 else "plain")
        for slot, (_, least, most, digits) in INTEGERS.items():
            if least <= number <= most and digits in (0, len(key)) and (digits or len(key) <= len(str(most))):
                fills[slot].append(Fill(slot, start, start + 1, amount))
        # "Line 1: 30 trains" has no time in it.
        if start and not text.touches(start) and not text.keys[start - 1].isalpha():
            fills.pop("mm", None)

    def _add_amount(self, fills: dict[str, list[Fill]], amount: Amount, start: int) -> None:
        slots = []
        if amount.is_ordinal:
            slots = ["nth", "nth-day"] if amount.value <= 31 else ["nth"]
        elif amount.look == "figures":
            slots = ["price"] if amount.end - start == 2 else ["amount"]
            slots += ["year"] if 1000 <= amount.value <= 2200 else []
            slots += ["republic-year"] if 100 <= amount.value <= 200 else []
        else:
            slots = ["amount", "amount2"]
            if amount.upper is None and not amount.is_over:
                slots += self._slots_of_exact(amount)
        for slot in slots:
            fills[slot].append(Fill(slot, start, amount.end, amount))

    def _slots_of_exact(self, amount: Amount) -> list[str]:
        slots = ["price"] if 0 < amount.value < 100 else []
        if amount.look in ("plain", "grouped"):
            return [*slots, "millions", *(["rank"] if amount.look == "grouped" and amount.value % 1 == 0 else [])]
        if amount.value != int(amount.value):
            return slots
        allowed = _SPELT_ANYWHERE if self._is_spaced else INTEGERS
        fitting = (slot for slot in allowed if INTEGERS[slot].least <= amount.value <= INTEGERS[slot].most)
        return [*slots, *(slot for slot in fitting if not INTEGERS[slot].digits)]


def _is_minus_sign(text: Text, place: int, is_spaced: bool) -> bool:
    """It touches what follows, and not a word or number before it, as a hyphen does."""
    if not text.touches(place + 1):
        return False
    if text.touches(place + 2) and text.spelling(place + 2, place + 3).isupper() and text.keys[place + 1].isdecimal():
        return False  # the bullet of "-47A"
    before = text.keys[place - 1] if text.touches(place) else " "
    is_word = before[0].isalpha() and (is_spaced or before.isascii())
    return not (is_word or before[0].isdecimal() or before in ")%")


def number_in(fill: Fill) -> Decimal:
    """What the slot gives its field."""
    assert isinstance(fill.content, Amount)
    value = fill.content.value
    match fill.slot:
        case "yy":
            return value + 2000
        case "republic-year":
            return value + REPUBLIC
        case "millions":
            return Decimal(int(EXACT.multiply(value, 10**6)))
        case "tenths":
            return value * 10
        case "and-a-half":
            return value + Decimal("0.5")
        case "price":  # 8折 and 80折 both charge 80%
            return Decimal(f"{(100 - (value * 10 if value < 10 else value)).normalize():f}")
    return value
