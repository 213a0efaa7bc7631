"""The two stages, which differ in their tables and in the order in which they visit words."""

from functools import cache
from pathlib import Path

from analysis.trained.roles.tables import read_lists
from lexicons.languages import Language
from transfer.english.actions import ACTIONS
from transfer.english.facts import FACTS
from transfer.plan import Plan
from transfer.rules.conditions import Vocabulary
from transfer.rules.matching import Order, Table, left_to_right, right_to_left
from transfer.rules.sentence import Sentence

_FOLDER = Path(__file__).parent


class Attachments:
    def __init__(self, source: Language, target: Language) -> None:
        # From the right, because lifting a noun's last phrase frees the one before it.
        self._table = _load_table("attachments", right_to_left)

    def plan(self, plan: Plan) -> None:
        self._table.apply(Sentence(plan))


class Constructions:
    def __init__(self, source: Language, target: Language) -> None:
        self._table = _load_table("constructions", left_to_right)

    def plan(self, plan: Plan) -> None:
        self._table.apply(Sentence(plan))


@cache
def _load_table(name: str, order: Order) -> Table:
    vocabulary = Vocabulary(facts=FACTS, lists=read_lists(_FOLDER / "words.tsv"))
    return Table(_FOLDER / f"{name}.yaml", vocabulary, ACTIONS, order)
