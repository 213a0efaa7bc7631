"""The notation, on a tree written by hand."""

import pytest

from analysis.trained.words import Word
from lexicons.errors import DataError
from transfer.plan import Plan
from transfer.rules.conditions import Vocabulary
from transfer.rules.matching import Table, rule_by_rule
from transfer.rules.sentence import Sentence

_WORDS = [("le", "DET", 2, "det"), ("vieux", "ADJ", 2, "amod"), ("chat", "NOUN", 3, "nsubj"), ("dort", "VERB", -1, "")]


def _said(folder, *rules):
    """What one group of rules fixes, by source word."""
    path = folder / "rules.yaml"
    path.write_text("group:\n" + "".join(f"  - {{example: x, {rule}}}\n" for rule in rules), encoding="utf-8")
    tree = [Word(key, 0, 0, key, upos=pos, head=head, relation=relation) for key, pos, head, relation in _WORDS]
    plan = Plan("", tree, [])
    vocabulary = Vocabulary(facts={}, lists={"pets": frozenset({"chat"})})
    Table(path, vocabulary, {}, rule_by_rule).apply(Sentence(plan))
    return {tree[word].key: " ".join(words) for word, words in plan.fixed.items()}


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ("when: key=@pets side=before, do: say=old_cat", {"chat": "old cat"}),
        ("when: key=@pets side=after, do: say=cat", {}),
        ("when: pos=VERB nsubj/det/key=le !obj/pos, do: nsubj/dep/say=x", {"le": "x", "vieux": "x"}),
        ("when: pos=VERB !nsubj/pos, do: say=x", {}),
        ("left: [{word: key=^}, {rest+: pos}], when: pos=NOUN, do: rest/only=x", {"le": "", "vieux": "x"}),
        ("left: [{word: key=^}], when: pos=NOUN, do: say=x", {}),
        ("when: pos=DET, right: [{word*: pos}, {verb: pos=VERB}], do: verb/say=x", {"dort": "x"}),
        ("when: pos=ADJ, right: [{this: pos=NOUN}], do: this/only=x", {"vieux": "", "chat": "x"}),
        ("when: pos=ADJ, right: [{'adverb?': pos=ADV}], do: adverb/say=x say=y", {"vieux": "y"}),
    ],
)
def test_a_rule(tmp_path, rule, said):
    assert _said(tmp_path, rule) == said


def test_a_rule_without_actions_is_an_exception(tmp_path):
    assert _said(tmp_path, "when: key=le", "when: pos=DET|ADJ, do: say=x") == {"vieux": "x"}


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("when: key=@pet", "did you mean 'pets'"),
        ("when: key=le, do: shout=", "unknown name 'shout'"),
        ("when: key=le colour=red", "unknown name 'colour'"),
        ("when: head/key=le", "cannot be indexed"),
        ("when: ''", "empty"),
        ("do: say=x", "'when' is missing"),
    ],
)
def test_a_bad_rule_is_reported_with_its_line(tmp_path, rule, cause):
    with pytest.raises(DataError, match=rf"rules\.yaml:2: .*{cause}"):
        _said(tmp_path, rule)
