"""What the search looks at in a state, after Zhang and Nivre.

s0, s1 and s2 are the heads of the trees on the stack, from the top; b0, b1 and b2 are the next words. After a tree's
name, l and r are its outermost dependents, l2 and r2 the next ones, m its marker, and a and z its first and last words.
k0 and k1 are the next landmarks after b0.
"""

import numpy as np

from analysis.trained.dependency import transitions as t
from analysis.trained.dependency.atoms import (
    ATTRIBUTES,
    LANDMARK,
    NOBODY,
    PAUSES,
    VERBS,
    bucket,
    put_words,
    read_templates,
)
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import inlined

_PLACES = "s0 s1 s2 b0 b1 b2 k0 k1 s2z s0l s0l2 s0r s0r2 s0m s0a s0z s1l s1l2 s1r s1r2 s1m s1a s1z"
_VALUES = "s0.lefts s0.rights s0.leftset s0.rightset s1.lefts s1.rights s1.leftset s1.rightset distance pauses verbs"
_TABLE = """
s0.tag | s1.tag | b0.tag | s0.word > s0.tag | s1.word > s1.tag | b0.word > b0.tag | b1.word | s2.word s2.upos
s0.word s0.tag | s1.word s1.tag | b0.word b0.tag | b1.word b1.tag

s0.tag s1.tag | s0.word s1.word | s0.word s1.tag > s0.tag s1.tag | s0.tag s1.word > s0.tag s1.tag
s0.tag b0.tag | s0.word b0.word | s0.word b0.tag | s0.tag b0.word
s0.last s0.upos | s1.last s1.upos | s0.first s0.upos | s1.first s1.upos | b0.last b0.upos s0.upos
s0.last s0.upos s1.upos | s0.upos s1.last s1.upos | s0.first s0.upos s1.upos | s0.upos s1.first s1.upos
s0.last s1.last

s0.tag s1.tag b0.tag | s0.tag s1.tag s2.tag | s0.tag b0.tag b1.tag | s0.upos s1.upos b0.word
s0.word s1.upos b0.upos | s0.upos s1.word b0.upos | s0.upos s1.upos s2.word | s0.upos b0.word b1.tag
s0.upos b0.upos b1.word | s0.upos b0.upos b1.upos b2.upos | s0.upos s1.upos s2.upos b0.upos
s0.upos s1.upos b0.upos b1.upos
s0.upos b0.upos k0.word | s0.upos s1.upos b0.tag k0.tag | s0.upos b0.upos k0.tag k1.tag

s0.tag s1.tag s0l.tag | s0.tag s1.tag s0r.tag | s0.tag s1.tag s1l.tag | s0.tag s1.tag s1r.tag
s0.upos s1.upos s0l.word | s0.upos s1.upos s0r.word | s0.upos s1.upos s1l.word | s0.upos s1.upos s1r.word
s0.tag s0l.tag s0l2.tag | s0.tag s0r.tag s0r2.tag | s1.tag s1l.tag s1l2.tag | s1.tag s1r.tag s1r2.tag
s0.upos s1.upos s0l.tag s1l.tag | s0.upos s0l.word s0l2.word | s0.upos s0l.tag b0.tag

s1.word s0m.word s0.upos | s1.tag s0m.word s0.tag | s1.upos s0m.word s0.word | s0m.word s1m.word s0.upos s1.upos
s1.upos s1m.word s0.tag | s2.word s0m.word s1.upos | s0m.word s0.upos b0.tag | s1.upos s1r.tag s0m.word s0.upos
s1.word s0l.word

s0.tag s0.lefts | s0.tag s0.rights | s1.tag s1.lefts | s1.tag s1.rights
s0.word s0.leftset | s1.word s1.rightset | s0.word s0.rightset | s1.word s1.leftset
s0.upos s1.upos s0.leftset s1.leftset | s0.upos s1.upos s0.leftset s1.rightset | s0.tag s1.tag s0.leftset
s0.upos s1.upos s1.leftset s1.rightset | s0.upos s0.leftset s0.rightset b0.tag | s1.word s0.upos s0.leftset
s1.upos s1.leftset s2.tag s0.upos

s0.upos s1.upos s0a.tag s1z.tag | s0.upos s1.upos s0z.tag b0.tag | s0.upos s1.upos s1a.word
s0.upos s1.upos s1a.tag s2z.tag | s1z.word s0a.word | s0.upos s0a.word b0.word
s0.tag s1.tag distance | s0.word distance | s1.word distance | s0.upos s1.upos pauses verbs
"""
TEMPLATES = read_templates(_TABLE, _PLACES.split(), _VALUES.split())
ATOMS = TEMPLATES.size
_SHALLOW = {f"{place}.{name}" for place in ("s0", "s1", "b0", "b1", "b2", "k0", "k1") for name in ATTRIBUTES}
_IS_SHALLOW = np.array([set(names) <= _SHALLOW | {"distance", "pauses", "verbs"} for names in TEMPLATES.names])
SHALLOW, DEEP = (np.flatnonzero(chosen).astype(np.uint8) for chosen in (_IS_SHALLOW, ~_IS_SHALLOW))
"""Shallow templates depend on nothing but where s0, s1 and b0 are. A template and its coarser one must agree."""


@inlined
def state_atoms(words: Array, states: Array, state: int, atoms: Array) -> None:
    """Describe one state in `atoms`, which starts as ATOMS zeros."""
    below = states[state, t.BELOW]
    s0, s1, s2 = states[state, t.HEAD], states[below, t.HEAD], states[states[below, t.BELOW], t.HEAD]
    b0, end = states[state, t.NEXT], len(words) - 1
    k0 = words[b0, LANDMARK]
    # In the order of _PLACES and _VALUES.
    places = (
        s0,
        s1,
        s2,
        b0,
        min(b0 + 1, end),
        min(b0 + 2, end),
        k0,
        words[k0, LANDMARK],
        max(states[below, t.START] - 1, NOBODY),
    )
    filled = put_words(words, places, atoms, 0)
    filled = put_words(words, _tree_places(states, state), atoms, filled)
    filled = put_words(words, _tree_places(states, below), atoms, filled)
    for tree in (state, below):
        for field in range(t.LEFT_GROUPS, t.BELOW):
            atoms[filled] = states[tree, field]
            filled += 1
    atoms[filled] = bucket(s0 - s1) if s1 != NOBODY else 0
    atoms[filled + 1] = min(words[s0, PAUSES] - words[s1, PAUSES], 3)
    atoms[filled + 2] = min(words[s0, VERBS] - words[s1, VERBS], 3)


@inlined
def _tree_places(states: Array, state: int) -> tuple[int, ...]:
    row = states[state]
    return row[t.LEFT1], row[t.LEFT2], row[t.RIGHT1], row[t.RIGHT2], row[t.MARKER], row[t.START], row[t.NEXT] - 1
