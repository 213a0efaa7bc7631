"""A text and its translation, as a file gives them."""

from dataclasses import dataclass
from typing import NamedTuple

from lexicons.languages import Language


class Direction(NamedTuple):
    """The two languages, as far as they are known."""

    source: Language | None = None
    target: Language | None = None

    def filled_from(self, other: "Direction") -> "Direction":
        return Direction(self.source or other.source, self.target or other.target)


@dataclass(frozen=True)
class Pair:
    source: str
    translation: str
    place: str
    """Where to find it, such as `line 12`."""
    direction: Direction
    """One XLIFF file may hold several."""
    source_codes: tuple[str, ...] = ()
    """The inline markup of TMX and XLIFF, which is no part of the text."""
    translation_codes: tuple[str, ...] = ()
    plural_source: str | None = None
    """gettext lets the form for one follow the plural, so that "One file" may become "%d fichier"."""
