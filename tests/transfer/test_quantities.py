import re
from decimal import Decimal

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from analysis.trained.words import Word
from lexicons.languages import find_language
from lexicons.languages.folding import fold
from lexicons.values import reader_of
from transfer.plan import Plan
from transfer.quantities import Quantities

EN, ZH = find_language("en"), find_language("zh")
TO_CHINESE, TO_ENGLISH = Quantities(EN, ZH), Quantities(ZH, EN)


def plan_of(text: str) -> Plan:
    tokens = re.finditer(r"[0-9]+(?:[.,][0-9]+)*|[A-Za-z]+|[一二两三四五六七八九十百千万亿零]+|\S", text)
    return Plan(text, [Word(token[0], *token.span(), fold(token[0])) for token in tokens], [])


def settled(stage: Quantities, text: str) -> str:
    plan = plan_of(text)
    stage.plan(plan)
    return " ".join(part for place, word in enumerate(plan.tree) for part in plan.fixed.get(place, [word.form]))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("6.3 million", "630 万"),
        ("2.5 billion", "25 亿"),
        ("three hundred and five thousand", "30.5 万"),
        ("half a million", "50 万"),
        ("two and a half million", "250 万"),
        ("two million and three million", "200 万 and 300 万"),
        ("3 to 5 million", "300 万 至 500 万"),
        ("7,200,113", "7,200,113"),
        ("three dogs and a cat", "three dogs and a cat"),
        ("June 7, 2021", "2021 年 6 月 7 日"),
        ("7th of June", "6 月 7 日"),
        ("12 may go", "12 may go"),
        ("April 1999", "1999 年 4 月"),
        ("the 1870s", "1870 年代"),
        ("the 12th century", "12 世纪"),
        ("22nd", "第 22"),
        ("9:05 pm", "晚上 9 点 5 分"),
        ("HK$8 million", "800 万 港元"),
        ("£4m", "400 万 英镑"),
        ("4.5 per cent", "4.5%"),
        ("90km/h", "90 公里 / 小时"),
    ],
)
def test_into_chinese(text: str, expected: str) -> None:
    assert settled(TO_CHINESE, text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("80億", "8 billion"),
        ("4.5万", "45,000"),
        ("四百一十六", "416"),
        ("一万五", "15,000"),
        ("1.2万亿", "1.2 trillion"),
        ("40多万美元", "over US$400,000"),
        ("两三百", "200 or 300"),
        ("两三", "两三"),
        ("三", "三"),
        ("千万", "千万"),
        ("2021年6月7日", "June 7 , 2021"),
        ("二〇二一年", "2021"),
        ("民國一百零九年", "2020"),
        ("20世纪80年代", "the 1980s"),
        ("第23", "23rd"),
        ("下午4点半", "4:30 p.m."),
        ("百分之四十", "40%"),
        ("新台幣300萬元", "NT$3 million"),
    ],
)
def test_into_english(text: str, expected: str) -> None:
    assert settled(TO_ENGLISH, text) == expected


def test_a_users_term_is_left_alone() -> None:
    plan = plan_of("6 million")
    plan.fixed[1] = ("term",)
    TO_CHINESE.plan(plan)
    assert plan.fixed[1] == ("term",)


@seed(5)
@settings(max_examples=150, deadline=None, database=None)
@given(
    st.decimals(min_value=Decimal("0.001"), max_value=99999, places=3),
    st.sampled_from([(" thousand", 3), (" million", 6), (" billion", 9), ("万", 4), ("亿", 8), ("万亿", 12)]),
)
def test_amounts_keep_their_value_both_ways(number: Decimal, scale: tuple[str, int]) -> None:
    text, value = f"{number}{scale[0]}", number.scaleb(scale[1])
    steps = [(TO_CHINESE, ZH), (TO_ENGLISH, EN)]
    for stage, language in steps if text.isascii() else reversed(steps):
        text = settled(stage, text)
        assert reader_of(language).read(text)[0].amount == value
