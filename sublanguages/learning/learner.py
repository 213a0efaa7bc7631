"""The steps of learning, in order."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from lexicons.errors import InputError
from sublanguages.format.domain import GOAL
from sublanguages.learning.aligning import PAUSES, sentence_pairs
from sublanguages.learning.induction import induce
from sublanguages.learning.naming import named
from sublanguages.learning.patterns import Grammar, Pattern, Slot
from sublanguages.learning.phrases import PHRASE, learn_phrases
from sublanguages.learning.slots import abstracted
from sublanguages.learning.units import NAME, TERM, Listed, Pairs, Reader
from transfer.synchronous.rules import NUMBER

_LEAST_JOINED = 0.03
"""The share of sentences that Chinese must run on from, for the domain to allow it."""
_RUN_ON = Pattern((Slot(GOAL), ".", Slot(GOAL, 1)), (Slot(GOAL), "，", Slot(GOAL, 1)))


class Learned(NamedTuple):
    grammar: Grammar
    joins_sentences: bool
    sentences: int
    unsound: int
    """Of the sentences, those too loosely translated to give a rule."""


def learn(pairs: Pairs, terms: Pairs, earlier: Mapping[str, set[str]]) -> Learned:
    """Both `pairs` and `terms` have English first. `earlier` is for `named`."""
    reader = Reader(pairs, terms)
    sentences = sentence_pairs([reader.read(*pair) for pair in dict.fromkeys(pairs)])
    examples, members = abstracted(sentences) if sentences else ([], {})
    grammar = induce(examples)
    if not grammar.get(GOAL):
        raise InputError("no sentences of these pairs could be matched; each row needs a text and its translation")
    for term in reader.listed:
        if term.category in (NAME, TERM, *members):
            _add_listed(members.setdefault(term.category, Counter()), term)
    phrases = learn_phrases(examples)
    for category in (NUMBER, *members):
        phrases.setdefault(Pattern((Slot(category),), (Slot(category),)), 1)
    joined = sum(sentence.mark in PAUSES for sentence in sentences)
    if joins := joined > _LEAST_JOINED * len(sentences):
        grammar[GOAL][_RUN_ON] = joined
    unsound = sum(example.times for example in examples if not example.is_sound)
    return Learned(named(grammar | members | {PHRASE: phrases}, earlier), joins, len(sentences), unsound)


def _add_listed(members: Counter[Pattern], term: Listed) -> None:
    """With a count of 0, so that what the texts do comes first."""
    members.setdefault(Pattern((term.english,), (term.chinese,)), 0)
