"""Lexical Conceptual Structure: the meaning that all the languages share, its notation, and matching it to patterns.

CAUSE(I, GO:poss(BOOK{sg}[THE], TO:poss(AT:poss(z?)))){past}

A primitive may have a field after a colon, arguments in (), features in {} and modifiers in []. A small letter is a
variable, and is optional with `?`.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lexicons.errors import Location
from lexicons.storage.tables import read_table

EVENT, STATE, PATH, POSITION = "Event", "State", "Path", "Position"
THING, PROPERTY, MANNER = "Thing", "Property", "Manner"
DETERMINER, QUANTITY, DEGREE = "Determiner", "Quantity", "Degree"
_PIECE = re.compile(r"[\w-]+(?::\w+)?\??|\{[^}]*\}|\S")


class Lcs(NamedTuple):
    type: str
    primitive: str
    """With its field, if it has one."""
    arguments: "tuple[Lcs | None, ...]" = ()
    modifiers: "tuple[Lcs, ...]" = ()
    features: frozenset[str] = frozenset()

    @property
    def variable(self) -> str:
        """Its name, if it is one."""
        name = self.primitive.rstrip("?")
        return name if len(name) == 1 and name.islower() and "name" not in self.features else ""

    def walk(self) -> "Iterator[Lcs]":
        yield self
        for part in (*self.arguments, *self.modifiers):
            yield from part.walk() if part else ()

    def having(self, modifiers: "Iterable[Lcs]" = (), features: Iterable[str] = ()) -> "Lcs":
        """Modifiers are kept in one order, except properties, whose order is the speaker's."""
        ordered = sorted(
            (*self.modifiers, *modifiers), key=lambda m: (m.type, "" if m.type == PROPERTY else m.primitive)
        )
        return Lcs(self.type, self.primitive, self.arguments, tuple(ordered), self.features.union(features))

    def __str__(self) -> str:
        arguments = ", ".join(str(argument or "_") for argument in self.arguments)
        parts = (("(", arguments, ")"), ("{", " ".join(sorted(self.features)), "}"))
        modifiers = ("[", ", ".join(map(str, self.modifiers)), "]")
        return self.primitive + "".join("".join(part) for part in (*parts, modifiers) if part[1])


Bindings = Mapping[str, Lcs]


def filled(pattern: Lcs, bindings: Bindings) -> Lcs | None:
    """A path or position whose variable is unbound is left out as a whole."""
    if name := pattern.variable:
        return bindings.get(name)
    if not pattern.arguments:
        return pattern
    arguments = [argument and filled(argument, bindings) for argument in pattern.arguments]
    while arguments and arguments[-1] is None:
        arguments.pop()
    if not arguments and pattern.type in (PATH, POSITION):
        return None
    return pattern._replace(arguments=tuple(arguments))


def match(pattern: Lcs, lcs: Lcs) -> tuple[dict[str, Lcs], list[Lcs]] | None:
    """What the variables stand for, and the modifiers of `lcs` that the pattern leaves to be said in other ways."""
    bindings: dict[str, Lcs] = {}
    if pattern.primitive != lcs.primitive or not all(each in lcs.modifiers for each in pattern.modifiers):
        return None
    if not _arguments_match(pattern, lcs, bindings):
        return None
    return bindings, [each for each in lcs.modifiers if each not in pattern.modifiers]


def _arguments_match(pattern: Lcs, lcs: Lcs, bindings: dict[str, Lcs]) -> bool:
    if len(lcs.arguments) > len(pattern.arguments):
        return False
    for place, wanted in enumerate(pattern.arguments):
        given = lcs.arguments[place] if place < len(lcs.arguments) else None
        if wanted is None or given is None:
            if given or (wanted and filled(wanted, {})):
                return False
        elif wanted.variable:
            if bindings.setdefault(wanted.variable, given) != given:
                return False
        elif wanted[1:2] + wanted[3:] != given[1:2] + given[3:] or not _arguments_match(wanted, given, bindings):
            return False
    return True


@cache
def _primitives() -> dict[str, tuple[str, list[str]]]:
    rows = read_table(Path(__file__).with_name("primitives.tsv"), ["type", "arguments", "primitives"])
    return {name: (row["type"], row["arguments"].split()) for _, row in rows for name in row["primitives"].split()}


def read_lcs(text: str, constant_type: str, where: Location) -> Lcs:
    """`constant_type` is its type if it is a bare constant. Inside it, each place has a type of its own."""
    pieces = _PIECE.findall(text)[::-1]

    def listed(opening: str, closing: str, types: Iterator[str]) -> tuple[Lcs, ...]:
        found: list[Lcs] = []
        while pieces and pieces[-1] == ("," if found else opening):
            pieces.pop()
            found.append(structure(next(types, THING)))
        if found and (not pieces or pieces.pop() != closing):
            raise where.error(f"'{opening}' is never closed in {text}", f"add '{closing}'")
        return tuple(found)

    def structure(expected: str) -> Lcs:
        name = pieces.pop() if pieces else ""
        own, takes = _primitives().get(name) or _primitives().get(name.partition(":")[0]) or (expected, [])
        if not name[:1].isalnum():
            raise where.error(f"a primitive is missing in {text}", "write one such as GO:loc(x, p)")
        arguments = listed("(", ")", iter(takes))
        if arguments and not takes and own != PROPERTY:
            raise where.error(f"'{name}' takes no arguments", "add it to primitives.tsv")
        features = frozenset(pieces.pop()[1:-1].split() if pieces and pieces[-1][0] == "{" else ())
        modifiers = listed("[", "]", iter([DETERMINER if own == THING else MANNER] * len(pieces)))
        return Lcs(own, name, arguments).having(modifiers, features)

    lcs = structure(constant_type)
    if pieces:
        raise where.error(f"'{pieces[-1]}' is out of place in {text}", "remove it")
    return lcs


@cache
def kinds_of(constant: str) -> frozenset[str]:
    """Such as person or time. They hold in every language, and lexical entries choose by them."""
    return frozenset([constant, *_kinds().get(constant, ())])


@cache
def _kinds() -> dict[str, list[str]]:
    kinds: dict[str, list[str]] = {}
    for _, row in read_table(Path(__file__).with_name("kinds.tsv"), ["kinds", "constants"]):
        for constant in row["constants"].split():
            kinds.setdefault(constant, []).extend(row["kinds"].split())
    return kinds
