"""A planned sentence to target words: role transfer, then the search for words and phrases."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from analysis.text.passage import is_mask
from analysis.trained.words import Word
from generation.lexical.decoding import decode
from generation.lexical.doubts import DOUBTFUL, doubt_of_words
from generation.lexical.fallback import load_fallback, load_names, load_reweighers
from generation.lexical.matching import FIXED, GIVEN_WORDS, words_without_rows
from generation.lexical.model import TransferModel
from generation.lexical.options import Options, collect
from generation.lexical.origins import trace_words
from generation.lexical.tables import MOST_WORDS, PADDING, PAIRED_MARKS
from lexicons.language_models.word_model import UNKNOWN
from lexicons.languages import find_language
from lexicons.storage.arrays import Array
from lexicons.storage.tuples import new
from transfer.caseroles.marking import GAPS
from transfer.caseroles.ordering import Orders
from transfer.caseroles.outline import FOREIGN, NAME, NO_WORD, NUMBER, YEAR, Outline, outline, unit_atom, unit_of
from transfer.plan import Plan, TargetWord

_COPIED = frozenset((NUMBER, YEAR, FOREIGN))
_ALWAYS_COPIED = np.array([unit_atom(unit) for unit in (FOREIGN, *PAIRED_MARKS)], np.int32)
_DERIVED_SENSES = 2
_PADDING = [PADDING] * MOST_WORDS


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
        self._writing = find_language(source).writing
        self._reweighers = load_reweighers(source)
        self._names = load_names(source, model.vocabulary)

    def prepare(self, plan: Plan) -> Prepared:
        sentence = outline(plan.tree, plan.frames, self._source)
        offers = _Offers(self.model)
        self._offer_what_the_table_lacks(plan, sentence, offers)
        self._offer_joined_words(plan, offers)
        for word, words in plan.fixed.items():
            offers.add(word, word, FIXED, words)
        lattice, orders = self.model.roles.lattice(plan, sentence, offers.number, self._reorders)
        forms = self.model.roles.form_probabilities(sentence)
        options = collect(self.model.phrases, sentence, lattice, offers.given(), forms)
        for reweigh in self._reweighers:
            reweigh(options, plan.tree, self.model.vocabulary)
        stand_ins = np.array([self._stand_in(word) for word in offers.extra], np.int32)
        return Prepared(
            plan=plan, outline=sentence, options=options, extra=offers.extra, stand_ins=stand_ins, orders=orders
        )

    def search(self, prepared: Prepared, weights: Array) -> tuple[Array, Array]:
        """The best options under these weights, and their evidence."""
        return decode(self.model.words, prepared.options, weights, prepared.stand_ins)

    def doubtful(self, prepared: Prepared, chosen: Array) -> list[int]:
        """The content words that the search was least sure of."""
        doubts = doubt_of_words(prepared.outline, prepared.options, chosen).tolist()
        return [word for word, doubt in enumerate(doubts) if doubt > DOUBTFUL and word not in prepared.plan.fixed]

    def words(self, prepared: Prepared, chosen: Array) -> list[TargetWord]:
        vocabulary = self.model.vocabulary
        tree = prepared.plan.tree
        options = prepared.options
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
            if self._writing.is_cased and sentence.parts[place] == NAME:
                as_written = load_fallback(self._source).translations((word.form,))
                # With its capital, "Bush" is not a shrub.
                if as_written or word.form[0].isupper():
                    found = as_written
            if not found and not is_copied:
                found = self._derived(word.form if sentence.parts[place] == NAME else word.key)
            for sense, words in enumerate(found):
                offers.add(place, place, sense, words)
            if not found:
                kept = _curled(plan.text, word) if word.form == '"' else word.form
                plan.fixed[place] = ((self._names and self._names.spelling(word.key)) or kept,)
                plan.verbatim.add(place)
                if not is_copied and any(map(str.isalpha, word.form)):
                    plan.unknown.add(place)

    def _derived(self, word: str) -> list[tuple[str, ...]]:
        """Translations of a word through the first of its possible bases that is known."""
        fallback = load_fallback(self._source)
        for base, template in fallback.derivations(word):
            if found := self.model.translations(base.lower()) or fallback.translations((base,)):
                return [tuple(template.format(" ".join(words)).split()) for words in found[:_DERIVED_SENSES]]
        return []

    def _offer_joined_words(self, plan: Plan, offers: _Offers) -> None:
        if self._writing.is_spaced:
            return
        fallback = load_fallback(self._source)
        for first, end in fallback.joined_words([word.key for word in plan.tree]):
            if plan.fixed.keys().isdisjoint(range(first, end)):
                # By their units, so that a number is copied and not joined.
                units = tuple(unit_of(word, self._source) for word in plan.tree[first:end])
                for sense, words in enumerate(fallback.translations(units)):
                    offers.add(first, end - 1, sense, words)

    def _stand_in(self, word: str) -> int:
        """How the language model sees a word that it lacks."""
        if word[0].isdigit():
            return self.model.numbers.get(NUMBER, UNKNOWN)
        if self._writing.script == "Latn" and word.isascii():  # copied from the source
            return self.model.numbers.get(FOREIGN, UNKNOWN)
        return UNKNOWN


def _owners(sources: list[int]) -> tuple[tuple[int, ...], bool]:
    """The words that a stretch belongs to, and whether it is a gap."""
    if sources[0] < 0:
        return ((-sources[0] - 2) // GAPS,), True
    return tuple(sources[: len(sources) - sources.count(NO_WORD)]), False


def _curled(text: str, mark: Word) -> str:
    return "”" if text.count('"', 0, mark.start) % 2 else "“"
