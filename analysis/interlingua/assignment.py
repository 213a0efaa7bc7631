"""The ways to hand a verb's roles to the phrases around it. Only categories count here; the filters do the rest."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from analysis.interlingua.spines import ABOVE, FRONT, INSIDE, SUBJECT_POSITION, Placed
from analysis.interlingua.structures import Argument, Clause, Phrase
from lexicons.interlingua.frames import ADJECTIVE, FINITE, NOMINAL, PLACE, PREDICATE, SUBJECT, Slot, Way
from lexicons.interlingua.parameters import Parameters

_INVERTED, _TOPIC, _OUT_OF_ORDER, _LATER_WAY, _ARGUMENT = 0.6, 0.7, 0.5, 0.05, -0.6
"""An argument gains, so a verb's own preposition wins over an adjunct."""

Embed = Callable[[Phrase, Way, Phrase | None], Sequence[Clause]]
"""The readings of a phrase as a clause, given a subject that stands outside it."""


class Assignment(NamedTuple):
    arguments: tuple[Argument, ...]
    rest: Sequence[Placed]
    cost: float


class Assigner(NamedTuple):
    parameters: Parameters
    embed: Embed
    silent_subjects: Sequence[Phrase]
    place_cost: float
    """Of taking a place as the verb's own argument, beside leaving it an adjunct."""

    def assignments(self, slots: Sequence[Slot], free: Sequence[Placed]) -> Iterator[Assignment]:
        if not slots:
            yield Assignment((), free, 0.0)
            return
        slot, is_filled = slots[0], False
        for argument, rest, cost in self._fillings(slot, free):
            is_filled = True
            for others, left_over, more in self.assignments(slots[1:], rest):
                yield Assignment((argument, *others), left_over, cost + more)
        if slot.is_optional:
            yield from self.assignments(slots[1:], free)
        elif not is_filled:  # one way to fail the theta criterion is enough
            yield Assignment((), free, 0.0)

    def _fillings(self, slot: Slot, free: Sequence[Placed]) -> Iterator[tuple[Argument, Sequence[Placed], float]]:
        for rank, way in enumerate(slot.ways):
            if way.kind == SUBJECT:
                yield from (
                    (Argument(slot.variable, way, noun), rest, cost) for noun, rest, cost in self._subjects(free)
                )
                continue
            for placed in free:
                if placed.site not in (SUBJECT_POSITION, ABOVE):
                    rest = [each for each in free if each is not placed]
                    is_topic = placed.site == FRONT and not placed.phrase.has("wh")
                    for argument, left, cost in self._as(slot.variable, way, placed.phrase, rest, free):
                        yield argument, left, cost + _ARGUMENT + _TOPIC * is_topic + _LATER_WAY * rank

    def _subjects(self, free: Sequence[Placed]) -> Iterator[tuple[Phrase, Sequence[Placed], float]]:
        in_place = [each for each in free if each.site == SUBJECT_POSITION]
        for placed in in_place or free:
            is_possible = placed.site in (FRONT, SUBJECT_POSITION) or self.parameters.inversion
            if placed.phrase.category == "N" and is_possible:
                yield placed.phrase, [each for each in free if each is not placed], _INVERTED * (placed.site == INSIDE)
        yield from ((noun, free, noun.cost) for noun in self.silent_subjects if not in_place)

    def _as(
        self, variable: str, way: Way, phrase: Phrase, rest: list[Placed], free: Sequence[Placed]
    ) -> Iterator[tuple[Argument, Sequence[Placed], float]]:
        is_bare = phrase.category == "P" and not phrase.entry.meaning
        preposition, inner = (phrase.entry.word, phrase.object) if is_bare else ("", phrase)
        if not isinstance(inner, Phrase):
            return
        if way.kind in NOMINAL and inner.category == "N":
            marker, _ = self.parameters.case_markers.get(way.kind, ("", None))
            if preposition == way.preposition:
                # Of two bare objects, the recipient comes first.
                objects = [each.phrase for each in free if each.phrase.category == "N" and each.site == INSIDE]
                is_late = way == ("acc", "") and len(objects) > 1 and objects[0] is phrase
                is_copular = way.kind == PREDICATE and inner.has("wh")
                yield Argument(variable, way, inner), rest, _OUT_OF_ORDER * (is_late - is_copular)
            elif preposition and preposition == marker and not way.preposition:
                yield Argument(variable, way, inner, is_marked=True), rest, 0.0
        elif way.kind in (ADJECTIVE, PLACE):
            has_clause = any(each.category in ("C", "V") for each in phrase.dependents)
            if (
                phrase.category in (("A",) if way.kind == ADJECTIVE else ("P", "ADV"))
                and not is_bare
                and not has_clause
            ):
                yield (
                    Argument(variable, way, phrase),
                    rest,
                    0.0 if way.kind == ADJECTIVE else self.place_cost - _ARGUMENT,
                )
        elif way.kind not in NOMINAL and inner.category == ("C" if way.kind in FINITE else "V"):
            if way.preposition == "acc" and not preposition:
                for noun in (each for each in rest if each.phrase.category == "N" and each.site != SUBJECT_POSITION):
                    left = [each for each in rest if each is not noun]
                    yield from (
                        (Argument(variable, way, each), left, each.cost) for each in self.embed(inner, way, noun.phrase)
                    )
            elif preposition == way.preposition:
                yield from ((Argument(variable, way, each), rest, each.cost) for each in self.embed(inner, way, None))
