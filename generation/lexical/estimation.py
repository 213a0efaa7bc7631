"""Estimating the phrase table from the pairs that were found."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from generation.lexical import extraction as x
from generation.lexical import tables as t
from generation.lexical.extraction import Facts, Found, WordCosts
from lexicons.languages.folding import fold
from lexicons.storage.arrays import Array
from lexicons.storage.hashing import Index, build_index, combine_all
from lexicons.storage.tables import read_table
from transfer.caseroles.outline import FOREIGN, NUMBER, UNIT, YEAR
from transfer.training.bitext import Bitext
from transfer.training.sides import LARGEST_VOCABULARY, Side

_DISCOUNT = 0.7
_MOST_TRANSLATIONS = 8
_DICTIONARY_USE = 4.0
"""In nats. A phrase of the dictionary is likelier to come again than one that a corpus has once."""
_LEAST_OMITTED, _LEAST_HOLLOW = 0.12, 0.5
"""How often a function word must be left out for that to be allowed; a content word, twice as often."""


class Entries(NamedTuple):
    """By sentence: what it says as evidence of each kind. All are 0 for running text."""

    weights: Array
    written: Array
    dictionary: Array


def word_costs(text: Bitext, weights: Array) -> WordCosts:
    ends = text.source_starts[len(weights)], text.target_starts[len(weights)]
    free = [np.setdiff1d(np.arange(end), text.links[:, side]) for side, end in enumerate(ends)]
    units = text.source.atoms[:, UNIT].astype(np.int64)
    ones = np.concatenate([units[text.links[:, 0]], units[free[0]], np.full(len(free[1]), x.NO_LINK)])
    others = np.concatenate([text.target[text.links[:, 1]], np.full(len(free[0]), x.NO_LINK), text.target[free[1]]])
    sentences = np.concatenate(
        [
            np.searchsorted(text.source_starts, np.concatenate([text.links[:, 0], free[0]]), side="right"),
            np.searchsorted(text.target_starts, free[1], side="right"),
        ]
    )
    keys, first, inverse = np.unique(combine_all(ones, others), return_index=True, return_inverse=True)
    counts = np.bincount(inverse, weights[sentences - 1])
    costs = np.stack([-np.log(counts / (totals(words[first], counts) + 1)) for words in (ones, others)], axis=1)
    rows, order = build_index(keys, 32)
    return WordCosts(rows, costs[order].astype(np.float32))


def totals(groups: Array, values: Array) -> Array:
    """For each value, the sum of its group."""
    inverse = np.unique(groups, return_inverse=True)[1]
    return np.bincount(inverse, values)[inverse]


def facts(source: Side, target: Side, families: tuple[str, str]) -> Facts:
    def traits(words: Sequence[str], family: str) -> Array:
        denies, negative = _negation_patterns(family)
        special = {NUMBER: x.NUMBER, YEAR: x.YEAR, FOREIGN: x.FOREIGN} | dict.fromkeys(t.PAIRED_MARKS, x.ALONE)
        return np.array(
            [
                special.get(word) or x.DENIES * bool(denies.search(word)) + x.NEGATIVE * bool(negative.search(word))
                for word in map(fold, words)
            ]
        )

    target_traits = traits(target.vocabulary, families[1])
    target_traits[LARGEST_VOCABULARY:] = x.ALONE
    rarities = -np.log(np.bincount(source.units)[source.units] / len(source.units))
    return Facts(traits(source.unit_names, families[0])[source.units], rarities, target_traits)


def estimate(found: Found, entries: Entries, target: Array, size: int) -> tuple[Index, Array, Array, Array, Array]:
    """The rows, firsts, lengths, evidence and words of a table with at most `size` translations of longer phrases."""
    keys, places, costs = (array[: found.filled[0]] for array in found[:3])
    is_word = places[:, 3] == 1
    is_listed = entries.dictionary[places[:, 0]] > 0
    # A single word is counted twice: as its part of speech, which CC-CEDICT does not give, and as any.
    seen = np.concatenate([np.flatnonzero(~(is_word & is_listed)), np.flatnonzero(is_word)])
    is_general = np.arange(len(seen)) >= len(seen) - is_word.sum()
    sources = np.where(is_general, keys[seen, 1], keys[seen, 0])
    _, first, inverse, times = np.unique(
        combine_all(sources, keys[seen, 2]), return_index=True, return_inverse=True, return_counts=True
    )
    counts = np.bincount(inverse, entries.weights[places[seen, 0]] * costs[seen, 3])
    sources, is_general, example = sources[first], is_general[first], seen[first]
    is_word, lengths = is_word[example], places[example, 2]

    flags = [_flag(keys, values[places[:, 0]], example) for values in (entries.written, entries.dictionary)]
    discounted = counts * (1 - _DISCOUNT / (times + 2 * flags[0] + flags[1]))
    source_totals = totals(sources, counts)
    forward = discounted / source_totals
    backward = discounted / np.maximum(totals(keys[example, 2], counts * (is_general | ~is_word)), counts)
    evidence = np.stack(
        [
            -np.log(forward),
            -np.log(backward),
            *costs[example, :2].T,
            10 / times,
            10 * flags[0],
            10 * flags[1],
            counts / times,
        ],
        axis=1,
    )

    merit = np.log(forward) + 0.25 * np.log(backward) - 0.1 * costs[example, 0] + 2 * flags[0]
    rank = _ranks(sources, merit)
    keep = ((rank < _MOST_TRANSLATIONS) & ((forward > 0.004) | (rank < 3))) | (flags[0] > 0)
    is_hollow = costs[example, 4] > 0
    keep &= (lengths > 0) | ((forward > _LEAST_OMITTED * (1 + is_hollow)) & (times > 30))
    # Where the aligner gave a verb to 把 or "to", the pair would lose it. The vocabulary has the true ones, such as 用.
    keep &= (lengths == 0) | ~is_hollow | (flags[0] + flags[1] > 0) | ((forward > _LEAST_HOLLOW) & (times > 3))
    # A word that has only one part of speech needs no row for any.
    keep &= ~(is_word & ~is_general & (source_totals > 0.9 * totals(keys[example, 1], counts * is_general)))
    # What was seen often, or is made of common words, is likeliest to come again.
    use = (
        np.log(discounted)
        + np.log(times)
        - 0.08 * costs[example, 2]
        - 0.06 * costs[example, :2].sum(axis=1)
        + 10 * flags[0]
        + _DICTIONARY_USE * flags[1]
    )
    phrases = np.flatnonzero(keep & ~is_word)
    keep[phrases[np.argsort(-use[phrases], kind="stable")[size:]]] = False
    return _packed(sources[keep], rank[keep], evidence[keep], places[example[keep]], target)


def _flag(keys: Array, values: Array, example: Array) -> Array:
    """For each example, the greatest value that its pair has anywhere, as whatever part of speech."""
    pairs = combine_all(keys[:, 1].copy(), keys[:, 2].copy())
    flagged = np.flatnonzero(values)
    flagged = flagged[np.argsort(-values[flagged], kind="stable")]
    distinct, first = np.unique(pairs[flagged], return_index=True)
    distinct, greatest = np.append(distinct, np.iinfo(np.int64).max), np.append(values[flagged[first]], 0)
    place = np.searchsorted(distinct, pairs[example])
    return np.where(distinct[place] == pairs[example], greatest[place], 0)


def _ranks(groups: Array, merits: Array) -> Array:
    order = np.lexsort((-merits, groups))
    ranks = np.empty(len(groups), np.int64)
    ranks[order] = np.arange(len(groups)) - np.searchsorted(groups[order], groups[order])
    return ranks


def _packed(
    sources: Array, ranks: Array, evidence: Array, places: Array, target: Array
) -> tuple[Index, Array, Array, Array, Array]:
    distinct, inverse = np.unique(sources, return_inverse=True)
    rows, owners = build_index(distinct, 32)
    row_of = np.argsort(owners)[inverse]
    order = np.lexsort((ranks, row_of))
    lengths = places[order, 2]
    starts = np.concatenate([[0], np.cumsum(lengths)])
    translations = np.searchsorted(row_of[order], np.arange(len(distinct) + 1))
    words = target[np.repeat(places[order, 1] - starts[:-1], lengths) + np.arange(starts[-1])]
    firsts = np.stack([translations, starts[translations]], axis=1).astype(np.int32)
    stored = np.clip(np.rint(evidence[order] / t.STEP), 0, 255).astype(np.uint8)
    return rows, firsts, lengths.astype(np.uint8), stored, words.astype(np.int32)


def _negation_patterns(family: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    rows = read_table(Path(__file__).with_name("negation.tsv"), ["language", "denies", "negative"])
    row = next(row for _, row in rows if row["language"] == family)
    return re.compile(row["denies"]), re.compile(row["negative"])
