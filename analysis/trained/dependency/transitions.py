"""The arc-standard system: shift the next word, or join the two trees on top of the stack.

A state is one row of a table. It describes the top tree and points to the state that has the rest of the stack, so an
action costs the same however long the sentence is. After 2n - 1 actions, one projective tree holds all n words.
"""

import numpy as np

from analysis.trained.dependency.atoms import NOBODY
from analysis.trained.words import ROOT
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined

GROUPS = 10
MARKER_GROUP = 1
"""The row of relation-groups.tsv for prepositions and the like."""
SHIFT, LEFT, RIGHT, ACTIONS = 0, 1, 1 + GROUPS, 1 + 2 * GROUPS
"""LEFT + group makes the second tree a dependent of the top one. RIGHT + group does the opposite."""

HEAD, START, MARKER, LEFT1, LEFT2, RIGHT1, RIGHT2 = range(7)
"""Words of the top tree: its head, its first word, its marker, and the two outermost dependents on each side."""
LEFT_GROUPS, RIGHT_GROUPS, LEFT_SET, RIGHT_SET = range(7, 11)
"""The groups of the dependents: four bits each for the outermost three, and one bit for each group that is there."""
BELOW, NEXT, PREVIOUS, ACTION, FIELDS = range(11, 16)
EMPTY = 0
"""The first state of every table."""


@compiled
def new_states(count: int) -> Array:
    states = np.empty((count + 1, FIELDS), np.int64)
    for field in range(FIELDS):
        states[EMPTY, field] = NOBODY if field < LEFT_GROUPS else 0
    return states


@inlined
def apply(states: Array, old: int, action: int, new: int) -> None:
    """Write into row `new` the state that `action` leads to."""
    below = states[old, BELOW]
    kept = EMPTY if action == SHIFT else old if action < RIGHT else below
    for field in range(BELOW):
        states[new, field] = states[kept, field]
    states[new, PREVIOUS], states[new, ACTION] = old, action
    if action == SHIFT:
        states[new, HEAD] = states[new, START] = states[old, NEXT]
        states[new, BELOW], states[new, NEXT] = old, states[old, NEXT] + 1
        return
    states[new, START] = states[below, START]
    states[new, BELOW], states[new, NEXT] = states[below, BELOW], states[old, NEXT]
    if action < RIGHT:
        child, group, outer, groups, present = states[below, HEAD], action - LEFT, LEFT1, LEFT_GROUPS, LEFT_SET
    else:
        child, group, outer, groups, present = states[old, HEAD], action - RIGHT, RIGHT1, RIGHT_GROUPS, RIGHT_SET
    states[new, outer + 1], states[new, outer] = states[new, outer], child
    states[new, groups] = (states[new, groups] << 4 | group + 1) & 0xFFF
    states[new, present] |= 1 << group
    if group == MARKER_GROUP:
        states[new, MARKER] = child


@compiled
def tree_of(states: Array, last: int) -> tuple[Array, Array]:
    """The head and the group of each word, from the actions that led to a final state."""
    heads, groups = np.empty(states[last, NEXT], np.int64), np.empty(states[last, NEXT], np.int64)
    heads[states[last, HEAD]], groups[states[last, HEAD]] = ROOT, GROUPS
    while last != EMPTY:
        action = states[last, ACTION]
        if action != SHIFT:
            child = states[last, LEFT1 if action < RIGHT else RIGHT1]
            heads[child], groups[child] = states[last, HEAD], (action - LEFT) % GROUPS
        last = states[last, PREVIOUS]
    return heads, groups
