"""Confidence intervals and the paired test, drawn as `sacrebleu --confidence` and `--paired-bs` draw them."""

from dataclasses import dataclass

import numpy as np
from sacrebleu.significance import estimate_ci

from mt.evaluation.metrics import Counts

RESAMPLES, SEED, LEVEL = 1000, 12345, 0.05


@dataclass(frozen=True)
class Estimate:
    value: float
    mean: float
    margin: float
    """Half the width of the 95% interval around the mean."""
    p_value: float | None = None
    """Against the baseline. The baseline itself has none."""
    significant: bool = False


class Resampled:
    """A system's scores on test sets drawn from the real one. Every system gets the same draws."""

    def __init__(self, counts: Counts) -> None:
        self._value = counts.score()
        table = np.array(counts.by_line, dtype=np.float32)
        random = np.random.default_rng(SEED)
        # One at a time: all the draws together would take gigabytes for a large test set.
        draws = (random.choice(len(table), size=len(table)) for _ in range(RESAMPLES))
        self._scores = np.array([counts.score_of_sum(table[lines].sum(0)) for lines in draws])

    def estimate(self, baseline: "Resampled") -> Estimate:
        mean, margin = map(float, estimate_ci(self._scores))
        if baseline is self:
            return Estimate(self._value, mean, margin)
        observed, gaps = abs(self._value - baseline._value), np.abs(self._scores - baseline._scores)
        p_value = (int(np.sum(gaps - gaps.mean() > observed)) + 1) / (RESAMPLES + 1)
        # When every draw gives the same gap, as with one line or two equal outputs, p is at its least and says nothing.
        return Estimate(self._value, mean, margin, p_value, p_value < LEVEL and bool(np.ptp(gaps)))
