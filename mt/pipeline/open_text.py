"""Open text through the trained stages: analysis, planning, case-role transfer, lexical choice, finishing."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from analysis.chinese.cantonese import to_mandarin
from analysis.text.passage import Passage, Term
from analysis.trained.analyser import Analysis, Reanalyser, load_analyser
from analysis.trained.words import ROOT
from generation.lexical.choosing import Chooser, Prepared
from generation.lexical.model import TransferModel
from lexicons.languages import Language
from lexicons.storage.arrays import Array
from lexicons.storage.tuples import new
from mt.recipes import find_recipe
from mt.recipes.stages import ReadsGrids, load_stages
from sublanguages.format.domain import Domain
from sublanguages.format.trees import taught_reanalysers
from transfer.lattice import Anchor, Choice, Option, Phrase, Record, Unknown, sequence
from transfer.plan import Finisher, Plan, Planner, TargetWord
from transfer.terms.gloss import Glosser
from transfer.terms.terminology import Terminology

_MOST_WORDS = 80
_PAUSE = re.compile(r"[，；]|[,;](?=\s)")
_STOPS = frozenset(".!?。！？;；,，")


class Workings(NamedTuple):
    chooser: Chooser
    prepared: Prepared
    chosen: Array
    """The options that the search took."""
    drafts: Sequence[tuple[str, list[TargetWord]]]


class _Sentence(NamedTuple):
    passage: Passage
    text: str
    """With the closing mark. That says whether it is a question, so analysis sees it, though it is not written here."""
    own_words: Sequence[Term]
    """From the domain's lexicon."""
    whole: Sequence[tuple[int, int]]


class OpenText:
    def __init__(
        self,
        source: Language,
        target: Language,
        model: TransferModel,
        without: Sequence[str] = (),
        domain: Domain | None = None,
    ) -> None:
        """`without` names stages to leave out, or `role-order`, to measure what they add."""
        recipe = find_recipe(source, target)
        self._reads_cantonese = source.is_chinese
        self._terminology = Terminology(domain.lexicon if domain else (), source, target)
        analyser = load_analyser(source.family).narrowed(source.family)
        tagger, *others = analyser.annotators
        self._analyser = replace(analyser, annotators=[tagger, self._terminology, *others])
        reanalysers, planners, finishers = (
            load_stages([name for name in names if name not in without], source, target)
            for names in (recipe.reanalysers, recipe.planners, recipe.finishers)
        )
        taught = taught_reanalysers(domain, source.family) if domain else []
        self._reanalysers: list[Reanalyser] = [*reanalysers, *taught]
        for path in domain.grids if domain else ():
            for stage in (*reanalysers, *planners):
                if isinstance(stage, ReadsGrids):
                    stage.add_grids(path)
        self._planners: list[Planner] = planners
        names = (name for name in recipe.finishers if name not in without)
        self._finishers: dict[str, Finisher] = dict(zip(names, finishers, strict=True))
        self._glosser = Glosser(source, target)
        self.chooser = Chooser(model, source.family, reorders="role-order" not in without)

    def translate(self, passage: Passage, offset: int = 0, list_unknown: bool = True) -> Choice:
        return self.translate_all([passage], offset, list_unknown)[0]

    def translate_all(self, passages: Sequence[Passage], offset: int = 0, list_unknown: bool = True) -> list[Choice]:
        """Each stage takes all the sentences before the next begins, to keep its tables in the processor's cache."""
        standard = [
            _in_mandarin(each) if self._reads_cantonese else (each, range(len(each.text) + 1)) for each in passages
        ]
        plans = self.plans([passage for passage, _ in standard])
        chooser = self.chooser
        ready = {place: chooser.prepare(plan) for place, plan in enumerate(plans) if len(plan.tree) <= _MOST_WORDS}
        chosen = {place: chooser.search(prepared, chooser.model.weights)[0] for place, prepared in ready.items()}
        worked = {place: self._worked(prepared, chosen[place]) for place, prepared in ready.items()}
        return [
            _lattice(workings, [offset + each for each in standard[place][1]], list_unknown)
            if (workings := worked.get(place)) and workings.drafts[-1][1]
            else self._in_parts(passage, offset, list_unknown)
            for place, passage in enumerate(passages)
        ]

    def _in_parts(self, passage: Passage, offset: int, list_unknown: bool) -> Choice:
        """A sentence that the search finds no way through is translated clause by clause, and glossed at worst."""
        if (cut := _middle_pause(passage)) is None:
            return self._glosser.translate(passage, offset, list_unknown)
        first = self.translate(passage.part(0, cut), offset, list_unknown)
        rest = passage.part(cut + 1, len(passage.text))._replace(stop=passage.stop)
        second = self.translate(rest, offset + cut + 1, list_unknown)
        parts: list[Phrase | Choice] = [first, Phrase.of(passage.text[cut]), second]
        return Choice([Option(0.0, parts)], is_gloss=first.is_gloss or second.is_gloss)

    def plans(self, passages: Sequence[Passage]) -> list[Plan]:
        sentences = [self._sentence(passage) for passage in passages]
        analyses = self._analyser.analyse_all((each.text, each.whole) for each in sentences)
        plans = list(map(self._plan, sentences, analyses))
        for planner in self._planners:
            for plan in plans:
                planner.plan(plan)
        for plan in plans:
            plan.described = None  # it points back at the plan, which only the garbage collector could then free
        return plans

    def _sentence(self, passage: Passage) -> _Sentence:
        own_words = self._terminology.find(passage.text, passage.terms)
        whole = sorted(term[:2] for term in (*passage.terms, *own_words) if _is_closed(term, passage))
        return _Sentence(passage, passage.text + passage.stop, own_words, whole)

    def _plan(self, sentence: _Sentence, analysis: Analysis) -> Plan:
        passage, text, own_words, whole = sentence
        for reanalyser in self._reanalysers:
            analysis = reanalyser.reanalyse(text, whole, analysis)
        plan = Plan(text, *analysis, notes=[note for each in self._reanalysers if (note := getattr(each, "note", ""))])
        self._terminology.settle(plan, own_words)
        for term in passage.terms:
            _settle(plan, term)
        for place, word in enumerate(plan.tree):
            if word.start >= len(passage.text) and word.head != ROOT:
                root = next(above for above, other in enumerate(plan.tree) if other.head == ROOT)
                plan.tree[place] = word._replace(head=root)
                plan.phrase_ranks[place] = 1000.0
        return plan

    def finish(self, words: list[TargetWord], plan: Plan) -> Iterator[tuple[str, list[TargetWord]]]:
        """The words as they were chosen, and after each finishing stage."""
        while words and words[-1].text in _STOPS:
            words.pop()
        yield "lexical choice", words
        for name, finisher in self._finishers.items():
            yield name, (words := finisher.finish(list(words), plan))

    def _worked(self, prepared: Prepared, chosen: Array) -> Workings:
        drafts = self.finish(self.chooser.words(prepared, chosen), prepared.plan)
        return Workings(self.chooser, prepared, chosen, list(drafts))


def _lattice(workings: Workings, places: list[int], list_unknown: bool) -> Choice:
    """`places` has the offset in the source of each character that was read, and of the end."""
    plan = workings.prepared.plan
    places += [places[-1]] * (len(plan.text) + 1 - len(places))  # for the closing mark
    spans = [(places[word.start], places[word.end]) for word in plan.tree]
    unknown = [sequence((), Unknown(span)) for span in _unknown_spans(plan)] if list_unknown else []
    words = [_anchored(word, spans) for word in workings.drafts[-1][1]]
    return sequence([*words, *unknown], Record("transfer", workings))


def _in_mandarin(passage: Passage) -> tuple[Passage, Sequence[int]]:
    """The passage as the models can read it, and the offset in the original of each character and of the end."""
    text, offsets = to_mandarin(passage.text)
    moved = (
        term._replace(start=bisect_left(offsets, term.start), end=bisect_left(offsets, term.end))
        for term in passage.terms
    )
    return Passage(text, [term for term in moved if term.start < term.end], passage.stop), offsets


def _middle_pause(passage: Passage) -> int | None:
    pauses = (match.start() for match in _PAUSE.finditer(passage.text))
    free = (pause for pause in pauses if not any(term.start <= pause < term.end for term in passage.terms))
    return min(free, key=lambda pause: abs(2 * pause - len(passage.text)), default=None)


def _anchored(word: TargetWord, spans: Sequence[tuple[int, int]]) -> Phrase:
    text, sources, origin, is_marker = word
    owned = [spans[owner] for owner in sources] if origin is None else [spans[origin]]
    return new(Phrase, (text, "", new(Anchor, (owned, not is_marker)) if owned else None))


def _is_closed(term: Term, passage: Passage) -> bool:
    """Chinese must be segmented around a term. English words are best left for the tagger to see."""
    return not passage.text[term.start : term.end].isascii() or term.is_name


def _settle(plan: Plan, term: Term) -> None:
    if inside := plan.words_in(term.start, term.end):
        plan.verbatim.add(plan.fix_span(inside[0], inside[-1], [term.translation]))


def _unknown_spans(plan: Plan) -> list[str]:
    """Neighbouring unknown words, such as the parts of a name, are listed as one."""
    firsts = [place for place in sorted(plan.unknown) if place - 1 not in plan.unknown]
    lasts = [place for place in sorted(plan.unknown) if place + 1 not in plan.unknown]
    return [plan.text[plan.tree[first].start : plan.tree[last].end] for first, last in zip(firsts, lasts, strict=True)]
