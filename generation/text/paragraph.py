"""The text-level step: one search over a whole paragraph that picks each sentence's wording and the joins between."""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from analysis.grammar import NO_FEATURES, Features
from analysis.text.tokens import FULL_STOPS
from generation.text.search import BEAM, MARGIN, Output, Search, Trail, read_trail
from lexicons.language_models.ngrams import END, START, LanguageModel, NoModel
from transfer.lattice import Junction, Option, Phrase, Reading
from transfer.synchronous.joins import Joins, is_bound

_UNSUPPORTED = 1e6
"""The cost of a bound sentence with nothing to lean on, so that any other reading wins."""


class Unit(NamedTuple):
    """A sentence's readings and the mark that closes it, in the target language's punctuation."""

    readings: Sequence[Reading]
    stop: str


class _Step(NamedTuple):
    """A path through the paragraph, up to a sentence."""

    cost: float
    state: str
    features: Features
    junction: Junction
    before: "_Step | None" = None
    trail: Trail = None

    @property
    def is_joined(self) -> bool:
        return self.junction.mark.text not in ("", *FULL_STOPS)


def compose(units: Sequence[Unit], model: LanguageModel, joins: Joins | None) -> list[Output]:
    """The output for each unit, with the words that open it and the mark that ends it."""
    if joins is None and isinstance(model, NoModel):  # no sentence can then bear on another
        return [_alone(unit, model) for unit in units]
    mark = Phrase("", "")
    steps = [_Step(0.0, START, NO_FEATURES, Junction(0.0, mark))]
    for unit in units:
        search = Search(model)
        steps = _best(
            _Step(entry.cost + added, state, features, entry.junction, entry.before, trail)
            for lattice, features in unit.readings
            for entry in _best(_entries(steps, mark, features, model, joins))
            for added, state, trail in search.endings(lattice, entry.state)
        )
        mark = Phrase.of(unit.stop)

    step = min(steps, key=lambda last: last.cost + model.advance(last.state, f"{mark.words} {END}")[0])
    outputs = []
    while step.before:
        opening = (Option(0.0, (), step.junction.origin), step.junction.opening)
        outputs.append(read_trail(((opening, step.trail), mark)))
        mark, step = step.junction.mark, step.before
    return outputs[::-1]


def _alone(unit: Unit, model: LanguageModel) -> Output:
    endings = (Search(model).endings(reading.lattice, START)[0] for reading in unit.readings)
    return read_trail(((None, min(endings, key=lambda ending: ending[0])[2]), Phrase(unit.stop, "")))


def _entries(
    steps: list[_Step], stop: Phrase, features: Features, model: LanguageModel, joins: Joins | None
) -> Iterator[_Step]:
    """Each path carried over the junction into a sentence with these features."""
    unjoined = Junction(_UNSUPPORTED if is_bound(features) else 0.0, stop)
    for step in steps:
        allowed = joins.between(step.features, features, step.is_joined) if joins and stop.text in FULL_STOPS else []
        for junction in allowed or [unjoined]:
            added, state = model.advance(step.state, f"{junction.mark.words} {junction.opening.words}")
            yield _Step(step.cost + junction.cost + added, state, features, junction, step)


def _best(steps: Iterator[_Step]) -> list[_Step]:
    """The cheapest few, and of those that will go on alike, only one."""
    ranked = sorted(steps, key=lambda step: step.cost)
    distinct: dict[Hashable, _Step] = {}
    for step in ranked:
        if step.cost > ranked[0].cost + MARGIN or len(distinct) == BEAM:
            break
        distinct.setdefault((step.state, step.features, step.is_joined), step)
    return list(distinct.values())
