"""A second opinion on short clauses: the reading that best fills its verbs' grids, if it is clearly better."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from analysis.chinese.segmenter import Segmenter
from analysis.reanalysers.theta_grids.chunking import chunkings
from analysis.reanalysers.theta_grids.grids import read_grids, shipped_grids
from analysis.reanalysers.theta_grids.judging import CLAUSAL, ParsedClause
from analysis.reanalysers.theta_grids.readings import Reader, Reading
from analysis.reanalysers.theta_grids.repairing import repaired
from analysis.reanalysers.theta_grids.words import listed_symbols, symbol_of, word_lists
from analysis.trained.analyser import Analysis, load_analyser
from analysis.trained.words import Word
from lexicons.languages import Language

Spans = Sequence[tuple[int, int]]

_MOST_WORDS, _MOST_CHUNKINGS, _SEGMENTATIONS = 12, 48, 4
_MARGIN, _LEAST = 0.12, 0.7
"""A reading must beat the parser's by the first, and reach the second."""
_CLOSE = 300.0
"""How far a segmentation may trail the best, in the segmenter's steps."""
_RESEGMENTING, _FALSE_WORD = 0.05, 0.25


class ThetaGrids:
    def __init__(self, source: Language, target: Language) -> None:
        self._analyser = load_analyser(source.family)
        assert isinstance(self._analyser.tokenizer, Segmenter)
        self._segmenter = self._analyser.tokenizer
        self._verbs = dict(shipped_grids())
        self._reader = Reader(self._verbs)

    def add_grids(self, path: Path) -> None:
        """Read a table in the format of grids.tsv. Its verbs replace those that this stage knew."""
        self._verbs.update(read_grids(path))

    def reanalyse(self, sentence: str, whole: Spans, analysis: Analysis) -> Analysis:
        tree = analysis.tree
        # From the right, because a repair can change the number of words.
        for span in reversed(list(_short_clauses(tree))):
            if reading := self._better_reading(sentence, whole, tree, span):
                tree = repaired(tree, span, reading)
        return analysis if tree is analysis.tree else Analysis(tree, self._analyser.labeller.frames(tree))

    def _better_reading(self, sentence: str, whole: Spans, tree: Sequence[Word], span: range) -> Reading | None:
        words = tree[span.start : span.stop]
        if not _is_detachable(words, span) or any(map(_marks_subordinate_clause, words)):
            return None
        suspects = [word for word in words if self._may_be_two(word) and (word.start, word.end) not in whole]
        verdict = ParsedClause(tree, span, self._verbs).verdict()
        if not (suspects or verdict.is_doubtful):
            return None
        rivals = self._rival_words(sentence, whole, words, suspects) if suspects else []
        doubted = [word for word in suspects if any(_overlap(word, rival) for rival, _ in rivals)]
        if not (doubted or (verdict.is_doubtful and all(map(_can_be_chunked, words)))):
            return None
        lattice = [(word, _FALSE_WORD * (word in doubted)) for word in words] + rivals
        return self._best(lattice, words, max(verdict.score - _FALSE_WORD * len(doubted) + _MARGIN, _LEAST))

    def _best(self, lattice: list[tuple[Word, float]], words: Sequence[Word], to_beat: float) -> Reading | None:
        best = None
        for chunks in islice(chunkings(lattice, self._verbs, words[0].start, words[-1].end), _MOST_CHUNKINGS):
            cost = sum(chunk.cost for chunk in chunks)
            for reading in self._reader.readings(chunks) if 1 - cost > to_beat else ():
                if reading.score - cost > to_beat:
                    best, to_beat = reading, reading.score - cost
        return best

    def _may_be_two(self, word: Word) -> bool:
        """A pronoun and more, or a noun and a verb that no dictionary has as one word."""
        key = word.key
        if not 1 < len(key) < 4 or key in listed_symbols() or key in self._verbs:
            return False
        if key[0] in word_lists()["PRON"]:
            return word.upos != "PRON" and key[1:] not in word_lists()["KIN"]
        # A verb with its prefix or result, or a noun with its localiser, is no subject and verb.
        if word.upos in ("PROPN", "VERB") or key[-1] in word_lists()["LOC"]:
            return False
        vocabulary = self._segmenter.vocabulary
        return key[-1] in self._verbs and vocabulary.tag(key[:-1]) == "NOUN" and not vocabulary.is_established(key)

    def _rival_words(
        self, sentence: str, whole: Spans, words: Sequence[Word], suspects: Sequence[Word]
    ) -> list[tuple[Word, float]]:
        """The tagged words that close segmentations have in the place of the suspects."""
        segmentations = self._segmenter.best(sentence, _SEGMENTATIONS, whole)
        best = segmentations[0]
        known = {(word.start, word.end) for word in words}
        rivals: list[tuple[Word, float]] = []
        for other in segmentations:
            inside = [word for word in other.words if words[0].start <= word.start and word.end <= words[-1].end]
            new = [word for word in inside if (word.start, word.end) not in known]
            if (
                best.score - other.score <= _CLOSE
                and any(_overlap(word, suspect) for word in new for suspect in suspects)
                and all(self._segmenter.vocabulary.is_established(word.key) for word in new)
            ):
                cost = _RESEGMENTING * (best.score - other.score) / _CLOSE / len(new)
                # The neighbours come too, since their tags were chosen beside a false word.
                rivals += [(word, cost) for word in self._analyser.annotators[0].annotate(inside)]
        return rivals


def _short_clauses(tree: Sequence[Word]) -> Iterator[range]:
    start = 0
    for stop in [*(place for place, word in enumerate(tree) if word.upos == "PUNCT"), len(tree)]:
        if 1 < stop - start <= _MOST_WORDS:
            yield range(start, stop)
        start = stop + 1


def _is_detachable(words: Sequence[Word], span: range) -> bool:
    tops = [word for word in words if word.head not in span]
    return len(tops) == 1 and tops[0].relation in CLAUSAL


def _marks_subordinate_clause(word: Word) -> bool:
    """Such as 以后 or 的时候. The chunks have no way to say this, so every reading would lose it."""
    return (word.upos, word.relation) == ("ADP", "mark") or word.key == "时候"


def _can_be_chunked(word: Word) -> bool:
    return word.key in listed_symbols() or symbol_of(word.upos, word.xpos) != "-"


def _overlap(word: Word, other: Word) -> bool:
    """Whether they share characters without being the same word."""
    return word.start < other.end and other.start < word.end and (word.start, word.end) != (other.start, other.end)
