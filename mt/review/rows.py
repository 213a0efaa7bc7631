"""A sentence to review, and the name by which it is known again in a sheet that has been sorted, cut and saved."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple
from unicodedata import normalize

Span = tuple[int, int]

_LABEL = re.compile(r"mt([0-9a-f]{6})-([0-9a-f]{10})-([0-9a-f]{6})")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, kw_only=True)
class Row:
    language: str
    """Of the source, as a tag."""
    source: str
    draft: str
    route: str = ""
    """Empty for a row that the reviewer added."""
    unknown: Sequence[str] = ()
    warnings: Sequence[str] = ()
    source_spans: Sequence[Span] = ()
    draft_spans: Sequence[Span] = ()
    """The doubtful stretches of each side."""
    places: Sequence[str] = ()
    before: str = ""
    after: str = ""
    within: str = ""
    """For a row that asks only which words some markup goes around: the approved sentence that holds them."""

    @property
    def key(self) -> str:
        return key_of(self.source)

    def label(self, review: str) -> "Label":
        return Label(review, self.key, draft_key(self.draft))


class Label(NamedTuple):
    """A row's ID. It tells which review the row is from, and whether its source or draft was edited."""

    review: str
    key: str
    draft: str

    @classmethod
    def read(cls, text: str) -> "Label | None":
        match = _LABEL.search(text.lower())
        return cls(*match.groups()) if match else None

    def __str__(self) -> str:
        return f"mt{self.review}-{self.key}-{self.draft}"


def printable(text: str) -> str:
    """As long as it was, without the characters that a spreadsheet or XML cannot hold."""
    return _CONTROL.sub(" ", text)


def tidied(text: str) -> str:
    """Without the differences that opening and saving a file can make."""
    return normalize("NFC", " ".join(printable(text).split()))


def digest(text: str, length: int) -> str:
    return hashlib.sha256(tidied(text).encode()).hexdigest()[:length]


def key_of(source: str) -> str:
    return digest(source, 10)


def draft_key(draft: str) -> str:
    return digest(draft, 6)


def runs(text: str, spans: Sequence[Span]) -> list[tuple[str, bool]]:
    """The text in pieces, each with whether it is doubtful."""
    pieces = []
    done = 0
    for start, end in sorted(spans):
        start = max(start, done)
        pieces += [(text[done:start], False), (text[start:end], True)]
        done = max(start, end)
    pieces.append((text[done:], False))
    return [piece for piece in pieces if piece[0]]
