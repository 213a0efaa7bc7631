import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sublanguages.authoring.checking import check_domain
from sublanguages.format.catalogue import find_domain
from sublanguages.format.loading import load_domain

BOTH_WAYS = {
    "heading": ("Outlook for Sunday:", "星期日天氣展望："),
    "wind": ("West force 5 to 6, occasionally force 8 on high ground later.", "西風5至6級，稍後高地間中8級。"),
    "temperature": ("Temperatures will range between 9 and 14 degrees.", "氣溫介乎9至14度。"),
    "classifier 道": ("A cold front will reach Fujian on Tuesday.", "一道冷鋒會在星期二抵達福建。"),
    "classifier 股": ("Another maritime airstream will affect Hainan.", "另一股海洋氣流會影響海南。"),
    "有 and 幾陣": ("A few squally showers at first.", "初時有幾陣狂風驟雨。"),
    "time then place": ("There will be showers over Taiwan tomorrow.", "明日台灣有驟雨。"),
    "雨勢": ("Rain will ease off tonight.", "今晚雨勢減弱。"),
    "雨量": ("More than 40 millimetres of rainfall were recorded in Tai Po.", "大埔錄得超過40毫米雨量。"),
    "position": ("Typhoon Mitag was centred about 90 kilometres west of Guam.", "颱風米娜集結在關島以西約90公里。"),
    "negation": ("Typhoon Mitag will not affect Macao.", "颱風米娜不會影響澳門。"),
}


@pytest.mark.parametrize(("english", "chinese"), BOTH_WAYS.values(), ids=BOTH_WAYS)
def test_both_ways(weather, english, chinese):
    there, back = weather().translate(english), weather("zh-Hant", "en").translate(chinese)
    assert (there.translation, back.translation) == (chinese, english)
    assert not there.needs_review
    assert not back.needs_review


@pytest.mark.parametrize("language", ["zh-Hans", "yue"])
@pytest.mark.parametrize("english", [english for english, _ in BOTH_WAYS.values()], ids=BOTH_WAYS)
def test_other_chinese_comes_back_as_it_went(weather, language, english):
    chinese = weather("en", language).translate(english).translation
    assert weather(language, "en").translate(chinese).translation == english


@pytest.mark.parametrize(
    ("language", "english", "chinese"),
    [
        ("zh-Hans", "Very dry and appreciably cooler.", "显著"),
        ("zh-Hans", "With Mitag departing, it will be fine.", "随着米娜远离"),
        ("yue", "Rain tomorrow.", "聽日落雨。"),
        ("yue", "A cold front will bring cold weather to Macao tonight.", "會喺今晚為澳門帶嚟寒冷嘅天氣"),
        ("yue", "It will not be hot.", "唔會炎熱"),
        ("yue", "The normal rainfall for the same period is 12 millimetres.", "正常雨量"),
        ("yue", "Hail beginning this evening and ending overnight.", "夜間停止"),
        ("yue", "Cloudy apart from sunny intervals later.", "除咗晏啲"),
    ],
)
def test_script_and_dialect(weather, language, english, chinese):
    assert chinese in weather("en", language).translate(english).translation


def test_the_end_of_a_range_has_no_second_preposition(weather):
    assert "tomorrow to Saturday" in weather("zh-Hant", "en").translate("明日至星期六有驟雨。").translation


@pytest.mark.parametrize("text", ["Snow, heavy at times.", "Fog, decreasing later.", "Swells, more frequent later."])
def test_only_rain_is_taken_as_an_unsaid_subject(weather, text):
    result = weather().translate(text)
    assert result.needs_review or "雨" not in result.translation


def test_like_is_joined_with_like(weather):
    result = weather().translate("Thunderstorms associated with the monsoon and a cold front will affect Fujian.")
    assert result.translation.endswith("冷鋒相關的雷暴會影響福建。")
    assert not result.needs_review


def test_a_second_system_that_could_go_either_way_needs_review(weather):
    result = weather().translate("A rainband associated with the monsoon and a cold front will affect Fujian.")
    assert "could also mean" in result.segments[0].warnings[0]


def test_just_after_midnight_is_not_noon(weather):
    assert weather().translate("Showers at 12:20 a.m.").translation.startswith("凌晨12時20分")


def test_yesterday_in_the_future_needs_review(weather):
    (segment,) = weather("zh-Hant", "en").translate("昨日廣東沿岸氣溫下降。").segments
    assert segment.needs_review == ("will" in segment.translation)


def test_sentences_are_joined_for_chinese_and_split_for_english(weather):
    english = "Typhoon Mitag will move across Luzon today. It will then weaken gradually."
    chinese = "颱風米娜會在今日橫過呂宋，隨後逐漸減弱。"
    assert weather().translate(english).translation == chinese
    assert weather("zh-Hant", "en").translate(chinese).translation == english


@pytest.mark.parametrize(
    ("english", "chinese", "unknown"),
    [
        ("Typhoon Zelda will reach Luzon tomorrow.", "颱風Zelda會在明日抵達呂宋。", "Zelda"),
        ("A cold front will reach Lake Eyre tonight.", "一道冷鋒會在今晚抵達Lake Eyre。", "Lake Eyre"),
        ("A few thunderstroms later.", "稍後有幾陣雷暴。", "thunderstroms"),
    ],
)
def test_an_unknown_span_keeps_the_structure(weather, english, chinese, unknown):
    (segment,) = weather().translate(english).segments
    assert (segment.translation, segment.route, segment.unknown) == (chinese, "partial", (unknown,))


def test_an_unknown_clause_is_listed_and_the_rest_is_kept(weather):
    (segment,) = weather().translate("A few showers later, so my uncle sold his old piano to the school.").segments
    assert segment.translation.startswith("稍後有幾陣驟雨，")
    assert (segment.route, segment.unknown) == ("partial", ("so my uncle sold his old piano to the school",))


@pytest.mark.parametrize(
    "text",
    [
        "The committee will meet on Monday.",
        "The economy will weaken gradually next week.",
        "It will be fine with me.",
        "He is cool.",
        "The fine will rise to 500 dollars.",
        "Rain will not not fall.",
        "股市明日會上升。",
        "他對我很冷淡。",
    ],
)
def test_other_subjects_are_never_marked_domain(weather, text):
    translator = weather() if text.isascii() else weather("zh-Hant", "en")
    assert [segment.route != "domain" for segment in translator.translate(text).segments] == [True]


@given(st.decimals(-20, 9999, places=1).map(str), st.integers(0, 999).map(str))
def test_numbers_are_copied_exactly(weather, low, high):
    result = weather().translate(f"Temperatures will range between {low} and {high} degrees.")
    assert result.translation == f"氣溫介乎{low}至{high}度。"


WORDS = ["showers", "not", "will be", "at", "7", "25.5", "force", "east", ",", ".", "and", "Zorb", "km", "in Guam", "("]


@given(st.lists(st.sampled_from(WORDS), max_size=12).map(" ".join))
def test_no_route_loses_a_number(weather, text):
    result = weather().translate(text)
    assert sorted(re.findall(r"25\.5|7", result.translation)) == sorted(re.findall(r"25\.5|7", text))


def test_every_class_that_serves_both_ways_has_an_example():
    rules = load_domain(find_domain("weather")).rules
    classes = {rule.category for rule in rules if rule.where.file.endswith(".yaml")}
    # Only one-way rules use these, and their examples try them.
    one_way = {"process", "happenings", "expectation", "sequel", "ongoing", "twelve", "days-from-now"}
    assert classes - {rule.category for rule in rules if rule.examples} == one_way


def test_the_check_finds_nothing():
    assert list(check_domain(find_domain("weather")).findings) == []


@pytest.mark.parametrize(
    ("typed", "meant", "listed"),
    [
        ("Cloudy wiht fog later.", "Cloudy with fog later.", "wiht"),
        ("Very day at night.", "Very dry at night.", "day"),
        ("Vloudy at night.", "Cloudy at night.", "Vloudy"),
        ("Cold in themorning.", "Cold in the morning.", "themorning"),
        ("Cold in the the morning.", "Cold in the morning.", "the the"),
        ("Fog an dmist later.", "Fog and mist later.", "an dmist"),
        ("晚上局時地區有雷暴。", "晚上局部地區有雷暴。", "局時地"),
        ("下午部分間有陽光。", "下午部分時間有陽光。", "部分間"),
        ("晚上有幾陣狂的風驟雨。", "晚上有幾陣狂風驟雨。", "狂的風"),
        ("一道冷鋒會在今晚抵的福建。", "一道冷鋒會在今晚抵達福建。", "抵的福"),
    ],
)
def test_one_slip_of_the_keyboard_costs_one_listed_word(weather, typed, meant, listed):
    translator = weather() if typed.isascii() else weather("zh-Hant", "en")
    (segment,) = translator.translate(typed).segments
    assert segment.translation == translator.translate(meant).translation
    assert (segment.route, segment.unknown) == ("partial", (listed,))
