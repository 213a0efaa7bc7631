import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from stand_ins import fake, opened, round_trip, swapping, written

from lexicons.errors import InputError
from mt.files.containers import parse_xml
from mt.formats.inline import plain
from mt.formats.xml.kinds import open_xml


def run(data, translate, to="zh-HK", fields=()):
    texts, out = round_trip(open_xml, data, translate, to, fields=fields)
    return [plain(text) for text in texts], out


def named(text):
    return tuple(piece.replace("Fog", "霧") if isinstance(piece, str) else piece for piece in text)


def test_fields_name_elements_and_attributes():
    source = """<?xml version="1.0"?>
<!-- Fog --><days xmlns:w="urn:w">
  <day note="Fog" id="Fog"><w:text>
    Fog <b>later</b>
    today<br/>Fog <code>Fog</code>
  </w:text><text><![CDATA[<p>Fog</p>]]></text><text translate="no">Fog</text></day>
  <text>Fog</text>
</days>
""".replace("\n", "\r\n")
    texts, out = run(source, named, fields=("day/w:text", "@note"))
    assert texts == ["Fog", "Fog later today\nFog ", "Fog"]
    changes = {
        'note="Fog': 'note="霧',
        "Fog <b>later</b>\r\n   ": "霧 <b>later</b>",
        "/>Fog <": "/>霧 <",
        "p>Fog": "p>霧",
    }
    for old, new in changes.items():
        source = source.replace(old, new)
    assert out == source


@pytest.mark.parametrize(
    ("content", "texts"),
    [
        ("Force<min>4 m</min><max>5 m</max>", ["Force", "4 m", "5 m"]),
        ("<table><row><cell>a</cell> <cell>b</cell></row></table>", ["a", "b"]),
        ("<b>Heavy</b> <i>rain</i>", ["Heavy rain"]),
        ("Fog at <place>Tai O</place>.", ["Fog at Tai O."]),
    ],
)
def test_an_element_is_part_of_a_sentence_only_where_it_stands_as_words_do(content, texts):
    assert run(f"<code>{content}</code>", named, fields=("code",))[0] == texts


def test_without_fields_the_names_are_listed():
    with pytest.raises(InputError, match=r"--fields; names that hold text: @title, text$"):
        run('<days title="The days"><text>Fog</text><n>1</n></days>', named)


INFO = """<info>
    <category>Met</category>
    <event>Fog</event>
    <urgency>Expected</urgency>
    <description>Fog on the
harbour.
Fog later.</description>
    <parameter><valueName>Text</valueName><value>Fog is on the way</value></parameter>
    <area><areaDesc>Fog Bay</areaDesc></area>
  </info>"""
ALERT = f'<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">\n  <note>Fog</note>\n  {INFO}\n</alert>'


def test_an_alert_gets_a_further_info_block():
    document = opened(open_xml, ALERT, "zh-HK")
    out = written(document, named)[1]
    added = INFO.replace("Fog", "霧").replace("霧 is", "Fog is").replace("the\nharbour", "the harbour")
    added = added.replace("<category>", "<language>zh-HK</language>\n    <category>")
    assert out == ALERT.replace(INFO, f"{INFO}\n  {added}")
    assert document.skipped == ["line 10: the value of a parameter; add --fields value to translate it"]
    assert run(out, fake("x")) == ([], out)


def test_a_signed_alert_is_named():
    signature = '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/></alert>'
    assert "signed again" in opened(open_xml, ALERT.replace("</alert>", signature), "zh-HK").doubts[0]


def test_rss():
    source = (
        '<rss version="2.0"><channel><title>{0}</title><language>{1}</language><link>http://a.example/Fog</link>'
        '<item><description>&lt;p&gt;{0} &lt;a href="Fog"&gt;{0}&lt;/a&gt;&lt;/p&gt;</description>'
        "<guid>Fog</guid><author>Fog</author></item></channel></rss>"
    ).format
    assert run(source("Fog", "en-gb"), named)[1] == source("霧", "zh-HK")


def test_atom():
    source = (
        '<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="{1}"><title>{0}</title><entry><id>Fog</id>'
        '<author><name>Fog</name></author><category term="Fog" label="{0}"/><summary type="html">{0}</summary>'
        '<content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p>{0} <b>{0}</b></p><p>{0}</p></div>'
        "</content></entry></feed>"
    ).format
    texts, out = run(source("Fog", "en"), named)
    assert (texts[-2:], out) == (["Fog Fog", "Fog"], source("霧", "zh-HK"))


def resources(body):
    return f'<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">{body}</resources>'


@pytest.mark.parametrize(
    ("source", "seen", "translate", "result"),
    [
        (r"It\'s" + "\n  " + r"late\n\u00e9", "It's late\né", fake("@'a'\n\"b\""), r"\@\'a\'\n\"b\""),
        ('"Don\'t  go "', "Don't  go", fake("別"), r"別\u0020"),
        ("%s has %,d", "%s has {2|%,d}", swapping("x"), "x%2$,dx%1$s"),
        ("50% off", "50% off", fake("減50%"), "減50%"),
        ("Hi <xliff:g>%s</xliff:g>", "Hi ", fake("好"), "<xliff:g>%s</xliff:g>好"),
    ],
)
def test_android_strings(source, seen, translate, result):
    kept = '<string name="b" translatable="false">Fog</string><string name="c">@string/a</string>'
    texts, out = run(resources(f'<string name="a">{source}</string>{kept}'), translate)
    assert (texts, out) == ([seen], resources(f'<string name="a">{result}</string>{kept}'))


def test_android_plurals_that_the_target_needs():
    document = opened(open_xml, resources('<plurals name="a"><item quantity="other">%d艘</item></plurals>'), "en")
    assert document.doubts == ["line 1: English needs a branch for: one"]


MIXED = st.recursive(
    st.sampled_from(["Fog ", "<x/>", "<br/>", "<!--c-->", "<code>a</code>", " &amp; "]),
    lambda inner: st.builds("<{0}>{1}</{0}>".format, st.sampled_from("abp"), st.lists(inner, max_size=3).map("".join)),
    max_leaves=8,
)


@settings(max_examples=50)
@given(st.lists(MIXED, max_size=4).map("".join), st.text(st.sampled_from('好<>&]"\n\0\ufffe '), max_size=4))
def test_every_element_keeps_its_parent(content, words):
    def family(xml):
        return sorted(
            [str(each.tag) for each in (node, *node.iterancestors())] for node in parse_xml(xml.encode()).iter()
        )

    source = f"<t>{content}</t>"
    out = run(source, fake(f"霧{words}"), fields=("t",))[1]
    assert (family(out), "Fog" in out) == (family(source), False)


def test_no_sentence_in_a_feed_is_passed_over_in_silence():
    source = """<feed xmlns="http://www.w3.org/2005/Atom"><entry><author><name>Bureau of Fog and Rain</name></author>
<advice>Drive slowly in Fog.</advice><updated>Mon, 21 Dec 2026 10:00 GMT</updated><content type="xhtml">
<div xmlns="http://www.w3.org/1999/xhtml">Fog <img alt="Fog"/></div></content></entry></feed>"""
    document = opened(open_xml, source, "zh-HK")
    assert '>霧 <img alt="霧"/>' in written(document, named)[1]
    assert document.skipped == ["line 2: a sentence in <advice>; add --fields advice to translate it"]
    assert "Drive slowly in 霧." in run(source, named, fields=("advice",))[1]
