import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicons.storage.hashing import NO_ROW, build_index, find_row
from lexicons.storage.machine import LANES, matches


@settings(deadline=None)
@given(st.lists(st.integers(0, 3), min_size=1, max_size=40), st.data())
def test_matches_marks_equal_entries_and_none_past_the_end(values, data):
    first = data.draw(st.integers(0, len(values) - 1))
    expected = sum(1 << lane for lane, value in enumerate(values[first : first + LANES]) if value == 0)
    assert matches(np.array(values, np.int32), first, 0) == expected


@settings(deadline=None)
@given(st.integers(0, 150), st.sampled_from([20, 62]))
def test_a_row_is_found_even_in_a_crowded_bucket(count, bits):
    keys = 2 * np.unique(np.random.RandomState(count).randint(0, 1 << bits, 2 * count + 1))  # short keys share a bucket
    index, order = build_index(keys[::2], 32)
    assert [order[find_row(index, key)] for key in keys[::2]] == list(range(len(order)))
    assert {find_row(index, key) for key in keys[1::2]} <= {NO_ROW}
