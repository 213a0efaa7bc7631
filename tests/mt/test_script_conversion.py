import json
import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import mt
from lexicons.languages import find_language
from lexicons.languages.chinese import conversion
from lexicons.languages.chinese.scripts import ambiguous_characters, in_script, into, to_traditional


@pytest.mark.parametrize(
    "written",
    [
        "余先生",
        "被發明",
        "繫領帶",
        "衣服乾了",
        "多雲",
        "天氣乾燥",
        "三天後",
        "皇后後來",
        "他證明了一切",
        "一碗麵",
        "外面的人",
        "一個中心",
        "回娘家",
    ],
)
def test_conversion_goes_by_word(written):
    assert to_traditional(conversion.simplified(written)) == written


@pytest.mark.parametrize(
    "written",
    [
        "這麵很好吃",
        "吃完麵再走",
        "濕髮",
        "強颱來襲",
        "養了隻貓",
        "一隻會飛的鳥",
        "把桌子併成一排",
        "他叫于正",
        "金鍾仁來了",
        "佐藤征士會長",
        "部長王志明",
        "咨請",
        "法制作業",
        "林于婷來了",
        "掉進海裡",
    ],
)
def test_a_character_that_may_be_another_is_in_doubt(written):
    assert conversion.traditional(conversion.simplified(written)).doubts


@pytest.mark.parametrize(
    "written", ["這只是開始", "我只知道", "改發三號", "十分鐘", "十海里", "面對徵收", "他來了，並為此道歉"]
)
def test_a_plain_context_leaves_no_doubt(written):
    assert conversion.traditional(conversion.simplified(written)) == (written, ())


def test_every_context_is_for_a_character_with_that_choice():
    for character, rows in conversion._context_rows().items():
        for row in rows:
            assert row["written"] in conversion.choices()[character]["traditional"]
            assert character in re.compile(row["context"]).pattern


@pytest.mark.parametrize(
    ("entry", "target", "written"),
    [
        ("多云", "zh-Hant", "多雲"),
        ("天气干燥", "zh-Hant", "天氣乾燥"),
        ("這裡天气很好", "zh-Hant", "這裡天氣很好"),
        ("在里面看着", "zh-HK", "在裏面看着"),
        ("在里面看着", "zh-TW", "在裡面看著"),
        ("天氣乾燥", "zh-Hans", "天气干燥"),
        *((kept, "zh-Hant", kept) for kept in ("皇后大道", "大安里", "台北周末", "干涉", "余先生")),
    ],
)
def test_an_entry_is_written_in_the_script_of_the_target(entry, target, written):
    assert in_script(entry, find_language(target)) == written


@pytest.mark.parametrize(
    ("entries", "written", "needs_review"),
    [
        ("Cloud.\t云层\nRain.\t阵雨", "雲層", False),
        ("Cloud.\t他买了一个", "他買了一個", False),
        ("Cloud.\t云\nRain.\t阵雨", "雲", True),
        ("Cloud.\t这款表很贵", "這款表很貴", True),
        ("Cloud.\t请联络于明", "請聯絡於明", True),
        ("Cloud.\t拉面", "拉面", True),
        ("Cloud.\t云", "云", True),
        ("Cloud.\t多云\nRain.\t陣雨", "多雲", True),
        ("Cloud.\t他们干", "他們幹", True),
    ],
)
def test_a_memory_entry_that_took_a_choice_needs_review(tmp_path, entries, written, needs_review):
    (tmp_path / "m.tsv").write_text(entries, encoding="utf-8")
    result = mt.Translator(source="en", target="zh-Hant", memory=tmp_path / "m.tsv").translate("Cloud.")
    assert (result.translation, result.needs_review) == (written, needs_review)


LOST = "sentence:\n- {en: 'Lost {thing}', zh: '遺失{thing}'}\n- {en: 'Found {thing}', zh: '尋獲{thing}'}\n"


def test_a_term_that_is_only_likely_needs_review(tmp_path, make_domain):
    (tmp_path / "g.tsv").write_text("en\tzh-Hans\nwatch\t新表\nhair\t头发\n", encoding="utf-8")
    folder = make_domain(LOST, "class | en | zh\nthing | watch | 手錶\nthing | hair | 毛\n")
    translator = mt.Translator(source="en", target="zh-Hant", domain=folder, glossary=tmp_path / "g.tsv")
    watch, hair = translator.translate("Lost watch\nLost hair").segments
    assert (watch.warnings, hair.warnings) == (("表 in '新表' may be 錶",), ())


@pytest.mark.parametrize(("taught", "stored"), [("拉面", {"zh": "拉麵"}), ("新表", {"zh-Hans": "新表"})])
def test_a_correction_teaches_the_other_script_only_what_is_settled(cli, make_domain, taught, stored):
    folder = make_domain(LOST, "class | en | zh\nthing | hat | 帽\n")
    cli("domain", "teach", folder, "--source", "Lost gizmo", "--target", f"遗失{taught}")
    (correction,) = yaml.safe_load((folder / "corrections.yaml").read_text(encoding="utf-8"))["corrections"]
    assert correction["adds"] == [{"class": "thing", "en": "gizmo", **stored}]
    result = mt.Translator(source="en", target="zh-Hans", domain=folder).translate("Found gizmo")
    assert (result.translation, result.needs_review) == (f"寻获{taught}", False)


def test_a_simplified_domain_says_what_took_a_choice(make_domain):
    folder = make_domain(
        "sentence:\n- {en: Dry, zh: 干}\n- {en: Watch, zh: 表}\n- {en: Cloudy, zh: 多云}\n",
        "class | en | zh\n",
        "script: zh-Hans",
    )
    segments = mt.Translator(source="en", target="zh-Hant", domain=folder).translate("Dry\nWatch\nCloudy").segments
    assert {segment.route for segment in segments} == {"domain"}
    assert [segment.needs_review for segment in segments] == [True, True, False]


def test_a_traditional_domain_says_what_took_a_choice(make_domain):
    rules = "sentence:\n- {en: Native culture, zh: 土著文化}\n- {en: Mr Chan, zh: 陳乾}\n- {en: Dry, zh: 乾燥}\n"
    translator = mt.Translator(source="en", target="zh-Hans", domain=make_domain(rules, "class | en | zh\n"))
    segments = translator.translate("Native culture\nMr Chan\nDry").segments
    results = [(segment.translation, segment.needs_review) for segment in segments]
    assert results == [("土著文化", True), ("陈干", True), ("干燥", False)]


@pytest.mark.parametrize(
    ("source", "target", "text", "written", "needs_review"),
    [
        ("zh-Hant", "zh-Hans", "天氣乾燥，「黃色」警告生效 ＡＢ。", "天气干燥，“黄色”警告生效 ＡＢ。", True),
        ("zh-Hant", "zh-Hans", "天氣炎熱，「黃色」警告生效。", "天气炎热，“黄色”警告生效。", False),
        ("zh-Hant", "zh-Hans", "土著文化。", "土著文化。", True),
        ("zh-Hant", "zh-Hans", "他看著暱稱。", "他看着昵称。", True),
        ("zh-Hant", "zh-Hans", "陳乾說。", "陈干说。", True),
        ("zh-Hant", "zh-Hans", "見 https://example.org/天氣", "见 https://example.org/天氣", False),
        ("zh-Hant", "zh-Hans", "佢哋喺度。", "佢哋喺度。", True),
        ("zh-Hant", "zh-Hans", "This is not Chinese.", "This is not Chinese.", True),
        ("zh-Hans", "zh-Hant", "他的头发“很长”。", "他的頭髮「很長」。", True),
        ("zh-Hans", "zh-Hant", "住在大安里。", "住在大安裡。", True),
        ("zh-Hans", "zh-Hant", "坐出租车。", "坐出租車。", True),
        ("zh-Hans", "zh-Hant", "天气很热。", "天氣很熱。", False),
        ("zh-Hans", "zh-HK", "坐出租车。", "坐的士。", True),
        ("zh-TW", "zh-HK", "他看著這裡。", "他看着這裏。", True),
        ("zh-TW", "zh-HK", "他在這裡。", "他在這裏。", False),
        ("zh-HK", "zh-TW", "他看着這裏。", "他看著這裡。", False),
    ],
)
def test_one_kind_of_chinese_to_another(source, target, text, written, needs_review):
    result = mt.Translator(source=source, target=target).translate(text)
    assert (result.translation, result.needs_review, result.segments[0].route) == (written, needs_review, "script")


@pytest.mark.parametrize(
    ("text", "named"), [("云云科技", "云 as"), ("红曲", "曲 as"), ("干贝", "干 as"), ("一国之后", "后 as 後")]
)
def test_a_likely_choice_needs_review_too(text, named):
    (segment,) = mt.Translator(source="zh-Hans", target="zh-Hant").translate(text).segments
    assert segment.needs_review
    assert named in " ".join(segment.warnings)


def test_a_glossary_settles_only_the_characters_of_its_term(tmp_path):
    (tmp_path / "g.tsv").write_text("zh-Hans\tzh-Hant\n红曲\t紅麴\n", encoding="utf-8")
    translator = mt.Translator(source="zh-Hans", target="zh-Hant", glossary=tmp_path / "g.tsv")
    segments = translator.translate("红曲很好。\n红曲和歌曲。").segments
    assert [segment.warnings for segment in segments] == [(), ("written in one of several ways: 曲 as 曲",)]


def test_every_listed_choice_counts_as_ambiguous():
    assert conversion.choices().keys() <= ambiguous_characters("Hant")


def test_a_page_keeps_its_markup_and_follows_the_glossary(cli, tmp_path):
    (tmp_path / "a.html").write_text('<html lang="zh-Hans"><p>头<b>发</b>和软件</p>', encoding="utf-8")
    (tmp_path / "g.tsv").write_text("zh-Hans\tzh-Hant\n软件\t軟體程式\n头发\t頭髮\n", encoding="utf-8")
    command = (
        "translate",
        tmp_path / "a.html",
        "--from",
        "zh-Hans",
        "--to",
        "zh-Hant",
        "--glossary",
        tmp_path / "g.tsv",
    )
    assert cli(*command, "--strict")[:2] == (0, '<html lang="zh-Hant"><p>頭<b>髮</b>和軟體程式</p>')
    assert json.loads(cli(*command, "--json").out)["segments"][0]["source"] == "头发和软件"


@settings(max_examples=50)
@given(
    st.text(st.sampled_from("干发后里面乾著髮裏a \n\0\ud800𠀀“"), max_size=12), st.sampled_from(["zh-Hans", "zh-HK"])
)
def test_characters_keep_their_places(text, target):
    written, doubts = into(text, find_language(target))
    assert [character for character in written if character.isascii()] == list(filter(str.isascii, text))
    assert len(written) == len(text)
    assert all(written[offset] not in rivals for offset, rivals in doubts)


@pytest.mark.parametrize(("label", "written"), [("zh_HK", "巴士"), ("zh_TW", "公車")])
def test_a_labelled_file_gets_the_words_of_its_region(cli, tmp_path, label, written):
    (tmp_path / "a.po").write_text(f'msgid ""\nmsgstr "Language: {label}\\n"\n\nmsgid "bus"\nmsgstr ""\n')
    (tmp_path / "m.tsv").write_text("en\tzh-TW\tzh-HK\nbus\t公車\t巴士\n", encoding="utf-8")
    out = cli(
        "translate", tmp_path / "a.po", "--to", "zh-Hant", "--memory", tmp_path / "m.tsv", "--domain", "weather"
    ).out
    assert f'msgstr "{written}"' in out


@pytest.mark.parametrize(("target", "word"), [("zh-HK", "的士"), ("zh-TW", "計程車")])
def test_a_gloss_follows_the_region_asked_for(target, word):
    assert mt.Translator(source="en", target=target, route="gloss").translate("taxi").translation == word
