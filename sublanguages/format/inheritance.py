"""Laying a domain's rules over those of the domain that it extends."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from analysis.grammar import NO_FEATURES, Features
from analysis.text.tokens import token_keys
from transfer.synchronous.rules import Rule

Wording = tuple[str, str, tuple[str, ...]]
"""A class, a column and token keys."""


def laid_over(inherited: Sequence[Rule], own: Sequence[Rule], layer: float) -> list[Rule]:
    """All the rules. A term that rewords an inherited one keeps its features, and so fits in the same places."""
    if not (inherited and own):
        return [*inherited, *own]
    features: dict[Wording, set[Features]] = defaultdict(set)
    classes = {rule.category for rule in own}
    for rule in inherited:
        for wording in wordings(rule) if rule.category in classes and not rule.equations else ():
            features[wording].add(rule.features)
    rules = list(inherited)
    for rule in own:
        if rule.features is NO_FEATURES and not rule.equations:
            alike = next((features[wording] for wording in wordings(rule) if features[wording]), set())
            rule = rule._replace(features=alike.copy().pop()) if len(alike) == 1 else rule
        rules.append(rule._replace(layer=layer))
    return rules


def wordings(rule: Rule) -> Iterator[Wording]:
    for column, shapes in rule.sides.items():
        for shape in shapes:
            if not shape.slots:
                yield from ((rule.category, column, token_keys(text)) for text, _ in shape.words[0])
