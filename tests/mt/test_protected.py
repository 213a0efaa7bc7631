import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mt
from lexicons.languages import find_language
from mt.pipeline.protected import protected_spans, span_pattern

SPANS = [
    "%1$s",
    "%(city)s",
    "%.2f",
    "{0}",
    "{{ temp.max }}",
    "${HOME}",
    "{n, plural, one {# day} other {# days}}",
    "https://example.org/a_(b)?rain=1&wind=no#top",
    "www.example.org/water",
    "example.org",
    "water-desk@example.org",
    "/var/log/rain.log",
    "~/water/tea",
    r"C:\Program Files\Rain\water.ini",
    "docs/water.md",
    "+852 2926 0000",
    "(852) 2926-0000",
    "`the water, not tea`",
    '<img src="water.png">',
    "&nbsp;",
    "\x1b[32m",
    "\U000f0000",
]


@pytest.mark.parametrize("domain", [None, "weather"])
@pytest.mark.parametrize("span", SPANS)
def test_a_protected_span_comes_out_unchanged(span, domain):
    assert span in mt.translate(f"Showers later, see {span}.", source="en", target="zh-Hant", domain=domain)
    english = mt.translate(f"稍後有驟雨，見{span}。", source="zh-Hant", target="en", domain=domain)
    assert english.endswith(f" {span}.")


@given(st.lists(st.sampled_from([*SPANS, "Rain", "at", "force 4", "later,", "fine.", "not", "😎", "37.5"]), max_size=8))
def test_every_span_survives_once_whatever_stands_around_it(weather, words):
    text = " ".join(words)
    result = weather().translate(text).translation
    for span in [*SPANS, "😎", "37.5"]:
        assert result.count(span) == text.count(span)


def test_a_placeholder_can_be_a_number(weather):
    result = weather().translate("Temperatures will range between %1$d and {high} degrees.")
    assert (result.translation, result.needs_review) == ("氣溫介乎%1$d至{high}度。", False)


@pytest.mark.parametrize("text", ["at 20 km/h", "rain and/or fog", "50% sunny"])
def test_ordinary_words_are_not_protected(text):
    assert mt.translate(text, source="en", target="zh-Hant") != text


@pytest.mark.parametrize(
    ("typed", "chinese"),
    [
        ("EAST FORCE 4. A FEW SHOWERS ON NEW YEAR’S DAY.", "東風4級。元旦有幾陣驟雨。"),
        ("Ｅａｓｔ\u00a0force\u3000４．", "東風4級。"),
        ("“East force 4.”", "「東風4級。」"),
        ("(East force 4)", "（東風4級）"),
        ("  - East force 4.  ", "  - 東風4級。  "),
        ("2. East force 4.", "2. 東風4級。"),
        ("🌬️ East force 4 🌊", "🌬️ 東風4級 🌊"),
        ("East force 4. 😎 Fine.", "東風4級。😎 天晴。"),
        ("Monday\tEast force 4.", "星期一\t東風4級。"),
    ],
)
def test_text_as_people_type_it(weather, typed, chinese):
    result = weather().translate(typed)
    assert (result.translation, result.needs_review) == (chinese, False)


@given(st.lists(st.sampled_from(["天晴", "……", *"水甪，。、；：！？（）「」《》～％"]), max_size=8))
def test_english_has_no_chinese_punctuation(weather, pieces):
    english = weather("zh-Hant", "en").translate("雨" + "".join(pieces)).translation
    assert not set(english) & set("，。、；：！？（）「」《》～％")


def test_a_separate_accent_is_part_of_its_word():
    assert mt.translate("Re\u0301sume\u0301z", source="en", target="zh-Hant") == "Résuméz"


def test_an_overlong_sentence_is_split_and_an_overlong_line_is_refused(weather):
    assert weather().translate("force 4, " * 500).translation.count("4級") == 500
    with pytest.raises(mt.InputError, match="over the limit of 1,000,000 characters"):
        weather().translate("a" * 1_000_001)


PIECES = [*"a1 .-/\\@%${}<>&;`()+:#", "www", "http://", "mailto:", "com", "txt", "C:", "2926", "8200", "s", "amp", "港"]


@settings(max_examples=500)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join), st.sampled_from(["en", "zh"]))
def test_the_cues_hide_no_protected_span(text, family):
    assert [each[0] for each in protected_spans(text, find_language(family))] == [
        each[0] for each in span_pattern(family != "zh").finditer(text)
    ]
