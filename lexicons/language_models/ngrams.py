"""An n-gram language model with interpolated Kneser-Ney smoothing, stored as a back-off table."""

import math
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Protocol

from lexicons.errors import Location
from lexicons.storage.tables import read_data

START, END, UNKNOWN = "<s>", "</s>", "<unk>"
_HEADER = "# n-gram model, format 1: words, cost, back-off cost (hundredths of a nat)"
_DISCOUNT = 0.8


class LanguageModel(Protocol):
    """Scores text left to right. A state is as much of the text so far as can still matter."""

    def advance(self, state: str, words: str) -> tuple[float, str]:
        """The cost of the space-separated `words` after `state`, and the next state."""


class NoModel:
    """Prefers no wording to another."""

    def advance(self, state: str, words: str) -> tuple[float, str]:
        return 0.0, state


class NgramModel:
    """Costs are negative natural logarithms. `weight` scales them and `bonus` is taken off for each word."""

    def __init__(self, rows: list[str], weight: float = 1.0, bonus: float = 0.0) -> None:
        # The sorted rows of the file are searched as they are, so there is nothing to build when a model loads.
        self._rows = rows
        self._costs = lru_cache(maxsize=1 << 16)(self._find)
        self._weight = weight / 100
        self._bonus = bonus
        self.advance = lru_cache(maxsize=1 << 16)(self._advance)

    def weighted(self, weight: float, bonus: float) -> "NgramModel":
        return NgramModel(self._rows, weight, bonus)

    def has(self, ngram: str) -> bool:
        return bool(self._costs(ngram))

    def _find(self, ngram: str) -> tuple[int, ...]:
        """An n-gram's cost, then its back-off cost if anything can follow it. Empty if it was never seen."""
        place = bisect_left(self._rows, f"{ngram}\t")
        found, *costs = self._rows[min(place, len(self._rows) - 1)].split("\t")
        return tuple(map(int, costs)) if found == ngram else ()

    def _advance(self, state: str, words: str) -> tuple[float, str]:
        costs = self._costs
        total, sequence = 0, words.split()
        for word in sequence:
            while state and not costs(f"{state} {word}"):
                total += sum(costs(state)[1:])
                state = state.partition(" ")[2]
            state = f"{state} {word}" if state else word
            total += (costs(state) or costs(UNKNOWN))[0]
            while state and len(costs(state)) < 2:
                state = state.partition(" ")[2]
        return total * self._weight - len(sequence) * self._bonus, state

    @classmethod
    def train(cls, texts: Iterable[Sequence[str]], order: int, rare: int = 1) -> "NgramModel":
        """Estimate a model. N-grams of over three words that occur at most `rare` times are left out."""
        counts = _kneser_ney_counts(texts, order, rare)
        probability: dict[tuple[str, ...], float] = {}
        back_off: dict[tuple[str, ...], float] = {}
        for context in sorted(counts, key=len):
            following = counts[context]
            total = following.total()
            back_off[context] = _DISCOUNT * len(following) / total
            for word, count in following.items():
                shorter = probability[(*context, word)[1:]] if context else 1 / (len(following) + 1)
                probability[(*context, word)] = (count - _DISCOUNT) / total + back_off[context] * shorter
        probability[(UNKNOWN,)] = back_off.get((), 1.0) / (len(counts[()]) + 1)
        probability[(START,)] = 1.0

        def row(ngram: tuple[str, ...]) -> str:
            values = [probability[ngram], *([back_off[ngram]] if ngram in back_off else [])]
            return "\t".join([" ".join(ngram), *(str(round(-100 * math.log(value))) for value in values)])

        return cls(sorted(map(row, probability)))

    def dump(self) -> str:
        return "\n".join([_HEADER, *self._rows]) + "\n"

    @classmethod
    def load(cls, path: Path) -> "NgramModel":
        header, *lines = read_data(path).rstrip("\n").split("\n")
        model = cls(lines)
        if header != _HEADER or not lines or not model._find(UNKNOWN):
            raise Location(str(path), 1).error("not an n-gram model of format 1", "rebuild it with 'mt train domain'")
        return model


def _kneser_ney_counts(texts: Iterable[Sequence[str]], order: int, rare: int) -> dict[tuple[str, ...], Counter[str]]:
    """For each context, what follows it. A shorter n-gram counts once for each longer one that it ends."""
    seen: Counter[tuple[str, ...]] = Counter()
    for text in texts:
        words = (START, *text, END)
        for end in range(2, len(words) + 1):
            seen.update(words[start:end] for start in range(max(0, end - order), end))
    kept = {ngram: count for ngram, count in seen.items() if count > rare or len(ngram) <= 3}
    adjusted = Counter(kept)
    for ngram, count in kept.items():
        if len(ngram) > 1:
            adjusted[ngram[1:]] -= count - 1
    counts: dict[tuple[str, ...], Counter[str]] = defaultdict(Counter)
    for ngram, count in adjusted.items():
        counts[ngram[:-1]][ngram[-1]] = count
    return counts
