"""Layout ends a segment, and lifting markup out joins no words."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mt


@pytest.mark.parametrize(
    ("english", "chinese"),
    [
        ("East force 4<br>Force 5 later.", "東風4級<br>稍後5級。"),
        ("<p>Sunny periods.</p><p>Very hot.</p>", "<p>部分時間有陽光。</p><p>酷熱。</p>"),
        ("<ul><li>Fine</li><li><b>Cloudy</b></li></ul>", "<ul><li>天晴</li><li><b>多雲</b></li></ul>"),
        ("<b>Fine.<BR/>Cloudy.</b>", "<b>天晴。<BR/>多雲。</b>"),
        ("☐ Fine ☒ Cloudy [ ] Showers", "☐ 天晴 ☒ 多雲 [ ] 有驟雨"),
        ("Monday ____ Tuesday __/__/____", "星期一 ____ 星期二 __/__/____"),
        ("Monday ........ 3", "星期一 ........ 3"),
        ("<a>Showers</a> <a>Monday</a> · <a>Fine</a>", "<a>有驟雨</a> <a>星期一</a> · <a>天晴</a>"),
        ("Monday<u>     </u>Fine", "星期一<u>     </u>天晴"),
        ("Fine.\u2028Cloudy.\fFine.", "天晴。\u2028多雲。\f天晴。"),
        ("East force&nbsp;4.", "東風&nbsp;4級。"),
        ("More than 30<sup>1</sup> millimetres of rainfall were recorded.", "錄得超過30<sup>1</sup>毫米雨量。"),
        ("More than 30¹ millimetres of rainfall were recorded.", "錄得超過30¹毫米雨量。"),
        ("Showers² later.", "稍後有驟雨²。"),
        ("Show<!-- a > b -->ers later.", "稍後有驟雨<!-- a > b -->。"),
        ('East force <span translate="no">four</span>.', '東風<span translate="no">four</span>級。'),
        ("Showers<sup><a>2</a></sup> later.", "稍後有驟雨<sup><a>2</a></sup>。"),
        ("<b>S</b>howers later.", "稍後有<b>驟雨</b>。"),
    ],
)
def test_layout_stays_in_place(weather, english, chinese):
    result = weather().translate(english)
    assert (result.translation, result.needs_review) == (chinese, False)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("East force 4<br>5 later.", "cut this sentence in two"),
        ("Showers<br>later.", "cut this sentence in two"),
        ("East force <b>1</b>0.", "divides a word or number"),
        ("East force <b>4</b><i>5</i>.", "divides a word or number"),
    ],
)
def test_a_doubtful_seam_goes_to_review(weather, text, warning):
    assert warning in " ".join(weather().translate(text).segments[0].warnings)


@pytest.mark.parametrize(
    "word", ["10<sup>6</sup>", "H<sub>2</sub>SO<sub>4</sub>", "km<sup>2</sup>", "<code>rain</code>"]
)
def test_a_power_or_formula_is_one_word(weather, word):
    assert f"{word}" in weather().translate(f"East force {word} later.").translation


@pytest.mark.parametrize(("raised", "typed"), [("25<sup>o</sup>C", "25°C"), ("1<sup>st</sup> May", "1st May")])
def test_a_raised_ending_is_read_with_its_number(weather, raised, typed):
    assert weather().translate(raised).segments[0].source == typed


def test_links_listed_in_a_sentence_do_not_end_it(weather):
    assert len(weather().translate("Showers in <a>Guam</a>, <a>Fujian</a> and Luzon.").segments) == 1


@pytest.fixture
def remembering(tmp_path):
    entries = {
        "I, ____, agree.": "本人____同意。",
        "Please call Ada Wong today.": "請於今天致電Ada Wong。",
        "Hello, {name}.": "你好。",
    }
    (tmp_path / "memory.tsv").write_text("".join(f"{a}\t{b}\n" for a, b in entries.items()), encoding="utf-8")
    return mt.Translator(source="en", target="zh-Hant", domain="weather", memory=tmp_path / "memory.tsv")


def test_the_memory_may_have_a_sentence_with_blanks(remembering):
    result = remembering.translate("Fine. I, ____, agree.")
    assert (result.translation, result.needs_review) == ("天晴。本人____同意。", False)


def test_an_entry_that_lacks_a_placeholder_goes_to_review(remembering):
    assert "'{name}' is missing" in remembering.translate("Hello, {name}.").segments[0].warnings


def test_markup_in_a_sentence_from_memory(remembering):
    found = remembering.translate("<i>Please call <b>Ada Wong</b> today.</i>")
    assert (found.translation, found.needs_review) == ("<i>請於今天致電<b>Ada Wong</b>。</i>", False)
    assert remembering.translate("Please <b>call</b> Ada Wong today.").needs_review


LABELS = {"Monday": "星期一", "Showers later": "稍後有驟雨", "East force 4": "東風4級", "Fine.": "天晴。", "5": "5"}
LAYOUT = ["<br>", " <input name=a> ", " ____ ", " ☐ ", "</p><p>", "\t", "<select></select>", " | "]
AROUND = ["{}", "<b>{}</b>", "<label>{}</label>", "<a><i>{}</i></a>"]


@settings(max_examples=60)
@given(st.lists(st.tuples(*map(st.sampled_from, (list(LABELS), AROUND, LAYOUT))), max_size=6), st.sampled_from(AROUND))
def test_each_label_of_a_form_stays_by_its_field(weather, fields, around):
    def form(words):
        return around.format("".join(shape.format(words(label)) + layout for label, shape, layout in fields).strip())

    assert weather().translate(form(str)).translation == form(LABELS.get)
