"""From the paths that a user names to a list of files, each with the place for its translation."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from lexicons.errors import UsageError
from mt.files.folders import files_in
from mt.formats import SUFFIXES
from mt.formats.endings import can_be_saved_as, refusal

STANDARD_STREAM = Path("-")


@dataclass(frozen=True, eq=False)
class Job:
    source: Path
    destination: Path | None
    """None for standard output."""
    is_copied: bool = False
    """For a file in a folder that is no kind of text that mt knows, such as a picture that a page shows."""
    is_named: bool = True
    """False for a file that was found in a folder."""

    @property
    def name(self) -> str:
        return "standard input" if self.source == STANDARD_STREAM else str(self.source)


def plan(
    paths: Sequence[Path],
    output: str | None,
    as_json: bool,
    fail: Callable[[str], None],
    also_read: Sequence[Path] = (),
) -> list[Job]:
    """`output` is as typed, because a final slash says that it is a folder."""
    paths = paths or [STANDARD_STREAM]
    folders = [path for path in paths if path.is_dir()]
    if output in (None, "-"):
        if folders:
            raise UsageError(f"{folders[0]} is a folder; name a folder for the translations with -o")
        return [Job(path, None) for path in paths]

    root = Path(output or ".")
    if len(paths) == 1 and not folders and not root.is_dir() and not str(output).endswith(("/", os.sep)):
        jobs = _checked([Job(paths[0], root)], also_read)
        _check_ending(paths[0], root, as_json)
        return jobs
    if STANDARD_STREAM in paths:
        raise UsageError("standard input has no name to be saved under; give -o a file name")
    if root.exists() and not root.is_dir():
        raise UsageError(f"{root} is a file, and a folder is needed for the translations")
    jobs = []
    for path in paths:
        below = root if path in folders and len(paths) == 1 else root / path.resolve().name
        if path not in folders:
            jobs.append(Job(path, root / path.name))
        for file in files_in(path, root, fail) if path in folders else ():
            is_copied = file.suffix.lower() not in SUFFIXES
            jobs.append(Job(file, below / file.relative_to(path), is_copied, is_named=False))
    if as_json:
        jobs = [replace(job, destination=Path(f"{job.destination}.jsonl")) for job in jobs]
    return _checked(jobs, also_read)


def _check_ending(source: Path, output: Path, as_json: bool) -> None:
    if refusal(source.suffix) or can_be_saved_as(source.suffix, output.suffix, as_json):
        return  # A source that cannot be read is the first thing to tell.
    own = ".jsonl" if as_json else source.suffix if source.suffix.lower() in SUFFIXES else ".txt"
    raise UsageError(f"mt does not convert to {output.suffix}; give -o a name that ends in {own}")


def _checked(jobs: list[Job], also_read: Sequence[Path]) -> list[Job]:
    inputs = {_identity(path): path for path in [*also_read, *(job.source for job in jobs)]}
    outputs: dict[Path | None, Job] = {}
    for job in jobs:
        if job.destination and (victim := inputs.get(_identity(job.destination))):
            raise UsageError(f"the output would overwrite the input {victim}; give -o another place")
        if (rival := outputs.setdefault(job.destination, job)) is not job:
            raise UsageError(f"{rival.source} and {job.source} would both be saved as {job.destination}")
    return jobs


def _identity(path: Path) -> object:
    """The same for two names of one file."""
    try:
        status = path.stat()
    except OSError:
        return path.absolute()
    return status.st_dev, status.st_ino
