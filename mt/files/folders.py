"""The files of a user's folder."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path


def files_in(folder: Path, output: Path | None, fail: Callable[[str], None]) -> Iterator[Path]:
    """In a fixed order. Hidden files, Word's lock files and the output folder itself are passed over."""
    for parent, subfolders, names in os.walk(folder, onerror=lambda error: fail(f"{error.filename}: {error.strerror}")):
        visible = [Path(parent, name) for name in sorted(subfolders) if not name.startswith(".")]
        subfolders[:] = [path.name for path in visible if output is None or path.resolve() != output.resolve()]
        for path in visible:
            if path.is_symlink() and path.name in subfolders:
                fail(f"{path}: a link to a folder is not followed; name it as a path of its own")
        for path in (Path(parent, name) for name in sorted(names) if not name.startswith((".", "~$"))):
            if path.is_file():
                yield path
            else:
                fail(f"{path}: not a regular file")
