"""Putting a sentence together from learned phrases: a chart search with cube pruning (Chiang), under the n-gram model.

Neighbouring stretches join in their own order or turned round, at a cost that the words at the seam decide.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from heapq import heapify, heappop, heappush
from math import exp, log
from typing import NamedTuple

from analysis.text.tokens import model_words
from lexicons.language_models.ngrams import END, START, LanguageModel
from sublanguages.format.phrases import GAP, PhraseRow, PhraseTable

_CONTEXT = 4
"""Words at the start of a hypothesis that are scored again once it is known what precedes them."""
_POPS = 14
_KEPT = 6
_MARGIN = 7.0
_WHOLE = 40
"""A sentence of up to so many tokens may be reordered throughout, and a longer one within `_WINDOW`."""
_WINDOW = 18
_PHRASE_COST = 0.2
_TURN_WEIGHT = 0.8
_PRIOR = 2.0
"""How many observations the corpus's rate of turning is worth beside a word's own."""
_STRAIGHT = PhraseRow("", (0, 1), 0.0, 0)
_TURNED = PhraseRow("", (1, 0), 0.0, 0)

Names = Mapping[int, Sequence[tuple[str, int]]]
"""By start, the symbol and end of each stretch that may be an unlisted name, whose translation is searched for too."""


class Piece(NamedTuple):
    """Something of the source that is translated already: a value, a term, or an unknown word."""

    symbol: str
    """As a phrase would name it, or "" if none can."""
    end: int
    text: str
    cost: float
    """Of standing alone, with no phrase around it."""
    is_doubtful: bool = False


class Hypothesis(NamedTuple):
    cost: float
    opening: tuple[str, ...]
    state: str
    span: tuple[int, int]
    parts: "Sequence[str | Hypothesis]"
    times: int
    """How often its phrase was seen: 0 for a seam, and -1 for a doubtful piece."""


class _Application(NamedTuple):
    rows: Sequence[PhraseRow]
    fillers: Sequence[list[Hypothesis] | tuple[int, int]]
    """For each slot, its hypotheses or the span that will have them."""
    cost: float


class PhraseDecoder:
    def __init__(self, table: PhraseTable, model: LanguageModel) -> None:
        self.table = table
        self._advance = model.advance
        self._scored = lru_cache(maxsize=1 << 15)(self._score)
        self._turn_costs = lru_cache(maxsize=1 << 14)(self._find_turn_costs)

    def decode(self, keys: Sequence[str], pieces: Mapping[int, Sequence[Piece]], names: Names) -> Hypothesis:
        """Every token must be covered by some phrase or piece."""
        length = len(keys)
        window = length if length <= _WHOLE else _WINDOW
        applications = self._applications(keys, pieces, names, window)
        chart: dict[tuple[int, int], list[Hypothesis]] = {}
        for span in sorted({*applications, *_spans(length, window)}, key=lambda each: each[1] - each[0]):
            own = [*applications.get(span, ()), *(self._seams(keys, span) if span[1] - span[0] <= window else ())]
            if best := self._best(span, own, chart):
                chart[span] = best
        return self._strung(keys, chart)

    def _applications(
        self, keys: Sequence[str], pieces: Mapping[int, Sequence[Piece]], names: Names, window: int
    ) -> dict[tuple[int, int], list[_Application]]:
        found: dict[tuple[int, int], list[_Application]] = defaultdict(list)
        leaves = {start: [(piece, [self._leaf(start, piece)]) for piece in own] for start, own in pieces.items()}
        for start in range(len(keys)):
            for piece, leaf in leaves.get(start, ()):
                found[start, piece.end].append(_Application([PhraseRow("", (0,), 0.0, 0)], [leaf], piece.cost))
            pending: list[tuple[str, int, tuple[list[Hypothesis] | tuple[int, int], ...]]] = [("", start, ())]
            while pending:
                prefix, place, fillers = pending.pop()
                steps = [(keys[place], place + 1, fillers)]
                steps += [
                    (piece.symbol, piece.end, (*fillers, leaf)) for piece, leaf in leaves.get(place, ()) if piece.symbol
                ]
                steps += [(symbol, end, (*fillers, (place, end))) for symbol, end in names.get(place, ())]
                if not prefix.endswith(f"{GAP} ") and (
                    self.table.goes_on(prefix + GAP) or self.table.options(prefix + GAP)
                ):
                    ends = range(place + 1, min(start + window, len(keys)) + 1)
                    steps += [(GAP, end, (*fillers, (place, end))) for end in ends]
                for symbol, end, filled in steps:
                    source = prefix + symbol
                    if rows := self.table.options(source):
                        found[start, end].append(_Application(rows, filled, _PHRASE_COST))
                    if end < len(keys) and self.table.goes_on(source):
                        pending.append((f"{source} ", end, filled))
        return found

    def _leaf(self, start: int, piece: Piece) -> Hypothesis:
        cost, opening, state = self._scored(piece.text)
        return Hypothesis(cost, opening, state, (start, piece.end), [piece.text], -1 if piece.is_doubtful else 0)

    def _seams(self, keys: Sequence[str], span: tuple[int, int]) -> Iterator[_Application]:
        start, end = span
        for middle in range(start + 1, end):
            straight, turned = self._turn_costs(keys[middle - 1], keys[middle])
            halves = (start, middle), (middle, end)
            yield _Application([_STRAIGHT], halves, straight)
            yield _Application([_TURNED], halves, turned)

    def _find_turn_costs(self, before: str, after: str) -> tuple[float, float]:
        """Of keeping the order and of turning it. The two words give their evidence independently."""
        _, turns, times, _, _ = self.table.turns("")
        usual = (turns + 0.5) / (times + 1)
        ones, others = (self.table.turns("{number}" if key[-1].isdecimal() else key) for key in (before, after))
        rates = (
            (ones.turns_after + _PRIOR * usual) / (ones.times_after + _PRIOR),
            (others.turns_before + _PRIOR * usual) / (others.times_before + _PRIOR),
        )
        odds = exp(sum(map(_log_odds, rates)) - _log_odds(usual))
        return _TURN_WEIGHT * log(1 + odds), _TURN_WEIGHT * log(1 + 1 / odds)

    def _best(
        self,
        span: tuple[int, int],
        applications: Sequence[_Application],
        chart: Mapping[tuple[int, int], list[Hypothesis]],
    ) -> list[Hypothesis]:
        cubes, queue = [], []
        for rows, fillers, cost in applications:
            lists = [chart.get(each, []) if isinstance(each, tuple) else each for each in fillers]
            if all(lists):
                cubes.append((rows, lists, cost))
                queue.append(
                    (
                        self._estimate(rows[0]) + cost + sum([each[0].cost for each in lists]),
                        len(cubes) - 1,
                        (0,) * (len(lists) + 1),
                    )
                )
        heapify(queue)
        seen: set[tuple[int, tuple[int, ...]]] = set()
        best: dict[tuple[tuple[str, ...], str], Hypothesis] = {}
        for _ in range(_POPS):
            if not queue:
                break
            _, number, ranks = heappop(queue)
            rows, lists, cost = cubes[number]
            row, children = rows[ranks[0]], [each[rank] for each, rank in zip(lists, ranks[1:], strict=True)]
            parts = [children[part] if isinstance(part, int) else part for part in row.target]
            hypothesis = self._joined(parts, span, cost + row.cost, row.times)
            key = hypothesis.opening, hypothesis.state
            if key not in best or hypothesis.cost < best[key].cost:
                best[key] = hypothesis
            for axis, options in enumerate([rows, *lists]):
                following = (*ranks[:axis], ranks[axis] + 1, *ranks[axis + 1 :])
                if following[axis] < len(options) and (number, following) not in seen:
                    seen.add((number, following))
                    inside = sum([each[rank].cost for each, rank in zip(lists, following[1:], strict=True)])
                    heappush(queue, (self._estimate(rows[following[0]]) + cost + inside, number, following))
        ranked = sorted(best.values(), key=lambda each: each.cost)[:_KEPT]
        return [each for each in ranked if each.cost < ranked[0].cost + _MARGIN]

    def _estimate(self, row: PhraseRow) -> float:
        return (
            row.cost + sum([self._scored(part)[0] for part in row.target if type(part) is str]) if row.source else 0.0
        )

    def _score(self, text: str) -> tuple[float, tuple[str, ...], str]:
        words = model_words(text)
        cost, state = self._advance("", words)
        return cost, tuple(words.split()[: _CONTEXT + 1]), state

    def _joined(
        self, parts: Sequence[str | Hypothesis], span: tuple[int, int], cost: float, times: int, state: str = ""
    ) -> Hypothesis:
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
        return Hypothesis(cost, opening, state, span, parts, times)

    def _strung(self, keys: Sequence[str], chart: Mapping[tuple[int, int], list[Hypothesis]]) -> Hypothesis:
        """The best stretches from left to right, between the marks of a sentence's start and end."""
        paths = {0: [Hypothesis(0.0, (), START, (0, 0), (), 0)]}
        for end in range(1, len(keys) + 1):
            ways: list[tuple[float, int, Hypothesis, Hypothesis]] = []
            for start in (start for start in paths if (start, end) in chart):
                seam = self._turn_costs(keys[start - 1], keys[start])[0] if start else 0.0
                ways += [
                    (before.cost + seam + each.cost, len(ways), before, each)
                    for before in paths[start][:3]
                    for each in chart[start, end]
                ]
            best: dict[str, Hypothesis] = {}
            for estimate, _, before, each in sorted(ways, key=lambda way: way[:2])[: 2 * _POPS]:
                longer = self._joined([each], (0, end), estimate - each.cost, 0, before.state)._replace(
                    parts=(before, each)
                )
                if longer.state not in best or longer.cost < best[longer.state].cost:
                    best[longer.state] = longer
            if best:
                paths[end] = sorted(best.values(), key=lambda each: each.cost)[:_KEPT]
        return min(paths[len(keys)], key=lambda each: each.cost + self._advance(each.state, END)[0])


def _spans(length: int, window: int) -> Iterator[tuple[int, int]]:
    yield from ((start, end) for start in range(length) for end in range(start + 1, min(start + window, length) + 1))


def _log_odds(rate: float) -> float:
    return log(rate / (1 - rate))
