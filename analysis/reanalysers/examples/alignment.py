"""Aligning the words of a sentence with those of an example."""

from functools import cache
from typing import NamedTuple

from analysis.reanalysers.examples.trees import Category, Node, Tree

_BY_SHARED_TAGS = (0.1, 0.4, 0.6, 0.75)
_SAME_WORD_RETAGGED = 0.9


class Alignment(NamedTuple):
    similarity: float
    """From 0 to 1: the likeness of the paired words, over the mean length of the two."""
    places: dict[int, int]
    """For each paired word of the example, the word of the sentence."""
    likeness: dict[int, float]


def align(sentence: Tree, example: Tree) -> Alignment:
    """The pairing, in order, that gathers most likeness. Either side may have words left over."""
    cells = [[likeness(word, slot) for slot in example] for word in sentence]
    totals = [[0.0] * (len(example) + 1)]
    for row in cells:
        best, reached = 0.0, [0.0]
        for cell, diagonal, above in zip(row, totals[-1], totals[-1][1:], strict=False):
            best = max(best, above, diagonal + cell)
            reached.append(best)
        totals.append(reached)
    places: dict[int, int] = {}
    word, slot = len(sentence), len(example)
    while word and slot:
        if totals[word][slot] == totals[word - 1][slot - 1] + cells[word - 1][slot - 1]:
            word, slot = word - 1, slot - 1
            places[slot] = word
        elif totals[word][slot] == totals[word - 1][slot]:
            word -= 1
        else:
            slot -= 1
    similarity = 2 * totals[-1][-1] / (len(sentence) + len(example))
    return Alignment(similarity, places, {slot: cells[word][slot] for slot, word in places.items()})


def likeness(word: Node, slot: Node) -> float:
    shared = _shared_tags(word.category, slot.category, slot.mistaken_for)
    if word.key == slot.key:
        return 1.0 if shared == len(word.category) else _SAME_WORD_RETAGGED
    return _BY_SHARED_TAGS[shared]


@cache
def _shared_tags(category: Category, *others: Category) -> int:
    return max(size for size in range(len(category) + 1) for other in others if category[:size] == other[:size])
