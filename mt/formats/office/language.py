"""How office suites name a language, and which of a text's three languages it is."""

from functools import cache
from typing import Literal

from babel.core import get_global

from lexicons.languages import Language

_EAST_ASIAN_SCRIPTS = ("Hans", "Hant", "Jpan", "Kore")


def script_group(language: Language) -> Literal["western", "asian", "complex"]:
    if language.writing.is_right_to_left:
        return "complex"
    return "asian" if language.writing.script in _EAST_ASIAN_SCRIPTS else "western"


@cache
def office_tag(language: Language) -> str:
    """A language is known by its region, not its script: zh-TW, fr-FR."""
    subtags = get_global("likely_subtags")
    likely = subtags.get(language.code.replace("-", "_")) or subtags.get(language.spoken, "")
    return f"{language.family}-{language.region or likely.rpartition('_')[2]}".rstrip("-")
