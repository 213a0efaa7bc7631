"""The word lattice that goes into the parser and the packed forest that comes out."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from analysis.grammar.features import NO_FEATURES, Features
from analysis.grammar.productions import Production


class Edge(NamedTuple):
    """One reading of the input from position `start` to `end`. Its symbol may also have productions."""

    symbol: str
    start: int
    end: int
    features: Features = NO_FEATURES
    cost: float = 0.0
    value: object = None
    """Whatever the caller wants to find again in the forest."""


class Node:
    """Every way to read one span as one symbol with one feature structure."""

    __slots__ = ("_cost", "edges", "end", "families", "features", "start", "symbol")

    def __init__(self, symbol: str, start: int, end: int, features: Features) -> None:
        self.symbol = symbol
        self.start = start
        self.end = end
        self.features = features
        self.edges: tuple[Edge, ...] = ()
        self.families: dict[Family, None] = {}  # a set that keeps its order, so that ties fall the same way
        self._cost: float | None = None

    def cost(self) -> float:
        """The cost of the best tree."""
        if self._cost is None:
            for node in bottom_up(self):
                costs = [edge.cost for edge in node.edges] + [family_cost(family) for family in node.families]
                node._cost = min(costs)
        assert self._cost is not None
        return self._cost


Family = tuple[Production, tuple[Node, ...]]


def family_cost(family: Family) -> float:
    return family[0].cost + sum([daughter.cost() for daughter in family[1]])


@dataclass(frozen=True, slots=True)
class Tree:
    node: Node
    made_by: Production | Edge
    daughters: tuple["Tree", ...] = ()

    def __str__(self) -> str:
        inside = [str(self.made_by.value)] if isinstance(self.made_by, Edge) else map(str, self.daughters)
        return f"({' '.join([self.node.symbol, *inside])})"


def best_tree(node: Node) -> Tree:
    for edge in node.edges:
        if edge.cost == node.cost():
            return Tree(node, edge)
    production, daughters = min(node.families, key=family_cost)
    return Tree(node, production, tuple(map(best_tree, daughters)))


def count_trees(root: Node) -> int:
    counts: dict[Node, int] = {}
    for node in bottom_up(root):
        counts[node] = len(node.edges) + sum(math.prod(map(counts.__getitem__, family[1])) for family in node.families)
    return counts[root]


def bottom_up(root: Node) -> list[Node]:
    """The nodes under `root`, daughters first. Iterative, because a long list is a deep tree."""
    order: list[Node] = []
    seen: set[Node] = set()
    stack = [(root, False)]
    while stack:
        node, expanded = stack.pop()
        if expanded:
            order.append(node)
        elif node not in seen:
            seen.add(node)
            stack.append((node, True))
            stack += [(daughter, False) for _, daughters in node.families for daughter in daughters]
    return order
