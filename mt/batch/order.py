"""What a user asks of a run over files, and carrying that out."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from lexicons.errors import UsageError
from mt.batch.edits import EditGuard
from mt.batch.planning import Job, plan
from mt.batch.report import Report
from mt.batch.running import Run
from mt.batch.workers import start_workers
from mt.formats.document import Options
from mt.formats.labels import regional_target
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings


@dataclass(frozen=True, kw_only=True)
class Order:
    """The options of `mt translate` that decide what is written. A review keeps them, to write the files again."""

    paths: Sequence[Path]
    output: str | None
    """As typed, because a final slash says that it is a folder."""
    target: str
    source: str | None = None
    domain: str | Path | None = None
    glossary: Path | None = None
    memory: Path | None = None
    route: str | None = None
    models: Path | None = None
    recipe: Path | None = None
    neural: Path | None = None
    fields: Sequence[str] = ()
    encoding: str | None = None
    reflow: bool = False
    as_json: bool = False

    @property
    def writes_files(self) -> bool:
        return self.output not in (None, "-")

    def settings(self, warn: Callable[[str], None]) -> Settings:
        return Settings.read(
            self.source,
            regional_target(self.target, self.paths),
            self.domain,
            self.glossary,
            self.memory,
            self.encoding,
            warn,
            self.route,
            self.models,
            self.recipe,
            self.neural,
        )

    def plan(self, fail: Callable[[str], None]) -> list[Job]:
        also_read = [path for path in (self.glossary, self.memory) if path]
        return plan(self.paths, self.output, self.as_json, fail, also_read)

    def options(self, settings: Settings) -> Options:
        return Options(settings.target, self.encoding, self.reflow, tuple(self.fields), settings.source)


@dataclass(frozen=True)
class Machines:
    jobs: int = 1
    scheduler: str | None = None

    def __post_init__(self) -> None:
        if self.scheduler is not None and self.jobs > 1:
            raise UsageError("give either --jobs or --scheduler; a cluster has its own number of workers")


def carry_out(
    order: Order, pipelines: Pipelines, files: Sequence[Job], machines: Machines, guard: EditGuard, report: Report
) -> None:
    settings = pipelines.settings
    with ExitStack() as stack:
        if machines.scheduler is None:
            workers = stack.enter_context(start_workers(pipelines, machines.jobs))
        else:
            from mt.batch.cluster import cluster_workers

            workers = stack.enter_context(cluster_workers(settings, machines.scheduler))
        journal = None
        if order.writes_files:
            from mt.batch.journal import Journal
            from mt.batch.ledger import Ledger

            journal = stack.enter_context(Journal(Path(str(order.output)), settings))
            guard = guard.also_in(stack.enter_context(Ledger()))
        stack.enter_context(report.progress(files))
        Run(settings, order.options(settings), order.as_json, workers, journal, report, guard).translate(files)
