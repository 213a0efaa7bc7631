"""Checking pairs, each as the pipeline checks a segment of its own."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from lexicons.languages import Language
from mt.files.bilingual import read_pairs
from mt.files.limits import check_paragraph
from mt.pipeline.checks import Checks
from mt.results import CheckedPair
from mt.verifying.languages import settle
from mt.verifying.pairs import Direction, Pair
from mt.verifying.spans import lost_and_added, mask_pair
from transfer.terms.glossary import Glossary


class Finding(NamedTuple):
    place: str
    source: Language
    target: Language
    pair: CheckedPair


class Verifier:
    def __init__(self, source: Language, target: Language, terms: Sequence[tuple[str, str]]) -> None:
        self._source = source
        self._target = target
        self._glossary = Glossary(terms, source, target)
        self._checks = Checks(source, target)

    def finding(self, pair: Pair) -> Finding:
        warnings = self._warnings(pair)
        if warnings and pair.plural_source and not self._warnings(replace(pair, source=pair.plural_source)):
            warnings = ()
        return Finding(pair.place, self._source, self._target, CheckedPair(pair.source, pair.translation, warnings))

    def _warnings(self, pair: Pair) -> tuple[str, ...]:
        check_paragraph(max(len(pair.source), len(pair.translation)))
        if pair.source.strip() and not pair.translation.strip():
            return ("the translation is empty",)
        if pair.translation.strip() and not pair.source.strip():
            return ("the source is empty",)
        masked = mask_pair(pair.source, pair.translation, self._source, self._target, self._glossary.has)
        return (
            *self._checks.warnings(masked.source, masked.translation, self._glossary.find(masked.source)),
            *masked.warnings,
            *lost_and_added(pair.source_codes, pair.translation_codes),
        )


def check_pairs(
    pairs: Sequence[Pair], glossary: Path | None, encoding: str | None, warn: Callable[[str], None]
) -> list[Finding]:
    """One finding for each pair, in order."""
    verifiers: dict[Direction, Verifier] = {}
    for direction in dict.fromkeys(pair.direction for pair in pairs):
        source, target = settle(direction, [pair for pair in pairs if pair.direction == direction], warn)
        terms = read_pairs(glossary, source, target, encoding, warn=warn) if glossary else []
        verifiers[direction] = Verifier(source, target, terms)
    return [verifiers[pair.direction].finding(pair) for pair in pairs]
