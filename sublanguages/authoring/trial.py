"""A domain on trial: what its grammar and models alone would write."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from analysis.text.passage import Passage
from generation.text.orthography import orthography_of
from generation.text.paragraph import Unit, compose
from generation.text.search import Search, read_trail
from lexicons.language_models.ngrams import NoModel
from lexicons.languages import Language
from sublanguages.engine.engine import DomainEngine
from sublanguages.format.confirmations import with_trust
from sublanguages.format.corrections import with_learned
from sublanguages.format.domain import GOAL, Correction, Domain
from sublanguages.format.models import Models, inherited_models
from transfer.lattice import Wording
from transfer.terms.gloss import Glosser


class Said(NamedTuple):
    text: str
    wordings: frozenset[Wording] = frozenset()


class Trial:
    def __init__(self, domain: Domain, models: Callable[[str, str], Models] | None = None) -> None:
        self.domain = domain
        self.models = models or cache(lambda *families: inherited_models(domain.manifest.folders, *families))
        self.engine = cache(self._engine)

    def having_learned(self, correction: Correction) -> "Trial":
        rules = with_learned(self.domain.rules, [correction], len(self.domain.manifest.folders) - 1)
        return Trial(replace(self.domain, rules=rules), self.models)

    def having_stored(self, correction: Correction) -> "Trial":
        domain = self.having_learned(correction).domain
        after = Trial(replace(domain, corrections=[*domain.corrections, correction]), self.models)
        if not (
            correction.additions or correction.overrides or correction.confirms
        ):  # the grammar need not be compiled again
            after.engine = self.engine
        return after

    def having_forgotten(self, correction: Correction) -> "Trial":
        places = {rule.where for rule in (*correction.additions, *correction.overrides)}
        rules = [rule for rule in self.domain.rules if rule.where not in places]
        others = [each for each in self.domain.corrections if each.where != correction.where]
        withdrawn = set(correction.confirms).difference(*(each.confirms for each in others))
        rules = with_trust(rules, withdrawn, is_trusted=False)
        return Trial(replace(self.domain, rules=rules, corrections=others), self.models)

    def says(self, text: str, category: str, source: Language, target: Language) -> Said:
        """Nothing, if the text is no member of the class."""
        engine = self.engine(source, target)
        if category == GOAL and (readings := engine.exact(Passage(text))):
            stop = orthography_of(target).mark(".")
            output = compose([Unit(readings, stop)], engine.model, None)[0]
            output.phrases.pop()
        elif category != GOAL and (choices := engine.as_class(text, category)):
            endings = (Search(engine.model).endings(choice, "")[0] for choice in choices)
            output = read_trail(min(endings, key=lambda ending: ending[0])[2])
        else:
            return Said("")
        written = orthography_of(target).write([phrase.text for phrase in output.phrases], opens_sentence=False)
        return Said(written, frozenset(origin for origin in output.origins if isinstance(origin, Wording)))

    def draft(self, text: str, source: Language, target: Language) -> str:
        """The grammar's translation of a sentence, or else a gloss with the domain's phrases in it."""
        if said := self.says(text, GOAL, source, target).text:
            return said
        gloss = Glosser(source, target).translate(self.engine(source, target).with_own_phrases(Passage(text)))
        return " ".join(phrase.text for phrase in read_trail(Search(NoModel()).endings(gloss, "")[0][2]).phrases)

    def _engine(self, source: Language, target: Language) -> DomainEngine:
        return DomainEngine(self.domain, source, target, self.models(source.family, target.family))
