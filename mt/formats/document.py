"""What every file format provides."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import BinaryIO, Protocol

from lexicons.errors import UsageError
from lexicons.languages import Language, find_language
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

    def is_target(self, tag: str) -> bool:
        """Whether a file's tag can stay. One such as zh-HK or fr-CA may say more than the target's own."""
        with suppress(UsageError):
            language = find_language(tag)
            return language.code == self.target.code and self.target_tag in (language.code, language.tag)
        return False

    @property
    def target_tag(self) -> str:
        """What a file says of its language. A variety that is named by its script, as zh-Hant, needs no region."""
        return self.target.tag if self.target.code == self.target.family else self.target.code


class Document(Protocol):
    """A file that has been opened: `Format(file, options)`, where `file` is binary and seekable.

    A fault in the file is an `InputError` that gives the cause and, if it can, the line. The caller adds the name.
    """

    def texts(self) -> Iterable[Inline]:
        """The paragraphs to translate, in order. Called once."""

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        """Write the file with one translation in place of each text, and all else as it was."""
