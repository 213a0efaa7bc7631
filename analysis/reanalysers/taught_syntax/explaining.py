"""Explaining a given tree: the cheapest way to derive it, supposing a new rule only where no known one will do."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from heapq import nsmallest
from itertools import combinations, product

from analysis.grammar import Features
from analysis.grammar.features import unify
from analysis.reanalysers.taught_syntax import lexicon
from analysis.reanalysers.taught_syntax.conventions import is_spoken
from analysis.reanalysers.taught_syntax.derivation import Derivation, content_daughter
from analysis.reanalysers.taught_syntax.extraction import extracted, observed
from analysis.reanalysers.taught_syntax.grammar import Grammar
from analysis.reanalysers.taught_syntax.principles import GAP, Instance, Violation, forbidden, instances
from analysis.reanalysers.taught_syntax.rules import Rule, Symbol
from analysis.reanalysers.taught_syntax.storage import TaughtWord
from analysis.reanalysers.taught_syntax.tags import closed_words, tags
from analysis.reanalysers.taught_syntax.theory import HEAD, theory
from analysis.reanalysers.taught_syntax.trees import Bracket
from analysis.trained.analyser import load_analyser
from analysis.trained.words import Word
from lexicons.languages.folding import fold

NEW_RULE, NEW_WORD = 20.0, 12.0
_EACH_DAUGHTER, _BARE_WORD, _OTHER_CATEGORY, _LEFT_OUT, _OTHER_TAG, _OTHER_HEAD = 1.0, 0.5, 0.3, 0.05, 0.5, 0.02
MOST_DAUGHTERS = 7
"""No rule is supposed for a bracket with more: there would be too many to choose from."""
_MOST_PROPOSALS, _BEAM = 12, 24
_GUESSED = ("NOUN", "VERB", "ADJ", "ADV", "ADP")


def trained_tree(tree: Bracket) -> list[Word]:
    """What the trained pipeline makes of a tree's words."""
    words, start = [], 0
    for leaf in tree.words():
        words.append(Word(leaf.text, start, start + len(leaf.text), fold(leaf.text)))
        start += len(leaf.text) + 1
    return load_analyser("en").analyse_words(words).tree


class Explainer:
    def __init__(self, grammar: Grammar, tagged: Sequence[Word], may_suppose: bool = False) -> None:
        self.grammar, self.tagged, self.may_suppose = grammar, tagged, may_suppose
        self.known: dict[str, list[Rule]] = defaultdict(list)
        for rule in grammar.rules:
            self.known[rule.mother.category].append(rule)
        self.failure: tuple[Bracket, Violation | None] | None = None
        """The first bracket that could not be explained, and the principle that stood in the way."""

    def explain(self, tree: Bracket) -> Derivation | None:
        return next(iter(self.derivations(tree)), None)

    def derivations(self, node: Bracket, needed: Sequence[str] = ()) -> list[Derivation]:
        """The cheapest for each feature structure, cheapest first. A word may be guessed to be one of `needed`."""
        objection = None
        if node.text:
            found = [
                Derivation(self.grammar.features_of(each), each.cost, each) for each in self._readings(node, needed)
            ]
        else:
            local = _LocalTree(self, node)
            found = local.spanning(node.label, 0, len(local.items))
            objection = local.objection
        fitting = [each for each in found if _has_stated_features(each.features, node)]
        if not fitting and self.failure is None:
            stated = Symbol(node.label, node.values, Symbol(node.slash) if node.slash else None)
            self.failure = node, Violation(HEAD, f"its head does not make it {stated}") if found else objection
        return fitting

    def _readings(self, node: Bracket, needed: Sequence[str]) -> list[lexicon.Reading]:
        offered = lexicon.readings(self.tagged, node.place, self.grammar.syntax.words)
        found = [each for each in offered if not node.label or node.label in each.tag.names]
        # VB and VBP are the same form, and easily mistaken.
        found += [each._replace(cost=each.cost + _OTHER_TAG) for each in offered if node.label in each.tag.also]
        if not self.may_suppose:
            return found
        word = self.tagged[node.place]
        if node.label in tags():
            unheard = [] if found else tags()[node.label]
        elif node.label:
            unheard = [tag for tag in lexicon.guesses(word) if node.label in tag.names and not found]
        else:
            unheard = [tag for tag in lexicon.guesses(word) if tag.category in needed and tag.upos in _GUESSED]
        unheard = [tag for tag in unheard if all(each.tag.category != tag.category for each in found)]
        return found + [
            lexicon.reading(self.tagged, node.place, tag, NEW_WORD, TaughtWord(word.key, tag.name)) for tag in unheard
        ]


class _LocalTree:
    """One bracket and its daughters. The brackets around its head, and around bare words, may have been left out."""

    def __init__(self, explainer: Explainer, node: Bracket) -> None:
        self._explainer, self._label = explainer, node.label
        self.items = [each for each in node.daughters if not each.text or is_spoken(each.text) or each.label == "POS"]
        self._given = [[] if item.is_trace else explainer.derivations(item) for item in self.items]
        heads = theory().phrases[node.label].head
        if not any(each.category in heads for given in self._given for each in given):
            for place, item in enumerate(self.items):
                if item.text and explainer.tagged[item.place].key not in closed_words():
                    self._given[place] = explainer.derivations(item, [node.label.removesuffix("P")])
        self._chart: dict[tuple[str, int, int], list[Derivation]] = {}
        self.objection: Violation | None = None

    def spanning(self, category: str, start: int, end: int) -> list[Derivation]:
        if (category, start, end) not in self._chart:
            given = [each for each in self._given[start] if each.category == category] if end == start + 1 else []
            self._chart[category, start, end] = given  # what a rule that leads back here will find
            rules = dict.fromkeys(self._explainer.known[category], _LEFT_OUT) if not given else {}
            if (
                category == self._label
                and self._explainer.may_suppose
                and not given
                and len(self.items) <= MOST_DAUGHTERS
            ):
                rules = self._proposals(start, end) | rules
            found = [each for rule, cost in rules.items() for each in self._applied(rule, cost, start, end)]
            self._chart[category, start, end] = _cheapest([*given, *found])
        return self._chart[category, start, end]

    def _applied(self, rule: Rule, cost: float, start: int, end: int) -> Iterator[Derivation]:
        grammar = self._explainer.grammar
        if len(rule.daughters) > end - start + 1:
            return
        for instance in instances(rule, grammar.without):
            for daughters in self._daughters(instance, 0, start, end):
                if features := _mother(instance, *(daughter.features for daughter in daughters)):
                    content = daughters[content_daughter(instance)].content
                    # Where brackets were left out, the trained parser breaks the tie.
                    strays = sum(self._explainer.tagged[each.content.place].head != content.place for each in daughters)
                    total = (
                        cost + grammar.cost_of(instance) + _OTHER_HEAD * strays + sum(each.cost for each in daughters)
                    )
                    yield Derivation(features, total, content, instance, daughters)

    def _daughters(self, instance: Instance, place: int, start: int, end: int) -> Iterator[tuple[Derivation, ...]]:
        """Every way for the rule's daughters from `place` on to cover the items from `start` to `end`."""
        rule = instance.rule
        if place == len(rule.daughters):
            yield from [()] * (start == end)
        elif place == instance.gap:
            is_marked = start < end and self.items[start].is_trace and self.items[start].label == rule.categories[place]
            yield from self._daughters(instance, place + 1, start + is_marked, end)
        else:
            spoken_after = sum(later != instance.gap for later in range(place + 1, len(rule.daughters)))
            for stop in range(end if place + 1 == len(rule.daughters) else start + 1, end - spoken_after + 1):
                may_group = place == rule.head or all(not item.daughters for item in self.items[start:stop])
                if stop == start or (stop > start + 1 and not may_group):
                    continue
                if firsts := self.spanning(rule.categories[place], start, stop):
                    for rest in self._daughters(instance, place + 1, stop, end):
                        yield from ((first, *rest) for first in firsts)

    def _proposals(self, start: int, end: int) -> dict[Rule, float]:
        """The likeliest rules that would join these items and that no principle forbids, each with its cost."""
        is_whole = end - start == len(self.items)
        ways = (way for choices in self._groupings(start, end) for way in product(*(each.items() for each in choices)))
        found: dict[Rule, float] = {}
        for way in nsmallest(_MOST_PROPOSALS**2, ways, key=lambda way: sum(cost + _EACH_DAUGHTER for _, cost in way)):
            rule = extracted(self._label, [symbol for symbol, _ in way])
            if violation := forbidden(rule):
                self.objection = self.objection or (violation if is_whole else None)
            elif rule.categories != (self._label,) and (rule.head is not None or is_whole):
                found[rule] = _cost_of_supposing(rule)
            if len(found) == _MOST_PROPOSALS:
                break
        return found

    def _groupings(self, start: int, end: int) -> Iterator[list[dict[Symbol, float]]]:
        """The items as they stand, and with a run of them made into the head phrase or a noun phrase."""
        single = [
            {Symbol(item.label): 0.0} if item.is_trace else self._symbols(given)
            for item, given in zip(self.items[start:end], self._given[start:end], strict=True)
        ]
        yield single
        heads = [category for category in theory().phrases[self._label].head if category in theory().phrases]
        for first, last in combinations(range(len(single) + 1), 2):
            if last - first < len(single):
                are_words = all(item.text for item in self.items[start + first : start + last])
                categories = [*heads, "NP"] if are_words and last > first + 1 else heads
                runs = [
                    each for category in categories for each in self.spanning(category, start + first, start + last)
                ]
                yield [*single[:first], self._symbols(runs), *single[last:]]

    def _symbols(self, derivations: Iterable[Derivation]) -> dict[Symbol, float]:
        dearest_first = sorted(derivations, key=lambda each: -each.cost)
        return {observed(self._label, each): each.cost for each in dearest_first}


def _cost_of_supposing(rule: Rule) -> float:
    """Least for a short rule that joins whole phrases to one of its own category."""
    words = sum(category not in theory().phrases for category in rule.categories)
    is_other = rule.head is None or rule.categories[rule.head] != rule.mother.category
    dependents = [each for place, each in enumerate(rule.daughters) if place != rule.head]
    unlikely = sum(bool({each.category, *each.get("vform")} & theory().last_resorts) for each in dependents)
    return (
        NEW_RULE + _EACH_DAUGHTER * (len(rule.daughters) + unlikely) + _BARE_WORD * words + _OTHER_CATEGORY * is_other
    )


@lru_cache(maxsize=1 << 15)
def _mother(instance: Instance, *daughters: Features) -> Features | None:
    return unify(instance.equations, daughters)


def _cheapest(derivations: Iterable[Derivation]) -> list[Derivation]:
    best: dict[Features, Derivation] = {}
    for each in sorted(derivations, key=lambda each: each.cost):
        best.setdefault(each.features, each)
    return list(best.values())[:_BEAM]


def _has_stated_features(features: Features, node: Bracket) -> bool:
    if node.slash and node.slash not in features.get(GAP, "category"):
        return False
    return all(atoms & (features.get(name) or atoms) for name, atoms in node.values)
