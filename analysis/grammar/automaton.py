"""The SLR automaton of a grammar. States are built when the parser first reaches them.

A text visits a small part of the table, so a large grammar starts at once and needs no compiled file.
Sets of symbols are integers, one bit a symbol.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from analysis.grammar.empties import Realisation, realise
from analysis.grammar.forest import Node
from analysis.grammar.productions import Production

END_OF_INPUT = 1


class _Item:
    """A dotted prefix, shared by all of one symbol's productions that begin alike."""

    __slots__ = ("complete", "next")

    def __init__(self) -> None:
        self.next: dict[str, _Item] = {}
        self.complete: list[Realisation] = []


class Reduction(NamedTuple):
    lookahead: int
    production: Production
    earlier: int
    """How many spoken daughters come before the last."""
    empty: tuple[tuple[int, Node], ...]


@dataclass(frozen=True, slots=True, eq=False)
class State:
    goto: "_Transitions"
    reductions: list[Reduction]
    awaited: int
    """The symbols on which this state can shift, or accept."""
    lookahead: int
    """Those, and the symbols on which it can reduce."""


class _Transitions(dict[str, State | None]):
    """Maps a symbol to the next state, or to None where the symbol cannot come next."""

    def __init__(self, step: Callable[[str], State | None], kernel: list[_Item]) -> None:
        self._step = step
        self._kernel = kernel

    def awaited(self) -> set[str]:
        """The symbols that would carry on a production which is under way."""
        return {symbol for item in self._kernel for symbol in item.next}

    def __missing__(self, symbol: str) -> State | None:
        self[symbol] = self._step(symbol)
        return self[symbol]


class Automaton:
    def __init__(self, productions: Sequence[Production], goals: Sequence[str]) -> None:
        self._roots: dict[str, _Item] = defaultdict(_Item)
        self.bits: dict[str, int] = {}
        self._rank = {production: rank for rank, production in enumerate(productions)}
        realisations = realise(productions)
        for realisation in realisations:
            item = self._roots[realisation.production.mother]
            for symbol in realisation.spoken:
                item = item.next.get(symbol) or item.next.setdefault(symbol, _Item())
            item.complete.append(realisation)
        for symbol in [*goals, *self._roots, *(symbol for each in realisations for symbol in each.spoken)]:
            self.bits.setdefault(symbol, END_OF_INPUT << len(self.bits) + 1)

        self._begun_by: dict[str, list[tuple[int, _Item]]] = defaultdict(list)
        for mother, root in self._roots.items():
            for symbol, item in root.next.items():
                self._begun_by[symbol].append((self.bits[mother], item))
        # Any symbol may stand in the lattice, so each is in its own FIRST set. FIRST then also says what it predicts.
        self._first = _closure(self.bits, {mother: set(root.next) for mother, root in self._roots.items()})
        self._follow = self._follow_sets(realisations, goals)
        self._states: dict[frozenset[_Item], State] = {}

    def start(self, goals: Iterable[str]) -> State:
        item = _Item()
        item.next = {goal: _Item() for goal in goals}
        return self._state([item])

    def _follow_sets(self, realisations: list[Realisation], goals: Sequence[str]) -> dict[str, int]:
        follow = dict.fromkeys(self._roots, 0) | dict.fromkeys(goals, END_OF_INPUT)
        ends: dict[str, set[str]] = defaultdict(set)
        pairs: set[tuple[str, str]] = set()
        for production, spoken, _ in realisations:
            pairs.update(pairwise(spoken))
            if spoken[-1] in follow:
                ends[spoken[-1]].add(production.mother)
        for symbol, following in pairs:
            if symbol in follow:
                follow[symbol] |= self._first[following]
        return _closure(follow, ends)

    def _state(self, kernel: list[_Item]) -> State:
        key = frozenset(kernel)
        if key in self._states:
            return self._states[key]
        # Sorted, so that a forest is built in the same order whichever text first led to this state.
        complete = sorted(
            (each for item in kernel for each in item.complete), key=lambda each: self._rank[each.production]
        )
        reductions = [
            Reduction(self._follow[rule.mother], rule, len(spoken) - 1, empty) for rule, spoken, empty in complete
        ]
        predicted = 0
        for item in kernel:
            predicted |= 0 if item.next or item.complete else END_OF_INPUT  # only a goal leads to an item with neither
            for symbol in item.next:
                predicted |= self._first.get(symbol, 0)
        lookahead = predicted
        for reduction in reductions:
            lookahead |= reduction.lookahead

        def step(symbol: str) -> State | None:
            items = [item.next[symbol] for item in kernel if symbol in item.next]
            items += [item for mother, item in self._begun_by.get(symbol, ()) if mother & predicted]
            return self._state(items) if items else None

        return self._states.setdefault(key, State(_Transitions(step, kernel), reductions, predicted, lookahead))


def _closure(own: dict[str, int], includes: dict[str, set[str]]) -> dict[str, int]:
    """For each symbol, its own set joined with those of all the symbols that it includes."""
    sets = dict(own)
    changed = True
    while changed:
        changed = False
        for symbol, others in includes.items():
            joined = sets[symbol]
            for other in others:
                joined |= sets[other]
            if joined != sets[symbol]:
                sets[symbol], changed = joined, True
    return sets
