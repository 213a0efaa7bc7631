"""The universal principles: what they add to a rule, and which rules they forbid."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from analysis.grammar import NO_FEATURES, Equation, GapRule, Production, add_trace_features
from analysis.grammar.features import Path, unify
from analysis.grammar.traces import TRACE
from analysis.reanalysers.taught_syntax.rules import Rule, Symbol
from analysis.reanalysers.taught_syntax.theory import AGREEMENT, FOOT, HEAD, START, THETA, theory

FINITE = frozenset({"fin"})
GAP = "trace"
"""The feature under which the engine carries an unbound trace."""


@dataclass(frozen=True, slots=True, eq=False, kw_only=True)
class Instance(Production):
    """A rule as the engine runs it."""

    rule: Rule
    gap: int | None
    """The daughter of the rule that has moved away."""


class Violation(NamedTuple):
    principle: str
    detail: str

    def __str__(self) -> str:
        return f"violates the {self.principle}: {self.detail}"


def agreeing_pairs(rule: Rule) -> Iterator[tuple[int, int, list[str], int | None]]:
    """Two daughters, the features in which they agree, and which of them is the subject."""
    for pair in theory().pairs:
        firsts = [place for place, category in enumerate(rule.categories) if category in pair.first]
        seconds = [place for place, category in enumerate(rule.categories) if category in pair.second]
        found = [(second, -first) for first in firsts for second in seconds if first < second]
        if found and rule.mother.category in pair.mothers:
            second, first = min(found)[0], -min(found)[1]
            subject = {"first": first, "second": second}.get("".join(pair.subject))
            yield first, second, theory().agreeing + pair.also, subject


def subject_of(rule: Rule) -> int | None:
    return next((subject for *_, subject in agreeing_pairs(rule) if subject is not None), None)


def complements_of(rule: Rule) -> list[int]:
    if rule.head is None or rule.categories[rule.head] not in theory().assigners:
        return []
    after = range(rule.head + 1, len(rule.daughters))
    return [place for place in after if rule.categories[place] in theory().arguments and place != subject_of(rule)]


def without_role(rule: Rule) -> list[int]:
    """The daughters that could get a role only from a gap, the nearest to the end first."""
    assigned = [subject_of(rule), *complements_of(rule)]
    places = reversed(range(len(rule.daughters)))
    return [place for place in places if rule.categories[place] in theory().fillers and place not in assigned]


def filler_of(rule: Rule) -> int | None:
    gapped = next((place for place, daughter in enumerate(rule.daughters) if daughter.gap), 0)
    return next((place for place in without_role(rule) if place < gapped), None)


def forbidden(rule: Rule) -> Violation | None:
    """Why no language could have this rule, if that is so."""
    mother, categories = rule.mother.category, rule.categories
    if rule.head is None and mother not in theory().headless:
        return Violation(HEAD, f"it has no head, which is one of {', '.join(theory().phrases[mother].head)}")
    subject, complements = subject_of(rule), complements_of(rule)
    for place, daughter in enumerate(rule.daughters):
        is_finite = daughter.category in ("V", "VP") and daughter.get("vform") == FINITE
        if is_finite and subject is None and (mother != "VP" or place != rule.head):
            return Violation(THETA, "a finite verb in it has no subject to give a role to")
    if sum(categories[place] == "NP" for place in complements) > theory().most_objects:
        return Violation(THETA, "it has more objects than a word has roles")
    if mother == "VP" and categories[rule.head or 0] == "VP" and {*categories} & {"ADJP", *theory().clauses}:
        return Violation(THETA, "it has an argument outside the phrase of its verb")
    is_verbal = "vform" in theory().head_features.get(mother, ())
    if is_verbal or {*categories} & {*theory().clauses}:
        extra = [place for place in without_role(rule) if theory().fillers[categories[place]] == "NP"]
        if any(place != filler_of(rule) for place in extra):
            return Violation(THETA, "a noun phrase in it has no role, and no verb or preposition after it lacks one")
    if is_verbal and any(each.gap and each.gap.get("case") == {"nom"} for each in rule.daughters):
        return Violation(THETA, "its subject would have a role both where it stands and from a gap")
    if any(daughter.gap for daughter in rule.daughters) and filler_of(rule) is None:
        return Violation(FOOT, "nothing in it fills the gap")
    return None


def instances(rule: Rule, without: str = "") -> tuple[Instance, ...]:
    """The rule's productions: one for each argument that may have moved and each daughter that may hold a gap.

    `without` names a principle to waive, which shows whether it is the one that a sentence violates.
    """
    return _instances(rule, rule.where, without)


@cache
def _instances(rule: Rule, _where: object, without: str) -> tuple[Instance, ...]:
    equations = list(_equations(rule, without))
    bound = next((number for number, daughter in enumerate(rule.daughters, start=1) if daughter.gap), None)
    gaps: list[int | None] = [None]
    if rule.mother.category not in theory().gap_paths or "CONJ" in rule.categories[1:]:
        equations.append(_is(0, (GAP,), "none"))
    elif bound is None:
        # A subject that has moved leaves nothing for the auxiliary to stand before.
        gaps += [*[0] * (subject_of(rule) == 0), *complements_of(rule)]
    rules = [
        GapRule(_instance(rule, equations, gap), gap is not None, range(bound, bound + 1) if bound else None)
        for gap in gaps
    ]
    # The engine passes a trace only through symbols that it has seen hold one.
    holders = [GapRule(Production(category, ()), has_empty_site=True) for category in theory().gap_paths]
    productions, _ = add_trace_features([*holders, *rules], START)
    own = (each for each in productions if isinstance(each, Instance))
    return tuple(each for each in own if unify(each.equations, [NO_FEATURES] * len(each.daughters)))


def _instance(rule: Rule, equations: list[Equation], gap: int | None) -> Instance:
    def moved(path: Path) -> Path:
        if gap is None or path.constituent <= gap:
            return path
        return Path(TRACE if path.constituent == gap + 1 else path.constituent - 1, path.names)

    own = [Equation(moved(left), moved(right) if isinstance(right, Path) else right) for left, right in equations]
    if gap is not None:
        own.append(_is(TRACE, ("category",), rule.categories[gap]))
    spoken = tuple(category for place, category in enumerate(rule.categories) if place != gap)
    return Instance(rule.mother.category, spoken, tuple(own), where=rule.where, rule=rule, gap=gap)


def _equations(rule: Rule, without: str) -> Iterator[Equation]:
    """Constituents are numbered as the engine numbers them: the mother 0 and the daughters from 1."""
    for number, symbol in enumerate((rule.mother, *rule.daughters)):
        yield from _stated(number, symbol)
    for name in theory().head_features.get(rule.mother.category, ()):
        if rule.mother.get(name):
            continue
        if rule.head is not None:
            yield _same(0, rule.head + 1, name)
        elif name in theory().defaults:
            yield _is(0, (name,), theory().defaults[name])
    for first, second, names, subject in agreeing_pairs(rule):
        if without != AGREEMENT:
            yield from (_same(first + 1, second + 1, name) for name in names)
        if subject == first:
            yield Equation(Path(first + 1, ("kind",)), Path(second + 1, ("agent",)))
    yield from (_is(place + 1, ("case",), "acc") for place in complements_of(rule))
    subject = subject_of(rule)
    if subject is not None and any(daughter.get("vform") == FINITE for daughter in rule.daughters):
        yield _is(subject + 1, ("case",), "nom")
    for daughter in rule.daughters:
        if daughter.gap:
            yield from _binding(rule, daughter.gap, without)


def _binding(rule: Rule, gap: Symbol, without: str) -> Iterator[Equation]:
    yield _is(TRACE, ("category",), gap.category)
    yield from _stated(TRACE, gap)
    filler = filler_of(rule)
    if without != AGREEMENT and rule.mother.category in theory().gap_showers:
        # A relative pronoun has no person or number of its own: its clause agrees with the noun before it.
        yield from (_same(0, TRACE, name) for name in theory().agreeing)
    elif without != AGREEMENT and filler is not None:
        yield from (_same(filler + 1, TRACE, name) for name in theory().agreeing)
    if filler not in (None, rule.head):
        yield _same((filler or 0) + 1, TRACE, "case")


def _stated(number: int, symbol: Symbol) -> list[Equation]:
    return [Equation(Path(number, (name,)), atoms) for name, atoms in symbol.values]


def _same(one: int, other: int, name: str) -> Equation:
    return Equation(Path(one, (name,)), Path(other, (name,)))


def _is(number: int, names: tuple[str, ...], atom: str) -> Equation:
    return Equation(Path(number, names), frozenset({atom}))
