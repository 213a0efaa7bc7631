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
"""Target words in one option. Options are rows of one array, so they need a fixed width."""
PADDING = -1
_FEATURES = len(t.EVIDENCE)
_OTHER_PARTS = 3
"""Translations taken from a word's other parts of speech when its own has some, in case the tagger is wrong."""
_LIKELIEST = 3
"""Translations of a verb's informant that the verb is tried with. Each costs a lookup for every option."""
_INFORMANT_SHARE = 0.5
"""The share of such a translation's own cost that counts against the association."""
_FALLBACK_RANK = 1.5
"""The cost of each later sense in the dictionary."""
_USUAL_LENGTH = 15
"""Source words at which formality is 1. The longer a sentence is, the more formal and wordy its translation."""
_MOST_FORMAL_LENGTH = 2 * _USUAL_LENGTH
_UNKNOWN_LETTERS = 2
"""The length taken for a word outside the vocabulary."""


class Options(NamedTuple):
    arcs: Array
    """Sorted by the node that they leave. Each has a stretch, and the cost of the order that it is in."""
    sources: Array
    """By stretch: the source words that it translates, padded with NO_WORD. For a gap, -2 less its number."""
    firsts: Array
    """The options for stretch s, which are each other's rivals, are from firsts[s] up to firsts[s + 1]."""
    stretches: Array
    """By option."""
    words: Array
    """Its target words, padded with PADDING."""
    evidence: Array


@compiled
def collect(table: PhraseTable, sentence: Outline, lattice: SourceLattice, given: Array) -> Options:
    """`given` is as in `matching`."""
    found = find_stretches(table.rows, sentence, lattice, given)
    gaps = lattice.gaps
    words = len(sentence.heads)
    room = _room(table, found, given) + CHOICES * len(gaps.numbers)
    options = Options(
        arcs=found.arcs,
        sources=found.sources,
        firsts=np.zeros(len(found.sources) + 1, np.int32),
        stretches=np.empty(room, np.int32),
        words=np.empty((room, MOST_WORDS), np.int32),
        evidence=np.empty((room, _FEATURES), np.float32),
    )
    likeliest = _likeliest_words(table, found.rows[:words])
    formality = min(words, _MOST_FORMAL_LENGTH) / _USUAL_LENGTH
    count = 0
    for stretch in range(len(found.sources)):
        first = count
        sources = found.sources[stretch]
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
    return Options(
        arcs=options.arcs,
        sources=options.sources,
        firsts=options.firsts,
        stretches=options.stretches[:count],
        words=options.words[:count],
        evidence=options.evidence[:count],
    )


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
        word = found.sources[stretch, 0]
        if word != NO_WORD:
            for number in range(len(given)):
                if given[number, FIRST] <= word <= given[number, LAST]:
                    room += 1
    return room


@inlined
def _start_option(options: Options, option: int, words: Array) -> None:
    for place in range(MOST_WORDS):
        options.words[option, place] = PADDING
    for place in range(min(len(words), MOST_WORDS)):
        options.words[option, place] = words[place]
    for column in range(_FEATURES):
        options.evidence[option, column] = 0


@inlined
def _add_markers(options: Options, count: int, gaps: Gaps, gap: int) -> int:
    for choice in range(CHOICES):
        if gaps.costs[gap, choice] < np.inf:
            _start_option(options, count, gaps.words[gap, choice])
            options.evidence[count, t.MARKER_COST] = gaps.costs[gap, choice]
            options.evidence[count, t.MARKERS] = gaps.words[gap, choice, 0] >= 0
            count += 1
    return count


@inlined
def _add_given(options: Options, count: int, given: Array, sources: Array) -> int:
    for number in range(len(given)):
        if given[number, FIRST] <= sources[0] <= given[number, LAST] and is_given_for(given, number, sources):
            _start_option(options, count, given[number, GIVEN_WORDS:])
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
        first = table.firsts[row, 0]
        end = table.firsts[row + 1, 0]
        place = table.firsts[row, 1]
        is_other_part = is_word and kind > 0
        if is_other_part and rows[0] != NO_ROW:
            end = min(end, first + _OTHER_PARTS)
        for translation in range(first, end):
            _start_option(options, count, table.words[place : place + table.lengths[translation]])
            for column in range(t.STORED):
                options.evidence[count, column] = table.evidence[translation, column] * t.STEP
            options.evidence[count, t.OTHER_PART] = is_other_part
            options.evidence[count, t.IDIOM] = kind >= IN_SOURCE_ORDER
            place += table.lengths[translation]
            count += 1
    return count


@inlined
def _weigh_length(evidence: Array, words: Array, lengths: Array, formality: float) -> None:
    count = letters = 0
    while count < MOST_WORDS and words[count] != PADDING:
        letters += lengths[words[count]] if words[count] < len(lengths) else _UNKNOWN_LETTERS
        count += 1
    evidence[t.WORDS] = count
    evidence[t.FORMAL_WORDS] = count * formality
    evidence[t.LETTERS] = letters
    evidence[t.FORMAL_LETTERS] = letters * formality


@compiled
def _likeliest_words(table: PhraseTable, rows: Array) -> Array:
    """For each source word, the last word of each of its likeliest translations, and that translation's cost."""
    found = np.full((len(rows), _LIKELIEST, 2), PADDING, np.int32)
    for word in range(len(found)):
        row = rows[word, 0] if rows[word, 0] != NO_ROW else rows[word, 1]
        if row != NO_ROW:
            first = table.firsts[row, 0]
            place = table.firsts[row, 1]
            for rank in range(min(_LIKELIEST, table.firsts[row + 1, 0] - first)):
                length = table.lengths[first + rank]
                place += length
                found[word, rank, 0] = table.words[place - 1] if length else PADDING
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
        options.evidence[option, t.PHRASES] = 1
        options.evidence[option, omission] = options.words[option, 0] == PADDING


@inlined
def _weigh_collocations(evidence: Array, words: Array, table: PhraseTable, pair: int, others: Array) -> None:
    collocation = association = 0.0
    for target in words:
        if target == PADDING:
            break
        collocation = max(collocation, _strength(table, combine(pair, target)))
        for rank in range(len(others)):
            other = others[rank, 0]
            cost = others[rank, 1]
            if other != PADDING:
                key = combine(combine(t.GOES_WITH, min(target, other)), max(target, other))
                association = max(association, _strength(table, key) - _INFORMANT_SHARE * t.STEP * cost)
    evidence[t.COLLOCATION] += collocation
    evidence[t.ASSOCIATION] += association


@inlined
def _strength(table: PhraseTable, key: int) -> float:
    row = find_row(table.pairs, key)
    return 0.0 if row == NO_ROW else float(table.strengths[row] * t.STEP)
