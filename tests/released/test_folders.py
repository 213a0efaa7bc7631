"""Folders that a release wrote still open whole, translate as they did, and can be taught further."""

import shutil
from functools import cache
from pathlib import Path

import pytest
import yaml

import mt

STORED = Path(__file__).with_name("cdb08ca")
DOMAINS = ["ferries", "library", "house-style"]
RECORDED = [
    pytest.param(folder, direction, *row, id=f"{folder}-{direction.replace(' > ', '-to-')}-{number}")
    for folder, directions in yaml.safe_load((STORED / "translations.yaml").read_text(encoding="utf-8")).items()
    for direction, rows in directions.items()
    for number, row in enumerate(rows, start=1)
]


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module", autouse=True)
def _stored_folders_are_only_read():
    before = contents(STORED)
    yield
    assert contents(STORED) == before


@pytest.fixture
def copy_of(tmp_path):
    return lambda name: shutil.copytree(STORED / name, tmp_path / name)


@cache
def translator(folder, direction):
    source, target = direction.split(" > ")
    option = "models" if folder.name == "transfer-models" else "domain"
    return mt.Translator(source=source, target=target, **{option: folder})


def assert_translates(folder, direction, source, expected, routes):
    result = translator(folder, direction).translate(source)
    if isinstance(expected, str):
        assert result.translation == expected
    else:
        assert all(words in result.translation for words in expected["contains"]), result.translation
    assert [(segment.route, segment.needs_review) for segment in result.segments] == [
        (route, route not in ("memory", "domain")) for route in routes.split()
    ], result


def assert_keeps_its_publishable_translations(folder):
    for name, direction, source, expected, routes in (case.values for case in RECORDED):
        if name == folder.name and direction in ("en > zh-Hant", "zh-Hant > en") and routes != "transfer":
            assert_translates(folder, direction, source, expected, routes)


@pytest.mark.parametrize(("folder", "direction", "source", "expected", "routes"), RECORDED)
def test_a_folder_translates_as_it_did(folder, direction, source, expected, routes):
    assert_translates(STORED / folder, direction, source, expected, routes)


@pytest.mark.parametrize("name", DOMAINS)
def test_a_domain_passes_its_check(cli, name):
    outcome = cli("domain", "check", STORED / name)
    assert outcome.status == 0, outcome
    assert "errors: 0" in outcome.out


@pytest.mark.parametrize(
    "file", ["ferries/grids.tsv", "library/rules/phrases.yaml", "library/terms/phrases.tsv", "library/rules/rare.yaml"]
)
def test_a_file_whose_effect_is_not_recorded_is_still_read(cli, copy_of, file):
    name, inside = file.split("/", maxsplit=1)
    folder = copy_of(name)
    (folder / inside).write_text("[neither a table nor YAML\n", encoding="utf-8")
    outcome = cli("domain", "check", folder)
    assert outcome.status == 1
    assert Path(file).name in outcome.out + outcome.err


def test_taught_syntax_accepts_and_rejects_as_it_did(cli):
    accepted = cli("domain", "parse", STORED / "ferries", "Taking trains is easy.")
    assert accepted.out == "(S (NP (VP (VBG Taking) (NP (NNS trains)))) (VP (VBZ is) (ADJP (JJ easy))))\n"
    assert cli("domain", "parse", STORED / "ferries", "Taking trains are easy.").status == 1


def taught_tree(cli, folder, language, sentence):
    """Each word with its tag and head, as `word/TAG/head`."""
    conllu = cli("analyze", "--lang", language, "--domain", folder, stdin=sentence).out
    assert "# taught = " in conllu
    rows = [line.split("\t") for line in conllu.splitlines() if "\t" in line]
    return " ".join(f"{row[1]}/{row[3]}/{row[6]}" for row in rows)


@pytest.mark.parametrize(
    ("language", "sentence", "tree"),
    [
        ("en", "The ferry docks at noon.", "The/DET/2 ferry/NOUN/3 docks/VERB/0 at/ADP/5 noon/NOUN/3 ./PUNCT/3"),
        ("en", "The ferry docks at dawn.", "The/DET/2 ferry/NOUN/3 docks/VERB/0 at/ADP/5 dawn/NOUN/3 ./PUNCT/3"),
        ("zh", "學生會修船。", "學生/NOUN/3 會/AUX/3 修/VERB/0 船/NOUN/3 。/PUNCT/3"),
    ],
)
def test_taught_parses_still_apply(cli, language, sentence, tree):
    assert taught_tree(cli, STORED / "ferries", language, sentence) == tree


@pytest.mark.parametrize(
    ("name", "source", "target"),
    [
        ("ferries", "The ferry to Ma Wan will leave.", "往馬灣的渡輪將開出。"),
        ("library", "Each reader may borrow 2 maps.", "每名讀者可借2幅地圖。"),
        ("house-style", "The beach at Heron Cove is closed.", "蒼鷺灣的泳灘已關閉。"),
    ],
)
def test_a_domain_takes_another_correction(cli, copy_of, name, source, target):
    folder = copy_of(name)
    outcome = cli("domain", "teach", folder, "--source", source, "--target", target)
    assert outcome.status == 0, outcome
    assert_translates(folder, "en > zh-Hant", source, target, "memory")
    assert translator(folder, "zh-Hant > en").translate(target).translation == source
    assert_keeps_its_publishable_translations(folder)


def test_another_tree_joins_the_taught_syntax(cli, copy_of):
    folder, sentence = copy_of("ferries"), "Where does the bus stop?"
    assert cli("domain", "parse", folder, sentence).status == 1
    tree = "(SBARQ (WHADVP Where) (SQ does (NP the tram) (VP stop)) ?)"
    assert cli("domain", "teach", folder, "--tree", tree).status == 0
    assert cli("domain", "parse", folder, sentence).status == 0
    assert cli("domain", "parse", folder, "Taking trains is easy.").status == 0


def test_another_parse_joins_the_taught_ones(cli, copy_of, tmp_path):
    folder, parses = copy_of("ferries"), tmp_path / "more.conllu"
    parses.write_text("1 Tugs _ NOUN _ _ 2 nsubj _ _\n2 berth _ VERB _ _ 0 root _ _\n", encoding="utf-8")
    assert cli("domain", "teach", folder, "--parses", parses).status == 0
    assert taught_tree(cli, folder, "en", "Tugs berth") == "Tugs/NOUN/2 berth/VERB/0"
    assert "docks/VERB/0" in taught_tree(cli, folder, "en", "The ferry docks at noon.")


def test_a_written_domain_can_be_trained_again(cli, copy_of):
    folder = copy_of("ferries")
    outcome = cli("train", "domain", folder, STORED / "inputs/ferries.tsv", "--from", "en", "--to", "zh-Hant")
    assert outcome.status == 0, outcome
    assert_keeps_its_publishable_translations(folder)


def test_learning_again_keeps_an_edit(cli, copy_of):
    folder, inputs = copy_of("library"), STORED / "inputs"
    rules = folder / "rules/learned.yaml"
    edited = rules.read_text(encoding="utf-8").replace("天內還書", "日內還書")
    rules.write_text(edited, encoding="utf-8")
    options = ("--from", "en", "--to", "zh-Hant", "--terms", inputs / "library-terms.tsv", "-o", folder)
    outcome = cli("domain", "learn", inputs / "library.tsv", *options)
    assert outcome.status == 0, outcome
    assert rules.read_text(encoding="utf-8") == edited
    assert_translates(folder, "en > zh-Hant", "Please return your books within 9 days.", "請於9日內還書。", "domain")


def test_a_domain_can_be_installed_and_used_by_name(cli, monkeypatch, tmp_path):
    monkeypatch.setenv("MT_DOMAINS", str(tmp_path))
    assert cli("domain", "install", STORED / "ferries", "--name", "boats").status == 0
    assert (tmp_path / "boats").is_dir()
    translation = mt.translate("The hydrofoil to Tai O will leave in 1 hour.", target="zh-Hant", domain="boats")
    assert translation == "往大澳的水翼船將於1小時後開出。"
