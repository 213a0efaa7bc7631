"""A linear model over hashed features.

A stage describes a decision as one key for each of its feature templates: `mix` of the template's number and the
`atom`s that it looks at. Each key that has parameters has a slot, and a slot holds a weight for some classes.
"""

import zlib
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, compiled_step, inlined
from lexicons.storage.machine import LANES, ROOM, new_room, prefetch, steps_to_key_or_zero, write_run

NO_KEY = 0
"""For a template that does not apply."""
NO_SLOT = NO_TEMPLATE = -1
UNIT = 32
"""A stored weight of this size is one step of training."""
_AHEAD = 32
"""About how many look-ups pass while one waits for memory."""


class Model(NamedTuple):
    coarser: Array
    """For each template, the one that its rare features are merged by, or NO_TEMPLATE."""
    keys: Array
    """An open-addressed table of fingerprints. A key's place in it is its slot."""
    starts: Array
    """Slot s owns `classes` and `weights` from starts[s] up to starts[s + 1]."""
    classes: Array
    weights: Array

    def arrays(self, name: str) -> dict[str, Array]:
        """For a model file, which may hold several models."""
        return {f"{name}.{field}": array for field, array in zip(self._fields, self, strict=True)}

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, Array], name: str) -> "Model":
        return cls(*(arrays[f"{name}.{field}"] for field in cls._fields))


def atom(text: str) -> int:
    """A number for a word, tag or affix, the same in every process."""
    return zlib.crc32(text.encode(errors="surrogatepass")) + 1


@compiled
def mix(key: int, value: int) -> int:
    """A key that depends on both, in order. It is positive and fits 31 bits, so it is its own fingerprint."""
    # Unsigned, because Numba tells the compiler that signed products never overflow.
    mixed = (np.uint64(key) * np.uint64(0x1E3779B97F4A7C15) + np.uint64(value)) * np.uint64(0x3F58476D1CE4E5B9)
    mixed = (mixed ^ np.uint64(np.int64(mixed) >> 29)) * np.uint64(0x14D049BB133111EB)
    return max(int(np.int64(mixed) >> 32) & 0x7FFFFFFF, 1)


@inlined
def home(table: Array, key: int) -> int:
    """Where the search for `key` starts."""
    return (key * len(table)) >> 31


@inlined
def probe(table: Array, key: int) -> int:
    """Where `key` is in an open-addressed table, or the empty place where it would go."""
    place = home(table, key)
    while place + LANES < len(table):
        steps: int = steps_to_key_or_zero(table, place, key)
        place += steps
        if steps < LANES:
            return place
    while table[place] != key and table[place] != NO_KEY:
        place = place + 1 if place + 1 < len(table) else 0
    return place


@inlined
def expect(model: Model, key: int) -> None:
    """Start to load what `slot_of` will read, so that the waits for many keys overlap."""
    place = home(model.keys, key)
    prefetch(model.keys, place)
    prefetch(model.keys, place + LANES - 1)
    prefetch(model.starts, place)


@inlined
def slot_of(model: Model, keys: Array, template: int) -> int:
    """The slot for a template's key. A rare or unseen feature gets the slot that it was merged into, if any."""
    key, source = int(np.int64(keys[np.uint64(template)])), template
    while key != NO_KEY:
        place = probe(model.keys, key)
        # Whether a key is there cannot be predicted, so this takes no branch on it: NO_SLOT is all ones.
        slot = place | -int(model.keys[np.uint64(place)] != key)
        source = model.coarser[np.uint64(source)]
        if source == NO_TEMPLATE or slot != NO_SLOT:
            return slot
        key = mix(keys[source], template)
    return NO_SLOT


@compiled_step
def find_slots(model: Model, keys: Array, slots: Array) -> None:
    """The slot for each template's key."""
    for template in range(len(keys)):
        expect(model, keys[template])
    for template in range(len(keys)):
        slots[template] = slot_of(model, keys, template)


@compiled_step
def add_scores(model: Model, slots: Array, scores: Array) -> None:
    """Add the slots' weights to the score of each class.

    The places of the weights are listed first. A loop for each slot would end where the processor does not expect it.
    """
    places, count = new_room(), 0
    for number in range(len(slots)):
        slot = slots[number]
        start, end = _expect_weights(model, slot), model.starts[np.uint64(slot + 1)]
        while True:  # NO_SLOT has an empty run
            write_run(places, count, start)
            count += min(end - start, LANES)
            start += LANES
            if count > ROOM - LANES:
                _add_weights(model, places, count, scores)
                count = 0
            if start >= end:
                break
    _add_weights(model, places, count, scores)


@inlined
def _add_weights(model: Model, places: Array, count: int, scores: Array) -> None:
    for number in range(count):
        scores[model.classes[places[number]]] += model.weights[places[number]]


@compiled
def score_all(model: Model, keys: Array, scores: Array) -> None:
    """Add to `scores[decision, class]` for `keys[decision, template]`."""
    # A decision's memory is asked for in two stages, each long enough before it is read.
    count, templates = keys.shape
    slots, lead = np.empty((count, templates), np.int32), 1 + _AHEAD // max(templates, 1)
    for decision in range(-2 * lead, count):
        if decision + 2 * lead < count:
            for key in keys[decision + 2 * lead]:
                if key != NO_KEY:
                    expect(model, key)
        if 0 <= decision + lead < count:
            for template in range(templates):
                slots[decision + lead, template] = slot = slot_of(model, keys[decision + lead], template)
                _expect_weights(model, slot)
        if decision >= 0:
            add_scores(model, slots[decision], scores[decision])


@inlined
def _expect_weights(model: Model, slot: int) -> int:
    """Start to load a slot's weights, and say where they start."""
    start = int(np.int64(model.starts[np.uint64(max(slot, 0))]))
    prefetch(model.classes, start)
    prefetch(model.weights, start)
    return start


@inlined
def best_class(scores: Array) -> int:
    """The first of the highest. It compiles and runs quicker than `argmax`."""
    best, highest = 0, scores[0]
    for label in range(len(scores)):
        if scores[label] > highest:
            best, highest = label, scores[label]
    return best
