"""The search for the best tags of a sentence: a lexical score for each word, and a context score after two tags."""

import numpy as np

from analysis.trained.discrimination.model import Model, add_scores, find_slots, mix
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined

START = -1
"""The tag before the first word."""
CUES = 2
"""How many of a word's feature keys, from the first, are also paired with the tag before it."""
CONTEXT_TEMPLATES = 2 + CUES
BEAM = 4
RULED_OUT = -1e6


@inlined
def context_keys(second_last: int, last: int, cues: Array, keys: Array) -> None:
    """Fill `keys` with the tag bigram, the tag trigram, and the last tag with each cue."""
    keys[0] = mix(1, last)
    keys[1] = mix(second_last * 256 - 1, last)  # never 1, the bigram's number
    for cue in range(CUES):
        keys[2 + cue] = mix(cues[cue], last)


@compiled
def best_tags(context: Model, cues: Array, lexical: Array, slack: float) -> Array:
    """Beam search over `lexical[word, tag]`. Of the paths that end in the same two tags, only the best goes on.

    Nor does one that trails the best by `slack`. Training passes infinity.
    """
    length, classes = lexical.shape
    # Row 0 is before the sentence. Each row is sorted, best first.
    totals = np.full((length + 1, BEAM), -np.inf)
    tags = np.full((length + 1, BEAM), START)
    parents = np.full((length + 1, BEAM), 0)
    keys, slots = np.empty(CONTEXT_TEMPLATES, np.int32), np.empty(CONTEXT_TEMPLATES, np.int32)
    scores = np.empty(classes, np.float32)
    totals[0, 0] = 0
    for word in range(length):
        row = word + 1
        for path in range(BEAM):
            if totals[word, path] <= totals[word, 0] - slack:
                break
            last = tags[word, path]
            context_keys(tags[max(word - 1, 0), parents[word, path]], last, cues[word], keys)
            find_slots(context, keys, slots)
            for tag in range(classes):
                scores[tag] = lexical[word, tag]
            add_scores(context, slots, scores)
            for tag in range(classes):
                total = totals[word, path] + scores[tag]
                if total <= max(totals[row, BEAM - 1], totals[row, 0] - slack):
                    continue
                place = 0  # of the path that gives way: one with the same ending, or else the worst
                while place < BEAM - 1 and (tags[row, place] != tag or tags[word, parents[row, place]] != last):
                    place += 1
                if total <= totals[row, place]:
                    continue
                while place and totals[row, place - 1] < total:
                    totals[row, place] = totals[row, place - 1]
                    tags[row, place], parents[row, place] = tags[row, place - 1], parents[row, place - 1]
                    place -= 1
                totals[row, place], tags[row, place], parents[row, place] = total, tag, path
    best, path = np.empty(length, np.int32), 0
    for row in range(length, 0, -1):
        best[row - 1], path = tags[row, path], parents[row, path]
    return best
