"""Whether the grammar accepts a sentence, and why not."""

from analysis.reanalysers.taught_syntax.conventions import MOST_WORDS
from analysis.reanalysers.taught_syntax.derivation import Derivation, first_violation
from analysis.reanalysers.taught_syntax.grammar import Grammar
from analysis.reanalysers.taught_syntax.reanalyser import as_taught
from analysis.reanalysers.taught_syntax.storage import Syntax
from analysis.reanalysers.taught_syntax.theory import AGREEMENT, CASE
from analysis.trained.analyser import load_analyser

_FAR_FETCHED = 1.5
"""A parse that gives words this much less likely classes than one that breaks a principle is only a way round it."""


def judge(syntax: Syntax, sentence: str) -> Derivation | str:
    """The best parse, or the reason that there is none."""
    trained, grammar = load_analyser("en").analyse(sentence).tree, Grammar(syntax)
    edges, places = grammar.lattice(trained)
    if not 0 < len(places) <= MOST_WORDS:
        return f"it has {len(places)} words, and the grammar takes between 1 and {MOST_WORDS}"
    if taught := as_taught(grammar, trained):
        return taught[1]
    parse = grammar.parse(trained)
    for principle in (CASE, AGREEMENT):
        lax = Grammar(syntax, principle).parse(trained)
        if lax and (parse is None or _word_cost(lax) < _word_cost(parse) - _FAR_FETCHED):
            return f"it {first_violation(lax, principle)}"
    if parse:
        return parse
    reached, *_ = grammar.parser.furthest(edges, len(places))
    stop = "makes a sentence of it" if reached == len(places) else f"goes on with '{trained[places[reached]].form}'"
    return f"no rule {stop}; teach its tree with 'mt domain teach DIR --tree TREE'"


def _word_cost(parse: Derivation) -> float:
    return sum(reading.cost for reading in parse.words() if reading.lesson is None)
