"""What every kind of sheet reads and writes."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from mt.review.rows import Label, Row, key_of

YES, ANYWAY = "yes", "anyway"


class Entry(NamedTuple):
    """A row as it came back."""

    place: str
    label: Label | None
    source: str
    translation: str
    correction: str = ""
    approval: str = ""

    @property
    def key(self) -> str:
        return self.label.key if self.label else key_of(self.source)


class Answer(NamedTuple):
    """What was said of a row in the workbench, to be put into its sheet. Empty texts clear the row."""

    text: str
    approval: str
    draft: str


class Contents(NamedTuple):
    review: str
    rows: Sequence[Row]
    target: str
    """The language, as a tag."""


class SheetFormat(Protocol):
    def written(self, contents: Contents, path: Path) -> bytes: ...

    def entries(self, data: bytes, path: Path) -> list[Entry]: ...

    def updated(self, data: bytes, path: Path, contents: Contents, answers: Mapping[str, Answer]) -> bytes:
        """The sheet with answers filled in by key, and all else as it was. `contents` has any rows to add."""
