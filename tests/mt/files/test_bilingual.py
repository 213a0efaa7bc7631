import csv
import io
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from lexicons.errors import InputError
from lexicons.languages import find_language
from mt.files.bilingual import read_pairs

PAIRS = [("ferry", "渡輪"), ("pier", "碼頭")]


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pairs")

    def read(content, name="terms.csv", source="en", target="zh-Hant", **options):
        path = folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_pairs(path, source and find_language(source), find_language(target), **options)

    return read


@pytest.mark.parametrize(
    "text",
    [
        "ferry\t渡輪\npier\t碼頭",
        "渡輪,ferry\r碼頭,pier\r",
        "ferry,渡輪\n碼頭,pier\n",
        "sep=;\nHarbour terms;\n;\n英文;中文\n ferry ; 渡輪 \n;\npier;碼頭\n",
        "Harbour terms, 2nd edition\nferry;渡輪\npier;碼頭\n",
        ",1,ferry,,渡輪,a boat\n,2,pier,,碼頭,\n",
        "ID,Notes,Translation,Term\nx,船,渡輪,ferry\ny,,碼頭,pier\n",
        "English term,Chinese (Simplified),中文（繁體）\nferry,渡轮,渡輪\npier,码头,碼頭\n",
        "fr-FR,en_GB,ZH-TW\nbac,ferry,渡輪\nquai,pier,碼頭\n",
        "ferry,渡轮,渡輪\npier,码头,碼頭\n",
        '"Source","Target"\n"ferry", "渡輪"\n"pier","碼頭"\n',
    ],
)
def test_a_table_serves_both_directions(read, text):
    assert read(text) == read(text, source=None) == read(text.encode("gb18030")) == PAIRS
    assert read(text, source="zh-Hant", target="en") == [pair[::-1] for pair in PAIRS]


FRENCH = [("Le quai est fermé.", "The pier is closed."), ("Il y a du vent dans la baie.", "It is windy in the bay.")]


@pytest.mark.parametrize(
    ("tags", "header", "pairs"),
    [
        ("fr en", "Français\tAnglais", [("bac", "ferry"), ("quai", "pier")]),
        ("fr en", "fr-CA\ten_CA", [("bac", "ferry"), ("quai", "pier")]),
        ("fr en", "Term\tEnglish", [("bac", "ferry"), ("quai", "pier")]),
        ("fr en", "", FRENCH),
        ("id en", "id\ten", [("feri", "ferry")]),
        ("ru uk", "Русский\tУкраїнська", [("паром", "пором")]),
        ("ru de", "Русский\tНемецкий", [("паром", "Fähre")]),
        ("ru de", "", [("паром", "Fähre"), ("порт USB", "USB-Anschluss")]),
        ("ja en", "日本語\t英語", [("フェリー", "ferry")]),
        ("ja en", "", [("フェリー", "ferry"), ("桟橋", "pier")]),
        ("ja zh-Hant", "", [("フェリー", "渡輪"), ("桟橋", "碼頭"), ("お知らせ", "通告")]),
        ("ar he", "العربية\tעברית", [("عبارة", "מעבורת")]),
        ("ar he", "", [("عبارة", "מעבורת"), ("رصيف", "מזח")]),
        ("he en", "", [("מעבורת", "ferry")]),
    ],
)
def test_any_pair_serves_both_directions(read, tags, header, pairs):
    first, second = tags.split()
    text = "\n".join([header, *map("\t".join, pairs)])
    assert read(text, source=first, target=second) == read(text, source=None, target=second) == pairs
    assert read(text, source=second, target=first) == [pair[::-1] for pair in pairs]


@pytest.mark.parametrize("header", ["Finnish (approved),Kiswahili", "suomi,swahili", "fi,sw"])
def test_the_languages_asked_for_are_known_by_their_names(read, header):
    assert read(f"{header}\nlautta,feri", source="sw", target="fi") == [("feri", "lautta")]


def test_with_nothing_else_to_go_by_the_source_is_first(read):
    assert read("T1,bac,ferry\nT2,quai,pier", source="fr", target="en") == [("bac", "ferry"), ("quai", "pier")]
    assert read("паром,пором", source="ru", target="uk") == [("паром", "пором")]


def test_a_table_in_other_scripts_is_refused(read):
    with pytest.raises(InputError, match="no columns of French and English"):
        read("паром,ferry", source="fr", target="en")


def test_the_region_picks_among_columns(read):
    assert read("en,fr-FR,fr-CA\nferry,ferry,traversier", target="fr-CA") == [("ferry", "traversier")]


def test_tmx_of_any_pair(read):
    variants = {"ru-RU": "паром", "de-DE": "Fähre", "iw": "מעבורת"}
    unit = "".join(f'<tuv xml:lang="{tag}"><seg>{text}</seg></tuv>' for tag, text in variants.items())
    text = f"<tmx><tu>{unit}</tu></tmx>"
    assert read(text, "memory.tmx", "ru", "de") == [("паром", "Fähre")]
    assert read(text, "memory.tmx", "de", "he") == [("Fähre", "מעבורת")]


@pytest.mark.parametrize("pair", [("English", "英文"), ("source", "來源"), ("PM2.5", "PM2.5"), ("微信", "微信")])
def test_an_entry_is_not_mistaken_for_a_header(read, pair):
    assert read("\t".join(pair)) == [pair]
    assert read("\t".join(pair) + "\nferry\t渡輪\npier\t碼頭") == [pair, *PAIRS]


def test_quotes_in_a_tsv_swallow_nothing(read):
    pairs = [('"Wait', "等等"), ('a 5" nail"', "釘"), ('"Go," I said.', '"走'), ('"Yes."', "「好。」"), ("End", '完"')]
    assert read("\n".join(map("\t".join, pairs)), "pairs.tsv", ordered=True) == pairs


def test_a_quoted_cell_may_hold_a_tab(read):
    assert read('"ferry\tpier"\t碼頭', "pairs.tsv") == [("ferry\tpier", "碼頭")]


def test_ordered_columns_stand(read):
    assert read("Title\n中文\tEnglish\n\n渡輪\tferry\tnote\n", ordered=True) == [("渡輪", "ferry")]


def test_a_half_filled_row_is_reported(read):
    text, warnings = 'ferry,"渡\n輪"\ntram,\n', []
    assert read(text, warn=warnings.append) == [("ferry", "渡\n輪")]
    assert "terms.csv: line 3: 'tram'" in warnings[0]
    with pytest.raises(InputError, match=r"terms\.csv: line 3: 'tram' has only one side"):
        read(text, ordered=True)


@pytest.mark.parametrize(
    ("content", "name", "message"),
    [
        ("", "a.tsv", "no pairs"),
        ("English,Chinese\n", "a.csv", "no pairs"),
        ("Well, it is late.\n", "a.txt", "line 1: there is no tab"),
        ("ferry\t渡輪\npier 碼頭\n", "a.tsv", "line 2: there is no tab"),
        ("English,French\nferry,bac\n", "a.csv", "no columns of English and Traditional"),
        ("ferry", "a.xlsx", "XLSX"),
        ("<tmx><tu>", "a.tmx", "not well-formed"),
        ('<tmx><tu><tuv lang="fr"><seg>bac</seg></tuv></tu></tmx>', "a.tmx", "are in fr"),
    ],
)
def test_errors_name_the_file_and_cause(read, content, name, message):
    with pytest.raises(InputError, match=f"{name}: .*{message}"):
        read(content, name)


def test_every_sheet_is_read(read):
    book, file, warnings = Workbook(), io.BytesIO(), []
    book.active.append(["How to use this list"])
    for rows in ([["Terms"], [], ["No.", "中文", "English"], [1, "渡輪", "ferry"]], [["pier", "碼頭"], [999.0, 999]]):
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(file)
    assert read(file.getvalue(), "terms.xlsx", warn=warnings.append) == [*PAIRS, ("999", "999")]
    assert len(warnings) == 1


@pytest.mark.parametrize("codec", ["utf-8", "utf-16", "gb18030"])
def test_tmx(read, codec):
    text = f"""<?xml version="1.0" encoding="{codec}"?><tmx><body>
    <tu><tuv xml:lang="en-AU"><seg>Pier <ph>{{0}}</ph> is <hi>shut</hi></seg></tuv>
    <tuv xml:lang="zh-CN"><seg>码头关闭</seg></tuv><tuv xml:lang="zh_HK"><seg><ph>{{0}}</ph>號碼頭關閉</seg></tuv></tu>
    <tu><tuv lang="EN"><seg>Ferry</seg></tuv><tuv lang="zh"><seg>渡轮</seg></tuv></tu>
    <tu><tuv lang="en"><seg>Tram</seg></tuv></tu></body></tmx>"""
    assert read(text.encode(codec), "memory.tmx") == [("Pier {0} is shut", "{0}號碼頭關閉"), ("Ferry", "渡轮")]


@pytest.mark.parametrize(
    ("root", "entry", "section", "group"),
    [
        ("martif", "termEntry", "langSet", "tig"),
        ("martif", "termEntry", "langSet", "ntig"),
        ('tbx xmlns="urn:iso:std:iso:30042:ed-2"', "conceptEntry", "langSec", "termSec"),
    ],
)
def test_tbx(read, root, entry, section, group):
    def terms(tag, **statuses):
        note = '<termNote type="administrativeStatus">{}Term-admn-sts</termNote>'
        groups = "".join(f"<{group}><term>{t}</term>{note.format(s)}</{group}>" for t, s in statuses.items())
        return f'<{section} xml:lang="{tag}">{groups}</{section}>'

    english = terms("en", boat="deprecated", ferry="admitted")
    chinese = terms("zh-TW", 小輪="deprecated", 渡船="admitted", 渡輪="preferred")
    text = f"<{root}><{entry}>{english}{chinese}</{entry}></{root.split()[0]}>"
    assert read(text, "terms.tbx") == [("boat", "渡輪"), ("ferry", "渡輪")]
    assert read(text, "terms.tbx", None, "en") == [("小輪", "ferry"), ("渡船", "ferry"), ("渡輪", "ferry")]


def test_heavy_libraries_wait_until_needed():
    code = "import sys, mt.files.bilingual; assert 'openpyxl' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True)


def cells(letter):
    return st.text(f'{letter} ,;"\n', max_size=6).map(lambda middle: f"{letter}{middle}{letter}")


@given(st.lists(st.tuples(cells("x"), cells("雨")), min_size=1), st.sampled_from("\t,;"), st.booleans())
def test_what_a_spreadsheet_saves_comes_back(read, pairs, delimiter, ordered):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows([("English", "中文"), *pairs])
    assert read(file.getvalue(), ordered=ordered) == pairs


@given(st.text('a1雨 \t,;"\n#'), st.booleans())
def test_any_text_gives_pairs_or_an_input_error(read, text, ordered):
    try:
        assert all(all(pair) for pair in read(text, ordered=ordered))
    except InputError as error:
        assert "terms.csv: " in str(error)
