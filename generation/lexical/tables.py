"""The tables of lexical choice, and the evidence that each translation is weighed by."""

from collections.abc import Mapping
from typing import NamedTuple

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
    "association",  # a verb that goes well with what its informant becomes
    "order",
    "marker_cost",
    "markers",
    "model",
    "losses",  # omissions of content words
    "formal_words",  # words and letters again, in proportion to the length of the source
    "formal_letters",
)
FORWARD, BACKWARD, WORDS_FORWARD, WORDS_BACKWARD, RARITY, WRITTEN, DICTIONARY, EVERYDAY = range(8)
STORED = 8
"""The first so many are kept in the table, each in one byte of this step."""
STEP = 0.1
PHRASES, WORDS, LETTERS, OMISSIONS, OTHER_PART, IDIOM, FALLBACK, COLLOCATION, ASSOCIATION = range(STORED, 17)
ORDER, MARKER_COST, MARKERS, MODEL, LOSSES, FORMAL_WORDS, FORMAL_LETTERS = range(17, len(EVIDENCE))

PAIRED_MARKS = frozenset('"()[]《》【】「」『』')
"""They are copied, so that none is ever left open."""

LONGEST = 5
"""Source words in a phrase."""
AS_WRITTEN, REORDERED, IN_SOURCE_ORDER, ANY_PART, SEEN_WITH, GOES_WITH = range(10, 16)
"""The first value of a key. A single word's key starts from its part of speech, or ANY_PART.

A phrase is AS_WRITTEN if transfer left its words in place, REORDERED for the order that transfer gave them, and
IN_SOURCE_ORDER for words that transfer moves but that were translated as a whole.
"""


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
    """Collocations: a word and its partner with a target word (SEEN_WITH), or two target words (GOES_WITH)."""
    strengths: Array

    def arrays(self) -> dict[str, Array]:
        plain = {f"phrases.{name}": value for name, value in self._asdict().items() if not isinstance(value, Index)}
        return plain | self.rows.arrays("phrases.rows") | self.pairs.arrays("phrases.pairs")

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, Array]) -> "PhraseTable":
        firsts, lengths, evidence, words, letters, strengths = (
            arrays[f"phrases.{name}"] for name in ("firsts", "lengths", "evidence", "words", "letters", "strengths")
        )
        rows, pairs = Index.from_arrays(arrays, "phrases.rows"), Index.from_arrays(arrays, "phrases.pairs")
        return cls(rows, firsts, lengths, evidence, words, letters, pairs, strengths)
