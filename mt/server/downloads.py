"""The files of `/translate_file`. They are held in memory for a while, so the server still writes nothing."""

import re
import time
from pathlib import PurePath
from typing import NamedTuple
from uuid import uuid4

from mt.files.limits import MEGABYTE
from mt.formats import SUFFIXES
from mt.server.refusal import Refusal, quoted

MOST_UPLOADED = 32 * MEGABYTE
_MOST_HELD = 256 * MEGABYTE
_MOST_FILES = 10_000
_SECONDS_HELD = 30 * 60
"""As in LibreTranslate."""


class _Held(NamedTuple):
    data: bytes
    name: str
    expires: float


class Downloads:
    def __init__(self) -> None:
        self._held: dict[str, _Held] = {}
        self._size = 0

    def add(self, original: str, language: str, data: bytes) -> str:
        """Returns a name that cannot be guessed, which is all that a client needs to fetch the file."""
        name = f"{PurePath(original).stem}_{language}{PurePath(original).suffix}"
        key = f"{uuid4()}.{name}"
        self._size += len(data)
        self._sweep()
        self._held[key] = _Held(data, name, time.monotonic() + _SECONDS_HELD)
        return key

    def get(self, key: str) -> tuple[bytes, str]:
        self._sweep()
        if key not in self._held:
            raise Refusal("there is no such file, or it has expired; translate it again", 404)
        return self._held[key].data, self._held[key].name

    def _sweep(self) -> None:
        """The oldest go first."""
        while self._held:
            key, oldest = next(iter(self._held.items()))
            if self._size <= _MOST_HELD and len(self._held) < _MOST_FILES and oldest.expires > time.monotonic():
                return
            self._size -= len(self._held.pop(key).data)


def checked_upload(upload: tuple[str, bytes] | None) -> tuple[str, bytes]:
    """With a name that is safe in an address."""
    if upload is None:
        raise Refusal("Invalid request: missing file parameter")
    name = re.sub(r"[^\w.-]", "_", re.split(r"[/\\]", upload[0])[-1])[-100:]
    if not name:
        raise Refusal("Invalid request: empty file")
    if PurePath(name).suffix.lower() not in SUFFIXES:
        raise Refusal(f"Invalid request: file format not supported: {quoted(name)}; use one of: {', '.join(SUFFIXES)}")
    return name, upload[1]
