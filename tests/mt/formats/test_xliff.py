import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from stand_ins import fake, opened, round_trip, written

from lexicons.errors import InputError
from mt.files.containers import parse_xml
from mt.formats.inline import Tag, plain
from mt.formats.xliff import Xliff


def run(data, translate, to="zh-Hant"):
    return round_trip(Xliff, data, translate, to)


DONE = 'state="translated" state-qualifier="mt-suggestion"'


def old(body):
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<!-- ferry -->
<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">
<file source-language="en" target-language="zh-HK"><body>{body}</body></file>
</xliff>
"""


def unit(content):
    return old(f'<trans-unit id="1">{content}</trans-unit>')


def modern(content):
    return (
        '<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en">'
        f'<file id="f"><unit id="1"><segment>{content}</segment></unit></file></xliff>'
    )


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_target_follows_source(newline):
    source = unit("\n  <source>Next\n  boat</source>\n  <note>pier</note>\n").replace("\n", newline)
    texts, out = run(source, fake("船"))
    assert texts == [("Next boat",)]
    assert out == source.replace("</source>", f"</source>{newline}  <target {DONE}>船</target>")


@pytest.mark.parametrize(
    "target",
    [
        "<target/>",
        '<target state="new">Boat</target>',
        "<target>Boat</target>",
        '<target state="needs-l10n">Ship</target>',
    ],
)
def test_unfinished_targets_are_filled(target):
    out = run(unit(f"<source>Boat</source>{target}"), fake("船"))[1]
    assert out == unit(f"<source>Boat</source><target {DONE}>船</target>")


def test_finished_and_untranslatable_units_stay():
    source = old(
        '<trans-unit id="1"><source>Boat</source><target><g id="1">船</g></target></trans-unit>'
        '<group translate="no"><trans-unit id="2"><source>Star</source></trans-unit></group>'
        '<trans-unit id="3"><source>12</source></trans-unit>'
    )
    assert run(source, fake("x")) == ([], source)


def test_segments():
    marks = '<mrk mtype="seg" mid="1">{}</mrk> <mrk mtype="seg" mid="2">{}</mrk>'.format
    source = f"<source>Go. Stop.</source><seg-source>{marks('Go.', 'Stop.')}</seg-source>"
    assert run(unit(source), fake("停"))[1] == unit(f"{source}<target {DONE}>{marks('停', '停')}</target>")
    out = run(unit(f"{source}<target>{marks('走', '')}</target>"), fake("停"))[1]
    assert out == unit(f"{source}<target {DONE}>{marks('走', '停')}</target>")


def test_version_two():
    name = '<sm id="m" translate="no"/>Star<em startRef="m"/>'
    texts, out = run(modern(f"<source>Take {name}</source>"), fake("乘"))
    assert texts == [("Take ", Tag("word", 0))]
    assert 'trgLang="zh-Hant"' in out
    assert '<segment state="translated">' in out
    assert f"<target>{name}乘</target>" in out


@pytest.mark.parametrize(("source", "cause"), [("<html/>", "not an XLIFF"), (unit(""), "line 4"), ("<x", "XML")])
def test_faults(source, cause):
    with pytest.raises(InputError, match=cause):
        run(source, fake(""))


def upper(text):
    return tuple(piece.upper() if isinstance(piece, str) else piece for piece in text)


def test_the_state_says_what_needs_review_and_a_note_says_why():
    out = round_trip(Xliff, unit("<source>Boat</source>"), fake("船"), "zh-HK", route="partial")[1]
    target = '<target state="needs-review-translation" state-qualifier="mt-suggestion">船</target>'
    assert out == unit(f'<source>Boat</source>{target}<note from="mt">route partial</note>')
    out = round_trip(Xliff, modern("<source>Boat</source>"), fake("船"), "zh-HK", route="partial")[1]
    assert '<notes><note category="mt">route partial</note></notes><segment state="initial" subState="mt:' in out
    again = opened(Xliff, out, "zh-HK")
    assert (written(again, fake("x"))[1], len(again.doubts)) == (out, 1)


def test_codes_that_cannot_be_reordered():
    first, second = '<ph id="1" canReorder="firstNo"/>', '<ph id="2" canReorder="no"/>'
    out = run(modern(f"<source>{first} to {second}</source>"), fake("至"))[1]
    assert f"<target>{first}至{second}</target>" in out
    assert 'state="initial"' in out


def test_protection_reaches_across_segments():
    parts = ['Take <sm id="m" translate="no"/>Star.', "Ferry.", 'Pier<em startRef="m"/> now']
    out = run(modern("</segment><segment>".join(f"<source>{part}</source>" for part in parts)), upper)[1]
    assert '<target>TAKE <sm id="m" translate="no"/>Star.</target>' in out
    assert '<target>Pier<em startRef="m"/> NOW</target>' in out
    assert (out.count("<target>"), out.count('state="initial"')) == (2, 2)


def test_a_mark_is_translated_in_an_untranslated_unit():
    source = modern('<source>Star <mrk id="m" translate="yes">a <pc id="1">boat</pc></mrk></source>')
    out = run(source.replace("<unit", '<unit translate="no"'), upper)[1]
    assert '<target>Star <mrk id="m" translate="yes">A <pc id="1">BOAT</pc></mrk></target>' in out


def test_a_line_break_is_a_break_and_a_subflow_is_named():
    source = unit('<source>4<x id="1" ctype="lb"/>5 m <ph id="2"><sub>Pier</sub></ph></source>')
    document = opened(Xliff, source, "zh-HK")
    assert document.texts() == [("4", Tag("break", 0), "5 m ", Tag("word", 1))]
    assert document.skipped == ["line 4: the text in <sub>"]


def test_a_translation_that_lost_a_code_is_not_written():
    document = opened(Xliff, unit('<source>Boat <x id="1"/></source>'), "zh-HK")
    assert 'mt-suggestion">Boat <x id="1"/></target>' in written(document, lambda text: ("船",))[1]
    assert document.skipped == ["line 4: the translation does not have the source's markup"]


def test_trados():
    marks = (
        '<mrk mtype="seg" mid="1">{}</mrk> <mrk mtype="seg" mid="2">{}</mrk> <mrk mtype="seg" mid="3">{}</mrk>'.format
    )
    states = '<sdl:seg id="1"/><sdl:seg id="2" locked="true"/><sdl:seg id="3" conf="Translated"/>'
    sources = f"<source>Go. No. OK.</source><seg-source>{marks('Go.', 'No.', 'OK.')}</seg-source>"
    source = unit(f"{sources}<target>{marks('', 'No.', 'OK.')}</target><sdl:seg-defs>{states}</sdl:seg-defs>")
    source = source.replace("<xliff", '<xliff xmlns:sdl="http://sdl.com/FileTypes/SdlXliff/1.0"')
    for route, state in [("domain", "Translated"), ("transfer", "Draft")]:
        out = round_trip(Xliff, source, fake("走"), "zh-HK", route)[1]
        assert f"<target>{marks('走', 'No.', 'OK.')}</target>" in out
        assert f'<sdl:seg id="1" conf="{state}" origin="mt" origin-system="mt"/>' in out


def test_phrase():
    units = '<trans-unit id="1" m:confirmed="0"><source>A {b&gt;boat&lt;b}{j}</source><target/></trans-unit>'
    units += '<trans-unit id="2" m:locked="true"><source>Star</source><target/></trans-unit>'
    source = old(units).replace("<xliff", '<xliff xmlns:m="http://www.memsource.com/mxlf/2.0"')
    texts, out = run(source, fake("船"))
    assert texts == [("A ", Tag("open", 0), "boat", Tag("close", 0), Tag("word", 2))]
    assert ">{j}{b&gt;船&lt;b}船</target>" in out
    assert 'm:confirmed="1" m:trans-origin="mt"' in out


def codes(element):
    return sorted(
        (node.tag, node.items(), node.getparent().get("id", ""), node.text if node.tag.endswith("pt") else "")
        for node in element.iterdescendants()
    )


@seed(1)
@settings(max_examples=100, deadline=None, database=None)
@given(st.text(st.sampled_from([*'好<>&]"\r\n\0\x0b\ufffe\ud800 '])))
def test_structure_is_unchanged(words):
    for source in [
        unit(
            '<source>A <g id="1">b <x id="2"/></g> <bpt id="3">&lt;b></bpt>c<ept id="3">&lt;/b></ept>'
            '<bx id="4"/>d<ex id="4"/><it id="5" pos="open"/><mrk mtype="term">e</mrk></source>'
        ),
        modern(
            '<source>A <pc id="1">b<ph id="2"/></pc><sc id="3"/>c<sc id="4"/>d<ec startRef="3"/>e'
            '<ec startRef="4"/><cp hex="0001"/></source>'
        ),
    ]:
        texts, out = run(source, fake(words))
        root = parse_xml(out.encode())
        assert codes(root.find(".//{*}target")) == codes(root.find(".//{*}source"))
        assert plain(texts[0]) == ("A b  cde" if "trans-unit" in source else "A bcde")
        assert out.rfind('<sc id="4"') <= out.rfind('<ec startRef="4"')
