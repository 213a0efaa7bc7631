"""Everything that was learned for one direction, in one file."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from pathlib import Path

import numpy as np

from generation.lexical.tables import ANY_PART, EVIDENCE, PhraseTable
from lexicons.language_models.word_model import WordModel
from lexicons.storage.arrays import Array, load_arrays, pack_strings, save_arrays, unpack_strings
from lexicons.storage.hashing import NO_ROW, combine, find_row
from transfer.caseroles.model import RoleModel
from transfer.caseroles.outline import unit_atom

SHIPPED = Path(__file__).parent
_KIND = "transfer"
_VERSION = 2
"""Format 1 has no model of forms, no target lexicon, and fewer weights."""


@dataclass(frozen=True)
class TransferModel:
    roles: RoleModel
    phrases: PhraseTable
    words: WordModel
    vocabulary: list[str]
    weights: Array
    """One for each kind of `tables.EVIDENCE`. A path costs the weighted sum of its evidence."""

    @cached_property
    def numbers(self) -> dict[str, int]:
        return dict(zip(self.vocabulary, range(len(self.vocabulary)), strict=True))

    def translations(self, unit: str) -> list[tuple[str, ...]]:
        """Those of one source word as any part of speech, likeliest first."""
        table = self.phrases
        row = find_row(table.rows, combine(ANY_PART, unit_atom(unit)))
        if row == NO_ROW:
            return []
        (first, start), (last, _) = table.firsts[row : row + 2].tolist()
        ends = accumulate(table.lengths[first:last].tolist(), initial=start)
        found = (table.words[begin:end].tolist() for begin, end in pairwise(ends))
        return [tuple(self.vocabulary[word] for word in words) for words in found if words]

    def save(self, path: Path) -> None:
        own = {"vocabulary": pack_strings(self.vocabulary), "weights": self.weights}
        save_arrays(path, _KIND, _VERSION, own | self.roles.arrays() | self.phrases.arrays() | self.words.arrays())

    @classmethod
    def load(cls, path: Path) -> "TransferModel":
        arrays = load_arrays(path, _KIND, _VERSION, oldest=1)
        weights = arrays["weights"]
        return cls(
            roles=RoleModel.from_arrays(arrays),
            phrases=PhraseTable.from_arrays(arrays),
            words=WordModel.from_arrays(arrays),
            vocabulary=unpack_strings(arrays["vocabulary"]),
            weights=np.pad(weights, (0, len(EVIDENCE) - len(weights))),
        )


def model_path(folder: Path | None, source: str, target: str) -> Path:
    return (folder or SHIPPED) / f"{source}-{target}.npz"
