"""A language's patterns as one tree of their parts, so that a shared beginning is read once.

{slot}   a word or number of that slot       [a|b]   one of these, or nothing       <a|b>   one of these
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from lexicons.values.scanning import Text, keys_of
from lexicons.values.slots import Fill
from lexicons.values.spellings import Pattern

_PIECE = re.compile(r"\{[\w.-]+\}|[\[\]<>|]|[^\[\]<>|{]+")


class Match(NamedTuple):
    pattern: Pattern
    start: int
    end: int
    fills: tuple[Fill, ...]


@dataclass(slots=True)
class _Node:
    literals: dict[str, "_Node"] = field(default_factory=dict)
    slots: dict[str, "_Node"] = field(default_factory=dict)
    patterns: list[Pattern] = field(default_factory=list)
    """Those that end here."""

    def child(self, part: str) -> "_Node":
        branches, name = (self.slots, part[1:-1]) if len(part) > 1 and part[0] == "{" else (self.literals, part)
        if name not in branches:
            branches[name] = _Node()
        return branches[name]


class Patterns:
    def __init__(self, patterns: Iterable[Pattern]) -> None:
        self._root = _Node()
        for pattern in patterns:
            for node in _added(_PIECE.findall(pattern.text)[::-1], [self._root]):
                if pattern not in node.patterns and node is not self._root:
                    node.patterns.append(pattern)
        self.first_literals = set(self._root.literals)
        self.first_slots = {name.partition(".")[0] for name in self._root.slots}

    def at(self, text: Text, start: int, fills_at: Callable[[int], Mapping[str, Sequence[Fill]]]) -> Iterator[Match]:
        pending: list[tuple[_Node, int, tuple[Fill, ...]]] = [(self._root, start, ())]
        while pending:
            node, place, filled = pending.pop()
            for pattern in node.patterns:
                yield Match(pattern, start, place, filled)
            if place == len(text.keys):
                continue
            if following := node.literals.get(text.keys[place]):
                pending.append((following, place + 1, filled))
            if node.slots:
                fills = fills_at(place)
                for slot in reversed([slot for slot in node.slots if slot in fills]):
                    pending += [(node.slots[slot], fill.end, (*filled, fill)) for fill in reversed(fills[slot])]


def _added(pieces: list[str], starts: list[_Node]) -> list[_Node]:
    """Adds the pieces, up to a closing bracket, after each of `starts`, and gives the nodes where they end."""
    ends: list[_Node] = []
    nodes = starts
    while pieces and (piece := pieces.pop()) not in "]>":
        if piece == "|":
            ends += nodes
            nodes = starts
        elif piece in "[<":
            nodes = _added(pieces, nodes) + (nodes if piece == "[" else [])
        else:
            for part in [piece] if piece[0] == "{" else keys_of(piece):
                nodes = [node.child(part) for node in nodes]
    return ends + nodes
