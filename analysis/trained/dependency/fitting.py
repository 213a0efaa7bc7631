"""Fitting a parser to tagged trees."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from analysis.trained.dependency import features, relations
from analysis.trained.dependency.atoms import WORD
from analysis.trained.dependency.oracle import Example, example_of
from analysis.trained.dependency.parser import DependencyParser
from analysis.trained.dependency.search import NO_GOLD, WIDTH, Gold, search
from analysis.trained.dependency.transitions import ACTIONS
from analysis.trained.dependency.violations import best_path, learn_from, path_keys
from analysis.trained.discrimination import learner as learning
from analysis.trained.discrimination.learner import Learner
from analysis.trained.discrimination.model import NO_SLOT, NO_TEMPLATE, Model
from analysis.trained.words import ROOT, Word
from lexicons.storage.arrays import Array

_HIDDEN = -2
_TEMPLATES = features.TEMPLATES.atoms


class Settings(NamedTuple):
    epochs: int = 10
    rare: int = 2
    margin: float = 60.0
    arc_margin: float = 30.0
    rate: float = 0.5
    """The size of a correction by the search. One path corrects many states at once, so it is less than a step."""
    slack: float = 200.0
    dropout: float = 0.1
    """The share of words that each pass sees as unknown."""
    template_dropout: float = 0.3
    """The share of templates that each sentence is parsed without."""
    weights: int = 520_000
    """How many of the search's largest weights are kept, which sets the size of the file."""


def fit_parser(trees: Sequence[Sequence[Word]], settings: Settings) -> DependencyParser:
    examples = [example_of(tree) for tree in trees]
    return DependencyParser(_pruned(_fit_actions(examples, settings), settings.weights), *_fit_labels(examples))


def _fit_actions(examples: Sequence[Example], settings: Settings) -> Learner:
    learner = _greedy_learner(examples, settings)
    for epoch in range(settings.epochs):
        _search_pass(learner, examples, epoch, settings)
    return learner


def _greedy_learner(examples: Sequence[Example], settings: Settings) -> Learner:
    """Start from counts, then learn each action alone. That is cheap, and saves the search many passes."""
    keys = np.concatenate([path_keys(_TEMPLATES, example.words, example.actions) for example in examples])
    answers = np.concatenate([example.actions for example in examples])
    coarser = features.TEMPLATES.coarser
    seen = np.concatenate([keys, *_wrong_keys(examples, keys, answers)])
    learner = learning.new_learner(seen, ACTIONS, coarser, settings.rare)
    slots = learning.slots_of(learner.model, keys)
    learning.start_from_counts(learner, slots, answers, sorted(set(coarser) - {NO_TEMPLATE}), 1.0)
    # Without some of its features, it cannot learn the text by heart and leave the search no mistakes to learn from.
    slots[np.random.RandomState(learning.SEED).randint(4, size=slots.shape, dtype=np.uint8) == 0] = NO_SLOT
    learning.train_classifier(learner, slots, answers, 2, settings.margin)
    learner.model.weights[:] = _average(learner)
    learner.corrections[:], learner.step[:] = 0, 0
    return learner


def _search_pass(learner: Learner, examples: Sequence[Example], epoch: int, settings: Settings) -> None:
    random = np.random.RandomState(epoch)
    for number in learning.shuffled(len(examples), epoch):
        words = examples[number].words.copy()
        words[:-1, WORD][random.random_sample(len(words) - 1) < settings.dropout] = _HIDDEN
        templates = _TEMPLATES.copy()
        templates[random.random_sample(len(templates)) < settings.template_dropout] = features.ATOMS - 1
        gold = Gold(examples[number].actions, examples[number].heads, settings.margin, settings.arc_margin)
        learn_from(learner, templates, words, gold, settings.slack, settings.rate)


def _wrong_keys(examples: Sequence[Example], keys: Array, answers: Array) -> list[Array]:
    """The states that a poor, greedy parser strays into. Without their features, nothing could count against them."""
    keys, answers = keys[::7].copy(), answers[::7].copy()
    poor = learning.new_learner(keys, ACTIONS, rare=3)
    learning.train_classifier(poor, learning.slots_of(poor.model, keys), answers, 1, 1.0)
    model, wrong = learning.finished(poor), []
    for example in examples:
        states = search(model, _TEMPLATES, example.words, WIDTH, 0.0, NO_GOLD).states
        path = best_path(states, len(example.actions))
        shared = int(np.cumprod(path == example.actions).sum())
        wrong.append(path_keys(_TEMPLATES, example.words, path)[shared + 1 :])
    return wrong


def _fit_labels(examples: Sequence[Example]) -> tuple[Model, list[str]]:
    random, rows = np.random.RandomState(learning.SEED), []
    for words, heads, groups, _, _ in examples:
        own_groups = np.where(random.random_sample(len(groups)) < 0.7, _HIDDEN, groups)
        rows.append(relations.arc_keys(relations.TEMPLATES.atoms, words, heads, groups, own_groups)[heads != ROOT])
    labels = [name for one in examples for name, head in zip(one.relations, one.heads, strict=True) if head != ROOT]
    names, answers = np.unique(labels, return_inverse=True)
    keys = np.concatenate(rows)
    learner = learning.new_learner(keys, len(names), relations.TEMPLATES.coarser, 2)
    learning.train_classifier(learner, learning.slots_of(learner.model, keys), answers, 6, 20.0)
    return _pruned(learner, 100_000), names.tolist()


def _pruned(learner: Learner, count: int) -> Model:
    """The averaged model with about `count` weights. A feature that loses them all counts as rare, to save its key."""
    model = learner.model
    sizes = np.abs(_average(learner))
    sizes = np.sort(sizes[sizes > 0])
    unmerged = learner._replace(model=model._replace(coarser=np.full_like(model.coarser, NO_TEMPLATE)))
    return learning.finished(unmerged, sizes[-count] if len(sizes) > count else 0.0)._replace(coarser=model.coarser)


def _average(learner: Learner) -> Array:
    return np.asarray(learner.model.weights - learner.corrections / max(int(learner.step[0]), 1))
