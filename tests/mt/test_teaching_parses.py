import re

import pytest
from corrected_trees import BOATS, STUDENTS, conllu

from analysis.reanalysers.examples.reading import read_examples
from lexicons.errors import DataError, InputError
from mt.teaching.parses import teach_parses

SAILORS = conllu("The/DET/3/det old/ADJ/3/amod man/NOUN/0/root the/DET/5/det boats/NOUN/3/appos")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "domain.yaml").write_text("format: 1\nlanguages: [en, zh-Hant, zh-Hans]\n")
    return tmp_path


def test_a_new_tree_replaces_the_old_and_keeps_the_others(folder):
    teach_parses(folder, SAILORS + STUDENTS, "first.txt")
    assert teach_parses(folder, BOATS + STUDENTS, "second.txt")[:2] == [
        "replaced: The old man the boats .",
        "unchanged: 學生會修船。",
    ]
    path = folder / "examples" / "taught.conllu"
    assert [example.words[2].upos for example in read_examples(path)] == ["VERB", "VERB"]
    assert path.read_text(encoding="utf-8").count("# examples_format = 1\n") == 1


@pytest.mark.parametrize(("text", "error"), [(STUDENTS + conllu("a/X/1/dep"), DataError), ("# nothing", InputError)])
def test_a_bad_file_changes_nothing(folder, text, error):
    teach_parses(folder, BOATS, "good.txt")
    before = (folder / "examples" / "taught.conllu").read_bytes()
    with pytest.raises(error, match=r"^bad\.txt"):
        teach_parses(folder, text, "bad.txt")
    assert (folder / "examples" / "taught.conllu").read_bytes() == before


def test_analyse_edit_and_teach(cli, folder):
    def analyse(*options, stdin="I saw the man with a telescope."):
        return cli("analyze", "--lang", "en", *options, stdin=stdin).out

    rows = [line.split("\t") for line in analyse().splitlines()]
    telescope = next(row for row in rows if row[0] == "7")
    telescope[6:8] = ["4", "nmod"] if telescope[6] == "2" else ["2", "obl"]
    (folder / "examples").mkdir()
    (folder / "examples" / "zoo.conllu").write_text(analyse())
    teach_parses(folder, "\n".join(map("\t".join, rows)), "edited.conllu")
    for out in (analyse("--domain", folder), analyse("--domain", folder, "--input", "conllu", stdin=analyse())):
        assert "\t".join(telescope[:8]) in out and "# taught = tree from examples/taught.conllu:4\n" in out


@pytest.mark.parametrize(
    ("target", "sentence", "wanted"),
    [
        ("en", "學生會修船。", "repair.* (ship|boat)"),
        ("en", "工人會修船。", "repair.* (ship|boat)"),
        ("zh-Hans", "Police close bridges near the airport.", "警察关闭"),
        ("zh-Hans", "Police close bridges near the station.", "警察关闭"),
    ],
)
def test_the_translation_changes_with_the_tree(cli, folder, target, sentence, wanted):
    closed = "Police/_/2/nsubj close/VERB/0/root bridges/NOUN/2/obj near/ADP/6/case the/_/6/det airport/_/3/nmod"
    teach_parses(folder, conllu(closed) + STUDENTS, "trees.txt")
    assert not re.search(wanted, cli("translate", "--to", target, stdin=sentence).out)
    assert re.search(wanted, cli("translate", "--to", target, "--domain", folder, stdin=sentence).out)
