"""Checks on a finished segment. They read source and output afresh and know nothing of the route between them."""

from collections.abc import Sequence

from analysis.text.passage import Term
from lexicons.languages import Language
from lexicons.languages.folding import fold
from mt.pipeline.checks.values import ValueCheck
from mt.pipeline.checks.words import WordChecks, lost_terms, without_terms


class Checks:
    def __init__(self, source: Language, target: Language) -> None:
        self._values = ValueCheck(source, target)
        self._words = WordChecks(source, target)

    def warnings(
        self, source: str, translation: str, terms: Sequence[Term] = (), is_order_meant: bool = False
    ) -> tuple[str, ...]:
        """`is_order_meant` says that a person answers for the order of the values, as by writing the rule."""
        found = [f"the term '{term}' is missing" for term in lost_terms(terms, translation)]
        if terms:  # the user answers for what a term says
            source, translation = without_terms(source, translation, terms)
        found += self._values.differences(source, translation, is_order_meant)
        found += self._words.warnings(source, translation, fold(source), fold(translation))
        return tuple(dict.fromkeys(found))

    def differences(self, source: str, translation: str) -> list[str]:
        """Just the warnings about values."""
        return self._values.differences(source, translation, is_order_meant=False)

    def lost_values(self, source: str, translation: str) -> tuple[int, list[str]]:
        """How many values the source has, and the spellings of those that were lost or changed."""
        return self._values.losses(source, translation)
