"""What mt keeps of a review, in `.mt-review/` beside its sheet: the run, its rows, and what has been done since.

A sheet travels, and comes back from other hands. So it holds nothing that says which files to write.
"""

import json
import os
import sqlite3
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, fields, replace
from pathlib import Path
from typing import Any

from lexicons.errors import InputError
from mt.batch.journal import TROUBLE, cache_folder
from mt.batch.order import Order
from mt.review.rows import Row, digest

FOLDER = ".mt-review"
_DATABASE = "record.sqlite"
_FORMAT = 1


class Record:
    """Only one process has it open. Each change is on disk when its method returns."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.name = folder.name[-6:]
        self.home = folder.parent.parent
        """The folder of the sheet. Paths are stored relative to it, so that a project can be moved."""
        self._lock = threading.Lock()
        with self._reporting():
            folder.mkdir(parents=True, exist_ok=True)
            self._database = sqlite3.connect(folder / _DATABASE, timeout=0, check_same_thread=False)
            self._database.execute("PRAGMA locking_mode = EXCLUSIVE")
            self._database.execute("BEGIN EXCLUSIVE")
            if self._database.execute("PRAGMA user_version").fetchone()[0] > _FORMAT:
                self._database.close()
                raise InputError(f"{folder} was written by a later version of mt; upgrade, or delete it")
            self._database.execute(f"PRAGMA user_version = {_FORMAT}")
            self._database.execute("CREATE TABLE IF NOT EXISTS facts (kind, key, value, PRIMARY KEY (kind, key))")
            self._database.commit()
        self._outputs: dict[str, str] = self.all("output")

    def __enter__(self) -> "Record":
        return self

    def __exit__(self, *details: object) -> None:
        self._database.close()

    def all(self, kind: str) -> dict[str, Any]:
        with self._reporting():
            found = self._database.execute("SELECT key, value FROM facts WHERE kind = ? ORDER BY rowid", [kind])
            return {json.loads(key): json.loads(value) for key, value in found}

    def put(self, kind: str, facts: dict[str, Any], replacing: bool = False) -> None:
        """With `replacing`, the other facts of that kind go."""
        with self._reporting(), self._database:
            if replacing:
                self._database.execute("DELETE FROM facts WHERE kind = ?", [kind])
            self._database.executemany("INSERT OR REPLACE INTO facts VALUES (?, ?, ?)", _rows(kind, facts))

    def drop(self, kind: str, facts: dict[str, Any]) -> None:
        """Those of them that have not changed meanwhile."""
        with self._reporting(), self._database:
            self._database.executemany("DELETE FROM facts WHERE kind = ? AND key = ? AND value = ?", _rows(kind, facts))

    def written_digest(self, path: Path) -> str | None:
        return self._outputs.get(self.stored_path(path))

    def note_written(self, path: Path, digest: str) -> None:
        if self.written_digest(path) != digest:
            self._outputs[self.stored_path(path)] = digest
            self.put("output", {self.stored_path(path): digest})

    def rows(self) -> dict[str, Row]:
        return {key: Row(**values) for key, values in self.all("row").items()}

    def keep_rows(self, rows: Iterable[Row], replacing: bool = False) -> None:
        self.put("row", {row.key: asdict(row) for row in rows}, replacing)

    def keep_order(self, order: Order, sheet: Path) -> None:
        def stored(value: object) -> object:
            if isinstance(value, list | tuple):
                return [stored(each) for each in value]
            return {"path": self.stored_path(value)} if isinstance(value, Path) else value

        values = {field.name: stored(getattr(order, field.name)) for field in fields(order)}
        if order.writes_files:
            values["output"] = stored(Path(str(order.output)))
        self.put("run", {"order": values, "sheet": sheet.name, "to_folder": Path(str(order.output)).is_dir()})
        with suppress(*TROUBLE):
            _signpost(self.name).write_bytes(os.fsencode(self.folder.resolve()))

    def order(self) -> Order:
        def revived(value: Any) -> Any:
            if isinstance(value, list):
                return [revived(each) for each in value]
            return self.path_of(value["path"]) if isinstance(value, dict) else value

        if "order" not in (run := self.all("run")):
            raise InputError(f"the run that began {self.folder} did not finish; translate again with --review")
        order = Order(**{name: revived(value) for name, value in run["order"].items()})
        return replace(order, output=order.output and f"{order.output}{os.sep * run['to_folder']}")

    @property
    def sheet(self) -> Path:
        """Where it was written."""
        return self.path_of(self.all("run").get("sheet", ""))

    def stored_path(self, path: Path) -> str:
        return _relative(path.parent.resolve() / path.name, self.home.resolve()).as_posix()

    def path_of(self, stored: str) -> Path:
        """As short as it can be said from here."""
        path = Path(os.path.normpath(self.home.resolve() / stored))
        return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            with self._lock:
                yield
        except OSError as error:
            raise InputError(f"cannot write {self.folder}: {error.strerror}") from None
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise InputError("another mt has this review open; stop its workbench, or let it finish") from None
            raise InputError(f"cannot use {self.folder / _DATABASE}: {error}") from None


def folder_for(sheet: Path) -> Path:
    """That of a new review."""
    return sheet.parent / FOLDER / f"{sheet.stem[:60]}-{digest(str(sheet.resolve()), 6)}"


def find_folder(sheet: Path, reviews: Iterable[str]) -> Path | None:
    """By the IDs in its rows: beside the sheet, here, or where it was written. A sheet with none goes by its name."""
    beside, here = (sorted(home.glob(f"{FOLDER}/*/{_DATABASE}")) for home in (sheet.parent, Path()))
    folders = [path.parent for path in (*beside, *here)]
    reviews = list(reviews)
    for review in reviews:
        for folder in folders:
            if folder.name.endswith(f"-{review}"):
                return folder
        with suppress(*TROUBLE):
            folder = Path(os.fsdecode(_signpost(review).read_bytes()))
            if (folder / _DATABASE).is_file():
                return folder
    if reviews:
        return None
    namesakes = [path.parent for path in beside if path.parent.name[:-7] == sheet.stem[:60]]
    if folder_for(sheet) in namesakes:
        return folder_for(sheet)
    return namesakes[0] if len(namesakes) == 1 else None


def _rows(kind: str, facts: dict[str, Any]) -> list[tuple[str, str, str]]:
    return [(kind, json.dumps(key), json.dumps(value)) for key, value in facts.items()]


def _signpost(review: str) -> Path:
    return cache_folder() / f"review-{review}"


def _relative(path: Path, start: Path) -> Path:
    try:
        return Path(os.path.relpath(path, start))
    except ValueError:  # on another drive
        return path
