"""The X-bar schema: a language's parameters compiled for the grammar engine, and its forests read as phrases."""

from collections.abc import Sequence
from operator import attrgetter
from typing import cast

from analysis.grammar import Edge, Node, Parser, Production
from analysis.interlingua.licences import Licences
from analysis.interlingua.structures import Phrase, Word
from lexicons.interlingua.lexicon import Lexicon

MOVED_TO_C = "V>C"
_TRACE = "/t"
"""Marks a projection whose head has moved up. Only a head that has moved can take one as its complement."""
_MOST = 200
"""Readings that are kept of one constituent."""
_cost = attrgetter("cost")
_ADJOINED = 0.1
_PAST_A_CLAUSE = 0.5
"""What follows a clause sooner belongs to it than to the verb above."""


class XBar:
    def __init__(self, lexicon: Lexicon) -> None:
        self._parameters = parameters = lexicon.parameters
        self._licences = Licences(lexicon)
        self._actions: dict[Production, tuple[str, str]] = {}
        """The category that a production builds, and where its dependent goes."""
        raises = {"I": parameters.verb_to_i != "never", "C": parameters.verb_to_c != "never"}
        for category in parameters.categories:
            own = [[self._maximal(each) for each in some] for some in parameters.complements.get(category, ())]
            if category == "C":
                moved = [(MOVED_TO_C, [[f"I-MAX{_TRACE}"]])] if raises["C"] else []
                self._project(category, "", [("C", own), ("", own), *moved])
            elif category == "I":
                below = [*own, [f"V-MAX{_TRACE}"]]
                self._project(category, "", [("", own), *([("I", below)] if raises["I"] else [])])
                self._project(category, _TRACE, [("", below)])
            else:
                strands = category in parameters.proper_governors and "N" in parameters.traces
                self._project(category, "", [(category, own if category in ("P", "K") and not strands else [[], *own])])
        verbal = [[self._maximal(each) for each in some] for some in parameters.complements["V"] if some != ["V"]]
        self._project("V", _TRACE, [("", [[], *verbal])])
        self._parser = Parser(list(self._actions), "C-MAX")

    def phrases(self, edges: Sequence[Edge], length: int) -> list[Phrase]:
        """The S-structures of a sentence, the cheapest first. An edge's value is a word."""
        built: dict[Node, list[Phrase]] = {}
        may_strand = any("wh" in cast(Word, edge.value).entry.flags for edge in edges)

        def read(node: Node) -> list[Phrase]:
            if node not in built:
                found = [Phrase(_category(edge), cast(Word, edge.value), cost=edge.cost) for edge in node.edges]
                for production, daughters in node.families:
                    found += self._combined(production, [read(daughter) for daughter in daughters], may_strand)
                if len(node.families) > 1 and found and found[0].category in ("C", "I", "V"):
                    distinct: dict[tuple[object, ...], Phrase] = {}
                    for each in sorted(found, key=_cost):
                        distinct.setdefault(_shape(each), each)
                    found = list(distinct.values())
                built[node] = found if len(found) <= _MOST else sorted(found, key=_cost)[:_MOST]
            return built[node]

        return sorted((phrase for root in self._parser.parse(edges, length) for phrase in read(root)), key=_cost)

    def _project(self, category: str, mark: str, heads: Sequence[tuple[str, Sequence[Sequence[str]]]]) -> None:
        """Each kind of head takes its complements. Then come minimal adjuncts, a specifier and maximal adjuncts."""
        near, far = ("left", "right") if category in self._parameters.head_final else ("right", "left")
        bar = f"{category}'{mark}"
        for head, sequences in heads:
            steps: dict[tuple[str, ...], str] = {(): f"{bar} {head}"}
            self._add(steps[()], (head,) if head else (), category, "")
            for sequence in (tuple(some[::-1] if near == "left" else some) for some in sequences):
                for length in range(1, len(sequence) + 1):
                    if (taken := sequence[:length]) not in steps:
                        steps[taken] = f"{steps[()]} {' '.join(taken)}"
                        self._attach(steps[taken], steps[taken[:-1]], taken[-1], category, near)
                self._add(bar, (steps[sequence],), category, "")
            for step in steps.values():
                self._adjoin(step, category, near, "min")
        self._adjoin(bar, category, far, "min")
        specified, maximal = f"{category}''{mark}", f"{category}-MAX{mark}"
        if category not in self._parameters.obligatory_specifiers:
            self._add(specified, (bar,), category, "")
        for specifier in self._parameters.specifiers.get(category, ()):
            self._attach(specified, bar, self._maximal(specifier), category, "specifier")
        self._adjoin(specified, category, "right", "max")
        self._add(maximal, (specified,), category, "")
        self._adjoin(maximal, category, "left", "max")

    def _adjoin(self, symbol: str, category: str, side: str, level: str) -> None:
        for adjunct in self._parameters.adjuncts.get((category, f"{side}-{level}"), ()):
            site = "before" if (side, level) == ("left", "max") else side
            self._attach(symbol, symbol, self._maximal(adjunct), category, site, _ADJOINED * (level == "max"))

    def _attach(self, mother: str, head: str, dependent: str, category: str, site: str, cost: float = 0.0) -> None:
        self._add(mother, (head, dependent) if site == "right" else (dependent, head), category, site, cost)

    def _add(self, mother: str, daughters: tuple[str, ...], category: str, site: str, cost: float = 0.0) -> None:
        self._actions[Production(mother, daughters, cost=cost)] = category, site

    def _maximal(self, category: str) -> str:
        """A minor category is just its word."""
        return f"{category}-MAX" if category in self._parameters.categories else category

    def _combined(self, production: Production, daughters: Sequence[list[Phrase]], may_strand: bool) -> list[Phrase]:
        category, site = self._actions[production]
        if not daughters:
            return [Phrase(category)]
        if not site:  # a verb that has moved heads the projection that it has moved to
            own = daughters[0]
            return (
                own if not own or own[0].category == category else [Phrase(category, e.head, cost=e.cost) for e in own]
            )
        heads, dependents = daughters if site == "right" else daughters[::-1]
        found = []
        for each in dependents:
            if self._licences.may_stand(each, category, site, may_strand):
                for head in filter(None, (self._licences.taking(head, each, site) for head in heads)):
                    found.append(_attached(head, each, site, production.cost))
        return found


def _attached(head: Phrase, dependent: Phrase, site: str, cost: float) -> Phrase:
    before = (dependent, *head.before) if site == "before" else head.before
    left = (dependent, *head.left) if site == "left" else head.left
    right = (*head.right, dependent) if site == "right" else head.right
    cost += head.cost + dependent.cost
    cost += _PAST_A_CLAUSE * (site == "right" and any(each.category in ("C", "V") for each in head.right))
    return Phrase(
        head.category, head.head, before, dependent if site == "specifier" else head.specifier, left, right, cost
    )


def _category(edge: Edge) -> str:
    return cast(Word, edge.value).entry.category


def _shape(phrase: Phrase) -> tuple[object, ...]:
    """The same for trees that differ only in which projection of a clause an adjunct is attached to."""
    shape: list[object] = []
    for each in (*phrase.dependents[: len(phrase.dependents) - len(phrase.right)], None, *phrase.right):
        if each is None:
            shape += [(phrase.category, phrase.head.entry, phrase.head.span, phrase.head.cells)] if phrase.head else []
        elif isinstance(each, Phrase) and (phrase.category, each.category) in (("C", "I"), ("I", "V")):
            shape += _shape(each)
        else:
            shape.append((phrase.category, each) if each is phrase.specifier else each)
    return tuple(shape)
