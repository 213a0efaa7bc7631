"""What the examples attest about single words: their categories, and the heads and roles that they take."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence

from analysis.reanalysers.examples.trees import Category, Node, Tree
from analysis.trained.words import ROOT

_REACH = 10
"""Pairs of words further apart are not counted, and are judged as if they were this far."""
_DISTANCES = (0, 1, 2, 3, 3, 4, 4, 4, 5, 5, 5)
_SMOOTHING = 3.0


class Lexicon:
    def __init__(self, examples: Sequence[Tree]) -> None:
        self._categories: dict[str, Counter[Category]] = defaultdict(Counter)
        self._by_form: dict[Hashable, Counter[Category]] = defaultdict(Counter)
        for node in (node for tree in examples for node in tree):
            if node.category not in self._categories[node.key]:
                for clue in _clues(node.key):
                    self._by_form[clue][node.category] += 1
            self._categories[node.key][node.category] += 1

    def attests(self, key: str, category: Category) -> bool:
        return category in self._categories.get(key, ())

    def likeliest(self, key: str) -> Category:
        """A new word is taken for one of those that begin or end as it does."""
        if known := self._categories.get(key):
            return max(known, key=known.__getitem__)
        shares: dict[Category, float] = defaultdict(float)
        for counts in filter(None, map(self._by_form.get, _clues(key))):
            total = counts.total() + 1
            for category, count in counts.items():
                shares[category] += count / total
        return max(shares, key=shares.__getitem__, default=("", "", ""))


def _clues(key: str) -> tuple[Hashable, ...]:
    return ("first", key[:1]), ("last", key[-1:]), ("last", key[-1:], len(key)), len(key)


class Attachments:
    """How often two words that stand so are head and dependent. Rare cases lean on coarser ones."""

    def __init__(self, examples: Sequence[Tree]) -> None:
        self._pairs: Counter[Hashable] = Counter()
        self._arcs: Counter[Hashable] = Counter()
        self._roles: dict[Hashable, Counter[str]] = defaultdict(Counter)
        for tree in examples:
            for place, node in enumerate(tree):
                near = range(max(place - _REACH, 0), min(place + _REACH + 1, len(tree)))
                for head in (ROOT, *near):
                    if head == place:
                        continue
                    contexts = _contexts(tree, head, place)
                    self._pairs.update(contexts)
                    for context in contexts if head == node.head else ():
                        self._arcs[context] += 1
                        self._roles[context][node.role] += 1

    def chance(self, tree: Tree, head: int, place: int) -> float:
        chance = 0.1 / abs(head - place)
        for context in _contexts(tree, head, place):
            if pairs := self._pairs.get(context):
                chance = (self._arcs.get(context, 0) + _SMOOTHING * chance) / (pairs + _SMOOTHING)
        return chance

    def roles(self, tree: Tree, head: int, place: int) -> dict[str, float]:
        shares: dict[str, float] = {}
        for counts in filter(None, map(self._roles.get, _contexts(tree, head, place))):
            total = counts.total() + _SMOOTHING
            shares = {role: (counts[role] + _SMOOTHING * shares.get(role, 0)) / total for role in (*shares, *counts)}
        return shares


def _contexts(tree: Tree, head: int, place: int) -> tuple[Hashable, ...]:
    """From coarse to fine."""
    word = tree[place]
    if head == ROOT:
        edges = place == 0, place == len(tree) - 1
        return (word.category[0],), (word.category[2], edges), (word.category[2], edges, _beside(tree, place + 1))
    above: Node = tree[head]
    step = 1 if head > place else -1
    way = step * _DISTANCES[min(abs(head - place), _REACH)]
    beyond = _beside(tree, head + step), _beside(tree, place - step)
    return (
        (way, above.category[0], word.category[0]),
        (way, above.category[1], word.category[1]),
        (step, abs(way) == 1, above.category[2], word.category[2], None),
        (way, above.category[1], word.category[1], beyond),
        (step, abs(way) == 1, above.category[1], word.category[2], word.key),
    )


def _beside(tree: Tree, place: int) -> str:
    return tree[place].category[0] if 0 <= place < len(tree) else ""
