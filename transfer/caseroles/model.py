"""The role models of one direction, applied to a planned sentence."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from analysis.learning.model import Model
from lexicons.arrays import Array
from transfer.caseroles.arranging import FREE, GAPS, NO_MARKER, MarkerModel, SourceLattice, build_lattice
from transfer.caseroles.ordering import OrderModel, Orders, arrange, source_orders
from transfer.caseroles.outline import Outline
from transfer.caseroles.templates import Classifier
from transfer.plan import Plan

_WORDS_PER_DETOUR = 2


class RoleModel(NamedTuple):
    order: OrderModel
    marking: MarkerModel

    def lattice(
        self, plan: Plan, sentence: Outline, number_of: Callable[[str], int], reorder: bool = True
    ) -> tuple[SourceLattice, Array, Orders]:
        """The sentence in target order, the markers that its gaps refer to, and the orders that it was made from."""
        count = len(plan.tree)
        ranks = np.full((count, 2), np.nan, np.float32)
        for column, given in enumerate((plan.phrase_ranks, plan.head_ranks)):
            for word, rank in given.items():
                ranks[word, column] = rank
        orders = arrange(self.order, sentence, ranks) if reorder else source_orders(sentence.heads)

        markers, forced = self.marking.markers, np.full((count, GAPS), FREE, np.int32)
        for (word, gap), words in plan.markers.items():
            forced[word, gap] = markers.shape[1] if words else NO_MARKER
            if words:
                markers = np.concatenate([markers, markers[:, :1]], axis=1)
                markers[gap, -1, : len(words)] = [number_of(text) for text in words]
        return build_lattice(self.marking, sentence, orders, forced, 2 + count // _WORDS_PER_DETOUR), markers, orders

    def arrays(self) -> dict[str, Array]:
        arrays = {"roles": self.order.roles, "trigrams": self.order.trigrams, "markers": self.marking.markers}
        for name, (templates, model) in zip(_NAMES, (self.order.pairs, *self.marking.classifiers), strict=True):
            arrays |= {f"{name}.templates": templates, **model.arrays(name)}
        return arrays

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, Array]) -> "RoleModel":
        pairs, a, b, c, d = (
            Classifier(arrays[f"{name}.templates"], Model.from_arrays(arrays, name)) for name in _NAMES
        )
        return cls(OrderModel(pairs, arrays["roles"], arrays["trigrams"]), MarkerModel((a, b, c, d), arrays["markers"]))


_NAMES = ("order", "before-phrase", "after-phrase", "before-word", "after-word")
