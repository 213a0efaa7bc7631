"""What a grammar already knows of a sentence pair: each stretch of the source that it can write in the target."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, cast

from analysis.grammar import Edge, Node
from analysis.text.passage import Passage
from analysis.text.tokens import token_keys
from sublanguages.engine.scanning import Scanner
from sublanguages.teaching.sides import Side
from transfer.lattice import Phrase, Wording
from transfer.synchronous.compiler import CompiledGrammar, Transfer
from transfer.synchronous.lexicon import Entry
from transfer.synchronous.rules import BUILT_IN, NUMBER

phrase_keys = lru_cache(maxsize=1 << 14)(token_keys)


class Span(NamedTuple):
    """Tokens `start` to `end` of the source, and `first` to `last` of the target."""

    start: int
    end: int
    first: int
    last: int

    def holds(self, inner: "Span") -> bool:
        return (
            self.start <= inner.start and inner.end <= self.end and self.first <= inner.first <= inner.last <= self.last
        )

    def pads(self, inner: "Span") -> bool:
        """Whether it has more words on just one side, as "Road Kowloon" for 九龍 has."""
        return self.holds(inner) and (self[:2] == inner[:2]) != (self[2:] == inner[2:])


@dataclass(frozen=True, slots=True, eq=False)
class Step:
    """One rule or term at work on a span."""

    category: str
    span: Span
    slots: "Sequence[Step]" = ()
    """In the order of the source."""
    wording: Wording | None = None
    transfer: Transfer | None = None
    """The rule that reads these words, whether or not it writes them so."""
    is_missing: bool = False
    is_reordered: bool = False
    """Whether it is missing only in that its rule writes the slots in another order."""
    cost: float = 0.0
    """The size of what is missing in it and under it."""

    def walk(self) -> "Iterator[Step]":
        yield self
        for slot in self.slots:
            yield from slot.walk()


Steps = Mapping[int, Mapping[int, Step]]
"""By where they begin and end in the target."""


class Chart:
    def __init__(self, grammar: CompiledGrammar, classes: tuple[str, ...], source: Side, target: Side) -> None:
        self.source, self.target = source, target
        self.transfers = grammar.transfers
        lists = sorted({each.mother for each in grammar.transfers if each.mother.startswith(tuple(grammar.lists))})
        self.classes = {*classes, *lists} - {NUMBER}
        """Those within which something may be missing."""
        values = [name for name in BUILT_IN if name not in classes]
        self.built_in = {NUMBER, *values, *lists}
        """Those that can be given no rule. One would hide the built-in class, or contradict it."""
        classes = (*classes, *values, *lists)
        # A new rule may have a slot for any value, and not only for those that the domain has used so far.
        with_values = copy(grammar)
        with_values.built_in = set(values)
        edges = Scanner(with_values).edges(Passage(source.text), source.tokens)
        self.literals: dict[tuple[str, int], dict[int, str]] = defaultdict(dict)
        """By symbol and start: the ends, each with the words that were read."""
        self.terms: set[tuple[int, int]] = set()
        """Where the source has a term of any of the classes."""
        for edge in edges:
            if edge.symbol in self.classes:
                self.terms.add((edge.start, edge.end))
            elif isinstance(edge.value, Entry) and not edge.value.transfer:
                self.literals[edge.symbol, edge.start].setdefault(edge.end, edge.value.text)
        # Where the domain has its own words for a value, as for its units, those are used.
        unused = set(values) - grammar.built_in
        edges = [edge for edge in edges if edge.symbol not in unused or not self._has_term(edge.start, edge.end)]
        self._nodes: dict[tuple[str, int, int], list[Node]] = defaultdict(list)
        for node in grammar.parser.fragments(edges, len(source.tokens), classes):
            self._nodes[node.symbol, node.start, node.end].append(node)
        for edge in edges:
            if edge.symbol in unused:  # the parser passes over a symbol that no rule has
                self._add_leaf(edge)
        self._written: dict[Node, Steps] = {}
        self._known = {
            (step.category, step.span): step
            for nodes in self._nodes.values()
            for node in nodes
            for ending in self.written(node).values()
            for step in ending.values()
        }
        self.steps = list(self._known.values())

    def _add_leaf(self, edge: Edge) -> None:
        node = Node(edge.symbol, edge.start, edge.end, edge.features)
        node.edges += (edge,)
        self._nodes[edge.symbol, edge.start, edge.end].append(node)

    def _has_term(self, start: int, end: int) -> bool:
        return any(start <= first and last <= end for first, last in self.terms)

    def known(self, category: str, span: Span) -> Step | None:
        return self._known.get((category, span))

    def readings(self, category: str, start: int, end: int) -> Sequence[Node]:
        """Of the source alone."""
        return self._nodes.get((category, start, end), ())

    def written(self, node: Node) -> Steps:
        """Everywhere in the target that a constituent of the source could have been written."""
        if node not in self._written:
            found: dict[int, dict[int, Step]] = defaultdict(dict)
            for step in self._ways(node):
                found[step.span.first].setdefault(step.span.last, step)
            self._written[node] = dict(found)
        return self._written[node]

    def _ways(self, node: Node) -> Iterator[Step]:
        for edge in node.edges:
            if isinstance(entry := edge.value, Entry):
                yield from self._applied(node, cast(Transfer, entry.transfer), (entry.text,), {})
            else:
                for first, last, _ in self._placed([cast(Phrase, entry)], {}):
                    yield Step(node.symbol, Span(node.start, node.end, first, last))
        for production, daughters in node.families:
            transfer = self.transfers[production]
            slots = {place: self.written(daughters[place]) for place, slot in enumerate(transfer.layout) if slot}
            if all(slots.values()):
                literals = (daughter for place, daughter in enumerate(daughters) if place not in slots)
                texts = tuple(cast(Entry, literal.edges[0].value).text for literal in literals)
                yield from self._applied(node, transfer, texts, slots)

    def _applied(
        self, node: Node, transfer: Transfer, literals: tuple[str, ...], slots: Mapping[int, Steps]
    ) -> Iterator[Step]:
        for _, parts, wording in transfer.targets(literals):
            for first, last, steps in self._placed(parts, slots):
                yield Step(node.symbol, Span(node.start, node.end, first, last), by_source(steps), wording, transfer)

    def _placed(
        self, parts: Sequence[Phrase | int], slots: Mapping[int, Steps]
    ) -> list[tuple[int, int, tuple[Step, ...]]]:
        paths = [(first, first, tuple[Step, ...]()) for first in range(len(self.target.keys) + 1)]
        for part in parts:
            if isinstance(part, int):
                ways = slots[part]
                paths = [(a, end, (*steps, step)) for a, b, steps in paths for end, step in ways.get(b, {}).items()]
            else:
                keys = phrase_keys(part.text)
                paths = [(a, b + len(keys), steps) for a, b, steps in paths if self.target.has(keys, b)]
        return paths


def by_source(steps: Sequence[Step]) -> list[Step]:
    return sorted(steps, key=lambda step: step.span)
