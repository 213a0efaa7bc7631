"""Trees as the example-based parser sees them, whatever their notation."""

from collections.abc import Sequence
from typing import NamedTuple

from analysis.reanalysers.examples.brackets import Constituent, links
from analysis.trained.words import ROOT

Category = tuple[str, ...]
"""Three tags, from coarse to fine, such as N, Na and Nab. Empty if the word is untagged."""


class Node(NamedTuple):
    key: str
    category: Category = ()
    head: int = ROOT
    role: str = ""
    mistaken_for: Category = ()
    """What a tagger takes this word of an example for. It will likely take the word in its place for the same."""


Tree = Sequence[Node]


def role_tree(tree: Constituent) -> list[Node]:
    """A CKIP tree with its own heads, categories and roles."""
    return [
        Node(leaf.word, (leaf.category[:1], leaf.category[:2], leaf.category), head, phrase.role)
        for leaf, (head, phrase) in zip(tree.leaves(), links(tree), strict=True)
    ]


def ancestors(heads: Sequence[int], place: int) -> list[int]:
    """Nearest first."""
    found = []
    while (place := heads[place]) != ROOT:
        found.append(place)
    return found


def phrases(heads: Sequence[int]) -> dict[int, range]:
    """The words under each head, where they are two or more and stand together."""
    under = [[place] for place in range(len(heads))]
    for place in range(len(heads)):
        for above in ancestors(heads, place):
            under[above].append(place)
    spans = {head: range(min(words), max(words) + 1) for head, words in enumerate(under)}
    return {head: span for head, span in spans.items() if len(span) == len(under[head]) > 1}


def subtree(tree: Tree, span: range) -> list[Node]:
    nodes = tree[span.start : span.stop]
    return [node._replace(head=node.head - span.start if node.head in span else ROOT) for node in nodes]
