"""The word classes that the word-building rules refer to."""

from functools import cache
from pathlib import Path

from lexicons.storage.tables import read_table


@cache
def word_class(name: str) -> frozenset[str]:
    rows = read_table(Path(__file__).with_name("word-classes.tsv"), ["class", "words"])
    return frozenset(word for _, row in rows if row["class"] == name for word in row["words"].split())


def any_of(name: str) -> str:
    """A regular expression for the class, longest word first."""
    return "|".join(sorted(word_class(name), key=lambda word: (-len(word), word)))
