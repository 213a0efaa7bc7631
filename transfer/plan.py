"""What is settled about a sentence before the models choose the rest, and the words that come out."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from analysis.trained.words import ROOT, Frame, Word

BEFORE_PHRASE, AFTER_PHRASE, BEFORE_WORD, AFTER_WORD = range(4)
"""The gaps where function words can go: around a word's whole phrase, and around the word itself."""


@dataclass
class Plan:
    """Words are named by their index in `tree`, whose length is fixed. Target words are Simplified or English."""

    text: str
    tree: list[Word]
    frames: list[Frame]
    fixed: dict[int, tuple[str, ...]] = field(default_factory=dict)
    """A word's only translation. No words means that it is left out."""
    verbatim: set[int] = field(default_factory=set)
    """Fixed words that nothing may change: the user's terms, and what is kept as it was typed."""
    verbs: set[int] = field(default_factory=set)
    """Fixed words whose translation begins with a verb's base form, whether or not any word list has that verb."""
    unknown: set[int] = field(default_factory=set)
    markers: dict[tuple[int, int], tuple[str, ...]] = field(default_factory=dict)
    """By word and gap, the function words that must go there: at most three, or none."""
    phrase_ranks: dict[int, float] = field(default_factory=dict)
    """Among a head's dependents and the head itself, those with a rank come in the order of their ranks."""
    head_ranks: dict[int, float] = field(default_factory=dict)
    forms: dict[int, str] = field(default_factory=dict)
    """The form that a word's translation must take, for a finishing stage to see to."""
    notes: Sequence[str] = ()
    """Where the tree came from, if not from the trained parser."""
    doubtful: set[int] = field(default_factory=set)
    """Words that the decoder was unsure of. They are listed with the unknown ones."""
    earlier: Sequence[str] = ()
    """The sentences just before it in its paragraph, nearest last."""

    def dependents(self, head: int) -> list[int]:
        return [place for place, word in enumerate(self.tree) if word.head == head]

    def words_in(self, start: int, end: int) -> list[int]:
        """The words that a stretch of the text touches."""
        return [place for place, word in enumerate(self.tree) if word.start < end and start < word.end]

    def omit(self, word: int) -> None:
        """Leave out a word, with no function words in its place."""
        self.fixed[word] = ()
        self.markers |= {(word, BEFORE_WORD): (), (word, AFTER_WORD): ()}
        if not self.dependents(word):
            self.markers |= {(word, BEFORE_PHRASE): (), (word, AFTER_PHRASE): ()}

    def fix_span(self, first: int, last: int, words: Sequence[str]) -> int:
        """Translate some neighbouring words as one. The highest of them stands for all, and is returned."""
        span = range(first, last + 1)
        keeper = min(span, key=self._depth)
        for word in span:
            if word != keeper:
                self.omit(word)
        self.tree[keeper] = self.tree[keeper]._replace(start=self.tree[first].start, end=self.tree[last].end)
        self.fixed[keeper] = tuple(words)
        return keeper

    def _depth(self, word: int) -> int:
        depth = 0
        while (word := self.tree[word].head) != ROOT:
            depth += 1
        return depth


class TargetWord(NamedTuple):
    text: str
    sources: tuple[int, ...]
    """The source words of the phrase that it is part of. For a marker, the word whose gap it fills."""
    origin: int | None = None
    """The one source word that it translates, where that is known."""
    is_marker: bool = False


class Planner(Protocol):
    """A stage between analysis and transfer. It may mend the tree and frames, and settle words, markers and orders."""

    def plan(self, plan: Plan) -> None: ...


class Transfer(Protocol):
    """The stage that turns a planned sentence into whatever the recipe's decoder searches."""

    def transfer(self, plan: Plan) -> object: ...


class Decoder(Protocol):
    """The stage that chooses the target words. With none, the sentence is tried in parts and then glossed."""

    def decode(self, space: object, plan: Plan) -> list[TargetWord]: ...


class Finisher(Protocol):
    """A stage after lexical choice: classifiers, inflection, script."""

    def finish(self, words: list[TargetWord], plan: Plan) -> list[TargetWord]: ...
