import io
import zipfile
from collections import Counter

import docx
import pytest
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from lxml import etree

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.formats.document import Options
from mt.formats.docx.package import Docx
from mt.formats.inline import Tag, plain

DECLARED = nsdecls("w", "m") + ' xmlns:v="urn:schemas-microsoft-com:vml"'


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def field(code, result):
    begin, middle, end = (f'<w:r><w:fldChar w:fldCharType="{k}"/></w:r>' for k in ("begin", "separate", "end"))
    return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{middle}{run(result)}{end}"


def mark(side, number):
    return f'<w:bookmark{side} w:id="{number}" w:name="b{number}"/>'


PIECES = [
    run("Rain "),
    run("later", "<w:b/>"),
    f'<w:hyperlink w:anchor="b1">{run("the map", "<w:u/>")}</w:hyperlink>',
    field("PAGE", "iv"),
    field('HYPERLINK \\l "b1"', "here"),
    "<w:r><w:t>Wind</w:t><w:tab/><w:t>east</w:t><w:br/></w:r>",
    f'<w:ins w:id="7" w:author="A">{run("heavy")}</w:ins>',
    '<w:del w:id="8" w:author="A"><w:r><w:delText>light</w:delText></w:r></w:del>',
    f"<w:sdt><w:sdtPr/><w:sdtContent>{run('Choose')}</w:sdtContent></w:sdt>",
    "<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>",
    f"<w:r><w:pict><v:shape><v:textbox><w:txbxContent><w:p>{run('Boxed')}</w:p></w:txbxContent></v:textbox></v:shape>"
    "</w:pict></w:r>",
    mark("Start", 1) + run("Fog") + mark("Start", 2) + run("and") + mark("End", 1) + run("mist") + mark("End", 2),
]


def saved(document):
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def built(*pieces):
    document = docx.Document()
    document.element.body.insert(0, parse_xml(f"<w:p {DECLARED}>{''.join(pieces)}</w:p>"))
    return saved(document)


def opened(data):
    return Docx(io.BytesIO(data), Options(Language("zh-Hant", "zh", "Chinese")))


def backwards(pieces, to):
    groups = []
    for piece in pieces:
        if isinstance(piece, str):
            groups.append([to])
        elif piece.kind == "close":
            break
        else:
            groups.append(
                [piece, *backwards(pieces, to), piece._replace(kind="close")] if piece.kind == "open" else [piece]
            )
    return tuple(piece for group in reversed(groups) for piece in group)


def translated(data, to="晴"):
    document, out = opened(data), io.BytesIO()
    document.write((backwards(iter(text), to) for text in document.texts()), out)
    return out.getvalue()


def test_split_runs_are_one_text():
    data = built(run("Show", '<w:lang w:val="en-GB"/>'), '<w:proofErr w:type="spellStart"/>', run("ers "), PIECES[1])
    assert list(opened(data).texts()) == [("Showers ", Tag("open", 1), "later", Tag("close", 1))]
    assert [each.bold for each in docx.Document(io.BytesIO(translated(data))).paragraphs[0].runs] == [True, None]


def test_every_place_once():
    document = docx.Document()
    document.add_comment(document.add_paragraph().add_run("Body"), "Comment")
    table = document.add_table(2, 2)
    table.cell(0, 0).merge(table.cell(0, 1)).text = "Merged"
    table.cell(1, 0).add_table(1, 1).cell(0, 0).text = "Nested"
    table.cell(1, 1).text = "12"
    document.sections[0].header.paragraphs[0].text = "Header"
    document.sections[0].footer.paragraphs[0].text = "Footer"
    for kind in ("footnote", "endnote"):
        xml = f'<w:{kind}s {DECLARED}><w:{kind} w:id="1"><w:p>{run(kind)}</w:p></w:{kind}></w:{kind}s>'
        content_type = f"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}s+xml"
        document.part.relate_to(Part(PackURI(f"/word/{kind}s.xml"), content_type, xml.encode()), kind)
    data = saved(document)
    expected = ["Body", "Merged", "Nested", "Comment", "endnote", "Footer", "footnote", "Header"]
    assert list(map(plain, opened(data).texts())) == expected
    assert list(opened(translated(data)).texts()) == [("晴",)] * len(expected)
    before, after = (zipfile.ZipFile(io.BytesIO(each)) for each in (data, translated(data)))
    assert before.namelist() == after.namelist()
    assert before.read("word/numbering.xml") == after.read("word/numbering.xml")
    assert {entry.date_time[0] for entry in after.infolist()} == {1980}


def test_only_computed_and_deleted_text_is_left():
    body = docx.Document(io.BytesIO(translated(built(*PIECES)))).element.body
    assert {each.text for each in body.iter("{*}t", "{*}delText")} == {"晴", "iv", "x", "light"}


def test_faults():
    data = built(run("Fine"))
    middle = data.index(b"word/document.xml") + 40
    for bad, message in [
        (b"\xd0\xcf\x11\xe0" + bytes(600), r"old \.doc"),
        (data[:-200], "damaged"),
        (data[:middle] + bytes(20) + data[middle + 20 :], "word/document.xml"),
    ]:
        with pytest.raises(InputError, match=message):
            opened(bad)


def body_of(data):
    return etree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read("word/document.xml"))


def structure(body):
    kept = (each for each in body.iter() if etree.QName(each).localname not in ("r", "t", "rPr", "lang"))
    return Counter((each.tag, each.text, *each.items()) for each in kept)


@seed(1)
@settings(max_examples=30, deadline=None, database=None)
@given(st.lists(st.sampled_from(PIECES), unique=True), st.text("晴<&\0\x0b\ud800\uffff\n", min_size=1))
def test_structure_is_unchanged(pieces, to):
    data = built(*pieces)
    after = body_of(translated(data, to))
    assert structure(after) == structure(body_of(data))
    marks = [each.values()[0] for each in after.iter("{*}fldChar")]
    assert marks == ["begin", "separate", "end"] * (len(marks) // 3)
    for end in after.iter("{*}bookmarkEnd"):
        assert end.values() in [each.values() for each in end.itersiblings("{*}bookmarkStart", preceding=True)]


def control(kind, text):
    return f"<w:sdt><w:sdtPr>{kind}</w:sdtPr><w:sdtContent>{run(text)}</w:sdtContent></w:sdt>"


def through(translate, data):
    document, out = opened(data), io.BytesIO()
    document.write(translate(document.texts()), out)
    assert not document.skipped
    return out.getvalue()


LABELS = {"Monday": "星期一", "Showers later": "稍後有驟雨", "East force 4": "東風4級"}
CONTROLS = [
    run(" ____ "),
    run("☒"),
    run("      ", '<w:u w:val="single"/>'),
    run("o", '<w:rFonts w:ascii="Wingdings"/>'),
    '<w:r><w:sym w:font="Wingdings" w:char="F0A8"/></w:r>',
    "<w:r><w:br/></w:r>",
    "<w:r><w:tab/></w:r>",
    "<w:r><w:object><w:control/></w:object></w:r>",
    control("<w:text/>", "5"),
    field("FORMTEXT", "7"),
    field("FORMCHECKBOX", ""),
]


@settings(max_examples=15)
@given(st.lists(st.tuples(st.sampled_from(list(LABELS)), st.sampled_from(CONTROLS)), min_size=1, max_size=5))
def test_each_label_of_a_form_stays_by_its_field(through_weather, fields):
    def form(words):
        return built(*(run(words(label)) + layout for label, layout in fields))

    def shown(data):
        return [
            each.text or each.tag
            for each in body_of(data).iter("{*}t", "{*}sym", "{*}br", "{*}tab", "{*}fldChar", "{*}control")
        ]

    assert "".join(shown(through(through_weather, form(str)))) == "".join(shown(form(LABELS.get)))


def test_a_superscript_is_no_part_of_its_number(through_weather):
    raised = run("1", '<w:vertAlign w:val="superscript"/>')
    data = through(through_weather, built(run("More than 30"), raised, run(" millimetres of rainfall were recorded.")))
    runs = [(each.text, each.font.superscript) for each in docx.Document(io.BytesIO(data)).paragraphs[0].runs]
    assert runs == [("錄得超過30", None), ("1", True), ("毫米雨量。", None)]


def test_ruby_is_read_as_its_base():
    ruby = "<w:r><w:ruby><w:rt>{}</w:rt><w:rubyBase>{}</w:rubyBase></w:ruby></w:r>"
    data = built(ruby.format(run("běi"), run("北")), ruby.format(run("jīng"), run("京")))
    assert list(opened(data).texts()) == [("北京",)]


def test_the_document_takes_the_target_language():
    parts = zipfile.ZipFile(io.BytesIO(translated(built(run("Fine")))))
    for name, element in [("document", "lang"), ("styles", "lang"), ("settings", "themeFontLang")]:
        found = etree.fromstring(parts.read(f"word/{name}.xml")).iter(f"{{*}}{element}")
        assert {each.get(qn("w:eastAsia")) for each in found} == {"zh-TW"}
