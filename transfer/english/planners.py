"""The two stages, which differ in their tables and in the order in which they visit words."""

from lexicons.languages import Language
from transfer.english.rules import load_rules
from transfer.english.sentence import Sentence
from transfer.plan import Plan


class Attachments:
    def __init__(self, source: Language, target: Language) -> None:
        self._rules = load_rules("attachments")

    def plan(self, plan: Plan) -> None:
        # From the right, because lifting a noun's last phrase frees the one before it.
        self._rules.apply(Sentence.of(plan), reversed(range(len(plan.tree))))


class Constructions:
    def __init__(self, source: Language, target: Language) -> None:
        self._rules = load_rules("constructions")

    def plan(self, plan: Plan) -> None:
        self._rules.apply(Sentence.of(plan), range(len(plan.tree)))
