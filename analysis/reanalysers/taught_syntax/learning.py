"""Learning from one tree: explain it, extract what was missing, and assimilate that."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from analysis.reanalysers.taught_syntax.conventions import is_spoken
from analysis.reanalysers.taught_syntax.derivation import Derivation, first_violation
from analysis.reanalysers.taught_syntax.explaining import MOST_DAUGHTERS, NEW_WORD, Explainer, trained_tree
from analysis.reanalysers.taught_syntax.generalising import merged_attachment, merged_rule
from analysis.reanalysers.taught_syntax.grammar import Grammar, attachment_key
from analysis.reanalysers.taught_syntax.principles import Violation
from analysis.reanalysers.taught_syntax.rules import Rule
from analysis.reanalysers.taught_syntax.storage import Attachment, Example, Lesson, Syntax
from analysis.reanalysers.taught_syntax.theory import AGREEMENT, CASE, FOOT, START, THETA, theory
from analysis.reanalysers.taught_syntax.trees import Bracket
from analysis.trained.words import Word
from lexicons.errors import InputError

T = TypeVar("T", Rule, Attachment)


class Change(NamedTuple):
    new: Lesson
    old: Lesson | None = None
    """What it replaces."""


def explained(syntax: Syntax, tree: Bracket) -> Derivation | None:
    """The derivation of a tree by known rules alone."""
    return Explainer(Grammar(syntax), trained_tree(tree)).explain(tree)


class Learner:
    def __init__(self, own: Syntax, inherited: Syntax) -> None:
        """It changes `own`, and only reads `inherited`."""
        self.own, self._inherited = own, inherited

    @property
    def syntax(self) -> Syntax:
        return self._inherited + self.own

    def learn(self, example: Example) -> list[Change]:
        """Raises InputError for a tree that violates a principle."""
        tree, sources = example.tree, (example.tree.sentence(),)
        trained, grammar = trained_tree(tree), Grammar(self.syntax)
        derivation = _supposing(grammar, tree, trained)

        lessons = dict.fromkeys(reading.lesson for reading in derivation.words())
        words = [replace(each, examples=sources) for each in lessons if each and each not in grammar.syntax.words]
        self.own.words += words
        changes = [Change(word) for word in words]

        used = list(dict.fromkeys(derivation.rules()))
        for rule in used:
            if rule not in grammar.rules:
                new = replace(self._as_required(rule, used, tree, trained), examples=sources)
                changes.append(_assimilate(new, self.own.rules, merged_rule))
            elif rule in self.own.rules and rule.head is None:
                # The first example may have left its agreement open, as an object or a past tense does.
                narrower = replace(self._as_required(rule, used, tree, trained), examples=rule.examples + sources)
                if narrower != rule:
                    self.own.rules[self.own.rules.index(rule)] = narrower
                    changes.append(Change(narrower, rule))

        changes += self._learn_attachments(derivation, tree, trained)
        self.own.examples = [*(each for each in self.own.examples if each.key != example.key), example]
        return changes

    def _as_required(self, rule: Rule, used: Sequence[Rule], tree: Bracket, trained: Sequence[Word]) -> Rule:
        """The rule with what the rest of the tree demands of its mother: the values under which it still holds."""
        if rule.head is None:
            names = theory().headless[rule.mother.category]
        else:
            names = ["agent"] if rule.is_lexical and rule.categories[rule.head] == "V" else []
        others, words, mother = [each for each in used if each != rule], self.syntax.words, rule.mother
        for name in names:
            values = rule.mother.get(name) or frozenset(theory().features[name])
            trials = {value: replace(rule, mother=mother.having(name, frozenset({value}))) for value in values}
            held = frozenset(
                value
                for value, trial in trials.items()
                if (found := Explainer(Grammar(Syntax([*others, trial], words)), trained).explain(tree))
                and trial in found.rules()
            )
            if held and held != values:
                mother = mother.having(name, held)
        return replace(rule, mother=mother)

    def _learn_attachments(self, given: Derivation, tree: Bracket, trained: Sequence[Word]) -> list[Change]:
        """Prefer each of the tree's dependencies that the grammar would still pass over."""
        if not (parsed := Grammar(self.syntax).parse(trained)):  # also refuses rules that loop
            return []
        bracketed = {tuple(word.place for word in node.words() if is_spoken(word.text)) for node in tree.nodes()}
        chosen = {phrase.content.place: (phrase, head) for phrase, head in _dependencies(parsed)}
        changes = []
        for phrase, head in _dependencies(given):
            rival = chosen.get(phrase.content.place)
            is_stated = tuple(reading.place for reading in phrase.words()) in bracketed
            if not is_stated or (rival and rival[1].content.place == head.content.place):
                continue
            # The newer lesson wins over one that drew this very phrase elsewhere.
            if rival and (contradicted := Attachment(*attachment_key(*rival))) in self.own.attachments:
                self.own.attachments.remove(contradicted)
            if (new := Attachment(*attachment_key(phrase, head), (tree.sentence(),))) not in self.syntax.attachments:
                changes.append(_assimilate(new, self.own.attachments, merged_attachment))
        return changes


def _dependencies(root: Derivation) -> list[tuple[Derivation, Derivation]]:
    """Each phrase that depends on another, with that other. A pronoun says too little to be remembered."""
    return [
        (daughter, node)
        for node in root.nodes()
        for daughter in node.daughters
        if daughter.made_by and daughter.content is not node.content
        if daughter.category == "PP" or daughter.content.word.upos != "PRON"
    ]


def _assimilate(new: T, known: list[T], merge: Callable[[T, T], T | None]) -> Change:
    for place, old in enumerate(known):
        if merged := merge(old, new):
            known[place] = merged
            return Change(merged, old)
    known.append(new)
    return Change(new)


def _supposing(grammar: Grammar, tree: Bracket, trained: Sequence[Word]) -> Derivation:
    if derivation := Explainer(grammar, trained).explain(tree):
        return derivation
    explainer = Explainer(grammar, trained, may_suppose=True)
    derivation = explainer.explain(tree)
    # A rule or word that serves only to get round a principle is not to be learned.
    for principle in (CASE, AGREEMENT):
        lax = Explainer(Grammar(grammar.syntax, principle), trained, may_suppose=True).explain(tree)
        if lax and (derivation is None or lax.cost < derivation.cost - NEW_WORD / 2):
            raise _refusal(tree, "the tree", first_violation(lax, principle))
    if derivation:
        return derivation
    assert explainer.failure is not None
    node, violation = explainer.failure
    if node.text and violation is None:
        raise InputError(f"{node.where}: '{node.text}' cannot be {node.label}; give it a Penn tag such as NN or VBZ")
    if violation is None and len(node.daughters) > MOST_DAUGHTERS:
        problem = f"the {node.label} '{node.sentence()}' has too many parts to learn a rule from"
        raise InputError(f"{node.where}: {problem}; put brackets around its phrases")
    if violation is None and any(each.is_trace for each in node.nodes()):
        violation = Violation(FOOT, "it has a trace that no phrase before it fills")
    unexplained = Violation(THETA, "its arguments and the roles of its words do not match one to one")
    name = {"RC": "relative clause", START: "tree"}.get(node.label, node.label)
    raise _refusal(node, f"the {name} '{node.sentence()}'", violation or unexplained)


def _refusal(node: Bracket, what: str, violation: Violation) -> InputError:
    return InputError(f"{node.where}: {what} {violation}; nothing was learned, so correct the tree")
