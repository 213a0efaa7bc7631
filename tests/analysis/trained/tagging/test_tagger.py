from itertools import product
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from analysis.text.passage import FIRST_MASK
from analysis.trained.discrimination.learner import new_learner
from analysis.trained.discrimination.model import score_all
from analysis.trained.tagging import Tagger, training
from analysis.trained.tagging.features import HINTS, read_templates
from analysis.trained.tagging.hints import hint_arrays
from analysis.trained.tagging.search import CUES, best_tags
from analysis.trained.tagging.sequences import path_keys
from analysis.trained.words import Word
from lexicons.errors import DataError, UsageError
from lexicons.languages.folding import fold

TAGGERS = {language: Tagger.load(language) for language in ("en", "zh")}


def words_of(text: str) -> list[Word]:
    return [Word(form, 0, len(form), fold(form)) for form in text.split()]


def tags_of(language: str, text: str) -> str:
    return " ".join(word.upos for word in TAGGERS[language].annotate(words_of(text)))


@pytest.mark.parametrize(
    ("language", "text", "tags"),
    [
        ("en", "Please book a table and read the book .", "INTJ VERB DET NOUN CCONJ VERB DET NOUN PUNCT"),
        ("en", "Quillon glorpified the snarfs .", "PROPN VERB DET NOUN PUNCT"),
        ("zh", "我 买 了 三 本 书 。", "PRON VERB AUX NUM NOUN NOUN PUNCT"),
        ("zh", "你 喜歡 北京 嗎 ？", "PRON VERB PROPN PART PUNCT"),
    ],
)
def test_tags(language: str, text: str, tags: str) -> None:
    assert tags_of(language, text) == tags


def test_both_scripts_get_the_same_tags() -> None:
    assert tags_of("zh", "他們 在 學校 討論 問題") == tags_of("zh", "他们 在 学校 讨论 问题")


@given(st.sampled_from([*TAGGERS]), st.lists(st.text(min_size=1, max_size=6) | st.just(FIRST_MASK), max_size=8))
def test_only_tags_change_and_masks_are_names(language: str, forms: list[str]) -> None:
    words = [Word(form, 0, 1, fold(form), "lemma", head=3) for form in forms]
    tagged = TAGGERS[language].annotate(words)
    assert [word._replace(upos="", xpos="") for word in tagged] == words
    assert all(word.upos and word.xpos for word in tagged)
    assert all(word.upos == "PROPN" for word in tagged if word.form == FIRST_MASK)


@settings(max_examples=30)
@given(st.integers(0, 10_000), st.integers(1, 6))
def test_search_is_exact_when_the_beam_holds_every_pair_of_tags(state: int, length: int) -> None:
    random, cues, bounds = np.random.RandomState(state), np.ones((length, CUES), np.int32), np.array([0, length])
    paths = np.array([*product(range(2), repeat=length)], np.int32)
    keys = [path_keys(bounds, cues, path) for path in paths]
    context = new_learner(np.concatenate(keys), 2).model
    context.weights[:] = random.normal(size=len(context.weights))
    lexical = random.normal(size=(length, 2)).astype(np.float32)
    totals = []
    for path, features in zip(paths, keys, strict=True):
        scores = lexical.copy()
        score_all(context, features, scores)
        totals.append(scores[np.arange(length), path].sum())
    assert best_tags(context, cues, lexical, np.inf).tolist() == paths[np.argmax(totals)].tolist()


def tagged_as(text: str, tags: str) -> list[Word]:
    return [word._replace(upos=tag, xpos=tag) for word, tag in zip(words_of(text), tags.split(), strict=True)]


@pytest.fixture
def corpus(monkeypatch: pytest.MonkeyPatch) -> list[list[Word]]:
    sentences = [tagged_as("we fish", "PRON VERB"), tagged_as("the fish", "DET NOUN")] * 20
    fixed = {key: array for name in HINTS for key, array in hint_arrays(name, {}).items()}
    monkeypatch.setattr(training, "training_sentences", lambda *_: sentences)
    monkeypatch.setattr(training, "_fixed_arrays", lambda *_: {**fixed, "templates": read_templates("en")})
    return sentences


def test_training_learns_context_and_repeats_itself(corpus: list[list[Word]], tmp_path: Path) -> None:
    first, second = (training.train_tagger("en", tmp_path, tmp_path / name) for name in "ab")
    assert first.read_bytes() == second.read_bytes()
    assert [Tagger.load("en", first.parent).annotate(words) for words in corpus[:2]] == corpus[:2]


def test_jackknifing_hides_a_sentence_from_its_tagger(corpus: list[list[Word]], tmp_path: Path) -> None:
    corpus += [tagged_as("ouch", "INTJ")] * 20
    assert training.jackknifed("en", tmp_path, corpus[-2:])[0][0].upos != "INTJ"


def test_a_missing_model_or_language_is_explained(tmp_path: Path) -> None:
    with pytest.raises(DataError, match="mt train"):
        Tagger.load("en", tmp_path)
    with pytest.raises(UsageError, match="no trained analyser"):
        Tagger.load("fr")
