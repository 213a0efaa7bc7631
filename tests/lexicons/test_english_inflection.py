from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicons.languages.english import inflection
from lexicons.languages.english.inflection import (
    bases,
    guess_readings,
    indefinite_article,
    inflect,
    plural,
    with_articles_agreed,
)
from lexicons.storage.tables import read_table

FORMS = ["plural", "third", "past", "participle", "gerund"]


def rows(file, *columns):
    return [row for _, row in read_table(Path(inflection.__file__).with_name(file), columns)]


@pytest.mark.parametrize("row", rows("spelling.tsv", "forms", "example"), ids=lambda row: row["example"])
def test_each_spelling_rule_gives_its_example_both_ways(row):
    base, word = row["example"].split(">")
    for form in row["forms"].split():
        assert inflect(base, form) == word
        assert base in bases(word, form)


@pytest.mark.parametrize(
    ("article", "words"),
    [
        ("an", "apple Italian EU uninvited unimportant umbrella urgent hour honest 80 11th 18,000"),
        ("a", "house unit usual utility European UN U-turn one-way 110"),
    ],
)
def test_the_article_goes_by_sound(article, words):
    assert {word: indefinite_article(word) for word in words.split()} == dict.fromkeys(words.split(), article)


@settings(derandomize=True, max_examples=200)
@given(st.text("abcehiostuy", min_size=2, max_size=6), st.sampled_from(FORMS))
def test_a_form_leads_back_to_its_base(base, form):
    assert base in bases(inflect(base, form), form)


def test_plurals():
    nouns = ["shower", "only child", "sheep", "radio", "tornado"]
    assert [plural(noun) for noun in nouns] == ["showers", "only children", "sheep", "radios", "tornadoes"]


def test_a_long_adjective_takes_more():
    assert inflect("useful", "comparative") == "more useful"


def test_a_second_spelling_is_read_but_not_written():
    assert inflect("learn", "past") == "learned"
    assert bases("learnt", "past") == ["learn"]


@pytest.mark.parametrize(
    ("word", "base"), [("travelled", "travel"), ("leaves", "leaf"), ("leaves", "leave"), ("misled", "mislead")]
)
def test_a_base_is_guessed(word, base):
    assert base in dict(guess_readings(word))


@pytest.mark.parametrize(("word", "base"), [("born", "bear"), ("corner", "corn"), ("dying", "dye"), ("apply", "apple")])
def test_a_mere_likeness_is_not_guessed(word, base):
    assert base not in dict(guess_readings(word))


def test_articles_agree_but_the_letter_a_stays():
    text = "A hour ago a Italian said that vitamin A is a useful thing."
    assert with_articles_agreed(text) == "An hour ago an Italian said that vitamin A is a useful thing."
