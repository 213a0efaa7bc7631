"""Generalised LR parsing with a graph-structured stack.

Stacks that reach the same state at the same position merge, and so do constituents with the same symbol, span and
features. For n positions and productions of at most p daughters, the work is O(n^(p+1)) however many trees there are.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from operator import attrgetter

from analysis.grammar.automaton import END_OF_INPUT, Automaton, State
from analysis.grammar.features import NO_FEATURES, Features, unify
from analysis.grammar.forest import Edge, Node
from analysis.grammar.productions import Production

_ANYTHING = -1
_NO_PATH = ((),)
_features_of = attrgetter("features")


class _Vertex:
    """The top of every stack that is in one state at one position."""

    __slots__ = ("goto", "links")

    def __init__(self, state: State) -> None:
        self.goto = state.goto
        self.links: list[tuple[_Vertex, Node]] = []


_Paths = dict[tuple[_Vertex, int], Iterable[tuple[Node, ...]]]


def _paths(top: _Vertex, length: int, known: _Paths) -> Iterable[tuple[Node, ...]]:
    """The distinct sequences of `length` constituents that end at a vertex."""
    path: tuple[Node, ...] = ()
    vertex = top
    while len(vertex.links) == 1:  # most stacks do not branch
        ((vertex, node),) = vertex.links
        if len(path := (node, *path)) == length:
            return (path,)
    if (paths := known.get((top, length))) is None:
        paths = known[top, length] = {
            (*path, node): None
            for below, node in top.links
            for path in (_paths(below, length - 1, known) if length > 1 else [()])
        }
    return paths


@lru_cache(maxsize=1 << 15)
def _mother_features(production: Production, *daughters: Features) -> Features | None:
    return unify(production.equations, daughters)


class Parser:
    def __init__(self, productions: Sequence[Production], goal: str) -> None:
        self._goal = goal
        self._automaton = Automaton(productions, [goal])
        self._starts: dict[tuple[str, ...], State] = {(goal,): self._automaton.start([goal])}

    def parse(self, lattice: Iterable[Edge], length: int) -> list[Node]:
        """The readings of positions 0 to `length` as the goal symbol, one node for each feature structure."""
        by_end, lookaheads = self._sorted_by_end(lattice, length)
        known: _Paths = {}
        stacks = [[_Vertex(self._starts[self._goal,])]]
        nodes: list[Node] = []
        for end in range(1, length + 1):
            nodes = _advance(stacks, by_end[end], lookaheads[end], known)
        return [node for node in nodes if node.start == 0 and node.symbol == self._goal]

    def fragments(self, lattice: Iterable[Edge], length: int, symbols: tuple[str, ...]) -> list[Node]:
        """Every constituent of these symbols, wherever it begins and ends. For input that has no full parse."""
        if symbols not in self._starts:
            self._starts[symbols] = self._automaton.start(symbols)
        stacks = [[_Vertex(self._starts[symbols])]]
        found: list[Node] = []
        known: _Paths = {}
        for edges in self._sorted_by_end(lattice, length)[0][1:]:
            found += [node for node in _advance(stacks, edges, _ANYTHING, known) if node.symbol in symbols]
            stacks[-1].append(_Vertex(self._starts[symbols]))
        return found

    def furthest(self, lattice: Iterable[Edge], length: int) -> tuple[int, set[str], bool]:
        """The last position that a parse reaches, the symbols awaited there, and whether the input could end there."""
        stacks = [[_Vertex(self._starts[self._goal,])]]
        position, is_whole = 0, False
        known: _Paths = {}
        for end, edges in enumerate(self._sorted_by_end(lattice, length)[0][1:], start=1):
            if nodes := _advance(stacks, edges, _ANYTHING, known):
                position, is_whole = end, any(node.start == 0 and node.symbol == self._goal for node in nodes)
        return position, {symbol for top in stacks[position] for symbol in top.goto.awaited()}, is_whole

    def _sorted_by_end(self, lattice: Iterable[Edge], length: int) -> tuple[list[list[Edge]], list[int]]:
        """For each position: the edges that end there, and the symbols of those that begin there."""
        by_end: list[list[Edge]] = [[] for _ in range(length + 1)]
        lookaheads, bits = [0] * length + [END_OF_INPUT], self._automaton.bits
        for edge in lattice:
            symbol, start, end, _, _, _ = edge
            if not 0 <= start < end <= length:
                raise ValueError(f"{edge} does not lie forward within 0 to {length}")
            if symbol in bits:
                by_end[end].append(edge)
                lookaheads[start] |= bits[symbol]
        return by_end, lookaheads


def _advance(stacks: list[list[_Vertex]], edges: list[Edge], lookahead: int, known: _Paths) -> list[Node]:
    """Shift the edges that end at the next position, reduce all that follows, and return the new constituents.

    No constituent is empty, so earlier vertices never change and their paths can be kept.
    """
    end = len(stacks)
    packed: dict[tuple[str, int, Features], Node] = {}
    agenda: list[Node] = []
    for edge in edges:
        symbol, start, _, features, _, _ = edge
        for below in stacks[start]:
            if (state := below.goto[symbol]) is not None and state.lookahead & lookahead:
                if (node := packed.get(key := (symbol, start, features))) is None:
                    node = packed[key] = Node(symbol, start, end, features)
                    agenda.append(node)
                node.edges += (edge,)
                break

    tops: dict[State, _Vertex] = {}
    for last in agenda:  # grows as reductions make new constituents
        symbol = last.symbol
        for below in stacks[last.start]:
            if (state := below.goto[symbol]) is None:
                continue
            if state.awaited & lookahead:
                if (top := tops.get(state)) is None:
                    top = tops[state] = _Vertex(state)
                top.links.append((below, last))
            for follows, production, earlier, empty in state.reductions:
                if not follows & lookahead:
                    continue
                for path in _paths(below, earlier, known) if earlier else _NO_PATH:
                    daughters = (*path, last) if earlier else (last,)
                    start = daughters[0].start
                    for place, silent in empty:
                        daughters = (*daughters[:place], silent, *daughters[place:])
                    if not production.equations:
                        mother = NO_FEATURES
                    elif (unified := _mother_features(production, *map(_features_of, daughters))) is None:
                        continue
                    else:
                        mother = unified
                    if (node := packed.get(key := (production.mother, start, mother))) is None:
                        node = packed[key] = Node(production.mother, start, end, mother)
                        agenda.append(node)
                    node.families[production, daughters] = None
    stacks.append(list(tops.values()))
    return agenda
