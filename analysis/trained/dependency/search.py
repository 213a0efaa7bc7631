"""Beam search over the actions."""

from typing import NamedTuple

import numpy as np

from analysis.trained.dependency import transitions as t
from analysis.trained.dependency.features import ATOMS, DEEP, SHALLOW, state_atoms
from analysis.trained.dependency.scoring import score_part, start_part
from analysis.trained.discrimination.model import Model, mix
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined

WIDTH = 8
_REMEMBERED = 256


class Gold(NamedTuple):
    actions: Array
    heads: Array
    margin: float
    """What a path gains for leaving the right actions."""
    arc_margin: float
    """What it gains for each wrong head."""


NO_GOLD = Gold(np.zeros(0, np.int64), np.zeros(0, np.int64), 0.0, 0.0)


class Beams(NamedTuple):
    """The states after action number `step` start at row `1 + step * WIDTH`, best first."""

    states: Array
    totals: Array
    is_gold: Array


@compiled
def search(model: Model, templates: Array, words: Array, width: int, slack: float, gold: Gold) -> Beams:
    """Up to `width` states go on. One that trails the best by more than `slack` does not, so easy stretches are cheap.

    In training, wrong paths get a head start, so that the right one must win by a margin. Otherwise pass NO_GOLD.
    """
    count = len(words) - 1
    steps = 2 * count - 1
    states = t.new_states(steps * WIDTH)
    totals, is_gold = np.empty(len(states), np.float64), np.empty(len(states), np.int64)
    is_training = len(gold.actions) > 0
    totals[t.EMPTY], is_gold[t.EMPTY] = 0, is_training
    atoms = np.zeros(ATOMS, np.int64)
    keys, room = np.empty(len(templates), np.int32), np.empty(len(templates), np.int32)
    places, shallow = np.zeros(_REMEMBERED, np.int64), np.empty((_REMEMBERED, t.ACTIONS), np.float32)
    scores = np.empty(t.ACTIONS, np.float32)
    best, moves = np.empty(WIDTH + 1, np.float64), np.empty(WIDTH + 1, np.int64)
    first, size = t.EMPTY, 1
    for step in range(steps):
        offered = 0
        for state in range(first, first + size):
            state_atoms(words, states, state, atoms)
            start_part(model, templates, DEEP, atoms, keys)
            # Many states have the same words on top, and share half of their score.
            place = mix(mix(states[state, t.HEAD], states[states[state, t.BELOW], t.HEAD]), states[state, t.NEXT])
            entry = place % _REMEMBERED
            if places[entry] != place:
                places[entry] = place
                start_part(model, templates, SHALLOW, atoms, keys)
                score_part(model, SHALLOW, keys, is_training, room, shallow[entry])
            score_part(model, DEEP, keys, is_training, room, scores)
            for action in range(t.ACTIONS):
                scores[action] += shallow[entry, action]
            if is_training:
                _favour_mistakes(gold, gold.actions[step] if is_gold[state] else -1, states, state, scores)
            # Only the best group on each side goes on, or the beam would fill with one tree under many labels.
            for action in (t.SHIFT, _best_arc(scores, t.LEFT), _best_arc(scores, t.RIGHT)):
                if states[state, t.NEXT] < count if action == t.SHIFT else states[state, t.BELOW] != t.EMPTY:
                    offered = _offer(best, moves, offered, totals[state] + scores[action], state * t.ACTIONS + action)
        first, size = 1 + step * WIDTH, 0
        for rank in range(offered):
            if size == width or best[rank] < best[0] - slack:
                break
            state, action, new = moves[rank] // t.ACTIONS, moves[rank] % t.ACTIONS, first + size
            t.apply(states, state, action, new)
            totals[new], is_gold[new] = best[rank], is_gold[state] and action == gold.actions[step]
            size += not _has_twin(states, first, new)
    return Beams(states, totals, is_gold)


@inlined
def _favour_mistakes(gold: Gold, right_action: int, states: Array, state: int, scores: Array) -> None:
    """`right_action` is negative for a state that has already left the right path."""
    if right_action >= 0:
        for action in range(t.ACTIONS):
            scores[action] += gold.margin * (action != right_action)
    top, second = states[state, t.HEAD], states[states[state, t.BELOW], t.HEAD]
    for group in range(t.GROUPS):
        scores[t.LEFT + group] += gold.arc_margin * (gold.heads[second] != top)
        scores[t.RIGHT + group] += gold.arc_margin * (gold.heads[top] != second)


@inlined
def _has_twin(states: Array, first: int, new: int) -> bool:
    """Whether a better state differs only inside the top tree, where little that follows could tell them apart."""
    for other in range(first, new):
        differences = 0
        for field in (t.BELOW, t.HEAD, t.LEFT_SET, t.RIGHT_SET):
            differences += states[other, field] != states[new, field]
        if not differences:
            return True
    return False


@inlined
def _best_arc(scores: Array, side: int) -> int:
    best = side
    for action in range(side + 1, side + t.GROUPS):
        if scores[action] > scores[best]:
            best = action
    return best


@inlined
def _offer(best: Array, moves: Array, size: int, total: float, move: int) -> int:
    """Insert into a sorted list of at most WIDTH moves, and give its new size."""
    place = size
    while place > 0 and best[place - 1] < total:
        best[place], moves[place] = best[place - 1], moves[place - 1]
        place -= 1
    best[place], moves[place] = total, move
    return min(size + 1, WIDTH)
