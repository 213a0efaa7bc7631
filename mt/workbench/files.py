"""The files of a review: dropping more in, writing them again, and handing them over."""

import io
import re
import zipfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from mt.batch.doubts import Doubt
from mt.batch.edits import EditGuard, file_digest
from mt.batch.planning import Job
from mt.batch.report import Report
from mt.files.writing import replacing
from mt.formats import SUFFIXES
from mt.review.collecting import key_of_doubt
from mt.review.opening import DROPPED
from mt.server.refusal import Refusal, quoted
from mt.workbench.bench import Bench

_FILE_NAME = re.compile(r'[^\x00-\x1f\x7f/\\:*?"<>|.~][^\x00-\x1f\x7f/\\:*?"<>|]{0,120}')


class Files:
    """Whoever calls a method holds the bench's lock."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._desk = bench.desk
        self._open: dict[Path, int | None] = {}
        """By source, when it was last written: how many of its sentences need review, or None if it failed."""
        self._written: dict[Path, object] = {}

    def listed(self) -> list[dict[str, Any]]:
        """Each is written first, so that what is said of it is true."""
        jobs = self.write()
        return [{"name": name, "open": self._open[job.source]} for name, job in jobs.items()]

    def write(self, name: str | None = None) -> dict[str, Job]:
        """One file, or all."""
        jobs = {self._name(job): job for job in self._desk.jobs(Report(tell=self._bench.notify)) if not job.is_copied}
        if name is not None and name not in jobs:
            raise Refusal("this review has no such file", 404)
        chosen = jobs if name is None else {name: jobs[name]}
        outdated = [job for job in chosen.values() if self._written.get(job.source) != self._stamp(job)]
        for error in self._rebuild(outdated) if outdated else ():
            self._bench.notify(error)
        return chosen

    def finished(self, name: str) -> bytes:
        job = self.write(name)[name]
        if job.destination is None or self._open[job.source] is None:
            raise Refusal(f"{quoted(name)} could not be translated; the workbench shows why")
        return job.destination.read_bytes()

    def archive(self) -> bytes:
        with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            for name, job in self.write().items():
                if job.destination and self._open[job.source] is not None:
                    archive.writestr(name, job.destination.read_bytes())
        return out.getvalue()

    def add(self, name: str, data: bytes) -> None:
        """Its sentences that need review become rows."""
        if not _FILE_NAME.fullmatch(name):
            raise Refusal(f"'{quoted(name)}' is not a plain file name; rename the file")
        if Path(name).suffix.lower() not in SUFFIXES:
            raise Refusal(f"{quoted(name)} is not a kind of file that mt translates: {', '.join(SUFFIXES)}")
        path = self._desk.record.folder / DROPPED / name
        if path.exists() and path.read_bytes() != data:
            raise Refusal(f"another file called {quoted(name)} was dropped in before; rename this one", 409)
        with replacing(path) as file:
            file.write(data)
        if errors := self._rebuild([self._desk.job_for_dropped(path)]):
            path.unlink()
            raise Refusal(errors[0].replace(str(path), name))

    def _rebuild(self, jobs: Sequence[Job]) -> list[str]:
        """Returns the errors."""
        told: list[str] = []
        report = Report(for_review=True, tell=told.append)
        rows = self._desk.rebuild(jobs, self._bench.accepted(), report, EditGuard(self._bench.notify))
        self._bench.found_open(rows)
        for job in jobs:
            self._written[job.source] = self._stamp(job)
            is_written = report.outcomes[job] != "failed"
            self._open[job.source] = sum(map(self._is_open, report.doubts.by_job.get(job, ()))) if is_written else None
        for notice in told:
            if notice not in report.errors:
                self._bench.notify(notice)
        return report.errors

    def _is_open(self, doubt: Doubt) -> bool:
        item = self._bench.items.get(key_of_doubt(doubt))
        return not (item and item.is_overruled)

    def _stamp(self, job: Job) -> object:
        return self._bench.lessons, file_digest(job.source), job.destination and file_digest(job.destination)

    def _name(self, job: Job) -> str:
        """Below the output folder, or below `dropped`."""
        assert job.destination is not None
        if job.source.parent == self._desk.record.folder / DROPPED:
            return f"{DROPPED}/{job.source.name}"
        root = Path(str(self._desk.order.output))
        return root.name if job.destination == root else job.destination.relative_to(root).as_posix()
