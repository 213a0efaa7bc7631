"""Which of the readings that pass the filters is likeliest. A cost of 1 is about that of one more word."""

from collections.abc import Sequence

from analysis.interlingua.grids import clause_tags
from analysis.interlingua.spines import Chain
from analysis.interlingua.structures import Clause
from lexicons.interlingua.entries import Entry
from lexicons.interlingua.lexicon import Lexicon

LATER_SENSE = 0.03
_RARITY = {"minor": 0.35, "rare": 1.5}
_UNUSUAL = 1.0
"""For a tense or a marker where the language would not have written it."""
_SELECTS, _FIXED_WORDS = -0.7, -1.0
"""A sense that asked for just this argument, or for just these words, is the one that is meant."""
_LOWER_VERB = -0.8
"""A verb is sooner an auxiliary than a verb with a clause for its object."""
_ASPECT = 0.2
"""Of two readings of one auxiliary, the plain tense comes first."""
_NO_AGENT = 1.4
"""So `is closed` has an adjective, if the lexicon has one."""


def cost_of(clause: Clause, chain: Chain, markers: Sequence[Entry], lexicon: Lexicon) -> float:
    """Beside that of its words and of the places of its arguments. `markers` are its complementiser and negation."""
    verb, tags, tenses = clause.verb, clause_tags(clause), lexicon.parameters.tenses
    selected = (verb.conditions.get(argument.variable) for argument in clause.arguments)
    adjunct_clauses = (each for adjunct in clause.adjuncts for each in adjunct.dependents if isinstance(each, Clause))
    return (
        sum(_sense_cost(each, lexicon) for each in (verb, *clause.operators))
        + _SELECTS * any(condition and condition.wanted for condition in selected)
        + _FIXED_WORDS * bool(verb.frame.particle or verb.frame.reflexive)
        + _LOWER_VERB * chain.main
        + _NO_AGENT * ("passive" in tags and "agent" not in tags)
        + sum(LATER_SENSE * tenses.index(each) if each.form else _ASPECT for each in chain.inflections)
        + _UNUSUAL * sum(not each.when.holds(tags) for each in chain.inflections)
        + _UNUSUAL * sum(not each.suits(tags) for each in (verb, *markers))
        + sum(each.cost for each in adjunct_clauses)
    )


def rarity(entry: Entry) -> float:
    return sum(cost for flag, cost in _RARITY.items() if flag in entry.flags)


def _sense_cost(verb: Entry, lexicon: Lexicon) -> float:
    """Senses with different fixed words do not compete."""
    rivals = [each for each in lexicon.senses("V", verb.word) if each.frame.particle == verb.frame.particle]
    return LATER_SENSE * rivals.index(verb) + rarity(verb)
