"""Open text through a recipe's stages: analysis, planning, transfer, decoding and finishing."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from analysis.text.passage import Passage, Term
from analysis.trained.analyser import Analysis, Reanalyser
from analysis.trained.words import ROOT, Word
from lexicons.storage.tuples import new
from transfer.lattice import Anchor, Choice, Filler, Option, Phrase, Record, Unknown, sequence
from transfer.plan import Decoder, Finisher, Plan, Planner, TargetWord, Transfer
from transfer.terms.terminology import Terminology

_MOST_WORDS = 80
"""The search slows past this, so a longer sentence is cut at a pause."""
_LAST_RANK = 1000.0
_PAUSE = re.compile(r"[，；]|[,;](?=\s)")
_CONTENT_TAGS = frozenset(("NOUN", "PROPN", "VERB", "ADJ", "NUM"))
_COMMAS = frozenset(",，、")
_STOPS = frozenset(".!?。！？;；,，")

Spans = Sequence[tuple[int, int]]


class Normaliser(Protocol):
    def normalise(self, text: str) -> tuple[str, Sequence[int]]:
        """The text as the analyser can read it, and the offset in the original of each character and of the end."""


class Analyser(Protocol):
    def analyse_all(self, sentences: Iterable[tuple[str, Spans]]) -> list[Analysis]:
        """Each sentence comes with the spans that must stay one word."""


@dataclass(frozen=True)
class Stages:
    normalisers: Sequence[Normaliser]
    analyser: Analyser
    reanalysers: Sequence[Reanalyser]
    planners: Sequence[Planner]
    transfer: Transfer
    decoder: Decoder
    finishers: Mapping[str, Finisher]
    glosser: Filler


class Derivation(NamedTuple):
    """What each stage made of a sentence."""

    plan: Plan
    search_space: object
    drafts: Sequence[tuple[str, list[TargetWord]]]
    """The words as they were decoded, and after each finisher."""


class _Input(NamedTuple):
    passage: Passage
    text: str
    """With the closing mark. That says whether it is a question, so analysis sees it, though it is not written here."""
    domain_words: Sequence[Term]
    unbroken: Spans


class OpenText:
    def __init__(self, stages: Stages, terminology: Terminology) -> None:
        self._stages = stages
        self._terminology = terminology

    def translate(self, passage: Passage, offset: int = 0, list_unknown: bool = True) -> Choice:
        return self.translate_all([passage], offset, list_unknown)[0]

    def translate_all(self, passages: Sequence[Passage], offset: int = 0, list_unknown: bool = True) -> list[Choice]:
        normalised = [self._normalised(passage, offset) for passage in passages]
        derivations = self.derivations(self.plans([passage for passage, _ in normalised]))
        lattices = []
        for number, passage in enumerate(passages):
            derivation = derivations.get(number)
            if derivation and derivation.drafts[-1][1]:
                lattices.append(_lattice(derivation, normalised[number][1], list_unknown))
            else:
                lattices.append(self._in_parts(passage, offset, list_unknown))
        return lattices

    def plans(self, passages: Sequence[Passage]) -> list[Plan]:
        inputs = [self._input(passage) for passage in passages]
        analyses = self._stages.analyser.analyse_all((each.text, each.unbroken) for each in inputs)
        plans = list(map(self._plan, inputs, analyses))
        for planner in self._stages.planners:
            for plan in plans:
                planner.plan(plan)
        return plans

    def finish(self, words: list[TargetWord], plan: Plan) -> Iterator[tuple[str, list[TargetWord]]]:
        """The words as they were chosen, and after each finishing stage."""
        trails_off = plan.text.endswith(("..", "…"))
        while words and (words[-1].text in _STOPS or (trails_off and not words[-1].text.strip(".…"))):
            words.pop()
        # A clause that moves to the front takes its comma with it.
        while words and words[0].text in _COMMAS and plan.tree[0].key not in _COMMAS:
            del words[0]
        yield "lexical choice", words
        for name, finisher in self._stages.finishers.items():
            words = finisher.finish(list(words), plan)
            yield name, words

    def derivations(self, plans: Sequence[Plan]) -> dict[int, Derivation]:
        """Each stage takes all the sentences before the next begins, to keep its tables in the processor's cache."""
        short = {number: plan for number, plan in enumerate(plans) if 0 < len(plan.tree) <= _MOST_WORDS}
        spaces = {number: self._stages.transfer.transfer(plan) for number, plan in short.items()}
        words = {number: self._stages.decoder.decode(spaces[number], plan) for number, plan in short.items()}
        return {
            number: Derivation(plan, spaces[number], list(self.finish(words[number], plan)))
            for number, plan in short.items()
        }

    def _normalised(self, passage: Passage, offset: int) -> tuple[Passage, list[int]]:
        """The passage as the analyser can read it, and the offset in the sentence of each character and of the end."""
        offsets = list(range(offset, offset + len(passage.text) + 1))
        for normaliser in self._stages.normalisers:
            text, origins = normaliser.normalise(passage.text)
            moved = [
                term._replace(start=bisect_left(origins, term.start), end=bisect_left(origins, term.end))
                for term in passage.terms
            ]
            passage = passage._replace(text=text, terms=[term for term in moved if term.start < term.end])
            offsets = [offsets[origin] for origin in origins]
        return passage, offsets

    def _in_parts(self, passage: Passage, offset: int, list_unknown: bool) -> Choice:
        """A sentence that the search finds no way through is translated clause by clause, and glossed at worst."""
        cut = _middle_pause(passage)
        if cut is None:
            return self._stages.glosser.translate(passage, offset, list_unknown)
        first = self.translate(passage.part(0, cut), offset, list_unknown)
        rest = passage.part(cut + 1, len(passage.text))._replace(stop=passage.stop)
        second = self.translate(rest, offset + cut + 1, list_unknown)
        parts: list[Phrase | Choice] = [first, Phrase.of(passage.text[cut]), second]
        return Choice([Option(0.0, parts)], is_gloss=first.is_gloss or second.is_gloss)

    def _input(self, passage: Passage) -> _Input:
        domain_words = self._terminology.find(passage.text, passage.terms)
        unbroken = sorted(term[:2] for term in (*passage.terms, *domain_words) if _stays_whole(term, passage))
        return _Input(passage, passage.text + passage.stop, domain_words, unbroken)

    def _plan(self, sentence: _Input, analysis: Analysis) -> Plan:
        notes = []
        for reanalyser in self._stages.reanalysers:
            analysis = reanalyser.reanalyse(sentence.text, sentence.unbroken, analysis)
            if note := getattr(reanalyser, "note", ""):
                notes.append(note)
        plan = Plan(sentence.text, *analysis, notes=notes, earlier=sentence.passage.earlier)
        self._terminology.settle(plan, sentence.domain_words)
        for term in sentence.passage.terms:
            _settle(plan, term)
        _put_stop_last(plan, len(sentence.passage.text))
        return plan


def _put_stop_last(plan: Plan, stop: int) -> None:
    for place, word in enumerate(plan.tree):
        if word.start >= stop and word.head != ROOT:
            root = next(above for above, other in enumerate(plan.tree) if other.head == ROOT)
            plan.tree[place] = word._replace(head=root)
            plan.phrase_ranks[place] = _LAST_RANK


def _lattice(derivation: Derivation, offsets: list[int], list_unknown: bool) -> Choice:
    plan = derivation.plan
    offsets += [offsets[-1]] * (len(plan.text) + 1 - len(offsets))  # for the closing mark
    spans = [(offsets[word.start], offsets[word.end]) for word in plan.tree]
    unknown = [sequence((), Unknown(span)) for span in _unknown_spans(derivation)] if list_unknown else []
    words = [_anchored(word, spans) for word in derivation.drafts[-1][1]]
    return sequence([*words, *unknown], Record("transfer", derivation))


def _middle_pause(passage: Passage) -> int | None:
    pauses = (match.start() for match in _PAUSE.finditer(passage.text))
    free = (pause for pause in pauses if not any(term.start <= pause < term.end for term in passage.terms))
    return min(free, key=lambda pause: abs(2 * pause - len(passage.text)), default=None)


def _anchored(word: TargetWord, spans: Spans) -> Phrase:
    text, sources, origin, is_marker = word
    owned = [spans[owner] for owner in sources] if origin is None else [spans[origin]]
    anchor = new(Anchor, (owned, not is_marker)) if owned else None
    return new(Phrase, (text, "", anchor))


def _stays_whole(term: Term, passage: Passage) -> bool:
    """Unspaced text must be segmented around a term. Spaced words are best left for the tagger to see."""
    return not passage.text[term.start : term.end].isascii() or term.is_name


def _settle(plan: Plan, term: Term) -> None:
    if inside := plan.words_in(term.start, term.end):
        plan.verbatim.add(plan.fix_span(inside[0], inside[-1], [term.translation]))


def is_content(word: Word) -> bool:
    """Classifiers are tagged as nouns."""
    return word.upos in _CONTENT_TAGS and word.relation != "clf"


def words_to_check(derivation: Derivation) -> set[int]:
    """The source words that were guessed, that the search was least sure of, or that were left out."""
    plan = derivation.plan
    translated = {source for word in derivation.drafts[-1][1] if not word.is_marker for source in word.sources}
    lost = {
        place
        for place, word in enumerate(plan.tree)
        if is_content(word) and place not in translated and plan.fixed.get(place) != ()
    }
    return plan.unknown | plan.doubtful | lost


def _unknown_spans(derivation: Derivation) -> list[str]:
    """Neighbouring words, such as the parts of a name, are listed as one."""
    plan = derivation.plan
    listed = words_to_check(derivation)
    firsts = [place for place in sorted(listed) if place - 1 not in listed]
    lasts = [place for place in sorted(listed) if place + 1 not in listed]
    return [plan.text[plan.tree[first].start : plan.tree[last].end] for first, last in zip(firsts, lasts, strict=True)]
