"""Finding which words of a draft belong inside each piece of markup.

The model never sees tags, which would change its translation. It is asked separately for the marked words, alone and
in brackets within their sentence, and the stretch of the draft that is most like an answer takes the markup.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from analysis.text.passage import Passage
from lexicons.languages.folding import fold
from lexicons.languages.writing import letters_of
from transfer.lattice import Anchor, Phrase

Span = tuple[int, int]

_WORD = rf"[{letters_of('spaced')}\d]"
_UNIT = re.compile(rf"""["“„«(]*(?:{_WORD}+(?:[-'’/.,:]{_WORD}+)*|\S)["”“»)%]*""")
"""A word, or a character of a script without spaces, with what clings to it."""
_BRACKETED = re.compile(r"[\[【]([^\[\]【】]+)[\]】]")
_LONGEST_GRAM = 3
_LENGTH_RATIO = 1.5
_SHORT_SPAN = 20
"""Characters. For a longer span, only stretches of about the length of its translation are tried."""
_POSITION_WEIGHT = 0.1
"""Enough to choose between two places that are equally alike, and to guess one where nothing is."""


class _Placed(NamedTuple):
    units: range
    anchor: Anchor | None


def align(
    passages: Sequence[Passage], drafts: Sequence[str], translate: Callable[[Sequence[Passage]], list[str]]
) -> list[list[Phrase]]:
    """Each draft as phrases, anchored to the source's marked spans and the stretches between them."""
    asked = [(passage, span) for passage in passages for span in _inner_spans(passage)]
    alone = iter(translate([passage.part(*span) for passage, span in asked]))
    in_context = iter(translate([_bracketed(passage, span) for passage, span in asked]))
    aligned = []
    for passage, draft in zip(passages, drafts, strict=True):
        hints = {span: [next(alone), *_BRACKETED.findall(next(in_context))] for span in _inner_spans(passage)}
        aligned.append(_Alignment(passage.text, draft, hints).phrases())
    return aligned


def _inner_spans(passage: Passage) -> list[Span]:
    """Outermost first. One around the whole sentence needs no alignment."""
    spans = set(passage.marked) - {(0, len(passage.text))}
    return sorted(spans, key=lambda span: (span[0] - span[1], span[0]))


def _bracketed(passage: Passage, span: Span) -> Passage:
    start, end = span
    text = re.sub(r"[\[\]]", " ", passage.text)
    terms = []
    for term in passage.terms:
        shift = (term.start >= start) + (term.start >= end)
        if not (term.start < start < term.end or term.start < end < term.end):
            terms.append(term._replace(start=term.start + shift, end=term.end + shift))
    return Passage(f"{text[:start]}[{text[start:end]}]{text[end:]}", terms, passage.stop)


class _Alignment:
    def __init__(self, text: str, draft: str, hints: dict[Span, list[str]]) -> None:
        self._text = text
        self._draft = draft
        self._hints = hints
        self._units = [unit.span() for unit in _UNIT.finditer(draft)] if hints else []

    def phrases(self) -> list[Phrase]:
        whole = (0, len(self._text))
        if not self._units:
            return [Phrase.of(self._draft)._replace(anchor=Anchor([whole]))]
        placed = self._placed(whole, list(self._hints), range(len(self._units)))
        return [Phrase.of(self._words(units))._replace(anchor=anchor) for units, anchor in placed]

    def _placed(self, parent: Span, inside: list[Span], units: range) -> Iterator[_Placed]:
        """The runs of `units`, in order, given that they translate `parent`, which has the spans `inside`."""
        children = [span for span in inside if not any(_holds(other, span) for other in inside)]
        gaps = [gap for gap in _gaps(parent, children) if self._text[slice(*gap)].strip()]
        position = units.start
        for span, run in sorted(self._runs(children, units).items(), key=lambda item: item[1].start):
            yield from self._unmarked(range(position, run.start), gaps)
            yield from self._placed(span, [other for other in inside if _holds(span, other)], run)
            position = run.stop
        yield from self._unmarked(range(position, units.stop), gaps)

    def _unmarked(self, units: range, gaps: Sequence[Span]) -> Iterator[_Placed]:
        if units:
            gap = min(gaps, key=lambda gap: self._distance(gap, units), default=None)
            yield _Placed(units, Anchor([gap]) if gap else None)

    def _runs(self, spans: Sequence[Span], units: range) -> dict[Span, range]:
        """The surest span chooses first, and no two share a word."""
        scored = [(score, span, run) for span in spans for score, run in self._scored_runs(span, units)]
        runs: dict[Span, range] = {}
        for _, span, run in sorted(scored, key=lambda each: -each[0]):
            if span not in runs and not any(run.start < each.stop and each.start < run.stop for each in runs.values()):
                runs[span] = run
        return runs

    def _scored_runs(self, span: Span, units: range) -> Iterator[tuple[float, range]]:
        texts = [*self._hints[span], self._text[slice(*span)]]
        hints = [_grams(text) for text in texts]
        lengths = [len(hint) for hint in self._hints[span] if hint] or [len(texts[-1])]
        shortest = min(lengths) / _LENGTH_RATIO if min(lengths) > _SHORT_SPAN else 0
        longest = max(*lengths, _SHORT_SPAN) * _LENGTH_RATIO
        for first in units:
            for stop in range(first + 1, units.stop + 1):
                run = range(first, stop)
                words = self._words(run)
                if len(words) > longest and len(run) > 1:
                    break
                if (len(words) < shortest and run != units) or _is_mark(words[0]) or _is_mark(words[-1]):
                    continue
                grams = _grams(words)
                likeness = sum(_dice(grams, hint) for hint in hints)
                yield likeness - _POSITION_WEIGHT * self._distance(span, run), run

    def _distance(self, span: Span, run: range) -> float:
        """How far apart their edges are, each as a share of its sentence."""
        edges = self._units[run.start][0], self._units[run.stop - 1][1]
        return sum(
            abs(own / len(self._text) - other / len(self._draft)) for own, other in zip(span, edges, strict=True)
        )

    def _words(self, units: range) -> str:
        return self._draft[self._units[units.start][0] : self._units[units.stop - 1][1]]


def _holds(outer: Span, inner: Span) -> bool:
    return outer != inner and outer[0] <= inner[0] and inner[1] <= outer[1]


def _gaps(parent: Span, children: Sequence[Span]) -> list[Span]:
    edges = [parent[0], *(edge for span in sorted(children) for edge in span), parent[1]]
    return list(zip(edges[::2], edges[1::2], strict=True))


def _is_mark(character: str) -> bool:
    return character in ",.;:!?，。；：、"


def _grams(text: str) -> Counter[str]:
    """Short character n-grams, which see a likeness through inflection and compounding."""
    letters = re.sub(r"[\s,.;:!?，。；：、]", "", fold(text))
    sizes = range(1, _LONGEST_GRAM + 1)
    return Counter(letters[start : start + size] for size in sizes for start in range(len(letters) - size + 1))


def _dice(one: Counter[str], other: Counter[str]) -> float:
    return 2 * (one & other).total() / (one.total() + other.total() or 1)
