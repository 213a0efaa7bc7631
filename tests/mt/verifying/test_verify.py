"""`mt verify` and `mt.verify`. What the checks find in a pair is tested with the checks."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

import mt

RIGHT = ("Pier 3 is open.", "3號碼頭開放。")
WRONG = ("Pier 4 is open.", "5號碼頭開放。")
EMPTY = ("The ferry is late.", "")
PAIRS = [EMPTY, RIGHT, WRONG, RIGHT]


def rows(delimiter, pairs=PAIRS):
    return "".join(f"{text}{delimiter}{translation}\n" for text, translation in pairs)


def tmx(*units, source="en"):
    def unit(texts):
        return "".join(f'<tuv xml:lang="{tag}"><seg>{text}</seg></tuv>' for tag, text in texts.items() if text)

    body = "".join(f"<tu>{unit(texts)}</tu>\n" for texts in units)
    return f'<tmx version="1.4"><header srclang="{source}"/><body>\n{body}</body></tmx>'


def sides(text, translation):
    return f"<source>{text}</source>" + (f"<target>{translation}</target>" if translation else "")


def xliff(pairs, target="zh-TW", more=""):
    units = "".join(f'<trans-unit id="u{n}">{sides(*pair)}</trans-unit>\n' for n, pair in enumerate(pairs))
    return (
        '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">'
        f'<file source-language="en" target-language="{target}"><body>\n{units}{more}</body></file></xliff>'
    )


FILES = {
    "plain.tsv": rows("\t"),
    "headed.csv": "Ferry notices\nNo,Translation,Source\n"
    + "".join(f"{n},{b},{a}\n" for n, (a, b) in enumerate(PAIRS)),
    "languages.csv": "English;Chinese\n" + rows(";"),
    "memory.tmx": tmx(*({"zh-HK": b, "en-GB": a} for a, b in PAIRS)),
    "old.xlf": xliff(PAIRS, more='<trans-unit id="x" translate="no"><source>Star Ferry</source></trans-unit>'),
    "new.xliff": '<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="zh-Hant">'
    + "<file id='f'><unit id='u'>"
    + "".join(f"<segment>{sides(*pair)}</segment>" for pair in PAIRS)
    + "</unit></file></xliff>",
    "app.po": 'msgid ""\nmsgstr "Language: zh_TW\\n"\n\n'
    + "".join(f'msgctxt "{n}"\nmsgid "{a}"\nmsgstr "{b}"\n\n' for n, (a, b) in enumerate(PAIRS))
    + '#~ msgid "Gone"\n#~ msgstr ""\n',
}


@pytest.fixture
def write(tmp_path):
    def file(name, text, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return file


def assert_all_four(outcome):
    objects = [json.loads(line) for line in outcome.out.splitlines()]
    assert [(each["source"], each["translation"]) for each in objects] == PAIRS
    assert [bool(each["warnings"]) for each in objects] == [True, False, True, False]
    assert objects[0] == {"source": EMPTY[0], "translation": "", "warnings": ["the translation is empty"]}
    assert outcome.status == 3


@pytest.mark.parametrize("options", [[], ["--to", "zh-Hant"], ["--from", "en"], ["--from", "en", "--to", "zh-Hant"]])
@pytest.mark.parametrize("name", FILES)
def test_every_pair_comes_out_in_order(cli, write, name, options):
    assert_all_four(cli("verify", write(name, FILES[name]), "--json", *options))


def test_two_files(cli, write):
    texts = write("a.txt", "".join(f"{text}\n" for text, _ in PAIRS) + "\n")
    translations = write("b.txt", "\r\n".join(translation for _, translation in PAIRS), "utf-16")
    assert_all_four(cli("verify", "--source", texts, "--translation", translations, "--json"))


def test_a_workbook(cli, tmp_path):
    book = Workbook()
    for pair in PAIRS:
        book.active.append(pair)
    book.create_sheet("Notes").append(["Ask the harbour office."])
    book.save(tmp_path / "pairs.xlsx")
    outcome = cli("verify", tmp_path / "pairs.xlsx", "--json")
    assert_all_four(outcome)
    assert "sheet 'Notes' has no pairs" in outcome.err


@pytest.mark.parametrize("name", ["plain.tsv", "memory.tmx"])
def test_the_languages_named_choose_the_direction(write, name):
    checked = mt.verify(write(name, FILES[name]), target="en")
    assert [(pair.translation, pair.source) for pair in checked] == PAIRS
    assert checked[0].warnings == ("the source is empty",)


def test_a_file_with_nothing_translated_yet(write):
    (pair,) = mt.verify(write("new.tsv", rows("\t", [EMPTY])), source="en", target="fr")
    assert pair.warnings == ("the translation is empty",)


def test_a_header_of_codes_names_the_languages(cli, write):
    outcome = cli("verify", write("pairs.tsv", "sv\tfi\nKaj 3\tLaituri 3\n"))
    assert outcome == (0, "Pairs checked: 1 (sv to fi). With warnings: 0.\n", "")


def test_the_report_and_the_page_show_only_what_is_wrong(cli, write, tmp_path):
    path = write("pairs.tsv", rows("\t", [RIGHT, ("Press <b>Go</b>.", "按下前往。")]))
    outcome = cli("verify", path, "--html", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert outcome.out.startswith("line 2\n  source       Press <b>Go</b>.\n")
    assert "Press &lt;b&gt;Go" in page and "<b>" not in page
    assert RIGHT[0] not in outcome.out + page


def test_a_glossary(write):
    pairs = [("The piers are open.", "碼頭開放。"), ("The pier is open.", "渡口開放。")]
    kept, lost = mt.verify(pairs, glossary=write("terms.tsv", "pier\t碼頭\n"))
    assert not kept.warnings
    assert "碼頭" in lost.warnings[0]


@pytest.mark.parametrize(
    ("text", "translation", "warnings"),
    [
        ("See https://example.org/2026/a.", "見https://example.org/2026/a。", []),
        ("See https://example.org/a.", "見https://example.org/ab。", ["'https://example.org/a' became 'https://example.org/ab'"]),
        ("Hello, {0}.", "你好。", ["'{0}' is missing"]),
        ("Hello.", "你好，%s。", ["'%s' is not in the source"]),
        ("%s and %s", "%s和", ["'%s' is missing"]),
        ("%s has %d", "%2$d屬於%1$s", []),
        ("%s has %d", "%d屬於%s", ["'%s %d' became '%d %s'; number the placeholders to change their order"]),
        ('<a href="/a" title="Map">Map</a>', '<a href="/a" title="地圖">地圖</a>', []),
        ("Fish &amp; chips", "炸魚薯條", []),
        ("{n, plural, one {# file} other {# files}}", "{n, plural, other {#個檔案}}", []),
    ],
)  # fmt: skip
def test_protected_spans(text, translation, warnings):
    assert list(mt.verify([(text, translation)], source="en", target="zh-Hant")[0].warnings) == warnings


def test_an_amount_is_no_phone_number():
    (pair,) = mt.verify([("It holds 100,000,000 litres.", "Il contient 100 000 000 litres.")], source="en", target="fr")
    assert not pair.warnings


@given(st.permutations(["{0}", "{name}", "%(count)d", "a@example.org", "`x = 5`", "<br/>"]), st.integers(0, 5))
def test_spans_may_move_but_not_go(spans, dropped):
    text = "Send " + " and ".join(sorted(spans))
    whole, short = ("傳送" + "和".join(kept) for kept in (spans, spans[:dropped] + spans[dropped + 1 :]))
    checked = mt.verify([(text, whole), (text, short)], source="en", target="zh-Hant")
    assert [pair.warnings for pair in checked] == [(), (f"'{spans[dropped]}' is missing",)]


def test_inline_codes(write):
    text = 'Open <g id="1">pier</g> <ph id="2">{0}</ph><x id="3"/>now'
    pairs = [(text, '<x id="3"/>開放<ph id="2">{0}</ph><g id="1">碼頭</g>'), (text, '開放<g id="1">碼頭</g>')]
    kept, lost = mt.verify(write("codes.xlf", xliff(pairs)))
    assert kept == mt.CheckedPair("Open pier {0}now", "開放{0}碼頭")
    assert lost.warnings == ("'{0}' is missing", "'<x id=\"3\">' is missing")


def test_plural_forms(write):
    catalogue = (
        'msgid ""\nmsgstr "Language: fr\\nContent-Type: text/plain; charset=ISO-8859-1\\n"\n\n'
        'msgid "A ticket was sold"\nmsgid_plural "%d tickets were sold"\n'
        'msgstr[0] "%d billet a été vendu"\nmsgstr[1] "Des billets ont été vendus"\n'
    )
    one, more = mt.verify(write("fr.po", catalogue, "latin-1"), source="en")
    assert one == mt.CheckedPair("A ticket was sold", "%d billet a été vendu")
    assert (more.source, more.warnings) == ("%d tickets were sold", ("'%d' is missing",))


def test_a_doubtful_language_is_told(cli, write):
    texts = write("a.txt", "Pier 3 is open.\n")
    assert "unclear" in cli("verify", "--source", texts, "--translation", texts).err
    assert "does not seem to be" in cli("verify", "--source", texts, "--translation", texts, "--to", "ja").err


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("one.txt", "Pier 3 is open.\n", "use --source and --translation"),
        ("empty.tsv", "", "no pairs"),
        ("three.tmx", tmx({"en": "Pier", "fr": "Quai", "de": "Kai"}), "say which to check with --to"),
        ("page.xml", "<?xml version='1.0'?><html/>", "export it as TMX or XLIFF"),
        ("cut.xlf", xliff(PAIRS)[:-9], "not well-formed"),
        ("bad.po", 'msgid "a"\nmsgtsr "b"\n', "line 2"),
    ],
)
def test_a_bad_file_gets_one_line(cli, write, name, text, cause):
    status, out, err = cli("verify", write(name, text))
    assert (status, out, err.count("\n")) == (1, "", 1)
    assert cause in err and name in err


def test_wrong_usage(cli, write):
    path = write("pairs.tsv", rows("\t"))
    assert cli("verify").status == cli("verify", path, "--source", path).status == 2
    assert "overwrite" in cli("verify", path, "--html", path).err
    assert "line for line" in cli("verify", "--source", path, "--translation", write("short.txt", "x\n")).err
    with pytest.raises(mt.UsageError, match="not a pair"):
        mt.verify(RIGHT)
