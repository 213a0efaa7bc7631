"""The Python API for files, evaluating, learning and teaching, and the readers that feed it."""

import json
from pathlib import Path

import pytest
from office import KNOWN, LAMMA, SETTLED, SETTLED_RIGHT, TAI_O, TAI_O_RIGHT, furnish, output

import mt
from lexicons.languages import find_language
from mt.formats.document import Options
from mt.training.documents import read_examples

TUTORIAL = Path(__file__).parents[2] / "docs" / "tutorial"
PAIR = {"source": "en", "target": "zh-Hant"}
PO = f"""msgid ""
msgstr "Language: zh_TW\\n"

msgid "{TAI_O}"
msgstr "{TAI_O_RIGHT}"

#, fuzzy
msgid "{LAMMA}"
msgstr "草稿。"

msgctxt "verb"
msgid "Board"
msgstr "登船"

msgctxt "noun"
msgid "Board"
msgstr "告示板"
"""
XLIFF_1 = f"""<xliff version="1.2"><file source-language="en" target-language="zh-TW"><body>
<trans-unit id="1"><source>{TAI_O.replace("Tai O", '<g id="1">Tai O</g>')}</source>
<target state="final">{TAI_O_RIGHT}</target></trans-unit>
<trans-unit id="2"><source>{LAMMA}</source><target state="needs-review-translation">草稿。</target></trans-unit>
</body></file></xliff>"""
XLIFF_2 = f"""<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="zh-TW"><file>
<unit id="1"><segment state="reviewed"><source>{TAI_O}</source><target>{TAI_O_RIGHT}</target></segment></unit>
<unit id="2"><segment state="initial"><source>{LAMMA}</source><target>草稿。</target></segment></unit>
</file></xliff>"""


@pytest.fixture(autouse=True)
def _office(tmp_path, monkeypatch):
    furnish(tmp_path)
    monkeypatch.chdir(tmp_path)


def test_files_are_translated_taught_and_evaluated():
    text, page = mt.translate_files("in", "out", **PAIR, domain="ferries", review="review.tsv")
    assert [segment.source for segment in text.to_review] == [TAI_O, SETTLED, LAMMA]
    assert (page.output, page.needs_review) == (Path("out/b.html"), True) and Path("review.tsv").exists()

    (lesson,) = mt.teach("ferries", [(TAI_O, TAI_O_RIGHT)])
    assert lesson.rules == ("pier: Tai O = 大澳",)
    (page,) = mt.translate_files([Path("in/b.html")], "out", **PAIR, domain=Path("ferries"))
    assert not page.needs_review and "<b>大澳</b>" in output("b.html")

    pairs = [(SETTLED, SETTLED_RIGHT), (KNOWN, "往中環的渡輪將於5分鐘後啟航。"), (LAMMA, "往南丫的渡輪將開出。")]
    result = mt.evaluate(pairs, mt.Translator(**PAIR, domain="ferries"))
    assert (result.unread, result.unread_different) == (2, 1) and 50 < result.bleu < 100


def test_a_domain_is_learned():
    assert mt.learn(TUTORIAL / "ferries.tsv", "learned", **PAIR, terms=TUTORIAL / "terms.tsv")
    assert mt.translate("The next ferry leaves in 5 minutes.", **PAIR, domain="learned") == "下一班渡輪於5分鐘後開出。"


def test_a_failed_file_is_raised_after_the_others_and_a_refused_pair_leaves_nothing_taught():
    with pytest.raises(mt.InputError, match=r"none\.txt: No such file"):
        mt.translate_files(["none.txt", "in/a.txt"], "out", **PAIR, domain="ferries")
    assert Path("out/a.txt").exists()
    with pytest.raises(mt.InputError, match="would break examples"):
        mt.teach("ferries", [(TAI_O, TAI_O_RIGHT), (KNOWN, "往中區的渡輪將在5分鐘後開出。")])
    assert "大澳" not in Path("ferries/corrections.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: mt.translate_files([], "out", **PAIR), "at least one"),
        (lambda: mt.translate_files("in", None, **PAIR), "output must be a path"),
        (lambda: mt.teach("ferries", (TAI_O, TAI_O_RIGHT)), "is not a pair"),
        (lambda: mt.teach("weather", [(TAI_O, TAI_O_RIGHT)]), "cannot be changed"),
        (lambda: mt.evaluate([(TAI_O, TAI_O_RIGHT)], "ferries"), "give a Translator"),
        (lambda: mt.learn([], "learned", **PAIR), "no pairs"),
    ],
)
def test_a_mistake_names_its_cause(call, cause):
    with pytest.raises(mt.UsageError, match=cause):
        call()


@pytest.mark.filterwarnings("ignore:.*are skipped")
@pytest.mark.parametrize(("name", "text"), [("a.po", PO), ("a.xlf", XLIFF_1), ("a.xliff", XLIFF_2)], ids=range(3))
def test_only_finished_translations_are_remembered_and_taught(name, text):
    Path(name).write_text(text, encoding="utf-8")
    result = mt.Translator(**PAIR, domain="ferries", memory=name).translate(f"{TAI_O}\n{LAMMA}")
    assert [segment.route for segment in result.segments] == ["memory", "partial"]
    assert mt.translate(TAI_O_RIGHT, target="en", domain="ferries", memory=name) == TAI_O
    assert [lesson.source for lesson in mt.teach("ferries", name)] == [TAI_O]


def test_two_folders_are_paired_by_name_and_an_added_paragraph_shifts_nothing():
    english = [f"The ferry to Central will leave in {minutes} minutes." for minutes in range(11, 17)]
    chinese = [f"往中環的渡輪將在{minutes}分鐘後開出。" for minutes in range(11, 17)]
    for folder, name, text in (
        ("en", "news.en.md", "\n\n".join(english)),
        ("en", "alone.txt", KNOWN),
        (
            "zh",
            "news_zh.html",
            "".join(f"<p>{each}</p>" for each in [*chinese[:2], "本段只有中文版本。", *chinese[2:]]),
        ),
    ):
        Path(folder).mkdir(exist_ok=True)
        Path(folder, name).write_text(text, encoding="utf-8")
    told = []
    pairs = read_examples([Path("en"), Path("zh")], find_language("en"), Options(find_language("zh-Hant")), told.append)
    assert pairs == list(zip(english, chinese, strict=True))
    assert "alone is in only one" in told[0] and "no sure partner" in told[1]


def test_coverage_reads_a_folder_of_any_formats(cli):
    report = json.loads(cli("domain", "coverage", "ferries", "in", "--json").out)
    assert report["routes"]["domain"]["segments"] == 2
    assert [place.replace("\\", "/") for place in report["failures"][0]["places"]] == [
        "in/a.txt, line 2",
        "in/b.html, paragraph 2",
    ]
