"""The errors that a user can cause and mend. Each reads as one line."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple


class MtError(Exception):
    """Base of every error that names a cause the user can act on."""


class UsageError(MtError):
    """An option is wrong: an unknown language, domain or route."""


class InputError(MtError):
    """A text or file cannot be read, translated or written."""


class DataError(MtError):
    """A grammar, term or model file has a mistake."""


class Location(NamedTuple):
    """Where a piece of data was written."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"

    def error(self, problem: str, fix: str) -> DataError:
        return DataError(f"{self}: {problem}; {fix}")


def suggest(wrong: str, valid: Iterable[str], otherwise: str = "") -> str:
    """The fix for a misspelt name: its nearest valid one, or else the choices."""
    choices = sorted(valid)
    if nearest := get_close_matches(wrong, choices, n=1, cutoff=0.7):
        return f"did you mean '{nearest[0]}'?"
    return otherwise or f"use one of: {', '.join(choices)}"
