"""Lexical selection for a clause: the verbs whose meanings match an LCS, with their arguments and adjuncts.

Nothing here knows of divergences. They arise because two languages' entries for one LCS differ.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence, Set
from itertools import islice, product
from typing import NamedTuple

from analysis.interlingua.clauses import is_manner_verb
from analysis.interlingua.filters import agreeing, filtered
from analysis.interlingua.grids import clause_tags, grid
from analysis.interlingua.structures import Argument, Clause, Dependent, Phrase, tags_of
from lexicons.interlingua.cells import ANY
from lexicons.interlingua.entries import OPERATOR, Entry
from lexicons.interlingua.frames import ADJECTIVE, FINITE, NOMINAL, PLACE, SUBJECT, Slot, Way
from lexicons.interlingua.lcs import EVENT, PATH, POSITION, PROPERTY, STATE, THING, Lcs, kinds_of, match
from lexicons.interlingua.lexicon import Lexicon
from transfer.interlingua.auxiliaries import TENSES, verbs_for
from transfer.interlingua.phrases import Phrases

_MOST_CANDIDATES = 300


class _Matrix(NamedTuple):
    """What a clause inherits from the one around it."""

    controller: Lcs | None = None
    tense: str = ""


class Selector:
    """For one sentence."""

    def __init__(self, lexicon: Lexicon, left: Counter[str]) -> None:
        self._lexicon, self._parameters, self._left = lexicon, lexicon.parameters, left

    def clauses(self, lcs: Lcs, way: Way, matrix: _Matrix | None = None) -> list[Clause]:
        """The best D-structure, if there is one. Verbs that say more of the meaning are tried first."""
        matrix = matrix or _Matrix()
        features = lcs.features
        if ("question" in features) != (way.kind == "question") and way.preposition != "root":
            return []
        if way.kind in FINITE and features.isdisjoint(TENSES):
            features |= {matrix.tense or "present"}
        for verb in self._lexicon.candidates("V", lcs):
            if OPERATOR in verb.flags or not (found := verb.meaning and match(verb.meaning, lcs)):
                continue
            bindings, modifiers = found
            if way.kind in FINITE and matrix.controller:  # a finite clause names its own subject
                pronoun = _as_pronoun(matrix.controller)
                bindings = {name: pronoun if each.primitive == "PRO" else each for name, each in bindings.items()}
            for operators, rest in self._operators(
                modifiers, {*features, lcs.type, *(each.primitive for each in modifiers)}
            ):
                candidates = self._candidates(verb, bindings, operators, rest, features, way, matrix)
                for clause in filtered(islice(candidates, _MOST_CANDIDATES), self._parameters, self._left):
                    clause.verbs = verbs_for(clause, clause_tags(clause), self._lexicon)
                    if clause.verbs:
                        return [clause]
        return []

    def _operators(self, modifiers: Sequence[Lcs], setting: Set[str]) -> Iterator[tuple[tuple[Entry, ...], list[Lcs]]]:
        """Each modifier may become a verb above the main one, or be left for an adverb."""
        options: list[list[Entry | None]] = []
        for modifier in modifiers:
            verbs = (each for each in self._lexicon.words_for("V", modifier.primitive) if OPERATOR in each.flags)
            options.append([*(each for each in verbs if each.suits(setting) and not modifier.modifiers), None])
        for chosen in product(*options):
            rest = [modifier for modifier, verb in zip(modifiers, chosen, strict=True) if verb is None]
            yield tuple(filter(None, chosen)), rest

    def _candidates(
        self,
        verb: Entry,
        bindings: Mapping[str, Lcs],
        operators: tuple[Entry, ...],
        modifiers: Sequence[Lcs],
        features: frozenset[str],
        way: Way,
        matrix: _Matrix,
    ) -> Iterator[Clause]:
        slots = grid(verb, "passive" in features, operators, self._lexicon)
        if slots is None or not bindings.keys() <= {slot.variable for slot in slots} or not verb.suits(features):
            return
        subject = next((bindings.get(slot.variable) for slot in slots if slot.ways[0].kind == SUBJECT), None)
        controller = bindings.get("z") or bindings.get("x")
        controller = matrix.controller if controller and controller.primitive == "PRO" else controller
        below = _Matrix(controller, "past" if "past" in features else matrix.tense)
        phrases = Phrases(self._lexicon, lambda lcs, way: self.clauses(lcs, way, below), features, subject, ANY)
        if matrix.controller and (nouns := phrases.things(matrix.controller, set())):
            phrases.controller, phrases.is_negated = agreeing(nouns[0]), False
        about = _about(subject)
        # The first word that can say a negation does: the subject, or else an adverb, or else an object.
        bound = [_without_double_object(slot, bindings) for slot in slots if slot.variable in bindings]
        groups = [
            self._arguments(slot, bindings[slot.variable], verb, phrases, about) for slot in bound[: bool(subject)]
        ]
        adjuncts = [
            phrases.adverbials(each, {verb.meaning.type if verb.meaning else ""}) or self._manner(each)
            for each in modifiers
        ]
        groups += [
            self._arguments(slot, bindings[slot.variable], verb, phrases, about) for slot in bound[bool(subject) :]
        ]
        if (adjective := bindings.get("a")) and adjective.arguments and adjective.arguments[0]:
            own = [
                each.filler.entry.frame.slots[0]
                for group in groups
                for each in group[:1]
                if isinstance(each.filler, Phrase) and each.variable == "a"
            ]
            groups += [
                self._arguments(slot._replace(variable="b"), adjective.arguments[0], verb, phrases, about)
                for slot in own
            ]
        groups += self._empty_arguments(verb, operators, phrases)
        for arguments, chosen in product(product(*groups), product(*adjuncts)):
            clause = Clause(verb, slots, arguments, chosen, features, way, operators)
            is_asked = "question" in features
            asked = _question_word(clause) if is_asked else None
            clause.fronted = asked if "wh" in self._parameters.fronting else None
            kind = "POLAR" if way.preposition == "root" else "WHETHER"
            constant = ("" if asked else kind) if is_asked else "THAT" if way.kind in ("that", "subjunctive") else ""
            words = self._lexicon.words_for("C", constant) if constant else ()
            clause.complementiser = words[0] if words else None
            yield clause

    def _arguments(self, slot: Slot, lcs: Lcs, verb: Entry, phrases: Phrases, about: Set[str]) -> list[Argument]:
        """In the first of the slot's ways that can express it."""
        for way in slot.ways:
            fillers: Sequence[Dependent] = ()
            if lcs.type == THING and way.kind in NOMINAL:
                role = "governed" if way.preposition else way.kind
                fillers = phrases.things(lcs, {role}, about if way.kind == "predicate" else frozenset())
            elif lcs.type == PROPERTY and way.kind == ADJECTIVE:
                fillers = phrases.adjectives(lcs, {ADJECTIVE, *about})
            elif lcs.type in (PATH, POSITION) and way.kind == PLACE:
                fillers = phrases.adverbials(lcs, {PLACE})
            elif lcs.type in (EVENT, STATE) and way.kind not in (*NOMINAL, ADJECTIVE, PLACE):
                fillers = phrases.embed(lcs, way)
            if fillers:
                _, when = self._parameters.case_markers.get(way.kind if not way.preposition else "", ("", None))
                marks = (when is not None and when.holds(tags_of(each) | verb.flags) for each in fillers)
                return [Argument(slot.variable, way, *marked) for marked in zip(fillers, marks, strict=True)]
        return []

    def _empty_arguments(self, verb: Entry, operators: Sequence[Entry], phrases: Phrases) -> list[list[Argument]]:
        expletive = Phrase.of(self._lexicon.bare("N", verb.frame.expletive))
        groups = [[Argument("", Way(SUBJECT), expletive)]] if verb.frame.expletive else []
        for case in [each.frame.reflexive for each in (verb, *operators) if each.frame.reflexive][:1]:
            groups.append([Argument("", Way(case), each) for each in phrases.things(Lcs(THING, "SELF"), {case})])
        return groups

    def _manner(self, lcs: Lcs) -> list[Phrase]:
        """In a language whose verbs say the path, the manner is a verb of its own: cruzar nadando."""
        verbs = self._lexicon.words_for("V", lcs.primitive) if self._parameters.manner and not lcs.modifiers else ()
        return [Phrase.of(each) for each in verbs if is_manner_verb(each) and not each.frame.reflexive][:1]


def _without_double_object(slot: Slot, bindings: Mapping[str, Lcs]) -> Slot:
    """A pronoun does not follow a bare recipient, if there is another way: give it to him."""
    is_light = "y" in bindings and "personal" in kinds_of(bindings["y"].primitive)
    return slot._replace(ways=slot.ways[1:]) if is_light and slot.ways[1:] and slot.ways[0] == Way("dat") else slot


def _as_pronoun(thing: Lcs) -> Lcs:
    kinds = kinds_of(thing.primitive)
    if "pronoun" in kinds:
        return thing
    is_person = "person" in kinds or "name" in thing.features
    return Lcs(THING, "THEY" if "pl" in thing.features else "SHE" if "female" in kinds else "HE" if is_person else "IT")


def _about(subject: Lcs | None) -> set[str]:
    """What a predicate's entry may ask of its subject."""
    if subject is None:
        return set()
    is_definite = any(each.primitive == "THE" for each in subject.modifiers)
    return {*kinds_of(subject.primitive), *["identifying"] * is_definite}


def _question_word(clause: Clause) -> Dependent | None:
    """The first phrase that has one, here or in a clause below that is no question itself."""
    for each in clause.dependents:
        if isinstance(each, Phrase) and each.has("wh"):
            return each
        inner = each.object if isinstance(each, Phrase) and each.category == "P" else each
        if isinstance(inner, Clause) and "question" not in inner.features and (found := _question_word(inner)):
            return found
    return None
