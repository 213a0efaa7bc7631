import time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from analysis.english.tokens import EnglishTokenizer
from analysis.text.passage import FIRST_MASK
from lexicons.languages.folding import fold

TOKENIZER = EnglishTokenizer()
TEXT = st.text(st.sampled_from([*"aAnNtsm'’.,-/@:$19 \n中é", FIRST_MASK]) | st.characters(), max_size=40)


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("I don't know, and can't say.", "I do n't know , and ca n't say ."),
        ("We cannot find John’s dogs' bowls", "We can not find John ’s dogs ' bowls"),
        ("Mr. Lee left the U.S. at 9:30 a.m. today.", "Mr. Lee left the U.S. at 9:30 a.m. today ."),
        ("It costs $1,250.50, or 3.5% more.", "It costs $ 1,250.50 , or 3.5 % more ."),
        ("“A well-known e-mail,” she said...", "“ A well - known e-mail , ” she said ..."),
        ("O'Brien ran 5km on the 21st at 6 o'clock", "O'Brien ran 5 km on the 21st at 6 o'clock"),
        ("See No. 8 (or www.example.com/a).", "See No. 8 ( or www.example.com/a ) ."),
        ("Bring pens, etc.", "Bring pens , etc ."),
        ("I said no. Neither did I.", "I said no . Neither did I ."),
        (f"Open{FIRST_MASK}{FIRST_MASK}'s page", f"Open {FIRST_MASK} {FIRST_MASK} 's page"),
        (f"{FIRST_MASK} {FIRST_MASK}\ufe0f", f"{FIRST_MASK} {FIRST_MASK} \ufe0f"),
        (" \t", ""),
    ],
)
def test_words_follow_the_treebank(sentence: str, expected: str) -> None:
    assert [word.form for word in TOKENIZER.words(sentence)] == expected.split()


@given(TEXT)
def test_words_cover_all_but_spaces(text: str) -> None:
    words = TOKENIZER.words(text)
    assert "".join(word.key for word in words) == "".join(fold(text).split())
    assert all(word.form == text[word.start : word.end] != "" for word in words)
    assert TOKENIZER.keys(text) == [word.key for word in words]


@given(TEXT, TEXT.filter(bool), TEXT)
def test_a_term_is_one_word(before: str, term: str, after: str) -> None:
    span = len(before), len(before + term)
    words = TOKENIZER.words(before + term + after, [span])
    assert [(word.start, word.end) for word in words if word.end > span[0] and word.start < span[1]] == [span]


@pytest.mark.parametrize("piece", ["a-", "a.", "1,", "1", "a'", "etc. "])
def test_long_runs_take_little_time(piece: str) -> None:
    start = time.process_time()
    TOKENIZER.words(piece * 10_000)
    assert time.process_time() - start < 1
