import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html

import mt
from mt.explaining.explainer import explain
from mt.explaining.page import page
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings
from sublanguages.format.catalogue import shipped_domains


def titles(out):
    return [line for line in out.splitlines() if re.fullmatch(r"[A-Z][A-Za-z ]+", line)]


def test_a_domain_sentence_shows_each_rule_where_it_is_written(cli):
    out = cli("explain", "East force 4, occasionally force 6 later.", "--to", "zh-Hant", "--domain", "weather").out
    assert "東風4級，稍後間中6級。" in out and "Needs no review" in out
    assert {"Words", "Tree", "Rules and terms", "Word alignment"} <= set(titles(out))
    file, line = re.search(r"\{direction\} force \{force\}.* weather/(\S+):(\d+)", out).groups()
    assert "force" in (shipped_domains()["weather"] / file).read_text(encoding="utf-8").split("\n")[int(line) - 1]


def test_open_text_shows_frames_orders_function_words_and_rivals(cli):
    text = "The girl put two books on the table."
    out = cli("explain", text, "--to", "zh-Hans").out
    assert out.splitlines()[1] == mt.translate(text, target="zh-Hans")
    assert {"Tree", "Case frames", "Role orders", "Function words", "Lexical choices", "Finishing"} <= set(titles(out))
    assert "agent: girl" in out and re.search(r"agent\(girl\).*chosen", out)
    assert re.search(r"girl +\S[^\n]*? +-?\d+\.\d +\S.* -?\d+\.\d,", out)


def test_the_interlingua_shows_what_each_filter_leaves_and_the_lcs(cli):
    out = cli("explain", "She washed herself.", "--to", "de").out
    counts = [
        list(map(int, re.search(rf"{name} +(\d+) +(\d+)", out).groups())) for name in ("theta", "case", "binding")
    ]
    assert counts[0][1] > counts[1][1] > counts[2][1] == 1
    assert "ACT(SHE, SELF){past}[WASH]" in out


def test_a_route_that_passed_a_sentence_on_is_shown(cli):
    out = cli("explain", "I see me.", "--to", "zh-Hans", "--route", "interlingua").out
    assert re.search(r"interlingua +passed it on", out) and re.search(r"binding +0", out) and "Case frames" in out


def test_it_is_the_only_run(monkeypatch, cli):
    from generation.lexical.choosing import Chooser

    calls, search = [], Chooser.search
    monkeypatch.setattr(Chooser, "search", lambda *arguments: calls.append(1) or search(*arguments))
    cli("explain", "We bought a car.", "--to", "zh-Hans")
    assert len(calls) == 1


def test_the_page_draws_the_tree_and_alignment_and_keeps_text_as_text(cli, tmp_path):
    text = "We saw `<script>alert(1)</script>` [bold]here."
    out = cli("explain", text, "--to", "zh-Hans", "--html", tmp_path / "a.html").out
    document = html.parse(tmp_path / "a.html")
    assert "[bold]" in out and not document.xpath("//script")
    assert "<script>alert(1)</script>" in document.getroot().text_content()
    assert document.xpath("//svg/@aria-label") == ["Tree", "Word alignment"]
    assert document.xpath("//path[@class='link']")


def test_no_words_is_an_error(cli):
    assert cli("explain", "12", "--to", "zh-Hans")[::2] == (1, "mt: there are no words to explain; give a sentence\n")


@pytest.fixture(scope="module")
def pipeline():
    settings = Settings.read("en", "zh-Hant", "weather")
    return Pipelines(settings)[settings.source]


words = ["showers", "cloudy", "force 4", "east", "later", "and", "zebras", "<b>", "&", '"', "{x}", ",", ".", "\n", "- "]


@given(st.lists(st.sampled_from(words), max_size=9).map(" ".join))
def test_whatever_is_translated_can_be_explained(pipeline, weather, text):
    lines = explain(pipeline, text)
    explanations = [each for line in lines for each in line.explanations]
    assert tuple(each.segment for each in explanations) == weather().translate(text).segments
    assert len(html.fromstring(page(explanations)).xpath("//article")) == len(explanations)
