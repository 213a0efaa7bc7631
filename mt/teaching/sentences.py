"""Finding which part of a corrected notice translates each of its sentences."""

import re
from collections import Counter
from collections.abc import Sequence

from analysis.text.clauses import align_clauses
from analysis.text.sentences import split_sentences
from analysis.text.tokens import token_keys

_CLAUSE_END = re.compile(r"(?<=[，；])|(?<=[,;] )")
_UNMATCHED, _WHOLE_SENTENCE, _LEFT_OUT = 0.2, 2.0, 0.5
"""In shared words: the cost of a word that the draft lacks, the gain of ending at a full stop, and the cost of a
sentence or clause with no counterpart."""


def matching_parts(drafts: Sequence[str], translation: str) -> list[str]:
    """For each sentence, given its draft translation: its part of `translation`, or "" if it has none.

    A part is whole clauses. A sentence of the translation that matches nothing is left over.
    """
    sentences = split_sentences(translation)
    if len(drafts) == len(sentences):
        return [sentence.text for sentence in sentences]
    starts = [sentence.start for sentence in sentences]
    cuts = sorted({*starts, *(match.end() for match in _CLAUSE_END.finditer(translation)), len(translation)})
    is_stop = [cut in starts or cut == len(translation) for cut in cuts]
    words = [Counter(token_keys(draft)) for draft in drafts]

    def part(first: int, end: int) -> str:
        return translation[cuts[first] : cuts[end]].strip().rstrip(",;，；")

    def gain(number: int, first: int, end: int) -> float:
        own = Counter(token_keys(part(first, end)))
        return (own & words[number]).total() - _UNMATCHED * (own - words[number]).total()

    clauses = align_clauses(len(drafts), is_stop[1:], gain, _WHOLE_SENTENCE, _LEFT_OUT)
    return [part(own.start, own.stop) for own in clauses]
