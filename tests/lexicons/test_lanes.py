import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicons.hashing import build_index, find_row
from lexicons.lanes import COMPARED, matches, row_of


@settings(deadline=None)
@given(st.lists(st.integers(0, 3), min_size=1, max_size=40), st.data())
def test_matches_marks_equal_entries_and_none_past_the_end(values, data):
    first = data.draw(st.integers(0, len(values) - 1))
    expected = sum(1 << lane for lane, value in enumerate(values[first : first + COMPARED]) if value == 0)
    assert matches(np.array(values, np.int32), first, 0) == expected


@settings(deadline=None)
@given(st.integers(0, 150), st.sampled_from([20, 63]))
def test_a_row_is_found_as_one_by_one_even_in_a_crowded_bucket(count, bits):
    keys = np.random.RandomState(count).randint(0, 1 << bits, 2 * count + 1)  # short keys all share a bucket
    index, _ = build_index(keys[:count], 16)
    assert [row_of(index, key) for key in keys] == [find_row(index, key) for key in keys]
