from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicons.errors import UsageError
from lexicons.languages import find_language
from lexicons.values import Style, Writer, reader_of
from lexicons.values.model import items_of


def translated(text, source, target, **examples):
    language, style = find_language(target), Style()
    for kind, example in examples.items():
        style.add(reader_of(language), kind, example if isinstance(example, list) else [example])
    return Writer(language, style).write(reader_of(find_language(source)).read(text)[0])


@pytest.mark.parametrize(
    ("english", "chinese"),
    [
        ("3-5 May", "5月3日至5日"),
        ("1, 8, 15/12", "12月1日、8日、15日"),
        ("May 3-5, 2026", "2026年5月3日至5日"),
        ("28 Dec - 3 Jan 2025", "2024年12月28日至2025年1月3日"),
        ("Monday, 6 October", "10月6日（星期一）"),
        ("6/12/2024 (Fri)", "2024年12月6日（星期五）"),
        ("2 to 4 pm", "下午2時至下午4時"),
        ("11 to 1 pm", "上午11時至下午1時"),
        ("12:00nn", "中午12時"),
        ("22:00", "22:00"),
        ("two or three hundred", "200或300"),
        ("4.2-3.9 million years", "420萬至390萬年"),
        ("minus 2 degrees", "零下2度"),
        ("-10 to -3 °C", "零下10至零下3攝氏度"),
        ("AUD$45 million", "4500萬澳元"),
        ("10 ㎡", "10平方米"),
        ("1 hr 30 mins", "1小時30分鐘"),
        ("twenty-first", "第21"),
        ("15% off", "8.5折"),
        ("44 BC", "公元前44年"),
    ],
)
def test_from_english(english, chinese):
    assert translated(english, "en", "zh-Hant") == chinese


@pytest.mark.parametrize(
    ("chinese", "english"),
    [
        ("三五萬", "30,000 to 50,000"),
        ("十七八", "17 or 18"),
        ("八折", "20% off"),
        ("八五折", "15% off"),
        ("百分之一點五七", "1.57%"),
        ("壹拾萬零叁仟", "103,000"),
        ("一萬五", "15,000"),
        ("1億2000萬", "120 million"),
        ("40多萬美元", "over US$400,000"),
        ("1,050元", "$1,050"),
        ("晚上12時", "midnight"),
        ("凌晨0時", "12 am"),
        ("晚上1時", "1 am"),
        ("上午9時5分", "9:05 am"),
        ("下午4點半", "4:30 pm"),
        ("1小時", "1 hour"),
        ("一個半小時", "1.5 hours"),
        ("第112", "112th"),
        ("民國一百零九年", "2020"),
        ("攝氏25至30度", "25 to 30°C"),
        ("星期一至五", "Monday to Friday"),
        ("20世紀80年代", "the 1980s"),
    ],
)
def test_from_chinese(chinese, english):
    assert translated(chinese, "zh-Hant", "en") == english


@pytest.mark.parametrize(
    ("tag", "date", "measure"),
    [
        ("fr", "1er mai 2026", "2,5 km"),
        ("de", "1. Mai 2026", "2,5 km"),
        ("es", "1 de mayo de 2026", "2,5 km"),
        ("ru", "1 мая 2026\u202fг.", "2,5 km"),
        ("ja", "2026年5月1日", "2.5 km"),
    ],
)
def test_other_languages(tag, date, measure):
    assert (translated("1 May 2026", "en", tag), translated("2.5 km", "en", tag)) == (date, measure)
    assert translated(date, tag, "en") == "1 May 2026"


def test_one_example_states_a_style_for_every_shape():
    house = {"date": "2026年2月9日(一)", "clock": "下午3:30"}
    written = [translated(text, "en", "zh-Hans", **house) for text in ("Fri 1 May", "May 2026", "8 pm")]
    assert written == ["5月1日(五)", "2026年5月", "晚上8:00"]
    assert translated("9月3日", "zh", "en", date="Sept. 9, 2026") == "Sept. 3"
    assert translated("9月3日", "zh", "en", date="month-first") == "September 3"
    assert translated("3 May 2026", "en", "zh-Hant", date="republic") == "民國115年5月3日"


@pytest.mark.parametrize(("example", "message"), [("soon", "not a date.*day-first"), ("3/4/2026", "two ways")])
def test_a_bad_example_is_named(example, message):
    with pytest.raises(UsageError, match=message):
        translated("1 May", "en", "en", date=example)


def test_a_spelling_keeps_both_its_readings():
    assert [(each.day, each.month) for each in reader_of(find_language("en")).read("3/4/2026")] == [(3, 4), (4, 3)]


@pytest.mark.parametrize(
    ("text", "tag", "spellings"),
    [
        ("On May 3, 5 people came", "en", ["May 3", "5"]),
        ("12 may go", "en", ["12"]),
        ("several hundred of them", "en", []),
        ("Line 1: 30 trains", "en", ["1", "30"]),
        ("three million and five million", "en", ["three million and five million"]),
        ("數十萬人千萬別買5千克，十分好", "zh", ["5千克"]),
        ("au moins 5", "fr", ["5"]),
    ],
)
def test_what_is_no_value(text, tag, spellings):
    assert [found.spelling for found in reader_of(find_language(tag)).find(text)] == spellings


@given(st.integers(0, 10**13), st.sampled_from(["en", "zh-Hant"]))
def test_numbers_in_words_read_back(number, tag):
    words = translated(str(number), "en", tag, number="words")
    assert not any(map(str.isdecimal, words))
    assert reader_of(find_language(tag)).read(words)[0].amount == Decimal(number)


@given(st.text("0123456789 ,.-/:%$年月日時分萬十一兩零負點至、()", max_size=25) | st.text(max_size=20))
def test_any_text_can_be_read(text):
    for tag in ("en", "zh", "de"):
        found = reader_of(find_language(tag)).find(text)
        assert all(one.end <= other.start for one, other in pairwise(found))
        for meaning in (meaning for each in found for meaning in each.meanings):
            assert items_of(meaning)
            Writer(find_language("en")).write(meaning)
