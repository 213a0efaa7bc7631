"""How a correction names an untrusted rule that it confirms: by its words, which outlast its file and line."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from transfer.synchronous.rules import Rule
from transfer.synchronous.template import Shape, Words


class Signature(NamedTuple):
    category: str
    sides: tuple[tuple[str, str], ...]
    """Each column with its template, in the order of the alphabet."""


def signature(rule: Rule) -> Signature:
    """A rule that is edited, or learned anew with other wordings, has another."""
    sides = ((column, "|".join(map(_template, shapes))) for column, shapes in rule.sides.items())
    return Signature(rule.category, tuple(sorted(sides)))


def with_trust(rules: Sequence[Rule], named: Collection[Signature], is_trusted: bool) -> list[Rule]:
    classes = {each.category for each in named}

    def changes(rule: Rule) -> bool:
        return rule.is_trusted != is_trusted and rule.category in classes and signature(rule) in named

    return [rule._replace(is_trusted=is_trusted) if changes(rule) else rule for rule in rules]


def _template(shape: Shape) -> str:
    parts = [_choice(shape.words[0])]
    for slot, words in zip(shape.slots, shape.words[1:], strict=True):
        parts += [f"{{{slot.name}}}", _choice(words)]
    return " ".join(filter(None, parts))


def _choice(words: Words) -> str:
    texts = "|".join(text for text, _ in words)
    return f"({texts})" if len(words) > 1 else texts
