"""Fitting an approved translation to the markup and placeholders of its source. A memory aligns no words."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lexicons.languages import Language
from mt.pipeline.masking import MASK, Element, Masked
from mt.pipeline.protected import kind_of, span_pattern
from mt.pipeline.redrafting import Sketch, place_by_draft
from mt.pipeline.segmenting import Memory, Recalled
from transfer.lattice import Anchor

_ARGUMENT_NUMBER = re.compile(r"(?<=%)\d+\$|(?<=\{)\d+(?=[:}])")
_CHOICE = re.compile(r"\{\s*\w+\s*,")


class Alignment(NamedTuple):
    phrases: list[tuple[str, Anchor | None]]
    is_sure: bool
    """False if the words of some markup were not found, so that it goes around more than them."""
    unplaced: tuple[str, ...] = ()
    """Those words."""


def aligned(masked: Masked, offset: int, recalled: Recalled, memory: Memory, sketch: Sketch) -> Alignment:
    """Marked words are found if they are unchanged, as a name is, a term or an entry of their own, or by a draft."""
    text, approved = recalled.passage.text, recalled.approved
    start = offset + recalled.start
    found: dict[tuple[int, int], tuple[int, int]] = {}
    unplaced = []
    for first, last in _marked_spans(masked.elements, start, start + len(text)):
        first, last = first - start, last - start
        if not any(map(str.isalnum, text[:first] + text[last:])) or not text[first:last].strip():
            continue
        if place := _place_of(recalled, first, last, masked, memory) or place_by_draft(recalled, first, last, sketch):
            found[place] = first, last
        else:
            unplaced.append(masked.restore(text[first:last]).strip())

    is_sure = not unplaced
    whole = Anchor([(0, len(text))])
    phrases: list[tuple[str, Anchor | None]] = []
    rest = Anchor([(0, len(text))], is_direct=not is_sure)
    done = 0
    for (first, last), span in sorted(found.items()):
        if first < done:
            return Alignment([(approved, whole)], is_sure=False)
        phrases += [(approved[done:first], rest), (approved[first:last], Anchor([span]))]
        done = last
    phrases.append((approved[done:], rest if found else whole))
    return Alignment([phrase for phrase in phrases if phrase[0].strip()], is_sure, tuple(unplaced))


def with_spans_hidden(masked: Masked, text: str, approved: str, target: Language) -> str:
    """For the checks, which would take the digits of an address or a placeholder for values that were added."""
    if not (masks := MASK.findall(text)):
        return approved
    for mask in masks:
        approved = approved.replace(masked.restore(mask), mask, 1)
    # A phone number that is not the source's stays in view.
    return span_pattern(target.writing.is_spaced).sub(
        lambda span: span[0] if kind_of(span) == "phone number" else " ", approved
    )


def lost_placeholders(masked: Masked, text: str, approved: str) -> list[str]:
    """A translator may number them, reword the branches of a choice, and give a page in the reader's language."""
    written = _ARGUMENT_NUMBER.sub("", approved)
    spans = (masked.restore(mask) for mask in MASK.findall(text))
    placeholders = (
        span for span in spans if span.startswith(("%", "{", "$")) and span != "%%" and not _CHOICE.match(span)
    )
    return [span for span in placeholders if _ARGUMENT_NUMBER.sub("", span) not in written]


def _marked_spans(elements: Sequence[Element], start: int, end: int) -> Iterator[tuple[int, int]]:
    """The part of each element that lies between two offsets."""
    first = bisect_right(elements, start, key=lambda element: element.end)
    for element in elements[first : bisect_left(elements, end, key=lambda element: element.start)]:
        yield max(element.start, start), min(element.end, end)
        yield from _marked_spans(element.children, start, end)


def _place_of(recalled: Recalled, start: int, end: int, masked: Masked, memory: Memory) -> tuple[int, int] | None:
    marked = recalled.passage.part(start, end)
    words = masked.restore(marked.text).strip()
    terms = [term.translation for term in marked.terms if marked.text[term.start : term.end] == words]
    for wanted in (*terms, words, memory.find(words)):
        if wanted and recalled.approved.count(wanted) == 1:
            first = recalled.approved.index(wanted)
            return first, first + len(wanted)
    return None
