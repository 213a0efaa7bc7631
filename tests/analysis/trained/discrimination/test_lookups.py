import numpy as np
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from analysis.trained.discrimination.learner import finished, new_learner
from analysis.trained.discrimination.model import NO_KEY, probe, score_all

TOP = 2**31 - 1
# Keys that crowd the two ends of the table, so that searches are long and wrap around.
KEYS = st.integers(1, 60) | st.integers(TOP - 60, TOP) | st.integers(1, TOP)


@seed(1992)
@settings(deadline=None, database=None)
@given(st.sets(KEYS, min_size=1, max_size=120), KEYS)
def test_a_probe_finds_each_key_and_no_other(keys, other):
    table = new_learner(np.array([sorted(keys)]).T, 1).model.keys
    assert all(table[probe(table, key)] == key for key in keys)
    assert table[probe(table, other)] == (other if other in keys else NO_KEY)


@seed(1992)
@settings(deadline=None, database=None, max_examples=40)
@given(st.integers(0, 10_000), st.integers(1, 100), st.integers(1, 60), st.integers(0, 9))
def test_scores_are_the_sums_of_the_weights_however_many(state, classes, templates, decisions):
    random = np.random.RandomState(state)
    known = random.randint(1, TOP, size=(40, 1))
    learner = new_learner(known, classes)
    learner.model.weights[:] = random.randint(-2, 3, size=len(learner.model.weights))
    model = finished(learner)._replace(coarser=np.full(templates, -1, np.int32))
    keys = random.choice([*known.ravel(), NO_KEY, 7], size=(decisions, templates)).astype(np.int32)
    expected, scores = np.zeros((2, decisions, classes), np.float32)
    for (decision, _), key in np.ndenumerate(keys):
        for slot in np.flatnonzero(model.keys == key):
            own = slice(*model.starts[slot : slot + 2])
            expected[decision, model.classes[own]] += model.weights[own]
    score_all(model, keys, scores)
    assert scores.tolist() == expected.tolist()
