"""Which source words a reviewer should look at first: those whose translation has little evidence."""

import numpy as np

from generation.lexical import tables as t
from generation.lexical.options import Options
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled
from transfer.caseroles.outline import FUNCTION, Outline

DOUBTFUL = 7.5
"""In nats. About one content word in twenty is above it in news and encyclopaedia text."""
_FALLBACK_DOUBT = 5.0
"""A dictionary's sense has no counts behind it."""


@compiled
def doubt_of_words(sentence: Outline, options: Options, chosen: Array) -> Array:
    """By source word: how little the tables bear out the translation that the search took for it."""
    doubts = np.zeros(len(sentence.parts), np.float32)
    for option in chosen:
        evidence = options.evidence[option]
        sources = options.sources[options.stretches[option]]
        count = 0
        for word in sources:
            count += word >= 0
        doubt = evidence[t.FORWARD] + evidence[t.BACKWARD] + _FALLBACK_DOUBT * evidence[t.FALLBACK]
        for word in sources[:count]:
            if sentence.parts[word] != FUNCTION:
                doubts[word] = doubt / count
    return doubts
