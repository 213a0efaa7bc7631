import pytest

import mt

RULES = """
sentence:
  - en: "water will be off from {clock} on {date} to {clock2} on {date2}"
    zh: "食水將於{date}{clock}至{date2}{clock2}暫停"
  - en: "closed on {date}"
    zh: "{date}關閉"
  - en: "open from {clock} to {clock2}"
    zh: "{clock}至{clock2}開放"
  - en: "moved from {date}"
    zh: "原定於{date}"
  - en: "a {duration} delay costs {money}"
    zh: "延誤{duration}須付{money}"
  - en: "the {ordinal} ferry calls at {pier-list}"
    zh: "{ordinal}班渡輪停靠{pier-list}"
  - en: "{number} of {number2} seats"
    zh: "{number2}個座位有{number}個"
  - en: "call {phone} about {code}"
    zh: "有關{code}請致電{phone}"
  - {en: "doubtful {pier}", zh: "可疑{pier}", trusted: no}
"""
TERMS = """
class | en | zh | trusted
pier | Central | 中環
pier | Mui Wo | 梅窩
pier | Tai O | 大澳
pier | Ma Wan | 馬灣 | no
"""


def segment(folder, text, target="zh-Hant"):
    (only,) = mt.Translator(target=target, domain=folder).translate(text).segments
    return only


@pytest.mark.parametrize(
    ("english", "chinese"),
    [
        (
            "Water will be off from 11 pm on 30 September to 5 am on 1 October.",
            "食水將於9月30日晚上11時至10月1日上午5時暫停。",
        ),
        ("Closed on 3 to 5 May.", "5月3日至5日關閉。"),
        ("Closed on Monday, 9 February 2026.", "2026年2月9日（星期一）關閉。"),
        ("Open from noon to midnight.", "中午12時至午夜12時開放。"),
        ("Open from 12 am to 3 am.", "凌晨12時至凌晨3時開放。"),
        ("An 8 minutes delay costs HK$1,050.", "延誤8分鐘須付1,050港元。"),
        ("The 22nd ferry calls at Central.", "第22班渡輪停靠中環。"),
        ("The 3rd ferry calls at Central, Mui Wo and Tai O.", "第3班渡輪停靠中環、梅窩及大澳。"),
        ("3 of 10 seats.", "10個座位有3個。"),
        ("Call 2926-0182 about G79.", "有關G79請致電2926-0182。"),
    ],
)
def test_both_directions_need_no_review(make_domain, english, chinese):
    folder = make_domain(RULES, TERMS)
    for text, target, wanted in ((english, "zh-Hant", chinese), (chinese, "en", english)):
        result = segment(folder, text, target)
        assert (result.translation, result.needs_review) == (wanted, False)


def test_an_item_takes_what_it_shares(make_domain):
    assert segment(make_domain(RULES, TERMS), "Open from 2 to 4 pm.").translation == "下午2時至下午4時開放。"


def test_a_change_is_not_read_as_a_range(make_domain):
    assert segment(make_domain(RULES, TERMS), "Moved from 3 May to 5 May.").needs_review


def test_house_style(make_domain):
    style = 'style:\n  en: {date: month-first, list: "1, 2, and 3"}\n  zh: {date: 2026年2月9日(一), list: 1、2和3}\n'
    folder = make_domain(RULES, TERMS, style)
    assert segment(folder, "Closed on Fri 1 May.", "zh-Hans").translation == "5月1日(五)关闭。"
    assert segment(folder, "5月1日關閉。", "en").translation == "Closed on May 1."
    assert segment(folder, "The 1st ferry calls at Central and Tai O.").translation == "第1班渡輪停靠中環和大澳。"


def test_a_date_with_two_readings_is_copied_until_the_domain_decides(make_domain):
    assert segment(make_domain(RULES, TERMS), "Closed on 3/4/2026.").translation == "3/4/2026關閉。"
    for order, wanted in (("day-first", "2026年4月3日關閉。"), ("12/25/2026", "2026年3月4日關閉。")):
        decided = segment(make_domain(RULES, TERMS, f"style: {{en: {{date: {order}}}}}"), "Closed on 3/4/2026.")
        assert (decided.translation, decided.needs_review) == (wanted, False)


def test_a_bad_style_is_located(make_domain):
    with pytest.raises(mt.DataError, match=r"domain.yaml:3: 'teatime' is not a clock in English"):
        mt.Translator(target="en", domain=make_domain(RULES, TERMS, "style: {en: {clock: teatime}}"))


def test_a_domains_own_class_hides_the_built_in_one(make_domain):
    folder = make_domain(RULES, TERMS + "date | Founders' Day | 創會日\n")
    assert segment(folder, "Closed on Founders' Day.").translation == "創會日關閉。"
    assert segment(folder, "Closed on 3 May.").needs_review


@pytest.mark.parametrize(
    ("text", "listed"), [("Doubtful Central.", "Doubtful"), ("The 1st ferry calls at Ma Wan.", "Ma Wan")]
)
def test_what_is_not_trusted_is_listed(make_domain, text, listed):
    result = segment(make_domain(RULES, TERMS), text)
    assert (result.route, result.unknown) == ("partial", (listed,))


def test_a_german_date_ends_no_sentence(tmp_path):
    (tmp_path / "domain.yaml").write_text("format: 1\nlanguages: [de, fr]\n")
    (tmp_path / "rules.yaml").write_text('sentence: [{de: "am {date} zu", fr: "fermé le {date}"}]', encoding="utf-8")
    assert (
        mt.translate("Am 1. Mai zu. Am 3. Juni zu.", target="fr", domain=tmp_path)
        == "Fermé le 1er mai. Fermé le 3 juin."
    )
