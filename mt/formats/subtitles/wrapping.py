"""Breaking a translation onto the lines of its cue."""

import re
from itertools import accumulate
from math import ceil
from unicodedata import category, east_asian_width

from lexicons.languages.writing import Writing

# Not inside a number, nor before closing punctuation or a dash, which would read as a new speaker.
_BREAK = re.compile(
    r"(?<!«)(?:(?<=[^\d ]) +| +(?=[^\d ])|(?<=[。！？；、…။។།])|(?<=\D[，：])|(?<=[，：])(?=\D))"
    r"(?!\0*[-‐–—－ ，。！？；：、…”’」』）》,.!?;:»؟،])"
)
# The usual limits, in columns: 42 letters, or 16 characters of a script without spaces.
_SPACED_WIDTH = 42
_UNSPACED_WIDTH = 32


def _columns(char: str) -> int:
    if char == "\0" or category(char) in ("Mn", "Cf"):
        return 0
    return 2 if east_asian_width(char) in ("W", "F") else 1


def wrap(line: str, most: int, writing: Writing, markup: str) -> list[str]:
    """Break a long line into at most `most` of about equal width, where there are places to do so."""
    width = _SPACED_WIDTH if writing.is_spaced else _UNSPACED_WIDTH
    masked = re.sub(markup, lambda match: "\0" * len(match[0]), line)
    columns = [0, *accumulate(map(_columns, masked))]
    count = min(most, ceil(columns[-1] / width))
    letters = [0, *accumulate(map(str.isalpha, masked))]
    breaks = [match.span() for match in _BREAK.finditer(masked)]
    lines, start = [], 0
    for number in range(1, count):
        # A line without letters could be taken for a blank one or for a cue number.
        places = [
            (abs(columns[before] - columns[-1] * number / count), before, after)
            for before, after in breaks
            if letters[start] < letters[before] < letters[-1]
        ]
        if places:
            _, before, after = min(places)
            lines.append(line[start:before])
            start = after
    return [*lines, line[start:]]
