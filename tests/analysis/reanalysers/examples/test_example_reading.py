from contextlib import suppress

import pytest
from corrected_trees import BOATS, STUDENTS, conllu
from hypothesis import given
from hypothesis import strategies as st

from analysis.reanalysers.examples.reading import examples_in, read_examples
from lexicons.errors import DataError


def read(text):
    return list(examples_in(text, "trees.txt"))


def arcs(text):
    (example,) = read(text)
    return " ".join(f"{word.form}/{word.head + 1}/{word.relation}" for word in example.words)


@pytest.mark.parametrize(
    ("brackets", "expected"),
    [
        (STUDENTS, "學生/3/nsubj 會/3/aux 修/0/root 船/3/obj 。/3/punct"),
        (
            "#1:1.[0] VP(location:PP(Head:P21:在|DUMMY:NP(property:Nab:船|Head:Ncda:上))|Head:VA12[+ASP]:睡)#",
            "在/2/case 船/4/obl 上/2/case 睡/0/root",
        ),
        ("NP(quantifier:DM:這三艘|Head:Nab:船)", "這/3/det 三/3/nummod 艘/4/clf 船/0/root"),
        ("VP（time：Nd：3:30｜Head：VA11：走）#：(COLONCATEGORY)", "3:30/2/nmod:tmod 走/0/root ：/2/punct"),
        ("NP(DUMMY1:Nab:風|Head:Caa:和|DUMMY2:Nab:浪)", "風/0/root 和/3/cc 浪/1/conj"),
        (
            'S(theme:Nhaa:"他"|\n  Head:V_11:是|\n  range:NP(possessor:N‧的(head:Nhaa:我|Head:DE:的)|Head:Nab:船長))',
            "他/5/nsubj 是/5/cop 我/5/nmod 的/3/case 船長/0/root",
        ),
        (
            "NP(predication:S‧的(head:S(agent:Nhaa:你|Head:VC2:釣)|Head:DE:的)|Head:Nab:魚)",
            "你/2/nsubj 釣/4/acl:relcl 的/2/mark:rel 魚/0/root",
        ),
    ],
)
def test_brackets_become_universal_dependencies(brackets, expected):
    assert arcs(brackets) == expected
    assert arcs("\n".join(read(brackets)[0].lines)) == expected


def test_notations_and_languages_mix():
    found = read(f"# a note (of mine)\n{BOATS}{STUDENTS}")
    assert [(each.family, each.where.line) for each in found] == [("en", 2), ("zh", 9)]


@pytest.mark.parametrize(
    "saved",
    [
        BOATS.replace("\n", "\r\n").encode("utf-16"),
        BOATS.replace("\t", "   ").encode("utf-8-sig"),
        BOATS.replace("_", "").strip().encode(),
        BOATS.replace("NOUN", "noun").encode(),
    ],
)
def test_files_as_editors_save_them(tmp_path, saved):
    (tmp_path / "examples.conllu").write_bytes(saved)
    assert read_examples(tmp_path / "examples.conllu")[0].words == read(BOATS)[0].words


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (conllu("a/X/2/dep b/X/1/dep"), ":1: the tree has no root"),
        (conllu("a/X/0/root b/X/0/root"), ":2: 'b' is a second root"),
        (conllu("a/X/0/root b/X/3/dep c/X/2/dep"), ":2: 'b' is in a cycle"),
        (conllu("a/X/0/root b/X/3/dep"), ":2: the head of 'b' is '3'"),
        (conllu("a/X/0/root b/X/_/dep"), ":2: the head of 'b' is '_'"),
        (conllu("a/X/0/root b/X/1/root"), ":2: 'b' has a head and the relation 'root'"),
        (conllu("a/VREB/0/root"), ":1: unknown tag 'VREB'; did you mean 'VERB'"),
        (conllu("a/X/0/root b/X/1/nsbj"), ":2: unknown relation 'nsbj'; did you mean 'nsubj'"),
        (BOATS.rstrip() + "\n" + BOATS, ":7: word 1 stands where word 7 should"),
        ("\nThe ferry is late.", ":2: this is neither"),
        ("S(agent:NP(Head:Nab:船)|Head:VA11:走", r":1: 'S\(' is not closed"),
        ("S(Head:VA11:走))", "follows the tree"),
        ("S(Head:走)", "is not a word"),
        ("S(agnet:Nab:船|Head:VA11:走)", "did you mean 'agent'"),
        ("S(Head:Q:走)", "unknown category 'Q'"),
        ("S(" + "Head:S(" * 2000, "phrases deep"),
        ("# examples_format = 2\n", "upgrade mt"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, message):
    with pytest.raises(DataError, match=message):
        read(text)


@given(
    st.sampled_from([BOATS, STUDENTS]), st.integers(0, 160), st.integers(0, 4), st.text("\t\n ()|:#-.01_[", max_size=3)
)
def test_a_slip_of_the_hand_gives_trees_or_a_data_error(text, place, cut, typed):
    with suppress(DataError):
        for example in read(text[:place] + typed + text[place + cut :]):
            assert [word.relation for word in example.words].count("root") == 1
