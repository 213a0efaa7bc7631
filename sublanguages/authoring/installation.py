"""Copying a domain to the user's data folder, and deleting it from there."""

import re
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from lexicons.errors import DataError, InputError, UsageError
from sublanguages.format.catalogue import installed_domains, shipped_domains, user_folder
from sublanguages.format.domain import Manifest
from sublanguages.format.loading import load_domain
from sublanguages.format.manifest import load_manifest
from sublanguages.format.packing import packed, unpack

_NAME = re.compile(r"\w[\w.-]*")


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
            _copy(manifest, copy, warn)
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


def _swap(copy: Path, place: Path, old: Path) -> None:
    if place.exists():
        place.rename(old)
    try:
        copy.rename(place)
    except OSError:
        if old.exists():
            old.rename(place)
        raise


def _copy(manifest: Manifest, copy: Path, warn: Callable[[str], None]) -> None:
    """A relative path to its parent would lead elsewhere from the copy, so it becomes a name or an absolute path."""
    parent = manifest.parent.folder if manifest.parent else None
    names = {folder.resolve(): name for name, folder in (installed_domains() | shipped_domains()).items()}
    if parent and parent not in names:
        warn(f"the installed copy extends {parent}, so keep that folder in place")
    unpack(packed(manifest.folder, names.get(parent, str(parent)) if parent else ""), copy)
