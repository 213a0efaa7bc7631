import pytest
from stand_ins import fake, round_trip, swapping

from lexicons.errors import InputError
from mt.formats.properties import Properties


def run(source, translate, *fields):
    texts, out = round_trip(Properties, source, translate, "zh-HK", fields=fields)
    return [text for (text,) in texts], out


def test_every_way_to_write_an_entry():
    source = "# a=Fog \\\na={0}\r\n  b : {0}\nc {0}\nd\\ e\\=f:\\\n  {1}\n! Fog\ng=org.Fog\nh\ni=true"
    texts, out = run(source.format("Fog", "F\\u006fg \\\n   later\\\\"), fake("霧🌫"))
    assert texts == ["Fog", "Fog", "Fog", "Fog later\\"]
    assert out == source.format(*[r"\u9727\ud83c\udf2b"] * 2)


def test_only_a_utf_8_file_gets_utf_8():
    assert run("a=Café au lait", fake("=咖\n啡"))[1] == "a=\\=咖\\n啡"
    assert run("# Café\na=Tea".encode("latin-1"), fake("é"))[1] == "# Caf\\u00e9\na=\\u00e9"


@pytest.mark.parametrize(
    ("value", "seen", "result"),
    [("It''s {0} of {1}", "It's {0} of {1}", "l''{1}l''{0}"), ("It's {0}", "It's {0}", "l'{0}")],
)
def test_apostrophes_are_doubled_where_the_source_does(value, seen, result):
    assert run(f"a={value}", swapping("l'")) == ([seen], f"a={result}")


def test_a_stray_byte_does_not_make_utf_8_latin_1():
    with pytest.raises(InputError, match="line 2: a byte is not UTF-8"):
        run("a=明天有雨。\nb=天晴".encode() + b"\xff", fake(""))


def test_fields_narrow_it():
    assert run("a.title=Fog\na.icon=Fog", fake("x"), "title")[1] == "a.title=x\na.icon=Fog"


def test_a_bad_escape_names_its_line():
    with pytest.raises(InputError, match="line 2"):
        run("a=b\npath=C:\\users", fake(""))
