import pytest

from lexicons.dictionary.cedict import load_cedict
from lexicons.dictionary.reverse import ShortSenses


@pytest.fixture(scope="module")
def senses():
    return ShortSenses(load_cedict())


@pytest.mark.parametrize(("sense", "word"), [("ox", "牛"), ("giraffe", "长颈鹿"), ("polar bear", "北极熊")])
def test_a_sense_of_any_length_finds_its_word(senses, sense, word):
    assert word in [found for _, found in senses.words_for(sense)]


@pytest.mark.parametrize("sense", ["iraffe", "", "长颈鹿", "giraffe/", "\ud800"])
def test_what_is_not_a_whole_sense_finds_nothing(senses, sense):
    assert senses.words_for(sense) == []


def test_neighbours_that_make_a_word_are_found():
    assert load_cedict().joined_words(["那", "长", "颈", "鹿", "喝", "咖", "啡"]) == [(5, 7), (1, 4)]


def test_a_word_has_each_of_its_readings():
    assert {reading for reading, _ in load_cedict().readings("长")} == {"chang2", "zhang3"}
