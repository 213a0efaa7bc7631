"""Tuning the weights for BLEU, by Och's line search over the translations that many nearby weights give."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from analysis.trained.discrimination.learner import SEED
from generation.lexical.tables import COLLOCATION, MODEL, WRITTEN
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled

ROUNDS = 10
SAMPLES = 5
_STEPS = np.array([-1, -0.6, -0.35, -0.2, -0.1, -0.05, 0.05, 0.1, 0.2, 0.35, 0.6, 1])
_PULL = 0.015
"""Towards the starting weights, in BLEU for each squared step, so that a few hundred sentences cannot mislead."""
_TRUSTED = [WRITTEN, COLLOCATION]
"""BLEU barely sees a wrong word, so it may raise the worth of written senses and collocations but not lower it."""
_SOFTNESS = 0.12
"""Near rivals share a sentence's counts, which smooths BLEU's many small peaks."""


class Candidate(NamedTuple):
    evidence: Array
    counts: Sequence[int]
    """Its length and the reference's, then its matching n-grams and all its n-grams, for n from 1 to 4."""


def tune(
    translate: Callable[[Array], list[Candidate]], groups: Sequence[int], weights: Array, advance: Callable[[], None]
) -> Array:
    """`translate` gives one candidate a sentence. Sentences are in groups, and each group's BLEU counts alike."""
    random = np.random.RandomState(SEED)
    pools: list[dict[bytes, Candidate]] = [{} for _ in groups]
    start, best, best_score = weights, weights, 0.0
    # Evidence that comes in large numbers needs small steps.
    sizes = np.mean([np.abs(each.evidence) for each in translate(weights)], axis=0)
    scales = np.clip(2 / np.sqrt(sizes + 1e-6), 0.05, 1) * (np.arange(len(weights)) != MODEL)
    for _ in range(ROUNDS):
        for sample in range(SAMPLES):
            trial = (weights + bool(sample) * 0.2 * scales * random.standard_normal(len(weights))).astype(np.float32)
            candidates = translate(trial)
            for pool, candidate in zip(pools, candidates, strict=True):
                pool[candidate.evidence.tobytes()] = candidate
            # The pools can flatter weights that the search has not tried, so only real translations are trusted.
            if not sample and (score := _real_bleu(candidates, groups)) > best_score:
                best, best_score = trial, score
        weights = (weights + _climb(pools, np.array(groups), weights, start, scales)) / 2
        advance()
    return best


def _real_bleu(candidates: list[Candidate], groups: Sequence[int]) -> float:
    counts = np.array([each.counts for each in candidates], np.float64)
    return _bleu(np.zeros(len(groups)), counts, np.arange(len(groups) + 1), np.array(groups))


def _climb(pools: list[dict[bytes, Candidate]], groups: Array, weights: Array, start: Array, scales: Array) -> Array:
    evidence = np.array([each.evidence for pool in pools for each in pool.values()], np.float64)
    counts = np.array([each.counts for pool in pools for each in pool.values()], np.float64)
    starts = np.cumsum([0, *map(len, pools)])

    def merit(trial: Array) -> float:
        return _bleu(evidence @ trial, counts, starts, groups) - _PULL * float(
            np.sum(((trial - start) / (scales + 1e-9)) ** 2)
        )

    weights = weights.astype(np.float64)
    for _ in range(2):
        for column in np.flatnonzero(scales):
            direction = np.eye(len(weights))[column] * scales[column] / 2
            trials = [weights + step * direction for step in _STEPS]
            weights = max(
                [weights, *(trial for trial in trials if ((trial - start) * start >= 0)[_TRUSTED].all())], key=merit
            )
    return weights


@compiled
def _bleu(costs: Array, counts: Array, starts: Array, groups: Array) -> float:
    totals = np.zeros((groups.max() + 1, counts.shape[1]))
    for sentence in range(len(groups)):
        own = costs[starts[sentence] : starts[sentence + 1]]
        shares = np.exp((own.min() - own) / _SOFTNESS)
        shares /= shares.sum()
        for candidate in range(len(own)):
            for column in range(counts.shape[1]):
                totals[groups[sentence], column] += shares[candidate] * counts[starts[sentence] + candidate, column]
    score = 0.0
    for total in totals:
        precision = np.log((total[2:6] + 0.01) / (total[6:10] + 1)).mean()
        score += 100 * np.exp(precision + min(0.0, 1 - total[1] / max(total[0], 1.0)))
    return score / len(totals)
