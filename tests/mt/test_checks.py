import pytest

import mt
from analysis.text.passage import Term
from lexicons.languages import find_language
from mt.pipeline.checks import Checks

EN, ZH = find_language("en"), find_language("zh-Hant")


@pytest.mark.parametrize(
    ("english", "chinese", "warning"),
    [
        ("Closed on 30 September.", "10月30日關閉。", "30 September became 10月30日"),
        ("It opens at 2 pm.", "晚上2時開放。", "2 pm became 晚上2時"),
        ("It opens at 8:45 pm.", "8:45開放。", "8:45 pm became 8:45"),
        ("It ends at midnight.", "於中午結束。", "midnight became 中午"),
        ("It ends at 7 in the afternoon.", "於07:00結束。", "7 in the afternoon became 07:00"),
        ("It fell to -5 degrees.", "降至5度。", "-5 degrees became 5度"),
        ("It covers 10 ㎡.", "面積為10平方公分。", "10 ㎡ became 10平方公分"),
        ("It is 15 km away.", "相距15。", "15 km became 15"),
        ("It costs HK$50.", "收費50美元。", "HK$50 became 50美元"),
        ("It cost $4 million.", "耗資4億元。", "$4 million became 4億元"),
        ("It is 20% off.", "打二折。", "20% off became 二折"),
        ("Three boats sank.", "五艘船沉了。", "Three became 五"),
        ("Closed on Monday, 6 October.", "10月6日關閉。", "the weekday Monday, 6 October is missing"),
        ("Use the lift.", "請用3部升降機。", "the number 3 is not in the source"),
        ("Take train G79.", "乘搭G97次列車。", "G79 became G97"),
        ("Force 4 to 5.", "5至4級。", "4 and 5 changed places, as 5 and 4"),
        (
            "It moves to 5 May from 3 May.",
            "由5月5日改至5月3日。",
            "5 May and 3 May changed places, as 5月3日 and 5月5日",
        ),
        ("Force 4, force 6 offshore.", "6級，離岸4級。", "4 and 6 changed places, as 6 and 4"),
        ("Hardly anyone stayed.", "幾乎任何人留下。", "a negation is missing: Hardly"),
        ("The pool will open.", "泳池不會開放。", "a negation was added: 不會開"),
        ("A member may not enter.", "非會員不得入內。", "a negation was added: 不得入"),
        ("Rain in the morning.", "下午有雨。", "morning became 下午"),
        ("Use Exit A.", "請使用出口。", "the name 'A' is missing"),
        ("Please call José Pérez.", "請致電Pérez。", "the name 'José' is missing"),
        ("The warning was downgraded.", "警告已downgraded。", "'downgraded' is left untranslated"),
    ],
)
def test_a_warning_names_both_spellings(english, chinese, warning):
    assert warning in Checks(EN, ZH).warnings(english, chinese)


@pytest.mark.parametrize(
    ("english", "chinese"),
    [
        ("It has 120 million people.", "有1億2000萬人。"),
        ("It takes 90 minutes.", "需時一個半小時。"),
        ("It opens at 7:30 tonight.", "今晚7時30分開放。"),
        ("It opens at 19:30.", "晚上7時30分開放。"),
        ("Built in 2009.", "建於民國98年。"),
        ("It moves to 5 May from 3 May.", "由5月3日改至5月5日。"),
        ("3 of the 10 lanes are open.", "10條線中的3條開放。"),
        ("One or two showers in the next couple of days.", "未來兩三日有一兩陣驟雨。"),
        ("No sailings today.", "今日停航。"),
        ("Unsettled weather.", "天氣不穩定。"),
        ("Routes 101, 109 and 111.", "路線101,109,111。"),
        ("Except 11/10.", "11/10除外。"),
    ],
)
def test_right_translations_pass_in_both_directions(english, chinese):
    assert Checks(EN, ZH).warnings(english, chinese) == Checks(ZH, EN).warnings(chinese, english) == ()


def test_the_parts_of_two_dates_are_not_exchanged():
    english = "From 11 pm on 30 September to 4 am on 1 October."
    assert not Checks(EN, ZH).warnings(english, "由9月30日晚上11時至10月1日上午4時。", is_order_meant=True)
    for wrong in ("由10月30日晚上11時至9月1日上午4時。", "由9月30日上午4時至10月1日晚上11時。"):
        assert Checks(EN, ZH).warnings(english, wrong, is_order_meant=True)


def test_the_user_answers_for_a_term():
    assert not Checks(EN, ZH).warnings("Go to Tsim Bei.", "前往18號不眠碼頭。", [Term(6, 14, "18號不眠碼頭")])


def test_a_date_with_two_readings_cannot_be_copied_into_a_language_with_one():
    assert "two ways" in Checks(EN, find_language("fr")).warnings("On 3/4/2026.", "Le 3/4/2026.")[0]


def test_the_memory_tells_milliwatts_from_megawatts(tmp_path):
    (tmp_path / "memory.tsv").write_text("Set it to 5 mW.\t設為5毫瓦。\n", encoding="utf-8")
    translator = mt.Translator(source="en", target="zh-Hant", memory=tmp_path / "memory.tsv")
    assert not translator.translate("set it to 5 mW").needs_review
    result = translator.translate("Set it to 5 MW.")
    assert (result.translation, result.needs_review) == ("設為5兆瓦。", True)


@pytest.mark.parametrize(
    ("tag", "other", "right", "wrong"),
    [
        ("de", "Es kamen fünfzigtausend Gäste.", "50,000 guests came.", "15,000 guests came."),
        ("de", "Es kostet dreitausend Euro.", "It costs 3,000 euros.", "It costs 300 euros."),
        ("de", "Zweitausenddreihundertsechsundvierzig Gäste.", "2,346 guests.", "2,364 guests."),
        ("de", "Er rief dreimal an.", "He called three times.", "He called four times."),
        ("de", "Zwei Drittel blieben.", "Two thirds stayed.", "Two fifths stayed."),
        ("de", "Im elften Stock.", "On the 11th floor.", "On the 12th floor."),
        ("de", "Am elften Mai.", "On 11 May.", "On 11 June."),
        ("de", "Es kamen 24 000 Gäste.", "24,000 guests came.", "24 guests came."),
        ("de", "Es kamen 24 500 Gäste.", "24,500 guests came.", "24,600 guests came."),
        ("de", "Du darfst gerne nein sagen.", "Feel free to say no.", "Feel free to say yes."),
        ("de", "Nach zehn Metern.", "After 10 metres.", "After 10 miles."),
        ("de", "Es kostet zehn Dollar.", "It costs ten dollars.", "It costs ten euros."),
        ("de", "Vor einer halben Stunde.", "Thirty minutes ago.", "Forty minutes ago."),
        ("de", "Nein, danke.", "No, thanks.", "Yes, thanks."),
        ("de", "Nichtmitglieder zahlen nicht.", "Non-members do not pay.", "Members do not pay."),
        ("de", "Für Nicht-Mitglieder.", "For non-members.", "For members."),
        (
            "zh",
            "与巴士不同，渡轮不再夜航。",
            "Unlike buses, ferries no longer run at night.",
            "Unlike buses, ferries run at night.",
        ),
        ("zh", "他不同意，但我不在乎。", "He does not agree, but I don't care.", "He agrees, but I don't care."),
        ("zh", "他不到5天就回来了。", "He came back within 5 days.", "He did not come back within 5 days."),
        ("zh", "这不难。", "It is easy.", "It is not easy."),
        ("zh", "票价保持不变。", "Fares stay the same.", "Fares change."),
        ("zh", "字迹模糊不清。", "The writing is blurred.", None),
        ("zh", "不妨试试。", "You might try it.", "Do not try it."),
        ("zh", "他不惜代价去做。", "He did it at any cost.", "He did not do it at any cost."),
        ("zh", "这里不那么拥挤。", "It is less crowded here.", "It is crowded here."),
        ("zh", "剧院座无虚席。", "The theatre was full.", "The theatre was not full."),
        ("zh", "他住在索非亚。", "He lives in Sofia.", "He does not live in Sofia."),
        ("zh", "这不仅仅是游戏。", "It is not only a game.", "It is not a game."),
        ("zh", "这不止是游戏。", "It isn't just a game.", "It is just a game."),
        ("zh", "这不是游戏。", "It is not a game.", "It is not just a game."),
        ("zh", "服务不仅限于会员。", "The service is not limited to members.", "The service is only for members."),
        ("zh", "他不得不离开。", "He had to leave.", "He did not leave."),
        (
            "zh",
            "他坐船而不是坐车。",
            "He went by boat rather than by car.",
            "He did not go by boat rather than by car.",
        ),
        ("zh", "这种鸟很难找到。", "The bird is hard to find.", "The bird is not hard to find."),
        ("zh", "停车场已满。", "The car park is full.", "The car park is not full."),
        ("zh", "别忘了护照。", "Don't forget your passport.", "Forget your passport."),
        ("zh", "陆克文到了。", "Rudd has arrived.", None),
        ("zh", "收费陆元。", "It costs $6.", "It costs money."),
        ("zh", "一架伊尔-76降落了。", "An Ilyushin 76 landed.", "An Ilyushin 67 landed."),
        ("zh", "一架苏-27降落了。", "A Su-27 landed.", "A Su-72 landed."),
        ("zh", "西安-5度。", "It is -5 degrees in Xi'an.", "It is 5 degrees in Xi'an."),
        ("zh", "有1 000万人。", "There are 10 million people.", "There are 1 million people."),
        ("zh", "路线101 102。", "Routes 101 and 102.", "Routes 101 and 103."),
    ],
)
def test_a_free_wording_passes_and_a_changed_fact_does_not(tag, other, right, wrong):
    language = find_language(tag)
    assert Checks(language, EN).warnings(other, right) == Checks(EN, language).warnings(right, other) == ()
    if wrong:
        assert Checks(language, EN).warnings(other, wrong)
        assert Checks(EN, language).warnings(wrong, other)
