"""What a translator returns."""

from dataclasses import dataclass
from pathlib import Path

_PUBLISHABLE = ("memory", "domain", "script")


@dataclass(frozen=True, slots=True)
class Segment:
    """One source sentence. Its translation ends in a comma where it was joined to the next."""

    source: str
    translation: str
    route: str
    unknown: tuple[str, ...] = ()
    """Spans of the source that were carried over, glossed, guessed or left out."""
    warnings: tuple[str, ...] = ()

    @property
    def needs_review(self) -> bool:
        return self.route not in _PUBLISHABLE or bool(self.warnings)


@dataclass(frozen=True, slots=True)
class Translation:
    source: str
    translation: str
    segments: tuple[Segment, ...] = ()

    @property
    def needs_review(self) -> bool:
        return any(segment.needs_review for segment in self.segments)

    def __str__(self) -> str:
        return self.translation


@dataclass(frozen=True, slots=True)
class CheckedPair:
    """A text and somebody's translation of it, with what the checks found."""

    source: str
    translation: str
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class TranslatedFile:
    source: Path
    output: Path
    to_review: tuple[Segment, ...] = ()
    notices: tuple[str, ...] = ()
    """What was left untranslated, or is doubtful for a reason that only its format knows."""

    @property
    def needs_review(self) -> bool:
        return bool(self.to_review or self.notices)


@dataclass(frozen=True, slots=True)
class Evaluation:
    bleu: float
    chrf: float
    signature: str
    """sacreBLEU's, for BLEU."""
    translations: tuple[Translation, ...]
    unread: int
    """How many need no review."""
    unread_different: int
    """How many of those differ from their reference."""


@dataclass(frozen=True, slots=True)
class Lesson:
    """What a domain made of one correction."""

    source: str
    translation: str
    rules: tuple[str, ...] = ()
    queries: tuple[str, ...] = ()
    """The checks that it fails. It then gives no rule, and still needs review."""
    report: tuple[str, ...] = ()
    """As `mt domain teach` prints it."""
