"""What the model sees of a clause: one row of numbers for each phrase, and the templates that combine them."""

import struct
from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from analysis.trained.discrimination.model import NO_TEMPLATE, atom
from analysis.trained.roles.clauses import Clause
from analysis.trained.roles.inventory import CHOICES
from analysis.trained.roles.tables import REMEMBERED, RoleRules, WordClasses
from analysis.trained.roles.tree import Tree
from analysis.trained.words import ROOT
from lexicons.storage.arrays import Array

# The search relies on the order of the first seven, and fills in the three that describe the roles so far.
_FIELDS = (
    *("last", "second", "used", "allowed", "first", "after", "marker"),
    *("relation", "path", "word", "tag", "kind", "distance", "next"),
    *("verb", "stem", "group", "grid", "voice", "shape", "form", "link", "governor", "opener"),
)
LAST, SECOND, USED, ALLOWED, FIRST, AFTER, MARKER = range(7)
_PHRASE = struct.Struct(f"{8 * ALLOWED}x{_FIELDS.index('verb') - ALLOWED}q")
_PREDICATE = struct.Struct(f"{len(_FIELDS) - _FIELDS.index('verb')}q")
"""The two parts of a row. The first leaves zeros for the search to fill in."""

# Each template, and the coarser one by which its rare features are merged.
_TRIGRAMS = {
    "second last marker after voice verb": "second last marker after voice grid",
    "second last marker after voice grid": "second last marker after voice",
    "second last marker after voice": "",
}
_RELATIVE_CASE = {"tag relation": ""}
_HISTORY = {
    "last relation marker verb": "",
    "used relation voice": "",
    "used relation marker grid": "",
    "used relation shape": "",
    "used path": "",
}
_FURTHER = {
    "relation voice verb": "relation voice group",
    "relation marker verb": "relation marker group",
    "relation marker kind verb": "relation marker kind group",
    "relation shape verb": "relation shape group",
    **dict.fromkeys(
        [
            *("relation", "verb", "relation voice group", "relation marker group", "relation marker kind group"),
            *("relation shape group", "relation voice grid", "relation marker grid", "relation shape grid"),
            *("relation marker", "relation marker kind", "relation marker word", "relation word verb"),
            *("relation marker stem", "relation shape", "relation kind grid voice", "relation marker tag after"),
            *("relation marker distance", "relation marker next", "relation next verb", "relation form link shape"),
            *("relation path", "relation path governor", "path form opener", "path kind opener", "path shape form"),
            *("relation path distance", "path word", "relation kind voice", "marker verb", "word", "marker grid"),
        ],
        "",
    ),
}
_COARSER = _TRIGRAMS | _HISTORY | _RELATIVE_CASE | _FURTHER
_NAMES = list(_COARSER)
_WIDTH = max(len(name.split()) for name in _NAMES)

TEMPLATES = np.array([([_FIELDS.index(part) for part in name.split()] + [-1] * _WIDTH)[:_WIDTH] for name in _NAMES])
COARSER = [_NAMES.index(name) if name else NO_TEMPLATE for name in _COARSER.values()]
COUNTED = [_NAMES.index(name) for name in _TRIGRAMS | _RELATIVE_CASE]
"""The paper's model, which starts from counts."""
SEQUENTIAL = len(_TRIGRAMS | _HISTORY)
"""The first so many templates depend on the roles already given."""

Verbs = Mapping[str, tuple[int, int]]
"""Atoms for a verb's VerbNet class and for its grid of roles."""
_atom = lru_cache(REMEMBERED)(atom)
_DISTANCES = (0, 1, 2, 3, 4, 4, 5, 5, 5, 5, 6)


@lru_cache
def _mask(roles: tuple[str, ...]) -> int:
    return sum(1 << place for place, role in enumerate(CHOICES) if role in roles or not roles)


class Describer:
    def __init__(self, verbs: Verbs, classes: WordClasses, rules: RoleRules) -> None:
        self._verbs = verbs
        self._classes = classes
        self._rules = rules

    def verb_class(self, clause: Clause) -> str:
        return self._classes.of(clause.lemma, "VERB")

    def rows(self, tree: Tree, clauses: Sequence[Clause]) -> Array:
        values = bytearray()
        for clause in clauses:
            if clause.phrases:
                self._describe(tree, clause, values)
        return np.ndarray((len(values) // (_PHRASE.size + _PREDICATE.size), len(_FIELDS)), np.int64, values)

    def _describe(self, tree: Tree, clause: Clause, values: bytearray) -> None:
        predicate, phrases, verb_class = clause.predicate, clause.phrases, self.verb_class(clause)
        common = _PREDICATE.pack(*self._of_predicate(tree, clause, verb_class))
        for place, (head, relation, marker, kind, position, path) in enumerate(phrases):
            word = tree.words[head]
            allowed = _mask(self._rules.roles(relation, marker, kind, verb_class, clause.shape))
            following = phrases[place + 1].marker or phrases[place + 1].relation if place + 1 < len(phrases) else ""
            values += _PHRASE.pack(
                allowed, place == 0, position > predicate, _atom(marker), _atom(relation), _atom(path),
                atom(word.lemma or word.key), _atom(word.xpos), _atom(kind),
                _DISTANCES[min(abs(head - predicate), 10)], _atom(following),
            )  # fmt: skip
            values += common

    def _of_predicate(self, tree: Tree, clause: Clause, verb_class: str) -> tuple[int, ...]:
        predicate, head = clause.predicate, tree.heads[clause.predicate]
        word, stem = tree.words[predicate], clause.lemma.partition(" ")[0]
        if "stative" in clause.shape:
            group = grid = _atom(word.upos)
        else:
            group, grid = self._verbs.get(clause.lemma) or self._verbs.get(stem) or (_atom(verb_class),) * 2
        opener = tree.child(predicate, "mark")
        return (
            *(_atom(clause.lemma) + ("stative" in clause.shape), _atom(stem), group, grid, "passive" in clause.shape),
            *(_atom(clause.shape), _atom(word.xpos), _atom(tree.relations[predicate])),
            0 if head == ROOT else _atom(tree.words[head].lemma or tree.words[head].key),
            0 if opener is None else _atom(tree.words[opener].key),
        )
