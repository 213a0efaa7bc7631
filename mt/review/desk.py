"""An open review: its run, its rows and its store. `--apply` and the workbench both work through it."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path

from lexicons.errors import InputError
from lexicons.languages import find_language
from mt.batch.edits import EditGuard
from mt.batch.planning import STANDARD_STREAM, Job
from mt.batch.report import Report
from mt.batch.running import Run
from mt.batch.workers import start_workers
from mt.recipes.assembling import Pipelines
from mt.review.collecting import drafted, rows_of
from mt.review.decisions import Decision
from mt.review.opening import DROPPED, FINISHED, files_of, source_digests
from mt.review.pending import write_pending
from mt.review.queries import Queries
from mt.review.record import FOLDER, Record, find_folder
from mt.review.rows import Row
from mt.review.sheets import read_sheet
from mt.review.sheets.entries import Entry
from mt.review.stores import Store, domain_store, memory_for


class Desk:
    def __init__(
        self, sheet: Path, entries: list[Entry], record: Record, warn: Callable[[str], None], neural: Path | None = None
    ) -> None:
        """`neural` takes the place of the model that the run had, if any."""
        self.sheet = sheet
        self.entries = entries
        self.record = record
        self.rows = record.rows()
        self.order = replace(record.order(), neural=neural) if neural else record.order()
        self.settings = self.order.settings(warn)
        self.memory = memory_for(record.sheet, self.settings.target)
        self.domain = domain_store(self.settings)
        self.queries = cache(self._queries)

    @property
    def store(self) -> Store:
        return self.domain or self.memory

    @cached_property
    def pipelines(self) -> Pipelines:
        return self._pipelines({})

    def saved(self) -> None:
        """To be called when the store has been changed."""
        self.memory.save()
        self.__dict__.pop("pipelines", None)

    def notice_other_writers(self) -> None:
        """The domain may have been taught from the command line meanwhile."""
        if self.domain and self.domain.teacher.notebook.is_outdated():
            self.domain = domain_store(self.settings)
            self.saved()

    def row_for(self, decision: Decision) -> Row:
        """One that the run did not have is made now. The reviewer added it, or it is from an earlier sheet."""
        if decision.key in self.rows:
            return self.rows[decision.key]
        row, _ = drafted(decision.source, self.settings.source_of(decision.source), self.pipelines)
        return row

    def jobs(self, report: Report) -> list[Job]:
        """The files that can be written again."""
        jobs = files_of(self.order, self.record.sheet, report) if self.order.writes_files else []
        jobs = [job for job in jobs if job.source != STANDARD_STREAM]
        dropped = sorted((self.record.folder / DROPPED).glob("[!.]*"))
        return [*jobs, *map(self.job_for_dropped, dropped)]

    def job_for_dropped(self, path: Path) -> Job:
        return Job(path, self.record.folder / FINISHED / path.name)

    def changed_sources(self) -> list[str]:
        """Each as a sentence."""
        if not self.order.writes_files:
            return []
        jobs = files_of(self.order, self.record.sheet, Report(tell=lambda message: None))
        then, now = self.record.all("source"), source_digests(jobs, self.record)
        notices = []
        for name in then | now:
            if then.get(name) != now.get(name):
                change = "is new" if name not in then else "has changed" if now.get(name) else "has gone"
                notices.append(f"{self.record.path_of(name)} {change} since the sheet was written")
        return notices

    def rebuild(self, jobs: Sequence[Job], exact: Mapping[str, str], report: Report, guard: EditGuard) -> list[Row]:
        """Writes the files again, and returns what still needs review in them.

        `exact` has the accepted translations of this sheet. A store takes "Fog" and "Fog." for one text.
        """
        pipelines = self._pipelines(exact)
        order = self.order
        options = order.options(self.settings)
        with start_workers(pipelines, 1) as workers, report.progress(jobs):
            run = Run(pipelines.settings, options, order.as_json, workers, None, report, guard.also_in(self.record))
            run.translate(jobs)
        dropped = f"{self.record.folder / DROPPED}{os.sep}"
        placed = report.doubts.placed(options)
        return rows_of(((place.removeprefix(dropped), doubt) for _, place, doubt in placed), pipelines, self.rows)

    def _pipelines(self, exact: Mapping[str, str]) -> Pipelines:
        memory = [*self.settings.memory, *(pair[1:] for pair in self.memory.pairs()), *exact.items()]
        return Pipelines(replace(self.settings, memory=memory))

    def _queries(self, language: str) -> Queries:
        source = find_language(language)
        return Queries(source, self.settings.target, self.settings.glossary)


@contextmanager
def open_desk(
    sheet: Path, warn: Callable[[str], None], neural: Path | None = None, encoding: str | None = None
) -> Iterator[Desk]:
    entries = read_sheet(sheet, encoding)
    folder = find_folder(sheet, dict.fromkeys(entry.label.review for entry in entries if entry.label))
    if folder is None:
        raise InputError(
            f"{sheet}: the run that wrote this sheet is not known here; put it back beside its {FOLDER} folder,"
            " or teach a domain from it with 'mt domain teach'"
        )
    with Record(folder) as record:
        if record.all("pending") and record.all("run").get("answered") == record.stored_path(sheet):
            write_pending(sheet, record, warn)  # a workbench was killed
            entries = read_sheet(sheet)
        yield Desk(sheet, entries, record, warn, neural)
