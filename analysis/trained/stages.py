"""The trained pipeline as a recipe's analyser."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from analysis.trained.analyser import Analysis, load_analyser
from analysis.trained.words import Annotator
from lexicons.languages import Language


class WideAnalyser:
    """With the parser's full beam, as `mt analyze` has."""

    def __init__(self, source: Language, target: Language) -> None:
        self._analyser = load_analyser(source.family)

    def add_vocabulary(self, vocabulary: Annotator) -> None:
        """A domain's words correct the tagger before the parser sees its tags."""
        tagger, *others = self._analyser.annotators
        self._analyser = replace(self._analyser, annotators=[tagger, vocabulary, *others])

    def analyse_all(self, sentences: Iterable[tuple[str, Sequence[tuple[int, int]]]]) -> list[Analysis]:
        return self._analyser.analyse_all(sentences)


class NarrowAnalyser(WideAnalyser):
    """Quicker. Translation gains little from the wider search."""

    def __init__(self, source: Language, target: Language) -> None:
        self._analyser = load_analyser(source.family).narrowed(source.family)
