"""Everything that was learned for one direction, in one file."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from generation.lexical.tables import PhraseTable
from lexicons.language_models.word_model import WordModel
from lexicons.storage.arrays import Array, load_arrays, pack_strings, save_arrays, unpack_strings
from transfer.caseroles.model import RoleModel

SHIPPED = Path(__file__).parent
_KIND = "transfer"
_VERSION = 1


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

    def save(self, path: Path) -> None:
        own = {"vocabulary": pack_strings(self.vocabulary), "weights": self.weights}
        save_arrays(path, _KIND, _VERSION, own | self.roles.arrays() | self.phrases.arrays() | self.words.arrays())

    @classmethod
    def load(cls, path: Path) -> "TransferModel":
        arrays = load_arrays(path, _KIND, _VERSION)
        return cls(
            roles=RoleModel.from_arrays(arrays),
            phrases=PhraseTable.from_arrays(arrays),
            words=WordModel.from_arrays(arrays),
            vocabulary=unpack_strings(arrays["vocabulary"]),
            weights=arrays["weights"],
        )


def model_path(folder: Path | None, source: str, target: str) -> Path:
    return (folder or SHIPPED) / f"{source}-{target}.npz"
