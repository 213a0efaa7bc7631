"""Text in one language, from its files to the numbers that the models are estimated from."""

import gzip
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicons.errors import InputError
from transfer.training.dictionary import attested_entries, count_strings
from transfer.training.running_text import analyse_batches, read_batches
from transfer.training.sides import analyse_chunk, build_side
from transfer.training.target_text import merged, spelling_counts


def _text_of(tmp_path, lines):
    (tmp_path / "mono-english").mkdir()
    (tmp_path / "mono-english" / "own.txt.gz").write_bytes(gzip.compress("\n".join(lines).encode()))
    with ThreadPoolExecutor(1) as pool:
        batches = analyse_batches(read_batches(tmp_path, "en"), pool, lambda: None)
    side = build_side("en", [analyse_chunk("en", ["We sing."])])
    return merged("en", side, np.ones(1), batches, spelling_counts("en", batches))[1]


def test_a_capital_is_kept_for_a_name_and_lost_at_the_start_of_a_sentence(tmp_path):
    text = _text_of(tmp_path, ["The ships left Oslo in 1990. Oslo needs the ships."] * 4)
    second, third = text.starts[1], text.starts[3]
    words = " ".join(text.vocabulary[word] for word in text.words[second:third])
    assert words == "the ships left Oslo in <year> . Oslo needs the ships ."


def test_an_object_and_a_preposition_are_paired_with_their_verb(tmp_path):
    text = _text_of(tmp_path, ["They bought fresh bread.", "They depend on luck."] * 4)
    pairs = zip(text.parsed.words, text.parsed.partners, strict=True)
    named = {(text.vocabulary[word], text.vocabulary[partner]) for word, partner in pairs if partner >= 0}
    assert {("bread", "bought"), ("fresh", "bread"), ("on", "depend")} <= named


def test_a_damaged_corpus_is_named(tmp_path):
    (tmp_path / "mono").mkdir()
    (tmp_path / "mono" / "broken.txt.gz").write_bytes(gzip.compress("你好。".encode() * 50)[:-12])
    with pytest.raises(InputError, match=r"broken\.txt\.gz"):
        list(read_batches(tmp_path, "zh"))


@given(st.lists(st.sampled_from(["a", "b", "ab", "ba", "原"]), max_size=12))
def test_strings_are_counted_across_the_cuts_between_words(words):
    forms = sorted(set(words))
    runs = Counter("".join(words[start:end]) for end in range(len(words) + 1) for start in range(max(end - 4, 0), end))
    strings = ["a", "ab", "aba", "b原", "原原原"]
    numbers = np.array([forms.index(word) for word in words], np.int32)
    assert count_strings(strings, [(forms, numbers)]).tolist() == [runs[string] for string in strings]


def test_the_dictionary_gives_a_word_that_the_segmenter_cuts():
    entries = attested_entries({"atomic", "nucleus"}, [(["原子", "核"], np.array([0, 1]))])
    assert ("atomic nucleus", "原子核") in [entry[:2] for entry in entries]
