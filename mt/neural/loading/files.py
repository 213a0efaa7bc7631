"""A model's files, in a folder or in an Argos package. A package is read in memory, and never unpacked."""

import json
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lexicons.errors import DataError, InputError, UsageError

ARGOS_METADATA = "metadata.json"


@dataclass(frozen=True)
class ModelFiles:
    path: Path
    is_packed: bool
    root: str
    """The folder inside `path` that holds the model, with its slash. An Argos package has one."""
    names: tuple[str, ...]
    """From the root, and at most one folder deep."""

    @classmethod
    def at(cls, path: Path) -> "ModelFiles":
        if path.is_dir():
            found = (file for pattern in ("*", "*/*", "*/model/*") for file in path.glob(pattern) if file.is_file())
            names = [file.relative_to(path).as_posix() for file in found]
        elif path.is_file():
            with _archive(path) as archive:
                names = archive.namelist()
        else:
            raise UsageError(f"{path} does not exist; name a model's folder, or an .argosmodel file")
        root = _root(path, names)
        inside = (name.removeprefix(root) for name in names if name.startswith(root))
        return cls(path, path.is_file(), root, tuple(sorted(name for name in inside if name.count("/") < 2)))

    def __contains__(self, name: str) -> bool:
        return name in self.names

    def place_of(self, name: str) -> Path:
        """For a file in a package, this serves only in messages."""
        return self.path / self.root / name

    def read(self, name: str) -> bytes:
        try:
            if not self.is_packed:
                return self.place_of(name).read_bytes()
            with _archive(self.path) as archive:
                return archive.read(self.root + name)
        except OSError as error:
            raise DataError(f"{self.place_of(name)}: {error.strerror}") from None

    def read_json(self, name: str, kind: type[Any]) -> Any:
        """`kind` is what the file must hold: `dict` or `list`."""
        try:
            content = json.loads(self.read(name))
        except (ValueError, RecursionError):
            content = None
        if not isinstance(content, kind):
            raise DataError(f"{self.place_of(name)} is damaged; copy or convert the model again")
        return content


def _root(path: Path, names: list[str]) -> str:
    if ARGOS_METADATA in names or "model.bin" in names:
        return ""
    packages = sorted(name.removesuffix(ARGOS_METADATA) for name in names if name.partition("/")[2] == ARGOS_METADATA)
    if len(packages) > 1:
        raise UsageError(f"{path} holds {len(packages)} Argos packages; name one, such as {path / packages[0]}")
    return packages[0] if packages else ""


@contextmanager
def _archive(path: Path) -> Iterator[zipfile.ZipFile]:
    from mt.files.containers import open_archive  # lxml is slow to import

    if not zipfile.is_zipfile(path):
        raise UsageError(f"{path} is neither a folder nor an Argos package; name the model's folder")
    try:
        with path.open("rb") as file, open_archive(file, "ZIP") as archive:
            yield archive
    except InputError as error:
        raise DataError(f"{path}: {error}; if you trust it, unzip it and name the folder") from None
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, RuntimeError):
        raise DataError(f"{path} is damaged; download the package again") from None
