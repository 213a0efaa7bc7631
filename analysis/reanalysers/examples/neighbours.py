"""The examples, and the phrases in them, that are nearest to a sentence."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from analysis.reanalysers.examples.alignment import Alignment, align
from analysis.reanalysers.examples.index import Index
from analysis.reanalysers.examples.trees import Tree, phrases, subtree

_POSITIONS = 4
_BY_WORDS, _BY_TAGS = 6, 14


class Neighbour(NamedTuple):
    example: int
    offset: int
    """Where `tree` begins in the example, of which it may be one phrase."""
    tree: Tree
    alignment: Alignment


class Neighbours:
    """Words and tags have an index each, because a rare word would outweigh any likeness of pattern."""

    def __init__(self, examples: Sequence[Tree]) -> None:
        latest: dict[tuple[str, ...], tuple[int, int, Tree]] = {}
        for number, tree in reversed(list(enumerate(examples))):
            for span in (range(len(tree)), *phrases([node.head for node in tree]).values()):
                phrase = subtree(tree, span)
                latest.setdefault(tuple(node.key for node in phrase), (number, span.start, phrase))
        self._phrases = list(latest.values())
        self._by_words = Index(_words(tree) for _, _, tree in self._phrases)
        self._by_tags = Index(_tags(tree) for _, _, tree in self._phrases)

    def of(self, sentence: Tree) -> list[Neighbour]:
        """Nearest first, and the latest example first in a tie."""
        found = self._by_words.nearest(_words(sentence), _BY_WORDS) + self._by_tags.nearest(_tags(sentence), _BY_TAGS)
        retrieved = (self._phrases[number] for number in sorted(dict(found)))
        aligned = (Neighbour(number, offset, tree, align(sentence, tree)) for number, offset, tree in retrieved)
        return sorted(aligned, key=lambda neighbour: -neighbour.alignment.similarity)


def _words(tree: Tree) -> list[str]:
    keys = [node.key for node in tree]
    return [*keys, *(f"{first} {second}" for first, second in pairwise(keys))]


def _tags(tree: Tree) -> list[str]:
    """Positions are scaled, so that sentences of different lengths match."""
    features = [f"length {len(tree)}"]
    for level in (0, 1):
        tags = [node.category[level] for node in tree]
        features += [f"{level} {tag} at {_POSITIONS * place // len(tags)}" for place, tag in enumerate(tags)]
        features += [f"{level} {first} {second}" for first, second in pairwise(["^", *tags, "$"])]
    return features
