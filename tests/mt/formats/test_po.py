import subprocess

import polib
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from stand_ins import fake, opened, round_trip, swapping, written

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
    texts, out = run(POT, swapping("船"))
    assert [plain(text) for text in texts] == ["%s has %d seats", "Many boats"]
    assert out == (
        POT.replace("Language: ", "Language: zh_Hant")
        .replace("CHARSET", "UTF-8")
        .replace("INTEGER; plural=EXPRESSION", "1; plural=0")
        .replace('seats\\n"\nmsgstr ""', 'seats\\n"\nmsgstr "船%2$d船%1$s\\n"')
        .replace('[0] ""\nmsgstr[1] ""', '[0] "船"')
    )
    assert run(out, fake("x")) == ([], out)
    assert run(POT.replace("\n", "\r\n"), swapping("船"))[1] == out.replace("\n", "\r\n")


def test_english_has_two_forms_and_a_header_is_added():
    catalogue = polib.pofile(run('msgid "船"\nmsgid_plural "船"\nmsgstr[0] ""', fake("boat"), "en")[1])
    assert catalogue[0].msgstr_plural == {0: "boat", 1: "boat"}
    assert catalogue.metadata["Plural-Forms"] == "nplurals=2; plural=(n != 1);"


def test_arguments_that_cannot_be_numbered_are_fuzzy_when_moved():
    out = run(POT.replace("c-format", "python-format"), swapping("船"))[1]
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
    out = run(POT, swapping(words))[1]
    old, new = ([(e.msgctxt, e.msgid, e.flags, e.obsolete) for e in polib.pofile(text)] for text in (POT, out))
    assert old == new
    compiles(out)


def compiles(catalogue):
    command = ["msgfmt", "--check-format", "-o", "-", "-"]
    result = subprocess.run(command, input=catalogue.encode(), capture_output=True)
    assert result.returncode == 0, result.stderr.decode()


def entry(source, flag=""):
    return f'{f"#, {flag}-format" if flag else ""}\nmsgid "{polib.escape(source)}"\nmsgstr ""\n'


@pytest.mark.parametrize(
    ("flag", "source", "swapped"),
    [
        ("c", "a %zu b %.*s c %m", "x%mx%3$.*2$sx%1$zu"),
        ("c", "a %dms b %<PRIu64> c %p", "x%3$px%2$<PRIu64>x%1$dms"),
        ("c", "a %s:%d b %d%% c", "x%3$d%%x%1$s:%2$d"),
        ("c", "use --depth=%d or https://example.org/%s/a", "xhttps://example.org/%2$s/ax--depth=%1$d"),
        ("c", "add '%s' to `%s.lock'", "x`%2$s.lock'x'%1$s'"),
        ("python", "a %(name)r b %(n)5.2f", "x%(n)5.2fx%(name)r"),
        ("python-brace", "Found {} errors in {!r:>5}", "x{1!r:>5}x{0}"),
        ("qt", "a %1 b %L2", "x%L2x%1"),
        ("ruby", "a %<name>s b %{n}", "x%{n}x%<name>s"),
        ("java-printf", "a %,d b %tY", "x%2$tYx%1$,d"),
        ("java", "a {0} b {1,number,#.#}", "x{1,number,#.#}x{0}"),
        ("object-pascal", "a %s b %d", "x%1:dx%0:s"),
        ("sh", "a $a b ${file}", "x${file}x$a"),
        ("boost", "a %1% b %|2$5|", "x%|2$5|x%1%"),
        ("php", "a %'*5s b %d", "x%2$dx%1$'*5s"),
    ],
)
def test_arguments_that_change_places(flag, source, swapped):
    out = run(entry(source, flag), swapping("x"))[1]
    assert (polib.pofile(out)[0].msgstr, polib.pofile(out)[0].fuzzy) == (swapped, False)
    compiles(out)


@pytest.mark.parametrize(
    ("flag", "source"), [("", "Found {} errors in {}"), ("lua", "a %s b %s"), ("lisp", "a ~A b ~D")]
)
def test_a_move_that_cannot_be_numbered_is_fuzzy_and_named(flag, source):
    document = opened(Catalogue, entry(source, flag), "zh-Hant")
    assert polib.pofile(written(document, swapping("x"))[1])[0].fuzzy
    assert document.doubts == ["line 2: its arguments changed places, and this kind of string cannot number them"]


@pytest.mark.parametrize("words", ["只有 %s", "%d 和 %s", "%s %d 100%"])
def test_a_translation_with_other_arguments_is_not_written(words):
    document = opened(Catalogue, entry("%s of %zu", "c"), "zh-Hant")
    assert polib.pofile(written(document, fake(words))[1])[0].msgstr == ""
    assert document.skipped == ["line 2: the translation does not have the source's arguments"]


DIRECTIVES = {
    "c": ["%s", "%d", "%zu", "%.*s", "%-*.*f", "%m", "%p", "%<PRIu64>", "%'ld", "% d", "%%"],
    "python": ["%s", "%r", "%*d", "%5.2f", "%%"],
    "java-printf": ["%s", "%,d", "%tY", "%n", "%%"],
    "perl": ["%s", "%vd", "%*d", "%%"],
    "python-brace": ["{a}", "{b.c}", "{d:>4}", "{{", "}}"],
    "csharp": ["{0}", "{1,-5:N2}", "{{", "}}"],
    "qt": ["%1", "%L2"],
    "gcc-internal": ["%qs", "%<a%>", "%wd", "%%"],
}


@given(st.data())
@settings(max_examples=25)
def test_random_format_strings_keep_their_arguments(data):
    entries = []
    for flag, directives in DIRECTIVES.items():
        pieces = st.sampled_from([*directives, " boat ", " ", "ms ", ": ", "/", "\n", "(", "'", " --all "])
        entries.append(entry(f"{flag} " + "".join(data.draw(st.lists(pieces, max_size=8))), flag))
    document = opened(Catalogue, "".join(entries), "zh-Hant")
    out = written(document, swapping(data.draw(st.sampled_from(["船", " it's ", "船 "]))))[1]
    assert not document.skipped
    assert all(each.msgstr for each in polib.pofile(out))
    compiles(out)


def test_an_entry_is_fuzzy_exactly_when_it_needs_review(cli, tmp_path):
    path = tmp_path / "a.po"
    path.write_text(
        '# mt: old\n#, fuzzy\nmsgid "Fine."\nmsgstr ""\n\n#: a.c:1\nmsgid "Showers over Zzyzx."\nmsgstr ""\n'
    )
    status, out, _ = cli("translate", path, "--to", "zh-Hant", "--domain", "weather", "--strict")
    fine, showers = polib.pofile(out)
    assert (status, fine.msgstr, fine.fuzzy, fine.tcomment) == (3, "天晴。", False, "")
    assert (showers.fuzzy, showers.tcomment.startswith("mt: route partial; check '")) == (True, True)
    compiles(out)


def test_a_memory_has_arguments_as_the_program_writes_them(cli, tmp_path):
    (tmp_path / "a.po").write_text(entry("Moved %s to %s", "c") + entry("Read %zu bytes", "c"))
    (tmp_path / "m.tsv").write_text("Moved %s to %s\t已把%s移至%s\nRead %zu bytes\t已讀取%zu位元組\n", encoding="utf-8")
    out = cli("translate", tmp_path / "a.po", "--from", "en", "--to", "zh-Hant", "--memory", tmp_path / "m.tsv").out
    assert [each.msgstr for each in polib.pofile(out)] == ["已把%s移至%s", "已讀取%zu位元組"]
    command = ("translate", tmp_path / "a.po", "--from", "en", "--to", "zh-Hant", "--memory", tmp_path / "m.tsv")
    assert '"source": "Read %zu bytes"' in cli(*command, "--json").out


def test_words_that_are_taken_for_code_are_named():
    document = opened(Catalogue, entry("<branch>") + entry("source=%s") + entry("%s: %d"), "zh-Hant")
    assert [each.msgstr for each in polib.pofile(written(document, lambda text: text)[1])] == ["", "", ""]
    assert document.skipped == [f"line {line}: its words are all taken for code" for line in (2, 5)]


def test_an_option_keeps_its_column():
    texts, out = run(entry("  -a, --all      fine\n"), lambda text: (text[0].replace("fine", "晴"),))
    assert texts == [("{1|-a}, {2|--all}\t      fine",)]
    assert polib.pofile(out)[0].msgstr == "  -a, --all      晴\n"


def test_layouts_that_msgfmt_reads():
    source = 'domain "ferry"\nmsgid "a" "b" msgid_plural\n"c\\\nd"\nmsgstr [0]\n"" # why\n'
    texts, out = run(source, fake("船"))
    assert texts == [("cd",)]
    assert out.startswith('domain "ferry"\nmsgid ""\nmsgstr')
    assert out.endswith('msgstr[0] "船" # why\n')
    compiles(out)


@pytest.mark.parametrize("header", ["", 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n'])
def test_domains_with_no_header_share_one(header):
    plural = 'msgid "b"\nmsgid_plural "c"\nmsgstr[0] ""\n'
    _, out = run(f'{header}msgid "a"\nmsgstr ""\n\ndomain "ferry"\n{plural}', fake("船"))
    assert out.count("Language:") == out.count("Plural-Forms:") == 1
    compiles(out)
