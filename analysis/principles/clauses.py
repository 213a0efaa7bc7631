"""From an S-structure to the D-structures that it may have come from."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import product

from analysis.principles.assignment import Assigner
from analysis.principles.filters import filtered
from analysis.principles.grids import clause_tags, grid
from analysis.principles.spines import FRONT, INSIDE, SUBJECT_POSITION, Chain, Placed, Spine, chains, spine_of
from analysis.principles.structures import Argument, Clause, Dependent, Phrase, Word, tags_of
from lexicons.interlingua.entries import AUXILIARY, OPERATOR, SILENT, Entry
from lexicons.interlingua.frames import FINITE, NOMINAL, SUBJECT, Slot, Way
from lexicons.interlingua.lexicon import Lexicon

ROOT = Way("clause", "root")
_LATER_SENSE, _RARE, _UNUSUAL, _SELECTS, _FIXED_WORDS, _SILENT = 0.03, 1.5, 1.0, -0.7, -1.0, 0.3
_LOWER_VERB = -0.8
"""A verb is sooner an auxiliary than a verb with a clause for its object."""
_ASPECT = 0.2
"""Of two readings of one auxiliary, the plain tense comes first."""
_GOAL, _GOAL_OF_MANNER = -0.45, -0.05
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
        clauses = filtered(self._projected(spine, way, moved), self._parameters, self._left)
        return sorted(clauses, key=lambda clause: clause.cost)[: None if way is ROOT else _MOST_EMBEDDED]

    def _projected(self, spine: Spine, way: Way, moved: Placed | None) -> Iterator[Clause]:
        front = next((each for each in spine.outer if each.site == FRONT), None)
        if front and ("wh" if front.phrase.has("wh") else "topic") not in self._parameters.fronting:
            return
        for chain in chains(spine.levels, way, self._lexicon):
            own = [Placed(each) for level in spine.levels[: chain.main + 1] for each in level.dependents]
            own += [Placed(level.phrase) for level in spine.levels[chain.main + 1 :][:1] if level.phrase]
            free = [*spine.outer, *own, *([moved] if moved else [])]
            if (features := self._features(spine, chain, way, free)) is None:
                continue
            for placed, below in self._traces(free, front or (moved if moved and moved.site == FRONT else None)):
                for clause in self._with_verb(spine, chain, features, way, placed, below):
                    # What was fronted may since have been joined to its stranded preposition.
                    clause.fronted = front and _holder(clause, front.phrase)
                    yield clause

    def _features(self, spine: Spine, chain: Chain, way: Way, free: Sequence[Placed]) -> frozenset[str] | None:
        """Those of the verbs, with mood and polarity. None if the clause is not of the kind that is wanted."""
        parameters, marker = self._parameters, spine.complementiser.constant if spine.complementiser else ""
        has_wh = any(each.phrase.has("wh") for each in free if each.site != INSIDE or "wh" not in parameters.fronting)
        is_imperative, is_inverted = "imperative" in chain.features, spine.position == "C"
        if way is ROOT:
            is_question = self._is_question or marker == "POLAR"
            is_verb_first = is_inverted and not any(each.site == FRONT for each in spine.outer)
            if marker in ("THAT", "WHETHER") or (is_question and is_imperative) or (has_wh and not is_question):
                return None
            if parameters.verb_to_c == "always" and (
                not is_inverted or (is_verb_first and not (is_question or is_imperative))
            ):
                return None
            if parameters.verb_to_c == "questions" and is_inverted and not is_question:
                return None
        else:
            is_question = way.kind == "question"
            silent = any(each.word == SILENT for each in self._lexicon.words_for("C", "THAT"))
            wanted = (
                ["WHETHER", *[""] * has_wh]
                if is_question
                else [""]
                if way.kind not in ("that", "subjunctive")
                else ["THAT", *[""] * silent]
            )
            if marker not in wanted or is_inverted or is_imperative:
                return None
            if not is_question and any(each.site == FRONT for each in spine.outer):
                return None
        negations = sum(
            each.phrase.has("negative") or each.phrase.category == "NEG"
            for each in free
            if each.phrase.category not in ("C", "V")
        )
        if negations > 1 and not parameters.has_negative_concord:
            return None
        said = {*["question"] * is_question, *["negative"] * bool(negations)}
        return chain.features - {"present"} | {"past"} | said if marker == "PAST" else chain.features | said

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
        markers = [
            *filter(None, [spine.complementiser]),
            *(each.phrase.entry for each in free if each.phrase.category == "NEG"),
        ]
        free = [each for each in free if each.phrase.category not in ("PRT", "NEG")]
        subjects = self._silent_subjects(features, way)
        for verb in self._lexicon.senses("V", spine.levels[chain.main].word.entry.word):
            fixed = [each.frame.particle for each in (verb, *chain.operators) if each.frame.particle]
            is_negated = particles == [verb.frame.negated_particle]
            if not (is_negated or particles == sorted(fixed)) or not verb.flags.isdisjoint((AUXILIARY, OPERATOR)):
                continue
            slots = grid(verb, "passive" in features, chain.operators, self._lexicon)
            if slots is None or not self._may_stand(spine, chain, verb):
                continue
            slots += _adjective_slots(slots, free)
            cost = self._sense_cost(verb) + _SELECTS * bool(verb.conditions)
            cost += _FIXED_WORDS * bool(particles or verb.frame.reflexive) + _LOWER_VERB * chain.main
            tenses = self._parameters.tenses
            cost += sum(_LATER_SENSE * tenses.index(each) if each.form else _ASPECT for each in chain.inflections)
            cost += sum(self._sense_cost(each) for each in chain.operators)
            # One swims in a river, but goes into it.
            assigner = Assigner(self._parameters, embed, subjects, _GOAL_OF_MANNER if is_manner_verb(verb) else _GOAL)
            for arguments, rest, more in assigner.assignments((*_empty_slots(verb, chain.operators), *slots), free):
                if _are_empty_words(verb, arguments):
                    for adjuncts in product(
                        *(self._adjuncts(each.phrase) for each in self._undoubled(arguments, rest))
                    ):
                        own = features | {"negative"} if is_negated else features
                        clause = Clause(verb, slots, arguments, adjuncts, own, way, chain.operators, chain.agreement)
                        clause.complementiser, tags = spine.complementiser, clause_tags(clause)
                        clause.cost = (
                            cost + more + _UNUSUAL * sum(not each.when.holds(tags) for each in chain.inflections)
                        )
                        clause.cost += _UNUSUAL * sum(not each.suits(tags) for each in markers)
                        clause.cost += sum(
                            each.cost for adjunct in adjuncts for each in adjunct.dependents if isinstance(each, Clause)
                        )
                        yield clause

    def _sense_cost(self, verb: Entry) -> float:
        """Senses with different fixed words do not compete."""
        rivals = [each for each in self._lexicon.senses("V", verb.word) if each.frame.particle == verb.frame.particle]
        return _LATER_SENSE * rivals.index(verb) + _RARE * ("rare" in verb.flags)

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
            Phrase("N", Word(each, each.cells), cost=_SILENT + _LATER_SENSE * n + _RARE * ("rare" in each.flags))
            for n, each in enumerate(entries)
        ]

    def _undoubled(self, arguments: Sequence[Argument], rest: Sequence[Placed]) -> Sequence[Placed]:
        """Without the clitic that only repeats a marked argument, as in `le gusta a Tom`."""
        if any(each.is_marked and each.way.kind in self._parameters.doubling for each in arguments):
            doubles = [each for each in rest if each.phrase.has("clitic") and each.phrase.entry.constant != "SELF"]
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
