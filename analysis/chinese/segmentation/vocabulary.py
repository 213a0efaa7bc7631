"""The word table: hashed strings attested in our corpora, each with a few classes that training computed."""

from typing import NamedTuple

from analysis.trained.discrimination.model import mix, probe
from lexicons.storage.arrays import Array

LONGEST = 8
"""The most units in a word."""
FIELDS = 4
LISTING, USE, TAG, VARIETY = range(FIELDS)
"""LISTING: its frequency class in jieba, doubled, plus one if CC-CEDICT has it. USE: how often the string was a word
in the treebanks. TAG: its place in TAGS. VARIETY: how many different characters adjoin it in plain text."""
TAGS = (
    *("", "NOUN", "VERB", "ADJ", "ADV", "PROPN", "NUM", "PRON", "DET", "ADP", "AUX", "PART", "CCONJ", "SCONJ"),
    *("PUNCT", "X", "PERSON", "PLACE", "BODY", "IDIOM", "MEASURE", "TIME", "SOUND", "STATE"),
)
SELDOM = 3
"""The highest USE of a string that is mostly not a word where it occurs."""
FIRST_KEY = 1


class Vocabulary(NamedTuple):
    keys: Array
    """An open-addressed table of `word_key`s."""
    facts: Array
    """`facts[place, field]`; zero at the empty places."""

    def tag(self, symbols: str) -> str:
        return TAGS[int(self.facts[probe(self.keys, word_key(symbols)), TAG])]

    def is_listed(self, symbols: str) -> bool:
        return bool(self.facts[probe(self.keys, word_key(symbols)), LISTING])

    def is_established(self, symbols: str) -> bool:
        """Whether it is one unit, in CC-CEDICT, or usually a word in the treebanks. jieba lists many mere phrases."""
        facts = self.facts[probe(self.keys, word_key(symbols))]
        return bool(len(symbols) == 1 or facts[LISTING] % 2 or facts[USE] > SELDOM)


def word_key(symbols: str) -> int:
    key = FIRST_KEY
    for symbol in symbols:
        key = mix(key, ord(symbol))
    return key
