"""A plan as the rules see it: facts about each word, paths between words, and changes that keep it a tree."""

from collections.abc import Callable, Sequence
from functools import cache

from analysis.trained.folders import language_folder
from analysis.trained.roles.tables import WordClasses
from analysis.trained.words import ROOT
from transfer.plan import Plan

EDGE = "^"
"""The key of the place just outside the sentence, at either end."""
YES = "yes"
_LONG = 6


@cache
def _classes() -> WordClasses:
    return WordClasses(language_folder("zh") / "roles_classes.tsv")


class Sentence:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.tree = plan, plan.tree
        self.frames = {frame.predicate: frame for frame in plan.frames}
        self.notes: dict[str, dict[int, str]] = {}
        """A stage's own facts, by name and word."""
        self.links: dict[str, dict[int, int]] = {}
        """A stage's own steps, by name and word."""
        self.dependents: list[list[int]] = [[] for _ in plan.tree]
        for place, word in enumerate(plan.tree):
            if word.head != ROOT:
                self.dependents[word.head].append(place)

    def follow(self, word: int, path: Sequence[str]) -> list[int]:
        words = [word]
        for step in path:
            words = [reached for each in words for reached in self._step(each, step)]
        return words

    def above(self, word: int) -> list[int]:
        heads = []
        while (word := self.tree[word].head) != ROOT:
            heads.append(word)
        return heads

    def subtree(self, word: int) -> list[int]:
        words = [word]
        for each in words:
            words += self.dependents[each]
        return words

    def top(self, span: range) -> int:
        """The highest word, and of equals the last, because Chinese phrases end with their heads."""
        return span[0] if len(span) == 1 else min(reversed(span), key=lambda word: len(self.above(word)))

    def hang(self, word: int, head: int, relation: str = "") -> None:
        """The caller sees to it that `head` is not below `word`."""
        old = self.tree[word]
        if old.head != ROOT:
            self.dependents[old.head].remove(word)
        if head != ROOT:
            self.dependents[head] = sorted([*self.dependents[head], word])
        self.tree[word] = old._replace(head=head, relation=relation or old.relation)

    def attach(self, span: range, head: int, relation: str) -> None:
        """Hang a phrase on a word outside it. A word that was below the phrase takes its place."""
        word = self.top(span)
        if word in self.above(head):
            self._replace(word, head, span)
        self.hang(word, head, relation)

    def gather(self, span: range, head: int) -> None:
        """Make neighbouring words one phrase under one of them."""
        if (top := self.top(span)) != head:
            self._replace(top, head, span)
            self.hang(top, head, "compound")
        for word in span:
            if word != head and self.tree[word].head not in span:
                self.hang(word, head)

    def _replace(self, old: int, new: int, span: range) -> None:
        self.hang(new, self.tree[old].head, self.tree[old].relation)
        for each in [each for each in self.dependents[old] if each not in span]:
            self.hang(each, new)

    def _step(self, word: int, step: str) -> list[int]:
        if step in self.links:
            return [self.links[step][word]] if word in self.links[step] else []
        if step in _NEIGHBOURS:
            reached = _NEIGHBOURS[step](self, word)
            return [reached] if 0 <= reached < len(self.tree) else []
        return [each for each in self.dependents[word] if step in ("dep", self.tree[each].relation)]


def _of_frame(name: str) -> Callable[[Sentence, int], str]:
    return lambda sentence, word: getattr(sentence.frames.get(word), name, "")


def _noted(name: str) -> Callable[[Sentence, int], str]:
    return lambda sentence, word: sentence.notes.get(name, {}).get(word, "")


_NEIGHBOURS: dict[str, Callable[[Sentence, int], int]] = {
    "head": lambda s, word: s.tree[word].head,
    "prev": lambda _, word: word - 1,
    "next": lambda _, word: word + 1,
    "start": lambda s, word: min(s.subtree(word)),
    "end": lambda s, _: len(s.tree) - 1,
}
FACTS: dict[str, Callable[[Sentence, int], str]] = {
    "key": lambda s, word: s.tree[word].key,
    "pos": lambda s, word: s.tree[word].upos,
    "rel": lambda s, word: s.tree[word].relation,
    "initial": lambda s, word: s.tree[word].key[:1],
    "final": lambda s, word: s.tree[word].key[-1:],
    "class": lambda s, word: _classes().of(s.tree[word].key, s.tree[word].upos),
    "side": lambda s, word: "before" if word < s.tree[word].head else "after",
    "long": lambda s, word: YES * (len(s.subtree(word)) > _LONG),
    "fixed": lambda s, word: YES * (word in s.plan.fixed),
    "ranked": lambda s, word: YES * (word in s.plan.phrase_ranks),
    "form": lambda s, word: s.plan.forms.get(word, ""),
    **{name: _of_frame(name) for name in ("tense", "aspect", "voice", "modality", "mood")},
    **{name: _noted(name) for name in ("nominal", "repeat", "clause", "subject", "run")},
}
