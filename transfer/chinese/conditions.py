"""What a rule can ask of one word."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TypeVar

from analysis.trained.roles.tables import read_lists
from lexicons.errors import suggest
from lexicons.storage.tables import read_table
from transfer.chinese.sentence import EDGE, FACTS, Sentence

Test = Callable[[Sentence, int], bool]
_T = TypeVar("_T")


@cache
def condition(text: str) -> Test:
    """Tests joined by `&`. The places outside the sentence fit only if the first test lists them."""
    parts = text.split("&")
    tests = [_test(part) for part in parts]
    fits_edge = (EDGE in fact_and_values(parts[0].removeprefix("!"))[1]) and text[0] != "!"

    def holds(sentence: Sentence, word: int) -> bool:
        if not 0 <= word < len(sentence.tree):
            return fits_edge
        for test in tests:  # noqa: SIM110 - twice as fast as all()
            if not test(sentence, word):
                return False
        return True

    return holds


@cache
def fact_and_values(text: str) -> tuple[str, frozenset[str]]:
    """Bare values are tags if they are in capitals, and otherwise keys."""
    fact, equals, cell = text.partition("=")
    if not equals and not (text.isascii() and text[0] != "@" and text.islower()):
        fact, cell = "pos" if text.isascii() and text.isupper() else "key", text
    return fact, frozenset().union(
        *(listed(each[1:]) if each[0] == "@" else {each} for each in cell.split("|") if each)
    )


def listed(name: str) -> frozenset[str]:
    return _known(_lists(), name)


@cache
def _test(text: str) -> Test:
    if text[0] == "!":
        opposite = _test(text[1:])
        return lambda sentence, word: not opposite(sentence, word)
    *path, last = text.split("/")
    if path:
        there = _test(last)
        return lambda sentence, word: any(there(sentence, each) for each in sentence.follow(word, path))
    if text[0] == "%":
        ways = [condition(way) for way in _known(_kinds(), text[1:])]
        return ways[0] if len(ways) == 1 else lambda sentence, word: any(way(sentence, word) for way in ways)
    name, values = fact_and_values(text)
    fact = _known(FACTS, name)
    if values:
        return lambda sentence, word: fact(sentence, word) in values
    return lambda sentence, word: bool(fact(sentence, word))


def _known(table: dict[str, _T], name: str) -> _T:
    if name not in table:
        raise LookupError(f"unknown name '{name}'", suggest(name, table))
    return table[name]


@cache
def _lists() -> dict[str, frozenset[str]]:
    return read_lists(Path(__file__).with_name("words.tsv"))


@cache
def _kinds() -> dict[str, list[str]]:
    rows = read_table(Path(__file__).with_name("kinds.tsv"), ["kind", "when"])
    return {row["kind"]: row["when"].split() for _, row in rows}
