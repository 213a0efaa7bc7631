"""The routes that a recipe can name. Each turns a sentence into target readings, or passes it on to the next."""

import re
from collections.abc import Callable, Mapping, Sequence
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
    neural: Route | None = None
    converted: Mapping[str, tuple[str, ...]] | None = None
    """The warnings of the domain's phrases that were converted from the other script."""


@dataclass(frozen=True)
class FirstThatFits:
    name: str
    attempts: Sequence[Attempt]

    def __call__(self, passages: Sequence[Passage]) -> list[Draft]:
        return [Draft(self.name, self._readings(passage)) for passage in passages]

    def _readings(self, passage: Passage) -> Sequence[Reading]:
        for attempt in self.attempts:
            if readings := attempt(passage):
                return readings
        return ()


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


def _domain(resources: Resources) -> Route | None:
    return FirstThatFits("domain", [resources.engine.exact]) if resources.engine else None


def _partial(resources: Resources) -> Route | None:
    attempts = [resources.near_matches] if resources.near_matches else []
    if engine := resources.engine:
        attempts += [engine.mistyped, engine.repaired, engine.phrased, engine.patchwork, engine.piecewise]
    return FirstThatFits("partial", attempts) if attempts else None


def _interlingua(resources: Resources) -> Route | None:
    return _one_by_one(resources.interlingua) if resources.interlingua else None


def _transfer(resources: Resources) -> Route | None:
    return OpenRoute(resources.open_text, resources.engine) if resources.open_text else None


def _gloss(resources: Resources) -> Route:
    return OpenRoute(_one_by_one(resources.glosser.translate), resources.engine)


ROUTES: dict[str, Callable[[Resources], Route | None]] = {
    "domain": _domain,
    "partial": _partial,
    "neural": lambda resources: resources.neural,
    "interlingua": _interlingua,
    "transfer": _transfer,
    "gloss": _gloss,
}
"""Each gives None if it lacks what it needs."""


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
    curled = dict.fromkeys('"«»„“”', "“" if opens else "”") | {"'": "‘" if opens else "’"}
    pattern = r"([\"'“‘「『(（«„])\s*$" if opens else r"\s*([\"'”’」』)）»“])"
    # A language that opens its questions with a mark writes its own.
    pieces = re.split(pattern, text.replace("¿", "").replace("¡", ""))
    return [curled.get(piece, piece) for piece in pieces if piece]
