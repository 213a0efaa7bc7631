from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from analysis.chinese.segmentation.compounds import find_compounds
from analysis.chinese.segmentation.reduplication import DISTRIBUTIVE, TENTATIVE, VIVID
from analysis.chinese.segmenter import Segmenter
from analysis.text.passage import FIRST_MASK
from lexicons.errors import DataError
from lexicons.languages.chinese.scripts import to_simplified

PIECES = [
    *[
        "我們",
        "討論",
        "看",
        "一",
        "了",
        "袋",
        "學習",
        "這",
        "個",
        "高興",
        "萬",
        "第",
        "3",
        ".5",
        "%",
        "a",
        "。",
        "，",
        "😀",
        "\u200b",
    ],
    " ",
    "\n",
    FIRST_MASK,
]
sentences = st.lists(st.sampled_from(PIECES), max_size=14).map("".join)


@pytest.fixture(scope="module")
def segmenter():
    return Segmenter.load()


def forms(words):
    return " ".join(word.form for word in words)


@pytest.mark.parametrize(
    "expected",
    [
        "我們 明天 去 北京 。",
        "政府 宣布 了 新 的 經濟 政策 。",
        "他 買 了 三 本 書",
        "人口 有 3.5萬",
        "增長 了 百分之五",
        "她 是 第三 名",
        "一共 二百三十五 元",
        "我 用 Python3 工作",
    ],
)
def test_words(segmenter, expected):
    words = segmenter.words(expected.replace(" ", ""))
    assert forms(words) == expected
    assert all(word.lemma == word.form and not word.features for word in words)


@pytest.mark.parametrize(
    ("sentence", "form", "lemma", "feature"),
    [
        ("你來看看吧", "看看", "看", TENTATIVE),
        ("讓我看一看", "看一看", "看", TENTATIVE),
        ("他看了看手錶", "看了看", "看", TENTATIVE),
        ("我們討論討論這件事", "討論討論", "討論", TENTATIVE),
        ("他們平時喜歡唱唱歌", "唱唱歌", "唱歌", TENTATIVE),
        ("請他來開開眼界", "開開眼界", "開眼界", TENTATIVE),
        ("大家高高興興地回家", "高高興興", "高興", VIVID),
        ("請慢慢走", "慢慢", "慢", VIVID),
        ("車上裝滿了一袋袋的蘋果", "一袋袋", "袋", DISTRIBUTIVE),
        ("他喝了一杯又一杯", "一杯又一杯", "杯", DISTRIBUTIVE),
        ("他們個個都很聰明", "個個", "個", DISTRIBUTIVE),
    ],
)
def test_reduplication(segmenter, sentence, form, lemma, feature):
    built = [(word.form, word.lemma, word.key, word.features) for word in segmenter.words(sentence) if word.features]
    assert built == [(form, lemma, to_simplified(lemma), feature)]


@pytest.mark.parametrize(
    "sentence", ["媽媽說謝謝", "天上的星星", "研究生生活很忙", "他的小說說明了一切", "蘋果、香蕉等等", "今天天氣很好"]
)
def test_other_repeats_are_not_reduplication(segmenter, sentence):
    assert not any(word.features for word in segmenter.words(sentence))


@pytest.mark.parametrize(
    ("sentence", "parts"),
    [
        ("這三本書很好", [("这", "三", "", "本")]),
        ("每一個人都喝了兩大杯", [("每", "一", "", "个"), ("", "两", "大", "杯")]),
        ("他十分高興", []),
    ],
)
def test_compounds(segmenter, sentence, parts):
    assert [compound[2:] for compound in find_compounds(segmenter.words(sentence))] == parts


@given(st.one_of(sentences, st.text(max_size=20)))
def test_no_character_is_lost(segmenter, sentence):
    words = segmenter.words(sentence)
    invisible = dict.fromkeys(map(ord, "\u200b\ufeff"))
    assert "".join(word.form for word in words) == "".join(sentence.translate(invisible).split())
    assert all(word.form == sentence[word.start : word.end] for word in words)
    assert all(word.form == FIRST_MASK for word in words if FIRST_MASK in word.form)


@given(sentences)
def test_both_scripts_give_the_same_words(segmenter, sentence):
    traditional, simplified = segmenter.words(sentence), segmenter.words(to_simplified(sentence))
    assert [word[1:4] for word in traditional] == [word[1:4] for word in simplified]


@given(sentences, st.sets(st.integers(0, 20), max_size=4))
def test_terms_are_whole(segmenter, sentence, offsets):
    whole = list(pairwise(sorted(offset for offset in offsets if offset <= len(sentence))))
    for words, _ in segmenter.best(sentence, 3, whole):
        assert set(whole) <= {(word.start, word.end) for word in words}


@given(sentences)
def test_the_lattice_agrees_with_the_best_paths(segmenter, sentence):
    ranked = segmenter.best(sentence, 8)
    behind = {(edge.start, edge.end): edge.shortfall for edge in segmenter.lattice(sentence)}
    assert ranked[0].words == segmenter.words(sentence)
    assert len({tuple(words) for words, _ in ranked}) == len(ranked)
    assert all(first.score >= second.score for first, second in pairwise(ranked))
    first_seen = {word[1:3]: ranked[0].score - score for words, score in reversed(ranked) for word in words}
    assert first_seen == {span: behind[span] for span in first_seen}


def test_a_missing_model_is_reported(tmp_path):
    with pytest.raises(DataError, match="mt train"):
        Segmenter.load(tmp_path)
