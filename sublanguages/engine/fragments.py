"""Covering a sentence that has no parse with the pieces that do parse."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from analysis.grammar import Node
from analysis.text.tokens import Token

_CLAUSE_MARKS = frozenset(",;:")
_PIECE = 1.0
"""The cost of each piece, so that the cover has as few as it can."""
_UNKNOWN_TOKEN = 1.2
"""A little more, so that even a piece of one token is used."""
_WHOLE_CLAUSE = 0.1
"""Far less, to prefer a piece that runs from one comma to another."""


@dataclass
class Clause:
    """What stands between two commas, or a comma itself, and the pieces of it that parse."""

    start: int
    end: int
    pieces: list[Node]
    is_known: bool = False
    """Whether it is a single piece that could have been a sentence."""


def clauses_of(nodes: Sequence[Node], tokens: Sequence[Token], goal: str) -> list[Clause]:
    marks = {place for place, token in enumerate(tokens) if token.key in _CLAUSE_MARKS}
    edges = {0, len(tokens), *marks, *(place + 1 for place in marks)}

    def is_whole(node: Node) -> bool:
        return node.symbol == goal and node.start in edges and node.end in edges

    clauses: list[Clause] = []
    usable = [node for node in nodes if is_whole(node) or marks.isdisjoint(range(node.start, node.end))]
    costs = {node: _WHOLE_CLAUSE if is_whole(node) else _PIECE + node.cost() / 1000 for node in usable}
    for start, end, node in cheapest_cover(costs, len(tokens)):
        if start in edges:
            clauses.append(Clause(start, end, [], is_known=node is not None and is_whole(node)))
        clauses[-1].end = end
        clauses[-1].pieces += [node] if node else []
    return clauses


def cheapest_cover(costs: dict[Node, float], length: int) -> list[tuple[int, int, Node | None]]:
    ending_at = defaultdict(list)
    for node in costs:
        ending_at[node.end].append(node)
    best: list[tuple[float, int, Node | None]] = [(0.0, 0, None)]
    for end in range(1, length + 1):
        ways = [(best[node.start][0] + costs[node], node.start, node) for node in ending_at[end]]
        best.append(min([*ways, (best[-1][0] + _UNKNOWN_TOKEN, end - 1, None)], key=lambda way: way[0]))
    cover = []
    while length:
        _, start, piece = best[length]
        cover.append((start, length, piece))
        length = start
    return cover[::-1]
