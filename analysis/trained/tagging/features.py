"""The lexical features of a sentence. Each word has traits, and a template joins the traits of some nearby words."""

import re
import struct
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from analysis.text.passage import is_mask
from analysis.trained.discrimination.model import atom, mix
from analysis.trained.tagging.hints import UNKNOWN, Hints
from analysis.trained.words import Word
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled, inlined
from lexicons.storage.tables import read_table


class Traits(NamedTuple):
    """As atoms or hint codes. templates.tsv uses these names."""

    word: int
    tags: int
    """Its ambiguity class: the tags it has in the treebanks."""
    listed: int
    """Its word classes in a dictionary."""
    usage: int
    """How a second source uses it."""
    cluster: int
    shape: int
    length: int
    first: int
    first2: int
    first3: int
    last: int
    last2: int
    last3: int
    last4: int
    first_listed: int
    """Of its first character as a word."""
    last_listed: int
    is_mask: int


HINTS = ("tags", "listed", "usage", "cluster")
TAGS, IS_MASK = Traits._fields.index("tags"), Traits._fields.index("is_mask")
_PARTS, _UNUSED, _OUTSIDE = 3, -1, -1
_ROW = struct.Struct(f"{len(Traits._fields)}q")
_DIGIT = re.compile(r"\d")
_TEMPLATES = Path(__file__).with_name("templates.tsv")
_MASK_FORM = "Qzx"
"""A mask is described as a capitalised word that no table knows, so that its neighbours see a name."""


def read_templates(language: str, path: Path = _TEMPLATES, traits: Sequence[str] = Traits._fields) -> Array:
    """`[template, part]` is a trait's number and an offset from the word being tagged."""
    rows = [row for _, row in read_table(path, ("languages", "parts"))]
    chosen = [row["parts"].split() for row in rows if language in row["languages"].split()]
    templates = np.full((len(chosen), _PARTS, 2), _UNUSED, np.int32)
    for template, parts in zip(templates, chosen, strict=True):
        for place, part in enumerate(parts):
            trait, _, offset = part.partition("@")
            template[place] = traits.index(trait), int(offset or 0)
    return templates


def plain(key: str) -> str:
    """A word as the tables list it, with all digits alike."""
    return key if key.isalpha() else _DIGIT.sub("0", key)


class Describer:
    """Finds the traits of words, and remembers those of recent ones."""

    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self._tags, self._listed, self._usage, self._cluster = (Hints(arrays, name) for name in HINTS)
        self._row = lru_cache(maxsize=1 << 15)(self._packed)

    def traits(self, words: Sequence[Word]) -> Array:
        rows = bytearray().join([self._row(word.form, word.key) for word in words])
        return np.ndarray((len(words), len(Traits._fields)), np.int64, rows)

    def _packed(self, form: str, key: str) -> bytes:
        if masked := is_mask(key):
            form, key = _MASK_FORM, _MASK_FORM.lower()
        key = plain(key)
        word, first, last = atom(key), atom(key[:1]), atom(key[-1:])
        hints = self._tags.code(word), self._listed.code(word), self._usage.code(word), self._cluster.code(word)
        starts, ends = (first, atom(key[:2]), atom(key[:3])), (last, atom(key[-2:]), atom(key[-3:]), atom(key[-4:]))
        edges = (UNKNOWN, UNKNOWN) if key.isascii() else (self._listed.code(first), self._listed.code(last))
        return _ROW.pack(word, *hints, atom(_shape(form, key)), min(len(key), 5), *starts, *ends, *edges, masked)


class _Shapes(dict[int, str]):
    def __missing__(self, code: int) -> str:
        character = chr(code)
        if character.isnumeric():
            kind = "0" if character.isdecimal() else "N"
        elif character.isalpha():
            kind = "A" if character.isupper() else "a" if character.islower() else "H"
        else:
            kind = character if character in ".,-'/:@" else "*"
        self[code] = kind
        return kind


_SHAPES = _Shapes()


def _shape(form: str, key: str) -> str:
    """Such as "Aa" or "0.0". Only letter case is read from the form, so script and width make no difference."""
    cased = form if form.isascii() or form.lower() != form else key
    return _squeezed(cased.translate(_SHAPES))


@lru_cache(maxsize=1 << 10)
def _squeezed(kinds: str) -> str:
    return "".join([kind for kind, before in zip(kinds, f" {kinds}", strict=False) if kind != before])[:6]


@compiled
def lexical_keys(traits: Array, templates: Array) -> Array:
    """`[word, template]` for one sentence."""
    keys = np.empty((len(traits), len(templates)), np.int32)
    for word in range(len(traits)):
        fill_keys(traits, templates, word, keys[word])
    return keys


@inlined
def fill_keys(traits: Array, templates: Array, word: int, keys: Array) -> None:
    for template in range(len(templates)):
        key = template + 2  # 1 is the tag bigram
        for part in range(_PARTS):
            trait, place = templates[template, part, 0], np.uint64(word + templates[template, part, 1])
            if trait != _UNUSED:
                key = mix(key, traits[place, np.uint64(trait)] if place < np.uint64(len(traits)) else _OUTSIDE)
        keys[template] = key
