"""Tables of rules: reading them, and finding those that fit a word."""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from analysis.trained.roles.tables import read_lists
from lexicons.errors import suggest
from lexicons.storage.tables import read_table
from transfer.english.actions import ACTIONS
from transfer.english.sentence import FACTS, Sentence


class Test(NamedTuple):
    path: tuple[str, ...]
    fact: str
    values: frozenset[str]
    """With none, any value will do."""
    is_wanted: bool

    def holds(self, sentence: Sentence, word: int) -> bool:
        for each in sentence.follow(word, self.path):
            value = sentence.facts[each].get(self.fact, "")
            if value in self.values if self.values else value:
                return self.is_wanted
        return not self.is_wanted


class Action(NamedTuple):
    path: tuple[str, ...]
    name: str
    value: str


class Rule(NamedTuple):
    number: int
    group: str
    tests: tuple[Test, ...]
    actions: tuple[Action, ...]


class Rules:
    def __init__(self, path: Path) -> None:
        lists = read_lists(Path(__file__).with_name("words.tsv"))
        self._index: dict[str, dict[str, list[Rule]]] = {}
        for number, (where, row) in enumerate(read_table(path, ["group", "when", "do"])):
            first, *tests = (_test(text, lists) for text in row["when"].split())
            actions = tuple(Action(*_parts(text)) for text in row["do"].split())
            unknown = {test.fact for test in (first, *tests)} - FACTS | {each.name for each in actions} - {*ACTIONS}
            for name in unknown:
                raise where.error(f"unknown fact or action '{name}'", suggest(name, [*FACTS, *ACTIONS]))
            if first.path or not first.values or not first.is_wanted:
                raise where.error("the first test cannot be indexed", "begin with one such as rel=obj")
            rule = Rule(number, row["group"], tuple(sorted(tests, key=lambda test: len(test.path))), actions)
            for value in first.values:
                self._index.setdefault(first.fact, {}).setdefault(value, []).append(rule)

    def apply(self, sentence: Sentence, words: Iterable[int]) -> None:
        index = self._index.items()
        for word in words:
            facts = sentence.facts[word]
            candidates: list[Rule] = []
            for fact, rules in index:
                if (value := facts.get(fact, "")) in rules:
                    candidates += rules[value]
            if candidates:
                self._carry_out(sorted(candidates), sentence, word)

    def _carry_out(self, candidates: list[Rule], sentence: Sentence, word: int) -> None:
        done = set()
        for rule in candidates:
            if rule.group not in done and _fits(rule, sentence, word):
                done.add(rule.group)
                for path, name, value in rule.actions:
                    for each in sentence.follow(word, path):
                        ACTIONS[name](sentence, each, value)


@cache
def load_rules(name: str) -> Rules:
    return Rules(Path(__file__).with_name(f"{name}.tsv"))


def _fits(rule: Rule, sentence: Sentence, word: int) -> bool:
    facts = sentence.facts[word]
    for test in rule.tests:
        path, fact, values, is_wanted = test
        if path:
            holds = test.holds(sentence, word)
        else:  # most tests are of the word itself
            holds = (facts.get(fact, "") in values if values else bool(facts.get(fact))) == is_wanted
        if not holds:
            return False
    return True


def _parts(text: str) -> tuple[tuple[str, ...], str, str]:
    left, _, value = text.partition("=")
    *path, name = left.split("/")
    return tuple(path), name, value.replace("_", " ")


def _test(text: str, lists: Mapping[str, frozenset[str]]) -> Test:
    path, fact, cell = _parts(text.removeprefix("!"))
    values = [lists[each[1:]] if each[0] == "@" else {each.strip("-")} for each in cell.split("|") if each]
    return Test(path, fact, frozenset().union(*values), not text.startswith("!"))
