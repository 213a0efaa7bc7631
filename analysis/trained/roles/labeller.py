"""From a dependency tree to case frames."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from analysis.trained.discrimination.model import Model
from analysis.trained.folders import language_folder
from analysis.trained.roles.clauses import Clause
from analysis.trained.roles.features import TEMPLATES, Describer, Verbs
from analysis.trained.roles.inventory import CHOICES, NONE
from analysis.trained.roles.knowledge import Knowledge
from analysis.trained.roles.search import best_roles
from analysis.trained.roles.tree import Tree
from analysis.trained.words import Argument, Frame, Word
from lexicons.storage.arrays import load_arrays, unpack_strings

MODEL_FILE, VERSION = "roles.npz", 1


def model_kind(language: str) -> str:
    return f"roles-{language}"


class RoleLabeller:
    def __init__(self, knowledge: Knowledge, model: Model, verbs: Verbs) -> None:
        self._knowledge = knowledge
        self._model = model
        self._describer = Describer(verbs, knowledge.verb_classes, knowledge.inner)

    @classmethod
    def load(cls, language: str, folder: Path | None = None) -> "RoleLabeller":
        """For "en" or "zh", with the shipped model or the one that `train_roles` wrote into `folder`."""
        knowledge = Knowledge(language)
        arrays = load_arrays((folder or language_folder(language)) / MODEL_FILE, model_kind(language), VERSION)
        classes = zip(arrays["groups"].tolist(), arrays["grids"].tolist(), strict=True)
        verbs = dict(zip(unpack_strings(arrays["verbs"]), classes, strict=True))
        return cls(knowledge, Model.from_arrays(arrays, "inner"), verbs)

    def frames(self, tree: Sequence[Word]) -> list[Frame]:
        """In the order of the predicates.

        A semi-auxiliary (the "going" of "is going to leave") has no frame: that of its xcomp stands for both.
        """
        view = Tree(tree, self._knowledge.lists)
        clauses = self._knowledge.finder.clauses(view)
        if not clauses:
            return []
        choices = iter(best_roles(self._model, TEMPLATES, self._describer.rows(view, clauses)).tolist())
        marking = self._knowledge.marking
        return [marking.frame(view, clause, self._arguments(view, clause, choices)) for clause in clauses]

    def _arguments(self, tree: Tree, clause: Clause, choices: Iterator[int]) -> tuple[Argument, ...]:
        arguments = []
        for head, relation, marker, kind, _, path in clause.phrases:
            role = CHOICES[next(choices)]
            if role == NONE:
                if path and relation != "antecedent":
                    continue
                role = self._knowledge.outer.roles(relation, marker, kind, self._describer.verb_class(clause))[0]
            if role != NONE:
                arguments.append(Argument(role, tree.tops.get(head, head), marker))
        return tuple(arguments)
