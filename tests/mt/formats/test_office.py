"""XLSX, PPTX and ODT, and the templates and macro files of all the Office formats."""

import io
import zipfile
from pathlib import Path

import docx
import openpyxl
import pptx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.worksheet.table import Table
from pptx.chart.data import CategoryChartData
from pptx.enum.chart import XL_CHART_TYPE
from stand_ins import fake

from lexicons.errors import InputError
from lexicons.languages import find_language
from mt.formats import format_of
from mt.formats.document import Options
from mt.formats.odt.document import Odt

WEATHER = ("translate", "--from", "en", "--to", "zh-Hant", "--domain", "weather", "--strict")


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def translate(through_weather):
    """Translate `in.X` to `out.X`, and return the notices."""

    def call(name, fields=(), translate=through_weather):
        with Path(name).open("rb") as file, Path(name).with_stem("out").open("wb") as out:
            opened = format_of(Path(name).suffix)(file, Options(find_language("zh-Hant"), fields=fields))
            opened.write(translate(opened.texts()), out)
        return " ".join(opened.skipped + opened.doubts)

    return call


def parts_of(file):
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def packed(parts, file):
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return file


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def with_shared_strings(name):
    """As Excel saves a workbook, whichever way openpyxl does."""
    parts = parts_of(name)
    if "xl/sharedStrings.xml" in parts:
        return
    sheet, strings = etree.fromstring(parts["xl/worksheets/sheet1.xml"]), {}
    for string in list(sheet.iter("{*}is")):
        content = b"".join(map(etree.tostring, string)).decode()
        string.clear()
        string.tag, string.text = string.tag[:-2] + "v", str(strings.setdefault(content, len(strings)))
        string.getparent().set("t", "s")
    items = "".join(f"<si>{content}</si>" for content in strings)
    parts["xl/sharedStrings.xml"] = f'<sst xmlns="{sheet.nsmap[None]}">{items}</sst>'
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    entry = f'<Override PartName="/xl/sharedStrings.xml" ContentType="{kind}"/></Types>'
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(b"</Types>", entry.encode())
    parts["xl/worksheets/sheet1.xml"] = etree.tostring(sheet)
    packed(parts, name)


def values(name):
    return [list(row) for row in openpyxl.load_workbook(name).active.iter_rows(values_only=True)]


@pytest.mark.parametrize("shares", [False, True])
def test_a_workbook_keeps_all_but_its_text(translate, shares):
    rich = CellRichText(TextBlock(InlineFont(b=True), "A few showers"), " later.")
    book = workbook(["Monday", 21, "=B1*2"], [rich, 3.5, "Fine.\nVery hot."])
    sheet, chart = book.active, BarChart()
    chart.add_data(Reference(sheet, min_col=2, min_row=1, max_row=2))
    sheet.add_chart(chart, "E1")
    sheet["B1"].comment = Comment("Cloudy.", "Ann")
    sheet.oddFooter.left.text = "&BTuesday"
    book.save("in.xlsx")
    if shares:
        with_shared_strings("in.xlsx")
    assert not translate("in.xlsx")
    assert values("out.xlsx") == [["星期一", 21, "=B1*2"], ["稍後有幾陣驟雨。", 3.5, "天晴。\n酷熱。"]]
    sheet = openpyxl.load_workbook("out.xlsx", rich_text=True).active
    assert [str(part) for part in sheet["A2"].value if getattr(part, "font", None) and part.font.b] == ["有幾陣驟雨"]
    assert (sheet["B1"].comment.text, sheet.oddFooter.left.text) == ("多雲。", "&B星期二")
    before, after = parts_of("in.xlsx"), parts_of("out.xlsx")
    assert all(before[name] == after[name] for name in ("xl/styles.xml", "xl/charts/chart1.xml"))


def test_fields_narrow_a_workbook_even_where_cells_share_a_text(translate):
    workbook(["Outlook"], [], ["Code", "Weather"], ["Fine", "Fine"], ["Hot", "Cloudy"]).save("in.xlsx")
    with_shared_strings("in.xlsx")
    assert not translate("in.xlsx", ("weather",))
    assert values("out.xlsx")[2:] == [["Code", "Weather"], ["Fine", "天晴"], ["Hot", "多雲"]]
    with pytest.raises(InputError, match="columns: Code, Weather"):
        translate("in.xlsx", ("Wind",))


def test_a_table_still_names_its_columns_as_its_cells_do(translate):
    book = workbook(["Monday", "Tuesday", "Cloudy"], [1, 2, 3], ["=SUM(Days[Tuesday])"])
    book.active.add_table(Table(displayName="Days", ref="A1:C2"))
    book.save("in.xlsx")
    with_shared_strings("in.xlsx")
    assert "'Tuesday', the name by which formulas know a column" in translate("in.xlsx")
    names = openpyxl.load_workbook("out.xlsx").active.tables["Days"].column_names
    assert names == values("out.xlsx")[0][:3] == ["星期一", "Tuesday", "多雲"]


def test_two_columns_of_a_table_never_get_one_name(translate):
    book = workbook(["Rain", "Drizzle", "Fine"], [1, 2, 3])
    book.active.add_table(Table(displayName="Days", ref="A1:C2"))
    book.save("in.xlsx")
    notices = translate("in.xlsx", translate=lambda texts: iter([("雨",), ("雨",), ("天晴",)]))
    assert values("out.xlsx")[0] == ["雨", "Drizzle", "天晴"]
    assert "'Drizzle', whose translation could not be written" in notices


def test_what_a_workbook_cannot_have_translated_is_named(cli):
    workbook(["Fine", '=COUNTIF(A:A,"fine")']).save("in.xlsx")
    outcome = cli(*WEATHER, "in.xlsx", "-o", "out.xlsx")
    assert outcome.status == 3
    assert "still has 'fine'" in outcome.err


def test_a_chart_in_a_workbook_has_its_title_translated_and_keeps_its_cells(translate):
    book, chart = workbook(["Fine"], [3]), BarChart()
    chart.title = "Very hot"
    chart.add_data(Reference(book.active, min_col=1, min_row=1, max_row=2), titles_from_data=True)
    book.active.add_chart(chart, "E1")
    book.save("in.xlsx")
    assert translate("in.xlsx") == ""
    before, after = (etree.fromstring(parts_of(name)["xl/charts/chart1.xml"]) for name in ("in.xlsx", "out.xlsx"))
    assert after.findtext(".//{*}t") == "酷熱"
    assert [each.text for each in after.iter("{*}f")] == [each.text for each in before.iter("{*}f")]


def test_a_chart_on_a_slide_has_its_labels_translated_and_its_data_sheet_named(translate):
    deck, data = pptx.Presentation(), CategoryChartData()
    data.categories = ["Monday", "2026"]
    data.add_series("Very hot", (1, 2))
    deck.slides.add_slide(deck.slide_layouts[6]).shapes.add_chart(XL_CHART_TYPE.PIE, 0, 0, 9, 9, data)
    deck.save("in.pptx")
    assert "data sheet is not translated" in translate("in.pptx")
    plot = pptx.Presentation("out.pptx").slides[0].shapes[0].chart.plots[0]
    assert (list(plot.categories), plot.series[0].name, plot.series[0].values) == (["星期一", "2026"], "酷熱", (1, 2))


def presentation():
    deck = pptx.Presentation()
    slide = deck.slides.add_slide(deck.slide_layouts[1])
    slide.shapes.title.text = "Monday\vFine"
    paragraph = slide.placeholders[1].text_frame.paragraphs[0]
    paragraph.add_run().text = "A few showers"
    paragraph.add_run().text = " later."
    paragraph.runs[0].hyperlink.address = "https://example.org/"
    slide.shapes.add_table(1, 1, 0, 0, 10, 10).table.cell(0, 0).text = "Cloudy"
    slide.notes_slide.notes_text_frame.text = "Very hot."
    return deck


def test_slides_tables_and_notes(translate):
    presentation().save("in.pptx")
    assert not translate("in.pptx")
    slide = pptx.Presentation("out.pptx").slides[0]
    title, body, table = slide.shapes
    assert (title.text, table.table.cell(0, 0).text) == ("星期一\v天晴", "多雲")
    assert slide.notes_slide.notes_text_frame.text == "酷熱。"
    runs = body.text_frame.paragraphs[0].runs
    assert [(run.text, bool(run.hyperlink.address)) for run in runs] == [
        ("稍後", False),
        ("有幾陣驟雨", True),
        ("。", False),
    ]
    assert {run._r.rPr.get("lang") for run in runs} == {"zh-TW"}


def document():
    made = docx.Document()
    made.add_paragraph("Cloudy")
    return made


@pytest.mark.parametrize(
    ("make", "ending", "plain_type", "own_type"),
    [
        (document, "dotx", b"document.main", b"template.main"),
        (
            document,
            "docm",
            b"openxmlformats-officedocument.wordprocessingml.document.main",
            b"ms-word.document.macroEnabled.main",
        ),
        (lambda: workbook(["Cloudy"]), "xltx", b"sheet.main", b"template.main"),
        (presentation, "ppsx", b"presentation.main", b"slideshow.main"),
    ],
)
def test_templates_and_macros(translate, make, ending, plain_type, own_type):
    make().save("plain")
    parts = parts_of("plain") | {"vbaProject.bin": b"\0Cloudy"}
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(plain_type, own_type)
    assert not translate(packed(parts, f"in.{ending}"))
    after = parts_of(f"out.{ending}")
    assert all(after[name] == parts[name] for name in ("vbaProject.bin", "[Content_Types].xml"))
    assert "多雲".encode() in b"".join(after.values())


@pytest.mark.parametrize("ending", ["xlsx", "pptx", "odt"])
def test_a_file_of_another_kind_is_refused(translate, ending):
    document().save(f"in.{ending}")
    with pytest.raises(InputError, match=f"{ending.upper()} file"):
        translate(f"in.{ending}")


PREFIXES = {"office": "office", "text": "text", "style": "style", "draw": "drawing", "fo": "xsl-fo-compatible"}
DECLARED = " ".join(f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for key, name in PREFIXES.items())
STYLES = {"B": 'fo:font-weight="bold"', "R": 'rsid="1"', "S": 'style:text-position="super 58%"'}


def odt(paragraph):
    styles = "".join(
        f'<style:style style:name="{name}"><style:text-properties {look}/></style:style>'
        for name, look in STYLES.items()
    )
    content = f"<office:automatic-styles>{styles}</office:automatic-styles><text:p>{paragraph}</text:p>"
    default = '<style:default-style><style:text-properties style:language-asian="ja"/></style:default-style>'
    parts = {
        "content.xml": f"<office:document-content {DECLARED}>{content}</office:document-content>",
        "styles.xml": f"<office:document-styles {DECLARED}>{default}<text:p>Monday</text:p></office:document-styles>",
        "mimetype": "application/vnd.oasis.opendocument.text",
    }
    return packed(parts, io.BytesIO()).getvalue()


def span(style, text):
    return f'<text:span text:style-name="{style}">{text}</text:span>'


def note(text):
    body = f"<text:note-body><text:p>{text}</text:p></text:note-body>"
    return f"<text:note><text:note-citation>1</text:note-citation>{body}</text:note>"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (span("B", "A few ") + span("B", "showers") + span("R", " lat") + "er.", f"稍後{span('B', '有幾陣驟雨')}。"),
        (f"Showers{note('Fine.')}\n  later.", f"稍後有驟雨{note('天晴。')}。"),
        (f"East force 4{span('S', '2')}.", f"東風4{span('S', '2')}級。"),
        ("Monday<text:tab/>Fine<text:line-break/>Cloudy", "星期一<text:tab/>天晴<text:line-break/>多雲"),
        ("Showers later <draw:control/> Monday", "稍後有驟雨 <draw:control/> 星期一"),
        ('Monday<text:s text:c="3"/>☐', '星期一<text:s text:c="3"/>☐'),
    ],
)
def test_open_document_text(translate, tmp_path, source, expected):
    (tmp_path / "in.odt").write_bytes(odt(source))
    assert not translate("in.odt")
    parts = parts_of("out.odt")
    assert f"<text:p>{expected}</text:p>" in parts["content.xml"].decode()
    assert (
        'language-asian="zh" style:country-asian="TW"/></style:default-style><text:p>星期一'
        in parts["styles.xml"].decode()
    )
    assert (tmp_path / "out.odt").read_bytes()[30:77] == b"mimetypeapplication/vnd.oasis.opendocument.text"


LEAVES = ["dry ", "<text:s/>", note("wet"), "<text:page-number>2</text:page-number>", "<text:line-break/>"]
RANGE = '<text:bookmark-start text:name="a"/>{}<text:bookmark-end text:name="a"/>'
SHAPES = [span("B", "{}"), span("Named", "{}"), "<text:a>{}</text:a>", RANGE]
NESTED = st.recursive(
    st.sampled_from(LEAVES),
    lambda inner: st.builds(str.format, st.sampled_from(SHAPES), st.lists(inner, max_size=3).map("".join)),
)


@settings(max_examples=60)
@given(st.lists(NESTED, max_size=4).map("".join), st.text("晴<&\0\t ", max_size=3))
def test_nested_markup_survives_any_order_of_words(paragraph, noise):
    opened, out = Odt(io.BytesIO(odt(paragraph)), Options(find_language("zh-Hant"))), io.BytesIO()
    opened.write(map(fake(f"晴{noise}"), opened.texts()), out)
    written = parts_of(out)["content.xml"].decode()
    assert not opened.skipped
    assert "dry" not in written
    for name in ("<text:a", "<text:note>", "<text:page-number>2", "<text:line-break"):
        assert written.count(name) == paragraph.count(name)
    assert written.find("bookmark-start") <= written.find("bookmark-end")
