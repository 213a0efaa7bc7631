"""The trained pipeline: a sentence to words, tags, a tree and case frames."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import NamedTuple, Protocol

from analysis.chinese.segmenter import Segmenter
from analysis.english.morphology import Morphology
from analysis.english.tokens import EnglishTokenizer
from analysis.trained.dependency.parser import DependencyParser
from analysis.trained.roles import RoleLabeller
from analysis.trained.tagging import Tagger
from analysis.trained.words import Annotator, Frame, Labeller, Tokenizer, Word
from lexicons.storage.tables import read_yaml

_TOKENIZERS: dict[str, Callable[[], Tokenizer]] = {
    "english-tokens": EnglishTokenizer,
    "chinese-segmenter": Segmenter.load,
}
_ANNOTATORS: dict[str, Callable[[str], Annotator]] = {
    "tagger": Tagger.load,
    "english-morphology": lambda _: Morphology.load(),
    "parser": DependencyParser.load,
}


class Analysis(NamedTuple):
    tree: list[Word]
    frames: list[Frame]


class Reanalyser(Protocol):
    """A second opinion on an analysis. It may change the words too, but keeps each of the `whole` spans as one."""

    def reanalyse(self, sentence: str, whole: Sequence[tuple[int, int]], analysis: Analysis) -> Analysis: ...


@dataclass(frozen=True)
class Analyser:
    tokenizer: Tokenizer
    annotators: Sequence[Annotator]
    labeller: Labeller

    def analyse(self, sentence: str, whole: Sequence[tuple[int, int]] = ()) -> Analysis:
        """Each of the `whole` spans, such as a user's term, is one word."""
        return self.analyse_words(self.tokenizer.words(sentence, whole))

    def analyse_words(self, words: Sequence[Word]) -> Analysis:
        tree = list(words)
        for annotator in self.annotators:
            tree = annotator.annotate(tree)
        return Analysis(tree, self.labeller.frames(tree))

    def analyse_all(self, sentences: Iterable[tuple[str, Sequence[tuple[int, int]]]]) -> list[Analysis]:
        """`analyse` for each sentence and its spans. A stage at a time is quicker, as its model stays in the cache."""
        trees = [self.tokenizer.words(sentence, whole) for sentence, whole in sentences]
        for annotator in self.annotators:
            trees = [annotator.annotate(tree) for tree in trees]
        return [Analysis(tree, self.labeller.frames(tree)) for tree in trees]

    def narrowed(self, family: str) -> "Analyser":
        """With a narrower search for the tree, for translation, which gains little from the wider one."""
        stages = [stage.narrowed(family) if isinstance(stage, DependencyParser) else stage for stage in self.annotators]
        return replace(self, annotators=stages)


@cache
def load_analyser(family: str) -> Analyser:
    pipelines = read_yaml(Path(__file__).with_name("pipelines.yaml"))
    assert pipelines is not None
    stages = pipelines.fields()[family].fields(["words", "annotators"], ())
    annotators = [_ANNOTATORS[name.text()](family) for name in stages["annotators"].items()]
    return Analyser(_TOKENIZERS[stages["words"].text()](), annotators, RoleLabeller.load(family))
