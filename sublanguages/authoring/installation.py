"""Copying a domain to the user's data folder, and deleting it from there."""

import json
import re
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import cast

import yaml

from lexicons.errors import DataError, InputError, UsageError
from lexicons.tables import read_data
from sublanguages.catalogue import MANIFEST, installed_domains, shipped_domains, user_folder
from sublanguages.loading import load_domain, load_manifest

_NAME = re.compile(r"\w[\w.-]*")
_PARTS = (
    *(MANIFEST, "rules.yaml", "terms.tsv", "lexicon.tsv", "grids.tsv", "joins.yaml", "cantonese.tsv"),
    *("rules/*.yaml", "terms/*.tsv", "lexicon/*.tsv", "models/*.tsv"),
    *("corrections.yaml", "syntax.yaml", "examples.txt", "examples.conllu", "examples/*.txt", "examples/*.conllu"),
)
"""Only these are copied: a working folder often holds a corpus or a repository too."""


def install_domain(folder: Path, name: str | None, replace: bool, warn: Callable[[str], None]) -> Path:
    """The installed copy. A domain that does not load is refused, and a failure leaves the old copy in place."""
    manifest = load_domain(folder).manifest
    place = _place(folder.name if name is None else name)
    if place in manifest.folders:
        raise UsageError(f"this domain is or extends the installed '{place.name}'; choose another name with --name")
    try:
        if place.exists() and not replace:
            raise UsageError(f"'{place.name}' is already installed; add --replace, or choose another name with --name")
        place.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=".", dir=place.parent) as scratch:
            copy = Path(scratch, "new")
            _copy(folder, copy)
            if manifest.parent:
                _pin_parent(copy / MANIFEST, manifest.parent.folder, warn)
            _swap(copy, place, Path(scratch, "old"))
    except OSError as error:
        raise InputError(f"cannot install to {place}: {error.strerror}") from None
    return place


def remove_domain(name: str) -> None:
    installed = installed_domains()
    if (folder := installed.get(name.lower())) is None:
        problem = "ships with mt" if name.lower() in shipped_domains() else "is not installed"
        raise UsageError(f"'{name}' {problem}; the installed domains are: {', '.join(installed) or 'none'}")
    for other, place in installed.items():
        with suppress(DataError):  # a broken domain must not stand in the way
            if folder in load_manifest(place).folders[1:]:
                raise UsageError(f"'{other}' extends '{folder.name}'; remove it first")
    try:
        if folder.is_symlink():
            folder.unlink()
        else:
            shutil.rmtree(folder)
    except OSError as error:
        raise InputError(f"cannot remove {folder}: {error.strerror}") from None


def _place(name: str) -> Path:
    if not _NAME.fullmatch(name):
        raise UsageError(f"'{name}' cannot name a domain; give letters, digits and hyphens with --name")
    if name.lower() in shipped_domains():
        raise UsageError(f"a domain called '{name.lower()}' ships with mt; choose another name with --name")
    return user_folder() / name.lower()


def _copy(folder: Path, copy: Path) -> None:
    for path in (path for part in _PARTS for path in folder.glob(part) if path.is_file()):
        target = copy / path.relative_to(folder)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, target)


def _swap(copy: Path, place: Path, old: Path) -> None:
    if place.exists():
        place.rename(old)
    try:
        copy.rename(place)
    except OSError:
        if old.exists():
            old.rename(place)
        raise


def _pin_parent(path: Path, parent: Path, warn: Callable[[str], None]) -> None:
    """A relative path would lead elsewhere from the copy, so it becomes a name or an absolute path."""
    names = {folder.resolve(): name for name, folder in (installed_domains() | shipped_domains()).items()}
    if parent not in names:
        warn(f"the installed copy extends {parent}, so keep that folder in place")
    text = read_data(path).replace("\xa0", " ")  # as when it was loaded
    settings = cast(yaml.MappingNode, yaml.compose(text, yaml.SafeLoader))
    value = next(value for key, value in settings.value if key.value == "extends")
    pinned = json.dumps(names.get(parent, str(parent)), ensure_ascii=False)
    ending = "\n" if value.style in ("|", ">") else ""
    path.write_text(text[: value.start_mark.index] + pinned + ending + text[value.end_mark.index :], encoding="utf-8")
