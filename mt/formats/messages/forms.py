"""The plural forms that a language needs, by their names in CLDR."""

from collections.abc import Collection

from lexicons.languages import Language

_NUMBERS_TRIED = 200
"""Short of millions, rules look at no more than the last two digits."""


def missing_forms(selectors: Collection[str], language: Language, is_ordinal: bool = False) -> list[str]:
    """A warning, if one is missing: Chinese has only `other`, and English needs `one` or `=1` as well."""
    from lexicons.languages.cldr import locale_of

    if not (locale := locale_of(language.tag)):
        return []
    form_of = locale.ordinal_form if is_ordinal else locale.plural_form
    needed = {form_of(number) for number in range(_NUMBERS_TRIED) if f"={number}" not in selectors}
    missing = sorted(needed.difference(selectors))
    return [f"{language.name} needs a branch for: {', '.join(missing)}"] if missing else []
