"""The rule that a local tree shows, with the features that the principles make critical and no others."""

from collections.abc import Sequence
from dataclasses import replace

from analysis.reanalysers.taught_syntax.derivation import Derivation
from analysis.reanalysers.taught_syntax.principles import GAP, without_role
from analysis.reanalysers.taught_syntax.rules import Rule, Symbol
from analysis.reanalysers.taught_syntax.theory import theory


def observed(mother: str, daughter: Derivation) -> Symbol:
    """All that may matter about a daughter. `extracted` drops what turns out not to."""
    category, features = daughter.category, daughter.features
    if category in theory().nouns and mother not in theory().nominals:
        return Symbol("NP")
    symbol = Symbol(category)
    # A verb's form passes up to its phrase, where a larger rule may ask for it.
    if category != "V" or features.get("vform") == {"pas"} or mother != "VP":
        symbol = symbol.having("vform", features.get("vform"))
    if category in theory().particular:
        symbol = symbol.having("word", features.get("word"))
    if missing := features.get(GAP, "category"):
        symbol = replace(symbol, gap=Symbol(min(missing)).having("case", features.get(GAP, "case")))
    return symbol


def extracted(mother: str, seen: Sequence[Symbol]) -> Rule:
    daughters = [replace(symbol, gap=None) for symbol in seen]
    if not daughters[0].get("word"):
        daughters = [symbol.having("word", frozenset()) for symbol in daughters]
    rule = Rule(Symbol(mother), tuple(daughters))
    if mother == "VP" and rule.head is not None and daughters[rule.head].category == "AUX":
        daughters[rule.head] = daughters[rule.head].having("vform", frozenset())
    # A gap passes up until it meets the first constituent that has no role.
    for filler in without_role(rule):
        for place in range(filler + 1, len(seen)):
            gap = seen[place].gap
            if gap and gap.category == theory().fillers[rule.categories[filler]]:
                # With no word to mark it, only the case of the gap tells this rule from that of a plain clause.
                is_unmarked = rule.categories[filler] == "NP" and rule.categories[place] == "S"
                daughters[place] = replace(daughters[place], gap=gap if is_unmarked else Symbol(gap.category))
                return Rule(Symbol(mother), tuple(daughters))
    return Rule(Symbol(mother), tuple(daughters))
