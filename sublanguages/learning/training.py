"""Training a domain on its corpus: an n-gram model of each language, and counts of the wordings that editors use.

Pairs carry no trees. Each source paragraph is translated with its reference as the language model, which finds the
derivation nearest to the reference, and the wordings of that derivation are counted.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache

from analysis.text.passage import Passage
from analysis.text.sentences import split_sentences
from analysis.text.tokens import model_words
from generation.text.orthography import orthography_of
from generation.text.paragraph import Unit, compose
from lexicons.language_models.ngrams import END, START, UNKNOWN, NgramModel
from lexicons.languages import Language
from sublanguages.engine.engine import DomainEngine
from sublanguages.format.domain import Domain
from sublanguages.format.models import Models
from transfer.lattice import Phrase, Reading, Wording, sequence
from transfer.synchronous.weights import Counts

PASSES = 2
_WORD_ORDER = 5
_CHARACTER_ORDER = 7


def ngram_order(language: Language) -> int:
    """A script without spaces is modelled by character, and so needs a longer history."""
    return _WORD_ORDER if language.writing.is_spaced else _CHARACTER_ORDER


class Reference:
    """A language model that knows one text: it charges for each n-gram that is not in it and pays for each that is."""

    _ORDER, _MISS, _MATCH = 4, 2.0, 0.7

    def __init__(self, text: str) -> None:
        words = [START, *model_words(text).split(), END]
        self._ngrams = {tuple(words[at : at + n]) for n in range(1, self._ORDER + 1) for at in range(len(words))}
        self.advance = cache(self._advance)

    def _advance(self, state: str, words: str) -> tuple[float, str]:
        cost, history = 0.0, tuple(state.split())
        for word in words.split():
            history = (*history, word)[-self._ORDER :]
            while history and history not in self._ngrams:
                history = history[1:]
            cost += self._MISS * (self._ORDER - len(history)) - self._MATCH
        return cost, " ".join(history[1 - self._ORDER :])


def train_domain(
    domain: Domain, source: Language, target: Language, pairs: Sequence[tuple[str, str]], texts: Iterable[str] = ()
) -> Models:
    """Models for one direction. `texts` is further text in the target language."""
    corpus = dict.fromkeys([*(reference for _, reference in pairs), *texts])
    ngrams = NgramModel.train((model_words(text).split() for text in corpus), ngram_order(target))
    counts: Counts = {}
    for _ in range(PASSES):
        counts = _count_wordings(DomainEngine(domain, source, target, Models(counts)), target, pairs)
    return Models(counts, ngrams)


def _count_wordings(engine: DomainEngine, target: Language, pairs: Sequence[tuple[str, str]]) -> Counts:
    orthography = orthography_of(target)
    counts: Counter[tuple[str, str, str]] = Counter()
    for text, reference in dict.fromkeys(pairs):
        units = []
        for sentence in split_sentences(text):
            passage = Passage(sentence.body)
            readings = engine.exact(passage) or engine.piecewise(passage) or [Reading(sequence([Phrase("", UNKNOWN)]))]
            units.append(Unit(readings, orthography.mark(sentence.stop)))
        for output in compose(units, Reference(reference), engine.joins):
            counts.update(origin[:3] for origin in output.origins if isinstance(origin, Wording))
    return counts
