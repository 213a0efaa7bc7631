import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from analysis.trained.words import ROOT, Word
from generation.lexical.choosing import Chooser
from generation.lexical.model import TransferModel, model_path
from lexicons.storage.arrays import load_arrays
from transfer.plan import Plan

PATH = model_path(None, "en", "zh")
WORDS = [("give", "VERB"), ("up", "ADP"), ("old", "ADJ"), ("book", "NOUN"), ("in", "ADP"), ("zxq", "PROPN")]
RELATIONS = ["nsubj", "obj", "obl", "amod", "nmod", "case", "advmod"]


@pytest.fixture(scope="module")
def chooser():
    return Chooser(TransferModel.load(PATH), "en")


@st.composite
def plans(draw):
    order = draw(st.permutations(range(draw(st.integers(1, 50)))))
    heads = {word: draw(st.sampled_from(order[:place])) if place else ROOT for place, word in enumerate(order)}
    tree = []
    for place in range(len(order)):
        (form, tag), relation = draw(st.sampled_from(WORDS)), draw(st.sampled_from(RELATIONS))
        tree.append(Word(form, 0, 0, form, form, tag, head=heads[place], relation=relation))
    return Plan("", tree, [], markers={(draw(st.sampled_from(order)), draw(st.integers(0, 3))): ("某标记",)})


@settings(deadline=None, max_examples=40)
@given(plans())
def test_any_tree_has_each_word_translated_once_and_its_forced_marker_written(chooser, plan):
    prepared = chooser.prepare(plan)
    chosen, _ = chooser.search(prepared, chooser.model.weights)
    sources = prepared.options.sources[prepared.options.stretches[chosen]]
    assert sorted(sources[sources >= 0]) == list(range(len(plan.tree)))
    assert [word.text for word in chooser.words(prepared, chosen)].count("某标记") == 1


def test_the_role_models_are_stored_as_they_were_loaded(chooser):
    stored = load_arrays(PATH, "transfer", 2)
    for name, array in chooser.model.roles.arrays().items():
        assert array.dtype == stored[name].dtype and np.array_equal(array, stored[name]), name
