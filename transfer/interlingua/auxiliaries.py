"""Choosing the auxiliaries and verb forms that say a clause's tense, aspect and voice."""

from collections.abc import Set

from analysis.interlingua.structures import Clause, Verb
from lexicons.interlingua.entries import OPERATOR, SILENT, Entry
from lexicons.interlingua.frames import NONFINITE, Way
from lexicons.interlingua.lexicon import Lexicon, taking

TENSES = frozenset({"present", "past", "future", "conditional", "imperative"})
_NOT_OF_THE_VERB = frozenset({"question", "negative"})


def verbs_for(clause: Clause, tags: Set[str], lexicon: Lexicon) -> tuple[Verb, ...]:
    """From the highest down. Empty if some feature cannot be said, or a verb lacks the form that it needs."""
    features = clause.features - _NOT_OF_THE_VERB
    if clause.way.kind in NONFINITE:
        return _chain(clause, features - TENSES, [], Way(clause.way.kind), tags, lexicon)
    for tense in lexicon.parameters.tenses:
        if tense.features <= features and tense.when.holds(tags):
            above = [Verb(lexicon.bare("V", tense.auxiliary), Way(tense.form))] if tense.auxiliary else []
            way = lexicon.way(tense.governs) if above else Way(tense.form)
            if verbs := _chain(clause, features - tense.features, above, way, tags, lexicon):
                return verbs
    return ()


def _chain(
    clause: Clause, features: frozenset[str], verbs: list[Verb], way: Way, tags: Set[str], lexicon: Lexicon
) -> tuple[Verb, ...]:
    for each in lexicon.parameters.auxiliaries:
        if OPERATOR in each.features:
            for operator in clause.operators:
                verbs, way = [*verbs, Verb(operator, way)], taking(operator)[0]
        elif each.features <= features and each.when.holds(tags):
            verbs, way = [*verbs, Verb(lexicon.bare("V", each.auxiliary), way)], lexicon.way(each.governs)
            features -= each.features
    verbs = [*verbs, Verb(clause.verb, way)]
    # A copula with no sound can stand only by itself, and says no tense.
    is_complete = all(_has_form(*verb, lexicon) if verb.entry.word != SILENT else len(verbs) == 1 for verb in verbs)
    return tuple(verbs) if is_complete and features <= lexicon.parameters.unmarked else ()


def _has_form(entry: Entry, way: Way, lexicon: Lexicon) -> bool:
    return bool(lexicon.cells_of(entry, way.kind))
