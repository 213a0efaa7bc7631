"""Learning inner roles: counts first, then corrections."""

from pathlib import Path

import numpy as np

from analysis.trained.discrimination.learner import finished, new_learner, shuffled, slots_of, start_from_counts
from analysis.trained.discrimination.model import Model
from analysis.trained.folders import language_folder, training_sources
from analysis.trained.roles.clauses import Clause
from analysis.trained.roles.features import ALLOWED, COARSER, COUNTED, FIRST, TEMPLATES, Describer
from analysis.trained.roles.inventory import CHOICES
from analysis.trained.roles.knowledge import Knowledge
from analysis.trained.roles.labeller import MODEL_FILE, VERSION, model_kind
from analysis.trained.roles.search import keys_along, training_pass
from analysis.trained.roles.tree import Tree
from lexicons.storage.arrays import Array, pack_strings, save_arrays

_EPOCHS, _MARGIN, _RARE, _COUNT_SCALE, _SMALLEST = 8, 40.0, 2, 1.0, 1.5
Example = tuple[Tree, Clause, list[str]]


def train_roles(language: str, data: Path, output: Path | None = None) -> Path:
    """Write the model into the folder `output`, or over the shipped one, and return its path."""
    knowledge = Knowledge(language)
    examples, verbs = training_sources(language).role_examples(knowledge, data)
    describer = Describer(verbs, knowledge.verb_classes, knowledge.inner)
    rows = np.concatenate([describer.rows(tree, [clause]) for tree, clause, _ in examples])
    answers = np.array([CHOICES.index(role) for _, _, roles in examples for role in roles], np.int64)
    groups, grids = np.array(list(verbs.values()), np.uint32).reshape(-1, 2).T
    arrays = {"verbs": pack_strings(verbs), "groups": groups, "grids": grids}
    path = (output or language_folder(language)) / MODEL_FILE
    save_arrays(path, model_kind(language), VERSION, arrays | learn(rows, answers).arrays("inner"))
    return path


def learn(rows: Array, answers: Array, epochs: int = _EPOCHS) -> Model:
    """With no epochs, this is the paper's model from counts alone."""
    rows[:, ALLOWED] |= 1 << answers  # an answer that the search cannot reach would be corrected for ever
    keys = keys_along(TEMPLATES, rows, answers)
    learner = new_learner(keys, len(CHOICES), COARSER, _RARE)
    start_from_counts(learner, slots_of(learner.model, keys), answers, COUNTED, _COUNT_SCALE)
    starts = np.flatnonzero(rows[:, FIRST])
    spans = np.column_stack([starts, [*starts[1:], len(rows)]])
    for epoch in range(epochs):
        training_pass(learner, TEMPLATES, rows, answers, spans[shuffled(len(spans), epoch)], _MARGIN)
    return finished(learner, _SMALLEST)
