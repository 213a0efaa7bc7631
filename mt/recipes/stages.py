"""The stages of the transfer route that a recipe can name. Each is imported only when a recipe names it."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Any, Protocol, runtime_checkable

from lexicons.languages import Language

_STAGES = {
    "quantities": "transfer.quantities.Quantities",
    "chinese-constructions": "transfer.chinese.planners.Constructions",
    "nominalisation": "transfer.chinese.planners.Nominalisation",
    "reduplication": "transfer.chinese.planners.Reduplication",
    "dropped-subjects": "transfer.chinese.planners.DroppedSubjects",
    "theta-grids": "analysis.reanalysers.theta_grids.ThetaGrids",
    "serial-verbs": "transfer.chinese.serial_verbs.SerialVerbs",
    "attachments": "transfer.english.Attachments",
    "constructions": "transfer.english.Constructions",
    "classifiers": "generation.chinese.classifiers.Classifiers",
    "questions": "generation.chinese.questions.Questions",
    "localisers": "generation.chinese.localisers.Localisers",
    "chinese-negation": "generation.chinese.negation.Negation",
    "cantonese": "generation.chinese.cantonese.Cantonese",
    "script": "generation.chinese.script.Script",
    "personal-names": "generation.english.names.PersonalNames",
    "unknown-words": "generation.english.unknown.UnknownWords",
    "english-grammar": "generation.english.grammar.Grammar",
    "english-spelling": "generation.english.spelling.Spelling",
}


@runtime_checkable
class ReadsGrids(Protocol):
    """A stage that a domain can give its own theta grids."""

    def add_grids(self, path: Path) -> None: ...


def load_stages(names: Sequence[str], source: Language, target: Language) -> list[Any]:
    paths = (_STAGES[name].rpartition(".") for name in names)
    return [getattr(import_module(module), stage)(source, target) for module, _, stage in paths]
