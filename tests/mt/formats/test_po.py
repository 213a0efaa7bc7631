import shutil
import subprocess

import polib
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from stand_ins import fake, round_trip

from lexicons.errors import InputError
from mt.formats.inline import plain
from mt.formats.po import Catalogue


def run(data, translate, to="zh-Hant"):
    return round_trip(Catalogue, data, translate, to)


POT = r"""# Ferry timetable
msgid ""
msgstr ""
"Project-Id-Version: "
"ferry 1\n"
"Language: \n"
"Content-Type: text/plain; charset=CHARSET\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\n"

#: pier.c:4
#, c-format
msgctxt "pier"
msgid "%s has %d seats\n"
msgstr ""

msgid "Done"
msgstr ""
"完成"

msgid "One boat"
msgid_plural "Many boats"
msgstr[0] ""
msgstr[1] ""

#~ msgid "Old"
#~ msgstr "舊"
"""


def test_only_answers_and_header_change():
    texts, out = run(POT, fake("船"))
    assert [plain(text) for text in texts] == [" has  seats", "Many boats"]
    assert out == (
        POT.replace("Language: ", "Language: zh_Hant")
        .replace("CHARSET", "UTF-8")
        .replace("INTEGER; plural=EXPRESSION", "1; plural=0")
        .replace('seats\\n"\nmsgstr ""', 'seats\\n"\nmsgstr "船%2$d船%1$s\\n"')
        .replace('[0] ""\nmsgstr[1] ""', '[0] "船"')
    )
    assert run(out, fake("x")) == ([], out)
    assert run(POT.replace("\n", "\r\n"), fake("船"))[1] == out.replace("\n", "\r\n")


def test_english_has_two_forms_and_a_header_is_added():
    catalogue = polib.pofile(run('msgid "船"\nmsgid_plural "船"\nmsgstr[0] ""', fake("boat"), "en")[1])
    assert catalogue[0].msgstr_plural == {0: "boat", 1: "boat"}
    assert catalogue.metadata["Plural-Forms"] == "nplurals=2; plural=(n != 1);"


def test_arguments_that_cannot_be_numbered_are_fuzzy_when_moved():
    out = run(POT.replace("c-format", "python-format"), fake("船"))[1]
    assert polib.pofile(out)[0].flags == ["fuzzy", "python-format"]


def test_declared_charset_and_escapes():
    source = POT.replace("CHARSET", "Big5") + '\nmsgid "許\\t\\"a\\\\n\\101"\nmsgstr ""\n'
    texts, out = run(source.encode("big5"), lambda text: text)
    assert texts[-1] == ('許\t"a\\nA',)
    assert polib.pofile(out)[-1].msgstr == '許\t"a\\nA'


@pytest.mark.parametrize(
    ("source", "seen", "words", "to", "result"),
    [
        ("&File", "File", "檔案", "zh-Hant", "檔案(&F)"),
        ("E_xit...", "Exit...", "離開…", "zh-Hant", "離開(_X)…"),
        ("另存(&A)", "另存", "Save as", "en", "Save &as"),
        ("R&D file_name &amp;", "R&D file_name &amp;", "研發", "zh-Hant", "研發"),
    ],
)
def test_accelerators(source, seen, words, to, result):
    texts, out = run(f'msgid "{source}"\nmsgstr ""\n', fake(words), to)
    assert (texts, polib.pofile(out)[0].msgstr) == ([(seen,)], result)


@pytest.mark.parametrize("fault", ['msgid "open', 'msgstr "again"', 'msgid "alone"', "prose", 'msgctxt "alone"'])
def test_a_syntax_error_names_its_line(fault):
    with pytest.raises(InputError, match="line 3:"):
        run(f'msgid "a"\nmsgstr ""\n{fault}\n', fake(""))


@seed(1)
@settings(max_examples=60, deadline=None, database=None)
@given(st.lists(st.sampled_from([*'好"\\\n\r\t\0\x04\x1c\u2028% #', 'msgid "x"'])).map("".join))
def test_structure_is_unchanged(words):
    out = run(POT, fake(words))[1]
    old, new = ([(e.msgctxt, e.msgid, e.flags, e.obsolete) for e in polib.pofile(text)] for text in (POT, out))
    assert old == new
    if shutil.which("msgfmt"):
        result = subprocess.run(["msgfmt", "-c", "-o", "-", "-"], input=out.encode(), capture_output=True)
        assert result.returncode == 0, result.stderr.decode()
