"""Forecasts in the styles of the United States, Canada and the sea areas, and Hong Kong's summer."""

import re

import pytest

import mt
from lexicons.languages import find_language
from mt.pipeline.checks import Checks

FORECASTS = {
    "high": ("Mostly sunny, with a high near 75.", "大致天晴，最高氣溫約75度。"),
    "gusts": (
        "South wind 7 to 12 mph, with gusts as high as 41 mph.",
        "吹南風，風速每小時7至12英里，陣風達每小時41英里。",
    ),
    "one chance for both": ("A slight chance of hail and snow.", "有少許機會出現冰雹及雪。"),
    "patchy is for one noun": ("Patchy smoke and drizzle.", "局部地區有煙霧，另外有毛毛雨。"),
    "likely is for both": ("Hail and drizzle likely.", "很可能出現冰雹及毛毛雨。"),
    "heavy snow": ("Snow, heavy at times.", "有雪（雪勢有時頗大）。"),
    "inches": ("New snow accumulation of 7 to 11 inches possible.", "新增積雪可能介乎7至11英寸。"),
    "time of the chance": (
        "Clear with 20 percent chance of ice crystals before morning.",
        "天空晴朗，天亮前有20%機會出現冰晶。",
    ),
    "wind chill": ("Wind chill minus 47 overnight.", "夜間風寒指數為零下47。"),
    "time of the change": (
        "Wind becoming west 70 km/h except gusting to 130 inland overnight.",
        "夜間轉吹西風，風速每小時70公里，但內陸陣風達130。",
    ),
    "UV": ("UV index 12 or extreme.", "紫外線指數12，屬極高。"),
    "one force for both": ("North backing west 7 or gale 8.", "北風，逆時針轉為西風，風力7級或8級烈風。"),
    "a force each": ("North 2, backing west 7 later.", "北風2級，稍後逆時針轉為西風7級。"),
    "one force across then": ("East then becoming south later 6 or 7.", "東風，繼而稍後轉為南風，風力均為6或7級。"),
    "a new force for the rest": (
        "East 2 in north, otherwise south veering west 6 or 7.",
        "北部東風2級，除此以外南風，順時針轉為西風，風力6或7級。",
    ),
    "evening is not only dusk": ("Blizzard this evening.", "今晚有暴風雪。"),
    "nor in a longer sentence": ("Hail this evening, and fog later.", "今晚有冰雹，稍後有霧。"),
    "but it is for a typhoon": ("Typhoon Mitag will reach Hainan this evening.", "颱風米娜會在今日黃昏抵達海南。"),
    "later is for one day": ("Hail later today and tomorrow.", "今日稍後及明日有冰雹。"),
    "one chance for fog too": ("A chance of drizzle and fog.", "可能有毛毛雨及霧。"),
    "one denial for both": ("No frost and fog.", "沒有霜及霧。"),
    "a closing with is no cause": (
        "It will be muggy over Hainan, with high temperatures triggering hail.",
        "海南悶熱，高溫觸發冰雹。",
    ),
    "the time is for the cold too": (
        "Very cold with drizzle and low visibility on high ground at first.",
        "初時嚴寒，有毛毛雨，高地能見度低。",
    ),
    "one time for system and weather": (
        "Mitag will depart and winds will weaken on Monday.",
        "米娜會在星期一遠離，風勢減弱。",
    ),
    "both begin": ("Drizzle with a few flurries beginning before morning.", "天亮前開始有毛毛雨及零星陣雪。"),
    "later is not for the fog": ("In east hail later fog banks.", "東部：稍後有冰雹，另外有霧帶。"),
    "nor in Hong Kong's words": ("Hail later, fog patches.", "稍後有冰雹，另外部分地區有霧。"),
    "a place does not end a time": ("Hail at first and frost on high ground.", "初時有冰雹，另外高地有霜。"),
    "a time does not end a place": ("Fog offshore and drizzle later.", "離岸有霧，另外稍後有毛毛雨。"),
    "nor at sea": ("Hail in east fog banks later.", "東部有冰雹，另外稍後有霧帶。"),
    "a time ends a time": ("Hail at first and frost later.", "初時有冰雹，稍後有霜。"),
    "with shares the time": ("Fog at first with drizzle.", "初時有霧，有毛毛雨。"),
    "a day is for its own weather": ("Fog tomorrow, drizzle.", "明日有霧，另外有毛毛雨。"),
    "areas are for the smoke": (
        "Areas of smoke and a slight chance of hail.",
        "部分地區有煙霧，另外有少許機會出現冰雹。",
    ),
    "an aside ends": ("East 3, occasionally 6 in south, backing north.", "東風3級，南部間中6級；逆時針轉為北風。"),
    "the gale is not only in the north": (
        "East 6, decreasing 3 in north, occasionally gale 8 later.",
        "東風6級，北部減弱至3級；稍後間中8級烈風。",
    ),
    "the place is not for the sun": (
        "Sunny intervals with low visibility offshore at first.",
        "初時短暫時間有陽光，離岸能見度低。",
    ),
    "two verbs, one place": ("The rainband will approach and cross Luzon.", "雨帶會靠近並橫過呂宋。"),
    "associated is not following": (
        "Under the influence of the associated rainbands, there will be showers.",
        "受相關的雨帶影響，有驟雨。",
    ),
    "days for both deeds": (
        "The typhoon will move across Luzon, then weaken gradually today and tomorrow.",
        "颱風會在今明兩日橫過呂宋，隨後逐漸減弱。",
    ),
    "occasionally for both": ("North 2, occasionally 7 at first and 1 later.", "北風2級，初時偶爾7級，稍後偶爾1級。"),
    "mixed at that time": ("Drizzle at times mixed with hail before morning.", "有毛毛雨，天亮前有時夾雜冰雹。"),
    "both are showers": ("Rain and snow showers.", "有驟雨及驟雪。"),
    "halves": ("In east hail later in west fair.", "東部：稍後有冰雹；西部：天氣良好。"),
    "passive": ("Thunderstorms may be triggered by high temperatures.", "高溫可能觸發雷暴。"),
    "unlikely": ("Showers are unlikely.", "不大可能有驟雨。"),
    "by and to": ("Temperatures will fall by 6 degrees to 9 degrees.", "氣溫下降6度，至9度。"),
    "below": ("Visibility may fall below 500 metres.", "能見度可能下降至500米以下。"),
    "neither": ("It will be neither cold nor dry.", "天氣既不寒冷，也不乾燥。"),
    "except": ("Cloudy except on Friday.", "除星期五外，多雲。"),
}


@pytest.mark.parametrize(("english", "chinese"), FORECASTS.values(), ids=FORECASTS)
def test_into_chinese(weather, english, chinese):
    result = weather().translate(english)
    assert (result.translation, result.needs_review) == (chinese, False)


@pytest.mark.parametrize(
    ("chinese", "english"),
    [
        ("局部多雲，最低氣溫約41度。", "Partly cloudy, with a low near 41 degrees."),
        ("新增雨量可能少於四分之一英寸。", "New rainfall amounts less than a quarter of an inch possible."),
        ("有凍雨，今早轉為有濕雪。", "Freezing rain changing to wet snow this morning."),
        ("有毛毛雨，初時有霧。", "Drizzle. Fog at first."),
        ("風勢逐漸增強，稍後有冰雹。", "Winds will strengthen gradually. Hail later."),
        ("有毛毛雨，高地有霧。", "Drizzle. Fog on high ground."),
        ("今晚悶熱，高地清涼。", "The weather will be muggy tonight, and cool on high ground."),
        ("稍後漸轉多雲，氣溫下降。", "Becoming cloudy with temperatures falling later."),
        ("沿岸有一兩陣雷暴。", "One or two coastal thunderstorms."),
        ("星期三及星期四初時有霜。", "Frost on Wednesday and early on Thursday."),
        ("海南高溫天氣會持續。", "The high temperature weather will persist over Hainan."),
        ("能見度良好，稍後偶爾極差。", "Visibility good, occasionally very poor later."),
    ],
)
def test_into_english(weather, chinese, english):
    result = weather("zh-Hant", "en").translate(chinese)
    assert (result.translation, result.needs_review) == (english, False)


def test_cantonese_has_its_own_words(weather):
    assert weather("en", "yue").translate("Snow likely in the afternoon.").translation == "下晝好可能落雪。"


def test_the_order_of_a_sea_forecast_tells_its_senses_apart(weather):
    result = weather().translate("Cyclonic 2 or 3. Moderate. Sleet. Moderate.")
    assert (result.translation, result.needs_review) == ("氣旋性風2或3級。中浪。有雨夾雪。能見度中等。", False)


@pytest.mark.parametrize("text", ["Moderate.", "Sleet.", "Outlook: Moderate."])
def test_without_that_order_they_need_review(weather, text):
    assert "could also mean" in weather().translate(text).segments[-1].warnings[0]


@pytest.mark.parametrize("text", ["5 later.", "South veering west 5 later."])
def test_a_bare_number_or_a_time_of_unclear_reach_needs_review(weather, text):
    assert weather().translate(text).needs_review


@pytest.mark.parametrize(
    "text",
    [
        "Variable, mainly westerly in north, otherwise south 2 or 3.",
        "Slight, occasionally rough in east, otherwise smooth.",
        "Cyclonic 2 or 3. Slight. Rain showers later.",
        "Hot with a few showers later.",
        "Fog patches at times heavy before morning.",
        "A slight chance of hail and sleet and snow.",
        "A chance of hail and rain and snow showers.",
    ],
)
def test_a_time_a_place_or_a_comma_that_could_go_either_way_needs_review(weather, text):
    assert weather().translate(text).segments[-1].needs_review


def test_otherwise_is_the_rest_of_what_the_first_step_named(weather):
    result = weather().translate("East 2 in north, occasionally 7 later, otherwise south 3.")
    assert "除此以外" in result.translation


def test_below_zero_holds_for_both_ends_of_a_range(weather):
    assert "零下3至零下8" in weather().translate("Lows 3 to 8 below zero.").translation


@pytest.mark.parametrize(("before", "wanted"), [("Bright periods.", "稍後天陰"), ("Very dry.", "天陰，稍後")])
def test_a_second_sky_begins_at_its_time(weather, before, wanted):
    assert wanted in weather().translate(f"{before} Overcast with drizzle later.").translation


def test_sleet_is_ice_pellets_in_america(weather):
    assert "冰珠" in weather().translate("A slight chance of sleet.").translation


@pytest.mark.parametrize(
    ("english", "chinese"),
    [
        ("Drizzle in the morning. Cloudy.", "早上有毛毛雨。多雲。"),
        ("Drizzle in the morning. Fog on high ground.", "早上有毛毛雨。高地有霧。"),
    ],
)
def test_a_sentence_does_not_fall_under_the_time_of_the_one_before(weather, english, chinese):
    assert weather().translate(english).translation == chinese


def test_a_clause_that_english_would_cut_off_from_its_time_needs_review(weather):
    assert weather("zh-Hant", "en").translate("初時有霜，海有大浪。").needs_review


@pytest.mark.parametrize(("chinese", "is_right"), [("風速每小時5至10英里", True), ("風速每小時5至10公里", False)])
def test_the_checks_read_a_range_of_speeds_by_its_last_unit(chinese, is_right):
    warnings = Checks(find_language("en"), find_language("zh-Hant")).warnings("Wind 5 to 10 mph", chinese)
    assert (not warnings) == is_right


def test_the_hour_has_its_part_of_the_day(weather):
    assert (
        weather().translate("Hail likely between 10pm and 1am.").translation == "晚上10時至凌晨1時之間很可能出現冰雹。"
    )


def test_a_child_that_adds_a_time_keeps_the_built_in_ones(tmp_path):
    (tmp_path / "domain.yaml").write_text("format: 1\nextends: weather\n")
    (tmp_path / "terms.tsv").write_text("class\ten\tzh\nclock\tsunset\t日落\n", encoding="utf-8")
    result = mt.Translator(source="en", target="zh-Hant", domain=tmp_path).translate(
        "Fog before sunset. Hail after 10pm."
    )
    assert re.fullmatch("日落前有霧[，。]晚上10時後有冰雹。", result.translation)
