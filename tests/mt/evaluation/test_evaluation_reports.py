import json
import subprocess
import sys
from pathlib import Path

import lxml.html
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.evaluation.differences import differences
from mt.evaluation.routing import Routing
from mt.results import Segment, Translation

PAIRS = (
    "East force 4.\t東風4級。\t2026-06-01\t吹東風4級。\nWest force 5 to 6.\t吹西風5至6級。\t2026-06-02\t西風5至6級。\n"
)
OURS = ("--domain", "./ferries")
RULES = """
sentence:
  - {en: East force 4, zh: 東風4級}
  - {en: West force 5 to 6, zh: 西風5至6級}
  - {en: North force 3, zh: 北風3級}
  - {en: Fine, zh: 天晴}
"""


@pytest.fixture
def evaluate(cli, tmp_path, monkeypatch, make_domain):
    """Run on `pairs`, with each keyword written as a file of that name."""
    monkeypatch.chdir(tmp_path)
    make_domain(RULES)

    def run(*options, pairs=PAIRS, to="zh-Hant", **files):
        for name, text in {"pairs.tsv": pairs, **files}.items():
            Path(name).write_text(text, encoding="utf-8")
        return cli("evaluate", "pairs.tsv", "--to", to, *options)

    return run


def test_the_first_lines_are_bleu_chrf_and_routes(evaluate):
    lines = evaluate(*OURS).out.splitlines()
    assert [line.split("  ")[0] for line in lines[:4]] == ["BLEU", "chrF", "route domain: 2 of 2 segments (100.0%)", ""]


def test_a_hypothesis_replaces_our_output_unless_it_is_compared(evaluate):
    options, theirs = (*OURS, "--json", "--hypothesis", "mt"), "東風4級。\n吹西風5至6級。\n"
    alone = json.loads(evaluate(*options, mt=theirs).out)
    assert (alone["bleu"], alone["routes"], len(alone["systems"])) == (100, {}, 1)
    both = json.loads(evaluate(*options, "--compare").out)
    assert [(each["name"], each["by_route"]["domain"]["exact"]) for each in both["systems"]] == [("mt", 1), ("./mt", 2)]
    assert both["bleu"] == both["systems"][0]["bleu"]["score"] < 100


def test_equal_outputs_do_not_differ_significantly(evaluate):
    same = "東風4級。\n西風5級。\n"
    report = json.loads(evaluate("--hypothesis", "a", "--hypothesis", "b", "--json", a=same, b=same).out)
    assert report["systems"][1]["bleu"]["significant"] is False


def test_further_columns_count_only_when_named(evaluate):
    assert json.loads(evaluate(*OURS, "--json").out)["references"] == 1
    pairs = f"# June\nEnglish\tChinese\tDate\tOther\n{PAIRS}"
    report = json.loads(evaluate(*OURS, "--json", "--reference-column", 4, pairs=pairs).out)
    assert (report["references"], report["bleu"], report["systems"][0]["exact"]) == (2, 100, 2)


def test_a_line_counts_under_its_least_trusted_route():
    def line(*routes, warnings=()):
        return Translation("", "", tuple(Segment("", "", route, ("reef",), warnings) for route in routes))

    routing = Routing([line("memory", "domain"), line("transfer", "domain"), line("domain", warnings=("?",)), line()])
    assert routing.lines == {"memory": [], "domain": [0, 2], "transfer": [1], "none": [3]}
    assert (routing.unread, routing.segments["domain"], routing.unknown) == ([0], 3, {"reef": 5})


def test_unread_lines_are_told_apart_by_how_they_differ(evaluate):
    pairs = f"{PAIRS}North force 3.\t北風3級\n12\t12\n"
    assert "Of these 3: 1 as the reference, 1 punctuated differently, 1 worded" in evaluate(*OURS, pairs=pairs).out


def test_a_moved_decimal_point_is_worse_than_punctuation(evaluate):
    pairs, theirs = "Fine, dry.\t晴，乾。\nWaves of 2.5 m.\t離岸海域浪高2.5米。\n", "晴乾\n離岸海域浪高25米。\n"
    report = json.loads(evaluate("--hypothesis", "a", "--json", pairs=pairs, a=theirs).out)
    assert [each["line"] for each in report["systems"][0]["worst"]] == [2, 1]


def test_numbers_and_terms_are_checked_in_any_systems_output(evaluate):
    pairs = "Pier 3 at Mui Wo closes for 20 days.\t梅窩3號碼頭關閉20天。\nPier 7 opens.\t7號碼頭開放。\n"
    files = {"a": "美和三號碼頭關閉2天。\n7號碼頭開放。\n", "terms": "Mui Wo\t梅窩\npier\t碼頭\n"}
    system = json.loads(evaluate("--hypothesis", "a", "--glossary", "terms", "--json", pairs=pairs, **files).out)[
        "systems"
    ][0]
    assert system["numbers"] == {"kept": 2, "total": 3, "missing": [{"line": 1, "text": "20 days"}]}
    assert system["terms"] == {"kept": 2, "total": 3, "missing": [{"line": 1, "text": "梅窩"}]}


def test_the_worst_lines_come_first_and_once(evaluate):
    theirs = "東風4級。\n西風5至6級。\n南方。\n西風5至6級。\n"
    report = json.loads(evaluate("--hypothesis", "a", "--json", pairs=PAIRS * 2, a=theirs).out)
    assert [each["line"] for each in report["systems"][0]["worst"]] == [3, 2]


def test_min_bleu_is_held_against_the_printed_figure(evaluate):
    bleu = json.loads(evaluate(*OURS, "--json").out)["bleu"]
    assert evaluate(*OURS, "--min-bleu", bleu).status == 0
    status, out, err = evaluate(*OURS, "--min-bleu", bleu + 0.01)
    assert (status, out[:4], "below --min-bleu" in err) == (3, "BLEU", True)


@pytest.mark.parametrize(
    ("options", "status", "message"),
    [
        (("--reference-column", 3), 1, "column 3 of pairs.tsv holds no"),
        (("--reference-column", 9), 1, "column 9 of pairs.tsv holds no"),
        (("--reverse",), 1, "leave out --reverse"),
        (("--hypothesis", "padded"), 1, "remove the blank lines"),
        (("--compare",), 2, "--hypothesis"),
        (("--min-bleu", "nan"), 2, "from 0 to 100"),
        (("--html", "pairs.tsv"), 2, "would overwrite"),
        (("--hypothesis", "english"), 0, "english seems to be English"),
        (("--hypothesis", "simplified"), 0, "simplified: 2 of 2 lines are in Simplified"),
    ],
)
def test_mistakes_are_named_in_one_line(evaluate, options, status, message):
    outcome = evaluate(*options, padded="東\n西\n\n", english="East.\nWest.\n", simplified="东风\n西风\n")
    assert (outcome.status, outcome.err.count("\n")) == (status, 1)
    assert message in outcome.err


def test_doubtful_references_get_a_warning(evaluate):
    assert "the references have no words" in evaluate(*OURS, pairs="Fine.\t2026-06-01\n").err
    assert "pairs.tsv: 2 of 2 lines are in Traditional" in evaluate(*OURS, to="zh-Hans").err
    assert (
        "1 of 3 references are blank" in evaluate(*OURS, "--reference-column", 4, pairs=f"{PAIRS}Fine.\t天晴。\n").err
    )


def test_ter_is_left_out_for_a_very_long_line_unless_asked_for(evaluate):
    options, files = ("--hypothesis", "a", "--json"), {"pairs": f"Rain.\t{'雨' * 1001}\n", "a": "雨" * 1001}
    _, out, err = evaluate(*options, **files)
    assert ("ter" in json.loads(out), "line 1 has 1,001 tokens" in err) == (False, True)
    assert json.loads(evaluate(*options, "--ter", **files).out)["ter"] == 0
    assert evaluate(*options, "--no-ter", **files).err == ""


def test_the_page_marks_differences_and_shows_markup_as_text(evaluate):
    markup = '<img src="x">'
    files = {"pairs": f"{PAIRS}Fine. {markup}\t見{markup}\n", "<img>": f"東北風4級。\n吹西風5至6級。\n請看{markup}\n"}
    assert evaluate(*OURS, "--hypothesis", "<img>", "--compare", "--html", "r.html", **files).status == 0
    page = lxml.html.parse("r.html").getroot()
    assert not page.xpath("//img | //script | //*[@src or @href]")
    assert markup in page.text_content()
    assert "北" in page.xpath("//del/text()")
    assert "吹" in page.xpath("//ins/text()")
    assert len(page.xpath("//svg")) == 6


def test_a_page_that_cannot_be_written_does_not_cost_the_figures(evaluate):
    status, out, err = evaluate(*OURS, "--html", "pairs.tsv/r.html")
    assert (status, out[:4], "cannot write" in err) == (1, "BLEU", True)


def test_differences_are_whole_words_outside_chinese():
    ours, _ = differences("Die Fähre fährt.", "Die Fähren fährt.")
    assert [run.text for run in ours if run.differs] == ["Fähre"]


@given(st.text("風雨ab 1.\n"), st.text("風雨ab 1.\n"))
def test_differences_lose_nothing_and_leave_the_same_text_unmarked(translation, reference):
    sides = differences(translation, reference)
    assert ["".join(run.text for run in runs) for runs in sides] == [translation, reference]
    assert len({"".join(run.text for run in runs if not run.differs) for runs in sides}) == 1


def test_scoring_alone_does_not_load_the_reports():
    code = "import sys, mt.evaluation; assert not {'numba', 'mt.evaluation.report'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_unread_lines_with_other_values_than_the_reference_come_first(evaluate):
    pairs = "Fine.\t天色良好。\nEast force 4.\t東風5級。\nNorth force 3.\t北風三級。\n"
    out = evaluate(*OURS, "--no-ter", "--worst", 0, "--html", "page.html", pairs=pairs).out
    assert out.startswith("BLEU") and out.index("other values than the reference: 1") < out.index("Scores")
    assert "other values" in lxml.html.parse("page.html").xpath("//h2/text()")[0]
    (line,) = json.loads(evaluate(*OURS, "--no-ter", "--json", pairs=pairs).out)["values_differ"]
    assert (line["line"], line["translation"]) == (2, "東風4級。")
    assert f"  differs    {line['differences'][0]}" in out and "5" in line["differences"][0]


def test_a_line_that_agrees_with_any_reference_is_not_disputed(evaluate):
    out = evaluate(
        *OURS, "--no-ter", "--json", "--reference-column", 3, pairs="East force 4.\t東風5級。\t吹東風4級。\n"
    ).out
    assert json.loads(out)["values_differ"] == []
