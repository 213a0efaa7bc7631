"""The parser's own reading of a clause, under the same score as its rivals."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analysis.reanalysers.theta_grids import scoring as s
from analysis.reanalysers.theta_grids.chunking import is_buried
from analysis.reanalysers.theta_grids.grids import PIVOTAL, Verb, Verbs, entry_of
from analysis.reanalysers.theta_grids.readings import marked_kind
from analysis.reanalysers.theta_grids.scoring import Offer, fill, sentence_score
from analysis.reanalysers.theta_grids.words import is_animate, word_lists
from analysis.trained.words import Word

CLAUSAL = frozenset({"root", "advcl", "conj", "xcomp", "ccomp", "csubj", "parataxis", "acl"})
_KINDS = {"nsubj": s.SUBJECT, "obj": s.OBJECT, "iobj": s.OBJECT, "obl:patient": s.OBJECT, "xcomp": s.VERB_PHRASE}
_KINDS |= {"ccomp": s.CLAUSE, "csubj": s.CLAUSE}
_MISFITS = {("VERB", "obj"), ("NOUN", "appos")}
_NOMINAL = ("NOUN", "PROPN", "PRON")


class Verdict(NamedTuple):
    score: float
    is_doubtful: bool
    """Whether a word has no role, or a role is missing where there are words that might play it."""


def _may_be_subject(word: Word) -> bool:
    return word.relation == "nsubj" or (word.upos in _NOMINAL and is_animate(word))


class ParsedClause:
    def __init__(self, tree: Sequence[Word], span: range, verbs: Verbs) -> None:
        self._tree, self._span, self._verbs = tree, span, verbs
        self._below: dict[int, list[int]] = {place: [] for place in span}
        for place in span:
            if tree[place].head in span:
                self._below[tree[place].head].append(place)

    def verdict(self) -> Verdict:
        verdicts = [self._judged(place) for place in self._span if self._is_verb(self._tree[place])]
        if not verdicts:
            return Verdict(0.0, any(self._tree[place].key in self._verbs for place in self._span))
        return Verdict(sentence_score([each.score for each in verdicts]), any(each.is_doubtful for each in verdicts))

    def _is_verb(self, word: Word) -> bool:
        if word.upos == "VERB" and word.key in word_lists()["P"]:
            return word.relation in CLAUSAL and word.relation not in ("advcl", "acl")
        if word.upos == "VERB" and word.relation == "case":
            return True
        return word.upos in ("VERB", "ADJ") and word.relation in CLAUSAL

    def _judged(self, verb: int) -> Verdict:
        word = self._tree[verb]
        entry = entry_of(self._verbs, word.key, word.upos)
        offers = [offer for place in self._below[verb] for offer in self._offers(place, entry)]
        if all(offer.kind != s.SUBJECT for offer in offers) and self._has_controller(verb):
            offers.insert(0, Offer(s.SUBJECT, 0, True))
        filling = fill(entry, (*offers, Offer(s.ADJUNCT, 1)))
        before, after = self._tree[self._span.start : verb], self._tree[verb + 1 : self._span.stop]
        is_doubtful = (
            bool(filling.unplaced)
            or (bool(filling.missing & {"Ag", "Su"}) and any(map(_may_be_subject, before)))
            or (bool(filling.missing - {"Ag", "Su"}) and any(map(self._may_be_object, after)))
        )
        return Verdict(filling.score, is_doubtful)

    def _may_be_object(self, word: Word) -> bool:
        return word.upos in _NOMINAL and word.xpos != "NNB" and word.key not in word_lists()["LOC"]

    def _has_controller(self, verb: int) -> bool:
        while self._tree[verb].relation != "case" and (verb := self._tree[verb].head) in self._span:
            if any(self._tree[place].relation in ("nsubj", "obj") for place in self._below[verb]):
                return True
        return False

    def _offers(self, place: int, verb: Verb) -> Iterator[Offer]:
        word, phrase = self._tree[place], self._phrase(place)
        kind = _KINDS.get(word.relation, s.ADJUNCT)
        if word.relation == "ccomp" and PIVOTAL in verb.subcategories:
            # The parser makes a pivot the subject of the second verb, which is as good as an object of the first.
            yield Offer(s.OBJECT, 0, True)
            kind = s.VERB_PHRASE
        elif word.relation in ("xcomp", "ccomp", "csubj") and not verb.subcategories:
            # The treebank uses these loosely, for any second verb.
            kind = s.ADJUNCT if word.relation != "csubj" else s.SUBJECT
        elif word.relation == "obl":
            markers = [self._tree[each].key for each in self._below[place] if self._tree[each].relation == "case"]
            kind = marked_kind(markers[0]) if markers else s.STRAY if word.upos == "PRON" else s.ADJUNCT
        if strays := sum(map(self._is_stray, phrase)):
            yield Offer(s.STRAY, strays)
        yield Offer(kind, len(phrase) - strays, is_animate(word))

    def _is_stray(self, place: int) -> bool:
        """Signs of a mistaken tag; and without 的, a personal pronoun modifies nothing but kin."""
        word, lists = self._tree[place], word_lists()
        if (verb := self._verbs.get(word.key)) and verb.is_noun and (word.upos, word.relation) in _MISFITS:
            return True
        if word.relation == "nmod" and place + 1 in self._span and is_buried(word, self._tree[place + 1], self._verbs):
            return True
        return (
            word.key in lists["PRON"]
            and word.relation in ("nmod", "det", "compound", "nmod:tmod", "advmod")
            and not self._below[place]
            and self._tree[word.head].key not in lists["KIN"]
        )

    def _phrase(self, head: int) -> list[int]:
        places = [head]
        for place in places:
            places += self._below[place]
        return places
