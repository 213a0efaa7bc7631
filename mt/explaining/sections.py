"""What an explanation is made of, whatever route it explains and however it is shown."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from mt.results import Segment

MOST_RIVALS = 4


class Table(NamedTuple):
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[str]]
    note: str = ""


class Node(NamedTuple):
    label: str
    text: str = ""
    children: "Sequence[Node]" = ()


class Tree(NamedTuple):
    title: str
    root: Node


class Alignment(NamedTuple):
    title: str
    source: Sequence[str]
    target: Sequence[str]
    links: Sequence[tuple[int, int, bool]]
    """A source word, a target word, and whether it translates that word or was only added for it."""


Section = Table | Tree | Alignment


class Explanation(NamedTuple):
    segment: Segment
    verdict: str
    """Whether it needs review, and why."""
    sections: Sequence[Section]


def reworded(section: Section, change: Callable[[str], str]) -> Section:
    def node(old: Node) -> Node:
        return Node(change(old.label), change(old.text), list(map(node, old.children)))

    if isinstance(section, Tree):
        return section._replace(root=node(section.root))
    if isinstance(section, Alignment):
        return section._replace(source=list(map(change, section.source)), target=list(map(change, section.target)))
    return section._replace(rows=[list(map(change, row)) for row in section.rows], note=change(section.note))


def scored(rivals: Sequence[tuple[str, float]]) -> str:
    return ", ".join(f"{text} {cost:.1f}" for text, cost in sorted(rivals, key=lambda rival: rival[1])[:MOST_RIVALS])
