"""Compiling synchronous rules, for one direction, to the engine's productions and a phrase lexicon."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import product
from math import log

from analysis.grammar import Equation, Parser, Production, read_equation
from analysis.grammar.features import Path, unify
from analysis.grammar.notation import symbol_of
from analysis.text.tokens import token_keys
from lexicons.languages import Language
from transfer.lattice import Phrase, Wording
from transfer.synchronous.columns import Columns
from transfer.synchronous.lexicon import Entry, Lexicon
from transfer.synchronous.lists import list_rules
from transfer.synchronous.rules import BUILT_IN, LIST, Rule, member_class
from transfer.synchronous.template import Shape, Slot, Words, is_written, spell_out
from transfer.synchronous.weights import Weights

_ABSENT = -2
"""The constituent number of an optional slot that a shape leaves out."""
_PRECEDENCE = 200.0
"""What a rule gains for each layer and each token that it reads: more than counts and n-grams can make up for.

It goes by tokens so that within a layer, one long term and several short ones still compete on their merits.
"""

_UNTRUSTED = 25.0
"""Enough that a parse by trusted rules alone wins, and less than an unknown span costs."""

Target = tuple[float, tuple[Phrase | int, ...], Wording]
"""A cost, the output with a daughter's index for each slot, and the wording to count."""


@dataclass(frozen=True)
class Direction:
    source: Language
    target: Language
    columns: Columns
    weights: Weights


@dataclass(slots=True, eq=False)
class Transfer:
    """What one way of reading a rule turns into. Worked out on first use, as most are never needed."""

    rule: Rule
    direction: Direction
    layout: tuple[Slot | None, ...] = (None,)
    """The source's daughters in order; None stands for literal words."""
    _targets: dict[tuple[str, ...], list[Target]] = field(default_factory=dict)

    def targets(self, literals: tuple[str, ...]) -> list[Target]:
        """The ways to write the rule, given the alternatives that were read between its slots."""
        return self._targets.get(literals) or self._targets.setdefault(literals, self._weighed(literals))

    def _weighed(self, literals: tuple[str, ...]) -> list[Target]:
        rule, weights = self.rule, self.direction.weights
        read = iter(literals)
        source = " ".join(f"{{{slot.name}}}" if slot else next(read) for slot in self.layout)
        source += f" ({rule.conditions})" if rule.conditions else ""
        outputs = self._outputs()
        cost = weights.source_cost(rule.category, source)
        if not any(self.layout):  # a term has no production to bear these
            cost += weights.slots_cost(rule.category, "") - log(rule.weight)
        if not rule.is_trusted:
            cost += _UNTRUSTED
        if rule.layer:
            cost -= _PRECEDENCE * rule.layer * (len(token_keys(" ".join(literals))) or 0.5)
        costs = weights.target_costs(rule.category, source, list(outputs))
        return [
            (cost + own, parts, Wording(rule.category, source, target, rule.where))
            for own, (target, parts) in zip(costs, outputs.items(), strict=True)
        ]

    def _outputs(self) -> dict[str, tuple[Phrase | int, ...]]:
        places = {slot: place for place, slot in enumerate(self.layout) if slot}
        columns, target = self.direction.columns, self.direction.target
        column = columns.target(self.rule.sides, target)
        outputs = {}
        for shape in self.rule.sides[column]:
            for parts in spell_out(shape) if places.keys() == set(shape.slots) else ():
                wording = " ".join(f"{{{part.name}}}" if isinstance(part, Slot) else part for part in parts)
                outputs[wording] = tuple(
                    places[part] if isinstance(part, Slot) else columns.phrase(part, column, target) for part in parts
                )
        return outputs


class CompiledGrammar:
    """The source sides as a parser and its lexicon; the target sides as a transfer for each production."""

    def __init__(self, rules: Sequence[Rule], goal: str, direction: Direction) -> None:
        self.direction = direction
        self.lexicon = Lexicon()
        self.transfers: dict[Production, Transfer] = {}
        self._literal_symbols: dict[tuple[str, ...], str] = {}
        for rule in rules:
            self._add(rule)
        own = {rule.category for rule in rules}
        self.lists = sorted(name for name in self._slot_classes() - own if name.endswith(LIST))
        for name in self.lists:
            style = direction.columns.style(direction.target)
            for rule in list_rules(member_class(name), direction.source, direction.target, style):
                self._add(rule)
        self.built_in = self._unhidden(rules)
        """The classes of values that its rules use."""
        self.parser = Parser(list(self.transfers), goal)

    def _unhidden(self, rules: Sequence[Rule]) -> set[str]:
        """A domain's own class hides a built-in one. Where its parent uses the built-in one, it only adds members."""
        own = [rule for rule in rules if rule.category in BUILT_IN]
        used = self._slot_classes().intersection(BUILT_IN) - {rule.category for rule in own}
        for name in {rule.category for rule in own if rule.layer >= 1}:
            defined_in = min(int(rule.layer) for rule in own if rule.category == name)
            users = (transfer.rule for each, transfer in self.transfers.items() if name in each.daughters)
            if any(rule.layer < defined_in for rule in users):
                used.add(name)
        return used

    def _slot_classes(self) -> set[str]:
        return {symbol for production in self.transfers for symbol in production.daughters if symbol[0] != '"'}

    def _add(self, rule: Rule) -> None:
        columns = self.direction.columns
        targets = rule.sides.get(columns.target(rule.sides, self.direction.target), ())
        writable = {frozenset(shape.slots) for shape in targets if is_written(shape)}
        layouts: dict[tuple[Slot | str, ...], None] = {}
        for shape in columns.sources(rule.sides, self.direction.source):
            if frozenset(shape.slots) not in writable:
                continue
            if shape.slots:
                layouts |= dict.fromkeys(self._layouts(shape))
            elif features := unify(_equations(rule, ())) if rule.equations else rule.features:
                transfer = Transfer(rule, self.direction)
                for text, _ in shape.words[0]:
                    self._enter(text, Entry(rule.category, features, text, transfer))
        for layout in layouts:
            slots = tuple(part if isinstance(part, Slot) else None for part in layout)
            daughters = tuple(symbol_of(part.name) if isinstance(part, Slot) else part for part in layout)
            order = "".join(f"{{{slot.name}}}" for slot in slots if slot)
            cost = self.direction.weights.slots_cost(rule.category, order) - log(rule.weight)
            production = Production(rule.category, daughters, _equations(rule, slots), cost, rule.where)
            self.transfers[production] = Transfer(rule, self.direction, slots)

    def _layouts(self, shape: Shape) -> list[tuple[Slot | str, ...]]:
        """The shape as sequences of slots and literal symbols: with and without each optional literal."""
        choices: list[Sequence[Slot | str]] = [self._literal(shape.words[0])]
        for slot, words in zip(shape.slots, shape.words[1:], strict=True):
            choices += [[slot], self._literal(words)]
        return [tuple(filter(None, parts)) for parts in product(*choices)]

    def _literal(self, words: Words) -> list[str]:
        """The symbol that any of these words is read as, and "" if they may be left out."""
        texts = tuple([text for text, _ in words if text])
        if not texts:
            return [""]
        if texts not in self._literal_symbols:
            symbol = self._literal_symbols[texts] = f'"{"|".join(texts)}"'
            for text in texts:
                self._enter(text, Entry(symbol, text=text))
        return [self._literal_symbols[texts], *([""] if len(texts) < len(words) else [])]

    def _enter(self, text: str, entry: Entry) -> None:
        for typed in self.direction.columns.spellings(text, self.direction.source):
            self.lexicon.add(token_keys(typed), entry)


def _equations(rule: Rule, layout: Sequence[Slot | None]) -> tuple[Equation, ...]:
    """The rule's equations over these daughters, less any that name a slot which is left out."""
    if not rule.equations:
        return ()
    numbers = {slot.name: _ABSENT for shape in next(iter(rule.sides.values())) for slot in shape.slots}
    numbers |= {slot.name: number for number, slot in enumerate(layout, start=1) if slot}
    equations = [read_equation(text, numbers, where) for text, where in rule.equations]
    return tuple(
        equation
        for equation in equations
        if all(side.constituent != _ABSENT for side in equation if isinstance(side, Path))
    )
