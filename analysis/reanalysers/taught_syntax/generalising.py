"""Empirical generalisation: two lessons that differ only in their words become one."""

from dataclasses import replace

from analysis.reanalysers.taught_syntax.rules import Rule, Symbol
from analysis.reanalysers.taught_syntax.storage import Attachment
from analysis.reanalysers.taught_syntax.theory import theory


def merged_rule(old: Rule, new: Rule) -> Rule | None:
    """The least general rule that covers both, if they are one rule. Each verb keeps its own entry."""
    if _shape(old) != _shape(new):
        return None
    daughters = tuple(map(_shared, old.daughters, new.daughters))
    kinds = [rule.mother.get("agent") for rule in (old, new)]
    mother = _shared(old.mother, new.mother).having("agent", _wider(*kinds))
    return Rule(mother, daughters, tuple(dict.fromkeys(old.examples + new.examples)), old.where)


def merged_attachment(old: Attachment, new: Attachment) -> Attachment | None:
    """A head that has drawn two phrases with one preposition draws any."""
    if (old.head, old.marker) != (new.head, new.marker) or not old.marker:
        return None
    dependent = old.dependent if old.dependent == new.dependent else ""
    return replace(old, dependent=dependent, examples=tuple(dict.fromkeys(old.examples + new.examples)))


def _shape(rule: Rule) -> list[object]:
    return [
        (each.category, each.get("vform"), each.gap, each.category == "V" and each.get("word"))
        for each in (rule.mother, *rule.daughters)
    ]


def _shared(one: Symbol, other: Symbol) -> Symbol:
    return replace(one, values=tuple(pair for pair in one.values if pair in other.values))


def _wider(one: frozenset[str], other: frozenset[str]) -> frozenset[str]:
    """No kinds means any."""
    if not one or not other:
        return frozenset()
    return next((kinds for kinds in (one, other, *theory().wider_kinds) if one | other <= kinds), frozenset())
