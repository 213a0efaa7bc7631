"""What the server asks of a worker, and what it gets back."""

from collections.abc import Sequence
from typing import NamedTuple, TypedDict

from lexicons.languages import Language

_PER_TEXT = 10
"""What a text in a list costs besides its characters."""
_MOST_ALTERNATIVES = 3


class Choice(NamedTuple):
    source: Language | None
    """None to detect it."""
    target: Language
    domain: str | None
    """None for the first that fits, and "" for none."""


class Translate(NamedTuple):
    texts: Sequence[str]
    choice: Choice
    is_html: bool = False
    alternatives: int = 0

    @property
    def size(self) -> int:
        return sum(len(text) + _PER_TEXT for text in self.texts) * (1 + min(self.alternatives, _MOST_ALTERNATIVES))


class TranslateFile(NamedTuple):
    name: str
    data: bytes
    choice: Choice
    fields: tuple[str, ...]
    char_limit: int

    @property
    def size(self) -> int:
        """A small archive may hold a long text."""
        return self.char_limit if self.data.startswith(b"PK") else len(self.data)


class Explain(NamedTuple):
    text: str
    choice: Choice

    @property
    def size(self) -> int:
        return len(self.text)


class Detect(NamedTuple):
    text: str

    @property
    def size(self) -> int:
        return 0  # only its beginning is read


Job = Translate | TranslateFile | Explain | Detect


class Detection(TypedDict):
    confidence: float
    language: str


class FileAnswer(NamedTuple):
    data: bytes
    to_review: int = 0


class Answer(NamedTuple):
    translation: str
    detected: Detection | None
    alternatives: Sequence[str] = ()
    to_review: int = 0
