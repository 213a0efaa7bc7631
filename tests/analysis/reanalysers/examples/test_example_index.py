from collections import Counter
from math import sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from analysis.reanalysers.examples.index import Index

features = st.lists(st.sampled_from("abcdefg"), max_size=6)


def test_a_rare_feature_outweighs_a_common_one():
    index = Index([["the", "bus"], ["the", "tram"], ["a", "ferry"], ["the", "cab"]])
    assert index.nearest(["the", "ferry"], 1)[0][0] == 2


def test_nothing_is_near_in_an_empty_index_or_to_new_features():
    assert Index([]).nearest(["a"], 3) == Index([["b"], []]).nearest(["a"], 3) == []


@given(st.lists(features, max_size=12), features, st.integers(0, 5))
def test_it_agrees_with_the_cosine_of_every_document(documents, query, count):
    frequencies = Counter(feature for document in documents for feature in set(document))

    def square(held):
        return sum(1 / max(frequencies[feature], 1) for feature in set(held))

    cosines = {
        number: square(shared) / sqrt(square(document) * square(query))
        for number, document in enumerate(documents)
        if (shared := set(document) & set(query))
    }
    best = sorted(cosines, key=lambda number: -round(cosines[number], 9))[:count]
    assert Index(documents).nearest(query, count) == [(number, pytest.approx(cosines[number])) for number in best]
