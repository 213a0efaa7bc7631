"""`mt translate --review` and `mt review --apply`."""

import csv
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from office import KNOWN, LAMMA, LAMMA_DRAFT, SETTLED, SETTLED_RIGHT, TAI_O, TAI_O_RIGHT, TRANSLATE, output
from openpyxl import load_workbook

from mt.review.rows import Row, draft_key, tidied
from mt.review.sheets import read_sheet, write_sheet
from mt.review.sheets.entries import Contents


def table(path="review.tsv"):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def save(rows, path="review.tsv", encoding="utf-8", delimiter="\t"):
    with Path(path).open("w", encoding=encoding, newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), delimiter=delimiter)
        writer.writeheader()
        writer.writerows(rows)


def answer(source, **cells):
    save([row | cells if row["Source"] == source else row for row in table()])


def snapshot():
    paths = [*Path("out").iterdir(), *Path("ferries").iterdir(), *Path().glob("review*")]
    return {path: path.read_bytes() for path in paths}


@pytest.fixture
def apply(cli):
    """Of a TSV sheet that has just been written."""
    assert cli(*TRANSLATE, "--review", "review.tsv").status == 0
    return lambda sheet="review.tsv", *options: cli("review", sheet, "--apply", *options)


def test_a_sentence_is_listed_once_with_its_places_its_neighbours_and_its_doubt(cli):
    assert "rows in review.xlsx: 3" in cli(*TRANSLATE, "--review", "review.xlsx").err
    names, *rows = load_workbook("review.xlsx", rich_text=True).active.values
    first = dict(zip(names, rows[0], strict=True))
    assert [str(row[1]) for row in rows] == [TAI_O, SETTLED, LAMMA]
    assert first["Where"].replace(os.sep, "/") == "in/a.txt:2; in/b.html:2"
    assert (first["Before"], first["After"], first["Correction"]) == (KNOWN, SETTLED, None)
    assert "Check “Tai O”" in first["Reason"]
    for side in ("Source", "Translation"):
        assert [piece.text for piece in first[side] if not isinstance(piece, str)] == ["Tai O"]


def test_applying_teaches_rebuilds_and_says_what_is_open_and_twice_does_no_harm(apply):
    answer(TAI_O, Correction=TAI_O_RIGHT)
    status, out, _ = apply("review.tsv", "--strict")
    assert status == 3 and "pier: Tai O = 大澳" in out and f"a.txt:4: {LAMMA}" in out and "Still open: 1." in out
    assert output("a.txt").splitlines()[1:3] == [TAI_O_RIGHT, SETTLED_RIGHT]
    assert "<p>往<b>大澳</b>的渡輪將在10分鐘後開出。</p>" in output("b.html")

    answer(LAMMA, Approved="Yes")
    assert "Nothing is open" in apply().out
    before = snapshot()
    status, out, err = apply("review.tsv", "--strict")
    assert (status, err, snapshot()) == (0, "", before) and "2 applied before" in out


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"Correction": "往大澳的渡輪將在15分鐘後開出。"}, "10"),
        ({"Correction": "大澳10分鐘"}, "whole sentence"),
        ({"Correction": "ask Mary about the 10 minutes of this one, please"}, "not in Traditional Chinese"),
        ({"Correction": "往??的渡輪將在10分鐘後開出。"}, "lost in saving"),
        ({"Translation": TAI_O_RIGHT}, "translation was edited"),
        ({"Approved": "maybe"}, "not an answer"),
        ({"Correction": TAI_O_RIGHT, "Approved": "no"}, "clear one"),
        ({"Correction": TAI_O_RIGHT, "Source": LAMMA}, "not the one that the row was made for"),
    ],
)
def test_a_doubtful_answer_is_queried_and_reaches_neither_domain_nor_files(apply, cells, cause):
    answer(TAI_O, **cells)
    before = snapshot()
    query = apply().out.splitlines()[0]
    assert query.startswith("Query, line 2") and cause in query
    assert snapshot() == before


def test_a_query_can_be_overruled_but_gives_no_rule(apply):
    answer(TAI_O, Correction="往大澳的渡輪即將開出。", Approved="anyway")
    assert TAI_O not in apply().out
    assert "往大澳的渡輪即將開出。" in output("a.txt")
    assert "adds:" not in Path("ferries/corrections.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(("name", "encoding", "delimiter"), [("back.txt", "utf-16", "\t"), ("back.csv", "utf-8", ";")])
def test_a_sheet_comes_back_sorted_cut_widened_and_in_another_place(apply, tmp_path, name, encoding, delimiter):
    answer(TAI_O, Correction=TAI_O_RIGHT)
    rows = [{"Who": "Mary", **dict(reversed(row.items()))} for row in reversed(table()) if row["Source"] != SETTLED]
    save(rows, tmp_path / name, encoding, delimiter)
    office = Path.cwd()
    os.chdir(tmp_path)
    assert apply(name).status == 0
    os.chdir(office)
    assert TAI_O_RIGHT in output("a.txt")


def test_a_sheet_in_an_encoding_that_cannot_be_told_is_read_once_it_is_named(apply):
    answer(TAI_O, Correction=TAI_O_RIGHT)
    save(table(), encoding="cp949")
    assert "1 corrected" in apply("review.tsv", "--encoding", "cp949").out


def test_a_project_can_be_moved_and_a_row_added(apply, tmp_path):
    rows = [{name: row[name] for name in ("Source", "Translation", "Correction")} for row in table()]
    save([*rows, {"Source": KNOWN, "Correction": "往中環的渡輪將於5分鐘後啟航。"}])
    os.chdir(tmp_path)
    shutil.move("office", "moved")
    assert "1 corrected" in apply("moved/review.tsv").out
    assert "啟航" in Path("moved/out/a.txt").read_text(encoding="utf-8")


def test_a_changed_source_and_an_edited_output_are_noticed(apply):
    answer(TAI_O, Correction=TAI_O_RIGHT)
    Path("in/a.txt").write_text("The ferry to Po Toi will leave.")
    Path("out/b.html").write_text("mine")
    _, out, err = apply()
    assert "a.txt has changed since" in err and "Po Toi" in out and "not in the sheet" in out
    assert "b.kept-1.html" in err and output("b.kept-1.html") == "mine"


def test_unapplied_answers_are_kept_and_can_still_be_applied(apply, cli):
    answer(TAI_O, Correction=TAI_O_RIGHT)
    assert "kept as review.kept-1.tsv" in cli(*TRANSLATE, "--review", "review.tsv").err
    shutil.copy("review.kept-1.tsv", "review.tsv")
    assert "1 corrected" in apply("review.kept-1.tsv").out
    assert "kept" not in cli(*TRANSLATE, "--review", "review.tsv").err
    assert [row["Source"] for row in table()] == [LAMMA]


def test_an_old_sheet_does_not_undo_a_later_lesson(apply, cli):
    answer(TAI_O, Correction=TAI_O_RIGHT)
    apply()
    later = TAI_O_RIGHT.replace("大澳", "大澳碼頭")
    cli("domain", "teach", "ferries", "--source", TAI_O, "--target", later)
    apply()
    assert later in output("a.txt")


def test_without_a_teachable_domain_corrections_go_to_a_memory_that_later_runs_use(cli):
    Path("storm.md").write_text("Typhoon **Zelda** will weaken.\n")
    run = ("translate", "storm.md", "-o", "out/", "--to", "zh-Hant", "--domain", "weather", "--review", "review.tsv")
    cli(*run)
    answer("Typhoon Zelda will weaken.", Correction="颱風澤爾達會減弱。")
    out = cli("review", "review.tsv", "--apply", "--tmx", "approved.tmx").out
    assert "review.zh-Hant.tmx" in out and "Nothing is open" in out
    assert "颱風**澤爾達**會減弱。" in output("storm.md")
    assert cli(*run, "--strict").status == 0
    assert (
        "澤爾達"
        in cli("translate", "--to", "zh-Hant", "--memory", "approved.tmx", stdin="Typhoon Zelda will weaken.").out
    )


def test_a_code_span_is_numbered_in_the_sheet_and_comes_back(cli):
    Path("in/c.md").write_text("The ferry to Stanley will leave in `wait` minutes.\n")
    cli(*TRANSLATE, "--review", "review.tsv")
    source = "The ferry to Stanley will leave in {{1}} minutes."
    answer(source, Correction="往赤柱的渡輪將在幾分鐘後開出。", Approved="anyway")
    assert "must stand once" in cli("review", "review.tsv", "--apply").out
    answer(source, Correction="往赤柱的渡輪會於{{1}}分鐘後啟航。", Approved="")
    cli("review", "review.tsv", "--apply")
    assert output("c.md") == "往赤柱的渡輪會於`wait`分鐘後啟航。\n"


def test_marked_words_that_a_correction_hides_are_asked_for_and_an_address_raises_no_warning(cli):
    source = "The ferry to Po Toi will leave in https://a.example/x2 minutes."
    Path("in/c.md").write_text(source.replace("Po Toi", "**Po Toi**"))
    cli(*TRANSLATE, "--review", "review.tsv")
    answer(source, Correction="船隻 https://a.example/x2 分鐘後啟航前赴蒲台")
    assert "Copy the words" in cli("review", "review.tsv", "--apply").out
    cli(*TRANSLATE, "--review", "review.tsv")
    assert source not in [row["Source"] for row in table()]
    answer("Po Toi", Correction="蒲台")
    cli("review", "review.tsv", "--apply")
    assert output("c.md").endswith("前赴**蒲台**")


def test_xliff_has_states_and_notes_and_only_a_signed_or_edited_unit_counts(cli):
    cli(*TRANSLATE, "--review", "review.xlf")
    tree = etree.parse("review.xlf")
    edited, untouched, signed = tree.iter("{*}target")
    assert edited.get("state") == "needs-review-translation" and "Tai O" in edited.getnext().text
    edited.text = ""
    etree.SubElement(edited, "mrk", mtype="seg", mid="1").text = TAI_O_RIGHT
    untouched.set("state", "translated")
    signed.set("state", "signed-off")
    tree.write("review.xlf")
    assert "1 corrected, 1 approved" in cli("review", "review.xlf", "--apply").out
    assert output("a.txt").splitlines()[1:] == [TAI_O_RIGHT, SETTLED_RIGHT, LAMMA_DRAFT]


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_a_sheet_survives_libreoffice(cli, tmp_path):
    cli(*TRANSLATE, "--review", "review.xlsx")
    book = load_workbook("review.xlsx", rich_text=True)
    book.active["D2"], book.active["E4"] = TAI_O_RIGHT, "yes"
    book.active.insert_cols(1)
    book.save("review.xlsx")
    for kind, name in (("ods", "review.xlsx"), ("xlsx", "back/review.ods")):
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", "back", name]
        subprocess.run(command, check=True, capture_output=True)
    assert "1 corrected, 1 approved" in cli("review", "back/review.xlsx", "--apply").out
    assert "2 applied before" in cli("review", "back/review.ods", "--apply").out
    assert TAI_O_RIGHT in output("a.txt")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((*TRANSLATE, "--review", "review.docx"), "only as one of"),
        (("translate", "in/a.txt", "--to", "zh-Hant", "-o", "x.txt", "--review", "in"), "only as one of"),
        ((*TRANSLATE, "--glossary", "ferries/terms.tsv", "--review", "ferries/terms.tsv"), "would overwrite"),
        (("review", "none.xlsx", "--apply"), "No such file"),
        (("review", "ferries/terms.tsv", "--apply"), "no row names the columns"),
    ],
)
def test_a_mistake_is_named(cli, arguments, cause):
    status, _, err = cli(*arguments)
    assert status and cause in err and not Path("out").exists()


texts = st.text(st.sampled_from("a渡 \"'“”=+-@<&,;|\t\n\x0b\\"), max_size=8).map(lambda text: f"{text}z{text}")


@pytest.mark.parametrize("suffix", [".tsv", ".csv", ".xlsx", ".xlf"])
@settings(max_examples=20)
@given(source=texts, draft=texts)
def test_any_text_stays_text_and_comes_back_unedited(tmp_path_factory, suffix, source, draft):
    path = tmp_path_factory.getbasetemp() / f"any{suffix}"
    row = Row(language="en", source=source, draft=draft, source_spans=[(0, 1)])
    write_sheet(path, Contents("abcdef", [row], "zh-Hant"))
    (entry,) = read_sheet(path)
    assert (entry.source, entry.key, entry.correction) == (tidied(source), row.key, "")
    assert draft_key(entry.translation) == entry.label.draft
