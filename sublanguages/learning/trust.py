"""Which learned rules a sentence may go out unread by."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from lexicons.languages import Language
from lexicons.languages.cues import cues_of
from lexicons.languages.detection import common_words_of
from sublanguages.learning.clauses import CLAUSE
from sublanguages.learning.evidence import Evidence, is_a_name
from sublanguages.learning.linking import Aligned
from sublanguages.learning.repetition import links_of
from sublanguages.learning.replay import Use
from sublanguages.learning.rules import LearnedRule, Signature

_LEAST_FOR_AN_IDIOM = 4
_LEAST_USUAL = 0.1
_COMMON = 10
_USUAL = 3
"""A translation that is this many times as common as another is the usual one."""
_LEAST_KEPT = 0.5
"""Of a rule's content words, the share that a translation must have, to say the same in much the same way."""
_MOST_CONTRADICTED = 0.1
"""Beside the clauses that bear a rule out. Any large corpus has slips, which must not condemn its commonest rules."""


class Trust:
    def __init__(self, rules: Sequence[LearnedRule], evidence: Evidence, languages: tuple[Language, Language]) -> None:
        self._rules = rules
        self._evidence = evidence
        self._function_words = [common_words_of(language) for language in languages]
        self._conjunctions = {keys[0] for keys, link in links_of(languages[1]).items() if link != "comma"}
        self._cues = [cues_of(language) for language in languages]
        self._support: dict[Signature, set[int]] = defaultdict(set)
        """Whatever the class, since it is the translation that is on trial."""
        self._alternatives: dict[tuple[int, tuple[str, ...]], list[LearnedRule]] = defaultdict(list)
        """By a side and its words, the rules that have just those."""
        for rule in rules:
            self._support[rule.signature] |= rule.support
            for side in (0, 1):
                self._alternatives[side, _words(rule, side)].append(rule)
        self._unexplained = [[evidence.unexplained(rule.aligned, side) for side in (0, 1)] for rule in rules]
        self._terms = [self._usual_terms(side) for side in (0, 1)]
        self._shortest_word = [1 if language.writing.is_spaced else 2 for language in languages]

    def is_borne_out(self, number: int) -> bool:
        """By two clauses, or by one and what the others say of its words. A free translation needs more."""
        rule, unexplained = self._rules[number], self._unexplained[number]
        times = self._times(rule)
        if self._has_a_rival(rule) or self._is_a_fragment(rule) or self._is_miscut(rule) or self._echoes(rule):
            return False
        if self._has_a_pronoun(rule):
            return times >= _LEAST_FOR_AN_IDIOM and not any(unexplained)
        if self._drops_a_conjunction(rule) and times < _LEAST_FOR_AN_IDIOM:
            return False
        if any(unexplained):
            return times >= _LEAST_FOR_AN_IDIOM and self._is_always_so(rule, unexplained)
        return times > 1 or self._evidence.is_borne_out_by_words(rule.aligned)

    def is_reversible(self, number: int) -> bool:
        """Whether the second side suggests the first. "Unit 5" may be 5號, but most 5號 are no unit."""
        first, second, _ = self._rules[number].aligned
        opposite = self._evidence.wordings_with((unit for unit in second if unit.is_word), 1)
        content = (unit for unit in first if self._evidence.is_content(unit, 0))
        shared = (opposite & self._evidence.wordings_with([unit], 0) for unit in content)
        return all(len(each) >= _LEAST_USUAL * len(opposite) for each in shared)

    def _times(self, rule: LearnedRule) -> int:
        return len(self._support[rule.signature])

    def _has_a_rival(self, rule: LearnedRule) -> bool:
        """Other words may be style. Another name is not, and nor is another order of two clauses."""
        alike = [other for other in self._alternatives[0, _words(rule, 0)] if other.keys[0] == rule.keys[0]]
        if not _words(rule, 0):
            rivals = [other for other in alike if _order(other) != _order(rule)]
        elif not rule.slots and is_a_name(rule.aligned):
            rivals = [other for other in alike if _words(other, 1) != _words(rule, 1)]
            rivals += [other for other in self._alternatives[1, _words(rule, 1)] if _differs_by_omission(rule, other)]
        else:
            return False
        return sum(len(other.support) for other in rivals) > _MOST_CONTRADICTED * self._times(rule)

    def _is_a_fragment(self, rule: LearnedRule) -> bool:
        """A clause that was cut off after "and", or that is one word which is mostly part of others."""
        if rule.category != CLAUSE:
            return False
        last = rule.aligned.first[-1]
        is_one_word = len(rule.aligned.first) == 1 and last.is_word
        return last.key in self._function_words[0] or (
            is_one_word and self._times(rule) < len(self._evidence.wordings_with([last], 0))
        )

    def _usual_terms(self, side: int) -> list[LearnedRule]:
        """Those that are common, and far commoner than any other with the same words on this side."""
        terms = {rule.signature: rule for rule in self._rules if not rule.slots and self._times(rule) >= _COMMON}
        usual = []
        for term in terms.values():
            alike = self._alternatives[side, _words(term, side)]
            others = (other for other in alike if not other.slots and other.signature != term.signature)
            if all(self._times(term) >= _USUAL * self._times(other) for other in others):
                usual.append(term)
        return usual

    def _is_miscut(self, rule: LearnedRule) -> bool:
        """Whether it has one side of a usual term and just part of the other, as "flurries" for "de neige" has.

        If it has none of the other, that is a synonym, but a name has no synonym.
        """
        for side in (0, 1):
            text = _spaced(rule.keys[side])
            for term in (term for term in self._terms[side] if _spaced(term.keys[side]) in text):
                wanted = {unit.key for unit in term.aligned.side(1 - side) if self._evidence.is_content(unit, 1 - side)}
                lacking = wanted - set(rule.keys[1 - side])
                is_a_synonym = len(lacking) > len(wanted) / 2 and (side == 1 or not is_a_name(term.aligned))
                if len(lacking) >= self._shortest_word[1 - side] and not is_a_synonym:
                    return True
        return False

    def _echoes(self, rule: LearnedRule) -> bool:
        """Whether it adds a word after a conjunction that only some first conjuncts call for.

        "{x} ou de {y}" is right after "risque de neige", and wrong after "neige".
        """
        _, second, links = rule.aligned
        linked = {other for _, other in links}
        return any(
            second[place - 2].is_slot
            and second[place - 1].key in self._conjunctions
            and unit.key in self._function_words[1]
            and place not in linked
            and unit.key not in rule.keys[1][:place]
            for place, unit in enumerate(second)
            if place > 1
        )

    def _drops_a_conjunction(self, rule: LearnedRule) -> bool:
        """Whether it moves its slots and has just a pause for an "and". A time may then reach only one conjunct."""
        is_moved = _order(rule) != sorted(_order(rule))
        return is_moved and not _words(rule, 0) and not self._conjunctions.isdisjoint(rule.keys[1])

    def _has_a_pronoun(self, rule: LearnedRule) -> bool:
        """Whether one side alone has a pronoun, so that the other may name what it stood for that day."""
        first, second = (cues.refers.search(" ".join(keys)) for cues, keys in zip(self._cues, rule.keys, strict=True))
        return bool(first) != bool(second)

    def _is_always_so(self, rule: LearnedRule, unexplained: Sequence[set[str]]) -> bool:
        """Whether the other side has words, and no rule translates them by the rest of this side alone."""
        for side in (0, 1):
            opposite = _words(rule, 1 - side)
            others = self._alternatives[1 - side, opposite]
            rest = set(rule.keys[side]) - unexplained[side]
            is_dispensable = any(rest.issuperset(_words(other, side)) for other in others)
            if unexplained[side] and (not opposite or is_dispensable):
                return False
        return True

    def contradicted(self, missed: Iterable[Use], sentences: Sequence[Aligned], side: int) -> set[int]:
        """The rules whose words on `side` the translations lack."""
        times = Counter(rule for rule, sentence in set(missed) if self._contradicts(sentences[sentence], rule, side))
        return {rule for rule, count in times.items() if count > _MOST_CONTRADICTED * self._times(self._rules[rule])}

    def _contradicts(self, sentence: Aligned, number: int, side: int) -> bool:
        """If the rule's words translate each other elsewhere, another wording is only style."""
        rule = self._rules[number].aligned
        present = {unit.key for unit in sentence.side(side)}
        unexplained = self._unexplained[number][side]
        if unexplained and unexplained.isdisjoint(present):
            return True
        words = [unit.key for unit in rule.side(side) if self._evidence.is_content(unit, side)]
        is_lacking = sum(word in present for word in words) < _LEAST_KEPT * len(words)
        return is_lacking and not self._evidence.is_borne_out_by_words(rule)


def _words(rule: LearnedRule, side: int) -> tuple[str, ...]:
    return tuple(unit.key for unit in rule.aligned.side(side) if unit.is_word)


def _differs_by_omission(rule: LearnedRule, other: LearnedRule) -> bool:
    """In their first sides, as "Lam Estate" does from "Po Lam Estate". Another spelling does not."""
    ours, theirs = Counter(_words(rule, 0)), Counter(_words(other, 0))
    return not other.slots and (ours < theirs or theirs < ours)


def _order(rule: LearnedRule) -> list[int]:
    """Of its slots in the second side."""
    return [part for part in rule.signature[1] if isinstance(part, int)]


def _spaced(keys: Sequence[str]) -> str:
    return f" {' '.join(keys)} "
