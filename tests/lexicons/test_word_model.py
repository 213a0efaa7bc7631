import math

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx, fixture

from lexicons.language_models.word_model import END, NO_HISTORY, START, advance
from lexicons.language_models.word_model_training import train_word_model

VOCABULARY = 12


@fixture(scope="module")
def model():
    random = np.random.RandomState(0)
    sentences = [[START, 3, 4, 5, 6, END]] * 40 + [[START, *random.randint(3, VOCABULARY, 5), END] for _ in range(300)]
    words = np.concatenate(sentences).astype(np.int32)
    return train_word_model(words, np.ones(len(words)), VOCABULARY, 100_000)


def cost_after(model, history, word):
    state = NO_HISTORY
    for earlier in (START, *history):
        _, state = advance(model, state, earlier)
    return advance(model, state, word)[0]


@given(st.lists(st.integers(3, VOCABULARY - 1), max_size=5))
def test_probabilities_sum_to_one_after_any_history(model, history):
    total = sum(math.exp(-cost_after(model, history, word)) for word in range(END, VOCABULARY))
    assert total == approx(1, abs=0.1)  # costs are stored in steps of 0.08


def test_a_longer_history_counts(model):
    assert cost_after(model, [3, 4, 5], 6) < cost_after(model, [7, 8, 5], 6) - 0.5
