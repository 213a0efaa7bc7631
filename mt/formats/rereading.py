"""Checking output before it is written: it is read again, and must have the structure of the input."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from mt.formats.inline import Inline, plain

_Unit = TypeVar("_Unit")
_MOST_READINGS = 40
"""Enough to find two faulty texts among a thousand. It keeps the work linear however many there are."""
_LONGEST_QUOTE = 40


class UnwritableError(Exception):
    """There is no way to write a translation that reads back as it was meant."""


def faulty_units(units: Sequence[_Unit], is_sound: Callable[[Sequence[_Unit]], bool]) -> list[_Unit]:
    """The units to leave untranslated, found by halving. `is_sound` tries the file with only some translated."""
    sound: list[_Unit] = []
    faulty: list[_Unit] = []
    waiting = [units] if units else []
    readings = 0
    while waiting:
        group = waiting.pop()
        readings += 1
        if readings <= _MOST_READINGS and is_sound([*sound, *group]):
            sound += group
        elif readings > _MOST_READINGS or len(group) == 1:
            faulty += group
        else:
            middle = len(group) // 2
            waiting += [group[middle:], group[:middle]]
    return faulty


def quoted(text: Inline | str) -> str:
    """The start of a text, for a message."""
    words = " ".join((text if isinstance(text, str) else plain(text)).split())
    return f"'{words[:_LONGEST_QUOTE]}…'" if len(words) > _LONGEST_QUOTE else f"'{words}'"


def kept_as_source(text: Inline) -> str:
    return f"{quoted(text)}, whose translation could not be written without changing the markup"
