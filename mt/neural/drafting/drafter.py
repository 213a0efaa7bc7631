"""Asking the model for drafts, in one way after another, until one passes."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from analysis.text.passage import Passage, is_mask
from generation.text.orthography import orthography_of
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import in_script
from mt.neural.drafting import stand_ins
from mt.neural.drafting.finishing import Finisher, closer_of
from mt.neural.drafting.mending import Mender
from mt.neural.drafting.screening import Screen
from mt.neural.drafting.stand_ins import BRACKETED, CODE, Disguised, Hidden

_CLAUSE_END = re.compile(r"[,;:](?=\s)|[，；：]")
_LEAST_CLAUSE = 12
"""Characters. A shorter stretch, such as one item of a list, says too little to be translated alone."""


class Translates(Protocol):
    reads: Language
    writes: Language
    knows: Callable[[str], bool]

    def translate(self, texts: Sequence[str], varied: bool = False) -> list[list[str]]: ...

    def is_usually_lower_case(self, word: str) -> bool: ...


class Way(NamedTuple):
    """One way to put a sentence to the model."""

    style: str
    hides_terms: bool
    hides_values: bool = False
    varied: bool = False


_WAYS = (
    # A model that knows a term inflects it and agrees with it, which it cannot do for a stand-in.
    Way(CODE, hides_terms=False),
    Way(CODE, hides_terms=True),
    Way(BRACKETED, hides_terms=True),
)
_LAST_WAYS = (
    Way(CODE, hides_terms=True, varied=True),
    # The words around a stand-in seldom suit a date or an amount, so this comes last.
    Way(CODE, hides_terms=True, hides_values=True),
)


class Tried(NamedTuple):
    given: str
    """What the model read."""
    draft: str
    fault: str = ""
    is_mended: bool = False


@dataclass
class Drafting:
    """All that was tried for a sentence."""

    passage: Passage
    tried: list[Tried] = field(default_factory=list)
    draft: str | None = None
    """The one that passed, without its final stop."""

    def note(self, tried: Tried) -> None:
        self.tried.append(tried)
        if not tried.fault:
            self.draft = tried.draft

    @property
    def fault(self) -> str:
        """That of the model's first choice. A missing term is seldom the cause, since a stand-in supplies it."""
        faults = [each.fault for each in self.tried]
        return next((fault for fault in faults if not fault.startswith("the term ")), faults[0])


class Drafter:
    def __init__(self, network: Translates, source: Language, target: Language) -> None:
        self._network = network
        self._mender = Mender(source, target)
        self._screen = Screen(source, target)
        self._finisher = Finisher(network.writes, target)
        self._orthography = orthography_of(target)

    def draft(self, passages: Sequence[Passage]) -> list[Drafting]:
        draftings = self._whole(passages)
        self._by_clause([drafting for drafting in draftings if drafting.draft is None])
        for way in _LAST_WAYS:
            self._ask(draftings, way)
        return draftings

    def unscreened(self, passages: Sequence[Passage]) -> list[str]:
        """The model's first choice for each, or "". Such text is only compared, and never written."""
        given = [self._disguised(passage, Way(CODE, hides_terms=True)) for passage in passages]
        firsts = ("".join(drafts[:1]) for drafts in self._translated(given))
        return [each.restored(self._finisher.in_script(draft)) or "" for each, draft in zip(given, firsts, strict=True)]

    def as_clause(self, draft: str) -> str:
        """Without the capital that a model gives whatever it takes for a sentence."""
        first_word = re.match(r"[^\W\d_]+", draft)
        if first_word and first_word[0].istitle() and self._network.is_usually_lower_case(first_word[0]):
            return draft[0].lower() + draft[1:]
        return draft

    def _whole(self, passages: Sequence[Passage]) -> list[Drafting]:
        draftings = [Drafting(passage) for passage in passages]
        for way in _WAYS:
            self._ask(draftings, way)
        return draftings

    def _ask(self, draftings: Sequence[Drafting], way: Way) -> None:
        """For those that have no draft yet, and have not been put to the model in just these words."""
        waiting = []
        for drafting in draftings:
            if drafting.draft is None:
                disguised = self._disguised(drafting.passage, way)
                if way.varied or all(tried.given != disguised.text for tried in drafting.tried):
                    waiting.append((drafting, disguised))
        translations = self._translated([disguised for _, disguised in waiting], way.varied)
        for (drafting, disguised), drafts in zip(waiting, translations, strict=True):
            self._choose(drafting, disguised, drafts)

    def _disguised(self, passage: Passage, way: Way) -> Disguised:
        text = stand_ins.with_known_marks(self._in_models_script(passage.text), self._network.knows)
        terms = [Hidden(term.start, term.end, term.translation) for term in passage.terms if way.hides_terms]
        values = self._mender.written_values(passage.text) if way.hides_values else ()
        spans = [*terms, *values, *stand_ins.unreadable(text, self._network.knows)]
        disguised = stand_ins.disguise(text, spans, way.style)
        ending = stand_ins.with_known_marks(passage.stop + closer_of(passage), self._network.knows)
        return disguised._replace(text=disguised.text + "".join(filter(self._network.knows, ending)))

    def _in_models_script(self, text: str) -> str:
        """Terms are found by their offsets, so the length must not change."""
        written = in_script(text, self._network.reads)
        return written if len(written) == len(text) else text

    def _translated(self, given: Sequence[Disguised], varied: bool = False) -> list[list[str]]:
        """A text of nothing but stand-ins is its own translation."""
        texts = [each.text for each in given if each.has_words()]
        drafts = iter(self._network.translate(texts, varied) if texts else ())
        return [next(drafts) if each.has_words() else [each.text] for each in given]

    def _choose(self, drafting: Drafting, disguised: Disguised, drafts: Sequence[str]) -> None:
        """The model's likeliest draft that passes, as it is or once mended."""
        passage = drafting.passage
        if not drafts:
            drafting.note(Tried(disguised.text, "", "the sentence is too long, or the model never ended it"))
        for draft in drafts:
            text = disguised.restored(self._finisher.finished(draft, passage))
            if text is None:
                drafting.note(Tried(disguised.text, draft, _loss(stand_ins.lost(disguised, draft))))
                continue
            drafting.note(Tried(disguised.text, text, self._screen.fault(passage, text)))
            if drafting.draft is None:
                mends = self._mender.mends(passage.text, text)
                passing = next((mend for mend in mends if not self._screen.fault(passage, mend)), None)
                if passing:
                    drafting.note(Tried(disguised.text, passing, is_mended=True))
            if drafting.draft is not None:
                return

    def _by_clause(self, draftings: Sequence[Drafting]) -> None:
        """A model that skips part of a long sentence cannot skip it when it is given that part alone."""
        split = [(drafting, _clauses(drafting.passage)) for drafting in draftings]
        split = [(drafting, clauses) for drafting, clauses in split if len(clauses) > 1]
        drafted = iter(self._whole([clause for _, clauses in split for clause in clauses]))
        for drafting, clauses in split:
            drafts = [next(drafted).draft for _ in clauses]
            if None not in drafts:
                text = self._joined(clauses, list(map(str, drafts)))
                given = " | ".join(clause.text for clause in clauses)
                drafting.note(Tried(given, text, self._screen.fault(drafting.passage, text)))

    def _joined(self, clauses: Sequence[Passage], drafts: Sequence[str]) -> str:
        text = drafts[0]
        for before, draft in zip(clauses, drafts[1:], strict=False):
            text += self._orthography.mark(before.stop) + self._orthography.separator + self.as_clause(draft)
        return text


def _loss(texts: Sequence[str]) -> str:
    what = f"'{texts[0]}'" if texts and not is_mask(texts[0]) else "an address, placeholder or code"
    return f"{what} is lost or doubled"


def _clauses(passage: Passage) -> list[Passage]:
    """Each with the mark that follows it as its stop."""
    clauses = []
    start = 0
    for mark in _CLAUSE_END.finditer(passage.text):
        is_in_term = any(term.start <= mark.start() < term.end for term in passage.terms)
        if not is_in_term and min(mark.start() - start, len(passage.text) - mark.end()) >= _LEAST_CLAUSE:
            clauses.append(passage.part(start, mark.start())._replace(stop=mark[0]))
            start = len(passage.text) - len(passage.text[mark.end() :].lstrip())
    return [*clauses, passage.part(start, len(passage.text))._replace(stop=passage.stop)]
