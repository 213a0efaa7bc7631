"""How many of the source's values and glossary terms a translation keeps, by the checks that flag a segment."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lexicons.languages import Language
from mt.pipeline.checks import Checks
from mt.pipeline.checks.words import lost_terms
from transfer.terms.glossary import Glossary


class Loss(NamedTuple):
    line: int
    text: str


@dataclass(frozen=True)
class Kept:
    """A value or term counts once in each line that has it."""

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
        self._term_total = sum(len({term.translation for term in terms}) for terms in self._terms)

    def kept_in(self, translations: Sequence[str]) -> dict[str, Kept]:
        total, values, terms = 0, list[Loss](), list[Loss]()
        for line, (source, translation) in enumerate(zip(self._sources, translations, strict=True)):
            count, lost = self._checks.lost_values(source, translation)
            total += count
            values += [Loss(line, spelling) for spelling in lost]
            terms += [Loss(line, term) for term in lost_terms(self._terms[line], translation)]
        return {"numbers": Kept(total, values), "terms": Kept(self._term_total, terms)}
