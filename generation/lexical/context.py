"""How well an option suits the rest of its sentence: its form, its partners in the tree, and the topic."""

from typing import NamedTuple

import numpy as np

from generation.lexical import tables as t
from generation.lexical.tables import MOST_WORDS, PADDING, PhraseTable
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined
from lexicons.storage.hashing import NO_ROW, combine, find_row
from transfer.caseroles.forms import NOTHING, UNTAGGED
from transfer.caseroles.outline import FUNCTION, NO_WORD, UNIT, Outline

_LIKELIEST = 3
"""Translations of a word's partner that the word is tried with. Each costs a lookup for every option."""
_STEM, _COST = range(2)
_PARTNER_SHARE = 0.5
"""The share of such a translation's own cost that counts against the association."""
_LEAST_PROBABILITY = 0.002
"""No form is ruled out, since the tree may be wrong."""
_UNTAGGED_PROBABILITY = 0.3
_TOPIC_SCALE = 10.0
"""Brings a cosine to the size of the other evidence."""


class Context(NamedTuple):
    forms: Array
    """By source word and class of target word, its probability."""
    likeliest: Array
    """By source word and rank: the stem of the last word of a translation, or PADDING, and that translation's cost."""
    topics: Array
    """By source word, the direction in which the likely translations of all the other words lie."""


@compiled
def context_of(table: PhraseTable, sentence: Outline, rows: Array, forms: Array) -> Context:
    """`rows` has each word's rows of the table."""
    likeliest = _likeliest_stems(table, rows)
    return Context(forms, likeliest, _topics(table.lexicon.vectors, sentence, likeliest))


@compiled
def _likeliest_stems(table: PhraseTable, rows: Array) -> Array:
    found = np.full((len(rows), _LIKELIEST, 2), PADDING, np.int32)
    for word in range(len(found)):
        row = rows[word, 0] if rows[word, 0] != NO_ROW else rows[word, 1]
        if row == NO_ROW:
            continue
        translation = table.firsts[row, 0]
        place = table.firsts[row, 1]
        count = 0
        while count < _LIKELIEST and translation < table.firsts[row + 1, 0]:
            place += table.lengths[translation]
            stem = table.lexicon.stems[table.words[place - 1]] if table.lengths[translation] else PADDING
            is_new = stem != PADDING
            for rank in range(count):
                is_new &= found[word, rank, _STEM] != stem
            if is_new:
                found[word, count, _STEM] = stem
                found[word, count, _COST] = table.evidence[translation, t.FORWARD]
                count += 1
            translation += 1
    return found


@compiled
def _topics(vectors: Array, sentence: Outline, likeliest: Array) -> Array:
    width = vectors.shape[1]
    topics = np.zeros((len(likeliest), width), np.float32)
    whole = np.zeros(width, np.float32)
    for word in range(len(likeliest)):
        for rank in range(_LIKELIEST):
            stem = likeliest[word, rank, _STEM]
            if sentence.parts[word] != FUNCTION and 0 <= stem < len(vectors):
                probability = np.float32(np.exp(-t.STEP * likeliest[word, rank, _COST]))
                for axis in range(width):
                    topics[word, axis] += probability * vectors[stem, axis]
        for axis in range(width):
            whole[axis] += topics[word, axis]
    for word in range(len(likeliest)):
        # The length of one vector is added, so that a few words do not make a strong topic.
        squares = float(t.VECTOR_LENGTH**2)
        for axis in range(width):
            topics[word, axis] = whole[axis] - topics[word, axis]
            squares += topics[word, axis] ** 2
        scale = np.float32(_TOPIC_SCALE / (np.sqrt(squares) * t.VECTOR_LENGTH))
        for axis in range(width):
            topics[word, axis] *= scale
    return topics


@inlined
def weigh_phrase(
    evidence: Array, words: Array, table: PhraseTable, sentence: Outline, sources: Array, context: Context
) -> None:
    """Add the evidence of its context to one option, which has `words` for the source words `sources`."""
    is_phrase = sources[1] != NO_WORD
    for source in sources:
        if source == NO_WORD:
            break
        is_function = sentence.parts[source] == FUNCTION
        form_cost = _form_cost(words, table.lexicon.classes, context.forms[source], is_phrase and is_function)
        evidence[t.FUNCTION_FORM if is_function else t.FORM] += form_cost
        if not is_function:
            evidence[t.TOPIC] += _topicality(words, table, context.topics[source])
        # A word is chosen together with its informant, and with its head.
        head = sentence.heads[source]
        for partner in (sentence.informants[source], head):
            if partner == NO_WORD or sentence.parts[partner] == FUNCTION:
                continue
            pair = combine(combine(t.SEEN_WITH, sentence.atoms[source, UNIT]), sentence.atoms[partner, UNIT])
            evidence[t.COLLOCATION] += _collocation(words, table, pair)
            if not is_function:
                evidence[t.ASSOCIATION] += association(words, table, context, partner)
        # A preposition is chosen with the word that its phrase depends on.
        if is_function and head != NO_WORD and sentence.heads[head] != NO_WORD:
            evidence[t.GOVERNMENT] += association(words, table, context, sentence.heads[head])


@inlined
def _form_cost(words: Array, classes: Array, probabilities: Array, may_vanish: bool) -> float:
    """The source word became one of the target words. Inside a phrase, a function word may have become none."""
    probability = probabilities[NOTHING] if may_vanish or words[0] == PADDING else 0.0
    counted = 0
    for word in words:
        if word == PADDING:
            break
        label = int(classes[word]) if word < len(classes) else UNTAGGED
        if not counted >> label & 1:
            probability += _UNTAGGED_PROBABILITY if label == UNTAGGED else probabilities[label]
            counted |= 1 << label
    return float(-np.log(min(probability, 1.0) + _LEAST_PROBABILITY))


@inlined
def _topicality(words: Array, table: PhraseTable, topic: Array) -> float:
    """That of the option's rarest word, which says most. Words are numbered by frequency."""
    vectors = table.lexicon.vectors
    rarest = PADDING
    for place in range(MOST_WORDS):
        if 0 <= words[place] < len(table.lexicon.stems):
            rarest = max(rarest, table.lexicon.stems[words[place]])
    total = np.float32(0)
    if 0 <= rarest < len(vectors):
        for axis in range(len(topic)):
            total += topic[axis] * vectors[rarest, axis]
    return float(total)


@inlined
def _collocation(words: Array, table: PhraseTable, pair: int) -> float:
    strongest = 0.0
    for word in words:
        if word == PADDING:
            break
        strongest = max(strongest, _strength(table, combine(pair, _stem(table, word))))
    return strongest


@inlined
def association(words: Array, table: PhraseTable, context: Context, partner: int) -> float:
    """How strongly one of `words` goes with a likely translation of the source word `partner`."""
    strongest = 0.0
    for word in words:
        if word == PADDING:
            break
        stem = _stem(table, word)
        for rank in range(_LIKELIEST):
            other = context.likeliest[partner, rank, _STEM]
            if other == PADDING:
                break
            key = combine(combine(t.GOES_WITH, min(stem, other)), max(stem, other))
            doubt = _PARTNER_SHARE * t.STEP * context.likeliest[partner, rank, _COST]
            strongest = max(strongest, _strength(table, key) - doubt)
    return strongest


@inlined
def _stem(table: PhraseTable, word: int) -> int:
    return int(table.lexicon.stems[word]) if word < len(table.lexicon.stems) else word


@inlined
def _strength(table: PhraseTable, key: int) -> float:
    row = find_row(table.pairs, key)
    return 0.0 if row == NO_ROW else float(table.strengths[row] * t.STEP)
