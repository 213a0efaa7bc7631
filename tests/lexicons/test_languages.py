import pytest

from lexicons.languages import find_language
from lexicons.languages.detection import detect_language


@pytest.mark.parametrize(
    ("alias", "code"), [("zh", "zh-Hans"), ("ZH-cn", "zh-Hans"), ("zh_TW", "zh-Hant"), ("zt", "zh-Hant"), ("EN", "en")]
)
def test_aliases(alias, code):
    assert find_language(alias).code == code


@pytest.mark.parametrize(
    ("text", "code"),
    [("Rain in 西貢 later", "en"), ("明日有驟雨", "zh-Hant"), ("PM2.5浓度较高", "zh-Hans"), ("聽日唔會落雨", "yue")],
)
def test_detection(text, code):
    assert detect_language(text).code == code


@pytest.mark.parametrize(
    ("typed", "tag", "script"),
    [
        ("fr_ca", "fr-CA", "Latn"),
        ("French", "fr", "Latn"),
        ("iw", "he", "Hebr"),
        ("sr", "sr", "Cyrl"),
        ("sr-latn-rs", "sr-Latn-RS", "Latn"),
        ("zh-Hant-MO", "zh-Hant-HK", "Hant"),
        ("ca-ES-valencia", "ca-ES-valencia", "Latn"),
    ],
)
def test_any_tag(typed, tag, script):
    language = find_language(typed)
    assert (language.tag, language.writing.script) == (tag, script)
    assert find_language(tag) == language


def test_number_marks_follow_the_region():
    assert [find_language(tag).writing.decimal for tag in ("es", "es-MX", "de", "de-CH")] == [",", ".", ",", "."]
