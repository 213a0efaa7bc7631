"""Ways to make a sentence fit the grammar when it does not as typed. Whatever they touch is reported as unknown."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from analysis.grammar import Edge, Node, best_tree

MIN_MISSPELT = 5
"""Shorter words are too easily one letter from another word."""
SPAN_COST = 30.0
"""Far above any rule's cost, so that an unknown span is as rare as it can be."""
TOKEN_COST = 12.0
"""For each of its tokens, so that it is as short as it can be."""
_BOUNDARIES = frozenset(",;:、()")


class Speller:
    """Finds the words of a vocabulary that are a slip of the finger away."""

    def __init__(self, vocabulary: set[str]) -> None:
        self._vocabulary = vocabulary

    @cached_property
    def _near(self) -> dict[str, set[str]]:
        near = defaultdict(set)
        for word in self._vocabulary:
            for shortened in _with_deletions(word):
                near[shortened].add(word)
        return near

    def guesses(self, word: str) -> list[str]:
        """What `word` may have been meant as. Empty if it is a known word."""
        if word in self._vocabulary or len(word) < MIN_MISSPELT or not word.isalpha():
            return []
        return [known for known in self.neighbours(word) if known[0] == word[0]]

    def neighbours(self, word: str) -> list[str]:
        """The other words that have a letter more, less, changed or moved."""
        near = {known for form in _with_deletions(word) if form for known in self._near.get(form, ())}
        return sorted(known for known in near if known != word and known.isalpha())


def _with_deletions(word: str) -> list[str]:
    return [word, *(word[:place] + word[place + 1 :] for place in range(len(word)))]


def uncovered(edges: Iterable[Edge], length: int) -> set[int]:
    """The positions of tokens that are in no word or phrase of the grammar."""
    return set(range(length)).difference(*(range(edge.start, edge.end) for edge in edges))


def unknown_spans(keys: Sequence[str], unknown: set[int], classes: Sequence[str], longest: int) -> Iterator[Edge]:
    """Edges that read any span of up to `longest` tokens around an unknown token as a member of each open class.

    A whole clause is never read so: nothing around it would hint at its class.
    """
    for start in range(len(keys)):
        for end in range(start + 1, min(start + longest, len(keys)) + 1):
            if keys[end - 1] in _BOUNDARIES:
                break
            is_clause = _BOUNDARIES.issuperset([*keys[max(start - 1, 0) : start], *keys[end : end + 1]])
            if not is_clause and not unknown.isdisjoint(range(start, end)):
                cost = SPAN_COST + TOKEN_COST * (end - start)
                yield from (Edge(name, start, end, cost=cost + 2 * rank) for rank, name in enumerate(classes))


def is_mostly_known(root: Node) -> bool:
    """Whether the grammar's own words make up at least half of the best reading. Unknown spans fit too much."""
    unknown, pending = 0, [best_tree(root)]
    while pending:
        tree = pending.pop()
        pending += tree.daughters
        if isinstance(tree.made_by, Edge) and tree.made_by.value is None:
            unknown += tree.node.end - tree.node.start
    return 2 * unknown <= root.end - root.start
