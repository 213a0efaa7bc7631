"""Reasons to ask the reviewer again before a correction is published and taught."""

import re
from collections.abc import Sequence

from analysis.text.tokens import token_keys
from lexicons.languages import Language
from mt.files.limits import MAX_PARAGRAPH
from mt.pipeline.numbering import NUMBERED
from mt.pipeline.protected import without_protected
from mt.review.rows import Row, tidied
from mt.verifying.pairs import Direction, Pair
from mt.verifying.verifier import Verifier

_LOST_LETTERS = re.compile(r"\?{2,}|\ufffd|^#(?:NAME\?|VALUE!|REF!)$|^Err:\d+$")
_SHORTEST_SHARE = 0.45
"""Of its draft's tokens. A reviewer who types only the doubtful words gives less."""
_SHORTEST_DRAFT = 6


class Queries:
    def __init__(self, source: Language, target: Language, terms: Sequence[tuple[str, str]]) -> None:
        self._direction = Direction(source, target)
        self._target = target
        self._verifier = Verifier(source, target, terms)

    def refusal(self, row: Row, text: str) -> str:
        """A fault that cannot be overruled, since no file could be written with it."""
        if not any(map(str.isalpha, text)):
            return "the translation has no words"
        if len(text) > MAX_PARAGRAPH:
            return "the translation is too long"
        if sorted(NUMBERED.findall(text)) != sorted(NUMBERED.findall(row.source)):
            return "each {{number}} of the source must stand once in the translation"
        return ""

    def doubts(self, row: Row, text: str) -> list[str]:
        if row.within:
            return [] if row.within.count(text) == 1 else ["these words must stand once in the approved sentence"]
        found = list(self._verifier.finding(Pair(row.source, text, "", self._direction)).pair.warnings)
        if text == tidied(row.draft):
            return found
        if _LOST_LETTERS.search(text) and not _LOST_LETTERS.search(row.source):
            found.append("some characters seem to have been lost in saving")
        elif not self._target.writing.letter.search(without_protected(text)) and text != tidied(row.source):
            found.append(f"the translation is not in {self._target.name}")
        elif _length(row.draft) >= _SHORTEST_DRAFT and _length(text) < _SHORTEST_SHARE * _length(row.draft):
            found.append("it is much shorter than the draft, and must be the whole sentence")
        return found


def _length(text: str) -> int:
    return sum(map(str.isalnum, token_keys(text)))
