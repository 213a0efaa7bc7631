"""What lexical choice has for a source language besides its trained tables."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from pathlib import Path
from pkgutil import resolve_name
from typing import Protocol

from lexicons.storage.tables import read_table


class Fallback(Protocol):
    """A dictionary, for words that the tables lack."""

    def translations(self, words: tuple[str, ...]) -> list[tuple[str, ...]]:
        """For one word or a few neighbours, likeliest first."""

    def joined_words(self, keys: Sequence[str]) -> Iterable[tuple[int, int]]:
        """The spans of several words that the dictionary has as one, where the treebank's standard splits them."""


@cache
def load_fallback(family: str) -> Fallback:
    fallback: Fallback = resolve_name(_sources()[family]["fallback"])()
    return fallback


def load_reweighers(family: str) -> list[Callable[..., None]]:
    """Each takes a sentence's options, its tree and the target vocabulary, and changes the options' evidence."""
    return [resolve_name(name) for name in _sources()[family]["reweighers"].split()]


@cache
def _sources() -> dict[str, dict[str, str]]:
    rows = read_table(Path(__file__).with_name("sources.tsv"), ["source", "fallback", "reweighers"])
    return {row["source"]: row for _, row in rows}
