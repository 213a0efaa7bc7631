"""The plural forms that a language needs, by their names in CLDR."""

from collections.abc import Collection
from functools import cache

from lexicons.languages import Language

_NUMBERS_TRIED = 200
"""Short of millions, rules look at no more than the last two digits."""


def missing_forms(selectors: Collection[str], language: Language, is_ordinal: bool = False) -> list[str]:
    """A warning, if one is missing: Chinese has only `other`, and English needs `one` or `=1` as well."""
    forms = _numbers_by_form(language.tag, is_ordinal).items()
    missing = sorted(form for form, numbers in forms if form not in selectors and not numbers.issubset(selectors))
    return [f"{language.name} needs a branch for: {', '.join(missing)}"] if missing else []


@cache
def _numbers_by_form(tag: str, is_ordinal: bool) -> dict[str, set[str]]:
    """Each number as the selector of an exact match."""
    from lexicons.languages.cldr import locale_of

    forms: dict[str, set[str]] = {}
    if locale := locale_of(tag):
        form_of = locale.ordinal_form if is_ordinal else locale.plural_form
        for number in range(_NUMBERS_TRIED):
            forms.setdefault(form_of(number), set()).add(f"={number}")
    return forms
