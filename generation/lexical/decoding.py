"""The best path through a sentence's options, by beam search under the word model."""

import numpy as np

from generation.lexical.options import MOST_WORDS, Options
from generation.lexical.tables import EVIDENCE, MARKER_COST, MODEL, ORDER
from lexicons.language_models.word_model import (
    END,
    NO_HISTORY,
    START,
    STEP,
    State,
    WordModel,
    advance,
    expect,
    last_word,
)
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined

BEAM = 8
_MARGIN, _OPTION_MARGIN = 7.0, 7.0
"""In nats of the word model."""
_IN_CONTEXT = 0.5
"""A guess at the share of its cost alone that a word still costs where it fits."""
_EVIDENCE = len(EVIDENCE)
_PATH = np.dtype(
    [
        *((name, "i8") for name in ("history", "back_offs")),  # the state of the word model
        ("cost", "f4"),
        *(
            (name, "f4") for name in ("fluency", "saving")
        ),  # the parts of the last option's cost that depend on the path
        *((name, "i4") for name in ("arc", "option", "previous")),  # what led here, and from which path
    ]
)
_CANDIDATE = np.dtype([("option", "i4"), *((name, "f4") for name in ("cost", "hope", "outlook"))])
"""An option's cost before the word model; with a guess for its first word; and with a guess for all its words."""


@compiled
def decode(model: WordModel, options: Options, weights: Array, stand_ins: Array) -> tuple[Array, Array]:
    """The options along the cheapest path, and the sum of their evidence.

    A target word past the end of the vocabulary is scored as `stand_ins[word - size of the vocabulary]`.
    """
    last = options.arcs[-1].start + 1
    paths, kept = np.empty((last + 1, BEAM), _PATH), np.zeros(last + 1, np.int32)  # by node, cheapest first
    limits = np.full(last + 1, np.inf, np.float32)  # what a path to the node must cost less than
    paths[0, 0].history, paths[0, 0].back_offs = advance(model, NO_HISTORY, START)[1]
    paths[0, 0].cost, kept[0] = 0, 1
    candidates, ends = _candidates(model, options, weights)
    for number in range(len(options.arcs)):
        arc = options.arcs[number]
        while kept[arc.start] and paths[arc.start, kept[arc.start] - 1].cost > limits[arc.start]:
            kept[arc.start] -= 1
        beam, first = paths[arc.start, : kept[arc.start]], options.firsts[arc.stretch]
        rivals, regret = candidates[first : ends[arc.stretch]], weights[ORDER] * arc.regret
        _expect_all(model, beam, rivals, options.words)
        for candidate in rivals:
            is_empty_gap = candidate.option == first and options.sources[arc.stretch, 0] < 0
            for previous in range(len(beam)):
                path = beam[previous]
                if path.cost + regret + candidate.hope >= limits[arc.end] and not is_empty_gap:
                    break
                saving = _saving(options, arc.stretch, last_word(path.history)) if is_empty_gap else 0.0
                state = path.history, path.back_offs
                fluency, state = _fluency(model, state, options.words[candidate.option], stand_ins, arc.end == last)
                cost = path.cost + regret + candidate.cost + weights[MODEL] * fluency - weights[MARKER_COST] * saving
                if cost >= limits[arc.end]:
                    continue
                slot, kept[arc.end] = _make_room(paths[arc.end], kept[arc.end], cost, state[0])
                if slot >= 0:
                    new = paths[arc.end, slot]
                    new.cost, new.fluency, new.saving, (new.history, new.back_offs) = cost, fluency, saving, state
                    new.arc, new.option, new.previous = number, candidate.option, previous
                    worst = paths[arc.end, BEAM - 1].cost if kept[arc.end] == BEAM else np.inf
                    limits[arc.end] = min(paths[arc.end, 0].cost + _MARGIN * weights[MODEL], worst)
    return _traced(options, paths, last if kept[last] else 0)


@inlined
def _expect_all(model: WordModel, beam: Array, candidates: Array, words: Array) -> None:
    """The word model is too large for the processor's cache. Asking ahead lets the waits overlap."""
    for candidate in candidates:
        for previous in range(len(beam) if words[candidate.option, 0] >= 0 else 0):
            expect(model, beam[previous].history, words[candidate.option, 0])


@inlined
def _fluency(model: WordModel, state: State, words: Array, stand_ins: Array, is_last: bool) -> tuple[float, State]:
    total, size = 0.0, len(model.unigrams)
    for place in range(MOST_WORDS + 1):
        word = words[place] if place < MOST_WORDS else -1
        if word < 0 and not is_last:
            break
        cost, state = advance(model, state, END if word < 0 else word if word < size else stand_ins[word - size])
        total += cost
        if word < 0:
            break
    return total, state


@inlined
def _make_room(beam: Array, kept: int, cost: float, history: int) -> tuple[int, int]:
    """The place for a new path, or -1 if a cheaper one ends alike; and how many paths the beam then has."""
    slot = 0
    while slot < kept and beam[slot].history != history:
        slot += 1
    if slot < kept and beam[slot].cost <= cost:
        return -1, kept
    slot = min(slot, len(beam) - 1)
    kept = max(kept, slot + 1)
    while slot and cost < beam[slot - 1].cost:
        beam[slot], slot = beam[slot - 1], slot - 1
    return slot, kept


@compiled
def _traced(options: Options, paths: Array, node: int) -> tuple[Array, Array]:
    chosen, evidence = np.empty(node, np.int32), np.zeros(_EVIDENCE, np.float32)
    first, slot = node, 0
    while node:
        path, first = paths[node, slot], first - 1
        chosen[first] = path.option
        for column in range(_EVIDENCE):
            evidence[column] += options.evidence[path.option, column]
        evidence[MODEL] += path.fluency
        evidence[MARKER_COST] -= path.saving
        evidence[ORDER] += options.arcs[path.arc].regret
        node, slot = options.arcs[path.arc].start, path.previous
    return chosen[first:], evidence


@compiled
def _candidates(model: WordModel, options: Options, weights: Array) -> tuple[Array, Array]:
    """Each stretch's options, likeliest first, and where those end that are not far behind."""
    candidates, ends = np.empty(len(options.words), _CANDIDATE), options.firsts[1:].copy()
    share = _IN_CONTEXT * weights[MODEL] * STEP
    for option in range(len(candidates)):
        cost = np.float32(0)
        for column in range(_EVIDENCE):
            cost += weights[column] * options.evidence[option, column]
        hope = outlook = cost + share * _alone(model, options.words[option, 0])
        for word in options.words[option, 1:]:
            if word < 0:
                break
            outlook += share * _alone(model, word)
        place, first = option, options.firsts[options.stretches[option]]
        while place > first and outlook < candidates[place - 1].outlook:
            candidates[place], place = candidates[place - 1], place - 1
        new = candidates[place]
        new.option, new.cost, new.hope, new.outlook = option, cost, hope, outlook
    for stretch in range(len(ends)):
        first = options.firsts[stretch]
        while options.sources[stretch, 0] >= 0 and ends[stretch] > first + 1:
            if candidates[ends[stretch] - 1].outlook <= candidates[first].outlook + _OPTION_MARGIN * weights[MODEL]:
                break
            ends[stretch] -= 1
    return candidates, ends


@inlined
def _alone(model: WordModel, word: int) -> int:
    return int(model.unigrams[word, 0]) if 0 <= word < len(model.unigrams) else 0


@inlined
def _saving(options: Options, gap: int, written: int) -> float:
    """Leaving a gap empty costs no more than the marker that the phrase before it has already written."""
    empty, saving = options.firsts[gap], 0.0
    for rival in range(empty + 1, options.firsts[gap + 1]):
        if options.words[rival, 0] == written and options.words[rival, 1] < 0:
            saving = max(saving, options.evidence[empty, MARKER_COST] - options.evidence[rival, MARKER_COST])
    return saving
