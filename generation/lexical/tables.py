"""The tables of lexical choice, and the evidence that each translation is weighed by."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from lexicons.storage.arrays import Array
from lexicons.storage.hashing import Index

EVIDENCE = (
    "forward",  # the costs of the target given the source, and the other way; of phrases, and word by word
    "backward",
    "words_forward",
    "words_backward",
    "rarity",
    "written",  # it is in the model-written vocabulary
    "dictionary",  # it is in CC-CEDICT
    "everyday",  # the mean weight of the corpora that it was seen in
    "phrases",
    "words",
    "letters",
    "omissions",  # function words translated by nothing
    "other_part",  # a translation that the word has as another part of speech
    "idiom",  # a phrase that is taken in its source order
    "fallback",  # from the dictionary alone, or kept as it was
    "collocation",  # seen for this word with this partner
    "association",  # it goes well with what its informant or its head becomes
    "order",
    "marker_cost",
    "markers",
    "model",
    "losses",  # omissions of content words
    "formal_words",  # words and letters again, in proportion to the length of the source
    "formal_letters",
    "form",  # the cost of a content word's becoming that kind of word where it stands
    "function_form",  # the same for a function word
    "inflected",  # another form of a translation in the table
    "topic",  # it is found in the same texts as the rest of the sentence
    "government",  # a preposition or classifier that goes with the word that governs it
    "joined",  # the dictionary's word for several of the segmenter's
)
FORWARD, BACKWARD, WORDS_FORWARD, WORDS_BACKWARD, RARITY, WRITTEN, DICTIONARY, EVERYDAY = range(8)
STORED = 8
"""The first so many are kept in the table, each in one byte of this step."""
STEP = 0.1
PHRASES, WORDS, LETTERS, OMISSIONS, OTHER_PART, IDIOM, FALLBACK, COLLOCATION, ASSOCIATION = range(STORED, 17)
ORDER, MARKER_COST, MARKERS, MODEL, LOSSES, FORMAL_WORDS, FORMAL_LETTERS = range(17, 24)
FORM, FUNCTION_FORM, INFLECTED, TOPIC, GOVERNMENT, JOINED = range(24, len(EVIDENCE))

PAIRED_MARKS = frozenset('"()[]《》【】「」『』')
"""They are copied, so that none is ever left open."""

MOST_WORDS = 8
"""Target words in one option. Options are rows of one array, so they need a fixed width."""
PADDING = -1
LONGEST = 5
"""Source words in a phrase."""
AS_WRITTEN, REORDERED, IN_SOURCE_ORDER, ANY_PART, SEEN_WITH, GOES_WITH = range(10, 16)
"""The first value of a key. A single word's key starts from its part of speech, or ANY_PART.

A phrase is AS_WRITTEN if transfer left its words in place, REORDERED for the order that transfer gave them, and
IN_SOURCE_ORDER for words that transfer moves but that were translated as a whole.
"""


VECTOR_LENGTH = 127
_LOW_BITS = 16


class TargetLexicon(NamedTuple):
    """By target word."""

    stems: Array
    """The word that it is a form of, or itself."""
    next_forms: Array
    """The forms of one stem make a ring."""
    classes: Array
    """As in `transfer.caseroles.forms`."""
    vectors: Array
    """For the commoner stems. Those of one topic point the same way."""

    @classmethod
    def blank(cls, size: int) -> "TargetLexicon":
        words = np.arange(size, dtype=np.int32)
        return cls(stems=words, next_forms=words, classes=np.zeros(size, np.uint8), vectors=np.zeros((0, 0), np.int8))


class PhraseTable(NamedTuple):
    rows: Index
    firsts: Array
    """By row: its first translation, and the place of that one's first word."""
    lengths: Array
    """By translation."""
    evidence: Array
    words: Array
    letters: Array
    """By target word: its length."""
    pairs: Index
    """Collocations: a word and its partner with a target stem (SEEN_WITH), or two target stems (GOES_WITH)."""
    strengths: Array
    lexicon: TargetLexicon

    def arrays(self) -> dict[str, Array]:
        plain = {f"phrases.{name}": value for name, value in self._asdict().items() if isinstance(value, np.ndarray)}
        # A word's number has 17 bits. Format 1 has only the low 16.
        plain["phrases.words"] = self.words.astype(np.uint16)
        plain["phrases.high_bits"] = np.packbits(self.words >> _LOW_BITS)
        lexicon = {f"lexicon.{name}": value for name, value in self.lexicon._asdict().items()}
        return plain | lexicon | self.rows.arrays("phrases.rows") | self.pairs.arrays("phrases.pairs")

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, Array]) -> "PhraseTable":
        letters = arrays["phrases.letters"]
        words = arrays["phrases.words"].astype(np.int32)
        if "phrases.high_bits" in arrays:
            words[np.unpackbits(arrays["phrases.high_bits"], count=len(words)).view(bool)] += 1 << _LOW_BITS
        if "lexicon.stems" in arrays:
            lexicon = TargetLexicon(*(arrays[f"lexicon.{name}"] for name in TargetLexicon._fields))
        else:
            lexicon = TargetLexicon.blank(len(letters))
        return cls(
            rows=Index.from_arrays(arrays, "phrases.rows"),
            firsts=arrays["phrases.firsts"],
            lengths=arrays["phrases.lengths"],
            evidence=arrays["phrases.evidence"],
            words=words,
            letters=letters,
            pairs=Index.from_arrays(arrays, "phrases.pairs"),
            strengths=arrays["phrases.strengths"],
            lexicon=lexicon,
        )
