"""Noun phrases: number, articles, and the case of pronouns."""

import re

from generation.english.classes import word_class, word_map
from generation.english.lexicon import COUNTED, MASS, profile
from generation.english.requests import pluralise
from generation.english.tokens import MODIFYING, VERBAL, Sentence, Token

_NOT_A_COUNT = re.compile(r"1|one|(1\d|20)\d\d|.*[^\d.,a-z].*|\d.*[a-z]")
_ADVERBS = frozenset({"ADVERB"})


def _phrases(sentence: Sentence) -> list[tuple[int, int]]:
    """Where each noun's modifiers begin, and the noun. From the end, so that an insertion moves none still to come."""
    found = []
    for place, token in enumerate(sentence):
        after = sentence.at(place + 1)
        if token.tag == "NOUN" and after.tag != "NOUN" and after.key != "-" and not _is_named(sentence, place):
            first = sentence.skip(place, -1, MODIFYING) + 1
            found.append((first - (sentence.at(first - 1).key in word_class("degree")), place))
    return [(first, head) for first, head in reversed(found) if not any(first < other < head for _, other in found)]


def _is_named(sentence: Sentence, place: int) -> bool:
    after = sentence.at(place + 1)
    return after.tag == "NAME" and after.key not in word_class("title")


def mark_plurals(sentence: Sentence) -> None:
    cued = {word.head for word in sentence.plan.tree if word.key in word_class("plural_cue")}
    for first, head in _phrases(sentence):
        noun, before = sentence[head], sentence.at(first - 1)
        is_doubtful = noun.entry.kinds[:1] == ("adj",) or any(token.entry.is_plural for token in sentence[first:head])
        if before.key in word_class("singular_determiner") or is_doubtful:
            continue
        is_counted = COUNTED in profile(noun.key)
        if (
            _counts_several(sentence, first - 1)
            or (is_counted and noun.origin in cued)
            or _is_partitive(sentence, first, is_counted)
        ) or noun.source.key.endswith(tuple(word_class("plural_suffix"))):
            pluralise(noun)


def _counts_several(sentence: Sentence, place: int) -> bool:
    token = sentence.at(place)
    if token.tag == "NUMBER":
        is_label = sentence.at(place - 1).tag == "NAME" or sentence.at(place - 1).key in word_class(
            "singular_determiner"
        )
        return not is_label and not _NOT_A_COUNT.fullmatch(token.key)
    return token.key in word_class("plural_determiner") or sentence.at(place + 1).key in word_class("plural_determiner")


def _is_partitive(sentence: Sentence, first: int, is_counted: bool) -> bool:
    place = sentence.skip(first, -1, frozenset({"DETERMINER"}))
    part = sentence.at(place - 1)
    return (
        sentence.at(place).key == "of"
        and part.key in word_class("plural_before_of")
        and (is_counted or part.tag == "NUMBER")
    )


def mend_articles(sentence: Sentence) -> None:
    for first, head in _phrases(sentence):
        noun, before = sentence[head], sentence.at(first - 1)
        is_alone = all(token.tag == "ADJECTIVE" for token in sentence[first:head])
        if before.is_locked and before.tag != "EDGE":
            continue
        if _is_counted_after_article(sentence, first, head):
            del sentence[first - 2]
            continue
        if (
            before.key in ("a", "an")
            and is_alone
            and (noun.entry.is_plural or (first == head and MASS in profile(noun.key)))
        ):
            if noun.key not in word_class("quantity_noun") and sentence.at(first).key not in word_class(
                "quantity_noun"
            ):
                del sentence[first - 1]
        elif before.key == "this" and noun.entry.is_plural and is_alone:
            before.write(word_map("plural_pointer")[before.key])
        elif before.key == "the" and before.word.is_marker and _is_generic(sentence, first - 1, head):
            pluralise(noun)
            del sentence[first - 1]
        elif _lacks_article(sentence, first, head):
            sentence.add(first, "the" if before.tag == "EDGE" else "a")


def _is_counted_after_article(sentence: Sentence, first: int, head: int) -> bool:
    """As in "a nine teachers", but not "a hundred teachers"."""
    number = sentence.at(first - 1)
    is_plain_number = number.tag == "NUMBER" and number.key not in word_class("number_after_article")
    return is_plain_number and sentence.at(first - 2).key in ("a", "an") and sentence[head].entry.is_plural


def _is_generic(sentence: Sentence, article: int, head: int) -> bool:
    """What somebody likes is a whole kind, unless the Chinese points at one or says which."""
    if sentence.at(article - 1).key not in word_class("generic_object") or sentence.at(head + 1).tag not in (
        "EDGE",
        "MARK",
    ):
        return False
    return sentence.keys.isdisjoint(word_class("definite_cue"))


def _lacks_article(sentence: Sentence, first: int, head: int) -> bool:
    noun, before = sentence[head], sentence.at(first - 1)
    # A domain's terms are often too rare to have been counted.
    is_term = noun.origin in sentence.plan.fixed and not profile(noun.key) and before.tag == "EDGE"
    if (
        not (is_term or COUNTED in profile(noun.key))
        or noun.entry.is_plural
        or noun.key in word_class("bare_noun")
        or noun.is_locked
    ):
        return False
    if (
        sentence[first].tag == "NAME"
        or sentence[first].key in word_class("own_determiner")
        or before.key in word_class("bare_after")
    ):
        return False
    if before.tag == "EDGE":
        return sentence.at(sentence.skip(head, 1, _ADVERBS)).tag in VERBAL
    # In a longer phrase the noun is as likely to be misplaced or to want a plural.
    is_simple = all(token.tag == "ADJECTIVE" for token in sentence[first:head]) and sentence.at(head + 1).tag in (
        "EDGE",
        "MARK",
    )
    return is_simple and (before.tag in ("BE", "HAVE") or before.key in word_class("before_indefinite"))


def give_case(sentence: Sentence) -> None:
    for place in reversed(range(len(sentence))):
        token = sentence[place]
        if token.tag not in ("SUBJECT", "OBJECT") or token.is_locked:
            continue
        before, after = sentence.at(place - 1), sentence.at(sentence.skip(place, 1, _ADVERBS))
        if sentence.at(place + 1).tag == "GENITIVE" and _owns(sentence, place):
            _recase(token, "possessive", "DETERMINER")
            del sentence[place + 1]
        elif token.request:
            continue
        elif _is_object(before, after):
            _recase(token, "object", "OBJECT")
        elif before.tag in ("EDGE", "LINK", "MARK") and after.tag in VERBAL:
            _recase(token, "subject", "SUBJECT")


def _owns(sentence: Sentence, place: int) -> bool:
    return sentence[place].key in word_map("possessive_case") and sentence.at(place + 2).tag in MODIFYING


def _is_object(before: Token, after: Token) -> bool:
    if before.entry.verb in word_class("bare_causative") and before.tag == "VERB":
        return True
    return (
        before.tag in ("VERB", "PREPOSITION", "TO")
        and after.tag not in VERBAL
        and before.key not in word_class("also_links")
    )


def _recase(token: Token, case: str, tag: str) -> None:
    token.write(word_map(f"{case}_case").get(token.key, token.word.text))
    token.tag = tag
