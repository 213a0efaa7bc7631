"""The best path through a sentence's options, by beam search under the language model."""

import numpy as np

from generation.lexical.options import Options
from generation.lexical.tables import EVIDENCE, MARKER_COST, MODEL, MOST_WORDS, ORDER, PADDING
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
"""Hypotheses kept at each node. Time grows in step with it."""
_BEAM_THRESHOLD = 7.0
"""In nats of the language model: a hypothesis a thousand times less likely than its node's best is dropped."""
_OPTION_THRESHOLD = 7.0
"""The same for an option against the best one of its stretch, before the search."""
_IN_CONTEXT = 0.5
"""A guess at the share of its unigram cost that a word still costs where it fits."""
_FEATURES = len(EVIDENCE)
_RECOMBINED = -1
_HYPOTHESIS = np.dtype(
    [
        ("history", "i8"),  # with `back_offs`, the state of the language model
        ("back_offs", "i8"),
        ("cost", "f4"),
        ("lm_cost", "f4"),  # with `marker_saving`, the part of the last option's cost that depends on the path
        ("marker_saving", "f4"),
        ("arc", "i4"),
        ("option", "i4"),
        ("previous", "i4"),  # the hypothesis that this one extends, as its place in the beam where the arc starts
    ]
)
_CANDIDATE = np.dtype(
    [
        ("option", "i4"),
        ("cost", "f4"),  # without the language model
        ("first_word_cost", "f4"),  # with an estimate of the language model's cost for the first word
        ("future_cost", "f4"),  # with that estimate for every word
    ]
)


@compiled
def decode(model: WordModel, options: Options, weights: Array, stand_ins: Array) -> tuple[Array, Array]:
    """The options along the cheapest path, and the sum of their evidence.

    A target word past the end of the vocabulary is scored as `stand_ins[word - size of the vocabulary]`.
    """
    final = options.arcs[-1].start + 1
    beams = np.empty((final + 1, BEAM), _HYPOTHESIS)  # by node, cheapest first
    sizes = np.zeros(final + 1, np.int32)
    limits = np.full(final + 1, np.inf, np.float32)  # what a hypothesis at the node must cost less than
    initial = beams[0, 0]
    initial.history, initial.back_offs = advance(model, NO_HISTORY, START)[1]
    initial.cost = 0
    sizes[0] = 1
    candidates = _ranked_candidates(model, options, weights)
    ends = _pruned_ends(candidates, options, weights)
    for number in range(len(options.arcs)):
        arc = options.arcs[number]
        while sizes[arc.start] and beams[arc.start, sizes[arc.start] - 1].cost > limits[arc.start]:
            sizes[arc.start] -= 1
        beam = beams[arc.start, : sizes[arc.start]]
        first = options.firsts[arc.stretch]
        rivals = candidates[first : ends[arc.stretch]]
        order_cost = weights[ORDER] * arc.order_cost
        _prefetch_ngrams(model, beam, rivals, options.words)
        for candidate in rivals:
            is_empty_gap = candidate.option == first and options.sources[arc.stretch, 0] < 0
            for previous in range(len(beam)):
                hypothesis = beam[previous]
                cost = hypothesis.cost + order_cost
                if cost + candidate.first_word_cost >= limits[arc.end] and not is_empty_gap:
                    break
                saving = _marker_saving(options, arc.stretch, last_word(hypothesis.history)) if is_empty_gap else 0.0
                state = hypothesis.history, hypothesis.back_offs
                lm_cost, state = _lm_cost(model, state, options.words[candidate.option], stand_ins, arc.end == final)
                total = cost + candidate.cost + weights[MODEL] * lm_cost - weights[MARKER_COST] * saving
                if total >= limits[arc.end]:
                    continue
                slot, sizes[arc.end] = _make_room(beams[arc.end], sizes[arc.end], total, state[0])
                if slot == _RECOMBINED:
                    continue
                extended = beams[arc.end, slot]
                extended.history, extended.back_offs = state
                extended.cost = total
                extended.lm_cost = lm_cost
                extended.marker_saving = saving
                extended.arc = number
                extended.option = candidate.option
                extended.previous = previous
                worst = beams[arc.end, BEAM - 1].cost if sizes[arc.end] == BEAM else np.inf
                limits[arc.end] = min(beams[arc.end, 0].cost + _BEAM_THRESHOLD * weights[MODEL], worst)
    return _backtrack(options, beams, final if sizes[final] else 0)


@inlined
def _prefetch_ngrams(model: WordModel, beam: Array, candidates: Array, words: Array) -> None:
    """The language model is too large for the processor's cache. Asking ahead lets the waits overlap."""
    for candidate in candidates:
        word = words[candidate.option, 0]
        if word != PADDING:
            for previous in range(len(beam)):
                expect(model, beam[previous].history, word)


@inlined
def _lm_cost(model: WordModel, state: State, words: Array, stand_ins: Array, is_last: bool) -> tuple[float, State]:
    """The language model's cost for `words`, with the end of the sentence if they are last, and its state after."""
    total = 0.0
    known = len(model.unigrams)
    for place in range(MOST_WORDS):
        word = words[place]
        if word == PADDING:
            break
        cost, state = advance(model, state, word if word < known else stand_ins[word - known])
        total += cost
    if is_last:
        cost, state = advance(model, state, END)
        total += cost
    return total, state


@inlined
def _make_room(beam: Array, size: int, cost: float, history: int) -> tuple[int, int]:
    """The slot for a new hypothesis, and the beam's size with it. Of two with one history, the cheaper is kept."""
    slot = 0
    while slot < size and beam[slot].history != history:
        slot += 1
    if slot < size and beam[slot].cost <= cost:
        return _RECOMBINED, size
    slot = min(slot, len(beam) - 1)
    size = max(size, slot + 1)
    while slot and cost < beam[slot - 1].cost:
        beam[slot] = beam[slot - 1]
        slot -= 1
    return slot, size


@compiled
def _backtrack(options: Options, beams: Array, node: int) -> tuple[Array, Array]:
    chosen = np.empty(node, np.int32)  # filled from the end
    evidence = np.zeros(_FEATURES, np.float32)
    first = node
    slot = 0
    while node:
        hypothesis = beams[node, slot]
        arc = options.arcs[hypothesis.arc]
        first -= 1
        chosen[first] = hypothesis.option
        for column in range(_FEATURES):
            evidence[column] += options.evidence[hypothesis.option, column]
        evidence[MODEL] += hypothesis.lm_cost
        evidence[MARKER_COST] -= hypothesis.marker_saving
        evidence[ORDER] += arc.order_cost
        node = arc.start
        slot = hypothesis.previous
    return chosen[first:], evidence


@compiled
def _ranked_candidates(model: WordModel, options: Options, weights: Array) -> Array:
    """The options, with those of each stretch sorted by future cost."""
    candidates = np.empty(len(options.words), _CANDIDATE)
    unigram_weight = _IN_CONTEXT * weights[MODEL] * STEP
    for option in range(len(candidates)):
        cost = np.float32(0)
        for column in range(_FEATURES):
            cost += weights[column] * options.evidence[option, column]
        first_word_cost = cost + unigram_weight * _unigram_cost(model, options.words[option, 0])
        future_cost = first_word_cost
        for word in options.words[option, 1:]:
            if word == PADDING:
                break
            future_cost += unigram_weight * _unigram_cost(model, word)
        first = options.firsts[options.stretches[option]]
        place = option
        while place > first and future_cost < candidates[place - 1].future_cost:
            candidates[place] = candidates[place - 1]
            place -= 1
        candidate = candidates[place]
        candidate.option = option
        candidate.cost = cost
        candidate.first_word_cost = first_word_cost
        candidate.future_cost = future_cost
    return candidates


@compiled
def _pruned_ends(candidates: Array, options: Options, weights: Array) -> Array:
    """By stretch, where the candidates end that are not far behind its best. A gap keeps them all."""
    ends = options.firsts[1:].copy()
    for stretch in range(len(ends)):
        first = options.firsts[stretch]
        if options.sources[stretch, 0] < 0 or ends[stretch] == first:
            continue
        limit = candidates[first].future_cost + _OPTION_THRESHOLD * weights[MODEL]
        while ends[stretch] > first + 1 and candidates[ends[stretch] - 1].future_cost > limit:
            ends[stretch] -= 1
    return ends


@inlined
def _unigram_cost(model: WordModel, word: int) -> int:
    return int(model.unigrams[word, 0]) if 0 <= word < len(model.unigrams) else 0


@inlined
def _marker_saving(options: Options, gap: int, written: int) -> float:
    """Leaving a gap empty costs no more than the marker that the phrase before it has already written."""
    empty = options.firsts[gap]
    saving = 0.0
    for rival in range(empty + 1, options.firsts[gap + 1]):
        if options.words[rival, 0] == written and options.words[rival, 1] == PADDING:
            saving = max(saving, options.evidence[empty, MARKER_COST] - options.evidence[rival, MARKER_COST])
    return saving
