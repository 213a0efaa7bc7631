"""By pattern: the choice of other words changes whenever the model is retrained."""

import re

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

import mt
from analysis.trained.analyser import load_analyser
from analysis.trained.words import ROOT
from lexicons.languages import find_language
from mt.recipes.stages import load_stage
from transfer.plan import Plan

_PHENOMENA = {
    "ba": ("我们把他当作朋友。", "^We regard\\w* him as"),
    "bei": ("窗户被老师打开了。", "window .* by .*teacher"),
    "relative with who": ("住在隔壁的男人是医生。", "man who live"),
    "relative with a subject": ("我昨天买的书很贵。", "^The books? .*I bought"),
    "genitive of a thing": ("这座城市的历史很长。", "history of .*city"),
    "cleft": ("我是昨天来的。", "^I c[ao]me yesterday"),
    "localiser": ("我到家时，他在睡觉。", "^When I "),
    "from and to": ("我从北京飞到上海。", "^I fl\\w+ from Beijing to Shanghai"),
    "direction": ("他跑进来了。", "^He r[au]ns? in"),
    "extent": ("他累得走不动了。", "so tired that"),
    "comparison": ("他比我大三岁。", "three .*older than"),
    "A-not-A": ("你喜欢不喜欢咖啡？", "^Do you \\w+ coffee"),
    "shi-bu-shi": ("你是不是学生？", "^Are you (?!not)"),
    "A-not-A with a noun": ("这是不是你的伞？", "^Is this "),
    "A-not-A with an adjective": ("这个房间干净不干净？", "^Is .*room clean"),
    "A-not-A with a third person": ("她了解不了解情况？", "^Does she "),
    "yes-no with an adjective": ("这个房间干净吗？", "^Is .*room clean"),
    "told to be": ("教练告诉我们要勇敢。", "told us to be brave"),
    "advised to be": ("他劝我冷静。", "me to be calm"),
    "told that": ("他告诉我天气冷。", "^(?!.*to be)"),
    "how many": ("你有几个孩子？", "^How many \\w+ do you have"),
    "which": ("你想买哪本书？", "^(Which|What) books? do you"),
    "existential": ("房间里没有人。", "^There is nobody in"),
    "conjunction pair": ("虽然他很累，但是他还在工作。", "^(Alt|T)hough (?!.*but)"),
    "lone answer": ("不。", "^No\\b"),
    "Latin spelling": ("约翰·克拉布 (John Crabb) 表示同意。", "^John Crabb [^(]*$"),
    "abbreviation": ("世界卫生组织 (WHO) 表示同意。", "\\(WHO\\)"),
    "noun with a goal": ("我们感谢政府对教育的支持。", "government's support for education"),
    "noun with a clause": ("他提出了降低税率的建议。", "proposal to "),
    "noun with a theme": ("这次实验的失败让人失望。", "failure of .*experiment"),
    "tentative": ("我们休息休息吧。", "for a while"),
    "vivid": ("房间干干净净的。", "room is very clean"),
    "distributive": ("一箱箱的苹果", "(?i)(boxes|cases) of apples"),
    "shared subject": ("她病了，很担心。", "and (is|was) .*(worried|concerned)"),
    "restored subject": ("如果她有时间，就会来。", "^If she .*, she "),
    "generic subject": ("必须遵守规则。", "^You "),
    "imperative": ("请关门。", "^(?!You|I )"),
}
_PIECES = "他 我 的 把 被 比 在 上 对 影响 建议 是 不 没有 看看 个个 ， 、 ？ 吗 得 了 哪 本 书 跑 如果"
_PIECES += " 约翰 · (Jo) ( ) 三 大 岁"
_STAGES = ["chinese-constructions", "nominalisation", "reduplication", "dropped-subjects"]


@pytest.mark.parametrize("phenomenon", _PHENOMENA)
def test_phenomenon(phenomenon: str) -> None:
    source, pattern = _PHENOMENA[phenomenon]
    assert re.search(pattern, mt.translate(source, source="zh-Hans", target="en"))


@seed(1)
@settings(max_examples=150, deadline=None, database=None)
@given(st.lists(st.sampled_from(_PIECES.split()) | st.text(max_size=2), max_size=25).map("".join))
def test_any_text_stays_a_tree(text: str) -> None:
    plan = Plan(text, *load_analyser("zh").analyse(text))
    for name in _STAGES:
        load_stage("planners", name, find_language("zh-Hans"), find_language("en")).plan(plan)
    for word in range(len(plan.tree)):
        for _ in plan.tree:
            word = word if word == ROOT else plan.tree[word].head
        assert word == ROOT
    assert all(len(words) <= 3 for words in plan.markers.values())
