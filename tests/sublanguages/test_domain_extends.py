"""A domain that extends another, and domains that are installed."""

import os

import pytest

import mt
from lexicons.errors import DataError
from mt.batch.journal import Journal
from mt.recipes.settings import Settings
from sublanguages.format.catalogue import find_domain, user_folder
from sublanguages.format.loading import load_domain

RULES = 'sentence: {en: "to {pier}", zh: "往{pier}"}'
TERMS = "class | en | zh\npier | Central | 中環\n"


@pytest.fixture(autouse=True)
def _installed_here(tmp_path, monkeypatch):
    monkeypatch.setenv("MT_DOMAINS", str(tmp_path / "installed"))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))


@pytest.fixture
def child(tmp_path):
    def make(parent, name="house", settings="", **files):
        (folder := tmp_path / name).mkdir()
        for file, text in {"domain_yaml": f"format: 1\nextends: {parent}\n{settings}", **files}.items():
            (folder / file.replace("_", ".")).write_text(text.replace(" | ", "\t"), encoding="utf-8")
        return folder

    return make


def test_a_house_style_beats_the_parents_models(child, weather, cli):
    folder = child(
        "weather",
        terms_tsv="class | en | zh\nprecipitation | showers | 過雲陣雨\n",
        rules_yaml="sentence: {en: fine, zh: 陽光普照萬里無雲}",
    )
    house = mt.Translator(source="en", target="zh-Hant", domain=folder)
    text = "Mainly cloudy with a few showers. Moderate easterly winds."
    assert house.translate(text).translation == weather().translate(text).translation.replace("驟雨", "過雲陣雨")
    assert "過雲陣雨" in house.translate(text).translation
    assert house.translate("Fine.").translation == "陽光普照萬里無雲。"
    for chinese in ("有幾陣過雲陣雨。", "有幾陣驟雨。"):
        assert "a few showers" in mt.translate(chinese, target="en", domain=folder).lower()
    assert cli("domain", "check", folder).status == 0


def test_the_nearest_layer_wins_and_the_rest_is_inherited(child, make_domain):
    make_domain(
        RULES,
        TERMS,
        "open: [pier]\nbalance: {zh: {ngram: 2}}",
        cantonese_tsv="zh | yue\n往 | 去\n",
        joins_yaml='- {zh: "，"}',
        lexicon_tsv="zh | tag | en\n碼頭 | NOUN | pier\n",
    )
    child("../ferries", terms_tsv="class | en | zh\npier | Central | 中區\n")
    folder = child(
        "../house", "desk", "balance: {zh: {bonus: 1}}", terms_tsv="class | en | zh\npier | Central | 港島\n"
    )
    assert mt.translate("To Central. To Central.", target="yue", domain=folder) == "去港島，去港島。"
    domain = load_domain(folder)
    assert (domain.manifest.open_classes, domain.manifest.balance["zh"]) == (["pier"], (0.5, 2, 1))
    assert len(domain.lexicon) == 1


def test_grids_are_inherited(child):
    assert load_domain(child("legal")).grids == [find_domain("legal") / "grids.tsv"]


@pytest.mark.parametrize(
    ("parent", "settings", "message"),
    [
        ("../other", "", r"extends itself \(house > other > house\)"),
        ("nowhere", "", r"domain.yaml:2: unknown domain 'nowhere'"),
        ("weather", "script: zh-Hans", r"domain.yaml:3: the zh column of 'weather'"),
    ],
)
def test_a_wrong_parent(child, parent, settings, message):
    child("../house", "other")
    with pytest.raises(DataError, match=message):
        load_domain(child(parent, settings=settings))


def test_the_journal_notices_a_change_in_the_parent(child, make_domain, tmp_path):
    parent = make_domain(RULES, TERMS)
    settings = Settings.read("en", "zh-Hant", child("../ferries"))

    def key():
        with Journal(tmp_path / "out", settings) as journal:
            return journal.key(0, settings.source, [])

    before = key()
    assert key() == before
    os.utime(parent / "terms.tsv", (1, 1))
    assert key() != before


def test_install_replace_and_remove(cli, make_domain):
    folder = make_domain(RULES, TERMS, corpus_txt="private")
    assert cli("domain", "install", folder).status == 0
    assert not (user_folder() / "ferries" / "corpus.txt").exists()
    assert "\nferries\ten" in cli("domain", "list").out
    make_domain(RULES, TERMS.replace("中環", "中區"))
    assert "--replace" in cli("domain", "install", folder).err
    assert mt.translate("To Central", target="zh-Hant", domain="ferries") == "往中環"
    assert cli("domain", "install", folder, "--replace").status == 0
    assert mt.translate("To Central", target="zh-Hant", domain="ferries") == "往中區"
    assert cli("domain", "remove", "ferries").status == 0
    assert list(user_folder().iterdir()) == []


def test_an_installed_child_finds_its_parent(cli, child, make_domain):
    parent = make_domain(RULES, TERMS)
    assert "keep that folder" in cli("domain", "install", child("../ferries")).err
    assert mt.translate("To Central", target="zh-Hant", domain="house") == "往中環"
    cli("domain", "install", parent)
    desk = child("ferries", "desk")
    assert cli("domain", "install", desk, "--name", "ferries", "--replace").status == 2
    cli("domain", "install", desk)
    assert "'desk' extends 'ferries'" in cli("domain", "remove", "ferries").err


@pytest.mark.parametrize("name", ["Weather", "..", "a/b", ""])
def test_names_that_are_refused(cli, make_domain, name):
    assert cli("domain", "install", make_domain(RULES, TERMS), "--name", name).status == 2
    assert cli("domain", "remove", name).status == 2


def test_the_data_folder(monkeypatch, tmp_path):
    monkeypatch.delenv("MT_DOMAINS")
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    assert user_folder() == tmp_path / "transfer-mt" / "domains"
