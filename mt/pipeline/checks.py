"""Checks on a finished segment. They know nothing of how it was translated, so they catch any route's mistakes."""

import re
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

from analysis.text.passage import Term
from analysis.text.tokens import token_keys
from lexicons.languages import Language
from lexicons.languages.folding import fold
from lexicons.languages.invariants import invariants, missing_checks
from lexicons.values.digits import with_plain_marks
from lexicons.values.numbers import amounts, spelt_numbers, written_numbers

_DIGIT = re.compile("[0-9]")


class Checks:
    def __init__(self, source: Language, target: Language) -> None:
        self._source, self._target = source, target

        # A unit left in the source language has not been lost, and neither has a negation.
        def kept(row: dict[str, str]) -> re.Pattern[str]:
            return re.compile(f"{row[target.family]}|{row[source.family]}")

        is_described = not missing_checks(source) and not missing_checks(target)
        units = invariants("unit") if is_described else []
        self._units = [(row["name"], re.compile(rf"\d ?(?:{row[source.family]})"), kept(row)) for row in units]
        self._negation = re.compile(invariants("negation")[0][source.family] if is_described else "(?!)")
        self._negative = kept(invariants("negative")[0]) if is_described else self._negation
        self._source_eras, self._target_eras, self._doubts = (
            [(row["name"], re.compile(row[family])) for row in invariants(kind) if row.get(family, "-") != "-"]
            for kind, family in (("era", source.family), ("era", target.family), ("doubt", target.family))
        )

    def warnings(self, source: str, translation: str, terms: Sequence[Term] = ()) -> tuple[str, ...]:
        source = fold(source)
        is_negated = self._negation.search(source)
        if not (terms or is_negated or self._doubts or _DIGIT.search(source)):
            return ()
        translation = fold(translation)
        found = [
            f"the term '{term.translation}' is missing"
            for term in terms
            if "".join(token_keys(term.translation)) not in "".join(token_keys(translation))
        ]
        for start, end, *_ in terms:  # the user answers for what a term says
            source = source[:start] + " " * (end - start) + source[end:]
        source, translation = _in_common_era(source, self._source_eras), _in_common_era(translation, self._target_eras)
        source = with_plain_marks(source, self._source.writing)
        translation = with_plain_marks(translation, self._target.writing)
        if numbers := written_numbers(source):
            missing = Counter(numbers) - Counter(written_numbers(translation))
            if missing:
                missing -= Counter(spelt_numbers(translation))
            if missing:
                missing -= _rescaled(source, translation)
            found += [f"the number {number} is missing" for number in missing]
            found += [
                f"the unit '{name}' is missing"
                for name, given, kept in self._units
                if given.search(source) and not kept.search(translation)
            ]
        if is_negated and self._negation.search(source) and not self._negative.search(translation):
            found.append("a negation is missing")
        return (*found, *(doubt for doubt, pattern in self._doubts if pattern.search(translation)))


def _in_common_era(text: str, eras: Sequence[tuple[str, re.Pattern[str]]]) -> str:
    for zero, year in eras:
        for match in reversed(list(year.finditer(text))):
            text = f"{text[: match.start()]} {int(zero) + int(match[1])} {text[match.end() :]}"
    return text


def _rescaled(source: str, translation: str) -> Counter[str]:
    """The source's numbers that are there at another scale, as 4.2 million is in 420萬."""
    values = {*amounts(translation), *map(Decimal, written_numbers(translation))}
    figures = {(amount.normalize().as_tuple().digits) for amount in amounts(source) if amount in values}
    return Counter(
        number for number in written_numbers(source) if Decimal(number).normalize().as_tuple().digits in figures
    )
