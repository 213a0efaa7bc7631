"""The general English-Chinese dictionary behind word-for-word glossing: one everyday translation a word."""

from __future__ import annotations

from functools import cache
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Protocol

if TYPE_CHECKING:
    from collections.abc import Sequence
    from pathlib import Path

__all__ = ["Dictionary", "has_dictionary", "load_dictionary", "train_dictionary"]
_DICTIONARIES = {"en": "english:EnglishDictionary", "zh": "chinese:ChineseDictionary"}


class Dictionary(Protocol):
    """Translates a run of tokens: lower-case English words, or single Simplified characters."""

    longest: int  # most tokens in any entry

    def lookup(self, words: Sequence[str]) -> str | None:
        """Return the translation, "" for a word that a gloss omits, or None when unknown."""


def has_dictionary(source: str, target: str | None = None) -> bool:
    """Whether one translates out of a family: into `target`, if that is given."""
    return source in _DICTIONARIES and (target is None or target in _DICTIONARIES)


@cache
def load_dictionary(source: str) -> Dictionary:
    """Return the dictionary that translates out of `source`."""
    if source not in _DICTIONARIES:
        raise ValueError(f"no dictionary translates from {source!r}; choose {' or '.join(map(repr, _DICTIONARIES))}")
    dictionary: Dictionary = resolve_name(f"{__name__}.{_DICTIONARIES[source]}").load()
    return dictionary


def train_dictionary(data: Path, output: Path | None = None) -> None:
    """Rebuild the trained tables from `data/parallel`, in the folder `output` or else over the shipped ones."""
    from lexicons.dictionary.tables import DATA
    from lexicons.dictionary.training import train

    train(data / "parallel", output or DATA)
