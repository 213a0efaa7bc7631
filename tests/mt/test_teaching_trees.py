import pytest

from analysis.reanalysers.taught_syntax.reanalyser import SyntaxReanalyser
from analysis.reanalysers.taught_syntax.storage import read_syntax
from analysis.trained.analyser import load_analyser
from lexicons.errors import DataError, InputError
from mt.teaching.syntax import teach_tree

GERUND = "(S (NP (VP (VBG Riding) (NP (NNS bicycles)))) (VP (VBZ is) (ADJP (JJ cheap))))"
TOPIC = "(S (NP-1 Rice) , (S (NP we) (VP like (NP *T*-1))))"
ON_NOUN = "(S (NP I) (VP saw (NP (NP the man) (PP with (NP the telescope)))))"
ON_VERB = "(S (NP I) (VP saw (NP the man) (PP with (NP the telescope))))"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "domain.yaml").write_text("format: 1\nlanguages: [en, zh-Hans]\n")
    return tmp_path


def reanalysed(folder, sentence, whole=()):
    """Each word's head, and the reanalyser's note."""
    reanalyser = SyntaxReanalyser([folder / "syntax.yaml"])
    tree = reanalyser.reanalyse(sentence, whole, load_analyser("en").analyse(sentence, whole)).tree
    return {word.form: tree[word.head].form for word in tree}, reanalyser.note


def test_a_gerund_subject_is_accepted_with_is_and_rejected_with_are(cli, folder):
    assert "NP[num=sg per=3] -> VP[vform=prp]" in cli("domain", "teach", folder, "--tree", GERUND).out
    accepted = cli("domain", "parse", folder, "Taking trains is easy.")
    assert (accepted.status, accepted.out[:20]) == (0, "(S (NP (VP (VBG Taki")
    rejected = cli("domain", "parse", folder, "Taking trains are easy.")
    assert rejected.status == 1
    assert "Control Agreement Principle" in rejected.err


def test_a_tree_changes_the_translation_of_a_similar_sentence(cli, folder):
    def translated(*options):
        return cli("translate", "--from", "en", "--to", "zh-Hans", *options, stdin="Beans, I like.\n").out

    teach_tree(folder, TOPIC)
    assert translated("--domain", folder).startswith("我喜欢豆")
    assert not translated().startswith("我喜欢豆")


def test_the_note_names_the_rule_and_is_empty_for_an_ordinary_sentence(folder):
    teach_tree(folder, TOPIC)
    heads, note = reanalysed(folder, "Beans, I like.")
    assert heads["Beans"] == "like"
    assert note == f"S -> NP S[vform=fin]/NP[case=acc] ({folder / 'syntax.yaml'}:4)"
    assert reanalysed(folder, "The ferry leaves at noon.")[1] == ""
    assert reanalysed(folder, "Lovely weather... I hear.")[1] == ""


def test_a_reading_that_the_grammar_passed_over_is_preferred_until_it_is_contradicted(folder):
    teach_tree(folder, ON_NOUN)
    assert reanalysed(folder, "I saw the man with the telescope.")[0]["telescope"] == "man"
    assert reanalysed(folder, "She met a man with a telescope.")[0]["telescope"] == "man"
    teach_tree(folder, ON_VERB)
    assert reanalysed(folder, "I saw the man with the telescope.")[0]["telescope"] == "saw"
    assert len(read_syntax(folder / "syntax.yaml").examples) == 1


def test_a_taught_sentence_keeps_its_tree_when_a_term_joins_its_words(folder):
    teach_tree(folder, "(S (NP I) (VP saw (NP (NP the bus driver) (PP with (NP the telescope)))))")
    assert reanalysed(folder, "I saw the bus driver with the telescope", [(10, 20)])[0]["telescope"] == "bus driver"


def test_one_refused_tree_leaves_the_file_as_it_was(folder):
    teach_tree(folder, GERUND)
    before = (folder / "syntax.yaml").read_bytes()
    with pytest.raises(InputError, match=r"tree:2: .*Control Agreement Principle"):
        teach_tree(folder, f"{TOPIC}\n{GERUND.replace('(VBZ is)', '(VBP are)')}")
    assert (folder / "syntax.yaml").read_bytes() == before


def test_teaching_a_tree_again_changes_nothing(folder):
    teach_tree(folder, GERUND + ON_NOUN)
    before = (folder / "syntax.yaml").read_bytes()
    teach_tree(folder, ON_NOUN)
    assert (folder / "syntax.yaml").read_bytes() == before


def test_a_child_domain_does_not_learn_what_its_parent_knows(folder):
    teach_tree(folder, GERUND)
    child = folder / "child"
    child.mkdir()
    (child / "domain.yaml").write_text("format: 1\nextends: ..\n")
    teach_tree(child, GERUND.replace("Riding", "Mending"))
    assert read_syntax(child / "syntax.yaml").rules == []


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("format: 2\n", ":1: format 2"),
        ("format: 1\nrules:\n- rule: NP -> VPP\n", ":3: unknown category 'VPP'"),
        ("format: 1\nrules:\n- rule: NP -> VP[vform=ing]\n", ":3: 'vform' cannot be 'ing'"),
        ("format: 1\nrules:\n- rule: NP -> ADVP\n", ":3: .*nothing but itself"),
        ("format: 1\nwords:\n- {word: green, tag: VERBS}\n", ":3: unknown tag"),
        ("format: 1\nrules:\nexamples:\n- (S (NP it)\n", ":4: the bracket 'S' is never closed"),
    ],
)
def test_a_mistake_in_the_file_is_reported_with_its_line(folder, text, complaint):
    (folder / "syntax.yaml").write_text(text)
    with pytest.raises(DataError, match=complaint):
        reanalysed(folder, "It rains.")
