"""Where each language keeps its trained models and tables."""

from pathlib import Path

from lexicons.errors import UsageError, suggest

_FOLDERS = {"en": "english", "zh": "chinese"}


def language_folder(language: str) -> Path:
    if language not in _FOLDERS:
        raise UsageError(f"there is no trained analyser for '{language}'; {suggest(language, _FOLDERS)}")
    return Path(__file__).parents[1] / _FOLDERS[language]
