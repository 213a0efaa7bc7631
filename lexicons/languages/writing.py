"""How a language is written: its script's row, then CLDR, then its own rows, then a domain's settings."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from lexicons.storage.tables import read_table

SETTINGS = ("script", "decimal", "group", "quotes", "marks", "space-before", "inverted", "capitals")
"""The columns of `writing.tsv`, which are also the keys under `writing` in a domain."""
_ANY_LETTER = r"^\W\d_"

Overrides = tuple[tuple[str, str], ...]


class Liaison(NamedTuple):
    """Words that change before certain sounds: "a" to "an", and French "de" to "d'"."""

    forms: Mapping[str, str]
    before: str


@dataclass(frozen=True, eq=False)
class Writing:
    script: str
    letters: str
    """The inside of a character class."""
    is_spaced: bool
    is_cased: bool
    is_right_to_left: bool
    decimal: str
    group: str
    quotes: str
    """Opening and closing: the outer pair, then the inner."""
    marks: Mapping[str, str]
    """What it writes for a plain mark, where that differs."""
    spaced_marks: str
    """Those that take a no-break space before them."""
    inverted: Mapping[str, str]
    """By final mark, one that opens the sentence."""
    capitals: Mapping[str, str]
    """Where a letter's capital is not Unicode's."""
    liaison: Liaison | None

    @cached_property
    def letter(self) -> re.Pattern[str]:
        return re.compile(f"[{self.letters}]")

    @property
    def full_stop(self) -> str:
        return self.marks.get(".", ".")


@cache
def scripts() -> dict[str, dict[str, str]]:
    rows = read_table(Path(__file__).with_name("scripts.tsv"), ["script", "traits", "quotes", "marks", "letters"])
    return {row["script"]: row for _, row in rows}


@cache
def liaisons() -> dict[str, Liaison]:
    rows = read_table(Path(__file__).with_name("liaisons.tsv"), ["language", "words", "before"])
    return {
        row["language"]: Liaison(dict(pair.split("=") for pair in row["words"].split()), row["before"])
        for _, row in rows
    }


@cache
def _rows() -> dict[str, dict[str, str]]:
    rows = read_table(Path(__file__).with_name("writing.tsv"), ["language"], SETTINGS)
    return {row["language"]: {name: row[name] for name in SETTINGS if row[name]} for _, row in rows}


@cache
def writing_of(code: str, region: str, overrides: Overrides = ()) -> Writing:
    tag = f"{code}-{region}" if region else code
    language = code.partition("-")[0]
    given = _rows().get(language, {}) | _rows().get(code, {}) | _rows().get(tag, {}) | dict(overrides)
    if not given.keys() >= {"script", "decimal", "group"}:
        from lexicons.languages.cldr import writing_defaults

        given = writing_defaults(tag) | given
    script = scripts().get(given["script"]) or scripts()["Latn"] | {"letters": _ANY_LETTER}
    given = script | given
    traits = given["traits"].split()
    return Writing(
        script=given["script"],
        letters=given["letters"],
        is_spaced="spaced" in traits,
        is_cased="cased" in traits,
        is_right_to_left="right-to-left" in traits or given.get("order") == "right-to-left",
        decimal=given["decimal"],
        group=given["group"],
        quotes=given["quotes"],
        marks=mark_pairs(script["marks"]) | mark_pairs(given["marks"]),
        spaced_marks="".join(given.get("space-before", "").split()),
        inverted=mark_pairs(given.get("inverted", "")),
        capitals=mark_pairs(given.get("capitals", "")),
        liaison=liaisons().get(language),
    )


def mark_pairs(cell: str) -> dict[str, str]:
    """`.。 ,，` pairs each plain mark with what is written for it. Only an ellipsis has several characters."""
    pairs = {}
    for pair in cell.split():
        length = 3 if pair.startswith("...") and len(pair) > 3 else 1
        pairs[pair[:length]] = pair[length:]
    return pairs


def letters_of(trait: str, has_it: bool = True) -> str:
    """The letters of every script that has a trait, or that lacks it, as the inside of a character class."""
    rows = (row for row in scripts().values() if (trait in row["traits"].split()) == has_it)
    return "".join(dict.fromkeys(row["letters"] for row in rows))


def setting_problem(name: str, value: str) -> str:
    """What to write instead, or "" if `value` will do."""
    if name == "script":
        return "" if value in scripts() else f"use one of: {', '.join(scripts())}"
    if name in ("decimal", "group"):
        return "" if len(value) == 1 and not value.isalnum() else "give one mark, in double quotes"
    if name == "quotes":
        return "" if len(value) == 4 else "give four marks, the outer pair and then the inner, as in «»“”"
    if name == "space-before":
        return ""
    return "" if all(mark_pairs(value).values()) else "give pairs of characters with spaces between them, as in .。 ,、"
