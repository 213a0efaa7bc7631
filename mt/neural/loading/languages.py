"""The languages that a model has, and choosing among them."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from lexicons.errors import UsageError
from lexicons.languages import Language, find_language

_ARGOS_CODES = {"pb": "pt-BR"}
"""Those that are no language's tag."""


class ModelLanguage(NamedTuple):
    language: Language
    token: str = ""
    """What tells the model to read or write it."""


def from_code(code: object) -> list[ModelLanguage]:
    """The language that a model's own files name, or none if the code is unknown."""
    if not isinstance(code, str):
        return []
    try:
        return [ModelLanguage(_without_usual_script(find_language(_ARGOS_CODES.get(code, code))))]
    except UsageError:
        return []


def from_tokens(vocabulary: Iterable[str], pattern: str) -> list[ModelLanguage]:
    """Those that name a script come first, as `>>cmn<<` may answer in either."""
    matches = sorted(
        filter(None, map(re.compile(pattern).fullmatch, vocabulary)), key=lambda match: "_" not in match[1]
    )
    return [each._replace(token=match[0]) for match in matches for each in from_code(match[1])]


def variety_key(language: Language) -> str:
    """The same for languages that a model can serve alike. Only for Chinese do we convert between scripts."""
    return language.spoken if language.is_chinese else _without_usual_script(language).code


def nearest(wanted: Language, available: Sequence[ModelLanguage]) -> ModelLanguage | None:
    same = [each for each in available if variety_key(each.language) == variety_key(wanted)]

    def distance(each: ModelLanguage) -> tuple[bool, ...]:
        names_script = wanted.writing.script in each.token
        return each.language.code != wanted.code, each.language.region != wanted.region, not names_script

    return min(same, key=distance, default=None)


def _without_usual_script(language: Language) -> Language:
    """`fr` for NLLB's `fra_Latn`."""
    if language.is_chinese or language.code == language.spoken:
        return language
    from lexicons.languages.cldr import likely_script

    is_usual = language.code == f"{language.spoken}-{likely_script(language.spoken)}"
    return find_language(language.spoken) if is_usual else language
