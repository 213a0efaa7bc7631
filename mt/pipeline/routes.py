"""The routes that a recipe can name. Each turns a sentence into target readings, or passes it on to the next."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from analysis.text.passage import Passage
from analysis.text.sentences import Sentence
from generation.text.orthography import Orthography
from generation.text.paragraph import Unit
from sublanguages.engine.engine import DomainEngine
from transfer.lattice import Choice, Filler, Phrase, Reading, Record, sequence
from transfer.synchronous.joins import is_bound

_Result = TypeVar("_Result")
Attempt = Callable[[Passage], Sequence[Reading]]
"""A sentence's readings, or none."""


class Draft(NamedTuple):
    route: str
    readings: Sequence[Reading]
    """Empty if the route passes the sentence on."""
    warning: str = ""
    record: Record | None = None
    """How far it got, if it passes the sentence on."""


Route = Callable[[Sequence[Passage]], Sequence[Draft]]
"""A draft for each sentence."""
Lattices = Callable[[Sequence[Passage]], Sequence[Choice]]


@dataclass(frozen=True)
class Resources:
    """What routes are made from."""

    glosser: Filler
    engine: DomainEngine | None
    open_text: Lattices | None = None
    near_matches: Attempt | None = None
    interlingua: Callable[[Passage], Draft] | None = None


@dataclass(frozen=True)
class FirstThatFits:
    name: str
    attempts: Sequence[Attempt]

    def __call__(self, passages: Sequence[Passage]) -> list[Draft]:
        return [
            Draft(self.name, next(filter(None, (attempt(each) for attempt in self.attempts)), ())) for each in passages
        ]


@dataclass(frozen=True)
class OpenRoute:
    """Takes any sentence. A domain still lends it the phrases that it knows."""

    translate: Lattices
    engine: DomainEngine | None

    def __call__(self, passages: Sequence[Passage]) -> list[Draft]:
        lattices = self.translate(list(map(self.engine.with_own_phrases, passages)) if self.engine else passages)
        return [Draft("gloss" if lattice.is_gloss else "transfer", [Reading(lattice)]) for lattice in lattices]


def _one_by_one(step: Callable[[Passage], _Result]) -> Callable[[Sequence[Passage]], list[_Result]]:
    return lambda passages: list(map(step, passages))


def _partial(have: Resources) -> Route | None:
    attempts = [have.near_matches] if have.near_matches else []
    attempts += [have.engine.repaired, have.engine.patchwork, have.engine.piecewise] if have.engine else []
    return FirstThatFits("partial", attempts) if attempts else None


ROUTES: dict[str, Callable[[Resources], Route | None]] = {
    "domain": lambda have: FirstThatFits("domain", [have.engine.exact]) if have.engine else None,
    "partial": _partial,
    "interlingua": lambda have: _one_by_one(have.interlingua) if have.interlingua else None,
    "transfer": lambda have: OpenRoute(have.open_text, have.engine) if have.open_text else None,
    "gloss": lambda have: OpenRoute(_one_by_one(have.glosser.translate), have.engine),
}


def framed(draft: Draft, sentence: Sentence, orthography: Orthography) -> Unit:
    """A draft with the sentence's bullet, quotation marks or emoji around it. Such a sentence joins no other."""
    stop = orthography.mark(sentence.stop)
    if not (sentence.opening or sentence.closing or sentence.afterwards):
        return Unit(draft.readings, stop)
    opening = [Phrase(mark, "") for mark in _marks(sentence.opening, opens=True)]
    marks = [*_marks(sentence.closing, opens=False), stop, *_marks(sentence.afterwards, opens=False)]
    closing = [Phrase(mark, "") for mark in marks]
    free = [reading for reading in draft.readings if not is_bound(reading.features)] or draft.readings
    return Unit([Reading(sequence([*opening, lattice, *closing])) for lattice, _ in free], "")


def _marks(text: str, opens: bool) -> list[str]:
    """Quotation marks and brackets apart from the rest, so that the target language can write its own."""
    curled = {'"': "“" if opens else "”", "'": "‘" if opens else "’"}
    pattern = r"([\"'“‘「『(（])$" if opens else r"([\"'”’」』)）])"
    return [curled.get(piece, piece) for piece in re.split(pattern, text) if piece]
