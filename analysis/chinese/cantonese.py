"""Written Cantonese as standard Chinese, so that the Mandarin models can analyse it."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from lexicons.languages import Language
from lexicons.languages.chinese.cantonese import entries
from lexicons.languages.folding import fold
from lexicons.storage.tables import read_table


@cache
def _cue() -> re.Pattern[str]:
    rows = read_table(Path(__file__).with_name("cantonese-cues.tsv"), ["pattern"])
    return re.compile("|".join(row["pattern"] for _, row in rows))


@cache
def _standard() -> dict[str, str]:
    """By folded Cantonese expression. A row that is only for this direction wins, then the first."""
    rows = sorted((entry for entry in entries() if entry.direction != "out"), key=lambda entry: entry.direction != "in")
    return {fold("".join(entry.cantonese)): entry.standard for entry in reversed(rows)}


@cache
def _longest() -> dict[str, int]:
    return {word[0]: len(word) for word in sorted(_standard(), key=len)}


def to_mandarin(text: str) -> tuple[str, list[int]]:
    """The standard Chinese, and the offset in `text` of each of its characters and of its end.

    Text with no sure sign of Cantonese is returned as it is. New words are Simplified, as the models see all words.
    """
    if not _cue().search(text):
        return text, list(range(len(text) + 1))
    folded, parts, offsets, start = fold(text), [], list[int](), 0
    while start < len(text):
        end, standard = _expression(folded, start)
        part = text[start:end] if standard == folded[start:end] else standard
        parts.append(part)
        offsets += [start + place * (end - start) // len(part) for place in range(len(part))]
        start = end
    return "".join(parts), [*offsets, len(text)]


def _expression(folded: str, start: int) -> tuple[int, str]:
    for end in range(min(start + _longest().get(folded[start], 0), len(folded)), start, -1):
        if (standard := _standard().get(folded[start:end])) is not None:
            return end, standard
    return start + 1, folded[start]


class Mandarin:
    """A recipe's normaliser: the trained models read only standard Chinese."""

    def __init__(self, source: Language, target: Language) -> None:
        pass

    def normalise(self, text: str) -> tuple[str, Sequence[int]]:
        return to_mandarin(text)
