"""What the parser knows of each word, and how templates of named atoms become feature keys."""

import struct
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from analysis.trained.discrimination.model import NO_TEMPLATE, atom, mix
from analysis.trained.words import Word
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, compiled_step, inlined

ATTRIBUTES = ("word", "tag", "upos", "first", "last")
WORD, TAG, UPOS, FIRST, LAST, LANDMARK, PAUSES, VERBS = range(8)
"""The columns of a word table: its attributes, the next landmark, and the punctuation marks and verbs so far."""
NOBODY = -1
"""The last row of a word table is blank, and stands for a word that is not there."""
_LANDMARKS = frozenset({"VERB", "AUX", "PUNCT", "PART", "CCONJ", "SCONJ"})
"""These show what lies beyond a noun phrase."""
_ROW = struct.Struct(f"{VERBS + 1}q")
_BLANK = bytes(_ROW.size)
_WIDTH = 5
_SPREAD = np.uint64(0x2545F4914F6CDD1D)
"""Unsigned, because Numba tells the compiler that signed products never overflow."""


class Templates(NamedTuple):
    atoms: Array
    """For each template, where its atoms are in a row of atoms. Short ones are padded with the last, which is 0."""
    coarser: list[int]
    names: list[list[str]]
    size: int
    """The length of a row of atoms."""


def read_templates(table: str, places: Sequence[str], values: Sequence[str]) -> Templates:
    """Templates are parted by `|` or a line break. `a > b` merges the rare features of `a` by the template `b`."""
    names = [f"{place}.{attribute}" for place in places for attribute in ATTRIBUTES] + list(values)
    entries = [entry.partition(">") for line in table.splitlines() for entry in line.split("|") if entry.strip()]
    templates = [own.split() for own, _, _ in entries]
    atoms = [[names.index(name) for name in own] + [len(names)] * (_WIDTH - len(own)) for own in templates]
    coarser = [templates.index(parent.split()) if parent else NO_TEMPLATE for _, _, parent in entries]
    return Templates(np.array(atoms, np.uint8), coarser, templates, len(names) + 1)


def word_table(words: Sequence[Word]) -> Array:
    table = word_rows(words)
    add_context(table)
    return table


def word_rows(words: Sequence[Word]) -> Array:
    """A word table that has yet to go through `add_context`."""
    rows = bytearray().join([*[_row(word.key, word.upos, word.xpos) for word in words], _BLANK])
    return np.ndarray((len(words) + 1, VERBS + 1), np.int64, rows)


@inlined
def put_words(words: Array, places: tuple[int, ...], atoms: Array, filled: int) -> int:
    """Add the attributes of the words at `places` to a row of atoms, and say how far it is now filled."""
    for place in places:
        for attribute in range(LANDMARK):
            atoms[filled] = words[place, attribute]
            filled += 1
    return filled


@inlined
def key_of(templates: Array, template: int, atoms: Array) -> int:
    # One `mix` a template, not one an atom: this is the search's innermost loop.
    combined = np.uint64(0)
    for part in range(_WIDTH):
        combined = combined * _SPREAD + np.uint64(atoms[templates[template, part]])
    return mix(template, int(np.int64(combined)))


@inlined
def fill_keys(templates: Array, atoms: Array, keys: Array) -> None:
    for template in range(len(templates)):
        keys[template] = key_of(templates, template, atoms)


@compiled
def bucket(distance: int) -> int:
    return distance if distance < 5 else 5 + (distance > 6) + (distance > 10) + (distance > 18)


@lru_cache(maxsize=1 << 15)
def _row(key: str, upos: str, xpos: str) -> bytes:
    # One Chinese character says as much as three letters.
    affix = 3 if key.isascii() else 1
    attributes = (key, f"{upos} {xpos}", upos, key[:affix], key[-affix:])
    return _ROW.pack(*map(atom, attributes), upos in _LANDMARKS, upos == "PUNCT", upos == "VERB")


@compiled_step
def add_context(table: Array) -> None:
    """Turn the three columns of flags into positions and running counts."""
    landmark = NOBODY
    for place in range(len(table) - 1, -1, -1):
        is_landmark = table[place, LANDMARK]
        table[place, LANDMARK] = landmark
        if is_landmark:
            landmark = place
    for place in range(1, len(table) - 1):
        table[place, PAUSES] += table[place - 1, PAUSES]
        table[place, VERBS] += table[place - 1, VERBS]
