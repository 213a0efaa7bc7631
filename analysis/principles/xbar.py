"""The X-bar schema: a language's parameters compiled for the grammar engine, and its forests read as phrases."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from analysis.grammar import Edge, Node, Parser, Production
from analysis.principles.structures import Phrase, Word, concord, tags_of
from lexicons.interlingua.entries import SILENT
from lexicons.interlingua.frames import NOMINAL
from lexicons.interlingua.lexicon import Lexicon

MOVED_TO_C = "V>C"
_TRACE = "/t"
"""Marks a projection whose head has moved up. Only a head that has moved can take one as its complement."""
_MOST = 60
"""Readings that are kept of one constituent."""
_ADJOINED = 0.1


class XBar:
    def __init__(self, lexicon: Lexicon) -> None:
        self._parameters = parameters = lexicon.parameters
        self._silent_prepositions = lexicon.senses("P", SILENT)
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
        """The S-structures of a sentence. An edge's value is a word."""
        built: dict[Node, list[Phrase]] = {}

        def read(node: Node) -> list[Phrase]:
            if node not in built:
                found = [Phrase(_category(edge), cast(Word, edge.value), cost=edge.cost) for edge in node.edges]
                for production, daughters in node.families:
                    found += self._combined(production, [read(daughter) for daughter in daughters])
                if len(found) > 1:
                    distinct: dict[tuple[object, ...], Phrase] = {}
                    for each in sorted(found, key=lambda phrase: phrase.cost):
                        distinct.setdefault(_shape(each), each)
                    found = list(distinct.values())
                built[node] = found[:_MOST]
            return built[node]

        return [phrase for root in self._parser.parse(edges, length) for phrase in read(root)]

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

    def _combined(self, production: Production, daughters: Sequence[list[Phrase]]) -> list[Phrase]:
        category, site = self._actions[production]
        if not site:
            if not daughters:
                return [Phrase(category)]
            # A verb that has moved heads the projection that it has moved to.
            return [
                each if each.category == category else Phrase(category, each.head, cost=each.cost)
                for each in daughters[0]
            ]
        heads, dependents = daughters if site == "right" else daughters[::-1]
        found = []
        for each in filter(self._is_well_formed, dependents):
            is_adjunct = (
                category in ("C", "I") and site != "specifier" and each.category == "N" and not each.has("clitic")
            )
            if is_adjunct and not any(silent.suits(tags_of(each), "y") for silent in self._silent_prepositions):
                continue  # only a time can do without both a role and a preposition
            is_enclitic = site == "right" and each.category == "N" and each.has("clitic") and category in ("I", "V")
            for head in filter(None, map(self._as_host, heads)) if is_enclitic else heads:
                if category in ("C", "I", "V") or _may_take(head, each):
                    before = (each, *head.before) if site == "before" else head.before
                    left = (each, *head.left) if site == "left" else head.left
                    right = (*head.right, each) if site == "right" else head.right
                    specifier, cost = each if site == "specifier" else head.specifier, head.cost + each.cost
                    found.append(Phrase(category, head.head, before, specifier, left, right, cost + production.cost))
        return found

    def _as_host(self, phrase: Phrase) -> Phrase | None:
        """With just those forms of its verb that a clitic can follow."""
        forms = phrase.head.forms if phrase.head else {}
        hosts = {name: cells for name, cells in forms.items() if name in self._parameters.enclitic_hosts}
        return replace(phrase, head=phrase.head._replace(forms=hosts)) if phrase.head and hosts else None

    def _is_well_formed(self, dependent: Phrase) -> bool:
        if dependent.category == "N":
            return bool(concord(dependent))
        if dependent.category == "P":
            localisers = (
                each.entry.word for each in dependent.right if isinstance(each, Phrase) and each.category == "L"
            )
            return "".join(localisers) == dependent.entry.parts.get("localiser", "")
        if dependent.category == "C":  # it must be finite, or else it is only a verb phrase read a second way
            inner = next(each for each in dependent.dependents if isinstance(each, Phrase) and each.category == "I")
            if dependent.head and dependent.entry.category == "V":
                return False
            if self._parameters.verb_to_i == "all":
                return inner.head is not None
            return bool(inner.specifier or dependent.specifier or dependent.head)
        return True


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


def _may_take(head: Phrase, dependent: Phrase) -> bool:
    """The projection principle below the clause: a head takes only what its entry has a place for."""
    entry = head.entry
    if head.category == "N":
        if dependent.category == "K":
            return True
        is_closed = not entry.flags.isdisjoint(("pronoun", "name"))
        is_genitive = dependent.category == "N" and "pronoun" not in dependent.entry.flags
        is_modifier = dependent.category not in ("N", "C", "P") or (
            dependent.head and "nominal" in dependent.entry.flags
        )
        return not is_closed and bool(is_modifier or is_genitive)
    if head.category in ("P", "D") and dependent.category != "L":
        kinds = {way.kind in NOMINAL for slot in entry.frame.slots for way in slot.ways} or {True, False}
        return (dependent.category == "N") in kinds and entry.suits(tags_of(dependent), "y")
    return head.category != "A" or dependent.category in ("DEG", "K")
