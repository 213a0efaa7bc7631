"""Making an induced grammar one that the parser accepts in both directions, with nothing in it that is never used."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from sublanguages.format.domain import GOAL
from sublanguages.learning.patterns import Grammar, Pattern, Slot


def tidied(grammar: Grammar) -> Grammar:
    """A class that is not a key of `grammar` is taken to be defined elsewhere."""
    grammar = _finishable(_without_cycles(grammar))
    uses = {name: [slot.category for each in members for slot in each.slots] for name, members in grammar.items()}
    return {name: grammar[name] for name in _reached(GOAL, uses) if name in grammar}


def _without_cycles(grammar: Grammar) -> Grammar:
    """A side that is just a slot, as the Chinese of "the {coast}" is, must not lead back to its own class."""
    leads: list[dict[str, list[str]]] = [defaultdict(list), defaultdict(list)]
    kept: Grammar = {name: Counter() for name in grammar}
    for name, members in grammar.items():
        for pattern, times in members.most_common():
            bare = [(leads[side], items[0]) for side, items in enumerate(pattern) if len(items) == 1]
            steps = [(graph, item.category) for graph, item in bare if isinstance(item, Slot)]
            if not any(name in _reached(other, graph) for graph, other in steps):
                kept[name][pattern] = times
                for graph, other in steps:
                    graph[name].append(other)
    return kept


def _finishable(grammar: Grammar) -> Grammar:
    """Only the members that can be spelt out in the end."""
    waiting = set(grammar)

    def is_ready(pattern: Pattern) -> bool:
        return waiting.isdisjoint(slot.category for slot in pattern.slots)

    while ready := {name for name in waiting if any(map(is_ready, grammar[name]))}:
        waiting -= ready
    return {
        name: Counter({pattern: times for pattern, times in members.items() if is_ready(pattern)})
        for name, members in grammar.items()
        if name not in waiting
    }


def _reached(start: str, graph: Mapping[str, Iterable[str]]) -> list[str]:
    reached = [start]
    for name in reached:  # grows as classes are met
        reached += [other for other in dict.fromkeys(graph.get(name, ())) if other not in reached]
    return reached
