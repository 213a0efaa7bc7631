"""What a domain has learned from its corpus: counts of wordings and an n-gram model for each language."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from lexicons.errors import Location
from lexicons.language_models.ngrams import NgramModel
from lexicons.storage.tables import read_data
from sublanguages.format.phrases import PhraseTable
from transfer.synchronous.weights import Counts

_HEADER = "# counts of wordings, format 1: class, source, target, count"


@dataclass(frozen=True)
class Models:
    """For one direction between two language families. A domain that was never trained has none and still works."""

    counts: Counts
    ngrams: NgramModel | None = None
    phrases: PhraseTable | None = None
    """Only a learned domain has them."""


def _paths(folder: Path, source: str, target: str) -> list[Path]:
    names = f"counts.{source}-{target}.tsv", f"ngrams.{target}.tsv", f"phrases.{source}-{target}.tsv"
    return [folder / "models" / name for name in names]


def load_models(folder: Path, source: str, target: str) -> Models:
    counts, ngrams, phrases = _paths(folder, source, target)
    return Models(
        _read_counts(counts) if counts.is_file() else {},
        NgramModel.load(ngrams) if ngrams.is_file() else None,
        PhraseTable(phrases) if phrases.is_file() else None,
    )


def inherited_models(folders: Sequence[Path], source: str, target: str) -> Models:
    """For a domain and those that it extends, nearest first: all their counts, and the nearest of each model."""
    models = [load_models(folder, source, target) for folder in folders]
    counts: dict[tuple[str, str, str], float] = defaultdict(float)
    for each in models:
        for wording, count in each.counts.items():
            counts[wording] += count
    ngrams = next((each.ngrams for each in models if each.ngrams), None)
    return Models(dict(counts), ngrams, next((each.phrases for each in models if each.phrases), None))


def _read_counts(path: Path) -> Counts:
    header, *lines = read_data(path).rstrip("\n").split("\n")
    fix = "rebuild it with 'mt train domain'"
    if header != _HEADER:
        raise Location(str(path), 1).error("not a table of counts of format 1", fix)
    counts = {}
    for number, line in enumerate(lines, start=2):
        try:
            category, source, target, count = line.split("\t")
            counts[category, source, target] = abs(float(count))
        except ValueError:
            raise Location(str(path), number).error("expected class, source, target and count", fix) from None
    return counts


def model_files(folder: Path, source: str, target: str, models: Models) -> Mapping[Path, str]:
    """The files that store `models`, and their contents."""
    counts, ngrams, phrases = _paths(folder, source, target)
    rows = ["\t".join([*wording, f"{count:g}"]) for wording, count in sorted(models.counts.items())]
    files = {counts: "\n".join([_HEADER, *rows]) + "\n"}
    files |= {phrases: models.phrases.dump()} if models.phrases else {}
    return files | ({ngrams: models.ngrams.dump()} if models.ngrams else {})
