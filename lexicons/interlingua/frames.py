"""How a word expresses its arguments: the linking rules' default, and what its entry says instead.

x=dat y=subject     a variable and its ways, the usual one first: y=acc|that|de+infinitive
z=an+acc?           optional, although the meaning's own variable is not
x=-                 not expressed by this word
es=subject          a subject that means nothing
self  self+dat      a reflexive that means nothing
up  auf-  en_serio  fixed words: a particle, one that is written onto the verb, a phrase
Angst/keine_Angst   fixed words, and what they become when the clause is negated
"""

from collections.abc import Mapping
from typing import NamedTuple

from lexicons.errors import Location
from lexicons.interlingua.cells import CASES
from lexicons.interlingua.lcs import Lcs

SUBJECT, PREDICATE, ADJECTIVE, PLACE = "subject", "predicate", "adj", "place"
NOMINAL = frozenset({SUBJECT, PREDICATE, *CASES})
FINITE = frozenset({"clause", "that", "subjunctive", "question"})
"""`clause` has no complementiser."""
NONFINITE = frozenset({"base", "infinitive", "zu-infinitive", "gerund", "participle", "passive-participle"})
_KINDS = NOMINAL | FINITE | NONFINITE | {ADJECTIVE, PLACE}


class Way(NamedTuple):
    """One way to express an argument."""

    kind: str
    preposition: str = ""
    """Or `acc` before a verb form, for a subject that takes its case from the verb above: want *him* to go."""


class Slot(NamedTuple):
    variable: str
    ways: tuple[Way, ...]
    is_optional: bool = False
    type: str = ""


class Frame(NamedTuple):
    slots: tuple[Slot, ...] = ()
    particle: str = ""
    negated_particle: str = ""
    is_prefix: bool = False
    reflexive: str = ""
    """The case of a reflexive that means nothing."""
    expletive: str = ""


def read_frame(text: str, meaning: Lcs | None, linking: Mapping[str, str], where: Location) -> Frame:
    """`linking` has the ways of each variable that `text` does not mention, and under "" a preposition's case."""
    variables = {part.variable: part for part in meaning.walk() if part.variable} if meaning else {}
    given, frame = {name: linking.get(name, "") for name in sorted(variables, key=lambda name: name != "x")}, Frame()
    for item in text.split():
        name, equals, ways = item.partition("=")
        if equals and len(name) == 1:
            if name not in variables and name != "x":
                raise where.error(f"the meaning has no variable '{name}'", f"use one of: {', '.join(variables)}")
            given[name] = ways
        elif equals:
            frame = frame._replace(expletive=name)
        elif name.partition("+")[0] == "self":
            frame = frame._replace(reflexive=name.partition("+")[2] or "acc")
        elif frame.particle:
            raise where.error("a word can have only one group of fixed words", "join them with _")
        else:
            plain, _, negated = name.replace("_", " ").partition("/")
            frame = frame._replace(particle=plain.rstrip("-"), negated_particle=negated, is_prefix=plain.endswith("-"))
    slots = []
    for name, ways in given.items():
        variable = variables.get(name, Lcs("", name))
        if ways != "-":
            read = tuple(read_way(way, linking[""], where) for way in ways.rstrip("?").split("|"))
            slots.append(Slot(name, read, "?" in ways + variable.primitive, variable.type))
    if sum(slot.ways[0].kind == SUBJECT for slot in slots) + bool(frame.expletive) > 1:
        raise where.error("there are two subjects", "say how x is expressed, such as x=dat")
    return frame._replace(slots=tuple(slots))


def read_way(text: str, preposition_case: str, where: Location) -> Way:
    preposition, _, kind = text.rpartition("+")
    if kind in _KINDS:
        return Way(kind, preposition.replace("_", " "))
    if preposition or not kind:
        raise where.error(f"'{text}' is not a way to express an argument", f"end it with: {', '.join(sorted(_KINDS))}")
    return Way(preposition_case, kind.replace("_", " "))
