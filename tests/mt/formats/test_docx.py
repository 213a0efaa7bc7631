import io
import zipfile
from collections import Counter

import docx
import pytest
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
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
            groups.append([piece, *backwards(pieces, to), Tag("close", piece.key)] if piece.kind == "open" else [piece])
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
    assert before.read("word/styles.xml") == after.read("word/styles.xml")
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
