"""The ways in which the verbs of a row of chunks can share them out: side by side, or one under another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from analysis.reanalysers.theta_grids import scoring as s
from analysis.reanalysers.theta_grids.chunking import NP, PP, PREDICATE, Chunk
from analysis.reanalysers.theta_grids.grids import (
    SENTENTIAL_OBJECT,
    SENTENTIAL_SUBJECT,
    VP_OBJECT,
    Verb,
    Verbs,
    entry_of,
)
from analysis.reanalysers.theta_grids.scoring import Offer, fill, sentence_score
from analysis.reanalysers.theta_grids.words import word_lists
from analysis.trained.words import Word

_ANYONE = Chunk(NP, Word("", 0, 0, "", upos="PRON"), (), (), 0.0)
"""The unspoken subject of "learning is hard"."""


class Reading(NamedTuple):
    """A verb with its chunks, and the reading of the other verbs."""

    verb: Chunk
    chunks: Sequence[Chunk]
    verb_score: float
    is_sound: bool
    """Whether every word has a role, and every link between verbs is one that they subcategorise."""
    relation: str = ""
    """That of `other`: conj if it stands beside this verb, and else xcomp, ccomp or csubj."""
    other: "Reading | None" = None

    def clauses(self) -> list["Reading"]:
        return [self, *(self.other.clauses() if self.other else ())]

    @property
    def score(self) -> float:
        return sentence_score([clause.verb_score for clause in self.clauses()])


@dataclass(frozen=True)
class Reader:
    verbs: Verbs
    only_sound: bool = True

    def readings(self, chunks: Sequence[Chunk], understood: Chunk | None = None) -> Iterator[Reading]:
        """Argument readings come before adjunct readings. `understood` is the subject if there is no other."""
        first, *later = (place for place, chunk in enumerate(chunks) if chunk.symbol == PREDICATE)
        if not later:
            yield from self._clause(chunks, understood)
            return
        cuts = [cut for cut in range(later[0], first, -1) if cut == first + 1 or chunks[cut - 1].symbol in (NP, PP)]
        if chunks[first + 1].symbol == PP and VP_OBJECT in self._entry(chunks).subcategories:
            cuts = [first + 1]  # in 打算给他买, the phrase is the second verb's
        for link in (self._governing, self._governed, self._beside):
            for cut in cuts:
                yield from link(chunks[:cut], chunks[cut:], understood)

    def _governing(self, own: Sequence[Chunk], rest: Sequence[Chunk], understood: Chunk | None) -> Iterator[Reading]:
        kind, relation = (s.CLAUSE, "ccomp") if _subject(rest) else (s.VERB_PHRASE, "xcomp")
        offer = Offer(kind, _size(rest))
        entry = self._entry(own)
        has_role = offer not in fill(entry, (*_offers(own, understood), offer)).unplaced
        controller = own[-1] if own[-1].symbol == NP else _subject(own) or understood
        is_licensed = bool(entry.subcategories - {SENTENTIAL_SUBJECT}) and (
            kind == s.VERB_PHRASE or SENTENTIAL_OBJECT in entry.subcategories
        )
        for clause in self._clause(own, understood, [offer], is_licensed):
            for other in self.readings(rest, controller if has_role else None):
                yield _linked(clause, relation, other)

    def _governed(self, own: Sequence[Chunk], rest: Sequence[Chunk], understood: Chunk | None) -> Iterator[Reading]:
        if sum(chunk.symbol == PREDICATE for chunk in rest) > 1 or rest[0].symbol in (NP, PP):
            return
        is_licensed = SENTENTIAL_SUBJECT in self._entry(rest).subcategories
        for clause in self._clause(rest, None, [Offer(s.CLAUSE, _size(own))], is_licensed):
            for other in self._clause(own, understood or (_ANYONE if is_licensed else None)):
                yield _linked(clause, "csubj", other)

    def _beside(self, own: Sequence[Chunk], rest: Sequence[Chunk], understood: Chunk | None) -> Iterator[Reading]:
        # As in the paper, verbs side by side look for their roles independently, even in the same words.
        is_reaching = not self.only_sound and own[-1].symbol == PREDICATE and rest[0].symbol == PP
        more = _bared(rest[0]) if is_reaching else ()
        for clause in self._clause(own, understood, more, self._are_events(own, rest)):
            for other in self.readings(rest, _subject(own) or understood):
                yield _linked(clause, "conj", other)

    def _are_events(self, own: Sequence[Chunk], rest: Sequence[Chunk]) -> bool:
        """Any two verbs could stand side by side, so this is trusted only after a verb of going or a noun object."""
        first, second = _verb(own).head, _verb(rest).head
        if _subject(rest) or rest[0].symbol == "AUX" or second.upos != "VERB" or second.key in word_lists()["RESULT"]:
            return False
        has_noun = own[-1].symbol == NP and own[-1].head.upos != "PRON"
        return first.key in word_lists()["going"] or (has_noun and first.key in self.verbs and second.key in self.verbs)

    def _clause(
        self, chunks: Sequence[Chunk], understood: Chunk | None, more: Sequence[Offer] = (), is_licensed: bool = True
    ) -> Iterator[Reading]:
        if is_licensed or not self.only_sound:
            filling = fill(self._entry(chunks), (*_offers(chunks, understood), *more))
            if not (filling.unplaced and self.only_sound):
                yield Reading(_verb(chunks), chunks, filling.score, is_licensed and not filling.unplaced)

    def _entry(self, chunks: Sequence[Chunk]) -> Verb:
        head = _verb(chunks).head
        return entry_of(self.verbs, head.key, head.upos)


def marked_kind(preposition: str) -> str:
    lists = word_lists()
    kinds = (("companion", s.COMPANION), ("fronting", s.OBJECT), ("goal", s.PLACE))
    return next((kind for name, kind in kinds if preposition in lists[name]), s.ADJUNCT)


def _linked(clause: Reading, relation: str, other: Reading) -> Reading:
    return clause._replace(is_sound=clause.is_sound and other.is_sound, relation=relation, other=other)


def _offers(chunks: Sequence[Chunk], understood: Chunk | None) -> Iterator[Offer]:
    subject = _subject(chunks)
    if understood and not subject:
        yield Offer(s.SUBJECT, 0, understood.is_animate)
    is_after = is_closed = False
    for chunk in chunks:
        size = len(chunk.words)
        if is_closed and chunk.symbol != "FINAL":
            yield Offer(s.STRAY, size)
        elif chunk.symbol == NP:
            yield Offer(s.OBJECT if is_after else s.SUBJECT if chunk is subject else s.STRAY, size, chunk.is_animate)
        elif chunk.symbol == PP:
            kind = marked_kind(chunk.words[0].key)
            yield from _bared(chunk) if is_after and kind != s.PLACE else [Offer(kind, size, chunk.is_animate)]
        else:
            yield Offer(s.ADJUNCT if is_after == (chunk.symbol == "FINAL") else s.STRAY, size)
        is_after |= chunk.symbol == PREDICATE
        is_closed |= chunk.symbol == "FINAL"


def _bared(phrase: Chunk) -> list[Offer]:
    """A prepositional phrase as an object, which leaves the preposition without a role."""
    return [Offer(s.STRAY, 1), Offer(s.OBJECT, len(phrase.words) - 1, phrase.is_animate)]


def _verb(chunks: Sequence[Chunk]) -> Chunk:
    return next(chunk for chunk in chunks if chunk.symbol == PREDICATE)


def _subject(chunks: Sequence[Chunk]) -> Chunk | None:
    place = next(place for place, chunk in enumerate(chunks) if chunk.symbol in (NP, PREDICATE, "AUX"))
    # After a preposition and its pronoun, as in 给我老公打电话, a noun is more likely the rest of that phrase.
    follows_pronoun = place > 0 and chunks[place - 1].symbol == PP and chunks[place - 1].words[-1].upos == "PRON"
    return chunks[place] if chunks[place].symbol == NP and not follows_pronoun else None


def _size(chunks: Sequence[Chunk]) -> int:
    return sum(len(chunk.words) for chunk in chunks)
