import io

import docx
import polib
import pytest
from stand_ins import fake, round_trip

from lexicons.languages import find_language
from mt.files.paragraphs import unwrap
from mt.formats.document import Options
from mt.formats.docx.package import Docx
from mt.formats.html.page import Html
from mt.formats.inline import plain
from mt.formats.po import Catalogue
from mt.formats.subtitles import SubRip
from mt.formats.xliff import Xliff

BOATS = 'msgid "one"\nmsgid_plural "many"\nmsgstr[0] ""\nmsgstr[1] ""\n'


@pytest.mark.parametrize(
    ("tag", "forms", "is_fuzzy"),
    [
        ("ja", "many", False),
        ("de-CH", "one many", False),
        ("ru", "many many many", True),
        ("ar", "many one many many many many", True),
    ],
)
def test_po_has_the_plural_forms_of_its_language(tag, forms, is_fuzzy):
    catalogue = polib.pofile(round_trip(Catalogue, BOATS, lambda text: text, tag)[1])
    assert catalogue.metadata["Language"] == tag.replace("-", "_")
    assert catalogue.metadata["Plural-Forms"].startswith(f"nplurals={len(forms.split())};")
    assert list(catalogue[0].msgstr_plural.values()) == forms.split()
    assert catalogue[0].fuzzy == is_fuzzy


@pytest.mark.parametrize(("rule", "is_kept"), [("n>1", True), ("n != 1", False)])
def test_po_keeps_a_plural_rule_only_if_it_suits(rule, is_kept):
    header = f'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural={rule};\\n"\n\n'
    assert (f"plural={rule};" in round_trip(Catalogue, header + BOATS, fake("bac"), "fr")[1]) == is_kept


@pytest.mark.parametrize(("tag", "word", "label"), [("fr", "Préférer", "Pré&férer"), ("ru", "Файл", "Файл (&F)")])
def test_po_accelerators(tag, word, label):
    assert polib.pofile(round_trip(Catalogue, 'msgid "&File"\nmsgstr ""', fake(word), tag)[1])[0].msgstr == label


@pytest.mark.parametrize(
    ("before", "tag", "after"),
    [
        ("<html>", "ar", '<html lang="ar" dir="rtl">'),
        ('<html lang="en"><body dir=ltr>', "he", '<html dir="rtl" lang="he"><body dir=rtl>'),
        ('<html lang="ar" dir="rtl">', "fr-CA", '<html lang="fr-CA" dir="ltr">'),
    ],
)
def test_html_states_language_and_direction(before, tag, after):
    assert round_trip(Html, f"{before}<p>Rain", fake("x"), tag)[1] == f"{after}<p>x"


@pytest.mark.parametrize(("stated", "tag", "written"), [("fr-CA", "fr", "fr-CA"), ("fr-FR", "fr-CA", "fr-CA")])
def test_xliff_language(stated, tag, written):
    out = round_trip(Xliff, f'<xliff version="2.0" trgLang="{stated}"/>', fake("x"), tag)[1]
    assert f'trgLang="{written}"' in out


def translated_docx(file, words, tag):
    document, out = Docx(file, Options(find_language(tag))), io.BytesIO()
    document.write(((words,) for text in document.texts() if plain(text)), out)
    out.seek(0)
    return out


def test_docx_states_language_and_direction():
    made, file = docx.Document(), io.BytesIO()
    paragraph = made.add_paragraph()
    paragraph.alignment = 1
    paragraph.add_run("Rain").bold = True
    made.save(file)
    file.seek(0)
    hebrew = translated_docx(file, "גשם", "he")
    paragraph = docx.Document(hebrew).paragraphs[0]._p
    names = [each.tag.partition("}")[2] for each in paragraph.iterdescendants()]
    assert names == ["pPr", "bidi", "jc", "r", "rPr", "b", "bCs", "rtl", "lang", "t"]
    assert paragraph.xpath(".//w:lang/@w:bidi") == ["he-IL"]
    hebrew.seek(0)
    paragraph = docx.Document(translated_docx(hebrew, "雨", "zh-Hant")).paragraphs[0]._p
    assert paragraph.xpath(".//w:bidi/@w:val | .//w:rtl/@w:val | .//w:lang/@w:eastAsia") == ["0", "0", "zh-TW"]


@pytest.mark.parametrize(
    ("tag", "lines", "space"),
    [
        ("ja", ["あしたは雨が降りますので、", "傘を持って出かけてください。"], ""),
        ("ru", ["Завтра будет сильный дождь,", "поэтому возьмите с собой зонт."], " "),
        ("ko", ["내일은 비가 많이 오니까"], " "),
    ],
)
def test_subtitles_wrap_by_script(tag, lines, space):
    timing = "1\n00:00:01,000 --> 00:00:02,000\n"
    out = round_trip(SubRip, f"{timing}Rain\nlater", fake(space.join(lines)), tag)[1]
    assert out == timing + "\n".join(lines)


@pytest.mark.parametrize(
    ("wrapped", "joined"),
    [("あした\nは", "あしたは"), ("ฝน\nตก", "ฝนตก"), ("비가\n와요", "비가 와요"), ("a\nb", "a b")],
)
def test_reflow_goes_by_script(wrapped, joined):
    assert unwrap(wrapped) == joined
