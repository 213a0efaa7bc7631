"""From an S-structure to the D-structures that it may have come from."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import product

from analysis.interlingua.assignment import Assigner
from analysis.interlingua.filters import filtered
from analysis.interlingua.grids import grid
from analysis.interlingua.moods import ROOT, features_of
from analysis.interlingua.preferences import LATER_SENSE, cost_of, rarity
from analysis.interlingua.spines import ABOVE, FRONT, INSIDE, SUBJECT_POSITION, Chain, Placed, Spine, chains, spine_of
from analysis.interlingua.structures import Argument, Clause, Dependent, Phrase, Word, tags_of
from lexicons.interlingua.entries import AUXILIARY, OPERATOR, SILENT, Entry
from lexicons.interlingua.frames import FINITE, NOMINAL, SUBJECT, Slot, Way
from lexicons.interlingua.lexicon import Lexicon

_SILENT = 0.3
_GOAL, _GOAL_OF_MANNER = -0.45, -0.05
"""Of taking a place as the goal. One swims in a river, but goes into it."""
_MOST_EMBEDDED = 12


class Clauses:
    """For one sentence."""

    def __init__(self, lexicon: Lexicon, is_question: bool, left: Counter[str]) -> None:
        self._lexicon, self._parameters = lexicon, lexicon.parameters
        self._is_question, self._left = is_question, left
        self.read = cache(self._read)

    def _read(self, top: Phrase, way: Way, moved: Placed | None = None) -> list[Clause]:
        """The cheapest first. `moved` stands outside the phrase and belongs in it."""
        spine = spine_of(top, self._lexicon)
        projected = dict(self._projected(spine, way, moved))
        clauses = filtered(projected, self._parameters, self._left)
        for clause in clauses:
            clause.cost += cost_of(clause, *projected[clause], self._lexicon)
        return sorted(clauses, key=lambda clause: clause.cost)[: None if way is ROOT else _MOST_EMBEDDED]

    def _projected(
        self, spine: Spine, way: Way, moved: Placed | None
    ) -> Iterator[tuple[Clause, tuple[Chain, list[Entry]]]]:
        """Each with its chain of verbs, and its complementiser and negation."""
        front = next((each for each in spine.outer if each.site == FRONT), None)
        for chain in chains(spine.levels, way, self._lexicon):
            free = [*spine.outer, *self._dependents(spine, chain), *([moved] if moved else [])]
            features = features_of(spine, chain, way, free, self._is_question, self._lexicon)
            if features is None:
                continue
            negations = (each.phrase.entry for each in free if each.phrase.category == "NEG")
            markers = [*filter(None, [spine.complementiser]), *negations]
            for placed, below in self._traces(free, front or (moved if moved and moved.site == FRONT else None)):
                for clause in self._with_verb(spine, chain, features, way, placed, below):
                    # What was fronted may since have been joined to its stranded preposition.
                    clause.fronted = front and _holder(clause, front.phrase)
                    yield clause, (chain, markers)

    def _dependents(self, spine: Spine, chain: Chain) -> Iterator[Placed]:
        """Those of the main verb and of the verbs above it. What is further down is one clause, as yet unread."""
        for place, level in enumerate(spine.levels[: chain.main + 1]):
            # Where verbs come first, a noun before the next verb is no object of that verb: want you to win.
            is_above = place < chain.main and "V" not in self._parameters.head_final
            for each in level.dependents:
                yield Placed(
                    each, ABOVE if is_above and each.category in ("N", "A") and not each.has("clitic") else INSIDE
                )
        yield from (Placed(level.phrase) for level in spine.levels[chain.main + 1 :][:1] if level.phrase)

    def _traces(self, free: list[Placed], front: Placed | None) -> Iterator[tuple[list[Placed], Placed | None]]:
        """Where a fronted phrase came from: this clause, a stranded preposition, or the clause below."""
        stranded = [each for each in free if each.phrase.category == "P" and each.phrase.object is None]
        if not stranded:
            yield free, None
        elif front and front.phrase.category == "N" and stranded[0].phrase.entry.suits(tags_of(front.phrase), "y"):
            whole = Placed(replace(stranded[0].phrase, right=(front.phrase,)), FRONT)
            yield [whole, *(each for each in free if each not in (front, stranded[0]))], None
        if front and front.phrase.has("wh") and any(map(_holds_a_clause, free)):
            yield [each for each in free if each is not front], front

    def _with_verb(
        self, spine: Spine, chain: Chain, features: frozenset[str], way: Way, free: list[Placed], below: Placed | None
    ) -> Iterator[Clause]:
        def embed(phrase: Phrase, way: Way, subject: Phrase | None) -> Sequence[Clause]:
            return self.read(phrase, way, Placed(subject, SUBJECT_POSITION) if subject else below)

        particles = sorted(each.phrase.entry.word for each in free if each.phrase.category == "PRT")
        free = [each for each in free if each.phrase.category not in ("PRT", "NEG")]
        entries = [each.phrase.entry for each in free if each.phrase.category == "N"]
        nouns = {entry.constant or entry.word for entry in entries}
        subjects = [each for each in self._silent_subjects(features, way) if each.entry.cells & chain.agreement]
        for verb in self._lexicon.senses("V", spine.levels[chain.main].word.entry.word):
            fixed = [each.frame.particle for each in (verb, *chain.operators) if each.frame.particle]
            is_negated = particles == [verb.frame.negated_particle]
            if not (is_negated or particles == sorted(fixed)) or not verb.flags.isdisjoint((AUXILIARY, OPERATOR)):
                continue
            if (verb.frame.expletive and verb.frame.expletive not in nouns) or (
                verb.frame.reflexive and "SELF" not in nouns
            ):
                continue
            slots = grid(verb, "passive" in features, chain.operators, self._lexicon)
            if slots is None or not self._may_stand(spine, chain, verb):
                continue
            slots += _adjective_slots(slots, free)
            assigner = Assigner(self._parameters, embed, subjects, _GOAL_OF_MANNER if is_manner_verb(verb) else _GOAL)
            for arguments, rest, more in assigner.assignments((*_empty_slots(verb, chain.operators), *slots), free):
                readings = (self._adjuncts(each.phrase) for each in self._undoubled(arguments, rest))
                for adjuncts in product(*readings) if _are_empty_words(verb, arguments) else ():
                    own = features | {"negative"} if is_negated else features
                    clause = Clause(verb, slots, arguments, adjuncts, own, way, chain.operators, chain.agreement)
                    clause.complementiser, clause.cost = spine.complementiser, more
                    yield clause

    def _may_stand(self, spine: Spine, chain: Chain, verb: Entry) -> bool:
        """Where only auxiliaries rise, `have` and `do` as main verbs stay below."""
        if self._parameters.verb_to_i != "auxiliaries" or spine.position == "V":
            return True
        top = verb if chain.main == 0 else chain.operators[0] if chain.operators and chain.main == 1 else None
        return top is None or "raises" in top.flags

    def _silent_subjects(self, features: frozenset[str], way: Way) -> list[Phrase]:
        if way.kind not in FINITE:
            entries = list(self._lexicon.words_for("N", "PRO"))
        elif "imperative" in features:
            entries = [each for name in ("YOU", "YOU-ALL", "WE") for each in self._lexicon.words_for("N", name)[:1]]
        else:
            entries = [each for each in self._lexicon.senses("N", SILENT) if self._parameters.has_empty_subjects]
        return [
            Phrase("N", Word(each, each.cells), cost=_SILENT + LATER_SENSE * n + rarity(each))
            for n, each in enumerate(entries)
        ]

    def _undoubled(self, arguments: Sequence[Argument], rest: Sequence[Placed]) -> Sequence[Placed]:
        """Without the clitic that only repeats a marked argument, as in `le gusta a Tom`."""
        if any(each.is_marked and each.way.kind in self._parameters.doubling for each in arguments):
            doubles = [each for each in rest if "clitic" in (tags := tags_of(each.phrase)) and "SELF" not in tags]
            return [each for each in rest if each not in doubles[:1]]
        return rest

    def _adjuncts(self, phrase: Phrase) -> list[Dependent]:
        """Its readings. One that can be no adjunct is left as it is, for the theta criterion to refuse."""
        found: list[Dependent] = []
        if phrase.category == "N":  # a time with no preposition
            silent = (each for each in self._lexicon.senses("P", SILENT) if "nominal" not in each.flags)
            found += [Phrase("P", Word(each), right=(phrase,)) for each in silent if each.suits(tags_of(phrase), "y")]
        elif phrase.category == "V" and phrase.head and self._parameters.manner in phrase.head.forms:
            manners = (each for each in self._lexicon.senses("V", phrase.entry.word) if is_manner_verb(each))
            found += [Phrase("V", phrase.head._replace(entry=each)) for each in manners if not phrase.dependents]
        elif phrase.category == "P" and isinstance(inner := phrase.object, Phrase) and inner.category in ("C", "V"):
            ways = (way for slot in phrase.entry.frame.slots for way in slot.ways if way.kind not in NOMINAL)
            fitting = (way for way in ways if (way.kind in FINITE) == (inner.category == "C"))
            return [replace(phrase, right=(clause,)) for way in fitting for clause in self.read(inner, way)]
        return found or [phrase if phrase.category not in ("C", "V") else Phrase("X", Word(Entry(SILENT, "X")))]


def is_manner_verb(entry: Entry) -> bool:
    return "move" in entry.flags and bool(entry.meaning and entry.meaning.modifiers)


def _empty_slots(verb: Entry, operators: Sequence[Entry]) -> list[Slot]:
    slots = [Slot("", (Way(SUBJECT),))] if verb.frame.expletive else []
    return slots + [Slot("", (Way(each.frame.reflexive),)) for each in (verb, *operators) if each.frame.reflexive]


def _are_empty_words(verb: Entry, arguments: Sequence[Argument]) -> bool:
    """Whether the subject and reflexive that mean nothing are there, and are the right words."""
    empty = [each.filler.entry for each in arguments if not each.variable and isinstance(each.filler, Phrase)]
    if verb.frame.expletive and not (empty and empty[0].word == verb.frame.expletive and not empty.pop(0).meaning):
        return False
    return all(entry.constant == "SELF" for entry in empty) and len(empty) >= bool(verb.frame.reflexive)


def _adjective_slots(slots: Sequence[Slot], free: Sequence[Placed]) -> tuple[Slot, ...]:
    """A predicate adjective's own argument stands among the verb's: proud of you, auf dich stolz."""
    adjectives = [each.phrase.entry for each in free if each.phrase.category == "A"]
    if not adjectives or all(slot.variable != "a" for slot in slots):
        return ()
    return tuple(slot._replace(variable="b") for slot in adjectives[0].frame.slots)


def _holds_a_clause(placed: Placed) -> bool:
    phrase = placed.phrase.object if placed.phrase.category == "P" else placed.phrase
    return phrase is not None and phrase.category in ("C", "V")


def _holder(top: Dependent, moved: Phrase) -> Dependent:
    """The phrase of the D-structure that `moved` has become. A governed preposition is no part of that."""
    pending = list(top.dependents)
    for each in pending:
        if each is moved or each is moved.object:
            return each
        pending += each.dependents
    return moved
