"""Telling the two languages of a table apart by their letters."""

import re
from typing import NamedTuple

from lexicons.languages import Language, find_language
from lexicons.languages.detection import detect_language
from mt.files.bilingual.request import Request
from mt.files.tables.rows import BEYOND_LATIN, Row

_SAMPLE_ROWS = 500


class Marker(NamedTuple):
    """Letters that mark a cell as being in one language. Latin letters never do, since every language quotes them."""

    language: Language
    letter: re.Pattern[str]

    def marks(self, cell: str) -> bool:
        return bool(self.letter.search(cell))

    def share(self, cells: list[str]) -> float:
        filled = [cell for cell in cells if cell]
        return sum(map(self.marks, filled)) / max(len(filled), 1)

    def variety(self, cells: list[str]) -> Language:
        """Such as Simplified or Traditional Chinese."""
        found = detect_language("".join(self.letter.findall("".join(cells[:_SAMPLE_ROWS]))))
        return found if found and found.family == self.language.family else self.language


def find_marker(rows: list[Row], request: Request) -> Marker:
    cells = [cell for row in rows[:_SAMPLE_ROWS] for cell in row.filled]
    languages = [language for language in request.asked if language.writing.script != "Latn"]
    if not languages:
        languages = [_unnamed_language(cells)]
    first, last = languages[0], languages[-1]
    if first.writing.letters == last.writing.letters:
        return Marker(last, last.writing.letter)
    # Only kana tell Japanese from Chinese.
    markers = [
        Marker(one, re.compile(f"(?![{other.writing.letters}])[{one.writing.letters}]"))
        for one, other in ((first, last), (last, first))
    ]
    return max(markers, key=lambda marker: marker.share(cells))


def _unnamed_language(cells: list[str]) -> Language:
    """That of the cells in another script than Latin. With too few to say, Chinese, the usual other side."""
    others = [cell for cell in cells if BEYOND_LATIN.search(cell)]
    found = detect_language(" ".join(others)) if 5 * len(others) >= len(cells) else None
    return found if found and found.writing.script != "Latn" else find_language("zh")
