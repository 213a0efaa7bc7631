"""The taught grammar as a second opinion on the trained parser."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from analysis.reanalysers.taught_syntax.conventions import is_spoken
from analysis.reanalysers.taught_syntax.dependencies import dependency_tree
from analysis.reanalysers.taught_syntax.derivation import Derivation
from analysis.reanalysers.taught_syntax.explaining import Explainer
from analysis.reanalysers.taught_syntax.grammar import Grammar
from analysis.reanalysers.taught_syntax.storage import Example, read_all, sentence_key
from analysis.reanalysers.taught_syntax.trees import Bracket
from analysis.reanalysers.taught_syntax.warrant import Warrant
from analysis.trained.analyser import Analysis, load_analyser
from analysis.trained.words import Word

_MOST_WORDS = 25
"""In a longer sentence the small grammar is more often right by accident than by what it was taught."""


class SyntaxReanalyser:
    def __init__(self, paths: Sequence[Path]) -> None:
        """`paths` are syntax.yaml files, those of parent domains first."""
        self._grammar = Grammar(read_all(paths))
        self._warrant = Warrant(self._grammar)
        self.note = ""
        """What the last call relied on, or nothing if it changed nothing."""

    def reanalyse(self, sentence: str, whole: Sequence[tuple[int, int]], analysis: Analysis) -> Analysis:
        self.note = ""
        trained, grammar = analysis.tree, self._grammar
        taught = as_taught(grammar, trained)
        parse = taught[1] if taught else grammar.parse(trained) if len(trained) <= _MOST_WORDS else None
        lessons = grammar.lessons(parse) if parse else []
        if parse is None or not (taught or lessons):
            return analysis
        tree = dependency_tree(parse, trained)
        if _shape(tree) == _shape(trained) or not (taught or self._warrant.allows(parse, tree, trained)):
            return analysis
        sources = [f"the taught tree ({taught[0].where})"] if taught else []
        self.note = "; ".join(dict.fromkeys(sources + [f"{lesson} ({lesson.where})" for lesson, _ in lessons]))
        return Analysis(tree, load_analyser("en").labeller.frames(tree))


def as_taught(grammar: Grammar, trained: Sequence[Word]) -> tuple[Example, Derivation] | None:
    """The latest example of this very sentence, derived over these words."""
    example = grammar.examples.get(sentence_key([word.form for word in trained]))
    tree = _over(example.tree, trained) if example else None
    if example is None or tree is None:
        return None
    # The tagger may offer other readings here than it did for the tree, as when a term has become one word.
    explainers = (Explainer(grammar, trained, may_suppose) for may_suppose in (False, True))
    return next(((example, found) for each in explainers if (found := each.explain(tree))), None)


def _over(tree: Bracket, trained: Sequence[Word]) -> Bracket | None:
    """The tree with the sentence's own words as its leaves, which may be cut more finely or joined into terms."""
    starts: dict[int, int] = {}
    offset = 0
    for place, word in enumerate(trained):
        if is_spoken(word.form):
            starts[place] = offset + max(len(sentence_key([word.form])) - 1, 0)
            offset += len(sentence_key([word.form]))
    done = 0

    def rebuilt(node: Bracket) -> list[Bracket]:
        nonlocal done
        if node.is_trace:
            return [node]
        if not node.text:
            daughters = [each for daughter in node.daughters for each in rebuilt(daughter)]
            return [replace(node, daughters=daughters)] if daughters else []
        start, done = done, done + len(sentence_key([node.text]))
        places = [place for place, last in starts.items() if start <= last < done]
        label = node.label if len(places) == 1 else ""
        return [replace(node, label=label, text=trained[place].form, place=place) for place in places]

    return next(iter(rebuilt(tree)), None)


def _shape(tree: Sequence[Word]) -> list[tuple[int, str, str]]:
    return [(word.head, word.relation, word.upos) for word in tree if is_spoken(word.form)]
