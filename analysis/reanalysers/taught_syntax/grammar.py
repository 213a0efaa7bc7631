"""The core grammar with what has been taught, and the best parse of a sentence under it."""

from collections.abc import Sequence
from functools import cache, cached_property
from pathlib import Path

from analysis.grammar import Edge, Features, Node, Parser
from analysis.grammar.forest import bottom_up
from analysis.reanalysers.taught_syntax.conventions import MOST_WORDS, is_spoken
from analysis.reanalysers.taught_syntax.derivation import Derivation, content_daughter
from analysis.reanalysers.taught_syntax.lexicon import Reading, features_of, readings
from analysis.reanalysers.taught_syntax.principles import Instance, instances
from analysis.reanalysers.taught_syntax.rules import Rule, read_rule
from analysis.reanalysers.taught_syntax.storage import Attachment, Lesson, Syntax
from analysis.reanalysers.taught_syntax.theory import CASE, START
from analysis.trained.words import Word
from lexicons.storage.tables import read_yaml

_RULE, _GAP, _TAUGHT_RULE, _OTHER_HEAD, _PREFERRED = 0.01, 0.2, 0.3, 1.0, -6.0
"""The parts of a parse's cost. The cheapest strays least from the trained parser, unless an attachment was taught."""


@cache
def core_rules() -> list[Rule]:
    content = read_yaml(Path(__file__).with_name("core.yaml"))
    assert content is not None
    return [read_rule(entry.text(), entry.where) for entry in content.items()]


class Grammar:
    def __init__(self, syntax: Syntax, without: str = "") -> None:
        """`without` names a principle to waive."""
        self.syntax = syntax
        self.without = without
        self.rules = list(dict.fromkeys([*core_rules(), *syntax.rules]))
        self.taught = set(self.rules[len(core_rules()) :])
        self.examples = {example.key: example for example in syntax.examples}
        self._attachments = {(each.head, each.marker, each.dependent): each for each in syntax.attachments}

    @cached_property
    def parser(self) -> Parser:
        return Parser([each for rule in self.rules for each in instances(rule, self.without)], START)

    def lattice(self, trained: Sequence[Word]) -> tuple[list[Edge], list[int]]:
        """An edge for each reading, and the place of each word that is not punctuation."""
        places = [place for place, word in enumerate(trained) if is_spoken(word.form)]
        return [
            Edge(reading.tag.category, position, position + 1, self.features_of(reading), reading.cost, reading)
            for position, place in enumerate(places)
            for reading in readings(trained, place, self.syntax.words)
        ], places

    def features_of(self, reading: Reading) -> Features:
        if self.without != CASE:
            return reading.features
        return features_of(tuple((name, atoms) for name, atoms in reading.values if name != "case"))

    def parse(self, trained: Sequence[Word]) -> Derivation | None:
        """`trained` is the trained pipeline's tree, which decides among the parses that the rules allow."""
        edges, places = self.lattice(trained)
        if not 0 < len(places) <= MOST_WORDS:
            return None
        best: dict[Node, dict[int, Derivation]] = {}
        roots = self.parser.parse(edges, len(places))
        for node in (node for root in roots for node in bottom_up(root) if node not in best):
            best[node] = self._best_by_content(node, best, trained)
        return min((each for root in roots for each in best[root].values()), key=lambda each: each.cost, default=None)

    def _best_by_content(
        self, node: Node, best: dict[Node, dict[int, Derivation]], trained: Sequence[Word]
    ) -> dict[int, Derivation]:
        """A node's best derivation for each word that could head it, since what it attaches to depends on that."""
        found = [
            Derivation(node.features, edge.cost, edge.value) for edge in node.edges if isinstance(edge.value, Reading)
        ]
        for instance, daughters in node.families:
            assert isinstance(instance, Instance)
            content = content_daughter(instance)
            for head in best[daughters[content]].values():
                chosen, cost = [], self.cost_of(instance) + head.cost
                for place, daughter in enumerate(daughters):
                    if place == content:
                        chosen.append(head)
                        continue
                    options = [(self._attached(each, head, trained), each) for each in best[daughter].values()]
                    least, dependent = min(options, key=lambda option: option[0])
                    chosen.append(dependent)
                    cost += least
                found.append(Derivation(node.features, cost, head.content, instance, tuple(chosen)))
        return {each.content.place: each for each in sorted(found, key=lambda each: -each.cost)}

    def cost_of(self, instance: Instance) -> float:
        return _RULE + _GAP * (instance.gap is not None) + _TAUGHT_RULE * (instance.rule in self.taught)

    def _attached(self, dependent: Derivation, head: Derivation, trained: Sequence[Word]) -> float:
        strays = trained[dependent.content.place].head != head.content.place
        return dependent.cost + _OTHER_HEAD * strays + _PREFERRED * bool(self._preferring(dependent, head))

    def _preferring(self, dependent: Derivation, head: Derivation) -> Attachment | None:
        if not self._attachments:
            return None
        lemma, marker, own = attachment_key(dependent, head)
        return self._attachments.get((lemma, marker, own)) or self._attachments.get((lemma, marker, ""))

    def lessons(self, root: Derivation) -> list[tuple[Lesson, list[Derivation]]]:
        """What was taught that a parse relies on, each with the constituents that it joins."""
        found: list[tuple[Lesson, list[Derivation]]] = []
        for node in root.nodes():
            if node.made_by is None and node.content.lesson:
                found.append((node.content.lesson, [node]))
            if node.made_by and node.made_by.rule in self.taught:
                found.append((node.made_by.rule, list(node.daughters)))
            for daughter in node.daughters:
                if daughter.content is not node.content and (attachment := self._preferring(daughter, node)):
                    found.append((attachment, [daughter]))
        return found


def attachment_key(dependent: Derivation, head: Derivation) -> tuple[str, str, str]:
    """The lemmas of the head, of the preposition or conjunction that opens the dependent, and of the dependent."""
    opening = dependent
    while opening.daughters:
        opening = opening.daughters[0]
    marker = opening.content.word.key if opening.category in ("P", "COMP", "TO") and opening is not dependent else ""
    return head.content.word.lemma.lower(), marker, dependent.content.word.lemma.lower()
