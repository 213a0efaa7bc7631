"""Finding a domain by name or by path."""

import os
import sys
from pathlib import Path

from lexicons.errors import UsageError

MANIFEST = "domain.yaml"


def shipped_domains() -> dict[str, Path]:
    return _domains_in(Path(__file__).parents[1] / "domains")


def installed_domains() -> dict[str, Path]:
    try:
        return _domains_in(user_folder())
    except (OSError, RuntimeError):  # a service may have no home folder
        return {}


def user_folder() -> Path:
    """Where domains are installed."""
    if chosen := os.environ.get("MT_DOMAINS"):
        return Path(chosen).expanduser().resolve()
    data = Path(os.environ.get("XDG_DATA_HOME", ""))
    return ((data if data.is_absolute() else _platform_data(sys.platform)) / "transfer-mt" / "domains").resolve()


def _platform_data(platform: str) -> Path:
    if platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local")
    return Path.home() / ("Library/Application Support" if platform == "darwin" else ".local/share")


def _domains_in(folder: Path) -> dict[str, Path]:
    return {path.parent.name: path.parent for path in sorted(folder.glob(f"[!.]*/{MANIFEST}"))}


def find_domain(name_or_path: str | Path, beside: Path = Path()) -> Path:
    """A shipped name, a folder (relative to `beside`) or an installed name, in that order.

    So `./weather` names a folder, and whoever edits a domain is not given the copy that they installed.
    """
    name = name_or_path.lower() if isinstance(name_or_path, str) else ""
    if name in (shipped := shipped_domains()):
        return shipped[name]
    folder = beside / Path(name_or_path).expanduser()
    if (folder / MANIFEST).is_file():
        return folder.resolve()
    if name in (installed := installed_domains()):
        return installed[name]
    problem = f"'{folder}' has no {MANIFEST}" if folder.is_dir() else f"unknown domain '{name_or_path}'"
    raise UsageError(f"{problem}; use a domain folder or one of: {', '.join(shipped | installed)}")


def find_own_domain(name_or_path: str | Path) -> Path:
    """A folder that may be written to. An upgrade would replace a shipped domain, and an install an installed one."""
    folder = find_domain(name_or_path)
    if folder in shipped_domains().values():
        fix = f"make a folder whose {MANIFEST} says 'format: 1' and 'extends: {folder.name}', and teach that"
        raise UsageError(f"'{folder.name}' ships with mt and cannot be changed; {fix}")
    if folder in installed_domains().values():
        fix = "teach the folder that it was installed from, then install that with --replace"
        raise UsageError(f"'{folder.name}' is an installed copy; {fix}")
    return folder
