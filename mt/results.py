"""What a translator returns."""

from dataclasses import dataclass

_PUBLISHABLE = ("memory", "domain", "script")


@dataclass(frozen=True, slots=True)
class Segment:
    """One source sentence. Its translation ends in a comma where it was joined to the next."""

    source: str
    translation: str
    route: str
    unknown: tuple[str, ...] = ()
    """Spans of the source that were carried over, glossed or guessed."""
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
