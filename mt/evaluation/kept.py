"""How many of the source's numbers and glossary terms a translation keeps, by the checks that flag a segment."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lexicons.languages import Language
from lexicons.languages.folding import fold
from lexicons.values.numbers import written_numbers
from mt.pipeline.checks import Checks
from transfer.terms.glossary import Glossary

_LOST_NUMBER = re.compile("the number (.+) is missing")
_LOST_TERM = re.compile("the term '(.+)' is missing", re.DOTALL)


class Loss(NamedTuple):
    line: int
    text: str


@dataclass(frozen=True)
class Kept:
    """A number or term counts once in each line that has it."""

    total: int
    losses: list[Loss]

    @property
    def count(self) -> int:
        return self.total - len(self.losses)


class Essentials:
    """What the sources hold that every translation should."""

    def __init__(self, sources: Sequence[str], source: Language, target: Language, glossary: Glossary) -> None:
        self._sources = sources
        self._checks = Checks(source, target)
        self._terms = [glossary.find(text) for text in sources]
        self._number_total = sum(len(set(written_numbers(fold(text)))) for text in sources)
        self._term_total = sum(len({term.translation for term in terms}) for terms in self._terms)

    def kept_in(self, translations: Sequence[str]) -> dict[str, Kept]:
        warnings = [
            (line, warning)
            for line, texts in enumerate(zip(self._sources, translations, self._terms, strict=True))
            for warning in dict.fromkeys(self._checks.warnings(*texts))
        ]

        def losses(pattern: re.Pattern[str]) -> list[Loss]:
            return [Loss(line, match[1]) for line, warning in warnings if (match := pattern.fullmatch(warning))]

        return {
            "numbers": Kept(self._number_total, losses(_LOST_NUMBER)),
            "terms": Kept(self._term_total, losses(_LOST_TERM)),
        }
