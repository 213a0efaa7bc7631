"""A sentence to the D-structures that pass every filter."""

from collections import Counter
from typing import NamedTuple

from analysis.passage import Passage
from analysis.principles.clauses import ROOT, Clauses
from analysis.principles.scanning import Scanner
from analysis.principles.structures import Clause, Phrase, Word
from analysis.principles.xbar import XBar
from lexicons.interlingua.lexicon import Lexicon

MOST_TOKENS = 30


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

    def parse(self, passage: Passage) -> Parses:
        tokens = passage.tokens()
        edges, length = self.scanner.edges(passage) if len(tokens) <= MOST_TOKENS else ([], 0)
        words = [(edge, edge.value) for edge in edges if isinstance(edge.value, Word)]
        is_read = (any(word.span[0] <= token.start < word.span[1] for _, word in words) for token in tokens)
        unknown = [passage.typed([t]) for t, read in zip(tokens, is_read, strict=True) if not read and t.key.isalpha()]
        left = Counter[str]()
        has_comma = any(token.key == "," for token in tokens)
        if not length or unknown or (has_comma and not self.scanner.allows_comma(word for _, word in words)):
            return Parses([], left, unknown if length else [])
        formulas = (word for edge, word in words if edge.symbol == "X" and (edge.start, edge.end) == (0, length))
        parses = [Parse(-length, Phrase("X", word), None) for word in formulas]
        trees = self._xbar.phrases(edges, length)
        left["X-bar"] = len(trees)
        clauses = Clauses(self._lexicon, any(mark in passage.stop for mark in "?？"), left)
        parses += [Parse(tree.cost + each.cost, tree, each) for tree in trees for each in clauses.read(tree, ROOT)]
        return Parses(sorted(parses, key=lambda parse: parse.cost), left, [])
