"""Keeping a grammar finite: no class may be a member of itself with nothing added, in either language."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain

from sublanguages.learning.linking import Aligned
from sublanguages.learning.rules import LearnedRule
from transfer.synchronous.rules import member_class


def without_cycles(rules: Iterable[LearnedRule]) -> Iterator[LearnedRule]:
    """Of the rules of a cycle, the least attested loses its optional parts, or else goes."""
    members: dict[str, set[str]] = defaultdict(set)

    def leads_to(start: str, goal: str) -> bool:
        reached, pending = {start}, [start]
        while pending:
            new = members[pending.pop()] - reached
            reached |= new
            pending += new
        return goal in reached

    for rule in sorted(chain.from_iterable(map(_never_empty, rules)), key=lambda each: -len(each.support)):
        for form in (rule, _requiring(rule, rule.slots)):
            if not any(leads_to(name, form.category) for name in _bare_classes(form)):
                members[form.category] |= _bare_classes(form)
                yield form
                break


def _bare_classes(rule: LearnedRule) -> set[str]:
    """Those whose members it reads with nothing else."""
    needed = ([unit for unit in side if not unit.is_optional] for side in rule.aligned[:2])
    return {member_class(units[0].key[1:-1]) for units in needed if len(units) == 1 and units[0].is_slot}


def _never_empty(rule: LearnedRule) -> list[LearnedRule]:
    """Where all of a side is optional, one rule for each slot that must then be there."""
    if not any(all(unit.is_optional for unit in side) for side in rule.aligned[:2]):
        return [rule]
    return [_requiring(rule, {one: other}) for one, other in rule.slots.items()]


def _requiring(rule: LearnedRule, slots: Mapping[int, int]) -> LearnedRule:
    first, second = (
        tuple(unit._replace(is_optional=False) if place in places else unit for place, unit in enumerate(side))
        for side, places in zip(rule.aligned[:2], (set(slots), set(slots.values())), strict=True)
    )
    return LearnedRule(rule.category, Aligned(first, second, rule.aligned.links), rule.support)
