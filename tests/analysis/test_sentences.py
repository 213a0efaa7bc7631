import pytest
from hypothesis import given
from hypothesis import strategies as st

from analysis.text.sentences import MAX_SENTENCE, split_sentences
from analysis.text.tokens import token_keys, tokenize


@pytest.mark.parametrize(
    "parts",
    [
        ["Fine.", "Hot later."],
        ["Signal No. 8 was issued at 4.20 p.m. on Monday.", "Stay indoors!"],
        ["It ends at 5 p.m.", "Winds will ease."],
        ["It ends at 5 p.m. Tuesday."],
        ["Dr. J. Lee said no.", "Why?"],
        ["Ask Star Ferry (H. K.) Limited.", "It sails at 2 p. m. from here."],
        ["It is closed (ask why.)", "Come later."],
        ["G/F. & 1/F. OAK HOUSE"],
        ["We are on 2/F.", "Take the lift."],
        ['He said "Stop."', "We did."],
        ["天晴。", "氣溫約23.5度！", "他說：「好。」", "未完"],
    ],
)
def test_sentence_boundaries(parts):
    assert [sentence.text for sentence in split_sentences(" ".join(parts))] == parts


def test_a_missing_space_after_a_full_stop():
    assert [sentence.body for sentence in split_sentences("Fine .Dry later.A few showers.")] == [
        "Fine",
        "Dry later",
        "A few showers",
    ]


def test_an_overlong_sentence_is_cut_at_commas():
    sentences = split_sentences("rain in the north, " * 100 + "then sun.")
    assert all(len(sentence.body) <= MAX_SENTENCE for sentence in sentences)
    assert {sentence.stop for sentence in sentences[:-1]} == {","}


@given(st.text('ab.。! ,"No1天', max_size=60), st.integers(1, 40))
def test_no_character_is_lost(text, times):
    found = "".join(s.opening + s.body + s.closing + s.stop + s.afterwards for s in split_sentences(text * times))
    assert "".join(found.split()) == "".join((text * times).split())


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("Upper-air, 3-4 or -2.5 at 5 P.M.", "upper air , 3 - 4 or -2.5 at 5 pm"),
        ("１，２００與1,200公里", "1 , 200 与 1,200 公 里"),
        ("New Year’s 隨著", "new year's 随 着"),
    ],
)
def test_tokens_are_folded(text, keys):
    assert token_keys(text) == tuple(keys.split())


@given(st.text(max_size=40))
def test_tokens_point_into_the_text_in_order(text):
    offsets = [offset for token in tokenize(text) for offset in (token.start, token.end)]
    assert offsets == sorted(offsets)
    assert all(offset <= len(text) for offset in offsets)
