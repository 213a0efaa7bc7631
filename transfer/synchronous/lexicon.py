"""A grammar's words and phrases, and the word lattice that they make of a sentence."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analysis.grammar import NO_FEATURES, Edge, Features
from lexicons.storage.tuples import new


class Entry(NamedTuple):
    symbol: str
    features: Features = NO_FEATURES
    text: str = ""
    """The phrase as the grammar spells it."""
    transfer: object = None
    """A term's translation. Literal words of a rule have none of their own."""


class _Branch:
    __slots__ = ("entries", "next")

    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.next: dict[str, _Branch] = {}


class Lexicon:
    """A trie over tokens. Every match becomes an edge, so Chinese needs no segmenting beforehand."""

    def __init__(self) -> None:
        self._root = _Branch()
        self.vocabulary: set[str] = set()

    def add(self, keys: Sequence[str], entry: Entry) -> None:
        branch = self._root
        for key in keys:
            branch = branch.next.get(key) or branch.next.setdefault(key, _Branch())
        if entry not in branch.entries:
            branch.entries.append(entry)
        self.vocabulary.update(keys)

    def __iter__(self) -> Iterator[Entry]:
        pending = [self._root]
        while pending:
            branch = pending.pop()
            yield from branch.entries
            pending += branch.next.values()

    def entries(self, keys: Sequence[str]) -> list[Entry]:
        return self._branch(keys).entries

    def completions(self, before: Sequence[str], after: Sequence[str]) -> Iterator[tuple[str, int, Entry]]:
        """Each token that would be part of a phrase if it stood between these, with the phrase's length and entry."""
        for start in range(len(before) + 1):
            for key, first in self._branch(before[start:]).next.items():
                branch, taken = first, 0
                while True:
                    for entry in branch.entries:
                        yield key, len(before) - start + 1 + taken, entry
                    if taken == len(after) or after[taken] not in branch.next:
                        break
                    branch, taken = branch.next[after[taken]], taken + 1

    def _branch(self, keys: Sequence[str]) -> _Branch:
        branch = self._root
        for key in keys:
            branch = branch.next.get(key) or _Branch()
        return branch

    def edges(self, keys: Sequence[str]) -> list[Edge]:
        edges, first = [], self._root.next
        for start, key in enumerate(keys):
            branch, end = first.get(key), start + 1
            while branch is not None:
                for entry in branch.entries:
                    edges.append(new(Edge, (entry.symbol, start, end, entry.features, 0.0, entry)))
                branch = branch.next.get(keys[end]) if end < len(keys) else None
                end += 1
        return edges
