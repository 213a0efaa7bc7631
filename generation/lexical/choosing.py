"""A planned sentence to target words: role transfer, then the search for words and phrases."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from analysis.text.passage import is_mask
from analysis.trained.words import Word
from generation.lexical.decoding import decode
from generation.lexical.fallback import load_fallback
from generation.lexical.matching import FIXED, GIVEN_WORDS, words_without_rows
from generation.lexical.model import TransferModel
from generation.lexical.options import MOST_WORDS, Options, collect
from generation.lexical.origins import trace_words
from generation.lexical.predicates import doubt_nouns_for_verbs
from generation.lexical.tables import PAIRED_MARKS
from lexicons.dictionary.cedict import load_cedict
from lexicons.language_models.word_model import UNKNOWN
from lexicons.storage.arrays import Array
from lexicons.storage.tuples import new
from transfer.caseroles.marking import GAPS
from transfer.caseroles.ordering import Orders
from transfer.caseroles.outline import FOREIGN, NAME, NO_WORD, NUMBER, YEAR, Outline, outline, unit_atom, unit_of
from transfer.plan import Plan, TargetWord

_COPIED = frozenset((NUMBER, YEAR, FOREIGN))
_ALWAYS_COPIED = np.array([unit_atom(unit) for unit in (FOREIGN, *PAIRED_MARKS)], np.int32)
_PADDING = [-1] * MOST_WORDS


@dataclass
class Prepared:
    """A sentence with all its options. Tuning searches it again and again."""

    plan: Plan
    outline: Outline
    options: Options
    extra: list[str]
    """Target words past the end of the vocabulary."""
    stand_ins: Array
    orders: Orders


@dataclass
class _Offers:
    """Translations from outside the table, while they are gathered."""

    model: TransferModel
    cells: list[int] = field(default_factory=list)
    extra: list[str] = field(default_factory=list)

    def number(self, word: str) -> int:
        if word in self.model.numbers:
            return self.model.numbers[word]
        self.extra.append(word)
        return len(self.model.vocabulary) + len(self.extra) - 1

    def add(self, first: int, last: int, sense: int, words: Sequence[str]) -> None:
        self.cells += (first, last, sense, *map(self.number, words[:MOST_WORDS]), *_PADDING[len(words) :])

    def given(self) -> Array:
        return np.array(self.cells, np.int32).reshape(-1, GIVEN_WORDS + MOST_WORDS)


class Chooser:
    def __init__(self, model: TransferModel, source: str, reorders: bool = True) -> None:
        self.model = model
        self._reorders = reorders
        self._source = source

    def prepare(self, plan: Plan) -> Prepared:
        sentence = outline(plan.tree, plan.frames, self._source)
        offers = _Offers(self.model)
        self._offer_what_the_table_lacks(plan, sentence, offers)
        if self._source == "zh":
            _offer_joined_words(plan, offers)
        for word, words in plan.fixed.items():
            offers.add(word, word, FIXED, words)
        lattice, orders = self.model.roles.lattice(plan, sentence, offers.number, self._reorders)
        options = collect(self.model.phrases, sentence, lattice, offers.given())
        if self._source == "zh":
            doubt_nouns_for_verbs(options, plan.tree, self.model.vocabulary)
        stand_ins = np.array([self._stand_in(word) for word in offers.extra], np.int32)
        return Prepared(plan, sentence, options, offers.extra, stand_ins, orders)

    def search(self, prepared: Prepared, weights: Array) -> tuple[Array, Array]:
        """The best options under these weights, and their evidence."""
        return decode(self.model.words, prepared.options, weights, prepared.stand_ins)

    def words(self, prepared: Prepared, chosen: Array) -> list[TargetWord]:
        vocabulary, tree, options = self.model.vocabulary, prepared.plan.tree, prepared.options
        words = []
        for number, origin, stretch in trace_words(self.model.phrases, prepared.outline, options, chosen).tolist():
            text = vocabulary[number] if number < len(vocabulary) else prepared.extra[number - len(vocabulary)]
            owners, is_marker = ((origin,), False) if stretch < 0 else _owners(options.sources[stretch].tolist())
            if text in _COPIED:
                origin = next((owner for owner in owners if unit_of(tree[owner], self._source) == text), owners[0])
                text = tree[origin].form
            words.append(new(TargetWord, (text, owners, None if origin == NO_WORD else origin, is_marker)))
        return words

    def _offer_what_the_table_lacks(self, plan: Plan, sentence: Outline, offers: _Offers) -> None:
        lacking = words_without_rows(self.model.phrases.rows, sentence, _ALWAYS_COPIED).tolist()
        if is_mask(max([word.key for word in plan.tree])):  # masks sort last
            lacking = sorted({*lacking, *(place for place, word in enumerate(plan.tree) if is_mask(word.key))})
        for place in lacking:
            if place in plan.fixed:
                continue
            word = plan.tree[place]
            unit = unit_of(word, self._source)
            is_copied = unit == FOREIGN or unit in PAIRED_MARKS or is_mask(word.key)
            found = [] if is_copied else load_fallback(self._source).translations((unit,))
            if self._source == "en" and sentence.parts[place] == NAME:
                found = load_fallback("en").translations((word.form,)) or found * (not word.form[0].isupper())
            for sense, words in enumerate(found):
                offers.add(place, place, sense, words)
            if not found:
                plan.fixed[place] = (_curled(plan.text, word) if word.form == '"' else word.form,)
                plan.verbatim.add(place)
                plan.unknown |= {place} if not is_copied and any(map(str.isalpha, word.form)) else set()

    def _stand_in(self, word: str) -> int:
        """How the word model sees a word that it lacks."""
        from_table = NUMBER if word[0].isdigit() else FOREIGN if self._source == "en" and word.isascii() else ""
        return self.model.numbers.get(from_table, UNKNOWN)


def _offer_joined_words(plan: Plan, offers: _Offers) -> None:
    """The dictionary has many Chinese words that the treebank's standard splits."""
    for first, end in load_cedict().joined_words([word.key for word in plan.tree]):
        if plan.fixed.keys().isdisjoint(range(first, end)):
            units = tuple(unit_of(word, "zh") for word in plan.tree[first:end])  # a number is copied, not joined
            for sense, words in enumerate(load_fallback("zh").translations(units)):
                offers.add(first, end - 1, sense, words)


def _owners(sources: list[int]) -> tuple[tuple[int, ...], bool]:
    """The words that a stretch belongs to, and whether it is a gap."""
    if sources[0] < 0:
        return ((-sources[0] - 2) // GAPS,), True
    return tuple(sources[: len(sources) - sources.count(NO_WORD)]), False


def _curled(text: str, mark: Word) -> str:
    return "”" if text.count('"', 0, mark.start) % 2 else "“"
