"""Reading a table of rules. README.md has the notation."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from lexicons.errors import Location
from lexicons.storage.tables import Entry, read_yaml
from transfer.rules.actions import SPAN_ACTIONS, WORD_ACTIONS, SpanAction, WordAction
from transfer.rules.conditions import Condition, Test, Vocabulary, look_up, split_term

ANCHOR = ""
THIS = "this"
"""The label of the anchor together with the neighbours that are so labelled."""
_MOST_REPEATS = 12
"""Keeps matching linear in the length of the sentence."""
_REPEATS = {"?": (0, 1), "*": (0, _MOST_REPEATS), "+": (1, _MOST_REPEATS)}


class Neighbour(NamedTuple):
    label: str
    condition: Condition
    least: int
    most: int


class Action(NamedTuple):
    label: str
    path: Sequence[str]
    run: SpanAction
    value: str


class Rule(NamedTuple):
    where: Location
    group: str
    example: str
    first_test: Test
    condition: Condition
    left: Sequence[Neighbour]
    """From the anchor outwards."""
    right: Sequence[Neighbour]
    actions: Sequence[Action]


def read_rules(path: Path, vocabulary: Vocabulary, own_actions: Mapping[str, WordAction]) -> Iterator[Rule]:
    actions = {name: _on_top_word(action) for name, action in {**WORD_ACTIONS, **own_actions}.items()}
    actions |= SPAN_ACTIONS
    groups = read_yaml(path)
    for group, entries in groups.fields().items() if groups else ():
        for entry in entries.items():
            yield _read_rule(group, entry, vocabulary, actions)


def _read_rule(group: str, entry: Entry, vocabulary: Vocabulary, actions: Mapping[str, SpanAction]) -> Rule:
    fields = entry.fields(required=("example", "when"), optional=("left", "right", "do"))
    when = fields["when"]
    first_test = vocabulary.tests(when.text(), when.where)[0]
    if first_test.is_negated or first_test.path or not first_test.values or first_test.fact not in vocabulary.facts:
        raise when.where.error("the rule cannot be indexed", "begin 'when' with a test such as rel=obj")
    left = list(_read_neighbours(fields.get("left"), vocabulary))
    right = list(_read_neighbours(fields.get("right"), vocabulary))
    labels = {THIS, *(neighbour.label for neighbour in (*left, *right))}
    return Rule(
        where=entry.where,
        group=group,
        example=fields["example"].text(),
        first_test=first_test,
        condition=vocabulary.condition(when.text(), when.where, is_indexed=True),
        left=left[::-1],
        right=right,
        actions=list(_read_actions(fields["do"], labels, actions)) if "do" in fields else [],
    )


def _read_neighbours(entries: Entry | None, vocabulary: Vocabulary) -> Iterator[Neighbour]:
    for entry in entries.items() if entries else ():
        for name, tests in entry.fields().items():
            least, most = _REPEATS.get(name[-1:], (1, 1))
            condition = vocabulary.condition(tests.text(), tests.where)
            yield Neighbour(label=name.rstrip("?*+"), condition=condition, least=least, most=most)


def _read_actions(entry: Entry, labels: Collection[str], actions: Mapping[str, SpanAction]) -> Iterator[Action]:
    for text in entry.text().split():
        path, name, value = split_term(text)
        label = path.pop(0) if path and path[0] in labels else ANCHOR
        yield Action(label=label, path=path, run=look_up(name, actions, entry.where), value=value)


def _on_top_word(action: WordAction) -> SpanAction:
    return lambda sentence, span, value, _: action(sentence, sentence.top(span), value)
