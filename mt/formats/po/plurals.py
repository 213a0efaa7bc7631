"""A language's plural forms, as gettext numbers them."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from gettext import c2py

from babel.messages.plurals import PLURALS, get_plural
from babel.plural import to_gettext

from lexicons.languages import Language
from lexicons.languages.cldr import locale_of

_NUMBERS_TRIED = 200
"""Short of millions, rules look at no more than the last two digits."""


@dataclass(frozen=True)
class PluralRule:
    forms: int
    expression: str

    @property
    def header(self) -> str:
        return f"nplurals={self.forms}; plural={self.expression};"

    @property
    def choices(self) -> list[int]:
        """The form of each number from zero."""
        with suppress(ValueError, ArithmeticError, RecursionError):
            return list(map(c2py(self.expression), range(_NUMBERS_TRIED)))
        return [int(self.forms > 1 and number != 1) for number in range(_NUMBERS_TRIED)]

    def is_like(self, other: "PluralRule") -> bool:
        """Whether both group everyday numbers alike, however they number the forms."""
        pairs = set(zip(self.choices, other.choices, strict=True))
        return len(pairs) == len(set(self.choices)) == len(set(other.choices))

    @cached_property
    def singular(self) -> int | None:
        """The form for one, unless it serves more too, as Russian 21: only the plural is sure to show the number."""
        _, one, *more = self.choices
        return None if one in more else one

    @cached_property
    def has_several_plurals(self) -> bool:
        """As Polish, where a noun goes one way after 2 and another after 5."""
        return len(set(self.choices[2:])) > 1


TWO_FORMS = PluralRule(2, "(n != 1)")


def plural_rule(language: Language) -> PluralRule:
    locale = locale_of(f"{language.family}-{language.region}".rstrip("-"))
    if locale is None:
        return TWO_FORMS
    if locale.language in PLURALS:  # The rules that gettext's users are used to.
        usual = get_plural(locale)
        return PluralRule(usual.num_plurals, usual.plural_expr)
    forms, _, expression = to_gettext(locale.plural_form).removeprefix("nplurals=").partition("; plural=")
    return PluralRule(int(forms), expression.rstrip(";") if int(forms) > 1 else "0")
