"""Open text with the shipped models. Patterns say what matters, so that retraining need not break them."""

import json
import re
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mt


@cache
def translator(source="en", target="zh-Hans", **options):
    return mt.Translator(source=source, target=target, **options)


@pytest.mark.parametrize(
    ("english", "pattern"),
    [
        ("My uncle worked in Berlin last year.", "去年.*在柏林工作"),
        ("She cut the rope with a knife.", "用.*刀.*绳"),
        ("The man who sold the car is my neighbour.", "卖.*的.*人是我的?邻居"),
        ("We will swim in the lake tomorrow.", "明天.*在湖[里中]?游泳"),
        ("The team arrived in Rome on Monday.", "一到达了?罗马"),
        ("The shop is closed next Wednesday morning.", "下周三"),
        ("PM2.5 is harmful.", r"PM2\.5"),
        ("Do you like green tea?", "你喜欢绿茶吗？"),
        ("Did he phone?", "吗？"),
        ("We like that song.", "那首歌"),
        ("The river is longer than the road.", "河.*比.*路.*长"),
        ("I bought two horses.", "两匹马"),
        ("The bridge cost 4.2 million dollars.", "420万美元"),
        ("He did not come yesterday.", "昨天没有?来"),
    ],
)
def test_english_comes_out_in_chinese_order(english, pattern):
    result = translator().translate(english)
    assert re.search(pattern, result.translation)
    assert [(each.route, each.warnings, each.needs_review) for each in result.segments] == [("transfer", (), True)]


@pytest.mark.parametrize(
    ("english", "pattern"),
    [("She plays the violin.", "拉小提琴"), ("They play football.", "踢"), ("He is wearing a hat.", "戴")],
)
def test_a_verb_is_chosen_with_its_object(english, pattern):
    assert re.search(pattern, translator().translate(english).translation)


def test_a_verb_with_subject_and_object_stays_a_verb():
    assert re.search("destroyed|damaged", translator("zh-Hans", "en").translate("洪水破坏了这座桥。").translation)


def test_cantonese_is_written_and_read():
    assert re.match("佢唔", translator(target="yue").translate("He does not like coffee.").translation)
    assert re.match("Where .*you", translator("yue", "en").translate("你哋去邊度？").translation)


def test_an_unknown_name_is_transcribed_and_listed():
    (segment,) = translator().translate("Yesterday I met Quorvath Zeldrin.").segments
    assert re.search("思·[泽澤][尔爾]德林", segment.translation)
    assert segment.unknown == ("Quorvath Zeldrin",)


def test_no_clause_of_an_overlong_sentence_is_dropped():
    (segment,) = translator().translate(", ".join(f"we sold {count} books" for count in range(101, 126))).segments
    assert re.findall(r"\d+", segment.translation) == [str(count) for count in range(101, 126)]
    assert segment.route == "transfer"


def test_an_overlong_sentence_without_a_pause_is_glossed():
    assert translator().translate("water " * 200).segments[0].route == "gloss"


def test_a_glossary_term_is_written_as_given(tmp_path):
    (glossary := tmp_path / "terms.tsv").write_text("ferry\t小轮\n", encoding="utf-8")
    assert "小轮" in translator(glossary=glossary).translate("We waited for the ferries.").translation


def test_markup_stays_with_its_word_in_cantonese_input():
    assert re.search("<b>(the |a )?teacher", translator("yue", "en").translate("佢哋唔係<b>老師</b>。").translation)


@settings(max_examples=60)
@given(
    st.lists(
        st.sampled_from(
            [
                "the",
                "dog",
                "of",
                "and",
                ",",
                "not",
                "42",
                "gave",
                "who",
                "is",
                "“",
                "”",
                "(",
                "it",
                "'s",
                "to",
                "Ann",
                "?",
            ]
        ),
        max_size=25,
    )
)
def test_any_english_keeps_its_numbers_or_says_so(words):
    for segment in translator().translate(" ".join(words)).segments:
        assert segment.translation.count("42") >= segment.source.count("42") or segment.warnings


@settings(max_examples=60)
@given(st.text("我他的了把被不在上看书人吃饭，是很鱻龘佢唔", max_size=30))
def test_chinese_is_left_in_english_only_if_it_is_listed(text):
    for segment in translator("zh-Hans", "en").translate(text).segments:
        assert set(re.findall("[一-鿿]", segment.translation)) <= set("".join(segment.unknown))


def test_a_route_can_be_skipped(cli):
    outcome = cli("translate", "--to", "zh", "--route", "gloss", "--json", stdin="I drink water.")
    assert json.loads(outcome.out)["segments"][0]["route"] == "gloss"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--route", "magic"], "use one of"),
        (["--route", "neural"], "needs a model"),
        (["--route", "domain"], "needs a domain"),
        (["--models", "-"], "folder"),
    ],
)
def test_wrong_options_are_named(cli, options, message):
    outcome = cli("translate", "--to", "zh", *options, stdin="water")
    assert outcome.status == 2
    assert message in outcome.err


def test_a_damaged_model_is_named(cli, tmp_path):
    (tmp_path / "en-zh.npz").write_bytes(b"not a model")
    outcome = cli("translate", "--to", "zh", "--models", tmp_path, stdin="water")
    assert outcome.status == 1
    assert "en-zh.npz" in outcome.err


def test_lines_translated_together_are_what_each_is_alone():
    lines = [
        "The bus is late. Did it break down?",
        "12:30",
        "East force 4.",
        "We zorbled " + "a big dog, " * 45 + "too.",
    ] * 25
    together = translator(domain="weather").translate("\n".join(lines)).translation
    assert together.split("\n") == [translator(domain="weather").translate(line).translation for line in lines[:4]] * 25
