"""A finite verb for each subject, in its tense and agreeing with it."""

from generation.english.classes import word_class, word_map
from generation.english.requests import looks_plural
from generation.english.tense import is_past, is_present_state
from generation.english.tokens import NOMINAL, VERBAL, Sentence, Token
from generation.english.verbs import WITHIN_GROUP, governor, is_asked
from lexicons.languages.english.inflection import inflect

_PHRASE = frozenset({"NOUN", "NAME", "ADJECTIVE", "DETERMINER", "NUMBER", "GENITIVE", "PRONOUN"})
_OPENING = frozenset({"EDGE", "MARK", "LINK", "CONJUNCTION", "ADVERB"})


def make_finite(sentence: Sentence) -> None:
    follows_past = False
    for token in list(sentence):
        if token.tag not in VERBAL or token.request in ("base", "gerund", "participle"):
            continue
        place = sentence.index(token)
        subject, is_plural = _subject(sentence, place)
        if subject and token.tag != "MODAL" and not token.is_locked:
            _inflect(sentence, place, subject, is_plural, follows_past)
        elif token.tag == "BE" and token.key == "be" and _is_unled(sentence, place):
            token.write(inflect("be", "past" if follows_past else "third"))
        elif token.tag == "VERB" and token.has_form("base"):
            _copy_conjunct(sentence, place)
        follows_past |= bool(subject) and (token.has_form("past") and not token.has_form("base"))


def _is_unled(sentence: Sentence, place: int) -> bool:
    """A planner's bare "be", which is finite unless it is ordered or governed."""
    token = sentence[place]
    return (
        token.word.is_marker
        and sentence.at(governor(sentence, place)).tag in _PHRASE | {"LINK", "CONJUNCTION"}
        and not any(other.tag in ("MODAL", "TO") for other in sentence[max(place - 4, 0) : place])
    )


def _copy_conjunct(sentence: Sentence, place: int) -> None:
    """He got up and (leave) left."""
    if (
        sentence.at(sentence.skip(place, -1, frozenset({"ADVERB"}))).tag != "CONJUNCTION"
        or sentence[place].source.upos != "VERB"
    ):
        return
    earlier = next((at for at in reversed(range(place)) if sentence[at].tag in VERBAL), None)
    if (
        earlier is not None
        and sentence[earlier].tag == "VERB"
        and sentence.at(governor(sentence, earlier)).tag not in VERBAL
    ):
        for form in ("past", "third"):
            if sentence[earlier].has_form(form) and not sentence[earlier].has_form("base"):
                sentence[place].conjugate(form)


def _subject(sentence: Sentence, place: int) -> tuple[Token | None, bool]:
    """The subject of a verb that should be finite, and whether it is plural."""
    before = governor(sentence, place)
    token, verb = sentence.at(before), sentence[place]
    if verb.tag in ("BE", "DO", "HAVE") and (inverted := _subject_after(sentence, place)):
        return inverted, _is_plural(inverted)
    if token.tag == "SUBJECT":
        is_object = token.key in word_class("either_case") and sentence.at(before - 1).tag in (
            "VERB",
            "PREPOSITION",
            "TO",
        )
        return (None if is_object and token.source.relation != "nsubj" else token), _is_plural(token)
    if token.key in word_class("relative") and sentence.at(before - 1).tag in NOMINAL:
        return sentence[before - 1], _is_plural(sentence[before - 1])
    if token.tag not in NOMINAL | {"PRONOUN"} and token.key not in word_class("pointer"):
        return None, False
    return _noun_subject(sentence, before, verb)


def _subject_after(sentence: Sentence, place: int) -> Token | None:
    before, after = sentence.at(place - 1), sentence.skip(place, 1, frozenset({"NOT"}))
    if before.key == "there" and sentence[place].tag == "BE":
        head = sentence.at(sentence.skip(after - 1, 1, _PHRASE) - 1)
        is_sure = head.entry.is_plural and sentence.at(after).key not in word_class("article")
        return head if head.tag == "NOUN" and is_sure else None
    is_question = before.tag == "EDGE" or (is_asked(sentence) and before.tag != "SUBJECT")
    return (
        sentence[after]
        if is_question and sentence.at(after).tag == "SUBJECT" and sentence[place].tag != "HAVE"
        else None
    )


def _noun_subject(sentence: Sentence, last: int, verb: Token) -> tuple[Token | None, bool]:
    """The head of the phrase that opens the clause: in "the price of eggs", the price."""
    head, start = sentence[last], sentence.skip(last, -1, _PHRASE)
    while sentence.at(start).tag == "PREPOSITION" and sentence.at(start - 1).tag in _PHRASE:
        head = head if sentence[start - 1].key in word_class("partitive") else sentence[start - 1]
        start = sentence.skip(start, -1, _PHRASE)
    opener = sentence.at(start)
    is_own = head.source.relation.startswith("nsubj") and head.source.head == verb.origin
    is_reported = opener.tag == "VERB" and opener.entry.verb in word_class("takes_clause")
    if opener.tag not in _OPENING and not (is_own and is_reported):
        return None, False
    if head.tag == "NUMBER" or head.key in word_class("notional_number"):
        return None, False
    if verb.tag == "VERB" and verb.source.upos != "VERB":
        return None, False
    if verb.tag == "VERB" and not is_own and _has_other_verb(sentence, sentence.index(verb)):
        return None, False
    if opener.key == "and" and sentence.at(start - 1).tag in NOMINAL | {"SUBJECT"}:
        return (head, True) if sentence.at(sentence.skip(start - 1, -1, _PHRASE)).tag == "EDGE" else (None, False)
    return head, _is_plural(head)


def _has_other_verb(sentence: Sentence, place: int) -> bool:
    """An auxiliary further on in the clause shows that this verb is only part of its subject."""
    for token in sentence[place + 1 :]:
        if token.tag in ("MARK", "LINK", "CONJUNCTION", "SUBJECT", "TO"):
            return False
        if token.tag in ("MODAL", "BE", "HAVE"):
            return True
    return False


def _is_plural(token: Token) -> bool:
    if token.tag == "NAME":
        return token.key.endswith(tuple(word_class("plural_name_ending")))
    is_unlisted_plural = token.tag == "NOUN" and not token.entry.noun and looks_plural(token)
    return (
        token.key in word_class("plural_subject")
        or (token.tag == "NOUN" and token.entry.is_plural)
        or is_unlisted_plural
    )


def _inflect(sentence: Sentence, place: int, subject: Token, is_plural: bool, follows_past: bool) -> None:
    verb = sentence[place]
    main = sentence.at(sentence.skip(place, 1, WITHIN_GROUP | {"SUBJECT"}))
    lexical = main if verb.tag == "DO" and main.tag == "VERB" else verb
    past = lexical.tag != "DO" and is_past(sentence, lexical, subject, follows_past)
    present = "base" if is_plural or subject.key == "i" else "third"
    if verb.tag == "BE":
        _inflect_be(verb, subject, is_plural, past)
    elif verb.tag == "VERB" and sentence.at(place - 1).key in word_class("perfect_adverb") and _is_done(verb):
        verb.conjugate("participle")
        sentence.add(place - 1, inflect("have", present))
    elif verb.key == "'ve":
        verb.write(verb.key if present == "base" else inflect("have", present))
    elif verb.has_form("gerund"):
        if subject.tag == "SUBJECT":
            _inflect_be(sentence.add(sentence.index(subject) + 1, "be"), subject, is_plural, past)
    elif verb.has_form("base", "third") or (not follows_past and is_present_state(sentence, verb, subject)):
        is_perfect = verb.tag == "HAVE" and main.tag in ("VERB", "BE")
        if verb.tag == "VERB" and sentence.at(place - 1).tag == "NOT":
            verb.conjugate("base")
            verb = sentence.add(place - 1, "do")
        if not (verb.has_form("past") and verb.has_form("base")):  # "put" may be past already
            verb.conjugate("past" if past and not is_perfect else present)
    elif verb.tag == "VERB" and sentence.at(place - 1).tag == "NOT":
        verb.conjugate("base")
        sentence.add(place - 1, inflect("do", "past"))
    elif not verb.has_form("past") and subject.tag == "SUBJECT":
        verb.conjugate("past")


def _is_done(verb: Token) -> bool:
    return verb.frame.aspect == "perfect" and verb.entry.verb not in word_class("stative")


def _inflect_be(verb: Token, subject: Token, is_plural: bool, past: bool) -> None:
    if verb.key in ("been", "being"):
        return
    if past or verb.key in ("was", "were"):
        is_unreal = verb.key == "were" and subject.tag == "SUBJECT"
        verb.write("were" if is_plural or is_unreal else "was")
        return
    form = "are" if is_plural else word_map("be_present").get(subject.key, "is")
    if word_map("full_form").get(verb.key, "is" if verb.key == "'s" else verb.key) != form:
        verb.write(form)


def supply_copulas(sentence: Sentence) -> None:
    """An adjective is a whole predicate in Chinese."""
    for place in reversed(range(len(sentence))):
        token = sentence[place]
        last = sentence.skip(place, -1, WITHIN_GROUP)
        subject = sentence.at(last)
        if subject.tag not in NOMINAL | {"SUBJECT", "PRONOUN"} and subject.key != "this":
            continue
        if _is_predicate(sentence, place, last) and _is_verbless(sentence, place):
            sentence.add(last + 1, "is").frame = token.frame


def _is_predicate(sentence: Sentence, place: int, last: int) -> bool:
    token, subject = sentence[place], sentence[last]
    if subject.tag == "SUBJECT" and subject.key not in word_class("either_case") and sentence.at(last - 1).key != "and":
        return token.tag in ("ADJECTIVE", "PREPOSITION") or token.key in word_class("article")
    return (
        token.tag == "ADJECTIVE" and sentence.at(place + 1).tag not in _PHRASE and token.source.upos in ("ADJ", "VERB")
    )


def _is_verbless(sentence: Sentence, place: int) -> bool:
    for step in (-1, 1):
        at = place + step
        while sentence.at(at).tag not in ("EDGE", "MARK", "LINK") and (
            step < 0 or sentence[at].tag not in ("TO", "CONJUNCTION")
        ):
            if sentence[at].tag in VERBAL:
                return False
            at += step
    return True
