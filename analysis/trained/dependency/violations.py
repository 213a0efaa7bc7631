"""Learning from one sentence's search: Huang, Fayong and Guo's max-violation update, with a margin."""

import numpy as np

from analysis.trained.dependency import transitions as t
from analysis.trained.dependency.atoms import fill_keys
from analysis.trained.dependency.features import ATOMS, state_atoms
from analysis.trained.dependency.search import WIDTH, Gold, search
from analysis.trained.discrimination.learner import Learner, correct, slots_of
from analysis.trained.discrimination.model import NO_SLOT, Model
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled


@compiled
def path_keys(templates: Array, words: Array, actions: Array) -> Array:
    """The keys of the state before each action."""
    states, atoms = t.new_states(len(actions)), np.zeros(ATOMS, np.int64)
    keys = np.empty((len(actions), len(templates)), np.int32)
    for step in range(len(actions)):
        state_atoms(words, states, step, atoms)
        fill_keys(templates, atoms, keys[step])
        t.apply(states, step, actions[step], step + 1)
    return keys


@compiled
def best_path(states: Array, steps: int) -> Array:
    """The actions of the state that led the beam after so many steps."""
    actions, state = np.empty(steps, np.int64), 1 + (steps - 1) * WIDTH
    for step in range(steps - 1, -1, -1):
        actions[step], state = states[state, t.ACTION], states[state, t.PREVIOUS]
    return actions


def learn_from(learner: Learner, templates: Array, words: Array, gold: Gold, slack: float, rate: float) -> None:
    """Unless the right path wins by the margin, correct it against the leader at the step where it trails most."""
    learner.step[0] += 1
    beams = search(learner.model, templates, words, WIDTH, slack, gold)
    is_right = beams.is_gold[1::WIDTH]
    if is_right[-1]:
        return
    slots = slots_of(learner.model, path_keys(templates, words, gold.actions))
    trailing = beams.totals[1::WIDTH] - _running_totals(learner.model, slots, gold.actions)
    rival = best_path(beams.states, int(np.where(is_right, -np.inf, trailing).argmax()) + 1)
    shared = int((rival != gold.actions[: len(rival)]).argmax())
    rival_slots = slots_of(learner.model, path_keys(templates, words, rival)[shared:])
    _correct_path(learner, slots[shared:], gold.actions[shared : len(rival)], rate)
    _correct_path(learner, rival_slots, rival[shared:], -rate)


@compiled
def _running_totals(model: Model, slots: Array, actions: Array) -> Array:
    totals, total = np.empty(len(actions), np.float64), 0.0
    for step in range(len(actions)):
        for slot in slots[step]:
            if slot != NO_SLOT:
                total += model.weights[model.starts[slot] + actions[step]]
        totals[step] = total
    return totals


@compiled
def _correct_path(learner: Learner, slots: Array, actions: Array, amount: float) -> None:
    for step in range(len(actions)):
        correct(learner, slots[step], actions[step], amount)
