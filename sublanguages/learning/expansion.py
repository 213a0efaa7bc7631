"""What each induced class reads and writes, however its members divide it among other classes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import islice, product

from sublanguages.format.domain import GOAL
from sublanguages.learning.rules import LearnedRule

Keys = tuple[str, ...]
Phrase = tuple[Keys, Keys]

_MOST_FOR_A_MEMBER = 40
_NOTHING: Phrase = (), ()


def phrases_by_class(rules: Iterable[LearnedRule]) -> dict[str, set[Phrase]]:
    """Values and listed terms stay slots. No class may hold itself."""
    members: dict[str, list[LearnedRule]] = defaultdict(list)
    for rule in sorted(rules, key=lambda each: -len(each.support)):
        if rule.category != GOAL:
            members[rule.category].append(rule)

    @cache
    def of_class(category: str) -> list[Phrase]:
        return [phrase for rule in members[category] for phrase in islice(of_rule(rule), _MOST_FOR_A_MEMBER)]

    def of_rule(rule: LearnedRule) -> Iterator[Phrase]:
        choices = {}
        for place, name in zip(rule.slots, rule.classes, strict=True):
            if name.startswith("#"):
                is_optional = rule.aligned.first[place].is_optional
                choices[place] = [_NOTHING, *of_class(name)] if is_optional else of_class(name)
        for chosen in product(*choices.values()):
            fillers = dict(zip(choices, chosen, strict=True))
            first = _filled(rule.keys[0], {place: filler[0] for place, filler in fillers.items()})
            second = _filled(rule.keys[1], {rule.slots[place]: filler[1] for place, filler in fillers.items()})
            yield first, second

    return {category: set(of_class(category)) for category in list(members)}


def _filled(keys: Keys, fillers: Mapping[int, Keys]) -> Keys:
    return tuple(each for place, key in enumerate(keys) for each in fillers.get(place, (key,)))
