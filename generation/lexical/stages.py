"""Case-role transfer and the beam search, as a recipe's transfer and decoder."""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from generation.lexical.choosing import Chooser, Prepared
from generation.lexical.familiarity import favour_familiar
from generation.lexical.model import TransferModel, model_path
from lexicons.errors import DataError
from lexicons.languages import Language
from lexicons.storage.arrays import Array
from transfer.plan import Plan, TargetWord
from transfer.terms.steering import Steering


@dataclass
class SearchSpace:
    """A sentence's orders and word choices."""

    chooser: Chooser
    prepared: Prepared
    chosen: Array | None = None
    """The options that the beam search took, kept for explanations."""


class CaseRoles:
    _REORDERS = True

    def __init__(self, source: Language, target: Language) -> None:
        self._families = source.family, target.family
        self.model: TransferModel | None = None
        """The shipped one, unless another is given before the first sentence."""
        self._steering: Steering | None = None

    def add_steering(self, steering: Steering) -> None:
        self._steering = steering

    def add_models(self, folder: Path) -> None:
        self.model = TransferModel.load(model_path(folder, *self._families))

    @cached_property
    def chooser(self) -> Chooser:
        return Chooser(self.model or _shipped_model(*self._families), self._families[0], self._REORDERS)

    def transfer(self, plan: Plan) -> SearchSpace:
        prepared = self.chooser.prepare(plan)
        if self._steering:
            favour_familiar(prepared.options, plan.tree, self.chooser.model.vocabulary, self._steering.is_familiar)
        return SearchSpace(self.chooser, prepared)


class SourceOrder(CaseRoles):
    """Chooses function words and leaves each phrase where it stood."""

    _REORDERS = False


class BeamDecoder:
    def __init__(self, source: Language, target: Language) -> None:
        pass

    def decode(self, space: object, plan: Plan) -> list[TargetWord]:
        if not isinstance(space, SearchSpace):
            raise DataError("the decoder 'beam' reads only what the transfers 'case-roles' and 'source-order' make")
        chooser = space.chooser
        space.chosen, _ = chooser.search(space.prepared, chooser.model.weights)
        plan.doubtful.update(chooser.doubtful(space.prepared, space.chosen))
        return chooser.words(space.prepared, space.chosen)


@cache
def _shipped_model(source: str, target: str) -> TransferModel:
    """One copy serves every script and domain in a process."""
    return TransferModel.load(model_path(None, source, target))
