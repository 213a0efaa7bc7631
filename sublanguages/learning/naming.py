"""Names for induced classes, from the words of their members."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain, product
from string import ascii_lowercase

from sublanguages.format.domain import GOAL
from sublanguages.learning.rules import LearnedRule
from sublanguages.learning.units import NAME, TERM, Unit
from transfer.synchronous.rules import BUILT_IN, LIST

_MOSTLY = 0.6


def named(
    rules: Sequence[LearnedRule], earlier: Mapping[str, set[str]], is_content: Callable[[Unit], bool]
) -> list[LearnedRule]:
    """`earlier` has the members of an earlier run's classes. A class that is mostly the same keeps its name."""
    classes: dict[str, list[LearnedRule]] = defaultdict(list)
    for rule in sorted(rules, key=lambda each: -len(each.support)):
        classes[rule.category].append(rule)
    names: dict[str, str] = {}
    taken = {GOAL, *BUILT_IN}
    # The oldest first, since a class of phrases may be named for the class of words inside it.
    for category in sorted((name for name in classes if name[0] == "#"), key=lambda name: int(name[1:])):
        members = classes[category]
        wordings = {" ".join(unit.text for unit in rule.aligned.first if not unit.is_slot) for rule in members}
        heirs = (name for name, old in earlier.items() if 2 * len(wordings & old) > len(old))
        described = [_words(rule, names, is_content) for rule in members]
        fresh = (name for name in _candidates(members, described) if name not in (*earlier, NAME, TERM))
        names[category] = next(name for name in chain(heirs, fresh) if name not in taken and not name.endswith(LIST))
        taken.add(names[category])
    return [rule.renamed(lambda name: names.get(name, name)) for rule in rules]


def _candidates(members: Sequence[LearnedRule], described: Sequence[list[str]]) -> Iterator[str]:
    """A word that most members have, as in "lane", or else the two commonest members, as in "busy-or-congested"."""
    shared = Counter(word for words in described for word in dict.fromkeys(reversed(words)))
    heads = list(dict.fromkeys(words[-1] for words in described if words)) or ["part"]
    name = "-or-".join(heads[:2])
    for word, times in shared.most_common(1):
        if times > 1 and 2 * times > len(members):
            name = word
    if sum(rule.aligned.first[0].text[:1].isupper() and not rule.slots for rule in members) > _MOSTLY * len(members):
        yield f"{name}-name" if name in shared else f"name-like-{heads[0]}"
    yield name
    yield f"{name}-phrase"
    yield "-or-".join(heads[:3])
    for size in (1, 2, 3):
        yield from (f"{name}-{''.join(letters)}" for letters in product(ascii_lowercase[1:], repeat=size))


def _words(rule: LearnedRule, names: Mapping[str, str], is_content: Callable[[Unit], bool]) -> list[str]:
    """Its content words, or failing those, what its slots hold."""
    words = [unit.key for unit in rule.aligned.first if is_content(unit)]
    slots = [names.get(name, name).partition("-")[0].partition(":")[0] for name in rule.classes]
    return re.findall(r"[^\W\d_]+", " ".join(words or slots))
