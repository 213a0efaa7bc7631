"""Noticing that someone has edited a file that mt wrote, so that writing it again loses nothing."""

import hashlib
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from typing import Protocol

from mt.files.writing import replacing


class Digests(Protocol):
    """Of each output, as it was written."""

    def written_digest(self, path: Path) -> str | None: ...

    def note_written(self, path: Path, digest: str) -> None: ...


@dataclass(frozen=True)
class EditGuard:
    warn: Callable[[str], None]
    books: Sequence[Digests] = ()

    def also_in(self, book: Digests) -> "EditGuard":
        return replace(self, books=[*self.books, book])

    @contextmanager
    def writing(self, path: Path | None) -> Iterator[None]:
        if path is None or not self.books:
            yield
            return
        written = {book.written_digest(path) for book in self.books} - {None}
        found = file_digest(path) if written else None
        copy = keep_copy(path) if found and found not in written else None
        try:
            yield
        finally:
            now = file_digest(path)
            if copy and now == found:
                copy.unlink()
            elif copy:
                self.warn(f"{path} was edited since mt wrote it; the edited file is kept as {copy}")
        for book in self.books:
            book.note_written(path, now or "")


def file_digest(path: Path) -> str | None:
    """None for what is not a file that can be read."""
    try:
        if not path.is_file():
            return None
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None


def keep_copy(path: Path) -> Path:
    names = (path.with_name(f"{path.stem}.kept-{number}{path.suffix}") for number in count(1))
    copy = next(name for name in names if not name.exists())
    with replacing(copy) as out, path.open("rb") as file:
        shutil.copyfileobj(file, out)
    return copy
