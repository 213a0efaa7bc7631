"""An inverted index that finds the documents nearest to a query by the cosine of their features."""

from collections.abc import Iterable, Sequence

import numpy as np


class Index:
    """A document is a set of features. Each weighs the cosine coefficient of feature and document, which is
    1 / sqrt(the number of documents that have it), so rare features count most. A document is at 1 from itself."""

    def __init__(self, documents: Iterable[Sequence[str]]) -> None:
        self._numbers: dict[str, int] = {}
        held: list[int] = []
        sizes: list[int] = []
        for document in documents:
            distinct = dict.fromkeys(document)
            held += [self._numbers.setdefault(feature, len(self._numbers)) for feature in distinct]
            sizes.append(len(distinct))
        features = np.array(held, dtype=np.int64)
        owners = np.repeat(np.arange(len(sizes)), sizes)
        frequencies = np.bincount(features, minlength=len(self._numbers))
        self._postings = owners[np.argsort(features, kind="stable")]
        self._starts = np.concatenate(([0], np.cumsum(frequencies)))
        self._squares = 1 / frequencies
        self._lengths = np.sqrt(np.bincount(owners, self._squares[features], minlength=len(sizes)))

    def __len__(self) -> int:
        return len(self._lengths)

    def nearest(self, features: Sequence[str], count: int) -> list[tuple[int, float]]:
        """The numbers and cosines of the documents that share a feature, best first, and earliest first in a tie."""
        distinct = dict.fromkeys(features)
        known = [self._numbers[feature] for feature in distinct if feature in self._numbers]
        if not known or count < 1:
            return []
        products = np.zeros(len(self))
        for number in known:
            products[self._postings[self._starts[number] : self._starts[number + 1]]] += self._squares[number]
        # A feature that no document has weighs as much as the rarest.
        length = np.sqrt(self._squares[known].sum() + len(distinct) - len(known))
        found = np.flatnonzero(products)
        # Rounding makes ties of sums that differ only in the order of their terms.
        cosines = np.round(products[found] / (self._lengths[found] * length), 12)
        if len(found) > count:
            close = cosines >= np.partition(cosines, -count)[-count]
            found, cosines = found[close], cosines[close]
        best = np.argsort(-cosines, kind="stable")[:count]
        return list(zip(found[best].tolist(), cosines[best].tolist(), strict=True))
