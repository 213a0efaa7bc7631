"""A planned sentence to target words: role transfer, then the search for words and phrases."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from analysis.passage import is_mask
from analysis.words import Word
from generation.lexical import tables as t
from generation.lexical.decoding import decode
from generation.lexical.estimation import PAIRED_MARKS
from generation.lexical.fallback import load_fallback
from generation.lexical.model import TransferModel
from generation.lexical.options import Given, Options, collect, word_row
from generation.lexical.predicates import doubt_nouns_for_verbs
from lexicons.arrays import Array
from lexicons.hashing import NO_ROW
from lexicons.word_model import UNKNOWN
from transfer.caseroles.arranging import GAPS
from transfer.caseroles.ordering import Orders
from transfer.caseroles.outline import FOREIGN, NAME, NUMBER, UNIT, YEAR, Outline, outline, unit_of
from transfer.plan import Plan, TargetWord

_FALLBACK_RANK = 1.5
"""The cost of each later sense in the dictionary."""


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
    spans: list[tuple[int, int, int, int]] = field(default_factory=list)
    words: list[int] = field(default_factory=list)
    costs: list[tuple[float, float]] = field(default_factory=list)
    extra: list[str] = field(default_factory=list)

    def number(self, word: str) -> int:
        if word in self.model.numbers:
            return self.model.numbers[word]
        self.extra.append(word)
        return len(self.model.vocabulary) + len(self.extra) - 1

    def add(self, first: int, last: int, words: Sequence[str], fallback: float = 0.0, rank: int = 0) -> None:
        self.spans.append((first, last, len(self.words), len(self.words) + len(words)))
        self.words += map(self.number, words)
        self.costs.append((fallback, _FALLBACK_RANK * rank))

    def given(self, is_fixed: Array) -> Given:
        evidence = np.zeros((len(self.spans), len(t.EVIDENCE)), np.float32)
        evidence[:, [t.FALLBACK, t.FORWARD]] = np.reshape(self.costs, (-1, 2))
        return Given(np.array(self.spans, np.int32).reshape(-1, 4), np.array(self.words, np.int32), evidence, is_fixed)


class Chooser:
    def __init__(self, model: TransferModel, source: str, reorders: bool = True) -> None:
        self.model = model
        self._reorders = reorders
        self._source = source

    def prepare(self, plan: Plan) -> Prepared:
        sentence = outline(plan.tree, plan.frames, self._source)
        offers = _Offers(self.model)
        self._offer_what_the_table_lacks(plan, sentence, offers)
        is_fixed = np.zeros(len(plan.tree), np.bool_)
        for word, words in plan.fixed.items():
            offers.add(word, word, words)
            is_fixed[word] = True
        lattice, markers, orders = self.model.roles.lattice(plan, sentence, offers.number, self._reorders)
        options = collect(self.model.phrases, markers, sentence, lattice, offers.given(is_fixed))
        if self._source == "zh":
            doubt_nouns_for_verbs(options, plan.tree, self.model.vocabulary)
        stand_ins = np.array([self._stand_in(word) for word in offers.extra], np.int32)
        return Prepared(plan, sentence, options, offers.extra, stand_ins, orders)

    def search(self, prepared: Prepared, weights: Array) -> tuple[Array, Array]:
        """The best options under these weights, and their evidence."""
        return decode(self.model.words, prepared.options, weights, prepared.stand_ins)

    def words(self, prepared: Prepared, chosen: Array) -> list[TargetWord]:
        pairs = zip(prepared.options.words[chosen].tolist(), prepared.options.sources[chosen].tolist(), strict=True)
        return [word for words, sources in pairs if words[0] >= 0 for word in self._spelt(prepared, words, sources)]

    def _offer_what_the_table_lacks(self, plan: Plan, sentence: Outline, offers: _Offers) -> None:
        units = [unit_of(word, self._source) for word in plan.tree]
        rows = [
            word_row(self.model.phrases, *pair)
            for pair in zip(sentence.parts.tolist(), sentence.atoms[:, UNIT].tolist(), strict=True)
        ]
        for place, (word, unit, row) in enumerate(zip(plan.tree, units, rows, strict=True)):
            if place in plan.fixed:
                continue
            is_copied = unit == FOREIGN or unit in PAIRED_MARKS or is_mask(word.key)
            if row != NO_ROW and not is_copied:
                continue
            found = [] if is_copied else load_fallback(self._source).translations((unit,))
            if self._source == "en" and sentence.parts[place] == NAME:
                found = load_fallback("en").translations((word.form,)) or found * (not word.form[0].isupper())
            for rank, words in enumerate(found):
                offers.add(place, place, words, 1.0, rank)
            if not found:
                plan.fixed[place] = (_curled(plan.text, word) if word.form == '"' else word.form,)
                plan.verbatim.add(place)
                plan.unknown |= {place} if not is_copied and any(map(str.isalpha, word.form)) else set()
        if self._source == "zh":  # the dictionary has many words that the treebank's standard splits
            for length in (2, 3):
                for first in range(len(units) - length + 1):
                    if plan.fixed.keys().isdisjoint(range(first, first + length)):
                        for rank, words in enumerate(
                            load_fallback("zh").translations(tuple(units[first : first + length]))
                        ):
                            offers.add(first, first + length - 1, words, 1.0, rank)

    def _stand_in(self, word: str) -> int:
        """How the word model sees a word that it lacks."""
        from_table = NUMBER if word[0].isdigit() else FOREIGN if self._source == "en" and word.isascii() else ""
        return self.model.numbers.get(from_table, UNKNOWN)

    def _spelt(self, prepared: Prepared, words: list[int], sources: list[int]) -> Iterator[TargetWord]:
        vocabulary, tree = self.model.vocabulary, prepared.plan.tree
        is_marker = sources[0] < 0
        owners = ((-sources[0] - 2) // GAPS,) if is_marker else tuple(source for source in sources if source >= 0)
        for number in words:
            if number < 0:
                return
            text = vocabulary[number] if number < len(vocabulary) else prepared.extra[number - len(vocabulary)]
            origin = (
                None if is_marker else owners[0] if len(owners) == 1 else self._origin(prepared.outline, owners, number)
            )
            if text in (NUMBER, YEAR, FOREIGN):
                origin = next((owner for owner in owners if unit_of(tree[owner], self._source) == text), owners[0])
                text = tree[origin].form
            yield TargetWord(text, owners, origin, is_marker)

    def _origin(self, sentence: Outline, owners: Sequence[int], word: int) -> int | None:
        """The source word of a phrase that has `word` among its own translations."""
        table = self.model.phrases
        for owner in sorted(owners, key=sentence.parts.__getitem__):
            row = word_row(table, int(sentence.parts[owner]), int(sentence.atoms[owner, UNIT]))
            if row != NO_ROW and word in table.words[table.firsts[row, 1] : table.firsts[row + 1, 1]].tolist():
                return owner
        return None


def _curled(text: str, mark: Word) -> str:
    return "”" if text.count('"', 0, mark.start) % 2 else "“"
