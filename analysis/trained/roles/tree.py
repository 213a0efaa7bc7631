"""A dependency tree as the labeller sees it: with children, and with verbs that only act as auxiliaries demoted."""

from collections.abc import Mapping, Sequence

from analysis.trained.words import ROOT, Word
from lexicons.languages.folding import fold

Lists = Mapping[str, frozenset[str]]
SUBJECTS = frozenset({"nsubj", "nsubj:pass", "csubj", "csubj:pass", "nsubj:outer", "csubj:outer"})
SEMI_AUXILIARY = "aux:semi"


class Tree:
    def __init__(self, words: Sequence[Word], lists: Lists) -> None:
        self.words = words
        count, infixes = len(words), lists["A-not-A"]
        self.heads = [word.head if 0 <= word.head < count else ROOT for word in words]
        self.relations = [word.relation for word in words]
        self.children: list[list[int]] = [[] for _ in words]
        self.tops: dict[int, int] = {}
        """For a verb that took the place of a semi-auxiliary, the word that heads their clause in the given tree."""
        for index, head in enumerate(self.heads):
            if head != ROOT:
                self.children[head].append(index)
        for index, relation in enumerate(self.relations):
            if relation == "xcomp" and self._follows_semi_auxiliary(index, lists):
                self._promote(index, SEMI_AUXILIARY)
            elif relation == "compound:ext":
                self._mend_manner_complement(index)
            elif infixes and words[index].key in infixes and 0 < index < count - 1:
                self._mend_a_not_a(index - 1, index + 1)

    def lemma(self, index: int) -> str:
        word = self.words[index]
        return word.key if word.lemma in (word.key, word.form, "", "_") else fold(word.lemma)

    def child(self, index: int, *relations: str) -> int | None:
        for child in self.children[index]:
            if self.relations[child] in relations:
                return child
        return None

    def _follows_semi_auxiliary(self, verb: int, lists: Lists) -> bool:
        head = self.heads[verb]
        if head == ROOT or head > verb or self.words[head].key not in lists["semi-auxiliary"]:
            return False
        if self.child(head, "obj") is not None or self.child(head, "aux:pass") is not None:
            return False
        links = lists["semi-auxiliary link"]
        return (not links or self.words[head + 1].key in links) and self.heads[head] != verb

    def _mend_manner_complement(self, particle: int) -> None:
        """跑得快 is about 跑, even where 快 was made the head."""
        verb = self.heads[particle]
        if verb != ROOT and self.heads[verb] > particle and self.words[self.heads[verb]].upos == "ADJ":
            adjective = self.heads[verb]
            own = [child for child in self.children[adjective] if child > particle]
            self.children[adjective] = [child for child in self.children[adjective] if child <= particle]
            self._promote(verb, "xcomp")
            self.children[adjective] = own

    def _mend_a_not_a(self, first: int, second: int) -> None:
        """去不去 is one predicate."""
        if self.words[first].key == self.words[second].key:
            for lower, upper in ((first, second), (second, first)):
                if self.heads[lower] == upper and self.relations[lower] not in ("aux", "cop"):
                    self._promote(lower, "aux")
                    return

    def _promote(self, verb: int, demoted: str) -> None:
        """In "is going to leave", "leave" gets the subject and the place of "going", whose relation is `demoted`."""
        auxiliary = self.heads[verb]
        above = self.heads[auxiliary]
        moved = [auxiliary, *(child for child in self.children[auxiliary] if child != verb)]
        self.heads[verb], self.relations[verb] = above, self.relations[auxiliary]
        self.relations[auxiliary], self.children[auxiliary] = demoted, []
        for child in moved:
            self.heads[child] = verb
        self.children[verb] = sorted(self.children[verb] + moved)
        if above != ROOT:
            self.children[above] = [verb if child == auxiliary else child for child in self.children[above]]
        self.tops[verb] = self.tops.get(auxiliary, auxiliary)
