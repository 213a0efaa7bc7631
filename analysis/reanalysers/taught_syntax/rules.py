"""Phrase structure rules as people read them: `NP[num=sg per=3] -> VP[vform=prp]`, `S -> NP S/NP`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from urllib.parse import quote, unquote

from analysis.reanalysers.taught_syntax.theory import theory
from lexicons.errors import Location, suggest

Values = tuple[tuple[str, frozenset[str]], ...]
"""Features in the theory's order, each with the values that it may have."""

UNSAVED = Location("<new>", 0)
_SYMBOL = re.compile(r"(\w+)(?:\[([^\[\]]*)\])?(?:/(\w+)(?:\[([^\[\]]*)\])?)?\s*")


@dataclass(frozen=True)
class Symbol:
    category: str
    values: Values = ()
    gap: "Symbol | None" = None
    """What is missing inside it, which the rule fills."""

    def get(self, name: str) -> frozenset[str]:
        return dict(self.values).get(name, frozenset())

    def having(self, name: str, atoms: frozenset[str]) -> "Symbol":
        """With no atoms, the feature is left open."""
        return replace(self, values=in_order(dict(self.values) | {name: atoms}))

    def __str__(self) -> str:
        pairs = " ".join(f"{name}={'|'.join(sorted(map(_escaped, atoms)))}" for name, atoms in self.values)
        return self.category + (f"[{pairs}]" if pairs else "") + (f"/{self.gap}" if self.gap else "")


@dataclass(frozen=True)
class Rule:
    mother: Symbol
    daughters: tuple[Symbol, ...]
    examples: tuple[str, ...] = field(default=(), compare=False)
    """The sentences that it was learned from."""
    where: Location = field(default=UNSAVED, compare=False)

    @cached_property
    def categories(self) -> tuple[str, ...]:
        return tuple(daughter.category for daughter in self.daughters)

    @cached_property
    def head(self) -> int | None:
        return theory().head_of(self.mother.category, self.categories)

    @cached_property
    def content(self) -> int:
        return theory().content_of(self.mother.category, self.categories)

    @property
    def is_lexical(self) -> bool:
        """Whether it belongs to the entry of a word rather than to the grammar."""
        return bool(self.daughters[0].get("word"))

    def __str__(self) -> str:
        return f"{self.mother} -> {' '.join(map(str, self.daughters))}"


def _escaped(atom: str) -> str:
    return re.sub(r"[\s\[\]|,=%>]", lambda match: quote(match[0]), atom)


def in_order(values: Mapping[str, frozenset[str]]) -> Values:
    return tuple((name, values[name]) for name in theory().features if values.get(name))


def read_values(text: str, where: Location) -> Values:
    values: dict[str, frozenset[str]] = {}
    for pair in re.sub(r"\s*([=|])\s*", r"\1", text).replace(",", " ").split():
        name, _, written = pair.lower().partition("=")
        if name not in theory().features:
            raise where.error(f"unknown feature '{name}'", suggest(name, theory().features))
        values[name] = frozenset(map(unquote, (pair.partition("=")[2] if name == "takes" else written).split("|")))
        allowed = theory().features[name]
        for atom in sorted(values[name]):
            if not atom or (allowed and atom not in allowed):
                raise where.error(f"'{name}' cannot be '{atom}'", suggest(atom, allowed or ["a word"]))
    return in_order(values)


def read_rule(text: str, where: Location, examples: tuple[str, ...] = ()) -> Rule:
    left, _, right = (part.strip() for part in text.partition("->"))
    if not _SYMBOL.fullmatch(left) or not right or _SYMBOL.sub("", right):
        raise where.error(f"cannot read the rule '{text}'", "write it as 'NP[num=sg] -> VP[vform=prp]'")
    mother, *daughters = (_symbol(match, where) for match in _SYMBOL.finditer(f"{left} {right}"))
    if mother.category not in theory().phrases or mother.gap:
        raise where.error(f"'{mother}' cannot stand before the arrow", suggest(mother.category, theory().phrases))
    gapped = [daughter for daughter in daughters if daughter.gap]
    if len(gapped) > 1 or any(daughter.category not in theory().gap_paths for daughter in gapped):
        raise where.error(
            f"'{gapped[-1]}' cannot have a gap here", f"give one to one of {' '.join(theory().gap_paths)}"
        )
    return Rule(mother, tuple(daughters), examples, where)


def _symbol(match: re.Match[str], where: Location) -> Symbol:
    category, values, gap, gap_values = match.groups("")
    for name in filter(None, (category, gap)):
        if name not in theory().categories:
            raise where.error(f"unknown category '{name}'", suggest(name, theory().categories))
    return Symbol(category, read_values(values, where), Symbol(gap, read_values(gap_values, where)) if gap else None)
