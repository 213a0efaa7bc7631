"""Finding which part of a corrected notice translates each of its sentences."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache

from analysis.text.sentences import split_sentences
from analysis.text.tokens import token_keys

_CLAUSE_END = re.compile(r"(?<=[，；])|(?<=[,;] )")
_MOST_CLAUSES = 12
_UNMATCHED, _WHOLE_SENTENCE, _UNTRANSLATED = 0.2, 2.0, 3.0
"""In shared words: the cost of a word that the draft lacks, the gain of ending at a full stop, and the cost of a
sentence with no translation."""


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

    @cache
    def best(number: int, first: int) -> tuple[float, tuple[str, ...]]:
        if number == len(drafts):
            return 0.0 if is_stop[first] else -_UNTRANSLATED, ()
        score, parts = best(number + 1, first)
        ways = [(score - _UNTRANSLATED, ("", *parts))]
        for last in range(first + 1, min(first + _MOST_CLAUSES + 1, len(cuts))):
            part = translation[cuts[first] : cuts[last]].strip().rstrip(",;，；")
            own = Counter(token_keys(part))
            gain = (own & words[number]).total() - _UNMATCHED * (own - words[number]).total()
            score, parts = best(number + 1, last)
            ways.append((score + gain + _WHOLE_SENTENCE * is_stop[last], (part, *parts)))
            if is_stop[first] and is_stop[last]:
                ways.append(best(number, last))
        return max(ways, key=lambda way: way[0])

    return list(best(0, 0)[1])
