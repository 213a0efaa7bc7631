"""Which learned rules a sentence may go out unread by."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from sublanguages.learning.aligning import Aligned
from sublanguages.learning.evidence import Evidence
from sublanguages.learning.replay import Use
from sublanguages.learning.rules import LearnedRule

_LEAST_FOR_AN_IDIOM = 4
_LEAST_KEPT = 0.5
"""Of a rule's content words, the share that a translation must have, to say the same in much the same way."""
_MOST_CONTRADICTED = 0.1
"""Beside the sentences that bear a rule out. Any large corpus has slips, which must not condemn its commonest rules."""


class Trust:
    def __init__(self, rules: Sequence[LearnedRule], wordings: Sequence[int], evidence: Evidence) -> None:
        """`wordings` has a number for each sentence pair, the same for those that differ only in values and terms."""
        self._rules = rules
        self._evidence = evidence
        self._translations: dict[tuple[str, ...], list[set[str]]] = defaultdict(list)
        for rule in rules:
            for side in (0, 1):
                self._translations[_words(rule, side)].append(set(_words(rule, 1 - side)))
        self._unexplained = [
            [
                evidence.unexplained(rule.aligned, side, len({wordings[each] for each in rule.support}))
                for side in (0, 1)
            ]
            for rule in rules
        ]

    def is_borne_out(self, number: int) -> bool:
        """By two pairs, or by one and what the others say of its words. A free translation needs more."""
        rule = self._rules[number]
        if displaced := self._evidence.displaced(rule.aligned):
            return len(rule.support) >= _LEAST_FOR_AN_IDIOM and self._is_always_so(rule, displaced)
        if self._evidence.has_a_pronoun(rule.aligned):
            return len(rule.support) >= _LEAST_FOR_AN_IDIOM and not any(self._unexplained[number])
        if any(self._unexplained[number]):
            return len(rule.support) >= _LEAST_FOR_AN_IDIOM
        return len(rule.support) > 1 or self._evidence.is_borne_out_by_words(rule.aligned)

    def _is_always_so(self, rule: LearnedRule, displaced: set[str]) -> bool:
        """Whether the other side has words, and no rule translates them without the displaced ones."""
        for side in (0, 1):
            own, opposite = displaced.intersection(rule.keys[side]), _words(rule, 1 - side)
            if own and (not opposite or any(own.isdisjoint(words) for words in self._translations[opposite])):
                return False
        return not self._evidence.has_a_pronoun(rule.aligned)

    def contradicted(self, missed: Iterable[Use], sentences: Sequence[Aligned], side: int) -> set[int]:
        """The rules whose words on `side` the translations lack."""
        times = Counter(rule for rule, sentence in set(missed) if self._contradicts(sentences[sentence], rule, side))
        return {rule for rule, count in times.items() if count > _MOST_CONTRADICTED * len(self._rules[rule].support)}

    def _contradicts(self, sentence: Aligned, number: int, side: int) -> bool:
        """If the rule's words translate each other elsewhere, another wording is only style."""
        rule = self._rules[number].aligned
        present = {unit.key for unit in sentence.side(side)}
        if self._unexplained[number][side] - present:
            return True
        words = [unit.key for unit in rule.side(side) if self._evidence.is_content(unit, side)]
        is_lacking = sum(word in present for word in words) < _LEAST_KEPT * len(words)
        return is_lacking and not self._evidence.is_borne_out_by_words(rule)


def _words(rule: LearnedRule, side: int) -> tuple[str, ...]:
    return tuple(unit.key for unit in rule.aligned.side(side) if unit.is_word)
