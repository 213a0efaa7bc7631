"""Verbs in series become infinitives, coordination, relative clauses, "it is ... to" and that-clauses."""

from pathlib import Path

from analysis.reanalysers.theta_grids.grids import read_grids, shipped_grids
from analysis.reanalysers.theta_grids.words import is_animate, word_lists
from analysis.trained.analyser import load_analyser
from lexicons.languages import Language
from transfer.chinese.serial_trees import reconstruct
from transfer.chinese.serial_types import DESCRIPTIVE, PIVOT, SENTENTIAL_OBJECT, SENTENTIAL_SUBJECT, Link, find_links
from transfer.plan import BEFORE_PHRASE, BEFORE_WORD, Plan

# Ranks, on the scale of the rule tables.
_SUBJECT = 10.0
_HEAD = 50.0
_OBJECT = 60.0
_LAST = 90.0


class SerialVerbs:
    def __init__(self, source: Language, target: Language) -> None:
        self._labeller = load_analyser(source.family).labeller
        self._verbs = dict(shipped_grids())

    def add_grids(self, path: Path) -> None:
        """As `ThetaGrids.add_grids`: a domain's verbs have their own subcategorisation."""
        self._verbs.update(read_grids(path))

    def links(self, plan: Plan) -> list[Link]:
        return find_links(plan, self._verbs)

    def plan(self, plan: Plan) -> None:
        before = list(plan.tree)
        tops: dict[int, int] = {}
        for link in self.links(plan):
            top = tops.get(link.first, link.first)
            if link.english and reconstruct(plan.tree, link, top):
                # A whole clause, or a noun's description, starts a series of its own.
                if link.type not in (SENTENTIAL_OBJECT, SENTENTIAL_SUBJECT, DESCRIPTIVE):
                    tops[link.second] = top
                _render(plan, link, top)
        if plan.tree != before:
            plan.frames = self._labeller.frames(plan.tree)


def _render(plan: Plan, link: Link, top: int) -> None:
    second, english = link.second, link.english
    if link.verb:
        plan.fixed.setdefault(second if english == "it" else link.first, (link.verb,))
    for place in plan.dependents(second):
        if plan.tree[place].relation == "obj":
            _put_after(plan, place, _OBJECT)
    if english == "it":
        _extrapose(plan, top, second)
        return
    _put_after(plan, second, _LAST)
    for noun in link.nouns[:1]:
        if plan.tree[noun].head == link.first:
            _put_after(plan, noun, _OBJECT)
        if link.type == PIVOT and plan.tree[noun].upos == "PRON":
            plan.forms.setdefault(noun, "object")
    if english == "infinitive":
        _make_infinitive(plan, second, BEFORE_PHRASE)
    elif english == "relative":
        _mark(plan, second, BEFORE_PHRASE, "who" if is_animate(plan.tree[link.nouns[0]]) else "that")
    elif english == "bare":
        plan.forms.setdefault(second, "base")
    else:
        _mark(plan, second, BEFORE_PHRASE, english)


def _extrapose(plan: Plan, clause: int, predicate: int) -> None:
    """It is hard (for X) to do."""
    tree = plan.tree
    opening = ["it"] if tree[predicate].upos == "VERB" else ["it", "be"]
    for place in plan.dependents(predicate):
        if tree[place].key in word_lists()["negation"] and "be" in opening:
            plan.omit(place)
            opening.append("not")
    _mark(plan, predicate, BEFORE_PHRASE, *opening[:3])
    _mark(plan, predicate, BEFORE_WORD)
    for place in plan.dependents(predicate):
        if tree[place].relation == "obj":
            _mark(plan, place, BEFORE_PHRASE)
    _put_after(plan, clause, _LAST)
    subject = next((place for place in plan.dependents(clause) if tree[place].relation == "nsubj"), None)
    for place in plan.dependents(clause):
        if tree[place].relation in ("obj", "obl", "advcl", "nmod:tmod"):
            _put_after(plan, place, _OBJECT if tree[place].relation == "obj" else _LAST)
    if subject is None:
        _make_infinitive(plan, clause, BEFORE_PHRASE)
        return
    _mark(plan, clause, BEFORE_PHRASE, "for")
    plan.phrase_ranks.setdefault(subject, _SUBJECT)
    plan.head_ranks.setdefault(clause, _HEAD)
    if tree[subject].upos == "PRON":
        plan.forms.setdefault(subject, "object")
    _make_infinitive(plan, clause, BEFORE_WORD)


def _make_infinitive(plan: Plan, verb: int, gap: int) -> None:
    _mark(plan, verb, gap, "to")
    _mark(plan, verb, BEFORE_WORD)
    plan.forms.setdefault(verb, "base")


def _put_after(plan: Plan, word: int, rank: float) -> None:
    plan.head_ranks.setdefault(plan.tree[word].head, _HEAD)
    plan.phrase_ranks.setdefault(word, rank)


def _mark(plan: Plan, word: int, gap: int, *words: str) -> None:
    plan.markers.setdefault((word, gap), words)
