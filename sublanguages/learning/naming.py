"""Names for induced classes, from the words of their members."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain, product
from string import ascii_lowercase

from lexicons.languages import Language
from lexicons.languages.folders import read_description
from sublanguages.format.domain import GOAL
from sublanguages.learning.clauses import CLAUSE
from sublanguages.learning.constituents import is_capitalised
from sublanguages.learning.rules import LearnedRule
from sublanguages.learning.units import NAME, TERM, Unit
from transfer.synchronous.rules import BUILT_IN, LIST, RANGE

_MOSTLY = 0.6
_WORD = re.compile(r"[^\W\d_]+")


class Naming:
    def __init__(self, language: Language, is_content: Callable[[Unit], bool]) -> None:
        """`language` is that of the first side."""
        topics = read_description(language, "class-names.yaml")
        self._topics = {word: topic for topic, words in topics.items() for word in words.split()}
        self._is_content = is_content
        self._names: dict[str, str] = {}

    def named(self, rules: Sequence[LearnedRule], earlier: Mapping[str, set[str]]) -> list[LearnedRule]:
        """`earlier` has the members of an earlier run's classes. A class that is mostly the same keeps its name."""
        taken = {GOAL, CLAUSE, *BUILT_IN}
        for category, members in _induced_classes(rules):
            wordings = {" ".join(unit.text for unit in rule.aligned.first if not unit.is_slot) for rule in members}
            heirs = (name for name, old in earlier.items() if 2 * len(wordings & old) > len(old))
            fresh = (name for name in self._candidates(members) if name not in (*earlier, NAME, TERM))
            name = next(name for name in chain(heirs, fresh) if name not in taken and not name.endswith((LIST, RANGE)))
            self._names[category] = name
            taken.add(name)
        return [rule.renamed(lambda name: self._names.get(name, name)) for rule in rules]

    def _candidates(self, members: Sequence[LearnedRule]) -> Iterator[str]:
        """What most members are, as in "time" or "lane", or else the commonest, as in "cloudy-etc"."""
        described = list(map(self._words, members))
        heads = list(dict.fromkeys(words[-1] for words in described if words)) or ["part"]
        has_phrases = any(name in self._names for rule in members for name in rule.classes)
        topic = _usual([[self._topics[word] for word in words if word in self._topics] for words in described])
        kind = topic or _usual(described)
        if not kind and sum(is_capitalised(rule.aligned.first[0]) for rule in members) > _MOSTLY * len(members):
            kind = NAME
        if kind:
            name = f"{kind}-phrase" if has_phrases and kind in self._names.values() else kind
            yield name
            yield from (f"{kind}-like-{head}" for head in heads if head != kind)
        elif len(members) == len(heads) == 2:
            name = "-or-".join(heads)
            yield name
        else:
            ending = "phrase" if has_phrases else "etc"
            name = f"{heads[0]}-{ending}"
            yield name
            yield from (f"{heads[0]}-{head}-{ending}" for head in heads[1:])
        for size in (1, 2, 3):
            yield from (f"{name}-{''.join(letters)}" for letters in product(ascii_lowercase[1:], repeat=size))

    def _words(self, rule: LearnedRule) -> list[str]:
        """The first word of what each slot holds, and then its content words. The last is taken for its head."""
        slots = [_WORD.findall(self._names.get(name, name))[0] for name in rule.classes]
        return slots + _WORD.findall(" ".join(unit.key for unit in rule.aligned.first if self._is_content(unit)))


def _usual(described: Sequence[list[str]]) -> str:
    """A word that most members have, or ""."""
    shared = Counter(word for words in described for word in dict.fromkeys(reversed(words)))
    return next((word for word, times in shared.most_common(1) if times >= _MOSTLY * len(described)), "")


def _induced_classes(rules: Sequence[LearnedRule]) -> list[tuple[str, list[LearnedRule]]]:
    """Words before the phrases that may be named for them, and otherwise the commonest first, as their members are."""
    classes: dict[str, list[LearnedRule]] = defaultdict(list)
    for rule in sorted(rules, key=lambda each: -len(each.support)):
        if rule.category.startswith("#"):
            classes[rule.category].append(rule)

    @cache
    def depth(category: str) -> int:
        inside = {name for rule in classes[category] for name in rule.classes if name in classes}
        return 1 + max(map(depth, inside), default=0)

    return sorted(classes.items(), key=lambda item: (depth(item[0]), -sum(len(rule.support) for rule in item[1])))
