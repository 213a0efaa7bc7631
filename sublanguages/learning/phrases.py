"""The phrases that a sentence is put together from when no rule matches it, with gaps as in Chiang's Hiero."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from heapq import nsmallest
from itertools import accumulate, pairwise
from math import log

from sublanguages.format.phrases import GAP, PhraseRow, PhraseTable, TurnRow
from sublanguages.learning.aligning import PAUSES, Aligned
from sublanguages.learning.evidence import Evidence
from sublanguages.learning.spans import Span, loose_spans, tight_spans
from sublanguages.learning.units import STOP, Units, typed

_LONGEST = 9
_LONGEST_WITH_GAPS = 20
_MOST_BESIDE_A_GAP = 4, 7
"""Units of each side."""
_REACH = 2, 3
_MOST_OPTIONS = 8
_MOST_ROWS = 150_000
"""Past this, the longest of the phrases that were seen once are left out."""
_FORWARD, _BACKWARD = 1.0, 0.6
_WORDS_FORWARD, _WORDS_BACKWARD = 0.3, 0.3
_SEEN_ONCE = 0.5
_SMOOTHING = 0.7

_Side = tuple[str | int, ...]
"""Keys, with each slot of the second side as the number of its partner."""


class _Phrase:
    __slots__ = ("aligned", "costs", "count", "gaps", "span", "times")

    def __init__(self, aligned: Aligned, span: Span, gaps: Sequence[Span], costs: tuple[float, float]) -> None:
        self.aligned, self.span, self.gaps, self.costs = aligned, span, gaps, costs
        self.count = 0.0
        self.times = 0


def phrase_tables(pairs: Sequence[tuple[Aligned, int]], evidence: Evidence) -> tuple[PhraseTable, PhraseTable]:
    """From the first side and into it. Each pair comes with how often it was seen."""
    phrases: dict[tuple[_Side, _Side], _Phrase] = {}
    for aligned, times in pairs:
        _add_phrases(phrases, aligned, 1 + log(times), evidence)
    if len(phrases) > _MOST_ROWS:
        kept = nsmallest(
            _MOST_ROWS, phrases, key=lambda key: (phrases[key].times == 1) * len(key[0]) * (1 + len(phrases[key].gaps))
        )
        phrases = {key: phrases[key] for key in kept}
    totals: tuple[Counter[_Side], Counter[_Side]] = Counter(), Counter()
    plain = {key: (key[0], _unnumbered(key)) for key in phrases}
    for key, phrase in phrases.items():
        for side in range(2):
            totals[side][plain[key][side]] += phrase.count  # type: ignore[assignment]
    tables = []
    for side in range(2):
        options: dict[_Side, list[tuple[float, _Phrase]]] = defaultdict(list)
        for key, phrase in phrases.items():
            forward, backward = (
                -log(phrase.count / (totals[each][plain[key][each]] + _SMOOTHING)) for each in (side, 1 - side)
            )
            cost = _FORWARD * forward + _BACKWARD * backward + _SEEN_ONCE * (phrase.times == 1)
            cost += _WORDS_FORWARD * phrase.costs[1 - side] + _WORDS_BACKWARD * phrase.costs[side]
            options[plain[key][side]].append((cost, phrase))
        rows = [
            _row(keys, phrase, side, cost)
            for keys, own in options.items()
            for cost, phrase in nsmallest(_MOST_OPTIONS, own, key=lambda option: option[0])
        ]
        tables.append(PhraseTable.of(rows, _turns(pairs, side)))
    return tables[0], tables[1]


def _unnumbered(key: tuple[_Side, _Side]) -> _Side:
    slots = [each for each in key[0] if isinstance(each, str) and each[0] == "{" and len(each) > 1]
    return tuple(slots[each] if isinstance(each, int) else each for each in key[1])


def _add_phrases(
    phrases: dict[tuple[_Side, _Side], _Phrase], aligned: Aligned, weight: float, evidence: Evidence
) -> None:
    first, second, links = aligned
    keys = [unit.key for unit in first], [unit.key for unit in second]
    partners = {one: other for one, other in links if first[one].is_slot}
    unusable = [
        [0, *accumulate(unit.is_stray or (unit.is_slot and place not in linked) for place, unit in enumerate(units))]
        for units, linked in ((first, set(partners)), (second, set(partners.values())))
    ]
    costs = [[0.0, *accumulate(evidence.word_costs(aligned, side))] for side in range(2)]
    for span, gaps in _shapes(aligned):
        if any(_between(unusable[side], span, gaps, side) for side in range(2)):
            continue
        if (first[span.end - 1] == STOP) != (second[span.last - 1] == STOP) and keys[1][span.last - 1] not in PAUSES:
            continue  # a sentence that ended so would get a second full stop
        ones: list[str | int] = list(keys[0][span.start : span.end])
        others: list[str | int] = list(keys[1][span.first : span.last])
        variables = [
            Span(one, one + 1, other, other + 1) for one, other in partners.items() if span.start <= one < span.end
        ]
        variables = sorted(
            [*gaps, *(each for each in variables if not any(gap.start <= each.start < gap.end for gap in gaps))]
        )
        for gap in reversed(gaps):
            ones[gap.start - span.start : gap.end - span.start] = [GAP]
        for number, each in sorted(enumerate(variables), key=lambda pair: -pair[1].first):
            others[each.first - span.first : each.last - span.first] = [number]
        key = tuple(ones), tuple(others)
        if (phrase := phrases.get(key)) is None:
            own = _between(costs[0], span, gaps, 0), _between(costs[1], span, gaps, 1)
            phrase = phrases[key] = _Phrase(aligned, span, gaps, own)
            phrase.times = weight > 1
        phrase.count += weight / (1 + len(gaps))
        phrase.times += 1


def _between(sums: Sequence[float], span: Span, gaps: Sequence[Span], side: int) -> float:
    """A sum over one side of a span, without its gaps."""
    total = sums[span[2 * side + 1]] - sums[span[2 * side]]
    for gap in gaps:
        total -= sums[gap[2 * side + 1]] - sums[gap[2 * side]]
    return total


def _shapes(aligned: Aligned) -> Iterator[tuple[Span, Sequence[Span]]]:
    """Each phrase, and each with gaps that putting phrases side by side would not give."""
    yield from ((span, ()) for span in loose_spans(aligned, _LONGEST, _REACH))
    tight = {(span.start, span.end): span for span in tight_spans(aligned, _LONGEST_WITH_GAPS)}
    most, most_opposite = _MOST_BESIDE_A_GAP
    for span in loose_spans(aligned, _LONGEST_WITH_GAPS, (1, 1)):
        length = span.last - span.first
        for before in range(most + 1):
            for after in range(not before, most + 1 - before):
                gap = tight.get((span.start + before, span.end - after))
                if gap and 0 < length - (gap.last - gap.first) <= most_opposite:
                    stays_at_an_end = (not before and gap.first == span.first) or (not after and gap.last == span.last)
                    if not stays_at_an_end:
                        yield span, (gap,)
        for middle in range(span.start + 1, span.end - 1) if (span.start, span.end) in tight else ():
            left = tight.get((span.start, middle))
            for size in range(1, most) if left else ():
                right = tight.get((middle + size, span.end))
                if (
                    left
                    and right
                    and right.last < left.first
                    and length - (left.last - left.first) - (right.last - right.first) <= most_opposite
                ):
                    yield span, (left, right)


def _row(keys: _Side, phrase: _Phrase, side: int, cost: float) -> PhraseRow:
    aligned, span = phrase.aligned, phrase.span
    slots = [Span(one, one + 1, other, other + 1) for one, other in aligned.links if aligned.first[one].is_slot]
    outside = (each for each in slots if not any(gap.start <= each.start < gap.end for gap in phrase.gaps))
    variables = [*phrase.gaps, *(each for each in outside if span.start <= each.start < span.end)]
    variables.sort(key=lambda each: each[2 * side])
    target = 2 * (1 - side)
    units: Units = aligned.side(1 - side)
    parts: list[str | int] = []
    position = span[target]
    for number, each in sorted(enumerate(variables), key=lambda pair: pair[1][target]):
        parts += [typed(units[position : each[target]]), number]
        position = each[target + 1]
    parts.append(typed(units[position : span[target + 1]]))
    return PhraseRow(" ".join(map(str, keys)), tuple(part for part in parts if part != ""), cost, phrase.times)


def _turns(pairs: Sequence[tuple[Aligned, int]], side: int) -> Iterator[TurnRow]:
    """For each word, how often what follows it comes first in the translation, and what precedes it last."""
    counts: dict[str, list[int]] = defaultdict(lambda: [0, 0, 0, 0])
    for aligned, _ in pairs:
        places: dict[int, list[int]] = defaultdict(list)
        for link in aligned.links:
            places[link[side]].append(link[1 - side])
        for one, other in pairwise(sorted(places)):
            is_turned = max(places[other]) < min(places[one])
            for key, column in ((aligned.side(side)[one].key, 0), (aligned.side(side)[other].key, 2), ("", 0)):
                counts[key.rpartition(" ")[2] if column == 0 else key.partition(" ")[0]][column] += is_turned
                counts[key.rpartition(" ")[2] if column == 0 else key.partition(" ")[0]][column + 1] += 1
    yield from (TurnRow(key, *own) for key, own in counts.items())
