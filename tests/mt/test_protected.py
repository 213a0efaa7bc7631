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
WHOLE = [
    r"%zu",
    r"%.*s",
    r"%r",
    r"%(name)r",
    r"%p",
    r"%m",
    r"%<PRIu64>",
    r"%L2",
    r"%12",
    r"%-10lld",
    r"%<name>s",
    r"%[2]v",
    r"%#@files@",
    r"[X7X]",
    r"__CODE__",
    r"__init__",
    r"$t(key.name)",
    r"1-800-555-0199",
    r"1-800-FLOWERS",
    r"5550-0182",
    r"555-0199",
    r"02-2345-6789",
    r"800.555.0199",
    r"978-3-16-148410-0",
    r"o'brien@example.ie",
    r"example.de",
    r"example.de/help",
    r"example.it/aiuto",
    r"https://example.org/wiki/天文台?q=雨&a=1",
    r"#weather",
    r":sun_with_face:",
    r"1️⃣",
]


@pytest.mark.parametrize(("family", "sentence"), [("en", "See {}, and go."), ("zh", "請見{}，謝謝。")])
def test_a_span_is_found_whole(family, sentence):
    for span in WHOLE:
        assert [each[0] for each in protected_spans(sentence.format(span), find_language(family))] == [span]


@pytest.mark.parametrize(
    "text", ["2023-2024", "1000-2000 m", "0900-1745", "2024-12-03", "100%sunny", "C# or #1", "10:30:15", "二○二四年"]
)
def test_values_are_not_protected(text):
    assert not list(protected_spans(text, find_language("en")))


def test_a_unit_after_a_placeholder_is_text():
    assert [each[0] for each in protected_spans("%dms", find_language("en"))] == ["%d"]


def test_a_span_that_formatting_divides_is_still_whole(weather):
    toot = '<p>Showers later. <a href="/t">#<span>weather</span></a> <a>@<span>rain</span></a></p>'
    assert weather().translate(toot).translation.replace("。 ", "。") == toot.replace("Showers later. ", "稍後有驟雨。")


def test_a_keycap_is_a_bullet(weather):
    result = weather().translate("1️⃣ East force 4.")
    assert (result.translation, result.needs_review) == ("1️⃣ 東風4級。", False)


def test_placeholders_that_are_filled_in_order_must_not_change_places(make_domain):
    rules = """
        sentence:
          - en: "{number} errors in {number2} files"
            zh: "{number2}個檔案有{number}個錯誤"
    """
    translator = mt.Translator(source="en", target="zh-Hant", domain=make_domain(rules))
    assert not translator.translate("%1$d errors in %2$d files").needs_review
    assert translator.translate("{} errors in {} files").needs_review
    assert translator.translate("%d errors in %d files").needs_review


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


@pytest.mark.parametrize("span", ["www.example.org", "#weather", "desk@example.org", ":sun:"])
@pytest.mark.parametrize("sentence", ["East force 4 - {}", "East {}", "The maximum temperature will be {} degrees."])
def test_an_address_that_is_taken_for_an_amount_needs_review(weather, sentence, span):
    (segment,) = weather().translate(sentence.format(span)).segments
    assert f"'{span}' was taken for a number" in segment.warnings


@pytest.mark.parametrize("source", ["en", "zh-Hant"])
def test_an_address_may_stand_for_a_bare_number(make_domain, source):
    rules = (
        'sentence:\n- {en: "Call {number} or visit us at {number2} for more", zh: "詳情請致電{number}或瀏覽{number2}"}'
    )
    texts = {
        "en": "Call 1823 or visit us at www.example.org for more",
        "zh-Hant": "詳情請致電1823或瀏覽www.example.org",
    }
    text = texts.pop(source)
    ((target, written),) = texts.items()
    result = mt.Translator(source=source, target=target, domain=make_domain(rules)).translate(text)
    assert (result.translation, result.needs_review) == (written, False)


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


PIECES = [
    *"a1 .-/\\@%${}<>&;`()+:#_[]X|☐",
    "www",
    "http://",
    "mailto:",
    "com",
    "txt",
    "C:",
    "2926",
    "8200",
    "s",
    "amp",
    "港",
]


@settings(max_examples=500)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join), st.sampled_from(["en", "zh"]))
def test_the_cues_hide_no_protected_span(text, family):
    assert [each[0] for each in protected_spans(text, find_language(family))] == [
        each[0] for each in span_pattern(family != "zh").finditer(text)
    ]


@pytest.mark.parametrize(
    ("english", "kept"),
    [
        ("Use Exit A.", "A"),
        ("The train leaves from Platform I.", "I"),
        ("Fruit has vitamin A and iron.", "A"),
        ("Take route A-21 north.", "A-21"),
        ("The US told us.", "美國"),
        ("The WHO asked who came.", "世界衛生組織"),
    ],
)
def test_capitals_tell_a_label_from_a_word(english, kept):
    assert kept in mt.translate(english, source="en", target="zh-Hant")


@pytest.mark.parametrize("english", ["A dog barked.", "He said, “A dog barked.”", "Buy A Ticket", "TELL US NOW"])
def test_a_capital_alone_makes_no_label(english):
    assert not {"A", "美"} & set(mt.translate(english, source="en", target="zh-Hant"))


def test_a_name_that_the_table_loses_is_kept_and_listed():
    (segment,) = mt.Translator(source="en", target="zh-Hant").translate("Please call José Pérez.").segments
    assert segment.unknown == ("José Pérez",)


@pytest.mark.parametrize("dots", ["...", "…"])
def test_an_ellipsis_is_written_once(dots):
    assert mt.translate(f"Loading{dots}", source="en", target="zh-Hant").count("…") == 2
