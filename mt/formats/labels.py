"""The target language that a translator's file states, read before the file is opened."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from lexicons.errors import UsageError
from lexicons.languages import find_language
from mt.formats import SUFFIXES

_HEAD = 1 << 16
_LABEL = re.compile(rb"""(?:"Language: *|(?:target-language|trgLang) *= *["'])([\w-]+)""")


def regional_target(target: str, paths: Sequence[Path]) -> str:
    """zh-HK for zh-Hant, if that is what all the files are labelled. They keep their label, so the words follow it."""
    wanted = find_language(target)
    labels = {_label(path) for path in paths} if wanted.is_chinese and not wanted.region else set()
    if len(labels) == 1 and (label := labels.pop()):
        with suppress(UsageError):
            if (stated := find_language(label)).code == wanted.code:
                return stated.tag
    return target


def _label(path: Path) -> str | None:
    if not SUFFIXES.get(path.suffix.lower(), "").startswith(("po.", "xliff.")) or not path.is_file():
        return None
    with suppress(OSError), path.open("rb") as file:
        if match := _LABEL.search(file.read(_HEAD).replace(b"\0", b"")):  # without them, UTF-16 reads as ASCII
            return match[1].decode()
    return None
