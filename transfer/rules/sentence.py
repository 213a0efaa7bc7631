"""A plan as the rules see it: paths between words, and changes that keep it a tree."""

from collections.abc import Callable, Sequence

from analysis.trained.words import ROOT
from transfer.plan import Plan


class Sentence:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.tree = plan.tree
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
            words = [reached for origin in words for reached in self.step(origin, step)]
        return words

    def step(self, word: int, step: str) -> list[int]:
        """The words that one step of a path leads to."""
        if step in self.links:
            return [self.links[step][word]] if word in self.links[step] else []
        if step in _NEIGHBOURS:
            reached = _NEIGHBOURS[step](self, word)
            return [reached] if 0 <= reached < len(self.tree) else []
        if step == "dep":
            return self.dependents[word]
        return [dependent for dependent in self.dependents[word] if self.tree[dependent].relation == step]

    def above(self, word: int) -> list[int]:
        heads = []
        while (word := self.tree[word].head) != ROOT:
            heads.append(word)
        return heads

    def subtree(self, word: int) -> list[int]:
        words = [word]
        for member in words:
            words += self.dependents[member]
        return words

    def top(self, span: range) -> int:
        """The highest word, and of equals the last, as in a phrase that ends with its head."""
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
        for dependent in list(self.dependents[old]):
            if dependent not in span:
                self.hang(dependent, new)


_NEIGHBOURS: dict[str, Callable[[Sentence, int], int]] = {
    "head": lambda sentence, word: sentence.tree[word].head,
    "prev": lambda _, word: word - 1,
    "next": lambda _, word: word + 1,
    "end": lambda sentence, _: len(sentence.tree) - 1,
}
