"""Telling the user how a run is going and how it went, on standard error."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress

from mt.batch.doubts import Doubts
from mt.batch.planning import STANDARD_STREAM, Job
from mt.formats.document import Options
from mt.results import Translation

_MOST_NAMED = 20
"""Passages named for one file. The rest are counted."""
MOST_SHOWN = 5
"""Sentences to review that a summary names."""
_LONGEST_SHOWN = 70


class Report:
    def __init__(self, for_review: bool = False, tell: Callable[[str], None] | None = None) -> None:
        """A review needs every doubtful sentence, and a summary only the first few. `tell` takes the messages."""
        self.doubts = Doubts(None if for_review else MOST_SHOWN)
        self.outcomes: dict[Job, str] = {}
        self.notices: dict[Job, list[str]] = {}
        self.errors: list[str] = []
        self._tell = tell
        self.to_review = 0
        self._notices: Counter[str] = Counter()
        self._routes: Counter[str] = Counter()
        self._advance: Callable[[int], None] = lambda size: None
        self._left: dict[Job, int] = {}

    def warn(self, message: str) -> None:
        if self._tell:
            self._tell(message)
        else:
            print(f"mt: {message}", file=sys.stderr)

    def fail(self, message: str) -> None:
        self.errors.append(message)
        self.warn(message)

    @property
    def needs_review(self) -> bool:
        return bool(self.to_review) or self.has_notices

    @property
    def has_notices(self) -> bool:
        return bool(self._notices)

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
            self.notices.setdefault(job, []).extend(f"{kind}: {passage}" for passage in passages)

    def count(self, job: Job, result: Translation) -> None:
        for segment in result.segments:
            self._routes[segment.route] += 1
            self.to_review += segment.needs_review
        if job in self._left:
            done = min(len(result.source.encode(errors="replace")) + 1, self._left[job])
            self._left[job] -= done
            self._advance(done)

    def finish(self, job: Job, outcome: str) -> None:
        self.outcomes[job] = outcome
        if outcome == "failed":
            self.doubts.by_job.pop(job, None)
        self._advance(self._left.pop(job, 0))

    @contextmanager
    def progress(self, jobs: Sequence[Job]) -> Iterator[None]:
        """A bar on a terminal, unless the translation itself is going there."""
        if (
            self._tell
            or not sys.stderr.isatty()
            or (sys.stdout.isatty() and any(job.destination is None for job in jobs))
        ):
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

    def name_doubts(self, options: Options) -> None:
        """Where to look. What was typed or piped in needs no place."""
        named = [(place, doubt) for job, place, doubt in self.doubts.placed(options) if job.source != STANDARD_STREAM]
        for place, doubt in named:
            print(f"to review: {place}: {shortened(doubt.segment.source)}", file=sys.stderr)
        if named and self.to_review > len(named):
            print(f"to review: {self.to_review - len(named)} more; --review SHEET lists them all", file=sys.stderr)

    def summarise(self) -> None:
        if len(self.outcomes) > 1:
            print(f"files: {_listed(Counter(self.outcomes.values()))}", file=sys.stderr)
        if self._routes:
            print(f"segments: {_listed(self._routes)}; {self.to_review} to review", file=sys.stderr)
        if self._notices:
            print(f"named above: {_listed(self._notices)}", file=sys.stderr)


def shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"


def _listed(counts: Counter[str]) -> str:
    return ", ".join(f"{count} {name}" for name, count in counts.most_common())
