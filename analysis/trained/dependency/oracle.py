"""From a treebank's tree to the actions that build it."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from analysis.trained.dependency.atoms import word_table
from analysis.trained.dependency.transitions import GROUPS, LEFT, RIGHT, SHIFT
from analysis.trained.words import ROOT, Word
from lexicons.errors import DataError
from lexicons.storage.arrays import Array
from lexicons.storage.tables import read_table


class Example(NamedTuple):
    words: Array
    heads: Array
    groups: Array
    actions: Array
    relations: list[str]


def example_of(tree: Sequence[Word]) -> Example:
    """Crossing arcs are lifted to a higher head until the tree is projective."""
    heads = [word.head for word in tree]
    if not _is_tree(heads):
        raise DataError(f"'{' '.join(word.form for word in tree)}' is not a tree with one root; mend its HEAD column")
    groups = [GROUPS if word.head == ROOT else _groups().get(word.relation.partition(":")[0], 0) for word in tree]
    while len(actions := _actions(heads, groups)) < 2 * len(heads) - 1:
        lifted = min(_crossing(heads), key=lambda word: abs(word - heads[word]))
        heads[lifted] = heads[heads[lifted]]
    relations = [word.relation for word in tree]
    return Example(word_table(tree), np.array(heads), np.array(groups), np.array(actions), relations)


@cache
def _groups() -> dict[str, int]:
    rows = read_table(Path(__file__).with_name("relation-groups.tsv"), ["group", "relations"])
    return {relation: number for number, (_, row) in enumerate(rows) for relation in row["relations"].split()}


def _actions(heads: list[int], groups: list[int]) -> list[int]:
    """Join as early as possible. The list falls short if arcs cross."""
    actions: list[int] = []
    stack: list[int] = []
    missing = Counter(heads)
    for word in range(len(heads)):
        stack.append(word)
        actions.append(SHIFT)
        while len(stack) > 1:
            if heads[stack[-2]] == stack[-1] and not missing[stack[-2]]:
                actions.append(LEFT + groups[stack.pop(-2)])
            elif heads[stack[-1]] == stack[-2] and not missing[stack[-1]]:
                actions.append(RIGHT + groups[stack.pop()])
            else:
                break
            missing[stack[-1]] -= 1
    return actions


def _crossing(heads: list[int]) -> list[int]:
    """The words whose arc passes over a word that is not under their head."""
    above = [_ancestors(heads, word) for word in range(len(heads))]
    return [
        word
        for word, head in enumerate(heads)
        if any(head not in above[between] for between in range(min(word, head) + 1, max(word, head)))
    ]


def _is_tree(heads: list[int]) -> bool:
    is_closed = heads.count(ROOT) == 1 and max(heads) < len(heads)
    return is_closed and all(ROOT in _ancestors(heads, word) for word in range(len(heads)))


def _ancestors(heads: list[int], word: int) -> set[int]:
    found: set[int] = set()
    while word != ROOT and heads[word] not in found:
        word = heads[word]
        found.add(word)
    return found
