"""Tables of rules over neighbouring words: reading, matching and carrying them out. README.md has the notation."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lexicons.errors import suggest
from lexicons.storage.tables import read_table
from transfer.chinese.actions import ACTIONS, SPAN_ACTIONS, Spans
from transfer.chinese.conditions import Test, condition, fact_and_values
from transfer.chinese.sentence import FACTS, Sentence

_ELEMENT = re.compile(r">?(?:([a-z]):)?(.+?)([?*+]?)")
_MOST = 12
"""The most words under `*` or `+`, which keeps matching linear in the length of the sentence."""
_COUNTS = {"": (1, 1), "?": (0, 1), "*": (0, _MOST), "+": (1, _MOST)}
_ANCHOR = ""


class Element(NamedTuple):
    label: str
    test: Test
    least: int
    most: int


class Action(NamedTuple):
    label: str
    path: tuple[str, ...]
    name: str
    value: str


class Rule(NamedTuple):
    group: str
    anchor: Element
    before: tuple[Element, ...]
    """From the anchor outwards."""
    after: tuple[Element, ...]
    actions: tuple[Action, ...]


class Rules:
    def __init__(self, path: Path, by_word: bool = False) -> None:
        """Each rule goes through the whole sentence in turn, unless all rules are to see one word after another."""
        self._by_word = by_word
        self._rules: list[Rule] = []
        self._index: dict[str, dict[str, list[int]]] = {}
        for where, row in read_table(path, ["group", "when", "do"]):
            try:
                self._add(row["group"], row["when"].split(), row["do"].split())
            except LookupError as error:
                raise where.error(*error.args) from None

    def apply(self, sentence: Sentence) -> None:
        candidates = [
            (number, word)
            for fact, numbers in self._index.items()
            for word in sentence.notes.get(fact, range(len(sentence.tree)))
            for number in numbers.get(FACTS[fact](sentence, word), ())
        ]
        done = set()
        for number, word in sorted(candidates, key=(lambda pair: pair[::-1]) if self._by_word else None):
            rule = self._rules[number]
            if (rule.group, word) not in done and (spans := _match(rule, sentence, word)):
                done.add((rule.group, word))
                _carry_out(rule, sentence, spans)

    def _add(self, group: str, pattern: list[str], actions: list[str]) -> None:
        at = next((place for place, text in enumerate(pattern) if text[0] == ">"), 0)
        fact, values = fact_and_values(_parts(pattern[at])[1].partition("&")[0])
        if fact not in FACTS or not values or pattern[at].lstrip(">")[0] in "!%":
            raise LookupError("the anchor cannot be indexed", "begin it with a test such as rel=obj")
        elements = [_element(text) for text in pattern]
        for value in values:
            self._index.setdefault(fact, {}).setdefault(value, []).append(len(self._rules))
        before, after = tuple(reversed(elements[:at])), tuple(elements[at + 1 :])
        self._rules.append(Rule(group, elements[at], before, after, tuple(map(_action, actions))))


@cache
def load_rules(name: str, by_word: bool = False) -> Rules:
    return Rules(Path(__file__).with_name(f"{name}.tsv"), by_word)


def _parts(text: str) -> tuple[str, ...]:
    match = _ELEMENT.fullmatch(text)
    assert match is not None
    return match.groups("")


def _element(text: str) -> Element:
    label, tests, count = _parts(text)
    return Element(label, condition(tests), *_COUNTS[count])


def _action(text: str) -> Action:
    left, _, value = text.partition("=")
    *path, name = left.split("/")
    if name not in ACTIONS and name not in SPAN_ACTIONS:
        raise LookupError(f"unknown action '{name}'", suggest(name, [*ACTIONS, *SPAN_ACTIONS]))
    label = path.pop(0) if path and len(path[0]) == 1 else _ANCHOR
    return Action(label, tuple(path), name, value.replace("_", " "))


def _match(rule: Rule, sentence: Sentence, word: int) -> Spans:
    if not rule.anchor.test(sentence, word):
        return {}
    found = [(rule.anchor.label, word)]
    if not (_extend(rule.after, sentence, word + 1, 1, found) and _extend(rule.before, sentence, word - 1, -1, found)):
        return {}
    spans = {_ANCHOR: range(word, word + 1)}
    for label, place in sorted(found):
        if label and 0 <= place < len(sentence.tree):
            spans[label] = range(spans[label].start if label in spans else place, place + 1)
    return spans


def _extend(elements: Sequence[Element], sentence: Sentence, at: int, step: int, found: list[tuple[str, int]]) -> bool:
    """Match greedily in one direction, and give back words if the rest does not fit."""
    if not elements:
        return True
    label, test, least, most = elements[0]
    count = 0
    while count < most and test(sentence, at + step * count):
        count += 1
    for taken in range(count, least - 1, -1):
        if _extend(elements[1:], sentence, at + step * taken, step, found):
            found += [(label, at + step * each) for each in range(taken)]
            return True
    return False


def _carry_out(rule: Rule, sentence: Sentence, spans: Spans) -> None:
    for label, path, name, value in rule.actions:
        if label not in spans:
            continue
        if value.startswith("$"):
            value = sentence.notes[value[1:]][spans[_ANCHOR].start]
        reached = sentence.follow(sentence.top(spans[label]), path)
        for span in [range(word, word + 1) for word in reached] if path else [spans[label]]:
            if name in SPAN_ACTIONS:
                SPAN_ACTIONS[name](sentence, span, value, spans)
            else:
                ACTIONS[name](sentence, sentence.top(span), value)
