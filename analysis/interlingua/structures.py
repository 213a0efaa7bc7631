"""What parsing and generation both build: X-bar phrases, and clauses with their movement undone."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from lexicons.interlingua.cells import ANY, ATOMS, in_same_case
from lexicons.interlingua.entries import SILENT, Entry
from lexicons.interlingua.frames import SUBJECT, Slot, Way
from lexicons.interlingua.lcs import kinds_of


class Word(NamedTuple):
    entry: Entry
    cells: int = ANY
    forms: Mapping[str, int] = {}
    """Each form that it may be, with the cells of that form."""
    text: str = ""
    span: tuple[int, int] = (0, 0)
    is_bound: bool = False
    """For a pronoun: it stands for the subject of its clause."""


@dataclass(slots=True, eq=False)
class Phrase:
    """A maximal projection, its parts in the order of the fields. It has no head if that is empty or has moved."""

    category: str
    head: Word | None = None
    before: tuple[Dependent, ...] = ()
    specifier: Phrase | None = None
    left: tuple[Dependent, ...] = ()
    right: tuple[Dependent, ...] = ()
    cost: float = 0.0

    @classmethod
    def of(cls, entry: Entry, cells: int = ANY, *right: Dependent) -> Phrase:
        return cls(entry.category, Word(entry, entry.cells & cells), right=right)

    @property
    def entry(self) -> Entry:
        assert self.head is not None
        return self.head.entry

    @property
    def dependents(self) -> tuple[Dependent, ...]:
        return (*self.before, *([self.specifier] if self.specifier else []), *self.left, *self.right)

    @property
    def object(self) -> Dependent | None:
        """Of a preposition or conjunction."""
        return next((each for each in self.dependents if each.category != "L"), None)

    def words(self) -> Iterator[Word]:
        """Its own, without those of any clause inside it."""
        yield from [self.head] if self.head else []
        for each in self.dependents:
            yield from each.words() if isinstance(each, Phrase) and each.category not in ("C", "V") else ()

    def has(self, flag: str) -> bool:
        return any(flag in word.entry.flags for word in self.words())

    def __str__(self) -> str:
        head = f"({self.category} {self.head.text or SILENT if self.head else 'e'})"
        place = len(self.dependents) - len(self.right)
        parts = [*map(str, self.dependents[:place]), head, *map(str, self.right)]
        return f"({self.category}-MAX {' '.join(parts)})" if self.dependents else head


class Argument(NamedTuple):
    variable: str
    """Empty for a subject or reflexive that means nothing."""
    way: Way
    filler: Dependent
    is_marked: bool = False
    """Whether it has its case from a marker, as in Spanish `a María`."""


class Verb(NamedTuple):
    entry: Entry
    way: Way
    """Its form, and any preposition before it."""


@dataclass(slots=True, eq=False)
class Clause:
    """A D-structure: every argument is with the verb that gives it its role."""

    verb: Entry
    slots: tuple[Slot, ...]
    arguments: tuple[Argument, ...]
    adjuncts: tuple[Dependent, ...]
    features: frozenset[str]
    """Tense, aspect, voice, polarity and mood."""
    way: Way
    """How the clause itself is expressed."""
    operators: tuple[Entry, ...] = ()
    agreement: int = ANY
    """The cells of the finite verb."""
    complementiser: Entry | None = None
    fronted: Dependent | None = None
    """What has moved to the specifier of C, perhaps from a clause further down."""
    cost: float = 0.0
    verbs: tuple[Verb, ...] = ()
    """In generation: the auxiliaries, the operators and the verb, from the highest down."""
    category = "C"

    @property
    def subject(self) -> Phrase | None:
        fillers = (each.filler for each in self.arguments if each.way.kind == SUBJECT)
        return next((filler for filler in fillers if isinstance(filler, Phrase)), None)

    @property
    def dependents(self) -> tuple[Dependent, ...]:
        return (*(argument.filler for argument in self.arguments), *self.adjuncts)


Dependent = Phrase | Clause


def modifiers_of(noun: Phrase) -> list[Phrase]:
    """On each side, the nearest first. A classifier stands for the number or determiner that it goes with."""
    ordered = (*noun.dependents[: len(noun.dependents) - len(noun.right)][::-1], *noun.right)
    return [each.specifier or each if each.category == "Q" else each for each in ordered if isinstance(each, Phrase)]


def concord(noun: Phrase) -> int:
    """The cells in which a noun agrees with its determiner, number and adjectives, and has the case of a conjunct."""
    assert noun.head is not None
    cells, has_determiner = noun.head.cells, False
    for each in modifiers_of(noun) if noun.specifier or noun.left or noun.right or noun.before else ():
        if each.head and each.category in ("DET", "NUM", "A"):
            cells &= each.head.cells
            has_determiner = has_determiner or (each.category == "DET" and each.entry.word != SILENT)
        elif each.category == "K" and isinstance(other := each.object, Phrase):
            cells &= in_same_case(concord(other)) if other.category == "N" else 0
    return cells if has_determiner else cells & ATOMS["strong"]


def tags_of(dependent: Dependent) -> frozenset[str]:
    """What a condition can ask of an argument: its kinds, flags and category, and its determiner."""
    if isinstance(dependent, Clause) or dependent.head is None or dependent.category in ("C", "V"):
        return frozenset({"clause"})
    entry = dependent.entry
    tags = kinds_of(entry.constant) | entry.flags | {dependent.category}
    for each in modifiers_of(dependent) if dependent.category == "N" else ():
        if each.category in ("DET", "D") and each.entry.word != SILENT:
            tags |= {"determined", *kinds_of(each.entry.constant)}
    return tags
