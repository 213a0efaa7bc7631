"""Whether a clause is in the past, which Chinese leaves to aspect, time words and the clauses around."""

from itertools import pairwise

from generation.english.classes import word_class
from generation.english.tokens import Sentence, Token
from generation.english.verbs import is_asked
from lexicons.languages.folding import fold

_YEAR_DIGITS = 4


def is_set_in_past(sentence: Sentence) -> bool:
    tree = sentence.plan.tree
    if not sentence.keys.isdisjoint(word_class("present_cue")):
        return False
    if not sentence.keys.isdisjoint(word_class("past_cue")):
        return True
    is_dated = any(
        after.key in word_class("year_cue") and word.key.isdigit() and len(word.key) == _YEAR_DIGITS
        for word, after in pairwise(tree)
    )
    return is_dated or _goes_on_from_past(sentence)


def _goes_on_from_past(sentence: Sentence) -> bool:
    """A paragraph stays in the time that it last named, unless this sentence tells of a habit or a plan."""
    if not sentence.plan.earlier or not sentence.keys.isdisjoint(word_class("habit_cue")) or is_asked(sentence):
        return False
    for earlier in map(fold, reversed(sentence.plan.earlier)):
        if any(cue in earlier for cue in word_class("later_cue")):
            return False
        if any(cue in earlier for cue in word_class("past_cue")):
            return True
    return False


def is_past(sentence: Sentence, verb: Token, subject: Token, follows_past: bool) -> bool:
    frame, base = verb.frame, verb.entry.verb
    if frame.tense in ("present", "future") or frame.modality or frame.mood == "imperative":
        return False
    is_quoted = sum((token.key == "“") - (token.key == "”") for token in sentence[: sentence.index(verb)]) > 0
    if is_set_in_past(sentence) and not is_quoted:
        return True
    if verb.tag == "BE":
        return frame.voice == "passive" and frame.aspect == "perfect"
    if base in word_class("stative"):
        return False
    if frame.tense == "past" or frame.aspect in ("perfect", "experiential"):
        return True
    is_somebody = subject.tag == "NAME" or subject.key in word_class("narrated")
    if base in word_class("reporting") and subject.key not in word_class("speakers"):
        return True
    # An event with nothing to make it a habit or a plan is being told.
    is_told = not is_quoted and (follows_past or (is_somebody and not verb.has_form("third")))
    return is_told and sentence.keys.isdisjoint(word_class("habit_cue"))


def is_present_state(sentence: Sentence, verb: Token, subject: Token) -> bool:
    """Somebody's state holds now, if nothing at all in the Chinese looks back."""
    if verb.entry.verb not in word_class("stative") or subject.tag != "SUBJECT" or verb.source.upos != "VERB":
        return False
    return (
        not verb.frame.tense and sentence.keys.isdisjoint(word_class("past_particle")) and not is_set_in_past(sentence)
    )
