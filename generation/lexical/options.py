"""Every way to translate each stretch of a source lattice, with its evidence."""

from typing import NamedTuple

import numpy as np

from generation.lexical import tables as t
from generation.lexical.context import Context, association, context_of, weigh_phrase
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
from generation.lexical.tables import MOST_WORDS, PADDING, PhraseTable
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, compiled_step, inlined
from lexicons.storage.hashing import NO_ROW
from lexicons.storage.machine import prefetch
from transfer.caseroles.arranging import SourceLattice, has_arc
from transfer.caseroles.marking import CHOICES, GAPS, Gaps
from transfer.caseroles.outline import FUNCTION, NO_WORD, VERBAL, Outline

_FEATURES = len(t.EVIDENCE)
_OTHER_PARTS = 3
"""Translations taken from a word's other parts of speech when its own has some, in case the tagger is wrong."""
_INFLECTED_OPTIONS = 4
"""So many of a stretch's first options are also offered in their other forms."""
_MOST_INFLECTIONS = 6
"""For one stretch."""
_LIKELY_FORM = 0.08
"""A form is offered only if it is at least so probable."""
_CENTRAL_LOSS = 4
"""Leaving out the main verb, or what a verb acts on, counts as so many losses."""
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
def collect(table: PhraseTable, sentence: Outline, lattice: SourceLattice, given: Array, forms: Array) -> Options:
    """`given` is as in `matching`, and `forms` as in `Context`."""
    found = find_stretches(table.rows, sentence, lattice, given)
    gaps = lattice.gaps
    words = len(sentence.heads)
    room = _room(table, found, given) + CHOICES * len(gaps.numbers) + _MOST_INFLECTIONS * len(found.sources)
    options = Options(
        arcs=found.arcs,
        sources=found.sources,
        firsts=np.zeros(len(found.sources) + 1, np.int32),
        stretches=np.empty(room, np.int32),
        words=np.empty((room, MOST_WORDS), np.int32),
        evidence=np.empty((room, _FEATURES), np.float32),
    )
    context = context_of(table, sentence, found.rows[:words], forms)
    formality = min(words, _MOST_FORMAL_LENGTH) / _USUAL_LENGTH
    count = 0
    for stretch in range(len(found.sources)):
        first = count
        sources = found.sources[stretch]
        if sources[0] != NO_WORD:
            count = _add_given(options, count, given, sources)
            count = _add_rows(options, count, table, found.rows[stretch], stretch < words)
            is_fixed = count == first + 1 and not options.evidence[first].any()
            if not is_fixed:
                count = _add_inflections(options, first, count, table, sentence, sources, forms)
            _weigh_phrases(options, first, count, table, sentence, sources, context)
        elif has_arc(gaps, ~(stretch - words)):
            count = _add_markers(options, count, gaps, stretch - words)
            sources[0] = -2 - gaps.numbers[stretch - words]
            _weigh_markers(options, first, count, table, sentence.heads[gaps.numbers[stretch - words] // GAPS], context)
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
                options.evidence[count, t.JOINED] = sources[1] != NO_WORD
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


@compiled_step
def _add_inflections(
    options: Options, first: int, end: int, table: PhraseTable, sentence: Outline, sources: Array, forms: Array
) -> int:
    """The table may have only "protest" for a word that is "protests" or "protested" here."""
    head = _highest(sentence, sources)
    if sentence.parts[head] == FUNCTION:
        return end
    lexicon = table.lexicon
    count = end
    for option in range(first, min(end, first + _INFLECTED_OPTIONS)):
        words = options.words[option]
        place = 0 if sentence.parts[head] == VERBAL else _length(words) - 1
        if not 0 <= words[place] < len(lexicon.stems):
            continue
        form = lexicon.next_forms[words[place]]
        while form != words[place] and count < end + _MOST_INFLECTIONS:
            if forms[head, lexicon.classes[form]] >= _LIKELY_FORM:
                _start_option(options, count, words)
                options.words[count, place] = form
                for column in range(_FEATURES):
                    options.evidence[count, column] = options.evidence[option, column]
                options.evidence[count, t.INFLECTED] = 1
                count += not _is_offered(options.words, first, count)
            form = lexicon.next_forms[form]
    return count


@inlined
def _highest(sentence: Outline, sources: Array) -> int:
    """A content word of the stretch whose head is outside it, or failing that its first word."""
    for word in sources:
        if word == NO_WORD:
            break
        is_highest = sentence.parts[word] != FUNCTION
        for other in sources:
            is_highest &= other == NO_WORD or other != sentence.heads[word]
        if is_highest:
            return int(word)
    return int(sources[0])


@inlined
def _length(words: Array) -> int:
    length = 0
    while length < MOST_WORDS and words[length] != PADDING:
        length += 1
    return length


@inlined
def _is_offered(words: Array, first: int, option: int) -> bool:
    """Whether an option has the same words as an earlier one of its stretch."""
    for rival in range(first, option):
        is_same = True
        for place in range(MOST_WORDS):
            is_same &= words[rival, place] == words[option, place]
        if is_same:
            return True
    return False


@compiled_step
def _weigh_phrases(
    options: Options, first: int, end: int, table: PhraseTable, sentence: Outline, sources: Array, context: Context
) -> None:
    omission = t.OMISSIONS if sentence.parts[sources[0]] == FUNCTION else t.LOSSES
    head = sentence.heads[sources[0]]
    is_central = omission == t.LOSSES and (head == NO_WORD or sentence.informants[head] == sources[0])
    for option in range(first, end):
        options.evidence[option, t.PHRASES] = 1
        if options.words[option, 0] == PADDING:
            options.evidence[option, omission] = _CENTRAL_LOSS if is_central else 1
        weigh_phrase(options.evidence[option], options.words[option], table, sentence, sources, context)


@inlined
def _weigh_markers(options: Options, first: int, end: int, table: PhraseTable, governor: int, context: Context) -> None:
    if governor != NO_WORD:
        for option in range(first, end):
            options.evidence[option, t.GOVERNMENT] = association(options.words[option], table, context, governor)
