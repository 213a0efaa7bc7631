"""The digest of each file that mt has written for this user.

Like the journal it lives in the user's cache, and a run goes on without it where it cannot be read or written.
"""

import os
import sqlite3
from contextlib import suppress
from pathlib import Path

from mt.batch.journal import TROUBLE, cache_folder

_SECONDS_TO_WAIT = 2
"""For another run, which holds it only for one statement."""


class Ledger:
    def __init__(self) -> None:
        self._database: sqlite3.Connection | None = None
        with suppress(*TROUBLE):
            self._database = sqlite3.connect(
                cache_folder() / "written-1.sqlite", _SECONDS_TO_WAIT, isolation_level=None
            )
            self._database.execute("PRAGMA synchronous = OFF")
            self._database.execute("CREATE TABLE IF NOT EXISTS files (path BLOB PRIMARY KEY, digest TEXT)")

    def written_digest(self, path: Path) -> str | None:
        found = self._query("SELECT digest FROM files WHERE path = ?", path)
        return found[0][0] if found else None

    def note_written(self, path: Path, digest: str) -> None:
        self._query("INSERT OR REPLACE INTO files VALUES (?, ?)", path, digest)

    def __enter__(self) -> "Ledger":
        return self

    def __exit__(self, *details: object) -> None:
        if self._database:
            self._database.close()

    def _query(self, statement: str, path: Path, *values: str) -> list[tuple[str]]:
        with suppress(*TROUBLE):
            if self._database:
                return self._database.execute(statement, (os.fsencode(path.resolve()), *values)).fetchall()
        return []
