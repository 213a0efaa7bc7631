"""The classes of a grammar while it is induced: which one some fillers belong to, and which are really one.

Classes lie in levels. Terms are on the first, and a phrase is one level above the highest class that it holds. Without
this, a few classes come to hold each other, and the grammar then joins any words in any order.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence, Set
from itertools import combinations

from sublanguages.format.domain import GOAL
from sublanguages.learning.expansion import phrases_by_class
from sublanguages.learning.rules import LearnedRule, Signature, merged
from sublanguages.learning.spans import Span
from sublanguages.learning.units import NAME, TERM

_LISTED = NAME, TERM
_LEAST_SHARED_MEMBERS = 0.5
"""Of some fillers or of a class, whichever is the smaller, the share that puts them into it."""
_LEAST_SHARED_PHRASES = 0.2
_LEAST_SHARED_CONTEXTS = 0.25
"""Of the smaller of two classes, the shares that make them one."""
_FEWEST_SHARED = 2

Places = Counter[Hashable]
"""How many rules have something between each set of neighbours."""


class Classes:
    """An induced class is called "#1", "#2" and so on, until it is named."""

    def __init__(self) -> None:
        self._levels = dict.fromkeys(_LISTED, 1)
        self._members: dict[str, set[Signature]] = defaultdict(set)
        self._homes: dict[Signature, list[str]] = defaultdict(list)
        """The same, the other way round."""
        self._places: dict[str, set[Hashable]] = defaultdict(set)
        """The neighbours that the slots of each class have."""

    def index(self, rules: Iterable[LearnedRule]) -> None:
        self._members.clear()
        self._homes.clear()
        self._places.clear()
        for rule in rules:
            for (one, other), name in zip(rule.slots.items(), rule.classes, strict=True):
                self._places[name].add(rule.neighbours(Span(one, one + 1, other, other + 1)))
            if rule.category != GOAL:
                self._enter(rule.signature, rule.category)

    def _enter(self, member: Signature, category: str) -> None:
        if member not in self._members[category]:
            self._members[category].add(member)
            self._homes[member].append(category)

    def level_of(self, keys: Sequence[str]) -> int:
        """Of a filler, from its first side. A class of values is on level 0."""
        highest = max(self._levels.get(key[1:-1], 0) if key[0] == "{" else 0 for key in keys)
        is_bare_slot = len(keys) == 1 and keys[0][0] == "{"
        return highest if is_bare_slot else highest + 1

    def first_sides(self) -> set[tuple[str, ...]]:
        return {first for first, _ in self._homes}

    def home_of(self, filler: LearnedRule) -> str | None:
        """Of the lowest classes that have it, the largest."""
        homes = [name for name in self._homes.get(filler.signature, ()) if len(self._members[name]) > 1]
        if filler.only_slot or not homes:
            return None
        return min(homes, key=lambda name: (self._levels[name], -len(self._members[name])))

    def fit(self, places: Places, category: str) -> float:
        """The share of a filler's occurrences that are in places where the class is found."""
        return sum(times for place, times in places.items() if place in self._places[category]) / places.total()

    def admit(self, fillers: Sequence[LearnedRule], level: int) -> str:
        """Puts alternating fillers into a class: the one whose slot is among them, or that has most, or a new one."""
        slots = [filler.only_slot for filler in fillers if self._levels.get(filler.only_slot) == level]
        if len(fillers) == 1:
            return fillers[0].only_slot
        if slots:
            category = slots[0]
        else:
            category = self._likest({filler.signature for filler in fillers}, level) or self._new(level)
        for filler in fillers:
            if filler.only_slot != category:
                self._enter(filler.signature, category)
        return category

    def _new(self, level: int) -> str:
        name = f"#{len(self._levels)}"
        self._levels[name] = level
        return name

    def _likest(self, members: set[Signature], level: int) -> str | None:
        shared = Counter(home for member in members for home in self._homes.get(member, ()))
        for name in sorted(shared, key=lambda each: (-shared[each], each)):
            least = _LEAST_SHARED_MEMBERS * min(len(members), len(self._members[name]))
            if self._levels[name] == level and shared[name] >= max(_FEWEST_SHARED, least):
                return name
        return None

    def united(self, rules: list[LearnedRule]) -> list[LearnedRule]:
        """The rules, once classes with much the same phrases or much the same contexts have become one."""
        while names := self._unions(rules):
            rules = merged(rule.renamed(lambda name: names.get(name, name)) for rule in rules)
        return rules

    def _unions(self, rules: Sequence[LearnedRule]) -> dict[str, str]:
        """For some classes, the one that each becomes. No class is in two unions at once."""
        self.index(rules)
        contexts: dict[str, set[Hashable]] = defaultdict(set)
        for rule in rules:
            for name, context in _contexts(rule):
                if name in self._levels:
                    contexts[name].add(context)
        phrases = phrases_by_class(rules)
        names: dict[str, str] = {}
        for pair in [*_alike(phrases, _LEAST_SHARED_PHRASES), *_alike(contexts, _LEAST_SHARED_CONTEXTS)]:
            old, new = sorted(pair, key=lambda name: name in _LISTED)
            is_free = {old, new}.isdisjoint([*names, *names.values()])
            if is_free and old not in _LISTED and self._levels[old] == self._levels[new]:
                names[old] = new
        return names


def _contexts(rule: LearnedRule) -> Iterator[tuple[str, Hashable]]:
    """The class of each slot, with the rest of the rule."""
    first, second = rule.signature
    for place, name in zip(rule.slots, rule.classes, strict=True):
        if len(first) > 1:
            yield name, (first[:place], first[place + 1 :], second)


def _alike(features: Mapping[str, Set[Hashable]], least_share: float) -> list[tuple[str, str]]:
    """Each two classes of which the smaller has enough of its features in common with the larger, the likest first."""
    owners: dict[Hashable, list[str]] = defaultdict(list)
    for name in sorted(features, key=lambda each: (len(features[each]), each)):
        for feature in features[name]:
            owners[feature].append(name)
    shared = Counter(pair for names in owners.values() for pair in combinations(names, 2))
    alike = (pair for pair in shared if shared[pair] >= max(_FEWEST_SHARED, least_share * len(features[pair[0]])))
    return sorted(alike, key=lambda pair: (-shared[pair], pair))
