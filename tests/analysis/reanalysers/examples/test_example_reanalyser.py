import pytest
from corrected_trees import BOATS, STUDENTS, conllu
from hypothesis import given
from hypothesis import strategies as st

from analysis.reanalysers.examples.reanalyser import ExampleReanalyser
from analysis.reanalysers.examples.trees import ancestors
from analysis.text.passage import FIRST_MASK
from analysis.trained.analyser import load_analyser
from analysis.trained.words import ROOT


@pytest.fixture(scope="module")
def reanalyse(tmp_path_factory):
    path = tmp_path_factory.mktemp("domain") / "examples.txt"

    def call(family, sentence, whole=(), trees=BOATS + STUDENTS):
        path.write_text(trees, encoding="utf-8")
        reanalyser = ExampleReanalyser([path], family)
        return *reanalyser.reanalyse(sentence, whole, load_analyser(family).analyse(sentence, whole)), reanalyser.note

    return call


def shape(tree):
    return [(word.head + 1, word.relation) for word in tree if word.upos != "PUNCT"]


MANNED = [(2, "det"), (3, "nsubj"), (0, "root"), (5, "det"), (3, "obj")]
MENDED = [(3, "nsubj"), (3, "aux"), (0, "root"), (3, "obj")]


@pytest.mark.parametrize("sentence", ["The old man the boats.", "the old  man the boats", "The old man the boats?!"])
def test_a_stored_sentence_gets_its_tree_and_the_blanks_are_filled(reanalyse, sentence):
    tree, frames, note = reanalyse("en", sentence)
    assert shape(tree) == MANNED and note == "tree from examples.txt:1"
    assert (tree[4].lemma, tree[4].features, tree[2].xpos) == ("boat", "Number=Plur", "VBP")
    assert [(frame.lemma, [argument.head for argument in frame.arguments]) for frame in frames] == [("man", [1, 4])]


@pytest.mark.parametrize("sentence", ["學生會修船。", "学生会修船", "學生 會修船！"])
def test_a_stored_sentence_gets_its_words_in_either_script(reanalyse, sentence):
    tree, _, _ = reanalyse("zh", sentence)
    assert [word.key for word in tree[:4]] == ["学生", "会", "修", "船"] and shape(tree) == MENDED
    assert all(word.form == word.lemma == sentence[word.start : word.end] for word in tree)


@pytest.mark.parametrize(
    ("family", "sentence", "expected"), [("en", "The old man the ships.", MANNED), ("zh", "學生會修車。", MENDED)]
)
def test_a_near_sentence_follows(reanalyse, family, sentence, expected):
    tree, _, note = reanalyse(family, sentence)
    assert shape(tree) == expected != shape(load_analyser(family).analyse(sentence).tree)
    assert [word.upos for word in tree[-2:]] == ["NOUN", "PUNCT"] and tree[2].upos == "VERB"
    assert note.startswith("tree adapted from examples.txt:")


@pytest.mark.parametrize("sentence", ["The old man likes the boats.", "The old man sleeps.", "It rains.", "?", ""])
def test_other_sentences_are_left_alone(reanalyse, sentence):
    assert reanalyse("en", sentence) == (*load_analyser("en").analyse(sentence), "")


def test_an_added_word_finds_its_place_and_a_retagged_one_its_lemma(reanalyse):
    trees = conllu("The/DET/2/det ferry/NOUN/3/nsubj docks/VERB/0/root at/ADP/5/case noon/NOUN/3/obl")
    tree, _, _ = reanalyse("en", "The big ferry docks at noon.", trees=trees)
    assert shape(tree) == [(3, "det"), (3, "amod"), (4, "nsubj"), (0, "root"), (6, "case"), (4, "obl")]
    assert (tree[3].lemma, tree[3].xpos) == ("dock", "VBZ")


def test_the_later_tree_wins_and_blank_tags_are_guessed(reanalyse):
    trees = conllu("Ships/NOUN/2/compound sail/NOUN/0/root") + conllu("Ships/_/2/vocative sail/_/0/_")
    tree, _, _ = reanalyse("en", "Ships sail", trees=trees)
    assert shape(tree) == [(2, "vocative"), (0, "root")] and all(word.upos and word.xpos for word in tree)


def test_spaces_tell_english_words_apart(reanalyse):
    trees = conllu("Take/VERB/0/root apart/ADV/1/advmod")
    assert reanalyse("en", "Take a part", trees=trees)[2] == ""


def test_a_hidden_address_stands_for_the_stored_one(reanalyse):
    trees = conllu("Mail/VERB/0/root crew@example.org/PROPN/1/iobj photos/NOUN/1/obj")
    tree, _, note = reanalyse("en", f"Mail {FIRST_MASK} photos.", trees=trees)
    assert shape(tree) == [(0, "root"), (1, "iobj"), (1, "obj")] and note == "tree from examples.txt:1"


@given(st.sampled_from(["學生會修船。", "學生會修車。"]), st.integers(0, 4), st.integers(1, 6))
def test_a_term_stays_one_word_of_one_tree(reanalyse, sentence, start, length):
    term = start, min(start + length, len(sentence))
    tree, _, _ = reanalyse("zh", sentence, [term])
    heads = [word.head for word in tree]
    assert term in [word[1:3] for word in tree] and "".join(word.form for word in tree) == sentence
    assert all(heads.index(ROOT) in (place, *ancestors(heads, place)) for place in range(len(tree)))
