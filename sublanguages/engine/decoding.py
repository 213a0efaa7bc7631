"""Putting a sentence together from learned phrases: a chart search with cube pruning (Chiang), under the n-gram model.

Neighbouring stretches join in their own order or turned round, at a cost that the words at the seam decide.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from heapq import heapify, heappop, heappush
from math import exp, log
from operator import attrgetter, itemgetter
from typing import NamedTuple

from analysis.text.tokens import model_words
from lexicons.language_models.ngrams import LanguageModel
from sublanguages.engine.pieces import Piece, Sentence, Span
from sublanguages.engine.zones import Zones
from sublanguages.format.phrases import GAP, TURN_PLACES, PhraseRow, PhraseTable

_CONTEXT = 6
"""Words at the start of a hypothesis that are scored again once it is known what precedes them."""
_POPS = 10
_POPS_FOR_THE_WHOLE = 60
"""Only then is it known which words begin and end the sentence."""
_MOST_PASSED_OVER = 6
_KEPT = 3
"""Ways to reach a token that go on from it."""
_MARGIN = 7.0
_LONGEST_GAP = 12
_WALL = 1.6
"""Nothing is reordered across a mark at which turning costs more than this."""
_PHRASE_COST = 0.2
_OUTSIDE_A_PHRASE = 1.0
"""The cost of a value or term that fills no slot."""
_PHRASE_WEIGHT = 0.7
_TURN_WEIGHT = 0.9
_TURN_EVIDENCE = dict(zip(TURN_PLACES, (0.5, 0.9, 0.9, 0.5), strict=True))
_PRIOR = 2.0
"""How many observations the corpus's rate of turning is worth beside a word's own."""
_STRAIGHT = PhraseRow("", (0, 1), 0.0, 0)
_ALONE = PhraseRow("", (0,), 0.0, 0)
_DOUBTED = _ALONE._replace(times=-1)
_TURNED = PhraseRow("", (1, 0), 0.0, 0)

Names = dict[int, list[tuple[str, int]]]
"""By start, the symbol and end of each stretch that may be an unlisted name, whose translation is searched for too."""


class Hypothesis(NamedTuple):
    cost: float
    opening: tuple[str, ...]
    state: str
    span: tuple[int, int]
    parts: "Sequence[str | Hypothesis]"
    row: PhraseRow
    """Its `times` is 0 for a seam or a piece, and -1 for a doubtful piece."""


_Chart = dict[Span, list[Hypothesis]]


class _Application(NamedTuple):
    rows: Sequence[PhraseRow]
    fillers: Sequence[list[Hypothesis] | tuple[int, int]]
    """For each slot, its hypotheses or the span that will have them."""
    cost: float


class _Seam(NamedTuple):
    """What it costs to join the stretches on either side of a place."""

    straight: float
    turned: float


class _Cube(NamedTuple):
    rows: Sequence[PhraseRow]
    fillers: Sequence[list[Hypothesis]]
    cost: float


class PhraseDecoder:
    def __init__(self, table: PhraseTable, model: LanguageModel) -> None:
        self._table = table
        self._advance = model.advance
        self._scored = lru_cache(maxsize=1 << 15)(self._score)
        self._turning = lru_cache(maxsize=1 << 14)(self._find_turning)

    def decode(self, sentence: Sentence, names: Names, before: str, endings: Sequence[str]) -> Hypothesis:
        """The language model is told what stands `before` the words, and that one of the `endings` follows them."""
        keys, pieces = sentence.keys, sentence.pieces
        seams = [_Seam(0.0, 0.0), *(self._seam(keys, place) for place in range(1, len(keys)))]
        zones = Zones(sentence, [seam.turned > _WALL for seam in seams])
        applications = self._applications(keys, pieces, names, zones)
        chart: _Chart = {}
        for span in sorted({*applications, *zones.spans()}, key=lambda each: each[1] - each[0]):
            own = [*applications.get(span, ()), *(_joins(span, seams, zones, chart) if zones.has(span) else ())]
            if best := self._best(span, own, chart, _POPS_FOR_THE_WHOLE if span == (0, len(keys)) else _POPS):
                chart[span] = best
        paths = self._strung(seams, chart, self._advance("", before)[1])
        return min(paths, key=lambda path: path.cost + min(self._advance(path.state, each)[0] for each in endings))

    def _applications(
        self, keys: Sequence[str], pieces: Mapping[int, Sequence[Piece]], names: Names, zones: Zones
    ) -> dict[tuple[int, int], list[_Application]]:
        found: dict[tuple[int, int], list[_Application]] = defaultdict(list)
        leaves = {start: [(piece, [self._leaf(start, piece)]) for piece in own] for start, own in pieces.items()}
        for start in range(len(keys)):
            for piece, leaf in leaves.get(start, ()):
                found[start, piece.end].append(
                    _Application([_ALONE], [leaf], _OUTSIDE_A_PHRASE if piece.symbol else 0.0)
                )
            pending: list[tuple[str, int, tuple[list[Hypothesis] | tuple[int, int], ...]]] = [("", start, ())]
            while pending:
                prefix, place, fillers = pending.pop()
                steps = [(keys[place], place + 1, fillers)]
                steps += [
                    (piece.symbol, piece.end, (*fillers, leaf)) for piece, leaf in leaves.get(place, ()) if piece.symbol
                ]
                steps += [(symbol, end, (*fillers, (place, end))) for symbol, end in names.get(place, ())]
                if not prefix.endswith(f"{GAP} ") and (
                    self._table.goes_on(prefix + GAP) or self._table.options(prefix + GAP)
                ):
                    ends = range(place + 1, min(place + _LONGEST_GAP, len(keys)) + 1)
                    steps += [(GAP, end, (*fillers, (place, end))) for end in ends if zones.may_move((place, end))]
                for symbol, end, filled in steps:
                    source = prefix + symbol
                    if (rows := self._table.options(source)) and not zones.straddles_a_range((start, end)):
                        found[start, end].append(_Application(rows, filled, _PHRASE_COST))
                    if end < len(keys) and self._table.goes_on(source):
                        pending.append((f"{source} ", end, filled))
        return found

    def _leaf(self, start: int, piece: Piece) -> Hypothesis:
        cost, opening, state = self._scored(piece.text)
        cost += piece.cost
        return Hypothesis(
            cost, opening, state, (start, piece.end), [piece.text], _DOUBTED if piece.is_doubtful else _ALONE
        )

    def _seam(self, keys: Sequence[str], place: int) -> _Seam:
        """The words near it give their evidence independently, and the nearer ones count for more."""
        near = ((step, weight) for step, weight in _TURN_EVIDENCE.items() if 0 <= place + step < len(keys))
        usual = _log_odds(self._usual_turning)
        evidence = sum(weight * (self._turning(keys[place + step], step) - usual) for step, weight in near)
        odds = exp(usual + evidence)
        return _Seam(straight=_TURN_WEIGHT * log(1 + odds), turned=_TURN_WEIGHT * log(1 + 1 / odds))

    @cached_property
    def _usual_turning(self) -> float:
        row = self._table.turns("", 0)
        return (row.turns + 0.5) / (row.times + 1)

    def _find_turning(self, key: str, place: int) -> float:
        """The log odds of a turn at a seam that has this word in this place."""
        row = self._table.turns("{number}" if key[-1].isdecimal() else key, place)
        return _log_odds((row.turns + _PRIOR * self._usual_turning) / (row.times + _PRIOR))

    def _best(self, span: Span, applications: Sequence[_Application], chart: _Chart, pops: int) -> list[Hypothesis]:
        """Cube pruning: each application's rows and fillers are the axes of a cube, explored from its best corner."""
        cubes = []
        for rows, fillers, cost in applications:
            filled = [chart.get(each, []) if isinstance(each, tuple) else each for each in fillers]
            if all(filled):
                cubes.append(_Cube(rows, filled, cost))
        corners = [(0,) * (len(cube.fillers) + 1) for cube in cubes]
        queue = [(self._estimate(cubes[number], ranks), number, ranks) for number, ranks in enumerate(corners)]
        heapify(queue)
        seen: set[tuple[int, tuple[int, ...]]] = set()
        best: dict[tuple[tuple[str, ...], str], Hypothesis] = {}
        scored = 0
        while queue and scored < pops and len(seen) < _MOST_PASSED_OVER * pops:
            _, number, ranks = heappop(queue)
            rows, lists, cost = cube = cubes[number]
            row, children = rows[ranks[0]], [each[rank] for each, rank in zip(lists, ranks[1:], strict=True)]
            # A(BC) only repeats (AB)C, if both joins go the same way.
            if not (best and row in (_STRAIGHT, _TURNED) and children[1].row is row):
                scored += 1
                hypothesis = self._joined(row, children, span, cost)
                key = hypothesis.opening, hypothesis.state
                if key not in best or hypothesis.cost < best[key].cost:
                    best[key] = hypothesis
            for axis, options in enumerate([rows, *lists]):
                following = (*ranks[:axis], ranks[axis] + 1, *ranks[axis + 1 :])
                if following[axis] < len(options) and (number, following) not in seen:
                    seen.add((number, following))
                    heappush(queue, (self._estimate(cube, following), number, following))
        ranked = sorted(best.values(), key=attrgetter("cost"))
        return [each for each in ranked if each.cost < ranked[0].cost + _MARGIN]

    def _estimate(self, cube: _Cube, ranks: Sequence[int]) -> float:
        """Its cost before the language model has seen the seams."""
        row = cube.rows[ranks[0]]
        cost = cube.cost + _PHRASE_WEIGHT * row.cost
        for hypotheses, rank in zip(cube.fillers, ranks[1:], strict=True):
            cost += hypotheses[rank].cost
        for part in row.target:
            if isinstance(part, str):
                cost += self._scored(part)[0]
        return cost

    def _score(self, text: str) -> tuple[float, tuple[str, ...], str]:
        words = model_words(text)
        cost, state = self._advance("", words)
        return cost, tuple(words.split()[: _CONTEXT + 1]), state

    def _joined(
        self, row: PhraseRow, children: Sequence[Hypothesis], span: Span, cost: float, state: str = ""
    ) -> Hypothesis:
        parts = [children[part] if isinstance(part, int) else part for part in row.target]
        cost += _PHRASE_WEIGHT * row.cost
        opening: tuple[str, ...] = ()
        for part in parts:
            own, words, after = self._scored(part) if isinstance(part, str) else part[:3]
            cost += own
            if state:
                first = " ".join(words[:_CONTEXT])
                in_context, reached = self._advance(state, first)
                cost += in_context - self._advance("", first)[0]
                after = reached if len(words) <= _CONTEXT else after
            state = after
            if len(opening) <= _CONTEXT:
                opening = (opening + words)[: _CONTEXT + 1]
        return Hypothesis(cost, opening, state, span, parts, row)

    def _strung(self, seams: Sequence[_Seam], chart: _Chart, state: str) -> list[Hypothesis]:
        """The best ways to put stretches side by side, from left to right."""
        paths = {0: [Hypothesis(0.0, (), state, (0, 0), (), _ALONE)]}
        for end in range(1, len(seams) + 1):
            ways = [
                (before.cost + seams[start].straight + stretch.cost, before, stretch)
                for start in paths
                for stretch in chart.get((start, end), ())
                for before in paths[start][:_KEPT]
            ]
            most = _POPS_FOR_THE_WHOLE if end == len(seams) else 2 * _POPS
            best: dict[str, Hypothesis] = {}
            for estimate, before, stretch in sorted(ways, key=itemgetter(0))[:most]:
                longer = self._joined(_ALONE, [stretch], (0, end), estimate - stretch.cost, before.state)
                if longer.state not in best or longer.cost < best[longer.state].cost:
                    best[longer.state] = longer._replace(parts=(before, stretch))
            if best:
                paths[end] = sorted(best.values(), key=attrgetter("cost"))
        return paths[len(seams)]


def _joins(span: Span, seams: Sequence[_Seam], zones: Zones, chart: _Chart) -> list[_Application]:
    """The likeliest ways to make a span from two halves, in their own order or turned round."""
    start, end = span
    ways = []
    for middle in range(start + 1, end):
        left, right = chart.get((start, middle)), chart.get((middle, end))
        if left and right:
            straight, turned = seams[middle]
            inside = left[0].cost + right[0].cost
            ways.append((inside + straight, middle, straight, _STRAIGHT))
            if zones.may_move((start, middle)) and zones.may_move((middle, end)):
                ways.append((inside + turned, middle, turned, _TURNED))
    return [
        _Application([row], ((start, middle), (middle, end)), cost) for _, middle, cost, row in sorted(ways)[:_POPS]
    ]


def _log_odds(rate: float) -> float:
    return log(rate / (1 - rate))
