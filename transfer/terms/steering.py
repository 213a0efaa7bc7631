"""Keeping open text in a domain's vocabulary, by the terms and the n-gram model that serve its grammar.

Terms have no word class, and were written for their rules. So one is used only where it can stand on its own.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from analysis.text.tokens import model_words, token_keys
from analysis.trained.words import Word
from lexicons.language_models.ngrams import NgramModel
from lexicons.languages import Language
from transfer.plan import Plan

_LONGEST = 4
"""Words of the sentence that one term may cover."""
_NOUNS = ("NOUN", "PROPN")


class DomainTerm(NamedTuple):
    source: str
    target: str
    """As the trained models write it."""
    is_verb: bool
    """Whether the domain gives it a verb's forms."""
    times_seen: float
    """In training."""


class Steering:
    """A planner that settles the words for which the domain has a term. A decoder may also ask what is familiar."""

    def __init__(self, terms: Iterable[DomainTerm], ngrams: NgramModel | None, target: Language) -> None:
        self._ngrams = ngrams
        self._target = target
        self._terms: dict[str, list[DomainTerm]] = defaultdict(list)
        for term in terms:
            self._terms["".join(token_keys(term.source))].append(term)
        every_term = [term for alike in self._terms.values() for term in alike]
        self._marks_verbs = any(term.is_verb for term in every_term)
        self._is_trained = any(term.times_seen for term in every_term)
        self.is_familiar = lru_cache(maxsize=1 << 14)(self._is_familiar)

    def _is_familiar(self, translation: str) -> bool:
        """Whether the domain's texts have these very words."""
        return bool(self._ngrams and self._is_whole_word(translation) and self._ngrams.has(model_words(translation)))

    def _is_whole_word(self, translation: str) -> bool:
        """A single character is often a part that a rule completes, as 一 is of 星期一."""
        return self._target.writing.is_spaced or len(translation) > 1

    def plan(self, plan: Plan) -> None:
        first = 0
        while first < len(plan.tree):
            first += self._settle_longest(plan, first)

    def _settle_longest(self, plan: Plan, first: int) -> int:
        """Returns how many words are done with."""
        for end in range(min(first + _LONGEST, len(plan.tree)), first, -1):
            span = range(first, end)
            if any(place in plan.fixed for place in span):
                continue
            for head in (word for word in plan.tree[first:end] if word.head not in span):
                if translation := self._translation(self._terms_for(plan.tree[first:end], head), head.upos):
                    word = plan.fix_span(first, end - 1, translation.split())
                    if head.upos == "VERB":
                        plan.verbs.add(word)
                    return len(span)
        return 1

    def _terms_for(self, words: Sequence[Word], head: Word) -> list[DomainTerm]:
        """The head is tried as it stands and as its lemma. Other words of a term do not inflect."""
        for form in (head.key, head.lemma or head.key):
            text = " ".join(form if word is head else word.key for word in words)
            terms = self._terms.get("".join(token_keys(text)), [])
            if self._marks_verbs:
                terms = [term for term in terms if term.is_verb == (head.upos == "VERB")]
            if terms:
                return terms
        return []

    def _translation(self, terms: Sequence[DomainTerm], upos: str) -> str:
        if not terms:
            return ""
        times_seen: Counter[str] = Counter()
        for term in terms:
            # Of "morning" and "in the morning", only the first is the word alone.
            core = min((other.target for other in terms if other.target in term.target), key=len)
            times_seen[core] += round(term.times_seen)
        ((likeliest, times),) = times_seen.most_common(1)
        if upos == "ADJ":  # its sense turns on its noun, as with a rough sea and a rough guess
            is_sure = len(times_seen) == 1 and (times > 0 or not self._is_trained)
        else:
            is_sure = upos in (*_NOUNS, "VERB")
        return likeliest if is_sure and self._is_whole_word(likeliest) else ""
