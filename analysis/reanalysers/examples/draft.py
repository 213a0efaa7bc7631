"""Gathering votes for the arcs of a sentence, and making a tree of them."""

from collections import defaultdict
from math import log
from typing import NamedTuple

from analysis.reanalysers.examples.attested import Attachments
from analysis.reanalysers.examples.combining import best_heads
from analysis.reanalysers.examples.neighbours import Neighbour
from analysis.reanalysers.examples.trees import Node, phrases
from analysis.trained.words import ROOT

_SHARPNESS = 3
"""An example's vote is its similarity to this power."""
_ATTESTED, _GIVEN = 0.2, 0.25
"""The most that counts of single words can vote, and the vote of an arc that the sentence came with."""
_FLOOR = 1e-4
_NO_ROLE = "dep"


class Arc(NamedTuple):
    head: int
    place: int
    role: str
    fit: float


def carried_arcs(neighbour: Neighbour) -> list[Arc]:
    """The arcs of an example that have both their words in the sentence."""
    _, places, likeness = neighbour.alignment
    places, likeness = places | {ROOT: ROOT}, likeness | {ROOT: 1.0}
    return [
        Arc(places[node.head], places[slot], node.role, likeness[slot] * likeness[node.head])
        for slot, node in enumerate(neighbour.tree)
        if slot in places and node.head in places
    ]


class Draft:
    """The votes so far for each arc of a sentence, and for its role."""

    def __init__(self, words: list[Node], attachments: Attachments | None) -> None:
        self.words, self._attachments = words, attachments
        self._roles: dict[tuple[int, int], dict[str, float]] = defaultdict(lambda: defaultdict(float))
        # ROOT is -1, so it is the last row.
        self._votes = [
            [self._expected(head, place) for place in range(len(words))] for head in (*range(len(words)), ROOT)
        ]
        for place, word in enumerate(words):
            if word.role:
                self._vote(word.head, place, word.role, _GIVEN)

    def _expected(self, head: int, place: int) -> float:
        if head == place:
            return _FLOOR
        chance = self._attachments.chance(self.words, head, place) if self._attachments else 0.0
        return _ATTESTED * chance + _FLOOR / abs(head - place)

    def _vote(self, head: int, place: int, role: str, weight: float) -> None:
        self._votes[head][place] += weight
        self._roles[head, place][role] += weight

    def hear(self, neighbour: Neighbour, span: range, weight: float) -> None:
        weight *= neighbour.alignment.similarity**_SHARPNESS
        for head, place, role, fit in carried_arcs(neighbour):
            if head != ROOT:
                self._vote(span.start + head, span.start + place, role, weight * fit)
            elif len(span) == len(self.words):
                self._vote(ROOT, place, role, weight * fit)

    def _heads(self, span: range) -> list[int]:
        arcs = [[log(votes) for votes in self._votes[head][span.start : span.stop]] for head in span]
        outside = [row for head, row in enumerate(self._votes) if head not in span]
        return best_heads(arcs, [log(max(row[place] for row in outside)) for place in span])

    def largest_phrases(self, span: range) -> list[range]:
        """The phrases right under the head of `span`, as the votes now stand."""
        heads = self._heads(span)
        root = heads.index(ROOT)
        return [span[each.start : each.stop] for head, each in phrases(heads).items() if heads[head] == root]

    def tree(self) -> list[Node]:
        heads = self._heads(range(len(self.words)))
        return [
            word._replace(head=head, role="" if head == ROOT else self._role(head, place))
            for place, (word, head) in enumerate(zip(self.words, heads, strict=True))
        ]

    def _role(self, head: int, place: int) -> str:
        votes = self._roles[head, place].copy()
        for role, share in (self._attachments.roles(self.words, head, place) if self._attachments else {}).items():
            votes[role] += _ATTESTED * share
        return max(votes, key=votes.__getitem__, default=_NO_ROLE)
