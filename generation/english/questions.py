"""A question has an auxiliary before its subject."""

from generation.english.classes import word_class, word_map
from generation.english.tokens import VERBAL, Sentence
from generation.english.verbs import WITHIN_GROUP, is_asked
from lexicons.languages.english.inflection import inflect

_SUBJECT = frozenset({"NOUN", "NAME", "ADJECTIVE", "DETERMINER", "GENITIVE", "SUBJECT"})


def invert_questions(sentence: Sentence) -> None:
    if not is_asked(sentence) or any(token.tag == "MARK" and token.key != "-" for token in sentence):
        return
    start = _subject_start(sentence)
    end = sentence.skip(start - 1, 1, _SUBJECT)
    place = sentence.skip(end - 1, 1, frozenset({"ADVERB"}))
    verb = sentence.at(place)
    if start < 0 or end == start or verb.tag not in VERBAL or verb.is_locked or verb.key in ("be", "been"):
        return
    if not any(token.tag == "SUBJECT" or token.source.relation == "nsubj" for token in sentence[start:end]):
        return
    after = sentence.at(sentence.skip(place, 1, WITHIN_GROUP))
    if verb.tag in ("MODAL", "BE") or (verb.tag != "VERB" and after.tag in VERBAL):
        moved = sentence[place : place + 1 + (sentence.at(place + 1).key == "n't")]
        if len(moved) == 1:
            verb.write(inflect("be", "third") if verb.key == "'s" else word_map("full_form").get(verb.key, verb.key))
        sentence[start : place + len(moved)] = [*moved, *sentence[start:place]]
    elif form := next((form for form in ("base", "third", "past") if verb.has_form(form)), ""):
        verb.conjugate("base")
        sentence.add(start, inflect("do", form))


def _subject_start(sentence: Sentence) -> int:
    """After the question word, if it comes first. Negative where that word may itself be the subject."""
    if sentence.at(0).key not in word_class("question_word"):
        return -1 if any(token.key in word_class("question_word") for token in sentence[:3]) else 0
    if sentence[0].key in word_class("question_adverb") and sentence.at(1).tag in ("NAME", "SUBJECT"):
        return 1
    for place, token in enumerate(sentence):
        if token.tag in VERBAL or token.key == "about":
            break
        if token.tag == "SUBJECT":
            return place
    return -1
