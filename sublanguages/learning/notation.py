"""A learned grammar as rules in the notation of a domain folder, and as counts of their wordings."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from lexicons.storage.tables import quoted
from sublanguages.learning.patterns import Grammar, Item, Pattern, Slot
from sublanguages.learning.phrases import PHRASE
from transfer.synchronous.rules import NUMBER
from transfer.synchronous.template import escaped
from transfer.synchronous.weights import Counts

_NO_SPACE = re.compile(r" (?=[,.;:!?)\]%°])|(?<=[(\[]) ")
_SLOT = re.compile(r"(?<!\\)\{([^{}]*?)\d*\}")
_LEAST_WRITTEN = 0.1
"""A translation that is this much rarer than the usual one may be a slip, so it is read but never written."""
_ANY_NUMBER = "3"


class Written(NamedTuple):
    category: str
    english: str
    chinese: str
    times: int = 0
    example: tuple[str, str] | None = None

    @property
    def classes(self) -> list[str]:
        """Those that its slots name."""
        return classes_in(self.english)


def classes_in(text: str) -> list[str]:
    return _SLOT.findall(text)


def rules_of(grammar: Grammar) -> Iterator[Written]:
    """One rule for each English wording, the commonest first."""
    examples = _examples(grammar)
    for category, members in grammar.items():
        wordings: dict[tuple[Item, ...], list[Pattern]] = defaultdict(list)
        for pattern, _ in members.most_common():
            wordings[pattern.english].append(pattern)
        for best, *others in sorted(wordings.values(), key=lambda group: -sum(members[each] for each in group)):
            sides = {
                _template(each, 1): "~" * (members[each] < _LEAST_WRITTEN * members[best] and each != best)
                for each in reversed((best, *others))
            }
            chinese = "|".join(mark + side for side, mark in reversed(sides.items()))
            times = sum(members[each] for each in (best, *others))
            yield Written(
                category,
                _template(best, 0),
                chinese,
                times,
                _example(best, examples) if best.slots and category != PHRASE else None,
            )


def counts_of(grammar: Grammar, source: int) -> Counts:
    """`source` is 0 for English and 1 for Chinese."""
    counts: Counter[tuple[str, str, str]] = Counter()
    for category, members in grammar.items():
        for pattern, times in members.items():
            counts[category, " ".join(_parts(pattern, source)), " ".join(_parts(pattern, 1 - source))] += times
    return +counts


def _parts(pattern: Pattern, side: int, escape: bool = False) -> Iterator[str]:
    """A side's slots, and the words between them."""
    names, seen = {}, Counter[str]()
    for slot in pattern.slots:
        seen[slot.category] += 1
        names[slot] = f"{{{slot.category}{seen[slot.category] if seen[slot.category] > 1 else ''}}}"
    for is_slot, run in groupby(pattern[side], key=lambda item: isinstance(item, Slot)):
        if is_slot:
            yield from (names[slot] for slot in run if isinstance(slot, Slot))
        else:
            text = _joined([str(item) for item in run], side)
            yield escaped(text) if escape else text


def _joined(words: Sequence[str], side: int) -> str:
    if side == 0:
        return _NO_SPACE.sub("", " ".join(words))
    return re.sub(r"(?<![A-Za-z0-9]) | (?![A-Za-z0-9])", "", " ".join(words))


def _template(pattern: Pattern, side: int) -> str:
    return ("" if side else " ").join(_parts(pattern, side, escape=True))


def _examples(grammar: Grammar) -> dict[str, tuple[str, str]]:
    """For each class, the commonest of the members that take the fewest steps to spell out."""
    examples = {NUMBER: (_ANY_NUMBER, _ANY_NUMBER)}
    while True:
        found = {}
        for category in grammar.keys() - examples.keys():
            ready = (
                each for each, _ in grammar[category].most_common() if all(s.category in examples for s in each.slots)
            )
            if pattern := next(ready, None):
                found[category] = _example(pattern, examples)
        if not found:
            return examples
        examples |= found


def _example(pattern: Pattern, examples: dict[str, tuple[str, str]]) -> tuple[str, str]:
    english, chinese = (
        [examples[item.category][side] if isinstance(item, Slot) else item for item in pattern[side]] for side in (0, 1)
    )
    return _joined(english, 0), _joined(chinese, 1)


def as_yaml(rules: Iterable[Written]) -> Iterator[str]:
    for category, members in groupby(rules, key=lambda rule: rule.category):
        yield f"\n{category}:"
        for rule in members:
            yield f"  - en: {quoted(rule.english)}" + (f"  # seen {rule.times} times" if rule.times > 1 else "")
            yield f"    zh: {quoted(rule.chinese)}"
            if rule.example:
                yield f"    examples: [{{en: {quoted(rule.example[0])}, zh: {quoted(rule.example[1])}}}]"


def as_table(rules: Iterable[Written]) -> Iterator[str]:
    yield "class\ten\tzh"
    yield from (f"{rule.category}\t{rule.english}\t{rule.chinese}" for rule in rules)
