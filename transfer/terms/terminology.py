"""A domain's words for the transfer route. Unlike a user's glossary, they have a word class and are inflected."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from analysis.text.passage import Term
from analysis.trained.words import Word
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import to_simplified
from lexicons.languages.folding import fold
from transfer.plan import Plan
from transfer.terms.glossary import Glossary

TAGS = {"NOUN": "NN", "PROPN": "NNP", "VERB": "VV", "ADJ": "JJ", "ADV": "RB"}
"""The classes that a domain's word may have, each with the Chinese treebank's own tag for it."""


class Lexeme(NamedTuple):
    words: Mapping[str, str]
    """By language family."""
    tag: str


class Terminology:
    def __init__(self, lexemes: Iterable[Lexeme], source: Language, target: Language) -> None:
        self.source = source
        self.target = target
        self._shows_class = source.writing.is_spaced
        """Whether a word's form shows its class, so that the tagger can be believed."""
        self._senses: dict[str, dict[str, str]] = {}
        for words, tag in lexemes:
            if source.family in words and target.family in words:
                translation = to_simplified(words[target.family])  # as the trained models write it
                self._senses.setdefault(fold(words[source.family]), {}).setdefault(tag, translation)
        self._words = list(self._senses)
        self._finder = Glossary(((word, str(number)) for number, word in enumerate(self._words)), source, target)

    def find(self, text: str, taken: Sequence[Term]) -> list[Term]:
        """Where the domain's words stand outside the `taken` terms. Each has its number for a translation."""
        found = self._finder.find(text)
        return [term for term in found if not any(each.start < term.end and term.start < each.end for each in taken)]

    def annotate(self, words: Sequence[Word]) -> list[Word]:
        """Between tagger and parser: a Chinese word has a class that the domain gives it, as its form shows none."""
        tagged = list(words)
        for place, word in enumerate(() if self._shows_class else words):
            if (senses := self._senses.get(word.key)) and (tag := _class_at(tagged, place, list(senses))) != word.upos:
                tagged[place] = word._replace(upos=tag, xpos=TAGS[tag])
        return tagged

    def settle(self, plan: Plan, found: Sequence[Term]) -> None:
        """A single English word that has another class here than in the domain is left to the models."""
        for term in found:
            places = plan.words_in(term.start, term.end)
            senses = self._senses[self._words[int(term.translation)]]
            usual = next(iter(senses.values())) if not self._shows_class or len(places) > 1 else ""
            if places and (translation := senses.get(plan.tree[places[-1]].upos, usual)):
                word = plan.fix_span(places[0], places[-1], translation.split())
                plan.verbs |= {word} if plan.tree[word].upos == "VERB" and "VERB" in senses else set()


def _class_at(words: Sequence[Word], place: int, classes: Sequence[str]) -> str:
    """A noun after a modifier, and the likeliest class before another noun. Elsewhere the tagger is believed."""
    before, after = words[place - 1 : place], words[place + 1 : place + 2]
    if "NOUN" in classes and any(word.upos in ("ADJ", "DET") or word.xpos == "DEC" for word in before):
        return "NOUN"
    is_believed = words[place].upos in classes and not any(word.upos in ("NOUN", "PROPN") for word in after)
    return words[place].upos if is_believed else classes[0]
