"""A domain's tables as spreadsheets save them."""

import pytest
from openpyxl import Workbook

import mt

RULES = 'sentence:\n- {en: "Ferry to {pier}", zh: "往{pier}的渡輪"}\n'
ROWS = [["class", "en", "zh"], ["pier", "Cheung\x0bChau", "長洲\x07碼頭"]]


def save_workbook(path):
    book = Workbook()
    for row in ROWS:
        book.active.append([cell.replace("\x0b", "_x000B_").replace("\x07", "") for cell in row])
    book.save(path)


@pytest.mark.parametrize(
    ("name", "delimiter", "encoding"),
    [
        ("terms.tsv", "\t", "utf-8"),
        ("terms.tsv", "\t", "big5"),
        ("terms.csv", ";", "utf-8-sig"),
        ("terms.xlsx", "", ""),
    ],
)
def test_terms_are_read(make_domain, name, delimiter, encoding):
    folder = make_domain(RULES)
    (folder / "terms.tsv").unlink()
    if delimiter:
        (folder / name).write_text("\n".join(map(delimiter.join, ROWS)), encoding=encoding)
    else:
        save_workbook(folder / name)
    assert mt.translate("Ferry to Cheung Chau", source="en", target="zh-Hant", domain=folder) == "往長洲碼頭的渡輪"


def test_a_workbook_beside_its_export_is_not_read(make_domain):
    folder = make_domain(RULES, "class | en | zh\npier | Central | 中環")
    (folder / "terms.xlsx").write_text("damaged")
    assert mt.translate("Ferry to Central", source="en", target="zh-Hant", domain=folder) == "往中環的渡輪"


def test_another_legacy_encoding_is_named(make_domain):
    folder = make_domain(RULES)
    (folder / "terms.tsv").write_text("class\ten\tzh\npier\tCentral\t中环码头", encoding="gbk")
    with pytest.raises(mt.MtError, match=r"terms\.tsv:2: this is not UTF-8"):
        mt.Translator(source="en", target="zh-Hant", domain=folder)
