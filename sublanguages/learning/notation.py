"""Learned rules in the notation of a domain folder."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from analysis.text.tokens import token_keys
from lexicons.languages import Language
from lexicons.storage.tables import quoted
from sublanguages.learning.rules import LearnedRule
from sublanguages.learning.units import Units, typed
from transfer.synchronous.rules import NUMBER, member_class
from transfer.synchronous.template import escaped

_SLOT = re.compile(r"(?<!\\)\{([^{}]*?)\d*\}")
_LEAST_WRITTEN = 0.1
"""A translation that is this much rarer than the usual one may be a slip, so it is read but never written."""


class Written(NamedTuple):
    category: str
    first: str
    second: str
    times: int = 0
    is_trusted: bool = True
    conditions: Sequence[str] = ()
    example: tuple[str, str] | None = None

    @property
    def classes(self) -> list[str]:
        """Those that its slots name."""
        return classes_in(self.first)


def classes_in(text: str) -> list[str]:
    return [member_class(name) for name in _SLOT.findall(text)]


@cache
def words_in(template: str) -> frozenset[str]:
    return frozenset(key for key in token_keys(_SLOT.sub(" ", template)) if key.isalpha())


def written(rules: Sequence[LearnedRule], languages: Sequence[Language]) -> list[Written]:
    """One for each rule, in the same order."""
    rivals: dict[object, list[LearnedRule]] = defaultdict(list)
    for rule in rules:
        rivals[rule.category, rule.signature[1]].append(rule)
    notated = (_written(rule, rivals[rule.category, rule.signature[1]]) for rule in rules)
    return [
        rule._replace(first=_unelided(rule.first, languages[0]), second=_unelided(rule.second, languages[1]))
        for rule in notated
    ]


def _unelided(template: str, language: Language) -> str:
    """Before a slot or at the end, "d'" is "de" and "an" is "a": what follows will decide."""
    forms = language.writing.liaison.forms if language.writing.liaison else {}
    for full, changed in forms.items():
        if changed in template and list(forms.values()).count(changed) == 1:
            template = re.sub(rf"(?<![\w'-]){re.escape(changed)} ?(?=\[?\{{|$)", f"{full} ", template).strip()
    return template


def _written(rule: LearnedRule, rivals: Sequence[LearnedRule]) -> Written:
    first, second, _ = rule.aligned
    seen: Counter[str] = Counter()
    names, conditions = {}, []
    for place, category in zip(rule.slots, rule.classes, strict=True):
        kind, _, unit = category.partition(":")
        seen[kind] += 1
        names[place] = name = kind + (str(seen[kind]) if seen[kind] > 1 else "")
        if unit:
            conditions.append(f"{name}.unit = {unit}")
        if kind == NUMBER and any(_differ_in_count(first, rival.aligned.first, place) for rival in rivals):
            conditions.append(f"{name}.count = {'one' if first[place].text == '1' else 'many'}")
    sides = _template(first, names), _template(second, {rule.slots[place]: name for place, name in names.items()})
    example = (typed(first), typed(second)) if names else None
    return Written(rule.category, *sides, len(rule.support), conditions=conditions, example=example)


def _differ_in_count(one: Units, other: Units, place: int) -> bool:
    """Whether one was seen with 1 and the other with more, and the next word is a form of the same: lane, lanes."""
    if len(one) != len(other) or place + 1 == len(one) or one[place].key != other[place].key:
        return False
    singular, plural = sorted((one, other), key=lambda units: units[place].text != "1")
    word, longer = singular[place + 1].key, plural[place + 1].key
    return singular[place].text == "1" != plural[place].text and word != longer and longer.startswith(word[:-1])


def _template(units: Units, names: Mapping[int, str]) -> str:
    parts = []
    for place, unit in enumerate(units):
        text = f"{{{names[place]}}}" if place in names else escaped(unit.text)
        parts.append(unit.gap + (f"[{text}]" if unit.is_optional else text))
    return "".join(parts).strip()


def grouped(rules: Iterable[Written]) -> list[Written]:
    """The translations of one wording as one rule, and the commonest first."""
    wordings: dict[object, list[Written]] = defaultdict(list)
    for rule in sorted(rules, key=lambda each: -each.times):
        wordings[rule.category, rule.first, rule.is_trusted, *rule.conditions].append(rule)
    merged = []
    for best, *others in wordings.values():
        sides = [best.second, *("~" * (0 < each.times < _LEAST_WRITTEN * best.times) + each.second for each in others)]
        times = sum(each.times for each in (best, *others))
        merged.append(best._replace(second="|".join(dict.fromkeys(sides)), times=times))
    return sorted(merged, key=lambda rule: -rule.times)


def as_yaml(rules: Iterable[Written], columns: tuple[str, str]) -> Iterator[str]:
    for category, members in groupby(rules, key=lambda rule: rule.category):
        yield f"\n{category}:"
        for rule in members:
            yield f"  - {columns[0]}: {quoted(rule.first)}" + (f"  # seen {rule.times} times" if rule.times > 1 else "")
            yield f"    {columns[1]}: {quoted(rule.second)}"
            if rule.conditions:
                yield f"    where: [{', '.join(rule.conditions)}]"
            if not rule.is_trusted:
                yield "    trusted: no"
            if rule.example:
                sides = (f"{column}: {quoted(text)}" for column, text in zip(columns, rule.example, strict=True))
                yield f"    examples: [{{{', '.join(sides)}}}]"


def as_table(rules: Iterable[Written], columns: tuple[str, str]) -> Iterator[str]:
    yield "\t".join(["class", *columns, "trusted"])
    for rule in rules:
        yield "\t".join([rule.category, rule.first, rule.second, "yes" if rule.is_trusted else "no"])
