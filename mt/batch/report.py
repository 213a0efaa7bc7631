"""Telling the user how a run is going and how it went, on standard error."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress

from mt.batch.planning import Job
from mt.results import Translation

_MOST_NAMED = 20
"""Passages named for one file. The rest are counted."""


class Report:
    def __init__(self) -> None:
        self.failures = 0
        self.to_review = 0
        self._notices: Counter[str] = Counter()
        self._routes: Counter[str] = Counter()
        self._files: Counter[str] = Counter()
        self._advance: Callable[[int], None] = lambda size: None
        self._left: dict[Job, int] = {}

    def warn(self, message: str) -> None:
        print(f"mt: {message}", file=sys.stderr)

    def fail(self, message: str) -> None:
        self.failures += 1
        self.warn(message)

    @property
    def needs_review(self) -> bool:
        return bool(self.to_review or self._notices.total())

    def skip(self, job: Job, passages: Sequence[str]) -> None:
        self._notice(job, "left untranslated", passages)

    def doubt(self, job: Job, passages: Sequence[str]) -> None:
        self._notice(job, "to check", passages)

    def _notice(self, job: Job, kind: str, passages: Sequence[str]) -> None:
        for passage in passages[:_MOST_NAMED]:
            self.warn(f"{job.name}: {kind}: {passage}")
        if len(passages) > _MOST_NAMED:
            self.warn(f"{job.name}: {kind}: {len(passages) - _MOST_NAMED} more")
        if passages:
            self._notices[kind] += len(passages)

    def count(self, job: Job, result: Translation) -> None:
        for segment in result.segments:
            self._routes[segment.route] += 1
            self.to_review += segment.needs_review
        if job in self._left:
            done = min(len(result.source.encode(errors="replace")) + 1, self._left[job])
            self._left[job] -= done
            self._advance(done)

    def finish(self, job: Job, outcome: str) -> None:
        self._files[outcome] += 1
        self._advance(self._left.pop(job, 0))

    @contextmanager
    def progress(self, jobs: Sequence[Job]) -> Iterator[None]:
        """A bar on a terminal, unless the translation itself is going there."""
        if not sys.stderr.isatty() or (sys.stdout.isatty() and any(job.destination is None for job in jobs)):
            yield
            return
        from rich.console import Console
        from rich.progress import Progress

        for job in jobs:
            with suppress(OSError):
                self._left[job] = job.source.stat().st_size
        with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
            task = bar.add_task("Translating", total=sum(self._left.values()) or None)
            self._advance = lambda size: bar.advance(task, size)
            yield

    def summarise(self) -> None:
        if self._files.total() > 1:
            print(f"files: {_listed(self._files)}", file=sys.stderr)
        if self._routes:
            print(f"segments: {_listed(self._routes)}; {self.to_review} to review", file=sys.stderr)
        if self._notices:
            print(f"named above: {_listed(self._notices)}", file=sys.stderr)


def _listed(counts: Counter[str]) -> str:
    return ", ".join(f"{count} {name}" for name, count in counts.most_common())
