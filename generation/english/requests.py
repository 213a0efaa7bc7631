"""The forms that planners ask for."""

from generation.english.classes import word_class, word_map
from generation.english.lexicon import MASS, profile
from generation.english.tokens import VERBAL, Sentence, Token
from lexicons.languages.english.inflection import inflect, irregular

_CASES = ("subject", "object", "possessive")
_VERB_FORMS = ("base", "gerund", "participle")
_DEGREES = ("comparative", "superlative")


def give_requested_forms(sentence: Sentence) -> None:
    for origin, form in sentence.plan.forms.items():
        tokens = [token for token in sentence if token.origin == origin and not token.is_locked]
        if not tokens:
            continue
        if form in _CASES:
            # The order that was chosen may have left it nothing to own.
            if form != "possessive" or sentence.at(sentence.index(tokens[-1]) + 1).tag not in VERBAL - {"VERB"}:
                _give_case(tokens[-1], form)
        elif form in _VERB_FORMS:
            _give_verb_form(tokens, form)
        elif form == "noun":
            _nominalise(tokens)
        elif form == "plural":
            pluralise(next((token for token in reversed(tokens) if token.tag == "NOUN"), tokens[-1]))
        elif form == "adverb" or form in _DEGREES:
            _grade(sentence, tokens[-1], form)


def looks_plural(token: Token) -> bool:
    return token.key.endswith("s") and not token.key.endswith(tuple(word_class("singular_ending")))


def pluralise(token: Token) -> None:
    is_singular = not token.entry.is_plural and not looks_plural(token)
    is_noun = token.tag == "NOUN" and (token.entry.noun or token.source.upos in ("NOUN", "PART"))
    if is_noun and is_singular and token.key.isalpha() and MASS not in profile(token.key):
        token.write(inflect(token.key, "plural"))


def _give_case(token: Token, case: str) -> None:
    subject = word_map("subject_case").get(token.key, token.word.text)
    text = subject if case == "subject" else word_map(f"{case}_case").get(subject.lower(), token.word.text)
    if text != token.word.text:
        token.write(text)
        token.tag = "DETERMINER" if case == "possessive" else case.upper()


def _give_verb_form(tokens: list[Token], form: str) -> None:
    verb = next((token for token in tokens if token.tag == "BE" or (token.entry.verb and token.tag != "NAME")), None)
    if verb:
        verb.write(inflect("be" if verb.tag == "BE" else verb.entry.verb, form))
        verb.tag = verb.tag if verb.tag in ("BE", "HAVE", "DO") else "VERB"


def _nominalise(tokens: list[Token]) -> None:
    verb = next((token for token in tokens if token.tag == "VERB"), None)
    if verb and not any(token.tag == "NOUN" for token in tokens):
        base = verb.entry.verb
        verb.write(inflect(base, "noun" if base in irregular("noun") or "noun" in profile(base) else "gerund"))
        verb.tag = "NOUN"


def _grade(sentence: Sentence, token: Token, form: str) -> None:
    place = sentence.index(token)
    if "adj" not in profile(token.key) or token.key in {
        *(inflect(base, "comparative") for base in irregular("comparative")),
        *(inflect(base, "superlative") for base in irregular("superlative")),
    }:
        return
    *degree, text = inflect(token.key, form).split()
    if form == "adverb":
        token.tag = "ADVERB"
    elif sentence.at(place - 1).key == inflect("much", form):
        if not degree and not sentence[place - 1].is_locked:
            token.write(text)
            del sentence[place - 1]
        return
    token.write(text)
    for word in degree:
        sentence.add(place, word).tag = "ADVERB"
