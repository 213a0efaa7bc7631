"""The phrases that a sentence is put together from when no rule matches it, with gaps as in Chiang's Hiero."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from math import log
from operator import itemgetter

from sublanguages.format.phrases import GAP, TURN_PLACES, PhraseRow, PhraseTable, TurnRow
from sublanguages.learning.lexical_weights import LexicalWeights
from sublanguages.learning.linking import PAUSES, Aligned
from sublanguages.learning.spans import Span, edges, loose_spans
from sublanguages.learning.units import STOP, Units, typed

_LONGEST = 7
_LONGEST_AT_A_BORDER = 40
"""Of a phrase that begins or ends a clause, so that a sentence which was seen with one change comes out as it was."""
_LONGEST_WITH_GAPS = 16
_MOST_BESIDE_A_GAP = 3, 6
"""Units of each side."""
_REACH = 1, 2
"""Unlinked neighbours that a phrase may take in, on each side."""
_REACH_WITH_GAPS = 0, 1
_MOST_OPTIONS = 8
_MOST_ROWS = 150_000
"""Past this, the rarest and longest phrases are left out, and those with gaps first."""
_AS_LONG_AS_A_GAP = 20
_FORWARD = 1.0
_BACKWARD = 0.8
_WORDS_FORWARD = 0.4
_WORDS_BACKWARD = 0.4
_SEEN_ONCE = 0.5
_SMOOTHING = 0.7

_Side = tuple[str, ...]
_Key = tuple[_Side, _Side, tuple[int, ...]]
"""The keys of each side, and the order in which the second has the slots and gaps of the first."""


class _Phrase:
    __slots__ = ("count", "gaps", "sentence", "span", "times", "wordings")

    def __init__(self, sentence: "_Sentence", span: Span, gaps: Sequence[Span]) -> None:
        self.sentence = sentence
        self.span = span
        self.gaps = gaps
        self.count = 0.0
        self.times = 0
        self.wordings = 0
        """The different sentences that it was seen in."""

    def word_cost(self, side: int) -> float:
        return _between(self.sentence.costs_before[side], self.span, self.gaps, side)


class _Sentence:
    """An aligned pair, with sums from which any span's are found at once."""

    def __init__(self, aligned: Aligned, weights: LexicalWeights) -> None:
        self.aligned = aligned
        self.costs_before = [[0.0, *accumulate(weights.costs(aligned, side))] for side in range(2)]
        self._keys = [tuple(unit.key for unit in aligned.side(side)) for side in range(2)]
        links = sorted(link for link in aligned.links if aligned.first[link[0]].is_slot)
        self._slots = [Span(one, one + 1, other, other + 1) for one, other in links]
        self._slots_before = [bisect_left(links, (place, 0)) for place in range(len(aligned.first) + 1)]
        self._unusable_before = []
        for side in range(2):
            linked = {link[side] for link in links}
            units = enumerate(aligned.side(side))
            unusable = (unit.is_stray or (unit.is_slot and place not in linked) for place, unit in units)
            self._unusable_before.append([0, *accumulate(unusable)])

    def is_usable(self, span: Span, gaps: Sequence[Span]) -> bool:
        """It holds no value without its partner, and ends a sentence on both sides or neither."""
        first, second, _ = self.aligned
        closer = second[span.last - 1]
        if (first[span.end - 1] == STOP) != (closer == STOP) and closer.key not in PAUSES:
            return False
        return not (
            _between(self._unusable_before[0], span, gaps, 0) or _between(self._unusable_before[1], span, gaps, 1)
        )

    def variables(self, span: Span, gaps: Sequence[Span]) -> list[Span]:
        """A phrase's gaps and slots, in the first side's order."""
        slots = self._slots[self._slots_before[span.start] : self._slots_before[span.end]]
        if not gaps:
            return slots
        return sorted([*gaps, *(slot for slot in slots if not any(gap.start <= slot.start < gap.end for gap in gaps))])

    def key(self, span: Span, gaps: Sequence[Span]) -> _Key:
        ones, others = self._keys[0][span.start : span.end], self._keys[1][span.first : span.last]
        variables = self.variables(span, gaps)
        if not variables:
            return ones, others, ()
        for gap in reversed(gaps):
            ones = (*ones[: gap.start - span.start], GAP, *ones[gap.end - span.start :])
        for gap in sorted(gaps, key=lambda each: -each.first):
            others = (*others[: gap.first - span.first], GAP, *others[gap.last - span.first :])
        places = [variable.first for variable in variables]
        return ones, others, tuple(map(sorted(places).index, places))


def phrase_tables(pairs: Sequence[tuple[Aligned, int]]) -> tuple[PhraseTable, PhraseTable]:
    """From the first side and into it. Each pair comes with how often it was seen."""
    phrases = _counted(pairs)
    totals: tuple[dict[_Side, float], ...] = defaultdict(float), defaultdict(float)
    for key, phrase in phrases.items():
        totals[0][key[0]] += phrase.count
        totals[1][key[1]] += phrase.count
    options: tuple[dict[_Side, list[tuple[float, _Phrase]]], ...] = defaultdict(list), defaultdict(list)
    for key, phrase in phrases.items():
        sides = key[:2]
        given = [-log(phrase.count / (totals[side][sides[side]] + _SMOOTHING)) for side in range(2)]
        words = [phrase.word_cost(side) for side in range(2)]
        for side in range(2):
            cost = _FORWARD * given[side] + _BACKWARD * given[1 - side] + _SEEN_ONCE * (phrase.times == 1)
            cost += _WORDS_FORWARD * words[1 - side] + _WORDS_BACKWARD * words[side]
            options[side][sides[side]].append((cost, phrase))
    there, back = (PhraseTable.of(_rows(options[side], side), _turns(pairs, side)) for side in range(2))
    return there, back


def _counted(pairs: Sequence[tuple[Aligned, int]]) -> dict[_Key, _Phrase]:
    weights = LexicalWeights(aligned for aligned, _ in pairs)
    phrases: dict[_Key, _Phrase] = {}
    for aligned, times in pairs:
        sentence = _Sentence(aligned, weights)
        for span, gaps in _shapes(aligned):
            if sentence.is_usable(span, gaps):
                key = sentence.key(span, gaps)
                if (phrase := phrases.get(key)) is None:
                    phrase = phrases[key] = _Phrase(sentence, span, gaps)
                phrase.count += (1 + log(times)) / (1 + len(gaps))
                phrase.times += times
                phrase.wordings += 1
    if len(phrases) <= _MOST_ROWS:
        return phrases

    def needlessness(key: _Key) -> float:
        phrase = phrases[key]
        return (len(key[0]) + _AS_LONG_AS_A_GAP * len(phrase.gaps)) / phrase.wordings

    return {key: phrases[key] for key in sorted(phrases, key=needlessness)[:_MOST_ROWS]}


def _between(sums: Sequence[float], span: Span, gaps: Sequence[Span], side: int) -> float:
    """A sum over one side of a span, without its gaps."""
    total = sums[span[2 * side + 1]] - sums[span[2 * side]]
    for gap in gaps:
        total -= sums[gap[2 * side + 1]] - sums[gap[2 * side]]
    return total


def _shapes(aligned: Aligned) -> Iterator[tuple[Span, Sequence[Span]]]:
    """Each phrase, and each with gaps that putting phrases side by side would not give."""
    yield from ((span, ()) for span in loose_spans(aligned, _LONGEST, _REACH))
    yield from ((span, ()) for span in _long_spans(aligned))
    tight = {(span.start, span.end): span for span in loose_spans(aligned, _LONGEST_WITH_GAPS, (0, 0))}
    for span in loose_spans(aligned, _LONGEST_WITH_GAPS, _REACH_WITH_GAPS):
        yield from ((span, (gap,)) for gap in _gaps(span, tight))
    for span in tight.values():
        yield from ((span, gaps) for gaps in _turned_gaps(span, tight))


def _long_spans(aligned: Aligned) -> Iterator[Span]:
    """Those that begin or end a clause, with its unlinked words at that end."""
    starts, ends = _borders(aligned, 0)
    firsts, lasts = _borders(aligned, 1)
    for span in loose_spans(aligned, _LONGEST_AT_A_BORDER, (0, 0)):
        length = span.end - span.start
        begins = span.start in starts and span.first in firsts
        finishes = span.end in ends and span.last in lasts
        if begins:
            span = span._replace(start=starts[span.start], first=firsts[span.first])
        if finishes:
            span = span._replace(end=ends[span.end], last=lasts[span.last])
        if length > _LONGEST and ((begins and finishes) or ((begins or finishes) and length <= _LONGEST_WITH_GAPS)):
            yield span


def _borders(aligned: Aligned, side: int) -> list[dict[int, int]]:
    """For the places that only unlinked words part from a clause's start, that start. Then the same for its end."""
    units = aligned.side(side)
    marks = [place for place, unit in enumerate(units) if unit.is_mark]
    borders = {0, len(units), *marks, *(place + 1 for place in marks)}
    return [
        {place: edge for place, own in enumerate(reachable) for edge in reversed(own) if edge in borders}
        for reachable in edges(aligned, side, reach=len(units))
    ]


def _gaps(span: Span, tight: Mapping[tuple[int, int], Span]) -> Iterator[Span]:
    most, most_opposite = _MOST_BESIDE_A_GAP
    for before in range(most + 1):
        for after in range(not before, most + 1 - before):
            gap = tight.get((span.start + before, span.end - after))
            if gap and 0 < (span.last - span.first) - (gap.last - gap.first) <= most_opposite:
                stays_at_an_end = (not before and gap.first == span.first) or (not after and gap.last == span.last)
                if not stays_at_an_end:
                    yield gap


def _turned_gaps(span: Span, tight: Mapping[tuple[int, int], Span]) -> Iterator[tuple[Span, Span]]:
    """Two that change places around a few words, as in "X of Y"."""
    most, most_opposite = _MOST_BESIDE_A_GAP
    for middle in range(span.start + 1, span.end - 1):
        left = tight.get((span.start, middle))
        if left is None or left.last != span.last:
            continue
        for size in range(1, most):
            right = tight.get((middle + size, span.end))
            if right and 0 < left.first - right.last <= most_opposite and right.first == span.first:
                yield left, right


def _rows(options: Mapping[_Side, list[tuple[float, _Phrase]]], side: int) -> Iterator[PhraseRow]:
    for keys, own in options.items():
        for cost, phrase in sorted(own, key=itemgetter(0))[:_MOST_OPTIONS]:
            yield _row(keys, phrase, side, cost)


def _row(keys: _Side, phrase: _Phrase, side: int, cost: float) -> PhraseRow:
    aligned, span = phrase.sentence.aligned, phrase.span
    variables = sorted(phrase.sentence.variables(span, phrase.gaps), key=itemgetter(2 * side))
    target = 2 * (1 - side)
    units: Units = aligned.side(1 - side)
    parts: list[str | int] = []
    position = span[target]
    for number, each in sorted(enumerate(variables), key=lambda pair: pair[1][target]):
        parts += [typed(units[position : each[target]]), number]
        position = each[target + 1]
    parts.append(typed(units[position : span[target + 1]]))
    return PhraseRow(" ".join(keys), tuple(part for part in parts if part != ""), cost, phrase.times)


def _turns(pairs: Sequence[tuple[Aligned, int]], side: int) -> Iterator[TurnRow]:
    """For each word, how often two linked neighbours near it change places in the translation."""
    turns: Counter[tuple[str, int]] = Counter()
    times: Counter[tuple[str, int]] = Counter()
    for aligned, _ in pairs:
        keys = [unit.key for unit in aligned.side(side)]
        partners: dict[int, list[int]] = defaultdict(list)
        for link in aligned.links:
            partners[link[side]].append(link[1 - side])
        for one, other in pairwise(sorted(partners)):
            # Unlinked words between the two may go with either.
            for seam in range(one + 1, other + 1):
                near = [(keys[seam + place], place) for place in TURN_PLACES if 0 <= seam + place < len(keys)]
                times.update([*near, ("", 0)])
                if max(partners[other]) < min(partners[one]):
                    turns.update([*near, ("", 0)])
    yield from (TurnRow(*near, turns[near], count) for near, count in times.items())
