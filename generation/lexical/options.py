"""Every way to translate each stretch of a source lattice, with its evidence."""

from typing import NamedTuple

import numpy as np

from generation.lexical import tables as t
from generation.lexical.matching import (
    FIRST,
    FIXED,
    GIVEN_WORDS,
    IN_SOURCE_ORDER,
    LAST,
    SENSE,
    Stretches,
    find_stretches,
    is_given_for,
)
from generation.lexical.tables import PhraseTable
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, compiled_step, inlined
from lexicons.storage.hashing import NO_ROW, combine, find_row
from lexicons.storage.machine import prefetch
from transfer.caseroles.arranging import SourceLattice, has_arc
from transfer.caseroles.marking import CHOICES, Gaps
from transfer.caseroles.outline import FUNCTION, NO_WORD, UNIT, Outline

MOST_WORDS = 8
_EVIDENCE = len(t.EVIDENCE)
_OTHER_PARTS, _LIKELIEST = 3, 3
_FALLBACK_RANK = 1.5
"""The cost of each later sense in the dictionary."""


class Options(NamedTuple):
    arcs: Array
    """Sorted by the node that they leave. Each has a stretch, and the regret of the order that it is in."""
    sources: Array
    """By stretch: the source words that it translates, padded with NO_WORD. For a gap, -2 less its number."""
    firsts: Array
    """The options for stretch s, which are each other's rivals, are from firsts[s] up to firsts[s + 1]."""
    stretches: Array
    """By option."""
    words: Array
    """Its target words, padded with -1."""
    evidence: Array


@compiled
def collect(table: PhraseTable, sentence: Outline, lattice: SourceLattice, given: Array) -> Options:
    """`given` is as in `matching`."""
    found, gaps, words = find_stretches(table.rows, sentence, lattice, given), lattice.gaps, len(sentence.heads)
    room = _room(table, found, given) + CHOICES * len(gaps.numbers)
    options = Options(
        found.arcs,
        found.sources,
        np.zeros(len(found.sources) + 1, np.int32),
        np.empty(room, np.int32),
        np.empty((room, MOST_WORDS), np.int32),
        np.empty((room, _EVIDENCE), np.float32),
    )
    likeliest = _likeliest_words(table, found.rows[:words])
    formality = min(words, 30) / 15  # the longer a sentence is, the more formal and wordy its translation tends to be
    count = 0
    for stretch in range(len(found.sources)):
        first, sources = count, found.sources[stretch]
        if sources[0] != NO_WORD:
            count = _add_given(options, count, given, sources)
            count = _add_rows(options, count, table, found.rows[stretch], stretch < words)
            _weigh_phrases(options, first, count, table, sentence, sources, likeliest)
        elif has_arc(gaps, ~(stretch - words)):
            count = _add_markers(options, count, gaps, stretch - words)
            sources[0] = -2 - gaps.numbers[stretch - words]
        options.firsts[stretch + 1] = count
        for option in range(first, count):
            options.stretches[option] = stretch
            _weigh_length(options.evidence[option], options.words[option], table.letters, formality)
    return Options(*options[:3], options.stretches[:count], options.words[:count], options.evidence[:count])


@compiled_step
def _room(table: PhraseTable, found: Stretches, given: Array) -> int:
    """How many translations there can be. Counting them is also the time to send for them."""
    room = 0
    for stretch in range(len(found.rows)):
        for row in found.rows[stretch]:
            if row != NO_ROW:
                first = table.firsts[row, 0]
                room += table.firsts[row + 1, 0] - first
                prefetch(table.lengths, first)
                prefetch(table.evidence, first * t.STORED)
                prefetch(table.words, table.firsts[row, 1])
        for number in range(len(given) if found.sources[stretch, 0] != NO_WORD else 0):
            room += given[number, FIRST] <= found.sources[stretch, 0] <= given[number, LAST]
    return room


@inlined
def _start(options: Options, option: int, words: Array) -> None:
    for place in range(MOST_WORDS):
        options.words[option, place] = -1
    for place in range(min(len(words), MOST_WORDS)):
        options.words[option, place] = words[place]
    for column in range(_EVIDENCE):
        options.evidence[option, column] = 0


@inlined
def _add_markers(options: Options, count: int, gaps: Gaps, gap: int) -> int:
    for choice in range(CHOICES):
        if gaps.costs[gap, choice] < np.inf:
            _start(options, count, gaps.words[gap, choice])
            options.evidence[count, t.MARKER_COST] = gaps.costs[gap, choice]
            options.evidence[count, t.MARKERS] = gaps.words[gap, choice, 0] >= 0
            count += 1
    return count


@inlined
def _add_given(options: Options, count: int, given: Array, sources: Array) -> int:
    for number in range(len(given)):
        if given[number, FIRST] <= sources[0] <= given[number, LAST] and is_given_for(given, number, sources):
            _start(options, count, given[number, GIVEN_WORDS:])
            if given[number, SENSE] != FIXED:
                options.evidence[count, t.FALLBACK] = 1
                options.evidence[count, t.FORWARD] = _FALLBACK_RANK * given[number, SENSE]
            count += 1
    return count


@inlined
def _add_rows(options: Options, count: int, table: PhraseTable, rows: Array, is_word: bool) -> int:
    for kind, row in enumerate(rows):
        if row == NO_ROW:
            continue
        first, end, place = table.firsts[row, 0], table.firsts[row + 1, 0], table.firsts[row, 1]
        is_other_part = is_word and kind > 0
        if is_other_part and rows[0] != NO_ROW:
            end = min(end, first + _OTHER_PARTS)
        for translation in range(first, end):
            _start(options, count, table.words[place : place + table.lengths[translation]])
            for column in range(t.STORED):
                options.evidence[count, column] = table.evidence[translation, column] * t.STEP
            options.evidence[count, t.OTHER_PART] = is_other_part
            options.evidence[count, t.IDIOM] = kind >= IN_SOURCE_ORDER
            count, place = count + 1, place + table.lengths[translation]
    return count


@inlined
def _weigh_length(evidence: Array, words: Array, lengths: Array, formality: float) -> None:
    count = letters = 0
    while count < MOST_WORDS and words[count] >= 0:
        count, letters = count + 1, letters + (lengths[words[count]] if words[count] < len(lengths) else 2)
    evidence[t.WORDS], evidence[t.FORMAL_WORDS] = count, count * formality
    evidence[t.LETTERS], evidence[t.FORMAL_LETTERS] = letters, letters * formality


@compiled
def _likeliest_words(table: PhraseTable, rows: Array) -> Array:
    """For each source word, the last word of each of its likeliest translations, and that translation's cost."""
    found = np.full((len(rows), _LIKELIEST, 2), -1, np.int32)
    for word in range(len(found)):
        row = rows[word, 0] if rows[word, 0] != NO_ROW else rows[word, 1]
        if row != NO_ROW:
            place, first = table.firsts[row, 1], table.firsts[row, 0]
            for rank in range(min(_LIKELIEST, table.firsts[row + 1, 0] - first)):
                length = table.lengths[first + rank]
                place += length
                found[word, rank, 0] = table.words[place - 1] if length else -1
                found[word, rank, 1] = table.evidence[first + rank, t.FORWARD]
    return found


@inlined
def _weigh_phrases(
    options: Options, first: int, end: int, table: PhraseTable, sentence: Outline, sources: Array, likeliest: Array
) -> None:
    """What the options of one stretch omit, and how well they go with the partners of its words."""
    omission = t.LOSSES
    for word in sources:
        if word == NO_WORD:
            break
        omission = t.OMISSIONS if sentence.parts[word] == FUNCTION else t.LOSSES
        # A word is chosen together with its informant, and with its head.
        for is_head in range(2):
            partner = sentence.heads[word] if is_head else sentence.informants[word]
            if partner == NO_WORD or sentence.parts[partner] == FUNCTION:
                continue
            pair = combine(combine(t.SEEN_WITH, sentence.atoms[word, UNIT]), sentence.atoms[partner, UNIT])
            others = likeliest[partner, : _LIKELIEST if partner == sentence.informants[word] else 0]
            for option in range(first, end):
                _weigh_collocations(options.evidence[option], options.words[option], table, pair, others)
    for option in range(first, end):
        options.evidence[option, t.PHRASES], options.evidence[option, omission] = 1, options.words[option, 0] < 0


@inlined
def _weigh_collocations(evidence: Array, words: Array, table: PhraseTable, pair: int, others: Array) -> None:
    seen = goes = 0.0
    for target in words:
        if target < 0:
            break
        seen = max(seen, _strength(table, combine(pair, target)))
        for rank in range(len(others)):
            other, cost = others[rank, 0], others[rank, 1]
            if other >= 0:
                key = combine(combine(t.GOES_WITH, min(target, other)), max(target, other))
                goes = max(goes, _strength(table, key) - 0.5 * t.STEP * cost)
    evidence[t.COLLOCATION] += seen
    evidence[t.ASSOCIATION] += goes


@inlined
def _strength(table: PhraseTable, key: int) -> float:
    row = find_row(table.pairs, key)
    return 0.0 if row == NO_ROW else float(table.strengths[row] * t.STEP)
