"""What a spelling means."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

KINDS = (
    *("number", "ordinal", "fraction", "percent", "discount", "money", "measure", "duration"),
    *("date", "weekday", "decade", "century", "clock", "phone", "code"),
)
RANGE_LINKS = ("to", "dash")
DATE_FIELDS = ("year", "month", "day", "weekday")


@dataclass(frozen=True, slots=True)
class Value:
    """A field that its kind lacks, or that the text left out, is None."""

    kind: str
    amount: Decimal | None = None
    """Of a fraction, the numerator. Of a discount, the percentage that is taken off."""
    unit: str | None = None
    """Or the currency."""
    amount2: Decimal | None = None
    unit2: str | None = None
    """The second part of "2 hours 30 minutes"."""
    whole: int | None = None
    denominator: int | None = None
    year: int | None = None
    month: int | None = None
    day: int | None = None
    weekday: int | None = None
    """Monday is 1."""
    hour: int | None = None
    minute: int | None = None
    second: int | None = None
    is_dial: bool = False
    """Whether the hour may be of either half of the day, as in "7:30"."""
    is_over: bool = False
    """30多万 is more than its amount."""
    text: str | None = None
    """Of a phone number or code."""
    look: str = field(default="", compare=False)
    """How it was spelt, which a translation follows where it can: `numeric`, `24-hour`, `grouped`, `scaled`..."""
    order: str = field(default="", compare=False)
    """Of a date in figures: `day-first` or `month-first`."""
    shared: frozenset[str] = field(default=frozenset(), compare=False)
    """The fields that it took from a neighbour, as the 3 of "3-5 May" takes its month."""

    @property
    def is_negative(self) -> bool:
        return (self.amount or self.year or 0) < 0


@dataclass(frozen=True, slots=True)
class Series:
    """A range, a list, or a list of ranges."""

    items: tuple[Value, ...]
    links: tuple[str, ...]
    """Between each item and the next: `to`, `dash`, `comma`, `and` or `or`."""

    @property
    def kind(self) -> str:
        return self.items[0].kind

    @property
    def is_range(self) -> bool:
        return len(self.links) == 1 and self.links[0] in RANGE_LINKS


Meaning = Value | Series


def items_of(meaning: Meaning) -> Sequence[Value]:
    return meaning.items if isinstance(meaning, Series) else (meaning,)
