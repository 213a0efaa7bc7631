"""The target lattice: every wording that transfer allows, already in target order, for generation to choose from."""

from collections import UserList
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

from analysis.grammar import NO_FEATURES, Features
from analysis.text.passage import Passage
from analysis.text.tokens import model_words
from lexicons.errors import Location
from lexicons.storage.tuples import new


class Bracket(str):
    """A bracket that a rule writes. It keeps its width, which is house style, where the source's would be widened."""


class Phrase(NamedTuple):
    """A stretch of output."""

    text: str
    words: str
    """What a language model scores in its place."""
    anchor: "Anchor | None" = None
    """If it has one of its own, and not that of the option that it is in."""

    @classmethod
    def of(cls, text: str) -> "Phrase":
        return cls(text, model_words(text))


class Wording(NamedTuple):
    """One way in which a rule or term was read and written. Corpus counts are counts of these."""

    category: str
    source: str
    target: str
    where: Location


class Unknown(NamedTuple):
    """A span of the source that was carried over or glossed rather than translated."""

    text: str


class Record(NamedTuple):
    """What a stage worked from, kept by reference so that an explanation reports the real run."""

    route: str
    workings: object


class Remark(NamedTuple):
    """A warning about one span of a sentence."""

    text: str


Origin = Wording | Unknown | Record | Remark


class Anchor(NamedTuple):
    """The source characters that some output came from."""

    spans: Sequence[tuple[int, int]]
    is_direct: bool = True
    """False for words such as 有 that translate no word, but only go with what the spans became."""

    def share(self, start: int, end: int) -> float:
        """How much of it lies between two offsets."""
        inside = sum(max(0, min(end, last) - max(start, first)) for first, last in self.spans)
        return inside and inside / sum(last - first for first, last in self.spans)


class Option(NamedTuple):
    cost: float
    parts: "Sequence[Phrase | Choice]"
    origin: Origin | None = None
    anchor: Anchor | None = None
    """Of the phrases among its parts."""


@dataclass(slots=True, eq=False)
class Choice:
    """Alternatives for one span, cheapest first. Choices nest and are shared, so the lattice stays small."""

    options: Sequence[Option]
    cost: float = 0.0
    """The cost of the cheapest path through it, before any language model."""
    is_gloss: bool = False


class Reading(NamedTuple):
    """A whole sentence's lattice, with the features that say how it may join its neighbours."""

    lattice: Choice
    features: Features = NO_FEATURES


class Junction(NamedTuple):
    """A way to get from one sentence to the next."""

    cost: float
    mark: Phrase
    """Ends the first sentence."""
    opening: Phrase = Phrase("", "")
    """Begins the second."""
    origin: Wording | None = None


class Filler(Protocol):
    """Translates open text: whatever a domain's grammar does not account for."""

    def translate(self, passage: Passage, offset: int = 0, list_unknown: bool = True) -> Choice:
        """`offset` is where the passage begins in its sentence, which anchors count from."""


def sequence(parts: Sequence[Phrase | Choice], origin: Origin | None = None, anchor: Anchor | None = None) -> Choice:
    """A choice that offers only `parts`."""
    return Choice([new(Option, (0.0, parts, origin, anchor))])


def deferred(make: Callable[[], Choice]) -> Choice:
    """A choice that is made only if a search enters it."""
    return Choice(_Deferred(make))


class _Deferred(UserList[Option]):
    def __init__(self, make: Callable[[], Choice]) -> None:
        self._make = make

    @cached_property
    def data(self) -> list[Option]:  # type: ignore[override]
        return list(self._make().options)
