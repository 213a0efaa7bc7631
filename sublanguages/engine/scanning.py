"""A sentence as a word lattice: the grammar's phrases, numbers, placeholders and the user's terms."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import cast

from analysis.grammar import Edge, Features, read_features
from analysis.text.passage import TERM, Passage, Term, is_mask
from analysis.text.tokens import Token, is_number, token_keys
from lexicons.errors import Location
from lexicons.languages.chinese.scripts import HAN_CHARACTER
from lexicons.languages.folding import fold
from lexicons.values.digits import has_plain_marks, read_digits, write_digits
from lexicons.values.numbers import has_number_words, spelt_spans
from transfer.lattice import Phrase
from transfer.synchronous.compiler import CompiledGrammar
from transfer.synchronous.lexicon import Entry
from transfer.synchronous.rules import NUMBER

_GUESS_COST = 3.0


class Scanner:
    """An edge's value is a lexicon entry, or the phrase that it becomes."""

    def __init__(self, grammar: CompiledGrammar, name_classes: Sequence[str] = ()) -> None:
        self._lexicon = grammar.lexicon
        self._source = grammar.direction.source
        self._target = grammar.direction.target
        self._name_classes = name_classes

    def edges(self, passage: Passage, tokens: Sequence[Token]) -> list[Edge]:
        keys = [token.key for token in tokens]
        edges = self._lexicon.edges(keys)
        if not self._source.is_chinese and self._source.writing.letter.match("一"):
            edges = [edge for edge in edges if _is_spelt_alike(edge, passage, tokens)]
        edges += self._numbers(passage, tokens)
        for place, token in enumerate(tokens if passage.terms else ()):
            if token.key == TERM:
                edges += self._term_edges(passage.typed([token]), passage.term_at(token), place)
        return edges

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

    def _numbers(self, passage: Passage, tokens: Sequence[Token]) -> Iterator[Edge]:
        keys = [token.key for token in tokens]
        for start, end, plain in self._digits(passage, tokens):
            yield self._number(plain, start, end, cost=0.0)
        for place, key in enumerate(keys):
            if is_mask(key):  # a placeholder may stand wherever a number can
                yield Edge(NUMBER, place, place + 1, value=Phrase(key, "0"))
        if has_number_words(self._source):
            for start, end, value in spelt_spans(keys):
                yield self._number(str(value), start, end, cost=_GUESS_COST)

    def _digits(self, passage: Passage, tokens: Sequence[Token]) -> list[tuple[int, int, str]]:
        """The tokens of each number, and its plain spelling. French 2,5 is three tokens."""
        if has_plain_marks(self._source.writing):
            return [(place, place + 1, token.key) for place, token in enumerate(tokens) if is_number(token.key)]
        starts = {token.start: place for place, token in enumerate(tokens) if token.key != TERM}
        ends = {token.end: place + 1 for place, token in enumerate(tokens) if token.key != TERM}
        found = read_digits(fold(passage.text), self._source.writing)
        return [(starts[start], ends[end], plain) for start, end, plain in found if start in starts and end in ends]

    def _number(self, plain: str, start: int, end: int, cost: float) -> Edge:
        written = Phrase(write_digits(plain, self._target.writing), "0")
        return Edge(NUMBER, start, end, _number_features(len(plain), plain == "1"), cost, written)


def _is_spelt_alike(edge: Edge, passage: Passage, tokens: Sequence[Token]) -> bool:
    """Folding joins the two scripts of Chinese, but in Japanese 机 is a desk and 機 a machine."""
    typed = passage.typed(tokens[edge.start : edge.end])
    return HAN_CHARACTER.findall(typed) == HAN_CHARACTER.findall(cast(Entry, edge.value).text)


@cache
def _number_features(length: int, is_one: bool) -> Features:
    return read_features(f"length={length} count={'one' if is_one else 'many'}", Location(NUMBER, 0))
