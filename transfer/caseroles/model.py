"""The role models of one direction, applied to a planned sentence."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from analysis.trained.discrimination.model import Model
from lexicons.storage.arrays import Array
from transfer.caseroles.arranging import SourceLattice, build_lattice
from transfer.caseroles.marking import CLASSES, GAPS, LONGEST_MARKER, MarkerModel
from transfer.caseroles.ordering import OrderModel, Orders, arrange, source_orders
from transfer.caseroles.outline import Outline
from transfer.caseroles.templates import Classifier
from transfer.plan import Plan

_PADDING = [-1] * LONGEST_MARKER


class RoleModel(NamedTuple):
    order: OrderModel
    marking: MarkerModel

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
        for name, classifier in zip(_NAMES, (self.order.pairs, *self.marking.classifiers), strict=True):
            arrays |= {f"{name}.templates": classifier.templates, **classifier.model().arrays(name)}
        return arrays

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, Array]) -> "RoleModel":
        pairs, a, b, c, d = (
            Classifier.of(arrays[f"{name}.templates"], Model.from_arrays(arrays, name), classes)
            for name, classes in zip(_NAMES, (2, *[CLASSES] * GAPS), strict=True)
        )
        return cls(OrderModel(pairs, arrays["roles"], arrays["trigrams"]), MarkerModel((a, b, c, d), arrays["markers"]))


_NAMES = ("order", "before-phrase", "after-phrase", "before-word", "after-word")
