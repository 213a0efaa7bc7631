"""Names for induced classes, from the words of their members."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import chain, product
from pathlib import Path
from string import ascii_lowercase

from lexicons.storage.tables import read_table
from sublanguages.learning.patterns import Grammar, Pattern, numbered
from transfer.synchronous.rules import NUMBER


def named(grammar: Grammar, earlier: Mapping[str, set[str]]) -> Grammar:
    """`earlier` has the English terms of an earlier run's classes. A class that is mostly the same keeps its name."""
    induced = sorted(filter(str.isdigit, grammar), key=lambda name: -grammar[name].total())
    names: dict[str, str] = {}
    taken = {NUMBER, *grammar}
    for category in induced:
        terms = {" ".join(pattern.words) for pattern in grammar[category]}
        heirs = (name for name, old in earlier.items() if 2 * len(terms & old) > len(old))
        fresh = (name for name in _candidates(grammar[category]) if name not in earlier)
        names[category] = next(name for name in chain(heirs, fresh) if name not in taken)
        taken.add(names[category])
    return {
        names.get(category, category): Counter({numbered(*pattern, names): times for pattern, times in members.items()})
        for category, members in grammar.items()
    }


def _candidates(members: Counter[Pattern]) -> Iterator[str]:
    """A word that most members have, as in "lane", or else the two commonest members, as in "busy-or-congested"."""
    described = [_content_words(pattern) for pattern, _ in members.most_common()]
    shared = Counter(word for words in described for word in dict.fromkeys(reversed(words)))
    yield from (word for word, times in shared.most_common(1) if times > 1 and 2 * times > len(members))
    heads = list(dict.fromkeys(words[-1] for words in described if words)) or ["part"]
    name = "-or-".join(heads[:2])
    yield name
    yield from ["-or-".join(heads[:3])]
    yield from (
        f"{name}-{''.join(letters)}" for size in (1, 2, 3) for letters in product(ascii_lowercase[1:], repeat=size)
    )


def _content_words(pattern: Pattern) -> list[str]:
    words = re.findall("[a-z]+", " ".join(pattern.words).lower())
    slots = [slot.category for slot in pattern.slots if not slot.category.isdigit()]
    return [word for word in words if word not in _empty_words()] or slots or words


@cache
def _empty_words() -> frozenset[str]:
    rows = read_table(Path(__file__).with_name("empty-words.tsv"), ["words"])
    return frozenset(word for _, row in rows for word in row["words"].split())
