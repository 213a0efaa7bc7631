"""A verb that disagrees with its subject, as when a learned rule for "lanes" was filled with one lane."""

from lexicons.languages import Language
from lexicons.languages.cues import cues_of


def disagreements(translation: str, language: Language) -> list[str]:
    match = cues_of(language).disagrees.search(translation)
    return [f"'{match[0].split()[-1]}' may not agree with its subject"] if match else []
