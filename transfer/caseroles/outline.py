"""An analysed sentence as a table of numbers, which is all that the transfer models see of it."""

import re
import struct
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import compress, repeat
from pathlib import Path
from typing import NamedTuple

import numpy as np

from analysis.trained.discrimination.model import atom, mix
from analysis.trained.folders import language_settings
from analysis.trained.words import ROOT, Frame, Word
from lexicons.languages import find_language
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled
from lexicons.storage.tables import read_table
from lexicons.values.digits import DIGITS

COLUMNS = [
    "unit",
    "form",
    "upos",
    "xpos",
    "relation",
    "role",
    "marker",
    "time",
    "voice",
    "mood",
    "features",
    "kind",
    "size",
    "first",
    "last",
    "children",
    "side",
]
UNIT, FORM, UPOS, XPOS, RELATION, ROLE, MARKER, TIME, VOICE, MOOD, FEATURES, KIND = range(12)
SIZE, FIRST, LAST, CHILDREN, SIDE = range(12, len(COLUMNS))

NOMINAL, VERBAL, QUALITY, NAME, FUNCTION = range(5)
_PARTS = {"NOUN": NOMINAL, "VERB": VERBAL, "ADJ": QUALITY, "ADV": QUALITY, "PROPN": NAME, "NUM": NAME, "X": NAME}

NUMBER, YEAR, FOREIGN = "<number>", "<year>", "<foreign>"
"""Units for what is copied, not translated. FOREIGN is any other word with a digit, or Latin letters in Chinese."""

NO_WORD = -1
_INFORMANTS = {"complement": 0, "theme": 1, "location": 2, "goal": 2, "agent": 3, "experiencer": 3}
"""The paper's precedence: which role says most about a verb's sense."""
_LAST_INFORMANT = max(_INFORMANTS.values()) + 1
_NUMBER, _YEAR, _DIGIT = re.compile(DIGITS), re.compile("(?:1[0-9]|20)[0-9]{2}"), re.compile("[0-9]")
_OWN_COLUMNS = UNIT, FORM, UPOS, XPOS, FEATURES, KIND
_OWN_CELLS = struct.Struct(f"{len(_OWN_COLUMNS) + 1}i")
"""Those columns, and then the part of speech."""
_atom = lru_cache(maxsize=1 << 12)(lambda text: atom(text) & 0x7FFFFFFF)
_NOTHING = _atom("")


class Outline(NamedTuple):
    """One row a word. The outlines of a corpus are laid end to end, and a slice of that is an outline again."""

    atoms: Array
    heads: Array
    parts: Array
    """Each word's broad part of speech."""
    informants: Array
    """For a predicate, the word that it is chosen together with."""


def part_of(upos: str) -> int:
    return _PARTS.get(upos, FUNCTION)


def unit_atom(unit: str) -> int:
    return atom(unit) & 0x7FFFFFFF


def unit_of(word: Word, family: str) -> str:
    """What a word is looked up by. Chinese has no use for an English noun's number or a verb's tense."""
    return _unit(family, word.key, word.lemma, word.upos)


def _unit(family: str, key: str, lemma: str, upos: str) -> str:
    if lemma and upos in language_settings(family)["lemmatised"].split():
        key = lemma.lower()
    return copied_as(key, family) or key


def copied_as(key: str, family: str) -> str:
    """NUMBER, YEAR or FOREIGN, or "" for a word that is translated."""
    if _NUMBER.fullmatch(key):
        return YEAR if _YEAR.fullmatch(key) else NUMBER
    writing = find_language(family).writing
    is_borrowed = writing.script != "Latn" and not writing.letter.search(key) and any(map(str.isalpha, key))
    return FOREIGN if is_borrowed or _DIGIT.search(key) else ""


@cache
def _kinds(family: str) -> dict[str, str]:
    rows = read_table(Path(__file__).with_name("word-kinds.tsv"), ["language", "kind", "words"])
    return {word: row["kind"] for _, row in rows if row["language"] == family for word in row["words"].split()}


@lru_cache(maxsize=1 << 15)
def _own_cells(family: str, key: str, lemma: str, upos: str, xpos: str, features: str) -> bytes:
    """What a word is in any tree, packed so that a sentence's words are joined without a loop."""
    unit = _unit(family, key, lemma, upos)
    kind = _kinds(family).get(unit, upos)
    tags = _atom(upos), _atom(xpos), _atom(features), _atom(kind)
    return _OWN_CELLS.pack(unit_atom(unit), unit_atom(key), *tags, part_of(upos))


@cache
def _is_marking(relation: str) -> bool:
    return relation.partition(":")[0] in ("case", "mark")


def outline(tree: Sequence[Word], frames: Sequence[Frame], family: str) -> Outline:
    _, _, _, keys, lemmas, tags, xpos, features, heads, relations = zip(*tree, strict=True) if tree else [()] * 10
    own = b"".join(map(_own_cells, repeat(family), keys, lemmas, tags, xpos, features))
    markers: dict[int, str] = {}
    for key, head in compress(zip(keys, heads, strict=True), map(_is_marking, relations)):
        markers[head] = f"{markers.get(head, '')}{key} "
    markers.pop(ROOT, None)
    cells = [cell for head, marker in markers.items() for cell in (head, MARKER, _atom(marker))]
    informants = [NO_WORD] * len(tree)
    for predicate, _, arguments, tense, aspect, voice, negated, modality, mood in frames:
        cells += (predicate, TIME, _atom(tense + aspect), predicate, VOICE, _atom(f"{voice}{negated}"))
        cells += (predicate, MOOD, _atom(mood + modality))
        precedence = _LAST_INFORMANT
        for role, head, _ in arguments:
            if heads[head] == predicate:
                cells += (head, ROLE, _atom(role))
            if _INFORMANTS.get(role, precedence) < precedence and tags[head] != "PRON":
                informants[predicate], precedence = head, _INFORMANTS[role]

    links = np.array((heads, informants, list(map(_atom, relations))), np.int32)
    rows = np.ndarray((len(tree), len(_OWN_COLUMNS) + 1), np.int32, own)
    atoms, parts = _table(rows, links[0], links[2], np.array(cells, np.int32))
    return Outline(atoms, links[0], parts, links[1])


@compiled
def _table(own: Array, heads: Array, relations: Array, cells: Array) -> tuple[Array, Array]:
    """The atoms and parts. `cells` has a word, a column and a value for each cell that is not as usual."""
    atoms, parts = np.zeros((len(relations), SIDE + 1), np.int32), np.empty(len(relations), np.int32)
    for word in range(len(relations)):
        for place, column in enumerate(_OWN_COLUMNS):
            atoms[word, column] = own[word, place]
        parts[word] = own[word, -1]
        atoms[word, RELATION] = atoms[word, ROLE] = relations[word]
        atoms[word, MARKER] = atoms[word, TIME] = atoms[word, VOICE] = atoms[word, MOOD] = _NOTHING
    for place in range(0, len(cells), 3):
        atoms[cells[place], cells[place + 1]] = cells[place + 2]
    _describe_subtrees(atoms, heads)
    return atoms, parts


@compiled
def _describe_subtrees(atoms: Array, heads: Array) -> None:
    for word in range(len(heads)):
        above = word
        while above != ROOT:
            if atoms[above, SIZE] == 0:
                atoms[above, FIRST] = atoms[word, FORM]
            atoms[above, LAST] = atoms[word, FORM]
            atoms[above, SIZE] += 1
            above = heads[above]
        if heads[word] != ROOT:
            atoms[word, SIDE] = 1 if word < heads[word] else 2
            atoms[heads[word], CHILDREN] |= 1 << mix(0, atoms[word, ROLE]) % 31
    for word in range(len(heads)):
        size = atoms[word, SIZE]
        atoms[word, SIZE] = min(size, 3) + (size > 4) + (size > 7) + (size > 12)
