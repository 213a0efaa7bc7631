"""A plan as the rules see it: facts about each word, and paths between words."""

from collections.abc import Sequence
from functools import cache
from operator import attrgetter

from analysis.trained.folders import language_folder
from analysis.trained.roles.tables import WordClasses
from analysis.trained.words import ROOT
from transfer.english.listed import is_listed
from transfer.plan import Plan

_OF_FRAME = ("tense", "aspect", "voice", "modality", "mood")
_features_of = attrgetter(*_OF_FRAME)
FACTS = frozenset(
    (
        "key",
        "lemma",
        "pos",
        "tag",
        "rel",
        "class",
        "side",
        "role",
        "mark",
        "listed",
        "negated",
        "final",
        "long",
        *_OF_FRAME,
    )
)
"""`side` is before or after the head; `mark` is the preposition or conjunction; `listed` says that it is part of a set
phrase; `final`, that the phrase is its head's last; `long`, that it has more than `_LONG` words."""
_LONG = 12
_YES = "yes"


@cache
def _classes() -> WordClasses:
    return WordClasses(language_folder("en") / "roles_classes.tsv")


class Sentence:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.describe()

    @classmethod
    def of(cls, plan: Plan) -> "Sentence":
        """The one that an earlier table of rules made and kept up to date, if there is one."""
        if not isinstance(plan.described, cls):
            plan.described = cls(plan)
        return plan.described

    def describe(self) -> None:
        """To be called again whenever the tree changes."""
        tree, class_of = self.plan.tree, _classes().of
        self.dependents: list[list[int]] = [[] for _ in tree]
        self.facts: list[dict[str, str]] = []
        for place, (_, _, _, key, lemma, upos, xpos, _, head, relation) in enumerate(tree):
            facts = {"key": key, "lemma": lemma.lower(), "pos": upos, "tag": xpos, "rel": relation}
            facts["class"], facts["side"] = class_of(facts["lemma"], upos), "before" if place < head else "after"
            self.facts.append(facts)
            if head != ROOT:
                self.dependents[head].append(place)
        for place, below in enumerate(self.dependents):
            if below:
                self._describe_phrase(place)
        self._describe_frames()

    def markers(self, word: int) -> list[int]:
        """The words of its preposition or conjunction."""
        tree, found = self.plan.tree, []
        for each in self.dependents[word]:
            if each < word and (tree[each].relation in ("case", "mark") or self._is_subordinator(each)):
                found += [each, *self._step(each, "fixed")] if self.dependents[each] else [each]
        return found

    def follow(self, word: int, path: Sequence[str]) -> list[int]:
        words = self._step(word, path[0]) if path else [word]
        for step in path[1:]:
            words = [reached for each in words for reached in self._step(each, step)]
        return words

    def _step(self, word: int, step: str) -> list[int]:
        tree = self.plan.tree
        if step in ("head", "prev", "next"):
            reached = tree[word].head if step == "head" else word - 1 if step == "prev" else word + 1
            return [reached] if 0 <= reached < len(tree) else []
        if step == "end":
            return [len(tree) - 1]
        return [each for each in self.dependents[word] if step in ("dep", tree[each].relation)]

    def _is_subordinator(self, word: int) -> bool:
        tree = self.plan.tree
        return tree[word].key == "when" and tree[tree[word].head].relation == "advcl"

    def _describe_phrase(self, word: int) -> None:
        tree, facts, below = self.plan.tree, self.facts[word], self.dependents[word]
        if markers := self.markers(word):
            facts["mark"] = " ".join(tree[marker].key for marker in markers)
            facts["listed"] = _YES * is_listed(tree, markers[0], word)
        if below[-1] > word:
            self.facts[below[-1]]["final"] = _YES
        facts["long"] = _YES * (self._edge(word, -1) - self._edge(word, 0) >= _LONG)

    def _edge(self, word: int, end: int) -> int:
        while (below := self.dependents[word]) and (below[end] > word) == bool(end):
            word = below[end]
        return word

    def _describe_frames(self) -> None:
        for frame in self.plan.frames:
            facts = self.facts[frame.predicate]
            facts.update(zip(_OF_FRAME, _features_of(frame), strict=True), negated=_YES * frame.negated)
            for role, head, _ in frame.arguments:
                if self.plan.tree[head].head == frame.predicate:
                    self.facts[head]["role"] = role
