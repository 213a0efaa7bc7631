"""The best sequence of inner roles for each clause, by beam search, and the corrections that train it."""

import numpy as np

from analysis.trained.discrimination.learner import Learner, correct
from analysis.trained.discrimination.model import Model, add_scores, best_class, find_slots, mix
from analysis.trained.roles.features import AFTER, ALLOWED, FIRST, LAST, MARKER, SECOND, SEQUENTIAL, USED
from analysis.trained.roles.inventory import CHOICES
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined

_BEAM = 4
_CLASSES = len(CHOICES)
_VERB = _CLASSES
"""The predicate's own symbol in a trigram."""


@inlined
def _fill_keys(row: Array, templates: Array, start: int, end: int, keys: Array) -> None:
    for template in range(start, end):
        key = template + 1
        for column in range(templates.shape[1]):
            if templates[template, column] >= 0:
                key = mix(key, row[templates[template, column]])
        keys[template] = key


@inlined
def _fill_history(rows: Array, roles: Array, place: int) -> None:
    """The two symbols before a phrase. Outer roles are passed over, as in the paper."""
    last = second = used = 0
    is_after = False
    for index in range(place + 1):
        if rows[index, AFTER] and not is_after:
            second, last, is_after = last, _VERB, True
        if index < place and roles[index]:
            second, last = last, mix(roles[index], rows[index, MARKER])
            used |= 1 << roles[index]
    rows[place, LAST], rows[place, SECOND], rows[place, USED] = last, second, used


@compiled
def _search(model: Model, templates: Array, rows: Array, answers: Array, margin: float) -> Array:
    """The roles of one clause. In training, each departure from `answers` has a head start of `margin`."""
    keys, slots = np.zeros(len(templates), np.int64), np.empty(len(templates), np.int32)
    paths, totals, width = np.zeros((_BEAM, len(rows)), np.int64), np.zeros(_BEAM, np.float32), 1
    fixed, scores = np.zeros(_CLASSES, np.float32), np.zeros((_BEAM, _CLASSES), np.float32)
    for place in range(len(rows)):
        row = rows[place]
        keys[:SEQUENTIAL] = 0
        _fill_keys(row, templates, SEQUENTIAL, len(templates), keys)
        find_slots(model, keys, slots)
        for role in range(_CLASSES):
            fixed[role] = (margin if role != answers[place] else 0) if row[ALLOWED] >> role & 1 else -np.inf
        add_scores(model, slots, fixed)
        scores[:] = -np.inf
        for path in range(width):
            _fill_history(rows, paths[path], place)
            _fill_keys(row, templates, 0, SEQUENTIAL, keys)
            find_slots(model, keys[:SEQUENTIAL], slots)
            for role in range(_CLASSES):
                scores[path, role] = totals[path] + fixed[role]
            add_scores(model, slots[:SEQUENTIAL], scores[path])
        width = _advance(paths, totals, scores, place)
    best: Array = paths[0]
    return best


@compiled
def _advance(paths: Array, totals: Array, scores: Array, place: int) -> int:
    """Keep the best extensions of the paths, and tell how many there are."""
    before, flat = paths.copy(), scores.reshape(scores.size)
    for rank in range(_BEAM):
        path, role = divmod(best_class(flat), _CLASSES)
        if scores[path, role] == -np.inf:
            return rank
        for index in range(place):
            paths[rank, index] = before[path, index]
        paths[rank, place], totals[rank] = role, scores[path, role]
        scores[path, role] = -np.inf
    return _BEAM


@compiled
def best_roles(model: Model, templates: Array, rows: Array) -> Array:
    """For each row of a sentence, the place of its role in CHOICES."""
    roles = np.zeros(len(rows), np.int64)
    start = 0
    for end in range(1, len(rows) + 1):
        if end == len(rows) or rows[end, FIRST]:
            found = _search(model, templates, rows[start:end], roles[start:end], 0.0)
            for place in range(len(found)):
                roles[start + place] = found[place]
            start = end
    return roles


@compiled
def keys_along(templates: Array, rows: Array, roles: Array) -> Array:
    """The keys of every row, when the rows before it in its clause have the given roles."""
    keys = np.zeros((len(rows), len(templates)), np.int64)
    start = 0
    for place in range(len(rows)):
        start = place if rows[place, FIRST] else start
        _fill_history(rows[start:], roles[start:], place - start)
        _fill_keys(rows[place], templates, 0, len(templates), keys[place])
    return keys


@compiled
def training_pass(learner: Learner, templates: Array, rows: Array, answers: Array, spans: Array, margin: float) -> None:
    """One pass over the clauses, whose rows are given by `spans[clause] = start, end`."""
    slots = np.empty(len(templates), np.int32)
    for span in spans:
        learner.step[0] += 1
        clause, right = rows[span[0] : span[1]], answers[span[0] : span[1]]
        rival = _search(learner.model, templates, clause, right, margin)
        if (rival != right).any():
            for roles, amount in ((right, 1.0), (rival, -1.0)):
                keys = keys_along(templates, clause, roles)
                for place in range(len(clause)):
                    find_slots(learner.model, keys[place], slots)
                    correct(learner, slots, roles[place], amount)
