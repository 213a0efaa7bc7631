"""From the options that were chosen to target words, each with the source words that it came from."""

import numpy as np

from generation.lexical.matching import word_row
from generation.lexical.options import Options
from generation.lexical.tables import MOST_WORDS, PADDING, PhraseTable
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined
from lexicons.storage.hashing import NO_ROW
from transfer.caseroles.outline import NO_WORD, UNIT, Outline


@compiled
def trace_words(table: PhraseTable, sentence: Outline, options: Options, chosen: Array) -> Array:
    """For each target word: its number, the source word that it translates or NO_WORD, and its phrase's stretch.

    The stretch is -1 where it is that one word.
    """
    found = np.empty((MOST_WORDS * len(chosen), 3), np.int32)
    count = 0
    for option in chosen:
        stretch = options.stretches[option]
        sources = options.sources[stretch]
        for word in options.words[option]:
            if word == PADDING:
                break
            found[count, 0] = word
            if sources[0] >= 0 and sources[1] == NO_WORD:
                found[count, 1] = sources[0]
                found[count, 2] = -1
            else:
                found[count, 1] = _origin(table, sentence, sources, word)
                found[count, 2] = stretch
            count += 1
    return found[:count]


@inlined
def _origin(table: PhraseTable, sentence: Outline, sources: Array, word: int) -> int:
    """The source word of a phrase that has `word` among its own translations. Nouns and verbs have first claim."""
    stem = table.lexicon.stems[word] if word < len(table.lexicon.stems) else word
    origin = NO_WORD
    for source in sources:
        if source < 0 or (origin != NO_WORD and sentence.parts[source] >= sentence.parts[origin]):
            continue
        row = word_row(table.rows, sentence.parts[source], sentence.atoms[source, UNIT])
        if row != NO_ROW:
            for place in range(table.firsts[row, 1], table.firsts[row + 1, 1]):
                if table.lexicon.stems[table.words[place]] == stem:
                    origin = source
    return origin
