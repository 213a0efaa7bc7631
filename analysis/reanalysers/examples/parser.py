"""Parsing a sentence by retrieving the nearest examples and adapting their trees to it."""

from collections.abc import Sequence
from enum import Flag, auto
from functools import cached_property
from typing import NamedTuple

from analysis.reanalysers.examples.attested import Attachments, Lexicon
from analysis.reanalysers.examples.draft import Draft, carried_arcs
from analysis.reanalysers.examples.neighbours import Neighbour, Neighbours
from analysis.reanalysers.examples.trees import Node, Tree
from analysis.trained.words import ROOT

_NEXT_NEIGHBOUR = 0.8
"""What a neighbour's vote is worth beside that of the one before it."""
_PHRASE = 0.5
"""What a vote on one phrase is worth beside a vote on the whole sentence."""


class Adaptation(Flag):
    NONE = 0
    COMBINATORIAL = auto()
    """The arcs of all the neighbours are combined, where otherwise the nearest alone is used."""
    DERIVATIONAL = auto()
    """A phrase with a word that fits its place badly is parsed again, on its own."""
    STRUCTURAL = auto()
    """A single word gets the head and role that its kind has most often, unless a near example says otherwise."""
    ALL = COMBINATORIAL | DERIVATIONAL | STRUCTURAL


class Parse(NamedTuple):
    tree: list[Node]
    confidence: float
    """From 0 to 1: the similarity of the nearest example, times the share of its arcs that were kept."""
    example: int | None
    """The number of the nearest example."""
    counterparts: dict[int, int]
    """For each word that was paired, the word of that example."""


class ExampleParser:
    def __init__(self, examples: Sequence[Tree]) -> None:
        """Of two trees for the same words, the later holds."""
        self._examples = examples
        self._stored = {tuple(node.key for node in tree): number for number, tree in enumerate(examples)}
        self._neighbours = Neighbours(examples)
        self._lexicon = Lexicon(examples)

    @cached_property
    def _attachments(self) -> Attachments:
        return Attachments(self._examples)

    def parse(self, words: Tree, adaptations: Adaptation = Adaptation.ALL) -> Parse:
        """Always one tree. Words may come untagged, or with the arcs of another parser to fall back on."""
        if (number := self._stored.get(tuple(node.key for node in words))) is not None:
            return Parse(list(self._examples[number]), 1.0, number, {place: place for place in range(len(words))})
        if not words:
            return Parse([], 0.0, None, {})
        tagged = [node._replace(category=node.category or self._lexicon.likeliest(node.key)) for node in words]
        draft = Draft(tagged, self._attachments if Adaptation.STRUCTURAL in adaptations else None)
        nearest = self._consult(draft, range(len(words)), adaptations, weight=1.0)
        tree = draft.tree()
        if nearest is None:
            return Parse(tree, 0.0, None, {})
        counterparts = {place: nearest.offset + slot for slot, place in nearest.alignment.places.items()}
        return Parse(tree, nearest.alignment.similarity * _share_kept(nearest, tree), nearest.example, counterparts)

    def similarity(self, words: Tree) -> float:
        """Of tagged words to the nearest example. It is quicker than a parse, whose confidence it bounds."""
        return max((neighbour.alignment.similarity for neighbour in self._neighbours.of(words)), default=0.0)

    def _consult(self, draft: Draft, span: range, adaptations: Adaptation, weight: float) -> Neighbour | None:
        """Let the examples nearest to `span` vote on its arcs. Returns the nearest."""
        neighbours = self._neighbours.of(draft.words[span.start : span.stop])
        if not neighbours:
            return None
        for rank, neighbour in enumerate(neighbours if Adaptation.COMBINATORIAL in adaptations else neighbours[:1]):
            draft.hear(neighbour, span, weight * _NEXT_NEIGHBOUR**rank)
        nearest = neighbours[0]
        if Adaptation.DERIVATIONAL in adaptations and len(span) > 2:
            fitting = {
                span[place]
                for slot, place in nearest.alignment.places.items()
                if self._lexicon.attests(draft.words[span[place]].key, nearest.tree[slot].category)
            }
            for phrase in draft.largest_phrases(span):
                if not fitting.issuperset(phrase):
                    self._consult(draft, phrase, adaptations, _PHRASE)
        return nearest


def _share_kept(neighbour: Neighbour, tree: Tree) -> float:
    arcs = carried_arcs(neighbour)
    kept = sum(
        arc.head == tree[arc.place].head and (arc.head == ROOT or arc.role == tree[arc.place].role) for arc in arcs
    )
    return kept / max(len(arcs), 1)
