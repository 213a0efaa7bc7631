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

    def derivations(self, word: str) -> Iterable[tuple[str, str]]:
        """The words that it may be made from, likeliest first, each with a template for its translation."""


class Names(Protocol):
    def spelling(self, word: str) -> str:
        """The name in the target's vocabulary that an unknown word sounds like, or ""."""


def load_names(family: str, vocabulary: Sequence[str]) -> Names | None:
    name = _sources()[family]["names"]
    return resolve_name(name)(vocabulary) if name else None


@cache
def load_fallback(family: str) -> Fallback:
    fallback: Fallback = resolve_name(_sources()[family]["fallback"])()
    return fallback


def load_reweighers(family: str) -> list[Callable[..., None]]:
    """Each takes a sentence's options, its tree and the target vocabulary, and changes the options' evidence."""
    return [resolve_name(name) for name in _sources()[family]["reweighers"].split()]


@cache
def _sources() -> dict[str, dict[str, str]]:
    rows = read_table(Path(__file__).with_name("sources.tsv"), ["source", "fallback", "reweighers", "names"])
    return {row["source"]: row for _, row in rows}
