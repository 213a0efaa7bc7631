"""What every file format provides."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import BinaryIO, NamedTuple, Protocol, runtime_checkable

from lexicons.errors import UsageError
from lexicons.languages import Language, find_language
from mt.files.encoding import decode
from mt.formats.inline import Inline
from mt.results import Segment, Translation

BROKEN = "the translation does not have the source's markup"
"""Why a text is among those that a document skipped."""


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
            is_elsewhere = bool(language.region and self.target.region and language.region != self.target.region)
            is_same = language.code == self.target.code and self.target_tag in (language.code, language.tag)
            return is_same and not is_elsewhere
        return False

    def region_doubts(self, tag: str) -> list[str]:
        """For a file that keeps its tag, zh-HK, although the words are those of the usual region."""
        if (
            self.is_target(tag)
            and self.target.is_chinese
            and find_language(tag).region not in ("", "TW", self.target.region)
        ):
            return [f"the file is labelled {tag}; give --to {tag} for that region's words"]
        return []

    @property
    def locale_tag(self) -> str:
        """What a program chooses a file or a block by. There a region stands for its script: zh-HK."""
        return f"zh-{self.target.region}" if self.target.spoken == "zh" and self.target.region else self.target.tag

    @property
    def keeps_language(self) -> bool:
        """Whether only the script changes, so that the readings of characters still hold."""
        return self.source is not None and self.source.family == self.target.family

    @property
    def target_tag(self) -> str:
        """What a file says of its language. A variety that is named by its script, as zh-Hant, needs no region."""
        return self.target.tag if self.target.code == self.target.family else self.target.code


class Document(Protocol):
    """A file that has been opened: `Format(file, options)`, where `file` is binary and seekable.

    A fault in the file is an `InputError` that gives the cause and, if it can, the line. The caller adds the name.

    Nothing is skipped in silence. A document may have two lists of phrases, which are read after `write`, shown to the
    user, and fail `--strict`. `skipped` names text that stays untranslated, as "line 4: the title of a chart", and
    `doubts` names text that was written but needs review for a reason that only the format knows.
    """

    def texts(self) -> Iterable[Inline]:
        """The paragraphs to translate, in order. Called once."""

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        """Write the file with one translation in place of each text, and all else as it was."""


class Assessed(NamedTuple):
    """A translation, and why it needs review."""

    text: Inline
    reasons: tuple[str, ...] = ()
    """Empty if it needs none."""


@runtime_checkable
class BilingualDocument(Protocol):
    """A file that goes on to a translator, and so can say which of its texts need review."""

    def texts(self) -> Iterable[Inline]: ...

    def fill(self, translations: Iterator[Assessed], out: BinaryIO) -> None:
        """As `Document.write`."""


def write_document(
    document: Document | BilingualDocument, translations: Iterable[tuple[Inline, Translation]], out: BinaryIO
) -> None:
    if isinstance(document, BilingualDocument):
        document.fill((Assessed(text, _reasons(result)) for text, result in translations), out)
    else:
        document.write((text for text, _ in translations), out)


def _reasons(result: Translation) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_reason(segment) for segment in result.segments if segment.needs_review))


def _reason(segment: Segment) -> str:
    parts = [f"route {segment.route}"]
    if segment.unknown:
        parts.append("check " + ", ".join(f"'{span}'" for span in segment.unknown))
    return "; ".join([*parts, *segment.warnings])
