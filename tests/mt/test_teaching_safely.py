"""Teaching blames the right rule, shows what it would do, and can be taken back."""

import pytest

import mt
from sublanguages.authoring.creation import create_domain

CROSSED = """
sentence:
  - en: "the {pier} pier is closed from {number} {month} to {number2} {month2}"
    zh: "{pier}碼頭由{month2}{number}日至{month}{number2}日關閉"
    examples: [{en: the Central pier is closed from 3 June to 4 June, zh: 中環碼頭由6月3日至6月4日關閉}]
  - {en: "the fares change in {month}", zh: "票價於{month}調整"}
"""
TERMS = "class | en | zh\npier | Central | 中環\nmonth | June | 6月\nmonth | September | 9月\nmonth | October | 10月\n"
TAI_O = "The ferry to Tai O will leave.", "往大澳的渡輪將開出。"


@pytest.fixture
def ferries(tmp_path):
    create_domain(tmp_path / "starter")
    return tmp_path / "starter"


@pytest.fixture
def teach(cli):
    def call(folder, text, translation, *options):
        return cli("domain", "teach", folder, "--source", text, "--target", translation, *options)

    return call


def by_rules(folder, text, target="zh-Hant"):
    return mt.Translator(target=target, domain=folder, route="domain").translate(text).translation


@pytest.mark.parametrize(("pier", "name"), [("Central", "中環"), ("Stanley", "赤柱")])
def test_a_crossed_rule_is_mended_both_ways_and_its_words_are_left_alone(teach, make_domain, pier, name):
    folder = make_domain(CROSSED, TERMS, "names: [pier]")
    text = f"The {pier} pier is closed from 30 September to 1 October."
    out = teach(folder, text, f"{name}碼頭由9月30日至10月1日關閉。").out
    assert "Overriding rule" in out and "Overriding term" not in out
    english, chinese = "The Central pier is closed from 5 June to 2 September.", "中環碼頭由6月5日至9月2日關閉。"
    assert by_rules(folder, english) == chinese
    assert by_rules(folder, chinese, "en") == english
    assert by_rules(folder, "The fares change in September.") == "票價於9月調整。"


def test_a_dry_run_shows_the_rules_and_the_stored_sentences_that_would_change(teach, tmp_path, ferries):
    child = tmp_path / "child"
    child.mkdir()
    (child / "domain.yaml").write_text(f"format: 1\nextends: ../{ferries.name}\n")
    out = teach(child, "The ferry to Central is cancelled.", "往中區的渡輪現已取消。", "--dry-run").out
    assert "pier: Central = 中區" in out
    assert 'would become "往中區的渡輪將在5分鐘後開出" instead of "往中環的渡輪將在5分鐘後開出"' in out
    assert [path.name for path in child.iterdir()] == ["domain.yaml"]


def test_undo_takes_back_one_command_at_a_time_and_keeps_comments(cli, teach, ferries, tmp_path):
    teach(ferries, *TAI_O)
    with (ferries / "corrections.yaml").open("a", encoding="utf-8") as file:
        file.write("  # asked the operator\n")
    stored = (ferries / "corrections.yaml").read_bytes()
    rows = f"{TAI_O[0]}\t往太澳的渡輪將開出。\nThe ferry to Lamma will leave.\t往南丫的渡輪將開出。\n"
    (tmp_path / "pairs.tsv").write_text(rows, encoding="utf-8")
    cli("domain", "teach", ferries, tmp_path / "pairs.tsv")
    assert by_rules(ferries, TAI_O[0]) == "往太澳的渡輪將開出。"

    assert cli("domain", "undo", ferries).out.count("Forgot") == 2
    assert (ferries / "corrections.yaml").read_bytes() == stored
    assert by_rules(ferries, TAI_O[0]) == TAI_O[1]
    assert cli("domain", "undo", ferries).status == 0
    assert "nothing to undo" in cli("domain", "undo", ferries).err
    assert "New term" in teach(ferries, *TAI_O).out


def test_a_term_that_fails_the_checks_is_queried(teach, ferries):
    assert "Query:" in teach(ferries, "pier 6", "7號碼頭", "--class", "pier").out
    assert "adds:" not in (ferries / "corrections.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("header", ["English,Chinese,Corrected", "Source,Translation,Correction", "英文,中文,修訂"])
@pytest.mark.parametrize("options", [[], ["--from", "en", "--to", "zh-Hant"]])
def test_the_corrected_column_is_taught_and_drafts_never_are(cli, ferries, tmp_path, header, options):
    rows = [header, f"{TAI_O[0]},往Tai O的渡輪將開出。,{TAI_O[1]}", "The ferry is full.,渡輪是滿的。,"]
    (tmp_path / "sheet.csv").write_text("\n".join(rows), encoding="utf-8")
    status, out, err = cli("domain", "teach", ferries, tmp_path / "sheet.csv", *options)
    assert status == 0 and "pier: Tai O = 大澳" in out and "Taught 1 of 1" in out
    assert "no correction are skipped: 1" in err


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.tsv", f"{TAI_O[0]}\t往Tai O的渡輪將開出。\t{TAI_O[1]}", "columns 2 and 3 are in the same language"),
        ("a.tsv", f"English\tChinese\tMary\n{TAI_O[0]}\t渡輪開出。\t{TAI_O[1]}", "columns 2 and 3"),
        ("a.jsonl", '{"source": "Fog.", "translation": "霧。", "segments": []}', "this is JSON"),
        ("a.txt", '{"source": "Fog.", "translation": "霧。", "segments": []}', "this is JSON"),
    ],
)
def test_a_file_that_leaves_doubt_is_refused(cli, ferries, tmp_path, name, text, cause):
    (tmp_path / name).write_text(text, encoding="utf-8")
    status, _, err = cli("domain", "teach", ferries, tmp_path / name)
    assert status == 1 and cause in err
    assert not (ferries / "corrections.yaml").exists()
