"""Telling a route where a sentence's markup lies, for one that cannot say which words became which."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence

from analysis.text.passage import Passage
from lexicons.languages.writing import letters_of
from mt.pipeline.masking import Element, Masked
from mt.pipeline.segmenting import Line, Run

_LAST_WORD = re.compile(rf"(?:[{letters_of('spaced')}\d]+|\w\w?)(?=\W*$)")
_LONGEST_WORD = 40


def marked_passages(masked: Masked, lines: Sequence[Line]) -> Iterator[Passage]:
    """The sentences to translate, each with the spans at whose edges markup will be put back."""
    spans = list(_spans(masked.elements, masked.text))
    by_start = sorted(spans)
    by_end = sorted((end, start) for start, end in spans)
    for line in lines:
        for run in (part for part in line.parts if isinstance(part, Run)):
            for sentence, passage in zip(run.sentences, run.passages, strict=True):
                first = line.start + sentence.body_start
                last = first + len(passage.text)
                opened = _from_within(by_start, first, last)
                closed = [(start, end) for end, start in _from_within(by_end, first + 1, last)]
                marked = {(max(start, first) - first, min(end, last) - first) for start, end in [*opened, *closed]}
                yield passage._replace(marked=sorted(marked))


def _from_within(pairs: list[tuple[int, int]], first: int, last: int) -> list[tuple[int, int]]:
    return pairs[bisect_left(pairs, (first,)) : bisect_left(pairs, (last,))]


def _spans(elements: Sequence[Element], text: str) -> Iterator[tuple[int, int]]:
    """Markup with no words of its own, such as a footnote's mark, goes with the word before it."""
    for element in elements:
        words = text[element.start : element.end]
        if words.strip():
            yield element.end - len(words.lstrip()), element.start + len(words.rstrip())
        elif word := _LAST_WORD.search(text, max(0, element.start - _LONGEST_WORD), element.start):
            yield word.span()
        yield from _spans(element.children, text)
