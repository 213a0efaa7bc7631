"""Replaying the training sentences through the learned rules, to count their wordings and find what contradicts them.

A rule that only its own sentence bears out is not trusted, and a parse by trusted rules wins. So a sentence meets the
rules that other sentences gave.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from analysis.text.passage import Passage
from analysis.text.tokens import token_keys
from generation.text.orthography import orthography_of
from generation.text.search import Search, read_trail
from lexicons.errors import Location
from lexicons.language_models.ngrams import START, LanguageModel
from lexicons.languages import Language, find_language
from sublanguages.engine.engine import DomainEngine
from sublanguages.format.domain import Domain, Manifest
from sublanguages.format.models import Models
from sublanguages.learning.notation import Written
from sublanguages.learning.training import Reference
from transfer.lattice import Choice, Wording
from transfer.synchronous.columns import Columns, column_names
from transfer.synchronous.rules import Rule
from transfer.synchronous.template import read_template

_LEARNED = "learned"


class Use(NamedTuple):
    rule: int
    sentence: int


class Replay:
    """In one direction. `side` is the source's."""

    def __init__(self, manifest: Manifest, rules: Sequence[Written], languages: Sequence[Language], side: int) -> None:
        self._side = side
        self._languages = languages[side], languages[1 - side]
        self._domain = _domain(manifest, rules, [language.family for language in languages])
        self._engine = DomainEngine(self._domain, *self._languages, Models({}))
        self._orthography = orthography_of(languages[1 - side])
        self.counts: Counter[tuple[str, str, str]] = Counter()
        self.missed: list[Use] = []
        """Each use of a rule in a derivation that is the nearest to the translation, and yet is not it."""

    def run(self, sentences: Iterable[tuple[tuple[str, str], int]]) -> None:
        """Each comes with how often it was seen."""
        for number, (pair, times) in enumerate(sentences):
            text, reference = pair[self._side], pair[1 - self._side]
            if lattices := [reading.lattice for reading in self._engine.exact(Passage(text))]:
                output, wordings = self._best(lattices, Reference(reference))
                for wording in wordings:
                    self.counts[wording[:3]] += times
                if token_keys(output) != token_keys(reference):
                    self.missed += [Use(each.where.line, number) for each in wordings if each.where.file == _LEARNED]

    def gives(self, rule: Written) -> bool:
        """Whether its example can come out as it stands. A value in another style cannot."""
        assert rule.example
        text, wanted = rule.example[self._side], rule.example[1 - self._side]
        lattices = self._engine.as_class(text, rule.category)
        return bool(lattices) and token_keys(self._best(lattices, Reference(wanted))[0]) == token_keys(wanted)

    def _best(self, lattices: Sequence[Choice], model: LanguageModel) -> tuple[str, list[Wording]]:
        search = Search(model)
        ending = min((search.endings(lattice, START)[0] for lattice in lattices), key=lambda each: each[0])
        phrases, _, origins, _ = read_trail(ending[2])
        text = self._orthography.write([phrase.text for phrase in phrases], opens_sentence=False)
        return text, [origin for origin in origins if isinstance(origin, Wording)]


def _domain(manifest: Manifest, rules: Sequence[Written], columns: Sequence[str]) -> Domain:
    compiled = []
    for number, rule in enumerate(rules):
        where = Location(_LEARNED, number)
        sides = {column: read_template(text, where) for column, text in zip(columns, rule[1:3], strict=True)}
        equations = [(condition, where) for condition in rule.conditions]
        conditions = ", ".join(rule.conditions)
        compiled.append(
            Rule(rule.category, sides, where, equations=equations, conditions=conditions, is_trusted=rule.is_trusted)
        )
    written_in = Columns(column_names(manifest.listed()), find_language(manifest.script), {}, manifest.styles)
    return Domain(manifest, compiled, (), written_in)
