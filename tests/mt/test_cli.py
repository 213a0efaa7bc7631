import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import sacrebleu

WEATHER = ("translate", "--to", "zh-Hant", "--domain", "weather")
EXAMPLE = Path(__file__).parents[2] / "examples" / "bulletin.en.txt"


def test_standard_input_line_for_line(cli):
    assert cli(*WEATHER, stdin="East force 4.\n\nFine.\n")[:2] == (0, "東風4級。\n\n天晴。\n")


@pytest.mark.parametrize("target", ["zh-Hant", "zh-Hans", "yue"])
def test_the_example_bulletin_needs_no_review(cli, target):
    status, out, _ = cli("translate", EXAMPLE, "--to", target, "--domain", "weather", "--strict")
    assert status == 0
    assert out.count("\n") == EXAMPLE.read_text().count("\n")
    assert not any(character.isascii() and character.isalpha() for character in out)


def test_json(cli):
    lines = cli(*WEATHER, "--json", stdin="East force 4.\n\n").out.splitlines()
    segment = {"source": "East force 4.", "translation": "東風4級。", "route": "domain", "unknown": [], "warnings": []}
    assert list(map(json.loads, lines)) == [
        {"source": "East force 4.", "translation": "東風4級。", "segments": [segment]},
        {"source": "", "translation": "", "segments": []},
    ]


def test_strict_still_writes_the_translation(cli):
    assert cli(*WEATHER, "--strict", stdin="Typhoon Zelda will weaken.")[:2] == (3, "颱風Zelda會減弱。")


def test_reflow(cli):
    assert cli(*WEATHER, "--reflow", stdin="East\nforce 4.\n").out == "東風4級。\n"


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["--to", "fr"], 2, "cannot translate into French without a domain"),
        (
            ["--to", "en", "--domain", "golf"],
            2,
            "unknown domain 'golf'; use a domain folder or one of: legal, meteo, weather",
        ),
        (["--to", "en", "nowhere.txt"], 1, "nowhere.txt: No such file"),
        (["--to", "en", "picture.png"], 1, "this is a binary file"),
        ([], 2, "--to"),
    ],
)
def test_errors_are_one_line(cli, tmp_path, monkeypatch, arguments, status, message):
    monkeypatch.chdir(tmp_path)
    Path("picture.png").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")
    outcome = cli("translate", *arguments)
    assert (outcome.status, outcome.out, outcome.err.count("\n")) == (status, "", 1)
    assert message in outcome.err


def test_a_bad_file_does_not_stop_the_rest(cli, tmp_path):
    (tmp_path / "good.txt").write_text("Fine.\n")
    assert cli(*WEATHER, tmp_path / "missing.txt", tmp_path / "good.txt")[:2] == (1, "天晴。\n")


def test_output_is_the_same_bytes_under_any_locale_and_hash_seed():
    def output(**environment):
        command = [sys.executable, "-m", "mt", *WEATHER, EXAMPLE]
        return subprocess.run(command, env=os.environ | environment, capture_output=True, check=True).stdout

    expected = output(PYTHONHASHSEED="1")
    assert "天氣概況".encode() in expected
    assert output(PYTHONHASHSEED="2", LC_ALL="C", PYTHONUTF8="0", PYTHONIOENCODING="ascii") == expected


def test_domain_list(cli):
    assert "weather\ten, zh-Hant, zh-Hans, yue\t" in cli("domain", "list").out


@pytest.fixture
def pairs(tmp_path):
    path = tmp_path / "pairs.tsv"
    path.write_text("East force 4.\t東風4級。\twind\nWest force 5 to 6.\t吹西風5至6級。\twind\n", encoding="utf-8")
    return path


@pytest.mark.parametrize("target", ["zh-Hant", "yue"])
def test_evaluate_agrees_with_sacrebleu(cli, pairs, target):
    report = json.loads(cli("evaluate", pairs, "--to", target, "--domain", "weather", "--json").out)
    hypotheses, references = ["東風4級。", "西風5至6級。"], [["東風4級。", "吹西風5至6級。"]]
    assert report["bleu"] == round(sacrebleu.corpus_bleu(hypotheses, references, tokenize="zh").score, 2) < 100
    assert report["chrf"] == round(sacrebleu.corpus_chrf(hypotheses, references).score, 2)
    assert report["routes"] == {"domain": 2}


def test_evaluate_another_systems_output_in_reverse(cli, pairs, tmp_path):
    (tmp_path / "theirs.txt").write_text("East force 4.\nWest force 5 to 6.\n")
    out = cli("evaluate", pairs, "--to", "en", "--reverse", "--hypothesis", tmp_path / "theirs.txt").out
    assert out.startswith("BLEU  100.00")


def test_evaluate_names_swapped_columns_and_unequal_files(cli, pairs, tmp_path):
    assert "--reverse swaps the columns" in cli("evaluate", pairs, "--to", "en").err
    (tmp_path / "one.txt").write_text("Fine.\n")
    outcome = cli("evaluate", "--source", pairs, "--reference", tmp_path / "one.txt", "--to", "en")
    assert (outcome.status, "has 1 lines but" in outcome.err) == (1, True)
