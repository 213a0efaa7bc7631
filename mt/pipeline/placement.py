"""Putting markup back around the words that its source words became."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from analysis.text.sentences import Sentence
from generation.text.search import Output
from lexicons.languages.folding import fold
from mt.formats.inline import Tag
from mt.pipeline.masking import MASK, Element, Masked
from transfer.lattice import Anchor

_LAYOUT_GAIN = 1e9
"""More than any words can outweigh, so that a control never leaves its label."""


class Link(NamedTuple):
    """A phrase of the translation, and where in the source paragraph it came from."""

    start: int
    end: int
    anchor: Anchor | None
    sentence: tuple[int, int]
    is_layout: bool = False


def unchanged_links(masked: Masked, start: int, end: int, offset: int) -> Iterator[Link]:
    """For a stretch with no words, which is copied to `offset`. Markup may begin or end at any character of it."""
    for place in range(start, end) if masked.elements else ():
        span, moved = (place, place + 1), offset + place - start
        yield Link(moved, moved + 1, Anchor([span]), span, is_layout=place in masked.layout)


def anchored_phrases(output: Output, sentence: Sentence) -> list[tuple[str, Anchor | None]]:
    """A sentence's phrases, anchored from the start of its text rather than of its body."""
    shift, length = len(sentence.opening), len(sentence.text)
    anchors = [
        anchor and anchor._replace(spans=[(start + shift, end + shift) for start, end in anchor.spans])
        for anchor in output.anchors[:-1]
    ]
    anchors.append(Anchor([(length - 1, length)]))  # the mark that ends it
    return [(phrase.text, anchor) for phrase, anchor in zip(output.phrases, anchors, strict=True) if phrase.text]


def find_phrases(
    phrases: Sequence[tuple[str, Anchor | None]], written: str, offset: int, sentence: tuple[int, int]
) -> list[Link]:
    """Where each phrase stands in a sentence as it was written down, with its spaces, capitals and marks changed."""
    links: list[Link] = []
    folded, position = fold(written) if phrases else "", 0
    for text, anchor in phrases:
        words = fold(text).strip()
        start = len(folded) - len(folded[position:].lstrip())
        found = folded.find(words, start, start + len(words) + 1)
        position = min(max(found, start) + len(words), len(written))
        position += words == "a" and folded.startswith("an ", start)
        moved = anchor and anchor._replace(spans=[(a + sentence[0], b + sentence[0]) for a, b in anchor.spans])
        links += [Link(offset + start, offset + position, moved, sentence)] if position > start else []
    if links:  # whatever was not matched goes with the last phrase
        links[-1] = links[-1]._replace(end=offset + len(written))
    return links


def with_masks_apart(links: Iterable[Link], translation: str, masked: Masked) -> Iterator[Link]:
    """With a link of its own for each mask, whose place in the source is certain whatever phrase it is in."""
    places = {match[0]: match.span() for match in MASK.finditer(masked.text)}
    for link in links:
        start = link.start
        for match in MASK.finditer(translation, link.start, link.end):
            if match[0] not in places:
                continue
            if before := translation[start : match.start()].rstrip():
                yield link._replace(start=start, end=start + len(before))
            yield link._replace(start=match.start(), end=match.end(), anchor=Anchor([places[match[0]]]))
            start = link.end - len(translation[match.end() : link.end].lstrip())
        if start < link.end:
            yield link._replace(start=start)


class Placement:
    """Each element gets one unbroken run of phrases, inside its parent's run and apart from its siblings'."""

    def __init__(self, translation: str, links: Sequence[Link], unmask: Callable[[str], Iterable[str | Tag]]) -> None:
        self._translation = translation
        self._links = links
        self._unmask = unmask
        self.emptied: list[Element] = []
        """Elements whose words left no trace that they could be put around."""

    def pieces(self, elements: Sequence[Element]) -> list[str | Tag]:
        return self._fill(elements, range(len(self._links)), 0, len(self._translation))

    def _fill(self, elements: Sequence[Element], run: range, start: int, end: int) -> list[str | Tag]:
        owners: dict[int, int] = {}
        runs: dict[int, range] = {}
        for number, element in enumerate(elements):
            if best := self._best_run(element, run, owners):
                runs[number] = best
                owners |= dict.fromkeys(best, number)
        for number, element in enumerate(elements):
            if number not in runs:
                boundary = self._best_boundary(element, run)
                if boundary in owners and boundary > (taken := runs[owners[boundary]]).start:
                    boundary = taken.start if number < owners[boundary] else taken.stop
                runs[number] = range(boundary, boundary)
                self.emptied += [element] if element.end > element.start else []

        pieces: list[str | Tag] = []
        for number in sorted(runs, key=lambda number: (runs[number].start, runs[number].stop, number)):
            inner, element = runs[number], elements[number]
            first = self._links[inner.start].start if inner.start < run.stop else end
            if _is_note_mark(element) and inner.start > run.start:
                first = max(start, self._links[inner.start - 1].end)
            last = self._links[inner.stop - 1].end if inner else first
            before = self._translation[start:first]
            if element.opening.is_space:
                before = before.removesuffix(" ")
            pieces += [*self._unmask(before), *element.opening.pieces]
            pieces += [*self._fill(element.children, inner, first, last), *element.closing]
            start = last
        return [*pieces, *self._unmask(self._translation[start:end])]

    def _nearby(self, start: int, end: int, run: range) -> range:
        """The phrases of the sentences that a stretch of the source touches."""
        first = bisect_left(self._links, start, run.start, run.stop, key=lambda link: link.sentence[1])
        return range(first, bisect_right(self._links, end, first, run.stop, key=lambda link: link.sentence[0]))

    def _best_run(self, element: Element, run: range, owners: dict[int, int]) -> range:
        best, best_gain = range(0), 0.0
        nearby = self._nearby(element.start, element.end, run)
        first, gain = nearby.start, 0.0
        for place in nearby if element.end > element.start else ():
            gain += _gain(self._links[place], element)
            if place in owners or gain <= 0:
                first, gain = place + 1, 0.0
            elif gain > best_gain:
                best, best_gain = range(first, place + 1), gain
        return best

    def _best_boundary(self, element: Element, run: range) -> int:
        """After its word for a footnote's mark, and otherwise the place with the fewest phrases on the wrong side."""
        offset = element.start
        nearby = self._nearby(offset, offset, run)
        for place in reversed(nearby) if _is_note_mark(element) else ():
            anchor = self._links[place].anchor
            if anchor and anchor.is_direct and anchor.share(offset - 1, offset):
                return place + 1
        sides = [_side(self._links[place], offset) for place in nearby]
        wrong = dict(enumerate(accumulate(sides, initial=0), start=nearby.start))
        return min(wrong, key=wrong.__getitem__)


def _is_note_mark(element: Element) -> bool:
    return element.opening.kind == "empty" and element.opening.role == "superscript"


def _gain(link: Link, element: Element) -> float:
    if link.anchor is None:
        return 1.0 if element.start <= link.sentence[0] and link.sentence[1] <= element.end else -0.01
    share = link.anchor.share(element.start, element.end)
    if link.is_layout:
        return _LAYOUT_GAIN if share else -_LAYOUT_GAIN
    if not link.anchor.is_direct:
        return 0.5 if share == 1 else -0.01
    # A phrase that is only partly the element's still beats having no words at all.
    return (link.end - link.start) * (share if share else -1)


def _side(link: Link, offset: int) -> int:
    """1 for a phrase that comes from after `offset`, and -1 from before."""
    start = link.anchor.spans[0][0] if link.anchor else link.sentence[0]
    return 1 if start >= offset else -1
