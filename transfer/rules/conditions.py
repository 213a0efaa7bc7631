"""The names that a table of rules may use, and the conditions on a word that are written with them."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from lexicons.errors import Location, suggest
from lexicons.storage.tables import read_yaml
from transfer.rules.facts import FACTS, Fact
from transfer.rules.sentence import Sentence

Condition = Callable[[Sentence, int], bool]
_Meaning = TypeVar("_Meaning")

_EDGE = "^"
"""The key of the place just outside the sentence, at either end."""
_KIND = "kind"


class Test(NamedTuple):
    """`!head/pos=NOUN|PROPN`, taken apart."""

    is_negated: bool
    path: Sequence[str]
    fact: str
    values: frozenset[str]
    """With none, any value will do."""


class Vocabulary:
    """A language's own facts, word lists and kinds of word, on top of those that all languages have."""

    def __init__(
        self, *, facts: Mapping[str, Fact], lists: Mapping[str, frozenset[str]], kinds: Path | None = None
    ) -> None:
        self.facts = {**FACTS, **facts}
        self.lists = lists
        self.kinds: dict[str, Condition] = {}
        definitions = read_yaml(kinds) if kinds else None
        for name, ways in definitions.fields().items() if definitions else ():
            self.kinds[name] = _any_of([self.condition(way.text(), way.where) for way in ways.items()])

    def tests(self, text: str, where: Location) -> list[Test]:
        if not text.strip():
            raise where.error("the condition is empty", "write a test such as rel=obj")
        return [self._parse(test, where) for test in text.split()]

    def condition(self, text: str, where: Location, is_indexed: bool = False) -> Condition:
        """All the tests must hold. A place outside the sentence fits only if the first test lists it."""
        tests = self.tests(text, where)
        first = tests[0]
        fits_edge = _EDGE in first.values and not first.is_negated and not first.path
        # The word's own tests are the cheapest. The first comes last, since an indexed rule has already passed it.
        ordered = [*sorted(tests[1:], key=lambda test: len(test.path)), first] if is_indexed else tests
        checks = [self._compile(test, where) for test in ordered]

        def holds(sentence: Sentence, word: int) -> bool:
            if not 0 <= word < len(sentence.tree):
                return fits_edge
            for check in checks:  # noqa: SIM110 - twice as fast as all()
                if not check(sentence, word):
                    return False
            return True

        return holds

    def _parse(self, text: str, where: Location) -> Test:
        path, fact, cell = split_term(text.removeprefix("!"))
        values: set[str] = set()
        for value in cell.split("|") if cell else ():
            values |= look_up(value[1:], self.lists, where) if value.startswith("@") else {value}
        return Test(is_negated=text.startswith("!"), path=path, fact=fact, values=frozenset(values))

    def _compile(self, test: Test, where: Location) -> Condition:
        if test.fact == _KIND:
            check = _any_of([look_up(kind, self.kinds, where) for kind in sorted(test.values)])
        else:
            check = _has_value(look_up(test.fact, self.facts, where), test.values)
        for step in reversed(test.path):
            check = _one_step_away(step, check)
        return _negation(check) if test.is_negated else check


def split_term(text: str) -> tuple[list[str], str, str]:
    """The path, name and value of a test or an action: `head/obj/say=a_little`."""
    left, _, value = text.partition("=")
    *path, name = left.split("/")
    return path, name, value.replace("_", " ")


def look_up(name: str, meanings: Mapping[str, _Meaning], where: Location) -> _Meaning:
    if name not in meanings:
        raise where.error(f"unknown name '{name}'", suggest(name, meanings))
    return meanings[name]


def _has_value(fact: Fact, values: frozenset[str]) -> Condition:
    if values:
        return lambda sentence, word: fact(sentence, word) in values
    return lambda sentence, word: bool(fact(sentence, word))


def _negation(condition: Condition) -> Condition:
    return lambda sentence, word: not condition(sentence, word)


def _one_step_away(step: str, condition: Condition) -> Condition:
    def holds(sentence: Sentence, word: int) -> bool:
        for reached in sentence.step(word, step):  # noqa: SIM110 - twice as fast as any()
            if condition(sentence, reached):
                return True
        return False

    return holds


def _any_of(conditions: Sequence[Condition]) -> Condition:
    if len(conditions) == 1:
        return conditions[0]
    return lambda sentence, word: any(condition(sentence, word) for condition in conditions)
