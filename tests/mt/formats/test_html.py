import io
import re
from html.parser import HTMLParser

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from stand_ins import mirrored

from lexicons.errors import InputError
from lexicons.languages import find_language
from mt.formats.document import Options
from mt.formats.html.page import Html
from mt.formats.inline import Tag, plain


def load(source):
    return Html(io.BytesIO(source.encode() if isinstance(source, str) else source), Options(find_language("zh-Hant")))


def translate(source, word="晴", change=lambda text: text):
    document, out = load(source), io.BytesIO()
    texts = [
        tuple(re.sub("[A-Za-z]+", lambda m: word or m[0], p) if isinstance(p, str) else p for p in change(text))
        for text in document.texts()
    ]
    document.write(iter(texts), out)
    return out.getvalue().decode()


def test_a_sentence_across_tags_and_lines_is_one_text():
    (text,) = load("<p>\n Rain &amp;\r\n <b>wind</b><br>at <code>noon</code>\n</p>").texts()
    assert plain(text) == "Rain & wind\nat "
    assert [p.kind for p in text if isinstance(p, Tag)] == ["open", "close", "break", "word"]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<p translate=no>Dry<p>Dry\r\n", "<p translate=no>Dry<p>晴\r\n"),
        ("<title>Dry</title><script>a<b</script>", "<title>晴</title><script>a<b</script>"),
        ("Dry <img alt=Dry src=a> dry", '晴 <img alt="晴" src=a> 晴'),
        ("<input type=submit value='Go'/><input value=Go>", "<input type=submit value='晴'/><input value=Go>"),
        ('<meta name=description content="Dry">', '<meta name=description content="晴">'),
        ("{% if a<b %}Dry {{ x|f('&') }}{% endif %}", "{% if a<b %}晴 {{ x|f('&') }}{% endif %}"),
        ("<select><optgroup label=Dry><option>Dry</select>", '<select><optgroup label="晴"><option>晴</select>'),
        ("<svg><style>a{}</style><text>Dry</text></svg> Dry", "<svg><style>a{}</style><text>晴</text></svg> 晴"),
        ("<div translate=no>a<p translate=yes>a</p>a</div>", "<div translate=no>a<p translate=yes>晴</p>a</div>"),
        ("<b>Dry <i>dry</b> dry</i><![x]><!-- open", "<b>晴 <i>晴</b> 晴</i><![x]><!-- open"),
        ("<p>Dry <span class='a notranslate'>Kai<p>Dry", "<p>晴 <span class='a notranslate'>Kai<p>晴"),
    ],
)
def test_only_text_changes(source, expected):
    assert translate(source) == expected
    assert translate(source, "") == source


@pytest.mark.parametrize(
    "ruby", ["<ruby>北<rt>běi</rt>京<rt>jīng</ruby>", "<ruby>北<rp>(<rt>běi<rp>)</ruby><ruby>京<rt>jīng</rt></ruby>"]
)
def test_ruby_is_one_word_and_its_readings_go(cli, tmp_path, ruby):
    (tmp_path / "a.html").write_text(f"<p>{ruby.replace('北', '福').replace('京', '建')}有驟雨。</p>", encoding="utf-8")
    outcome = cli("translate", tmp_path / "a.html", "--from", "zh-Hant", "--to", "en", "--domain", "weather")
    assert list(map(plain, load(ruby).texts())) == ["北京"]
    assert "Fujian" in outcome.out
    assert "<r" not in outcome.out


def test_a_translation_that_adds_template_code_is_left_out():
    document, out = load("<p>Dry</p>\n<p>Wet</p><textarea>Some words</textarea>"), io.BytesIO()
    document.write(iter([("晴",), ("{{ secret }}",)]), out)
    assert out.getvalue().decode().startswith("<p>晴</p>\n<p>Wet</p>")
    assert [notice[:14] for notice in document.skipped] == ["line 2: 'Wet',", "line 2: 'Some "]


LABELS = {"Monday": "星期一", "Showers later": "稍後有驟雨", "Fine": "天晴", "East force 4": "東風4級"}
FIELDS = [
    "<label>{}</label> <input name=a> ",
    "<input type=checkbox>{} <input type=radio> ",
    "<label><b>{}</b> <select></select></label>",
    "<a href=a>{}</a> <a href=b><i>5</i></a><br>",
    "<span>{} ____ </span><button></button>",
]


@settings(max_examples=40)
@given(st.lists(st.tuples(st.sampled_from(FIELDS), st.sampled_from(list(LABELS))), max_size=6))
def test_each_label_of_a_form_stays_by_its_field(through_weather, fields):
    def form(words):
        return "".join(shape.format(words(label)) for shape, label in fields)

    document, out = load(form(str)), io.BytesIO()
    document.write(through_weather(document.texts()), out)
    assert out.getvalue().decode().replace(" ", "") == form(LABELS.get).replace(" ", "")


def test_language_and_charset_follow_the_output():
    page = '<html lang="en"><meta charset="big5"><p>天氣'.encode("big5")
    assert translate(page) == '<html lang="zh-Hant"><meta charset="utf-8"><p>天氣'


def test_nesting_ignores_optional_end_tags():
    assert len(load("<ul>" + "<li><p>Dry" * 500).texts()) == 500
    with pytest.raises(InputError, match="nested"):
        load("<div>" * 201)


def structure(source):
    found, path, parser = [], [], HTMLParser()

    def start(tag, attrs):
        found.append((*path, tag, *(name for name, _ in attrs)))
        if tag not in ("br", "img"):
            path.append(tag)

    parser.handle_starttag, parser.handle_endtag = start, lambda tag: path.pop()
    parser.feed(source)
    return sorted(found)


FRAGMENTS = st.recursive(
    st.sampled_from(["dry ", "a &lt; b\n", "<br>", "<img alt=wet>", "<code>x</code>", "<!-- c -->"]),
    lambda inner: st.builds(
        lambda tag, parts: f"<{tag} title='cold'>{''.join(parts)}</{tag}>",
        st.sampled_from(["b", "span", "div", "pre"]),
        st.lists(inner, max_size=4),
    ),
)


@seed(1)
@settings(deadline=None, database=None)
@given(st.lists(FRAGMENTS).map("".join), st.sampled_from(["晴。", "<i>", "' x='", '" x="', "<!--", "</b>"]))
def test_structure_is_unchanged(source, word):
    assert structure(translate(source, word, mirrored)) == structure(source)


def test_an_element_in_the_source_language_is_labelled_anew():
    page = '<div lang="{0}"><p>{1} <b lang="{0}">{1}</b> <i lang="fr">1</i></p>'
    page += '<p translate="no"><b lang="en">Dry</b></div>'
    assert translate(page.format("en-GB", "Dry")) == page.format("zh-Hant", "晴")


def test_the_words_in_a_text_field_or_a_formula_are_named():
    fields = '<input value="Some words"><input value="{{ name }}"><input type="hidden" value="key">'
    document = load(f"{fields}<math><mtext>if</mtext></math>")
    document.write(iter(()), io.BytesIO())
    assert document.skipped == ["line 1: 'Some words', which a text field would submit", "line 1: 'if', in a formula"]
