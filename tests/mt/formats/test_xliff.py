import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from stand_ins import fake, round_trip

from lexicons.errors import InputError
from mt.files.containers import parse_xml
from mt.formats.inline import Tag, plain
from mt.formats.xliff import Xliff


def run(data, translate, to="zh-Hant"):
    return round_trip(Xliff, data, translate, to)


REVIEW = 'state="needs-review-translation" state-qualifier="mt-suggestion"'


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
    assert out == source.replace("</source>", f"</source>{newline}  <target {REVIEW}>船</target>")


@pytest.mark.parametrize("target", ["<target/>", '<target state="new">Boat</target>'])
def test_unfinished_targets_are_filled(target):
    out = run(unit(f"<source>Boat</source>{target}"), fake("船"))[1]
    assert out == unit(f"<source>Boat</source><target {REVIEW}>船</target>")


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
    assert run(unit(source), fake("停"))[1] == unit(f"{source}<target {REVIEW}>{marks('停', '停')}</target>")
    out = run(unit(f"{source}<target>{marks('走', '')}</target>"), fake("停"))[1]
    assert out == unit(f"{source}<target {REVIEW}>{marks('走', '停')}</target>")


def test_version_two():
    name = '<sm id="m" translate="no"/>Star<em startRef="m"/>'
    texts, out = run(modern(f"<source>Take {name}</source>"), fake("乘"))
    assert texts == [("Take ", Tag("word", 0))]
    assert 'trgLang="zh-Hant"' in out
    assert '<segment state="translated" subState="mt:needs-review">' in out
    assert f"<target>{name}乘</target>" in out


@pytest.mark.parametrize(("source", "cause"), [("<html/>", "not an XLIFF"), (unit(""), "line 4"), ("<x", "XML")])
def test_faults(source, cause):
    with pytest.raises(InputError, match=cause):
        run(source, fake(""))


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
