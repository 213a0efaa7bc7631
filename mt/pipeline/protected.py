"""Finding the text that must come out as it went in. The patterns are in `protected.tsv`."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from lexicons.languages import Language
from lexicons.storage.tables import read_table
from lexicons.values.codes import PHONE


@cache
def _rows() -> dict[str, dict[str, str]]:
    rows = read_table(Path(__file__).with_name("protected.tsv"), ["kind", "source", "cue", "pattern"])
    filled = (row | {"pattern": row["pattern"].replace("{phone}", PHONE)} for _, row in rows)
    return {f"row{number}": row for number, row in enumerate(filled)}


@cache
def _cue() -> re.Pattern[str]:
    return re.compile("|".join(dict.fromkeys(row["cue"] for row in _rows().values())))


@cache
def span_pattern(is_spaced: bool) -> re.Pattern[str]:
    """Has a named group for each row."""
    source = "spaced" if is_spaced else "unspaced"
    groups = (f"(?P<{name}>{row['pattern']})" for name, row in _rows().items() if row["source"] in ("", source))
    return re.compile("|".join(groups))


def protected_spans(text: str, language: Language) -> Iterable[re.Match[str]]:
    return span_pattern(language.writing.is_spaced).finditer(text) if _cue().search(text) else ()


def kind_of(span: re.Match[str]) -> str:
    return _rows()[str(span.lastgroup)]["kind"]


def without_protected(text: str) -> str:
    """The words that show which language a text is in."""
    return span_pattern(True).sub(" ", text) if _cue().search(text) else text
