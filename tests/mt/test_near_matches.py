import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt

APPROVED = [
    ("The pool will close for 3 days from 5 May.", "泳池將於5月5日起關閉3天。"),
    ("The library in London reopens on Monday.", "位於倫敦的圖書館將於星期一重開。"),
    ("Please return the blue form to the counter.", "請把藍色表格交回櫃位。"),
    ("Bus 8 now stops at Gate 8.", "8號巴士現停靠8號閘口。"),
    ("Forms are at https://example.org/a until 9 pm.", "表格在晚上9時前可於 https://example.org/a 下載。"),
    ("The shop shuts on the 21st.", "商店於21日關門。"),
    ("Visitors must wait for 20 minutes.", "訪客須等候20分鐘。"),
]


@pytest.fixture(scope="module")
def said(tmp_path_factory):
    folder = tmp_path_factory.mktemp("memory")
    (folder / "memory.tsv").write_text("\n".join(map("\t".join, APPROVED)), encoding="utf-8")
    (folder / "terms.tsv").write_text("blue form\t藍色表格\nlocker key\t儲物櫃鑰匙\n", encoding="utf-8")
    files = {"memory": folder / "memory.tsv", "glossary": folder / "terms.tsv"}
    translators = {target: mt.Translator(target=target, **files) for target in ("zh-Hant", "zh-Hans", "en")}
    return lambda text, target="zh-Hant": translators[target].translate(text).segments[0]


@pytest.mark.parametrize(
    ("text", "target", "translation", "unknown"),
    [
        ("The pool will close for 1 day from 12 June.", "zh-Hant", "泳池將於6月12日起關閉1天。", ("1 day", "12 June")),
        ("The library in Paris reopens on Friday.", "zh-Hans", "位于巴黎的图书馆将于星期五重开。", ("Paris", "Friday")),
        (
            "The library in Zarn Vale reopens on Monday.",
            "zh-Hant",
            "位於Zarn Vale的圖書館將於星期一重開。",
            ("Zarn Vale",),
        ),
        ("Please return the locker key to the counter.", "zh-Hant", "請把儲物櫃鑰匙交回櫃位。", ("locker key",)),
        ("位於東京的圖書館將於星期一重開。", "en", "The library in Tokyo reopens on Monday.", ("東京",)),
        ("商店於22日關門。", "en", "The shop shuts on the 22nd.", ("22日",)),
        ("訪客須等候1分鐘。", "en", "Visitors must wait for 1 minute.", ("1分鐘",)),
    ],
)
def test_a_number_name_or_term_is_swapped_and_listed(said, text, target, translation, unknown):
    segment = said(text, target)
    assert (segment.translation, segment.route, segment.unknown) == (translation, "partial", unknown)


def test_an_address_is_swapped(said):
    segment = said("Forms are at https://example.org/b until 8 pm.")
    assert segment.translation == "表格在晚上8時前可於 https://example.org/b 下載。"


@pytest.mark.parametrize(
    "text",
    [
        "The pool will not close for 3 days from 5 May.",
        "The library in London closes on Monday.",
        "The library in Paris reopens on Monday?",
        "Bus 9 now stops at Gate 8.",  # nothing says which 8 is the bus
    ],
)
def test_any_other_difference_is_no_match(said, text):
    assert said(text).route == "transfer"


@given(st.integers(2, 9999).filter(lambda number: number != 20))
def test_the_new_number_replaces_the_old(said, number):
    assert said(f"Visitors must wait for {number} minutes.").translation == f"訪客須等候{number}分鐘。"
