import pytest
from hypothesis import given
from hypothesis import strategies as st

from analysis.english.lemmas import Lemmas, learn_edits
from analysis.english.morphology import Morphology
from analysis.english.tokens import EnglishTokenizer
from analysis.text.passage import FIRST_MASK
from analysis.trained.tagging import Tagger
from analysis.trained.words import Word

TAGGER, MORPHOLOGY = Tagger.load("en"), Morphology.load()


def analysed(sentence: str) -> list[Word]:
    return MORPHOLOGY.annotate(TAGGER.annotate(EnglishTokenizer().words(sentence)))


@pytest.mark.parametrize(
    ("sentence", "lemmas"),
    [
        ("The geese were swimming in bigger ponds", "the goose be swim in big pond"),
        ("She won’t sell Maria's knives", "she will not sell Maria 's knife"),
        ("I have glorpified two snarfs", "I have glorpify two snarf"),
        (f"Cats like {FIRST_MASK}", f"cat like {FIRST_MASK}"),
    ],
)
def test_lemmas(sentence: str, lemmas: str) -> None:
    assert [word.lemma for word in analysed(sentence)] == lemmas.split()


@pytest.mark.parametrize(
    ("sentence", "place", "features"),
    [
        ("Close the window.", 0, "Mood=Imp"),
        ("You must close the window.", 2, "VerbForm=Inf"),
        ("We walked home.", 1, "Number=Plur Person=1 Tense=Past"),
        ("The road was closed by the police.", 3, "VerbForm=Part Voice=Pass"),
        ("I like it.", 2, "Case=Acc"),
        ("It is my turn.", 2, "Poss=Yes"),
        ("Take a bigger box.", 2, "Degree=Cmp"),
    ],
)
def test_features(sentence: str, place: int, features: str) -> None:
    assert set(features.split()) <= set(analysed(sentence)[place].features.split("|"))


def test_an_untagged_word_is_its_own_lemma() -> None:
    assert MORPHOLOGY.annotate([Word("Dogs", 0, 4, "dogs")]) == [Word("Dogs", 0, 4, "dogs", "Dogs")]


def test_endings_generalise_and_exceptions_do_not() -> None:
    pairs = {"cats": "cat", "dogs": "dog", "pens": "pen", "mice": "mouse"}
    lemmas = Lemmas(learn_edits((form, form, "NNS", lemma) for form, lemma in pairs.items()))
    assert [lemmas.lemma(form, form, "NNS") for form in ("cups", "mice")] == ["cup", "mouse"]


@given(st.text(max_size=40))
def test_every_word_gets_a_lemma(text: str) -> None:
    assert all(word.lemma for word in analysed(text))
