"""The neural route on t5-small. `make test-neural` converts the model and runs this file. `make test` does not."""

import runpy
from pathlib import Path

import pytest

import mt

MODEL = Path(__file__).parents[2] / "build" / "t5-small"
NOTICES = runpy.run_path(str(Path(__file__).with_name("notices.py")))


@pytest.fixture(scope="module")
def translator():
    return mt.Translator(target="de", neural=MODEL, glossary=NOTICES["GLOSSARY"])


@pytest.fixture(scope="module")
def translated(translator):
    notices = NOTICES["notices"]()
    return notices, translator.translate("\n".join(notice.text for notice in notices))


def test_it_translates(translator):
    (segment,) = translator.translate("The house is wonderful.").segments
    assert (segment.translation, segment.route, segment.needs_review) == ("Das Haus ist wunderbar.", "neural", True)


def test_every_span_and_term_survives(translated):
    notices, result = translated
    lines = zip(notices, result.translation.split("\n"), strict=True)
    assert [(each, line) for notice, line in lines for each in (*notice.spans, *notice.terms) if each not in line] == []
    assert sum(segment.route == "neural" for segment in result.segments) >= 0.9 * len(result.segments)


def test_a_sentence_does_not_depend_on_its_batch(translator, translated):
    notices, result = translated
    alone = [translator.translate(notice.text).translation for notice in notices[::10]]
    assert alone == result.translation.split("\n")[::10]


def test_markup_follows_its_words(translator):
    translation = translator.translate('You can <b>buy</b> the <a href="x">new book</a> today.').translation
    assert "<b>kaufen</b>" in translation and '<a href="x">neue Buch</a>' in translation
