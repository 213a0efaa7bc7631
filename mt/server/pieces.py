"""A translated line as the page shows it."""

import re
from collections.abc import Iterator
from typing import Any

from mt.explaining.explainer import Line
from mt.explaining.page import fragment

_TAG_OR_CHARACTER = re.compile(r"<[^<>]*>|\S")


def pieces(line: Line) -> Iterator[dict[str, Any]]:
    """Its segments and what lies between them. Their texts add up to the line's translation."""
    position = 0
    for explanation in line.explanations:
        segment = explanation.segment
        start, end = _span(segment.translation, line.translation, position)
        if start > position:
            yield {"text": line.translation[position:start]}
        yield {
            "text": line.translation[start:end],
            "source": segment.source,
            "route": segment.route,
            "needsReview": segment.needs_review,
            "unknown": segment.unknown,
            "warnings": segment.warnings,
            "explanation": fragment(explanation),
        }
        position = end
    if rest := line.translation[position:]:
        yield {"text": rest}


def _span(sentence: str, line: str, position: int) -> tuple[int, int]:
    """Where the next sentence lies. Paired tags are put into the line afterwards, so it may not be there as it is."""
    start = line.find(sentence, position)
    if start >= 0 and not any(map(str.isalpha, line[position:start])):
        return start, start + len(sentence)
    units = _TAG_OR_CHARACTER.finditer(line, position)
    found = (next((unit for unit in units if unit[0] == each), None) for each in _TAG_OR_CHARACTER.findall(sentence))
    matches = list(filter(None, found))
    return (matches[0].start(), matches[-1].end()) if matches else (position, position)
