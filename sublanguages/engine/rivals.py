"""Finding a parse that means something else and is nearly as likely as the one that was written."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analysis.grammar import NO_FEATURES, Features
from generation.text.orthography import Orthography
from generation.text.search import Output, Search, Trail, read_trail, unpaired
from lexicons.language_models.ngrams import LanguageModel
from sublanguages.engine.meaning import Constituent, Meanings
from transfer.lattice import Choice, Option, Phrase, Reading
from transfer.synchronous.joins import Joins, is_bound

_CLEAR_LEAD = 1.0
"""In the search's costs, which are natural logarithms. A `weight` of 3 just puts one rule this far ahead."""
_CLEAR_LEAD_BY_NGRAMS = 5.0
"""The same where counts and weights do not favour the written parse. N-grams know fluency, and little of meaning."""
_TIE = 0.1
_OUT_OF_REACH = 4.0
"""A parse that the counts put this far behind is not worth scoring with the n-gram model."""


class Rival(NamedTuple):
    """Another translation of some characters of the source."""

    start: int
    end: int
    translation: str


class _Contest(NamedTuple):
    """A constituent of the written parse, and the other parses of the same words."""

    trail: Trail
    option: Option
    others: Sequence[Option]


class Rivals:
    def __init__(self, meanings: Meanings, model: LanguageModel, joins: Joins, orthography: Orthography) -> None:
        self._meanings = meanings
        self._model = model
        self._joins = joins
        self._orthography = orthography

    def in_paragraph(self, sentences: Sequence[Sequence[Reading]], outputs: Sequence[Output]) -> list[Rival | None]:
        """For each sentence, given its readings and what was written. One without readings has no rival."""
        rivals: list[Rival | None] = []
        before = NO_FEATURES
        for readings, output in zip(sentences, outputs, strict=True):
            if not readings:
                rivals.append(None)
                before = NO_FEATURES
                continue
            trail = unpaired(output.trail)[1][-2]  # what stands before the closing mark
            possible = [reading for reading in readings if self._can_follow(before, reading.features)] or readings
            options = [option for reading in possible for option in reading.lattice.options]
            rivals.append(self._rival(_contests(trail, options)))
            before = _reading_of(trail, readings).features
        return rivals

    def _can_follow(self, before: Features, features: Features) -> bool:
        return not is_bound(features) or bool(self._joins.between(before, features, first_is_joined=False))

    def _rival(self, contests: Sequence[_Contest]) -> Rival | None:
        """The narrowest, so that the reviewer has the least to read."""
        search = Search(self._model)
        likeliest: dict[Choice, Constituent] = {}
        for written, own, others in reversed(contests):
            meaning = self._of_trail(written)
            for option in others:
                if not self._meanings.differ(meaning, self._of_likeliest(option, likeliest)):
                    continue
                own_cost, _, _ = search.endings(Choice([own]), "")[0]
                cost, _, trail = search.endings(Choice([option]), "")[0]
                lead = _CLEAR_LEAD if _cost(own) + _TIE < _cost(option) else _CLEAR_LEAD_BY_NGRAMS
                if cost < own_cost + lead and self._meanings.differ(meaning, self._of_trail(trail)):
                    return self._described(trail)
        return None

    def _of_trail(self, trail: Trail) -> Constituent:
        option, parts = unpaired(trail)
        assert option is not None
        daughters = [self._of_trail(part) for part in parts if not isinstance(part, Phrase)]
        return self._meanings.constituent(option, daughters)

    def _of_likeliest(self, option: Option, known: dict[Choice, Constituent]) -> Constituent:
        """The path through `option` that the counts alone prefer."""
        slots = _slots(option)
        for slot in slots:
            if slot not in known:
                known[slot] = self._of_likeliest(slot.options[0], known)
        return self._meanings.constituent(option, [known[slot] for slot in slots])

    def _described(self, trail: Trail) -> Rival:
        phrases, anchors, _, _ = read_trail(trail)
        spans = [span for anchor in anchors if anchor for span in anchor.spans]
        translation = self._orthography.write([phrase.text for phrase in phrases], opens_sentence=False)
        return Rival(min(start for start, _ in spans), max(end for _, end in spans), translation)


def _reading_of(trail: Trail, readings: Sequence[Reading]) -> Reading:
    written, _ = unpaired(trail)
    return next(reading for reading in readings for option in reading.lattice.options if option is written)


def _contests(root: Trail, root_options: Sequence[Option]) -> list[_Contest]:
    """From the top down. Any other parse leaves the written one at some constituent, so these are all its rivals."""
    contests = []
    pending = [(root, root_options)]
    while pending:
        trail, options = pending.pop()
        option, parts = unpaired(trail)
        assert option is not None
        if len(options) > 1 and (others := list(_other_parses(option, options))):
            contests.append(_Contest(trail, option, others))
        for part, written in zip(option.parts, parts, strict=True):
            if isinstance(part, Choice):
                pending.append((written, part.options))
    return contests


def _other_parses(own: Option, options: Sequence[Option]) -> Iterator[Option]:
    """The options that are within reach, and are not just another wording of the same daughters."""
    limit = _cost(own) + _OUT_OF_REACH
    seen = [set(_slots(own))]
    for option in options:
        slots = _slots(option)
        if slots:
            is_new = set(slots) not in seen
            seen.append(set(slots))
        else:
            is_new = option is not own
        if is_new and _cost(option) < limit:
            yield option


def _slots(option: Option) -> list[Choice]:
    return [part for part in option.parts if isinstance(part, Choice)]


def _cost(option: Option) -> float:
    """Of its cheapest path, before the n-gram model."""
    return option.cost + sum([slot.cost for slot in _slots(option)])
