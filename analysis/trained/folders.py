"""Where each language keeps its trained models, tables and code, and the settings that go with them."""

from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from lexicons.errors import UsageError, suggest
from lexicons.storage.tables import read_table

_COLUMNS = ("language", "folder", "lemmatised", "slack", "narrow_width", "narrow_slack", "epochs", "weights")


def language_folder(language: str) -> Path:
    return Path(__file__).parents[1] / language_settings(language)["folder"]


def training_sources(language: str) -> ModuleType:
    """The language's `sources.py`, which has `tagging_hints`, `untagged_words` and `role_examples`."""
    return import_module(f"analysis.{language_settings(language)['folder']}.sources")


@cache
def language_settings(language: str) -> dict[str, str]:
    rows = {row["language"]: row for _, row in read_table(Path(__file__).with_name("languages.tsv"), _COLUMNS)}
    if language not in rows:
        raise UsageError(f"there is no trained analyser for '{language}'; {suggest(language, rows)}")
    return rows[language]
