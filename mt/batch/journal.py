"""The batches that a run has translated, kept until it ends so that an interrupted run can go on where it stopped.

It lives in the user's cache, so the output folder holds only finished files. It is an aid: where it cannot be read
or written, the run goes on without it.
"""

import hashlib
import json
import os
import sqlite3
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import astuple
from importlib.metadata import version
from pathlib import Path
from typing import Any

from lexicons.languages import Language
from mt.formats.inline import Inline, Tag
from mt.pipeline.pipeline import Translated
from mt.recipes.settings import Settings
from mt.results import Segment, Translation
from sublanguages.format.manifest import load_manifest

TROUBLE = (OSError, RuntimeError, sqlite3.Error)


def cache_folder() -> Path:
    folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "transfer-mt")
    folder.mkdir(parents=True, exist_ok=True, mode=0o700)
    return folder


class Journal:
    def __init__(self, output: Path, settings: Settings) -> None:
        domains = load_manifest(settings.domain).folders if settings.domain else []
        files = sorted(path for folder in (*domains, settings.models) if folder for path in folder.rglob("*"))
        edits = [(path, path.stat().st_mtime_ns) for path in files if path.is_file()]
        self._salt = _digest((version("transfer-mt"), settings, edits))
        self._database: sqlite3.Connection | None = None
        with suppress(*TROUBLE):
            self._path = cache_folder() / f"run-{_digest(output.resolve())}.sqlite"
            self._database = sqlite3.connect(self._path, timeout=0, isolation_level=None)
            self._database.execute("PRAGMA synchronous = OFF")
            self._database.execute("CREATE TABLE IF NOT EXISTS batches (key TEXT PRIMARY KEY, translations TEXT)")

    def key(self, place: object, source: Language, texts: Sequence[Inline]) -> str:
        """Changes with anything that could change the translations."""
        return _digest((self._salt, place, source, texts))

    def find(self, key: str) -> list[Translated] | None:
        with suppress(*TROUBLE, ValueError):
            for (stored,) in self._query("SELECT translations FROM batches WHERE key = ?", key):
                return [_revived(*translated) for translated in json.loads(stored)]
        return None

    def keep(self, key: str, translations: Sequence[Translated]) -> None:
        with suppress(*TROUBLE):
            stored = json.dumps([(inline, *astuple(result)) for inline, result in translations])
            self._query("INSERT OR REPLACE INTO batches VALUES (?, ?)", key, stored)

    def __enter__(self) -> "Journal":
        return self

    def __exit__(self, interruption: object, *details: object) -> None:
        if self._database:
            self._database.close()
            if not interruption:
                with suppress(OSError):
                    self._path.unlink()

    def _query(self, statement: str, *values: str) -> list[tuple[str]]:
        return self._database.execute(statement, values).fetchall() if self._database else []


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:32]


def _revived(inline: list[Any], source: str, translation: str, segments: list[Any]) -> Translated:
    def frozen(value: Any) -> Any:
        return tuple(value) if isinstance(value, list) else value

    return Translated(
        tuple(piece if isinstance(piece, str) else Tag(*piece) for piece in inline),
        Translation(source, translation, tuple(Segment(*map(frozen, values)) for values in segments)),
    )
