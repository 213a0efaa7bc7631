"""The four stages. Each notes what its own table needs to know, and applies it."""

from functools import cache

from analysis.chinese.segmentation.reduplication import DISTRIBUTIVE, TENTATIVE, VIVID
from lexicons.languages import Language
from lexicons.storage.tables import read_table
from transfer.chinese.clauses import ACTIONS, describe_clauses
from transfer.chinese.spellings import write_spellings_once
from transfer.chinese.vocabulary import FOLDER, vocabulary
from transfer.plan import Plan
from transfer.rules.matching import Order, Table, left_to_right, rule_by_rule
from transfer.rules.sentence import Sentence

_MEANINGS = {TENTATIVE: "tentative", VIVID: "vivid", DISTRIBUTIVE: "distributive"}
_OF_NOUN = ("nominal", "noun", "preposition")


class Constructions:
    def __init__(self, source: Language, target: Language) -> None:
        self._tables = [_load_table("mends"), _load_table("constructions")]

    def plan(self, plan: Plan) -> None:
        sentence = Sentence(plan)
        write_spellings_once(sentence)
        sentence.notes["repeat"] = _echoes(plan)
        for table in self._tables:
            table.apply(sentence)


class Nominalisation:
    """Nouns that keep a verb's arguments, in the ten classes of Yeh, Tang, Huang and Chen."""

    def __init__(self, source: Language, target: Language) -> None:
        self._table = _load_table("nominalisation")
        self._nouns = _nouns()

    def plan(self, plan: Plan) -> None:
        rows = {place: self._nouns[word.key] for place, word in enumerate(plan.tree) if word.key in self._nouns}
        if rows:
            sentence = Sentence(plan)
            sentence.notes = {name: {place: row[name] for place, row in rows.items()} for name in _OF_NOUN}
            self._table.apply(sentence)


class Reduplication:
    """The meanings and restrictions of Chen, Mo, Huang and Chen."""

    def __init__(self, source: Language, target: Language) -> None:
        self._table = _load_table("reduplication")

    def plan(self, plan: Plan) -> None:
        meanings = _echoes(plan)
        for place, word in enumerate(plan.tree):
            for feature in _MEANINGS.keys() & word.features.split("|"):
                meanings[place] = _MEANINGS[feature]
        if meanings:
            sentence = Sentence(plan)
            sentence.notes["repeat"] = meanings
            self._table.apply(sentence)


class DroppedSubjects:
    def __init__(self, source: Language, target: Language) -> None:
        self._table = _load_table("anaphora", left_to_right)

    def plan(self, plan: Plan) -> None:
        sentence = Sentence(plan)
        describe_clauses(sentence)
        self._table.apply(sentence)


def _echoes(plan: Plan) -> dict[int, str]:
    """Words that say again the word just before them, or the one before that, as in 去不去 and 喜不喜欢."""
    keys = [word.key for word in plan.tree]
    apart = {at: "apart" for at in range(2, len(keys)) if keys[at].startswith(keys[at - 2])}
    joined = {at: "negated" for at in range(1, len(keys)) if keys[at][1:].startswith(keys[at - 1])}
    return apart | joined | {at: "adjacent" for at in range(1, len(keys)) if keys[at] == keys[at - 1]}


@cache
def _load_table(name: str, order: Order = rule_by_rule) -> Table:
    return Table(FOLDER / f"{name}.yaml", vocabulary(), ACTIONS, order)


@cache
def _nouns() -> dict[str, dict[str, str]]:
    rows = read_table(FOLDER / "derived-nouns.tsv", ["words", *_OF_NOUN])
    return {word: row for _, row in rows for word in row["words"].split()}
