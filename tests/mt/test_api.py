import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.files.paragraphs import split_lines


def test_one_call():
    assert mt.translate("East force 4.", source="en", target="zh-Hant", domain="weather") == "東風4級。"


def test_the_source_is_detected_for_each_text():
    translator = mt.Translator(target="en", domain="weather")
    texts = ["东风4级。", "東風4級。", "聽日冇雷暴。"]
    assert [str(translator.translate(text)) for text in texts] == ["East force 4."] * 2 + ["No thunderstorms tomorrow."]


def test_text_already_in_the_target_language_is_an_error():
    with pytest.raises(mt.InputError, match="seems to be English"):
        mt.translate("Fine and dry.", target="en")


def test_an_impossible_pair_names_the_possible_ones():
    with pytest.raises(mt.UsageError, match="the source can be: en"):
        mt.Translator(source="yue", target="zh-Hant")


def test_reflow(weather):
    text = "East force 4, occasionally\nforce 5.\n\nFine.\n"
    assert weather().translate(text, reflow=True).translation == "東風4級，間中5級。\n\n天晴。\n"
    assert weather("zh-Hant", "en").translate("東風\n4級。", reflow=True).translation == "East force 4."


@given(st.lists(st.text(max_size=15) | st.sampled_from(["\n", "\r\n", "Fine. ", "多雲，"]), max_size=8).map("".join))
def test_any_text_keeps_its_lines(weather, text):
    for translator in (weather(), weather("zh-Hant", "en")):
        result = translator.translate(text).translation
        assert [line.removeprefix(line.rstrip("\r\n")) for line in split_lines(result)] == [
            line.removeprefix(line.rstrip("\r\n")) for line in split_lines(text)
        ]


def test_a_translation_does_not_depend_on_what_came_before(weather):
    text = "Cloudy and cool with a few showers at first. It will be windy over Hainan and Guangxi tomorrow."
    assert mt.Translator(target="zh-Hant", domain="weather").translate(text) == weather().translate(text)


@pytest.mark.parametrize("start", [["-m", "mt", "--help"], ["-c", "import mt"], ["analysis.py"]])
def test_a_users_own_file_that_hides_a_package_is_named(tmp_path, start):
    (tmp_path / "analysis.py").write_text("import mt\n")
    run = subprocess.run([sys.executable, *start], cwd=tmp_path, capture_output=True, text=True)
    assert run.returncode == 1
    assert "analysis.py hides the package 'analysis'" in run.stderr.splitlines()[-1]
    assert ("Traceback" in run.stderr) == (start[0] != "-m")
