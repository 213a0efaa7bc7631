import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicons.errors import DataError
from lexicons.language_models.ngrams import END, START, NgramModel

texts = st.lists(st.lists(st.sampled_from("abc"), max_size=8), min_size=1, max_size=8)


@given(texts, st.lists(st.sampled_from("abcz"), max_size=5))
def test_what_can_follow_any_history_sums_to_one(corpus, history):
    model = NgramModel.train(corpus, order=5)
    _, state = model.advance(START, " ".join(history))
    vocabulary = {END, "unseen", *(word for text in corpus for word in text)}
    assert sum(math.exp(-model.advance(state, word)[0]) for word in vocabulary) == pytest.approx(1, abs=0.03)


def test_a_stored_model_prefers_the_order_that_it_read(tmp_path):
    path = tmp_path / "ngrams.tsv"
    path.write_text(NgramModel.train([["sunny", "periods"], ["sunny", "days"]], order=3).dump(), encoding="utf-8")
    model = NgramModel.load(path)
    assert model.advance(START, "sunny periods")[0] < model.advance(START, "periods sunny")[0]


def test_another_format_is_refused(tmp_path):
    (tmp_path / "ngrams.tsv").write_text("# n-gram model, format 9\n")
    with pytest.raises(DataError, match=r"ngrams\.tsv:1: not an n-gram model of format 1"):
        NgramModel.load(tmp_path / "ngrams.tsv")
