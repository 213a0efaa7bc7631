"""The closed classes of words that the finishing stages ask about."""

from collections.abc import Collection
from functools import cache
from pathlib import Path

from lexicons.storage.tables import read_table


def rows(file: str, required: Collection[str], optional: Collection[str] = ()) -> list[dict[str, str]]:
    return [row for _, row in read_table(Path(__file__).with_name(file), required, optional)]


@cache
def word_class(name: str) -> frozenset[str]:
    return frozenset(_classes()[name])


@cache
def word_map(name: str) -> dict[str, str]:
    """A class whose members are written `from>to`."""
    return {pair.partition(">")[0]: pair.partition(">")[2] for pair in _classes()[name]}


def class_names() -> list[str]:
    return list(_classes())


@cache
def _classes() -> dict[str, list[str]]:
    classes: dict[str, list[str]] = {}
    for row in rows("word-classes.tsv", ["class", "words"]):
        classes.setdefault(row["class"], []).extend(word.replace("_", " ") for word in row["words"].split())
    return classes
