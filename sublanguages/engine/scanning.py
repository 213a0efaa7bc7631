"""A sentence as a word lattice: the grammar's phrases, values, placeholders and the user's terms."""

from collections.abc import Sequence
from typing import cast

from analysis.grammar import Edge
from analysis.text.passage import TERM, Passage, Term
from analysis.text.tokens import Token, token_keys
from lexicons.languages.chinese.scripts import HAN_CHARACTER
from lexicons.values import Found, reader_of
from sublanguages.engine.values import ValueEdges
from transfer.lattice import Phrase
from transfer.synchronous.compiler import CompiledGrammar
from transfer.synchronous.lexicon import Entry

_GUESS_COST = 3.0


class Scanner:
    """An edge's value is a lexicon entry, or the phrase that it becomes."""

    def __init__(self, grammar: CompiledGrammar, name_classes: Sequence[str] = (), values: Sequence[str] = ()) -> None:
        """`values` are classes of values to read although the grammar has no slot for them."""
        self._lexicon = grammar.lexicon
        self.source = grammar.direction.source
        self.target = grammar.direction.target
        self._values = ValueEdges(grammar, values)
        self._name_classes = name_classes

    def edges(self, passage: Passage, tokens: Sequence[Token]) -> list[Edge]:
        keys = [token.key for token in tokens]
        edges = self._lexicon.edges(keys)
        if not self.source.is_chinese and self.source.writing.letter.match("一"):
            edges = [edge for edge in edges if _is_spelt_alike(edge, passage, tokens)]
        edges += self._values.edges(passage, tokens)
        for place, token in enumerate(tokens if passage.terms else ()):
            if token.key == TERM:
                edges += self._term_edges(passage.typed([token]), passage.term_at(token), place)
        return edges

    def values_in(self, passage: Passage) -> Sequence[Found]:
        return reader_of(self.source).find(passage.text)

    def terms_for(self, text: str) -> list[Entry]:
        """The domain's own terms for exactly these words."""
        return [entry for entry in self._lexicon.entries(token_keys(text)) if entry.transfer]

    def _term_edges(self, typed: str, term: Term, place: int) -> list[Edge]:
        """A user's term takes the classes that the domain gives its words. A new name can be any kind of name."""
        phrase = Phrase.of(term.translation)
        known = dict.fromkeys((entry.symbol, entry.features) for entry in self.terms_for(typed))
        if known or not term.is_name:
            return [Edge(symbol, place, place + 1, features, 0.0, phrase) for symbol, features in known]
        return [
            Edge(name, place, place + 1, cost=_GUESS_COST * rank, value=phrase)
            for rank, name in enumerate(self._name_classes, start=1)
        ]


def _is_spelt_alike(edge: Edge, passage: Passage, tokens: Sequence[Token]) -> bool:
    """Folding joins the two scripts of Chinese, but in Japanese 机 is a desk and 機 a machine."""
    typed = passage.typed(tokens[edge.start : edge.end])
    return HAN_CHARACTER.findall(typed) == HAN_CHARACTER.findall(cast(Entry, edge.value).text)
