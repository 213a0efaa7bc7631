"""What the stages of the trained pipeline hand each other: words, which become a tree, and case frames."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple, Protocol

ROOT = -1


class Word(NamedTuple):
    """A word in the sense of Universal Dependencies. Each stage fills in more of it."""

    form: str
    """As it was typed."""
    start: int
    end: int
    key: str
    """What the models see: `lexicons.scripts.fold` of the form, so lower case and Simplified."""
    lemma: str = ""
    upos: str = ""
    xpos: str = ""
    features: str = ""
    """As in CoNLL-U, such as `Number=Plur|Person=3`."""
    head: int = ROOT
    """The index of its head among the sentence's words."""
    relation: str = ""


new_word: Callable[[tuple[object, ...]], Word] = partial(tuple.__new__, Word)
"""A word from all of its fields, in half the time that `Word` takes."""


class Argument(NamedTuple):
    role: str
    head: int
    """The word whose subtree fills the role. It need not depend on the predicate: a subject can be shared."""
    marker: str = ""
    """Its preposition, localiser or conjunction, if it has one: "in", "because of", "在 上"."""


class Frame(NamedTuple):
    """A predicate and its case roles. A feature that the sentence does not mark is ""."""

    predicate: int
    lemma: str
    """With its particle, for a phrasal verb: "give up"."""
    arguments: tuple[Argument, ...]
    tense: str = ""
    """past, present or future."""
    aspect: str = ""
    """perfect, progressive, perfect-progressive, experiential, durative or tentative."""
    voice: str = "active"
    negated: bool = False
    modality: str = ""
    """ability, possibility, permission, obligation, advice, volition or hypothetical."""
    mood: str = "declarative"
    """Or interrogative or imperative."""


class Tokenizer(Protocol):
    def words(self, sentence: str, whole: Sequence[tuple[int, int]] = ()) -> list[Word]:
        """The words of a sentence. Each of the `whole` spans is exactly one word."""


class Annotator(Protocol):
    def annotate(self, words: Sequence[Word]) -> list[Word]:
        """The same words with more filled in. Taggers, lemmatisers and parsers are annotators."""


class Labeller(Protocol):
    def frames(self, tree: Sequence[Word]) -> list[Frame]: ...
