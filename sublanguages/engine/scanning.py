"""A sentence as a word lattice: the grammar's phrases, numbers, placeholders and the user's terms."""

from collections.abc import Iterator, Sequence
from functools import cache

from analysis.grammar import Edge, Features, read_features
from analysis.text.passage import TERM, Passage, Term, is_mask
from analysis.text.tokens import Token, is_number, token_keys
from lexicons.errors import Location
from lexicons.values.numbers import spelt_spans
from transfer.lattice import Phrase
from transfer.synchronous.lexicon import Entry, Lexicon
from transfer.synchronous.rules import NUMBER

_GUESS_COST = 3.0


class Scanner:
    """An edge's value is a lexicon entry, or the phrase that it becomes."""

    def __init__(self, lexicon: Lexicon, name_classes: Sequence[str]) -> None:
        self._lexicon = lexicon
        self._name_classes = name_classes

    def edges(self, passage: Passage, tokens: Sequence[Token]) -> list[Edge]:
        keys = [token.key for token in tokens]
        edges = self._lexicon.edges(keys)
        edges += _numbers(keys)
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


def _numbers(keys: Sequence[str]) -> Iterator[Edge]:
    for start, key in enumerate(keys):
        if key.isalpha():  # most are, and this is the quickest test
            continue
        if is_number(key):
            yield _number(key, start, start + 1, 0.0)
        elif is_mask(key):  # a placeholder may stand wherever a number can
            yield Edge(NUMBER, start, start + 1, value=Phrase(key, "0"))
    yield from (_number(str(value), start, end, _GUESS_COST) for start, end, value in spelt_spans(keys))


def _number(digits: str, start: int, end: int, cost: float) -> Edge:
    return Edge(NUMBER, start, end, _number_features(len(digits), digits == "1"), cost, Phrase(digits, "0"))


@cache
def _number_features(length: int, is_one: bool) -> Features:
    return read_features(f"length={length} count={'one' if is_one else 'many'}", Location(NUMBER, 0))
