"""The five types of verbs in series, and the English that each is planned as."""

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from analysis.reanalysers.theta_grids import ThetaGrids
from analysis.trained.analyser import load_analyser
from analysis.trained.words import ROOT, Word
from lexicons.languages import find_language
from transfer.chinese.serial_verbs import SerialVerbs
from transfer.plan import Plan

_LANGUAGES = find_language("zh"), find_language("en")
_SERIES = {
    "purpose": ("她去商店买牛奶。", ["separate events"], "to"),
    "sequence": ("他关了灯离开了房间。", ["separate events"], "and"),
    "pivot": ("经理派我修电脑。", ["pivot"], "to"),
    "description": ("她有一个哥哥喜欢音乐。", ["descriptive clause"], "who"),
    "subject without a doer": ("学汉语很容易。", ["sentential subject"], "it be to"),
    "subject with a doer": ("老人骑自行车很危险。", ["sentential subject"], "it be for to"),
    "object": ("她承认她拿了钱。", ["sentential object"], "that"),
    "three verbs": ("妈妈叫我打电话邀请老师。", ["pivot", "separate events"], "to"),
}


def _plan(text: str) -> Plan:
    return Plan(text, *ThetaGrids(*_LANGUAGES).reanalyse(text, (), load_analyser("zh").analyse(text)))


@pytest.mark.parametrize(("text", "types", "markers"), _SERIES.values(), ids=_SERIES)
def test_series(text: str, types: list[str], markers: str) -> None:
    plan, planner = _plan(text), SerialVerbs(*_LANGUAGES)
    assert [link.type for link in planner.links(plan)] == types
    planner.plan(plan)
    assert {word for words in plan.markers.values() for word in words} == set(markers.split())


def test_a_comma_ends_a_series() -> None:
    assert not SerialVerbs(*_LANGUAGES).links(_plan("她去商店，我买牛奶。"))


def _assert_is_tree(tree: list[Word]) -> None:
    assert sum(word.head == ROOT for word in tree) == bool(tree)
    for place in range(len(tree)):
        for _ in tree:
            place = place if place == ROOT else tree[place].head
        assert place == ROOT


_PIECES = "我 他 有 一个 朋友 去 商店 劝 买 书 很 危险 不 承认 打算 要 五分钟 了 ，"


@seed(1)
@settings(max_examples=200, deadline=None)
@given(st.lists(st.sampled_from(_PIECES.split()) | st.text(max_size=2), max_size=14).map("".join))
def test_any_text_stays_a_tree(text: str) -> None:
    plan = _plan(text)
    SerialVerbs(*_LANGUAGES).plan(plan)
    _assert_is_tree(plan.tree)
