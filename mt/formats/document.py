"""What every file format provides."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import BinaryIO, Protocol

from lexicons.languages import Language
from mt.files.encoding import decode
from mt.formats.inline import Inline


@dataclass(frozen=True)
class Options:
    target: Language
    encoding: str | None = None
    reflow: bool = False
    fields: tuple[str, ...] = ()
    source: Language | None = None

    def decode(self, data: bytes, declared: str | None = None) -> str:
        return decode(data, self.encoding, declared, [self.source] if self.source else [])


class Document(Protocol):
    """A file that has been opened: `Format(file, options)`, where `file` is binary and seekable.

    A fault in the file is an `InputError` that gives the cause and, if it can, the line. The caller adds the name.
    """

    def texts(self) -> Iterable[Inline]:
        """The paragraphs to translate, in order. Called once."""

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        """Write the file with one translation in place of each text, and all else as it was."""
