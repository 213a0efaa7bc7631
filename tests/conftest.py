import gc
import io
import sys
import textwrap
from functools import cache
from typing import NamedTuple

import pytest
from hypothesis import settings
from ordering import rank
from shipped import share_shipped_domains

import mt
from mt.cli import run
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings

settings.register_profile("repeatable", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("repeatable")
gc.set_threshold(400_000)  # as the command does


def pytest_collection_modifyitems(items):
    items.sort(key=rank)


@pytest.fixture(autouse=True, scope="session")
def _no_installed_domains(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MT_DOMAINS", str(tmp_path_factory.mktemp("installed")))
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(autouse=True, scope="session")
def _shipped_domains_load_once():
    with pytest.MonkeyPatch.context() as patch:
        share_shipped_domains(patch)
        yield


@pytest.fixture(scope="session")
def weather():
    """The weather translator for a pair of languages."""
    return cache(lambda source="en", target="zh-Hant": mt.Translator(source=source, target=target, domain="weather"))


@pytest.fixture(scope="session")
def through_weather():
    """Translate a document's texts, tags and all, from English to Traditional Chinese."""
    chosen = Settings.read("en", "zh-Hant", "weather")
    pipeline = Pipelines(chosen)[chosen.source]
    return lambda texts: (each.inline for each in pipeline.translate(list(texts)))


@pytest.fixture
def make_domain(tmp_path):
    """Write a domain folder from the text of its files. In a table, ` | ` stands for a tab."""

    def make(rules, terms="", manifest="", **others):
        folder = tmp_path / "ferries"
        folder.mkdir(exist_ok=True)
        files = {
            "domain.yaml": f"format: 1\nlanguages: [en, zh-Hant, zh-Hans, yue]\n{manifest}",
            "rules.yaml": rules,
            "terms.tsv": terms,
            **{name.replace("_", "."): text for name, text in others.items()},
        }
        for name, text in files.items():
            text = textwrap.dedent(text).lstrip("\n")
            (folder / name).write_text(text.replace(" | ", "\t") if name.endswith(".tsv") else text, encoding="utf-8")
        return folder

    return make


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(monkeypatch, capsys):
    """Run `mt` in this process."""

    def call(*arguments, stdin=""):
        data = stdin if isinstance(stdin, bytes) else stdin.encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(data))))
        status = run([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return call


@pytest.fixture(scope="module")
def browser():
    from chromium import launched

    with launched() as chromium:
        yield chromium
