"""The parser as a stage of the pipeline, and its model file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from analysis.trained.dependency import features, relations
from analysis.trained.dependency.atoms import add_context, word_rows
from analysis.trained.dependency.relations import arc_keys
from analysis.trained.dependency.search import NO_GOLD, WIDTH, search
from analysis.trained.dependency.transitions import tree_of
from analysis.trained.discrimination.model import UNIT, Model, best_class, score_all
from analysis.trained.folders import language_folder, language_settings
from analysis.trained.words import ROOT, Word, new_word
from lexicons.storage.arrays import Array, load_arrays, pack_strings, save_arrays, unpack_strings
from lexicons.storage.compiling import compiled

_KIND, _VERSION = "parser", 1
_STATE_TEMPLATES, _ARC_TEMPLATES = features.TEMPLATES.atoms, relations.TEMPLATES.atoms


def model_path(language: str, folder: Path | None = None) -> Path:
    """Where a language's parser is: in `folder`, or else among the shipped models."""
    return (folder or language_folder(language)) / "parser.npz"


@dataclass(frozen=True, eq=False)
class DependencyParser:
    actions: Model
    labels: Model
    names: Sequence[str]
    """The relation that each class of `labels` stands for."""
    slack: float = 200.0
    """How far a state may trail the best one, in steps of training. Less is quicker, and less accurate."""
    width: int = WIDTH

    @classmethod
    def load(cls, language: str, folder: Path | None = None) -> "DependencyParser":
        arrays = load_arrays(model_path(language, folder), _KIND, _VERSION)
        actions, labels = Model.from_arrays(arrays, "actions"), Model.from_arrays(arrays, "labels")
        return cls(actions, labels, unpack_strings(arrays["names"]), slack=float(language_settings(language)["slack"]))

    def narrowed(self, language: str) -> "DependencyParser":
        settings = language_settings(language)
        return replace(self, width=int(settings["narrow_width"]), slack=float(settings["narrow_slack"]))

    def save(self, path: Path) -> None:
        arrays = {**self.actions.arrays("actions"), **self.labels.arrays("labels"), "names": pack_strings(self.names)}
        save_arrays(path, _KIND, _VERSION, arrays)

    def annotate(self, words: Sequence[Word]) -> list[Word]:
        """Tagged words with `head` and `relation` filled in: always one projective tree, in linear time."""
        if not words:
            return []
        arcs = _parse(self.actions, self.labels, len(self.names), word_rows(words), self.width, self.slack * UNIT)
        heads, labels = arcs.tolist()
        names = self.names
        return [
            new_word((form, start, end, key, lemma, upos, xpos, marks, head, "root" if head == ROOT else names[label]))
            for (form, start, end, key, lemma, upos, xpos, marks, _, _), head, label in zip(
                words, heads, labels, strict=True
            )
        ]


@compiled
def _parse(actions: Model, labels: Model, classes: int, words: Array, width: int, slack: float) -> Array:
    """A row of heads and a row of labels."""
    add_context(words)
    states = search(actions, _STATE_TEMPLATES, words, width, slack, NO_GOLD).states
    heads, groups = tree_of(states, len(states) - WIDTH)
    scores, arcs = np.zeros((len(heads), classes), np.float32), np.empty((2, len(heads)), np.int64)
    score_all(labels, arc_keys(_ARC_TEMPLATES, words, heads, groups, groups), scores)
    for word in range(len(heads)):
        arcs[0, word], arcs[1, word] = heads[word], best_class(scores[word])
    return arcs
