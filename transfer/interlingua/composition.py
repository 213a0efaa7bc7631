"""Composing a meaning: each word's LCS, with its variables filled by the arguments that its frame links them to."""

from collections.abc import Set

from analysis.interlingua.filters import assigned, governed
from analysis.interlingua.parser import Parse
from analysis.interlingua.structures import Clause, Dependent, Phrase, concord, modifiers_of, tags_of
from lexicons.interlingua.cells import ANY, number_of
from lexicons.interlingua.entries import SILENT
from lexicons.interlingua.frames import SUBJECT
from lexicons.interlingua.lcs import DEGREE, DETERMINER, POSITION, QUANTITY, Lcs, filled
from lexicons.interlingua.lexicon import Lexicon

BARE, THE = "BARE", Lcs(DETERMINER, "THE")
"""BARE is what a word means if it is there only because the language wants one, like 很 before an adjective."""
DEGREES = ("comparative", "superlative")


class _Meaningless(Exception):
    """Some phrase has no reading."""


class Composer:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def meaning(self, parse: Parse) -> Lcs | None:
        try:
            return self._event(parse.clause) if parse.clause else parse.tree.entry.meaning
        except _Meaningless:
            return None

    def _event(self, clause: Clause) -> Lcs:
        bindings = {}
        for argument in (each for each in clause.arguments if each.variable):
            case = assigned(argument, clause, self._lexicon.parameters)
            case &= clause.agreement if argument.way.kind == SUBJECT else ANY
            role = "governed" if argument.way.preposition else argument.way.kind
            bindings[argument.variable] = self._of(argument.filler, case, {role, *clause.features})
        if "b" in bindings:  # the argument of the adjective
            bindings["a"] = bindings["a"]._replace(arguments=(bindings["b"],))
        operators = [each for operator in clause.operators for each in _needed(operator.meaning).modifiers]
        core = _needed(filled(_needed(clause.verb.meaning), bindings))
        return core.having([*operators, *map(self._of, clause.adjuncts)], clause.features)

    def _of(self, dependent: Dependent, case: int = ANY, role: Set[str] = frozenset()) -> Lcs:
        if isinstance(dependent, Clause):
            return self._event(dependent)
        own = _needed(dependent.entry.meaning)
        if dependent.category == "N":
            return self._thing(dependent, own, case, role)
        if dependent.category == "V":  # says only how something moves
            return own.modifiers[0]
        if dependent.category in ("P", "D", "K"):
            if (inner := dependent.object) is None:
                raise _Meaningless
            context = (case, role) if dependent.category == "K" else (governed(dependent), {"governed"})
            return _needed(filled(own, {"y": self._of(inner, *context)}))
        assert dependent.head is not None
        degrees = [degree for degree in DEGREES if any(name.endswith(degree) for name in dependent.head.forms)]
        modifiers = [self._of(each) for each in dependent.dependents]
        plain = _needed(filled(own, {}))
        # Where one form serves for both, `the` makes it a superlative.
        degree = degrees[-1:] if THE.primitive in role else degrees[:1]
        return plain.having((each for each in modifiers if (each.type, each.primitive) != (DEGREE, BARE)), degree)

    def _thing(self, noun: Phrase, own: Lcs, case: int, role: Set[str]) -> Lcs:
        tags = tags_of(noun)
        if not tags.isdisjoint(("pronoun", "name")):
            return own.having(self._of(each, case, role) for each in noun.dependents)
        parts = modifiers_of(noun)
        modifiers = [self._modifier(each, case, role, "definite" in tags) for each in parts]
        has_possessor = any(
            each.category in ("DET", "D") and m.type == POSITION for each, m in zip(parts, modifiers, strict=True)
        )
        number = number_of(concord(noun) & case) or number_of(concord(noun))
        if all(each.type not in (DETERMINER, QUANTITY) for each in modifiers):
            context = {*tags, *role, number, "modified" if modifiers else ""}
            silent = (each.meaning for each in self._lexicon.senses("DET", SILENT) if each.suits(context))
            modifiers.append(THE if has_possessor else _needed(next(silent, None)))
        elif has_possessor and all(each.type != DETERMINER for each in modifiers):
            modifiers.append(THE)
        return own.having((each for each in modifiers if each.primitive != BARE), filter(None, [number]))

    def _modifier(self, phrase: Phrase, case: int, role: Set[str], is_definite: bool) -> Lcs:
        if phrase.category == "N":  # in the genitive, which is a preposition with no sound
            silent = (each for each in self._lexicon.senses("P", SILENT) if "nominal" in each.flags)
            if (preposition := next(silent, None)) is None:
                raise _Meaningless
            return self._of(Phrase.of(preposition, ANY, phrase))
        return self._of(phrase, case, {THE.primitive} if phrase.category == "A" and is_definite else role)


def _needed(lcs: Lcs | None) -> Lcs:
    if lcs is None:
        raise _Meaningless
    return lcs
