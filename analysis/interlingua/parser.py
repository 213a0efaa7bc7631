"""A sentence to the D-structures that pass every filter."""

from collections import Counter
from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from analysis.grammar import Edge
from analysis.interlingua.clauses import Clauses
from analysis.interlingua.moods import ROOT
from analysis.interlingua.scanning import Scanner
from analysis.interlingua.structures import Clause, Phrase, Word
from analysis.interlingua.xbar import XBar
from analysis.text.passage import Passage
from lexicons.interlingua.lexicon import Lexicon, words_named_by

MOST_TOKENS = 30
_BEAM = 1.6


class Parse(NamedTuple):
    cost: float
    tree: Phrase
    clause: Clause | None
    """None for a formula, such as a greeting."""


class Parses(NamedTuple):
    parses: list[Parse]
    """The cheapest first."""
    left: Counter[str]
    """How many structures each step left."""
    unknown: list[str]


class PrincipleParser:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self.scanner = Scanner(lexicon)
        self._xbar = XBar(lexicon)

    def parse(self, passage: Passage, beam: float = _BEAM) -> Parses:
        """Trees that cost `beam` more than the first to pass the filters are not tried."""
        tokens = passage.tokens()
        edges, length = self.scanner.edges(passage) if len(tokens) <= MOST_TOKENS else ([], 0)
        words = [(edge, edge.value) for edge in edges if isinstance(edge.value, Word)]
        is_read = (any(word.span[0] <= token.start < word.span[1] for _, word in words) for token in tokens)
        unknown = [passage.typed([t]) for t, read in zip(tokens, is_read, strict=True) if not read and t.key.isalpha()]
        left = Counter[str]()
        if not length or unknown or not self.scanner.allows_commas(tokens, [word for _, word in words]):
            return Parses([], left, unknown if length else [])
        formulas = (word for edge, word in words if edge.symbol == "X" and (edge.start, edge.end) == (0, length))
        parses = [Parse(-length, Phrase("X", word), None) for word in formulas]
        trees = self._xbar.phrases(self._licensed(words), length)
        left["X-bar"] = len(trees)
        clauses = Clauses(self._lexicon, any(mark in passage.stop for mark in "?？"), left)
        limit = inf
        for tree in trees:
            if tree.cost > limit:
                break
            if readings := clauses.read(tree, ROOT):
                parses += [Parse(tree.cost + each.cost, tree, each) for each in readings]
                limit = min(limit, tree.cost + beam)
        return Parses(sorted(parses, key=lambda parse: parse.cost), left, [])

    def _licensed(self, words: Sequence[tuple[Edge, Word]]) -> list[Edge]:
        """The projection principle: a word that means nothing is there only if some other word's entry names it."""
        senses = (
            sense
            for _, word in words
            for sense in (self._lexicon.senses("V", word.entry.word) if word.entry.category == "V" else [word.entry])
        )
        named = self._lexicon.grammar_words.union(*map(words_named_by, senses))
        return [
            edge
            for edge, word in words
            if word.entry.category not in ("P", "PRT")
            or word.entry.meaning
            or (word.entry.category, word.entry.word) in named
        ]
