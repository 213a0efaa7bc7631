"""Finding the phrase pairs of aligned text, both in the source's own order and in the order that transfer gives it."""

from typing import NamedTuple

import numpy as np

from generation.lexical import tables as t
from generation.lexical.tables import MOST_WORDS
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, compiled_step
from lexicons.storage.hashing import NO_ROW, Index, combine, find_row
from transfer.caseroles.ordering import OrderModel
from transfer.caseroles.outline import FUNCTION, NAME, QUALITY, UNIT, Outline
from transfer.training.bitext import NO_HOST, Bitext, link_matrix, sentence_of
from transfer.training.roles import reordered_words

NUMBER, YEAR, FOREIGN, ALONE, DENIES, NEGATIVE = (1 << 4 * place for place in range(6))
"""Traits of a word. Each has four bits, so that adding them counts the traits of a phrase.

ALONE is for what is never part of a phrase. A phrase that DENIES needs a translation that is at least NEGATIVE.
"""
NO_LINK = -1


class WordCosts(NamedTuple):
    """By pair of a source unit and a target word, either of which may be NO_LINK: the cost of each given the other."""

    rows: Index
    costs: Array


class Facts(NamedTuple):
    """By source word of the whole text, and by target word of the vocabulary."""

    source_traits: Array
    rarities: Array
    target_traits: Array


class Found(NamedTuple):
    """One row for each time that a pair was seen."""

    keys: Array
    """The source's key, its key as any part of speech if it is one word, and the target's key."""
    places: Array
    """The sentence, where the target starts in the whole text, the target's length and the source's."""
    costs: Array
    """Word by word, forwards and backwards; how rare the source's words are; the share of a count that it gets; and
    whether a content word became nothing but function words."""
    filled: Array


@compiled
def extract(text: Bitext, model: OrderModel, words: WordCosts, facts: Facts, sentences: int) -> Found:
    """Sentences past the text's weights are entries of a vocabulary, and are taken whole."""
    room = 7 * len(text.source.heads)
    found = Found(
        np.zeros((room, 3), np.int64),
        np.zeros((room, 4), np.int32),
        np.zeros((room, 5), np.float32),
        np.zeros(1, np.int64),
    )
    for number in range(sentences):
        sentence, links = sentence_of(text, number), link_matrix(text, number)
        costs = _word_costs(text, number, sentence, words)
        count, width = links.shape
        as_written = np.arange(count).astype(np.int32)
        if number >= len(text.weights):
            if count <= t.LONGEST:
                _add(found, text, number, facts, costs, as_written, t.AS_WRITTEN, 0, width, 1.0)
            continue
        reordered = reordered_words(model, sentence)
        for first in range(count):
            for last in range(first + 1, min(first + t.LONGEST, count) + 1):
                path = reordered[first:last]
                is_moved = (path != path[0] + as_written[: last - first]).any()
                _add_all(found, text, number, facts, costs, links, path, t.REORDERED if is_moved else t.AS_WRITTEN)
                place = np.argmax(reordered == first)
                if (
                    place + last - first > count
                    or (reordered[place : place + last - first] != as_written[first:last]).any()
                ):
                    _add_all(found, text, number, facts, costs, links, as_written[first:last], t.IN_SOURCE_ORDER)
    return found


@compiled
def _word_costs(text: Bitext, number: int, sentence: Outline, words: WordCosts) -> Array:
    """By source and target word, with a last row and column for none."""
    target = text.target[text.target_starts[number] : text.target_starts[number + 1]]
    costs = np.full((len(sentence.heads) + 1, len(target) + 1, 2), 12.0, np.float32)
    for i in range(len(sentence.heads) + 1):
        for j in range(len(target) + 1):
            unit = sentence.atoms[i, UNIT] if i < len(sentence.heads) else NO_LINK
            row = find_row(words.rows, combine(unit, target[j] if j < len(target) else NO_LINK))
            if row != NO_ROW:
                costs[i, j, 0], costs[i, j, 1] = words.costs[row, 0], words.costs[row, 1]
    return costs


@compiled
def _add_all(
    found: Found, text: Bitext, number: int, facts: Facts, costs: Array, links: Array, path: Array, kind: int
) -> None:
    """Add the translation that the links give `path`, also with an unaligned marker on either side."""
    width, start = links.shape[1], text.target_starts[number]
    first, last, inside = width, -1, 0
    for step in range(len(path)):
        own = 0
        for place in range(width):
            if links[path[step], place]:
                first, last, own = min(first, place), max(last, place), own + 1
        # A content word that translates to nothing is more likely a slip of the aligner.
        part = text.source.parts[text.source_starts[number] + path[step]]
        if not own and len(path) > 1 and part != FUNCTION and (part != QUALITY or step in (0, len(path) - 1)):
            return
        inside += own
    if not inside:
        if len(path) == 1:
            _add(found, text, number, facts, costs, path, kind, 0, 0, 1.0)
        return
    if links[:, first : last + 1].sum() != inside:
        return
    before = int(first > 0 and text.hosts[text.target[start + first - 1], 1] == 0 and not links[:, first - 1].any())
    after = int(last + 1 < width and text.hosts[text.target[start + last + 1], 1] == 1 and not links[:, last + 1].any())
    for left in range(before + 1):
        for right in range(after + 1):
            _add(
                found,
                text,
                number,
                facts,
                costs,
                path,
                kind,
                first - left,
                last + right + 1,
                1.0 - 0.5 * (left or right),
            )


@compiled_step
def _add(
    found: Found,
    text: Bitext,
    number: int,
    facts: Facts,
    costs: Array,
    path: Array,
    kind: int,
    first: int,
    end: int,
    share: float,
) -> None:
    source, start = text.source_starts[number], text.target_starts[number]
    ours = theirs = target = 0
    key, forward, backward, rarity = kind, 0.0, 0.0, 0.0
    has_content, all_markers = False, True
    for word in path:
        ours += facts.source_traits[source + word]
        has_content |= text.source.parts[source + word] != FUNCTION
        rarity += facts.rarities[source + word]
        key = combine(key, text.source.atoms[source + word, UNIT])
        best = costs[word, -1, 1]
        for place in range(first, end):
            best = min(best, costs[word, place, 1])
        backward += best
    for place in range(first, end):
        all_markers &= text.hosts[text.target[start + place], 0] != NO_HOST
        theirs += facts.target_traits[text.target[start + place]]
        target = combine(target, text.target[start + place])
        best = costs[-1, place, 0]
        for word in path:
            best = min(best, costs[word, place, 0])
        forward += best
    part, unit = text.source.parts[source + path[0]], text.source.atoms[source + path[0], UNIT]
    if theirs == FOREIGN and end - first == len(path) == 1 and part == NAME:  # a name that is left in Latin letters
        theirs = 0
    row = found.filled[0]
    if end - first <= MOST_WORDS and row < len(found.keys) and _is_faithful(ours, theirs):
        found.keys[row, 0] = key if len(path) > 1 else combine(part, unit)
        found.keys[row, 1], found.keys[row, 2] = key if len(path) > 1 else combine(t.ANY_PART, unit), target
        found.places[row, 0], found.places[row, 1], found.places[row, 2], found.places[row, 3] = (
            number,
            start + first,
            end - first,
            len(path),
        )
        found.costs[row, 0], found.costs[row, 1], found.costs[row, 2], found.costs[row, 3] = (
            forward,
            backward,
            rarity,
            share,
        )
        found.costs[row, 4] = has_content and all_markers
        found.filled[0] += 1


@compiled
def _is_faithful(ours: int, theirs: int) -> bool:
    """No pair may add or lose a number or a negation."""
    numbers = NUMBER * 15 | YEAR * 15
    if (ours | theirs) & (FOREIGN * 15 | ALONE * 15) or ours & numbers != theirs & numbers:
        return False
    if ours & numbers != 0 and ours & numbers != NUMBER and ours & numbers != YEAR:
        return False
    return not (ours & DENIES * 15 and not theirs & NEGATIVE * 15) and not (
        theirs & DENIES * 15 and not ours & NEGATIVE * 15
    )
