"""Finding the rules that fit a sentence's words, and carrying them out."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from transfer.rules.actions import Spans, WordAction
from transfer.rules.conditions import Vocabulary
from transfer.rules.notation import ANCHOR, THIS, Neighbour, Rule, read_rules
from transfer.rules.sentence import Sentence

Candidate = tuple[int, int]
"""The number of a rule, and a word that passes its first test."""
Order = Callable[[Candidate], tuple[int, int]]


def rule_by_rule(candidate: Candidate) -> tuple[int, int]:
    return candidate


def left_to_right(candidate: Candidate) -> tuple[int, int]:
    number, word = candidate
    return word, number


def right_to_left(candidate: Candidate) -> tuple[int, int]:
    number, word = candidate
    return -word, number


class Table:
    def __init__(self, path: Path, vocabulary: Vocabulary, actions: Mapping[str, WordAction], order: Order) -> None:
        self._rules = list(read_rules(path, vocabulary, actions))
        self._facts = vocabulary.facts
        self._order = order
        self._index: dict[str, dict[str | bool, list[int]]] = {}
        """The numbers of the rules, by the fact and value of their first test."""
        for number, rule in enumerate(self._rules):
            by_value = self._index.setdefault(rule.first_test.fact, {})
            for value in rule.first_test.values:
                by_value.setdefault(value, []).append(number)

    def apply(self, sentence: Sentence) -> None:
        """For each word, carry out the first rule of each group that fits."""
        done = set()
        for number, word in sorted(self._candidates(sentence), key=self._order):
            rule = self._rules[number]
            if (rule.group, word) in done or not rule.condition(sentence, word):
                continue
            spans = _match_neighbours(rule, sentence, word)
            if spans:
                done.add((rule.group, word))
                carry_out(rule, sentence, spans)

    def _candidates(self, sentence: Sentence) -> list[Candidate]:
        candidates = []
        for name, by_value in self._index.items():
            fact = self._facts[name]
            for word in sentence.notes.get(name, range(len(sentence.tree))):
                for number in by_value.get(fact(sentence, word), ()):
                    candidates.append((number, word))
        return candidates


def carry_out(rule: Rule, sentence: Sentence, spans: Spans) -> None:
    for label, path, run, value in rule.actions:
        if label not in spans:  # an optional neighbour that is not there
            continue
        if value.startswith("$"):
            value = sentence.notes[value[1:]][spans[ANCHOR].start]
        if not path:
            run(sentence, spans[label], value, spans)
            continue
        for word in sentence.follow(sentence.top(spans[label]), path):
            run(sentence, range(word, word + 1), value, spans)


def _match_neighbours(rule: Rule, sentence: Sentence, anchor: int) -> Spans | None:
    if not (rule.left or rule.right):
        return dict.fromkeys((THIS, ANCHOR), range(anchor, anchor + 1))
    found = [(THIS, anchor), (ANCHOR, anchor)]
    if not _extend(rule.right, sentence, anchor + 1, 1, found):
        return None
    if not _extend(rule.left, sentence, anchor - 1, -1, found):
        return None
    spans: Spans = {}
    for label, word in sorted(found):
        if 0 <= word < len(sentence.tree):
            start = spans[label].start if label in spans else word
            spans[label] = range(start, word + 1)
    return spans


def _extend(
    neighbours: Sequence[Neighbour], sentence: Sentence, start: int, direction: int, found: list[tuple[str, int]]
) -> bool:
    """Match greedily in one direction, and give back words if the rest does not fit."""
    if not neighbours:
        return True
    label, condition, least, most = neighbours[0]
    count = 0
    while count < most and condition(sentence, start + direction * count):
        count += 1
    for taken in range(count, least - 1, -1):
        stop = start + direction * taken
        if _extend(neighbours[1:], sentence, stop, direction, found):
            found += [(label, word) for word in range(start, stop, direction)]
            return True
    return False
