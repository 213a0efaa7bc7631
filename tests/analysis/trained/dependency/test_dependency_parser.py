import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from analysis.trained.dependency.corpus import conformed
from analysis.trained.dependency.fitting import Settings, fit_parser
from analysis.trained.dependency.oracle import example_of
from analysis.trained.dependency.parser import DependencyParser, model_path
from analysis.trained.words import ROOT, Word
from lexicons.errors import DataError, UsageError

TAGS = ["NOUN NN", "VERB VB", "VERB VV", "ADP IN", "PUNCT ,", "PART DEC", "AUX MD", " ", "NEW tag"]


def tree(text):
    """Each word is form/UPOS/XPOS/head/relation, with heads counted from 1."""
    rows = [entry.split("/") for entry in text.split()]
    return [Word(form, 0, 0, form, "", upos, xpos, "", int(head) - 1, name) for form, upos, xpos, head, name in rows]


def bare(words):
    return [word._replace(head=ROOT, relation="") for word in words]


def clause(subject, verb, thing):
    return tree(f"{subject}/NOUN/NNS/2/nsubj {verb}/VERB/VBP/0/root the/DET/DT/4/det {thing}/NOUN/NN/2/obj")


def assert_projective_tree(words):
    assert [word.relation for word in words if word.head == ROOT or word.relation == "root"] == ["root"]
    assert all(word.relation for word in words)
    spans = [sorted((number, word.head)) for number, word in enumerate(words)]
    assert not any(a < c < b < d for a, b in spans for c, d in spans)
    for word in words:
        for _ in words:
            word = word if word.head == ROOT else words[word.head]
        assert word.head == ROOT


@seed(1992)
@settings(deadline=None, database=None)
@given(st.sampled_from(["en", "zh"]), st.lists(st.tuples(st.text(), st.sampled_from(TAGS)), min_size=1, max_size=30))
def test_any_words_become_one_projective_tree(language, tagged):
    words = [Word(form, 0, 0, form, "", *tag.split(" ")) for form, tag in tagged]
    parsed = DependencyParser.load(language).annotate(words)
    assert_projective_tree(parsed)
    assert bare(parsed) == words


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "the/DET/DT/2/det road/NOUN/NN/4/nsubj:pass was/AUX/VBD/4/aux:pass closed/VERB/VBN/0/root"),
        ("en", "pick/VERB/VB/0/root up/ADP/RP/1/compound:prt your/PRON/PRP$/4/nmod:poss coat/NOUN/NN/1/obj"),
        ("en", "did/AUX/VBD/3/aux you/PRON/PRP/3/nsubj see/VERB/VB/0/root it/PRON/PRP/3/obj ?/PUNCT/./3/punct"),
        ("zh", "他/PRON/PRP/2/nsubj 买/VERB/VV/0/root 了/AUX/AS/2/aux 房子/NOUN/NN/2/obj 。/PUNCT/./2/punct"),
    ],
)
def test_the_shipped_models_parse_plain_sentences(language, text):
    assert DependencyParser.load(language).annotate(bare(tree(text))) == tree(text)


def test_no_words_and_very_many():
    parser = DependencyParser.load("en")
    assert parser.annotate([]) == []
    parsed = parser.annotate(bare(clause("cats", "like", "sun")) * 2500)
    assert [word.head for word in parsed].count(ROOT) == 1


def test_a_toy_treebank_is_learnt_the_same_way_each_time(tmp_path):
    trees = [clause(who, verb, what) for who in ("cats", "dogs") for verb in ("see", "like") for what in ("sun", "sea")]
    for name in "ab":
        fit_parser(trees * 3, Settings(epochs=3)).save(model_path("en", tmp_path / name))
    assert (tmp_path / "a/parser.npz").read_bytes() == (tmp_path / "b/parser.npz").read_bytes()
    unseen = clause("goats", "climb", "hill")
    assert DependencyParser.load("en", tmp_path / "a").annotate(bare(unseen)) == unseen


def test_a_crossing_arc_is_lifted():
    crossing = tree("news/NOUN/NN/2/nsubj came/VERB/VBD/0/root of/ADP/IN/4/case rain/NOUN/NN/1/nmod")
    assert example_of(crossing).heads.tolist() == [1, ROOT, 3, 1]


@pytest.mark.parametrize("heads", [(0, 0, 1), (0, 3, 2), (0, 1, 9)])
def test_training_refuses_what_is_not_a_tree(heads):
    with pytest.raises(DataError, match="not a tree"):
        example_of(tree(" ".join(f"a/X/X/{head}/dep" for head in heads)))


def test_other_treebanks_take_the_relations_of_the_first():
    other = tree("今天/NOUN/NN/4/obl:tmod 也/ADV/RB/4/advmod 很/ADV/RB/4/advmod 冷/ADJ/JJ/0/root")
    assert [word.relation for word in conformed("zh", other)] == ["nmod:tmod", "mark", "advmod", "root"]


def test_a_missing_parser_says_what_to_do(tmp_path):
    with pytest.raises(UsageError, match="en, zh"):
        DependencyParser.load("fr")
    with pytest.raises(DataError, match="mt train"):
        DependencyParser.load("en", tmp_path)
