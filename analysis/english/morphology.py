"""English lemmas and Universal Dependencies features, for words that have their tags."""

import struct
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from pathlib import Path

import numpy as np

from analysis.english.lemmas import Lemmas
from analysis.trained.discrimination.model import Model, add_scores, atom, best_class, find_slots
from analysis.trained.tagging.features import fill_keys
from analysis.trained.tagging.search import RULED_OUT
from analysis.trained.words import Word, new_word
from lexicons.storage.arrays import Array, load_arrays, unpack_strings
from lexicons.storage.compiling import compiled, inlined
from lexicons.storage.tables import read_table

KIND, VERSION = "morphology", 1
TRAITS = ("word", "tag", "subject", "governor")
"""The columns of `traits`. The last two are the nearest earlier word that could be one."""
_SUBJECT, _GOVERNOR, _CHOICES = range(2, 5)
"""One more column says which row of the model's `allowed` the word's tag has."""
_OPEN = -1
"""For a tag that allows more than one set of features."""
_ROW = struct.Struct(f"{_CHOICES + 1}q")


def model_path(folder: Path | None = None) -> Path:
    return (folder or Path(__file__).parent) / "morphology.npz"


@cache
def rules() -> dict[str, list[str]]:
    rows = read_table(Path(__file__).with_name("morphology.tsv"), ("kind", "values"))
    return {row["kind"]: row["values"].split() for _, row in rows}


def tag_of(word: Word) -> str:
    return f"{word.upos}/{word.xpos}"


def traits(words: Sequence[Word]) -> Array:
    table = _table([_ROW.pack(*_atoms(word.key, word.upos, word.xpos), 0) for word in words])
    _pass_on(table)
    return table


def _table(rows: Sequence[bytes]) -> Array:
    return np.ndarray((len(rows), _CHOICES + 1), np.int64, bytearray().join(rows))


def _atoms(key: str, upos: str, xpos: str) -> tuple[int, int, int, int]:
    word, tag = atom(key), atom(f"{upos}/{xpos}")
    standing = word if upos in ("PRON", "AUX") else tag  # closed classes are few enough to be told apart
    return word, tag, standing * (xpos in rules()["subject"]), standing * (xpos in rules()["governor"])


@inlined
def _pass_on(table: Array) -> None:
    """Replace what each word is as a subject or a governor by what the nearest earlier one is."""
    for column in (_SUBJECT, _GOVERNOR):
        nearest = 0
        for word in range(len(table)):
            table[word, column], nearest = nearest, table[word, column] or nearest


class Morphology:
    """Fills in `lemma` and `features`. A tag allows a few sets of features, and the words around choose among them."""

    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self._model, self._templates = Model.from_arrays(arrays, "features"), arrays["templates"]
        self._bundles = unpack_strings(arrays["bundles"])
        self._tags = {tag: row for row, tag in enumerate(unpack_strings(arrays["tagset"]), start=1)}
        self._allowed = np.where(arrays["allowed"], 0, RULED_OUT).astype(np.float32)
        self._only = np.where(arrays["allowed"].sum(axis=1) > 1, _OPEN, self._allowed.argmax(axis=1))
        edits = zip(unpack_strings(arrays["endings"]), unpack_strings(arrays["edits"]), strict=True)
        self._lemmas = Lemmas(dict(edits))
        self._described = lru_cache(maxsize=1 << 15)(self._describe)

    @classmethod
    def load(cls, folder: Path | None = None) -> "Morphology":
        return cls(load_arrays(model_path(folder), KIND, VERSION))

    def annotate(self, words: Sequence[Word]) -> list[Word]:
        if not words:
            return []
        rows, lemmas = zip(*[self._described(w.form, w.key, w.upos, w.xpos) for w in words], strict=True)
        chosen = _choose(self._model, self._templates, self._allowed, self._only, _table(rows)).tolist()
        return [
            new_word((form, start, end, key, lemma, upos, xpos, self._bundles[bundle], head, relation))
            for (form, start, end, key, _, upos, xpos, _, head, relation), lemma, bundle in zip(
                words, lemmas, chosen, strict=True
            )
        ]

    def _describe(self, form: str, key: str, upos: str, xpos: str) -> tuple[bytes, str]:
        tag = f"{upos}/{xpos}"
        choices = self._tags.get(tag, 0)  # row 0 allows no features
        return _ROW.pack(*_atoms(key, upos, xpos), choices), self._lemmas.lemma(form, key, tag)


@compiled
def _choose(model: Model, templates: Array, allowed: Array, only: Array, table: Array) -> Array:
    """The number of each word's set of features."""
    _pass_on(table)
    keys, slots = np.empty(len(templates), np.int32), np.empty(len(templates), np.int32)
    chosen, scores = np.empty(len(table), np.int32), np.empty(allowed.shape[1], np.float32)
    for word in range(len(table)):
        choices = table[word, _CHOICES]
        chosen[word] = only[choices]
        if chosen[word] == _OPEN:
            for bundle in range(len(scores)):
                scores[bundle] = allowed[choices, bundle]
            fill_keys(table, templates, word, keys)
            find_slots(model, keys, slots)
            add_scores(model, slots, scores)
            chosen[word] = best_class(scores)
    return chosen
