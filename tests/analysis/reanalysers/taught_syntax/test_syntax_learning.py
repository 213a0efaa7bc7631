import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from analysis.reanalysers.taught_syntax.dependencies import dependency_tree
from analysis.reanalysers.taught_syntax.grammar import core_rules
from analysis.reanalysers.taught_syntax.judging import judge
from analysis.reanalysers.taught_syntax.learning import Learner, explained
from analysis.reanalysers.taught_syntax.rules import read_rule
from analysis.reanalysers.taught_syntax.storage import Syntax, read_examples
from analysis.trained.analyser import load_analyser
from analysis.trained.words import ROOT
from lexicons.errors import Location, MtError

HERE = Location("tree", 1)
GERUND = "(S (NP (VP (v riding) (NP (n bicycles)))) (VP (v is) (adj good) (PP (prep for) (NP (pos your) (n legs)))))"
RELATIVE = "(S (NP (NP the ferry) (S (NP we) (VP like))) (VP is (ADJP slow)))"
QUESTION = "(SBARQ (WHNP-1 (WP What)) (SQ (VBD did) (NP (PRP you)) (VP (VB take) (NP (-NONE- *T*-1)))) (. ?))"
TOPIC = "(S (NP This road) , (NP we) (VP avoid))"
WHO = "(S (NP (NP the driver) (SBAR (WHNP who) (S (VP owns (NP the van))))) (VP smiled))"


def taught(*trees):
    learner = Learner(Syntax(), Syntax())
    for example in read_examples(" ".join(trees), HERE):
        learner.learn(example)
    return learner.own


def rules(*trees):
    return [str(rule) for rule in taught(*trees).rules]


def accepts(syntax, sentence):
    return not isinstance(judge(syntax, sentence), str)


@pytest.mark.parametrize(
    ("tree", "rule", "good", "bad"),
    [
        (GERUND, "NP[num=sg per=3] -> VP[vform=prp]", "Reading maps is hard.", "Reading maps are hard."),
        (RELATIVE, "NP -> NP S[vform=fin]/NP[case=acc]", "The house we live in is old.", "The bus we like it is old."),
        (QUESTION, "SBARQ -> WHNP SQ[vform=fin]/NP", "Which map does she want?", "What does she want the map?"),
        (TOPIC, "S -> NP S[vform=fin]/NP[case=acc]", "That film, they hated.", "That film, they hated it."),
        (WHO, "RC -> WHNP S[vform=fin]/NP", "The girls who like tea smiled.", "The girls who likes tea smiled."),
        ("(S (VP Close (NP the gate)))", "ROOT -> VP[vform=bse]", "Bring the map.", "Brings the map."),
    ],
)
def test_one_tree_gives_a_rule_that_carries_to_other_words_and_no_further(tree, rule, good, bad):
    syntax = taught(tree)
    assert str(syntax.rules[0]) == rule
    assert not accepts(Syntax(), good)
    assert accepts(syntax, good)
    assert not accepts(syntax, bad)


def test_a_gap_may_lie_several_clauses_down():
    assert "(NP *T*-1)" in str(judge(taught(QUESTION), "What do you think she said he wants?"))


def test_a_penn_treebank_gerund_gives_the_same_rule():
    penn = "( (S (S-NOM-SBJ (NP-SBJ (-NONE- *)) (VP (VBG Rowing))) (VP (VBZ is) (ADJP-PRD (JJ hard))) (. .)) )"
    assert rules(penn) == rules(GERUND)


def test_agreement_that_one_example_left_open_is_settled_by_the_next():
    past = "(S (NP (VP (VBG Rowing))) (VP (VBD seemed) (ADJP hard)))"
    assert rules(past) == ["NP -> VP[vform=prp]"]
    assert rules(past, GERUND) == rules(GERUND)


def test_a_verb_entry_widens_with_each_example():
    trees = [f"(S (NP {subject}) (VP lived (NP a long life)))" for subject in ("she", "the dog", "the bridge")]
    assert rules(*trees[:1]) == ["VP[agent=person] -> V[word=live] NP"]
    assert not accepts(taught(*trees[:1]), "The cat lived a quiet life.")
    assert accepts(taught(*trees[:2]), "The cat lived a quiet life.")
    assert rules(*trees) == ["VP -> V[word=live] NP"]


def test_a_pattern_keeps_the_words_that_its_examples_share():
    what, who = "(SBARQ what do (S (NP you) (VP want)))", "(SBARQ who does (S (NP she) (VP like)))"
    assert rules(what) == ["SBARQ -> WH[word=what] AUX[vform=fin word=do] S[vform=bse]/NP"]
    assert rules(what, who) == ["SBARQ -> WH AUX[vform=fin word=do] S[vform=bse]/NP"]


def test_a_tag_that_the_lexicon_lacks_is_learned():
    syntax = taught("(S (NP They) (VP (VBP off) (NP the lights)))")
    assert [str(word) for word in syntax.words] == ["'off' can be VBP"]
    assert accepts(syntax, "We off the engines.")


def test_contractions_and_possessives_need_not_be_cut():
    syntax = taught("(S (NP He) (VP didn't (VP take (NP Ann's map.))))")
    assert (syntax.rules, syntax.words) == ([], [])


@pytest.mark.parametrize(
    ("tree", "complaint"),
    [
        ("(S (NP the buses) (VP stops))", "Control Agreement Principle: 'the buses' has num=pl"),
        ("(S (NP (NP (DT a) (NNS buses)) (S (NP we) (VP like))) (VP left))", "Control Agreement Principle"),
        ("(S (NP Tea) (S (NP I) (VP like (NP coffee))))", "theta criterion"),
        ("(S (VP (VBZ Closes) (NP the gate)))", "theta criterion"),
        ("(S (NP Ann) (VP likes (NP *T*)))", "Foot Feature Principle"),
        ("(S (NP Tea) (S (NP I) (VP like (NP *T*-2))))", "Foot Feature Principle"),
        ("(S (NP Ann) (VP[vform=prp] sleeps))", "Head Feature Convention"),
        ("(S (NP Ann) (VP (NP the map)))", "Head Feature Convention"),
        ("(S (NP him) (VP sleeps))", "case filter"),
        ("(S (NP Ann) (VP sleeps)", "never closed"),
        ("(S (NP Ann) (VPP sleeps))", "unknown label 'VPP'"),
        ("(S (NP[nun=sg] Ann) (VP sleeps))", "unknown feature 'nun'"),
        ("Ann sleeps", "outside the brackets"),
    ],
)
def test_a_bad_tree_is_refused_with_the_reason(tree, complaint):
    with pytest.raises(MtError, match=complaint):
        taught(tree)


def test_every_core_rule_reads_back_from_its_text():
    assert [read_rule(str(rule), HERE) for rule in core_rules()] == core_rules()


@pytest.fixture(scope="module")
def fluent():
    return taught(GERUND, RELATIVE, QUESTION, TOPIC, WHO)


NOUNS = st.sampled_from(["the pilot", "a red van", "the boy she likes", "the girl who sings", "the map on the wall"])
VERBS = st.sampled_from(["found", "will bring", "has not seen", "wants to buy"])


@settings(max_examples=15)
@given(subject=NOUNS, verb=VERBS, thing=NOUNS)
def test_a_printed_parse_is_explained_and_gives_one_dependency_tree(fluent, subject, verb, thing):
    sentence = f"{subject} {verb} {thing}."
    parse = judge(fluent, sentence)
    [example] = read_examples(str(parse), HERE)
    assert explained(fluent, example.tree)
    tree = dependency_tree(parse, load_analyser("en").analyse(sentence).tree)
    assert sum(word.head == ROOT for word in tree) == 1
    for place in range(len(tree)):
        for _ in tree:
            place = place if place == ROOT else tree[place].head
        assert place == ROOT


LABELS = st.sampled_from(["S", "NP", "VP", "PP", "SBAR", "SQ", "SBARQ", "WHNP", "ADJP", "ADVP", "NN", "-NONE-", ""])
WORDS = st.sampled_from(["the", "dog", "likes", "who", "is", "in", "*T*", "*", ",", "running", "'s", "and"])


def bracketed(inner):
    return st.builds(
        lambda label, parts: f"({label} {' '.join(parts)})", LABELS, st.lists(inner, min_size=1, max_size=3)
    )


@settings(max_examples=40)
@given(tree=bracketed(st.recursive(WORDS, bracketed, max_leaves=4)))
def test_any_tree_is_refused_in_one_line_or_explained_afterwards(tree):
    try:
        syntax = taught(tree)
    except MtError as error:
        assert "\n" not in str(error)
    else:
        assert explained(syntax, syntax.examples[0].tree)
