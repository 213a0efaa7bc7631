import numpy as np
import pytest

from analysis.trained.discrimination.learner import finished, new_learner, slots_of, start_from_counts, train_classifier
from analysis.trained.discrimination.model import NO_TEMPLATE, Model, atom, mix, score_all
from lexicons.errors import DataError
from lexicons.storage.arrays import load_arrays, save_arrays

NOUN, VERB = 0, 1
EXAMPLES = [("ring", NOUN)] * 5 + [("king", NOUN)] * 5 + [(word, VERB) for word in ("raining", "snowing", "falling")]


def keys_of(words):
    """Two templates: the word, and its ending."""
    return np.array([[mix(0, atom(word)), mix(1, atom(word[-3:]))] for word in words])


def trained(epochs, coarser=(), rare=0, margin=1.0):
    keys, answers = keys_of(word for word, _ in EXAMPLES), np.array([answer for _, answer in EXAMPLES])
    learner = new_learner(keys, 2, coarser, rare)
    slots = slots_of(learner.model, keys)
    start_from_counts(learner, slots, answers, [0], 1.0)
    train_classifier(learner, slots, answers, epochs, margin)
    return finished(learner)


def lead(model, word):
    """By how much the verb wins."""
    scores = np.zeros((1, 2), np.float32)
    score_all(model, keys_of([word]), scores)
    return scores[0, VERB] - scores[0, NOUN]


def test_counts_alone_give_the_commonest_class():
    model = trained(epochs=0)
    assert lead(model, "ring") < 0 < lead(model, "raining")


def test_a_wider_margin_pushes_the_classes_apart():
    assert lead(trained(20, margin=10.0), "raining") > lead(trained(20, margin=1.0), "raining") > 0


def test_an_unseen_word_shares_the_parameters_of_the_rare_ones():
    model = trained(5, coarser=[1, NO_TEMPLATE], rare=1)
    assert lead(model, "hailing") == lead(model, "raining") > 0 > lead(model, "king")


def test_training_is_repeatable_and_a_model_survives_its_file(tmp_path):
    for name in "ab":
        save_arrays(tmp_path / name, "tagger", 1, trained(5).arrays("tags"))
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()
    loaded = Model.from_arrays(load_arrays(tmp_path / "a", "tagger", 1), "tags")
    assert lead(loaded, "ring") == lead(trained(5), "ring")
    assert loaded.weights.flags.aligned
    assert np.load(tmp_path / "a", allow_pickle=False)["tags.weights"].tolist() == loaded.weights.tolist()
    with pytest.raises(DataError, match="this is 'tagger 1' and 'tagger 2' is needed"):
        load_arrays(tmp_path / "a", "tagger", 2)
