"""Where each language keeps its trained models, tables and code, and the settings that go with them."""

from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

from lexicons.errors import UsageError, suggest
from lexicons.languages import Language
from lexicons.storage.tables import read_table

if TYPE_CHECKING:
    from analysis.trained.words import Tokenizer

_COLUMNS = ("language", "folder", "lemmatised", "slack", "narrow_width", "narrow_slack", "epochs", "weights")


def language_folder(language: str) -> Path:
    return Path(__file__).parents[1] / language_settings(language)["folder"]


def training_sources(language: str) -> ModuleType:
    """The language's `sources.py`, which has `tagging_hints`, `untagged_words` and `role_examples`."""
    return import_module(f"analysis.{language_settings(language)['folder']}.sources")


def language_settings(language: str) -> dict[str, str]:
    if language not in _rows():
        raise UsageError(f"there is no trained analyser for '{language}'; {suggest(language, _rows())}")
    return _rows()[language]


def has_analyser(language: Language) -> bool:
    return language.family in _rows()


def word_finder(language: Language) -> "Tokenizer | None":
    """The trained segmenter of a language that has no spaces, if there is one. Loading it loads Numba."""
    if language.writing.is_spaced or not has_analyser(language):
        return None
    from analysis.trained.analyser import load_analyser

    return load_analyser(language.family).tokenizer


@cache
def _rows() -> dict[str, dict[str, str]]:
    return {row["language"]: row for _, row in read_table(Path(__file__).with_name("languages.tsv"), _COLUMNS)}
