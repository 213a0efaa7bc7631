"""The model as the pipeline sees it: a route for whole sentences, and a filler for the clauses that a domain leaves."""

from collections.abc import Sequence
from dataclasses import dataclass

from analysis.text.passage import Passage
from lexicons.languages import Language
from mt.neural.drafting.aligning import align
from mt.neural.drafting.drafter import Drafter, Drafting, Translates
from mt.neural.terms import DomainTerms
from mt.pipeline.routes import Draft
from sublanguages.engine.engine import DomainEngine
from sublanguages.format.domain import Domain
from transfer.lattice import Anchor, Choice, Filler, Phrase, Reading, Record, Remark, deferred, sequence

NAME = "neural"


@dataclass
class _Clause:
    passage: Passage
    offset: int
    list_unknown: bool
    choice: Choice | None = None


class NeuralRoute:
    def __init__(self, network: Translates, source: Language, target: Language, fallback: Filler) -> None:
        """`fallback` takes a clause that has no passing draft."""
        self._drafter = Drafter(network, source, target)
        self._source = source
        self._target = target
        self._terms: DomainTerms | None = None
        self._fallback = fallback
        self._waiting: list[_Clause] = []

    def use_domain(self, domain: Domain, engine: DomainEngine | None) -> None:
        """It comes second, since the engine is built with this route as its filler."""
        self._terms = DomainTerms(domain, engine, self._source, self._target)

    def __call__(self, passages: Sequence[Passage]) -> list[Draft]:
        drafts = []
        for drafting, phrases in self._drafted(passages):
            record = Record(NAME, drafting)
            if phrases:
                drafts.append(Draft(NAME, [Reading(sequence(phrases, record))]))
            else:
                drafts.append(Draft(NAME, [], _refusal(drafting), record))
        return drafts

    def translate(self, passage: Passage, offset: int = 0, list_unknown: bool = True) -> Choice:
        """A domain asks for clauses one at a time. They wait until one is needed, and then go in one batch."""
        clause = _Clause(passage, offset, list_unknown)
        self._waiting.append(clause)
        return deferred(lambda: self._choice(clause))

    def _choice(self, clause: _Clause) -> Choice:
        if clause.choice is None:
            waiting, self._waiting = self._waiting, []
            for each, drafted in zip(waiting, self._drafted([each.passage for each in waiting]), strict=True):
                each.choice = self._as_clause(each, *drafted)
        assert clause.choice is not None
        return clause.choice

    def _as_clause(self, clause: _Clause, drafting: Drafting, phrases: list[Phrase]) -> Choice:
        record = Record(NAME, drafting)
        if not phrases:
            filled = self._fallback.translate(clause.passage, clause.offset, clause.list_unknown)
            return sequence([sequence([filled], Remark(_refusal(drafting)))], record)
        opens_with_term = any(phrases[0].text.startswith(term.translation) for term in drafting.passage.terms)
        if clause.offset and not opens_with_term:
            phrases[0] = phrases[0]._replace(text=self._drafter.as_clause(phrases[0].text))
        return sequence([_shifted(phrase, clause.offset) for phrase in phrases], record)

    def _drafted(self, passages: Sequence[Passage]) -> list[tuple[Drafting, list[Phrase]]]:
        """There are no phrases where no draft passed."""
        draftings = self._drafter.draft(list(map(self._terms.added_to, passages)) if self._terms else passages)
        passed = [each for each in draftings if each.draft]
        drafts = [str(each.draft) for each in passed]
        aligned = iter(align([each.passage for each in passed], drafts, self._drafter.unscreened))
        return [(each, next(aligned) if each.draft else []) for each in draftings]


def _refusal(drafting: Drafting) -> str:
    return f"the neural model's draft was not used: {drafting.fault or 'it is empty'}"


def _shifted(phrase: Phrase, offset: int) -> Phrase:
    if phrase.anchor is None:
        return phrase
    return phrase._replace(anchor=Anchor([(start + offset, end + offset) for start, end in phrase.anchor.spans]))
