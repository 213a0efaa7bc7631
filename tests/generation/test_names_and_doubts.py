"""Names, derived words, quotations and context, through the shipped models."""

import re
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from generation.english.known_names import KnownNames
from lexicons.dictionary.derivations import derivations
from lexicons.languages.chinese.scripts import HAN_CHARACTER
from lexicons.languages.chinese.transcription import transcribed


@cache
def _translator(target):
    return mt.Translator(source="zh-Hans" if target == "en" else "en", target=target)


def _translate(text, target):
    return _translator(target).translate(text)


@pytest.mark.parametrize(
    ("name", "characters"),
    [
        ("Kowalski", "科瓦尔斯基"),
        ("Pemberton", "彭伯顿"),
        ("McAllister", "麦克阿利斯特"),
        ("Müller", "穆勒"),
        ("Garth", "加思"),
    ],
)
def test_a_name_is_transcribed_by_the_table(name, characters):
    assert transcribed(name) == characters


@given(st.text("abcdefghijklmnopqrstuvwxyz", min_size=1, max_size=12))
def test_a_transcription_leaves_no_letter_behind(name):
    assert all(map(HAN_CHARACTER.match, transcribed(name)))


@pytest.mark.parametrize(("target", "written"), [("zh-Hans", "玛丽·科尔瓦斯基"), ("zh-Hant", "瑪麗·科爾瓦斯基")])
def test_an_unknown_name_is_transcribed_and_still_listed(target, written):
    (segment,) = _translate("We met Mary Kolvaski.", target).segments
    assert written in segment.translation
    assert "Kolvaski" in segment.unknown


@pytest.mark.parametrize("name", ["Zhouqiao", "Kwai", "NovaTrak", "XQRT"])
def test_chinese_names_brands_and_abbreviations_keep_their_letters(name):
    assert name in _translate(f"She works in {name}.", "zh-Hans").translation


def test_a_known_name_is_recovered_only_from_characters_that_sound_like_it():
    names = KnownNames(["the", "Castile", "Costello", "Kowalski"])
    assert names.spelling("科斯特洛") == "Costello"
    assert not names.spelling("卡斯塔拉")


def test_a_familiar_name_is_not_translated():
    assert "Xiao Wang" in _translate("小王昨天来了。", "en").translation


def test_a_word_is_traced_through_two_affixes():
    assert ("smoke", "非 {}") in derivations("non-smoking")


def test_a_derived_word_is_translated_through_its_base():
    assert re.search("没有.*屋顶", _translate("They live in a roofless hut.", "zh-Hans").translation)


def test_what_is_quoted_stays_inside_its_marks():
    translation = _translate('The band played the song "Winter" at the end of the concert.', "zh-Hans").translation
    assert re.search("“冬[天季]”", translation)


def test_tense_carries_over_a_full_stop():
    assert re.search(r"\bwas\b", _translate("昨天我们去了海边。水很冷。", "en").segments[1].translation)
    assert re.search(r"\bis\b", _translate("水很冷。", "en").translation)


def test_a_dropped_subject_carries_over_a_full_stop_but_not_a_paragraph():
    assert _translate("我妹妹去了商店。买了一本书。", "en").segments[1].translation.startswith("She ")
    assert "She" not in _translate("我妹妹去了商店。\n\n买了一本书。", "en").translation


def test_a_content_word_that_a_stage_drops_is_listed(monkeypatch):
    def drop_knives(self, words, plan):
        return [word for word in words if not any(plan.tree[source].key == "knife" for source in word.sources)]

    sentence = "She cut the rope with a knife."
    assert _translate(sentence, "zh-Hans").segments[0].unknown == ()
    monkeypatch.setattr("generation.chinese.localisers.Localisers.finish", drop_knives)
    (segment,) = _translate(sentence, "zh-Hans").segments
    assert any("knife" in span for span in segment.unknown)
