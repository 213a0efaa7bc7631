"""The files that describe a language further than its row does."""

from functools import cache
from pathlib import Path
from typing import Any

from lexicons.languages import Language
from lexicons.storage.tables import read_plain_yaml, read_table


@cache
def _folders() -> dict[str, Path]:
    rows = read_table(Path(__file__).with_name("folders.tsv"), ["family", "folder"])
    return {row["family"]: Path(__file__).with_name(row["folder"]) for _, row in rows}


def read_description(language: Language, name: str) -> dict[str, Any]:
    """Nothing, for a language that nobody has described."""
    return read_plain_yaml(_folders()[language.family] / name) if language.family in _folders() else {}
