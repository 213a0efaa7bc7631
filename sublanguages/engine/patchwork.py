"""Stringing a sentence together from the phrases that parse, side by side, for the n-gram model to choose among."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from math import inf
from typing import NamedTuple

from analysis.grammar import Edge, Node
from analysis.text.passage import Passage
from analysis.text.tokens import Token
from sublanguages.engine.fragments import cheapest_cover
from transfer.lattice import Choice, Option, sequence

MOST_TOKENS = 150
_LEAST_COVERED = 0.7
_NAME_COST = 8.0
"""Of a name that the domain does not list: more than a listed one, and less than a gap."""
_GAP_COST = 12.0
"""For each token that no phrase covers."""
_MARGIN = 5.0
MOST_OPTIONS = 4
"""Phrases combine in far more ways than a grammar's rules do, so the n-gram model is shown fewer of them."""


class _Piece(NamedTuple):
    start: int
    end: int
    cost: float
    choice: Choice


def unlisted_names(
    passage: Passage, tokens: Sequence[Token], edges: Sequence[Edge], classes: Sequence[str]
) -> Iterator[Edge]:
    """Each run of capitalised words as a name, unless the domain's own names account for all of it."""
    known = {place for edge in edges if edge.symbol in classes for place in range(edge.start, edge.end)}
    seen = {place for edge in edges for place in range(edge.start, edge.end)}
    for is_capitalised, run in groupby(
        range(1, len(tokens)), key=lambda place: passage.text[tokens[place].start].isupper()
    ):
        places = list(run)
        if is_capitalised and not known.issuperset(places) and (len(places) > 1 or places[0] not in seen):
            yield from (Edge(name, places[0], places[-1] + 1, cost=_NAME_COST) for name in classes[:1])


def patched(
    nodes: Sequence[Node], length: int, choice: Callable[[Node], Choice], gloss: Callable[[int, int], Choice]
) -> Choice | None:
    """None if the phrases cover too little. `gloss` translates the tokens between two places, where no phrase does."""
    cover = cheapest_cover(dict.fromkeys(nodes, 0.0), length)
    if sum(end - start for start, end, node in cover if node) < _LEAST_COVERED * length:
        return None
    pieces = [_Piece(node.start, node.end, 0.0, choice(node)) for node in nodes]
    for is_gap, run in groupby(cover, key=lambda piece: piece[2] is None):
        if is_gap:
            start, *_, end = (place for piece in run for place in piece[:2])
            pieces.append(_Piece(start, end, _GAP_COST * (end - start), gloss(start, end)))
    up_to = {0: sequence(())}
    for end, ending in groupby(_promising(pieces, length), key=lambda piece: piece.end):
        up_to[end] = Choice([Option(piece.cost, [up_to[piece.start], piece.choice]) for piece in ending])
    return up_to[length]


def _promising(pieces: list[_Piece], length: int) -> list[_Piece]:
    """By their ends, the pieces that are part of a cover nearly as cheap as the best, before any n-gram model."""
    pieces.sort(key=lambda piece: piece.end)
    before, after = [0.0] + [inf] * length, [inf] * length + [0.0]
    for start, end, cost, choice in pieces:
        before[end] = min(before[end], before[start] + cost + choice.cost)
    for start, end, cost, choice in reversed(pieces):
        after[start] = min(after[start], cost + choice.cost + after[end])
    limit = before[length] + _MARGIN
    return [each for each in pieces if before[each.start] + each.cost + each.choice.cost + after[each.end] <= limit]
