"""Memories and glossaries as other tools export them."""

import pytest

from lexicons.languages import find_language
from mt.files.bilingual import read_pairs
from mt.files.reading import read_lines


def pairs(tmp_path, name, text, source="en", target="zh-Hant"):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return read_pairs(tmp_path / name, source and find_language(source), find_language(target))


def tmx(*units):
    variants = ("".join(f'<tuv xml:lang="{tag}"><seg>{seg}</seg></tuv>' for tag, seg in unit.items()) for unit in units)
    return f"<tmx><body>{''.join(f'<tu>{each}</tu>' for each in variants)}</body></tmx>"


def test_the_codes_of_a_tmx_are_markup(tmp_path):
    bold = '<bpt i="1">&lt;a title="<sub>Pier</sub>"&gt;</bpt>{}<ept i="1">&lt;/a&gt;</ept>'.format
    english = f"{bold('Force')} 4<ph>&lt;br/&gt;</ph>5 at <hi>the</hi> <ph>%s</ph>"
    chinese = f"<ph>%s</ph>{bold('風力')}<ph>{{1}}</ph>四級<it pos='end'>}}</it>"
    assert pairs(tmp_path, "m.tmx", tmx({"en": english, "zh-TW": chinese})) == [("Force 4 5 at the %s", "%s風力四級")]


@pytest.mark.parametrize(
    ("target", "word"), [("zh-HK", "巴士"), ("zh-MO", "巴士"), ("zh-TW", "公車"), ("zh-Hant", "公車")]
)
@pytest.mark.parametrize("order", [1, -1])
def test_the_nearest_region_wins(tmp_path, target, word, order):
    regions = [("zh-TW", "公車"), ("zh-HK", "巴士")][::order]
    files = {
        "one.tmx": tmx({"en": "bus", **dict(regions)}),
        "two.tmx": tmx(*({"en": "bus", tag: text} for tag, text in regions)),
        "g.csv": "\n".join(map(",".join, zip(("en", "bus"), *regions, strict=True))),
    }
    for name, text in files.items():
        assert pairs(tmp_path, name, text, target=target) == [("bus", word)]


@pytest.mark.parametrize("source", ["en", None])
def test_rows_that_name_their_languages(tmp_path, source):
    text = "widget,部件,EN,ZH\npier,Kai,EN,DE\n码头,pier,ZH,EN\n"
    assert pairs(tmp_path, "g.csv", text, source) == [("widget", "部件"), ("pier", "码头")]
    assert pairs(tmp_path, "g.csv", "widget,部件,EN,ZH", source) == [("widget", "部件")]


@pytest.mark.parametrize("data", [b"a\rb\nc\n", b"a\rb\r\nc", b"a b\rc\r"])
def test_a_stray_carriage_return_ends_no_line(tmp_path, data):
    (tmp_path / "a.txt").write_bytes(data)
    assert read_lines(tmp_path / "a.txt") == ["a b", "c"]
