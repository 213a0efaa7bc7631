"""The four stages. Each notes what its own table needs to know, and applies it."""

from functools import cache
from pathlib import Path

from analysis.chinese.segmentation.reduplication import DISTRIBUTIVE, TENTATIVE, VIVID
from lexicons.languages import Language
from lexicons.storage.tables import read_table
from transfer.chinese.clauses import describe_clauses
from transfer.chinese.rules import load_rules
from transfer.chinese.sentence import Sentence
from transfer.chinese.spellings import write_spellings_once
from transfer.plan import Plan

_MEANINGS = {TENTATIVE: "tentative", VIVID: "vivid", DISTRIBUTIVE: "distributive"}
_OF_NOUN = ("nominal", "noun", "preposition")


class Constructions:
    def __init__(self, source: Language, target: Language) -> None:
        self._tables = [load_rules("mends"), load_rules("constructions")]

    def plan(self, plan: Plan) -> None:
        sentence = Sentence(plan)
        write_spellings_once(sentence)
        sentence.notes["repeat"] = _echoes(plan)
        for rules in self._tables:
            rules.apply(sentence)


class Nominalisation:
    """Nouns that keep a verb's arguments, in the ten classes of Yeh, Tang, Huang and Chen."""

    def __init__(self, source: Language, target: Language) -> None:
        self._rules, self._nouns = load_rules("nominalisation"), _nouns()

    def plan(self, plan: Plan) -> None:
        if rows := {place: self._nouns[word.key] for place, word in enumerate(plan.tree) if word.key in self._nouns}:
            sentence = Sentence(plan)
            sentence.notes = {name: {place: row[name] for place, row in rows.items()} for name in _OF_NOUN}
            self._rules.apply(sentence)


class Reduplication:
    """The meanings and restrictions of Chen, Mo, Huang and Chen."""

    def __init__(self, source: Language, target: Language) -> None:
        self._rules = load_rules("reduplication")

    def plan(self, plan: Plan) -> None:
        meanings = _echoes(plan)
        for place, word in enumerate(plan.tree):
            for feature in _MEANINGS.keys() & word.features.split("|"):
                meanings[place] = _MEANINGS[feature]
        if meanings:
            sentence = Sentence(plan)
            sentence.notes["repeat"] = meanings
            self._rules.apply(sentence)


class DroppedSubjects:
    def __init__(self, source: Language, target: Language) -> None:
        self._rules = load_rules("anaphora", by_word=True)

    def plan(self, plan: Plan) -> None:
        sentence = Sentence(plan)
        describe_clauses(sentence)
        self._rules.apply(sentence)


def _echoes(plan: Plan) -> dict[int, str]:
    """Words that say again the word just before them, or the one before that, as in 去不去 and 喜不喜欢."""
    keys = [word.key for word in plan.tree]
    apart = {at: "apart" for at in range(2, len(keys)) if keys[at].startswith(keys[at - 2])}
    joined = {at: "negated" for at in range(1, len(keys)) if keys[at][1:].startswith(keys[at - 1])}
    return apart | joined | {at: "adjacent" for at in range(1, len(keys)) if keys[at] == keys[at - 1]}


@cache
def _nouns() -> dict[str, dict[str, str]]:
    rows = read_table(Path(__file__).with_name("derived-nouns.tsv"), ["words", *_OF_NOUN])
    return {word: row for _, row in rows for word in row["words"].split()}
