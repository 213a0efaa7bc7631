import pytest
from hypothesis import given
from hypothesis import strategies as st

from analysis.trained.analyser import load_analyser
from analysis.trained.conllu import read_conllu
from analysis.trained.words import ROOT


def rows(out):
    return {line.split("\t")[1]: line.split("\t") for line in out.splitlines() if "\t" in line}


def test_english_roles_and_features(cli):
    words = rows(cli("analyze", "--lang", "en", stdin="Mary didn't open the door with a key.\n").out)
    assert words["open"][2:8:5] == ["open", "root"]
    assert {"Frame=open", "Tense=past", "Polarity=negative"} <= set(words["open"][9].split("|"))
    assert [words[word][9].split("Roles=")[1] for word in ("Mary", "door", "key")] == [
        "4:agent",
        "4:theme",
        "4:instrument",
    ]


def test_both_scripts_get_the_same_analysis(cli):
    one, other = (rows(cli("analyze", "--lang", "zh", stdin=text).out) for text in ("我們買了書。", "我们买了书。"))
    assert list(one) == ["我們", "買", "了", "書", "。"]
    assert [row[3:8] for row in one.values()] == [row[3:8] for row in other.values()]


def test_a_line_is_a_sentence_unless_it_is_split(cli):
    text = "Dr. Lee left at 5 p.m. It rained.\n\nGood.\n"
    assert cli("analyze", "--lang", "en", stdin=text).out.count("# text") == 2
    assert cli("analyze", "--lang", "en", "--split", stdin=text).out.count("# text") == 3


def test_terms_and_addresses_are_single_words(cli, tmp_path):
    (tmp_path / "terms.tsv").write_text("Signal T8\tT8 風球\n", encoding="utf-8")
    out = cli(
        "analyze", "--lang", "zh", "--glossary", tmp_path / "terms.tsv", stdin="T8 風球見https://example.org/a。"
    ).out
    assert {"T8 風球", "https://example.org/a"} <= set(rows(out))


def test_given_words_are_kept_and_given_answers_are_not(cli):
    lines = [
        "# id = 7",
        "1-2\tcannot" + "\t_" * 8,
        *(f"{n}\t{w}\tz\tX\tz\t_\t0\tdep\t_\tA=b" for n, w in enumerate(["can", "not", "go"], 1)),
    ]
    out = cli("analyze", "--lang", "en", "--input", "conllu", stdin="\n".join(lines)).out
    assert out.splitlines()[:2] == lines[:2]
    assert rows(out)["can"][2:] == ["can", "AUX", "MD", "VerbForm=Fin", "3", "aux", "_", "A=b"]
    assert len(next(read_conllu(out.splitlines())).words) == 3


def test_bad_conllu_names_its_line(cli):
    outcome = cli("analyze", "--lang", "en", "--input", "conllu", stdin="# text = a\n1 a\n")
    assert (outcome.status, outcome.err.count("\n")) == (1, 1)
    assert "standard input: line 2: CoNLL-U has 10" in outcome.err


@pytest.mark.parametrize("family", ["en", "zh"])
@given(
    st.lists(
        st.text(max_size=5) | st.sampled_from(["we ", "gave ", "not ", "他", "看看", "把", "的", ", "]), max_size=12
    )
)
def test_any_text_gets_one_tree_and_frames_that_point_into_it(family, pieces):
    tree, frames = load_analyser(family).analyse("".join(pieces))
    assert sum(word.head == ROOT for word in tree) == bool(tree)
    assert all(0 <= argument.head < len(tree) for frame in frames for argument in frame.arguments)


def test_a_determiner_measure_compound_is_marked_on_its_last_word(cli):
    words = rows(cli("analyze", "--lang", "zh", stdin="她借了那兩把傘。").out)
    assert {word: row[9].partition("Compound=")[2] for word, row in words.items() if "Compound" in row[9]} == {
        "把": "4-6"
    }
