import csv
import io

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.formats.document import Options
from mt.formats.table import Csv, Tsv


def opened(source, *fields, kind=Csv):
    return kind(io.BytesIO(source.encode()), Options(Language("zh-Hant", "zh", "Chinese"), fields=fields))


def translated(source, *fields, kind=Csv, to="晴"):
    document, out = opened(source, *fields, kind=kind), io.BytesIO()
    document.write(((to,) for _ in document.texts()), out)
    return out.getvalue().decode()


@pytest.mark.parametrize(
    "source",
    [
        '\ufeffid, TEXT \r\n"1","Fine"\r\n\r\n2\r\n3,Fine,more\r\n4,12\r\n5,=SUM(A1)',
        "Outlook, by day\n\nid;text\n1,5;Fine\n",
        "Text,\nid,text\n1,Fine\n",
        "Issued,Monday\n\nid,text\n1,Fine\n",
        "sep=|\nid|text\n1|Fine\n",
        "id\ttext\r1\tFine\r",
        "text\nFine\nFine\n",
    ],
)
def test_all_else_stays(source):
    assert translated(source, "text") == source.replace("Fine", "晴")


def test_numbers_and_missing_fields():
    assert translated("2;Fine\n3;Fine\n", "2") == "2;晴\n3;晴\n"
    assert opened("id,text\n1,note\n", "text", "note", "7").missing_fields == ("note", "7")


@pytest.mark.parametrize("fields", [(), ("note",)])
def test_the_error_lists_the_columns(fields):
    with pytest.raises(InputError, match=r"--fields.*columns: id, text$"):
        opened("Outlook\nid;text\n1;note\n", *fields)


def test_an_unclosed_quote():
    with pytest.raises(InputError, match="line 3"):
        opened('id,text\n1,Fine\n2,"Rain\n3,"Fog"\n', "text")


def test_long_cells():
    cell = "Fine.\n" * 50_000
    assert list(opened(f'id,text\n1,"{cell}"\n', "text").texts()) == [(cell,)]


def test_tsv_takes_another_delimiter_only_from_its_header():
    assert translated("id;text\n1;Fine\n", "text", kind=Tsv) == "id;text\n1;晴\n"
    assert translated("Fine, dry\nRain, fog\n", "1", kind=Tsv) == "晴\n晴\n"


def test_quotes_in_tsv():
    document = opened('id\ttext\n1\t"Rain\n2\tSnow 5"\n3\t"Fog\nlater"\n4\t"Hot" day\n', "text", kind=Tsv)
    assert [text for (text,) in document.texts()] == ['"Rain', 'Snow 5"', "Fog\nlater", '"Hot" day']


@pytest.mark.parametrize("to", ["=A1", "+1", "-1", "@a", "＝1", "－1", " =1", "\tx", "\rx"])
def test_no_formula(to):
    assert list(csv.reader(io.StringIO(translated("text\nFine\n", "text", to=to), newline="")))[1] == [f"'{to}"]


CELLS = st.text('ab晴,;" =\n', max_size=6)


@seed(1)
@settings(deadline=None, database=None)
@given(
    st.lists(st.tuples(CELLS, CELLS, CELLS), max_size=5), st.sampled_from(",;\t"), st.text('晴,;"\t\r\n=', max_size=6)
)
def test_structure_is_unchanged(rows, delimiter, to):
    source = io.StringIO()
    csv.writer(source, delimiter=delimiter).writerows([("a", "text", "c"), *rows])
    result = io.StringIO(translated(source.getvalue(), "text", to=to), newline="")
    _, *after = csv.reader(result, delimiter=delimiter)
    assert [(a, c) for a, _, c in after] == [(a, c) for a, _, c in rows]
    assert all(new[1] == old[1] or not new[1].startswith("=") for new, old in zip(after, rows, strict=True))


def test_a_translation_that_would_close_a_stray_quote_in_tsv_is_not_written():
    source = 'size\ttext\tnote\n1\tFine\tx\n"5\tWide\n'
    document, out = opened(source, "text", kind=Tsv), io.BytesIO()
    document.write(iter([("晴",), ('闊5"',)]), out)
    assert out.getvalue().decode() == source.replace("Fine", "晴")
    assert document.skipped == ["'Wide', whose translation could not be written without changing the markup"]
