"""The patterns for what a translation must keep."""

import re
from functools import cache
from pathlib import Path

from lexicons.languages import Language
from lexicons.storage.tables import read_table


@cache
def invariants(kind: str) -> list[dict[str, str]]:
    rows = read_table(Path(__file__).with_suffix(".tsv"), ["kind", "name", "en", "zh"], ["es", "de"])
    return [row for _, row in rows if row["kind"] == kind]


def negation_patterns(family: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """For words that deny, and for any word that can carry a denial over."""
    return re.compile(invariants("negation")[0][family]), re.compile(invariants("negative")[0][family])


def missing_checks(language: Language) -> list[str]:
    """What cannot be checked in a language, for want of its words."""
    return [] if language.family in invariants("negation")[0] else ["negations", "units"]
