"""The role models of one direction, applied to a planned sentence."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from analysis.trained.discrimination.model import Model
from lexicons.storage.arrays import Array
from transfer.caseroles.arranging import SourceLattice, build_lattice
from transfer.caseroles.forms import FORM_CLASSES, form_probabilities
from transfer.caseroles.marking import GAPS, LONGEST_MARKER, MarkerModel
from transfer.caseroles.ordering import OrderModel, Orders, arrange, source_orders
from transfer.caseroles.outline import Outline
from transfer.caseroles.templates import Classifier
from transfer.plan import Plan

_PADDING = [-1] * LONGEST_MARKER


class RoleModel(NamedTuple):
    order: OrderModel
    marking: MarkerModel
    forms: Classifier | None
    """Files of format 1 have none."""

    def form_probabilities(self, sentence: Outline) -> Array:
        if self.forms is None:
            return np.zeros((len(sentence.heads), FORM_CLASSES), np.float32)
        return form_probabilities(self.forms, sentence)

    def lattice(
        self, plan: Plan, sentence: Outline, number_of: Callable[[str], int], reorder: bool = True
    ) -> tuple[SourceLattice, Orders]:
        """The sentence in target order, and the orders that it was made from."""
        count = len(plan.tree)
        ranks = np.full((count, 2), np.nan, np.float32)
        for column, given in enumerate((plan.phrase_ranks, plan.head_ranks)):
            for word, rank in given.items():
                ranks[word, column] = rank
        orders = arrange(self.order, sentence, ranks) if reorder else source_orders(sentence.heads)

        cells: list[int] = []
        for (word, gap), words in plan.markers.items():
            cells += (GAPS * word + gap, *map(number_of, words), *_PADDING[len(words) :])
        forced = np.array(cells, np.int32).reshape(len(plan.markers), 1 + LONGEST_MARKER)
        return build_lattice(self.marking, sentence, orders, forced), orders

    def arrays(self) -> dict[str, Array]:
        arrays = {"roles": self.order.roles, "trigrams": self.order.trigrams, "markers": self.marking.markers}
        classifiers = (self.order.pairs, *self.marking.classifiers, self.forms)
        for name, classifier in zip(("order", *_GAP_NAMES, "forms"), classifiers, strict=True):
            if classifier is not None:
                arrays |= {f"{name}.templates": classifier.templates, **classifier.model().arrays(name)}
        return arrays

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, Array]) -> "RoleModel":
        def classifier(name: str, classes: int) -> Classifier:
            return Classifier.of(arrays[f"{name}.templates"], Model.from_arrays(arrays, name), classes)

        markers = arrays["markers"]
        a, b, c, d = (classifier(name, markers.shape[1]) for name in _GAP_NAMES)
        return cls(
            order=OrderModel(classifier("order", 2), arrays["roles"], arrays["trigrams"]),
            marking=MarkerModel((a, b, c, d), markers),
            forms=classifier("forms", FORM_CLASSES) if "forms.templates" in arrays else None,
        )


_GAP_NAMES = ("before-phrase", "after-phrase", "before-word", "after-word")
