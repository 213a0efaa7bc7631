"""A sentence as the routes receive it."""

from collections.abc import Sequence
from typing import NamedTuple

from analysis.text.tokens import Token, tokenize

FIRST_MASK, LAST_MASK = "\U000f0000", "\U0010fffd"
"""Text that must not change, such as a URL, reaches the routes as a single private-use character in this range."""
TERM = "\ufffc"
"""The key of a token that is a user's term."""


class Term(NamedTuple):
    """Where one of the user's terms stands, and what it must become."""

    start: int
    end: int
    translation: str
    is_name: bool = False


class Passage(NamedTuple):
    text: str
    terms: Sequence[Term] = ()
    stop: str = ""
    """The mark that followed `text`. No route writes it."""
    marked: Sequence[tuple[int, int]] = ()
    """The spans that have markup around them. Only a pipeline with a neural model lists them."""
    earlier: tuple[str, ...] = ()
    """The sentences just before it in its paragraph, nearest last, from which tense and subjects carry over."""

    def tokens(self) -> list[Token]:
        """The tokens, with each term as one."""
        tokens = tokenize(self.text)
        for start, end, *_ in self.terms:
            before, after = (t for t in tokens if t.end <= start), (t for t in tokens if t.start >= end)
            tokens = [*before, Token(TERM, start, end), *after]
        return tokens

    def part(self, start: int, end: int) -> "Passage":
        terms = [
            term._replace(start=term.start - start, end=term.end - start)
            for term in self.terms
            if start <= term.start < end
        ]
        marked = [
            (max(first, start) - start, min(last, end) - start)
            for first, last in self.marked
            if first < end and start < last
        ]
        return Passage(self.text[start:end], terms, marked=marked or ())

    def term_at(self, token: Token) -> Term:
        return next(term for term in self.terms if term.start == token.start)

    def typed(self, tokens: Sequence[Token]) -> str:
        return self.text[tokens[0].start : tokens[-1].end]


def is_mask(key: str) -> bool:
    return key >= FIRST_MASK
