"""A translation as tagged words that the rules of grammar change in place."""

from dataclasses import dataclass
from functools import cache

from analysis.trained.words import Frame, Word
from generation.english.classes import class_names, word_class
from generation.english.lexicon import Entry, entry
from lexicons.languages.english.inflection import inflect
from transfer.plan import Plan, TargetWord

_OPEN = {"noun": "NOUN", "verb": "VERB", "adj": "ADJECTIVE", "adv": "ADVERB"}
_KIND_OF_SOURCE = {"NOUN": "noun", "PROPN": "noun", "PART": "noun", "VERB": "verb", "ADJ": "adj", "ADV": "adv"}
_NO_WORD = Word("", 0, 0, "")
_NO_FRAME = Frame(-1, "", ())

VERBAL = frozenset({"VERB", "MODAL", "BE", "HAVE", "DO"})
NOMINAL = frozenset({"NOUN", "NAME"})
MODIFYING = frozenset({"NOUN", "NAME", "ADJECTIVE"})


@dataclass(slots=True, eq=False)
class Token:
    word: TargetWord
    key: str
    entry: Entry
    tag: str
    origin: int = -1
    source: Word = _NO_WORD
    frame: Frame = _NO_FRAME
    request: str = ""
    """The form that a planner asked for."""
    is_locked: bool = False

    def write(self, text: str) -> None:
        if not self.is_locked:
            self.word, self.key, self.entry = self.word._replace(text=text), text.lower(), entry(text.lower())

    def conjugate(self, form: str) -> None:
        if self.entry.verb:
            self.write(inflect(self.entry.verb, form))

    def has_form(self, *forms: str) -> bool:
        return any(form in self.entry.verb_forms for form in forms)


_EDGE = Token(TargetWord("", ()), "", Entry((), "", (), "", False), "EDGE", is_locked=True)


class Sentence(list[Token]):
    def __init__(self, words: list[TargetWord], plan: Plan) -> None:
        self.plan = plan
        self.keys = {word.key for word in plan.tree}
        frames = {frame.predicate: frame for frame in plan.frames}
        for whole in words:
            is_split = " " in whole.text and whole.origin not in plan.verbatim
            for word in [whole._replace(text=part) for part in whole.text.split()] if is_split else [whole]:
                self.append(_token(word, plan, frames))
        for place, token in enumerate(self):
            token.tag = self._tag_in_context(place) or token.tag

    def at(self, place: int) -> Token:
        return self[place] if 0 <= place < len(self) else _EDGE

    def skip(self, place: int, step: int, tags: frozenset[str]) -> int:
        """The nearest place in that direction with none of the tags."""
        place += step
        while self.at(place).tag in tags:
            place += step
        return place

    def add(self, place: int, text: str) -> Token:
        """Insert a function word, which belongs to the word that it comes before."""
        owner = self[min(place, len(self) - 1)]
        word = TargetWord(text, owner.word.sources[:1], None, True)
        self.insert(place, Token(word, text, entry(text), _closed_tags().get(text, "ADVERB"), frame=owner.frame))
        return self[place]

    def _tag_in_context(self, place: int) -> str:
        token, before, after = self[place], self.at(place - 1), self.at(place + 1)
        if token.key == "'s":
            owned = self.plan.tree[before.origin + 1 : before.origin + 2]
            is_owner = any(word.key in word_class("genitive") for word in owned) and after.tag in MODIFYING
            is_verb = before.tag in ("SUBJECT", "LINK", "ADVERB") or before.key == "this"
            return "BE" if is_verb and not is_owner else "OBJECT" if before.key == "let" else "GENITIVE"
        if token.key == "her" and after.tag not in MODIFYING:
            return "OBJECT"
        if token.tag not in _OPEN.values() or len(token.entry.kinds) < 2 - (token.tag == "VERB"):
            return ""
        if before.key in word_class("article") or before.key in word_class("possessive") or before.tag == "GENITIVE":
            return "" if token.tag != "VERB" else "NOUN" if token.entry.noun else "ADJECTIVE"
        is_led = before.tag == "MODAL" or (before.tag == "NOT" and self.at(place - 2).tag in ("DO", "MODAL"))
        is_led |= before.tag == "SUBJECT" and before.key not in word_class("either_case") and token.tag != "ADVERB"
        if is_led and token.entry.verb:
            return "VERB"
        if token.tag == "VERB" and token.entry.noun and before.tag in ("ADJECTIVE", "PREPOSITION"):
            return "NOUN" if token.entry.kinds[0] == "noun" or before.tag == "ADJECTIVE" else ""
        return ""


@cache
def _closed_tags() -> dict[str, str]:
    return {word: tag for tag in class_names() if tag.isupper() for word in word_class(tag)}


def _token(word: TargetWord, plan: Plan, frames: dict[int, Frame]) -> Token:
    key = word.text.lower()
    is_given_verb = word.origin in plan.verbs and word.text == plan.fixed[word.origin][0]
    known = Entry(("verb",), key, ("base",), "", False) if is_given_verb else entry(key)
    token = Token(word, key, known, "", is_locked=word.origin in plan.verbatim)
    origin = word.sources[0] if word.origin is None and len(word.sources) == 1 else word.origin
    if origin is not None:
        token.frame = frames.get(origin, _NO_FRAME)
        if not word.is_marker:
            token.origin, token.source, token.request = origin, plan.tree[origin], plan.forms.get(origin, "")
    token.tag = _tag(token)
    return token


def _tag(token: Token) -> str:
    text, kinds = token.word.text, token.entry.kinds
    if not text.islower() and text != "I" and any(map(str.isalpha, text)) and not text[0].isdigit():
        return "NAME"
    if token.key in _closed_tags():
        return _closed_tags()[token.key]
    if not text[:1].isalpha():
        return "NUMBER" if any(map(str.isdigit, text)) else "MARK"
    kind = _KIND_OF_SOURCE.get(token.source.upos, "")
    if kind in kinds:
        return _OPEN[kind]
    return _OPEN[kinds[0]] if kinds else "ADVERB" if text.endswith("ly") else _OPEN[kind if kind == "adj" else "noun"]
