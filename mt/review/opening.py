"""`mt translate --review`: a run that also writes a sheet."""

import re
import shutil
from dataclasses import replace
from pathlib import Path

from lexicons.errors import InputError, UsageError
from mt.batch.edits import EditGuard, file_digest, keep_copy
from mt.batch.order import Machines, Order, carry_out
from mt.batch.planning import Job
from mt.batch.report import Report
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings
from mt.review.collecting import rows_of
from mt.review.decisions import decisions_in
from mt.review.pending import write_pending
from mt.review.record import Record, find_folder, folder_for
from mt.review.rows import Row
from mt.review.sheets import check_writable, read_sheet, write_sheet
from mt.review.sheets.entries import Contents
from mt.review.stores import memory_for, store_digest
from sublanguages.format.catalogue import installed_domains, shipped_domains

DROPPED, FINISHED = "dropped", "finished"
"""Folders of a record: for the files that were dropped into the workbench, and for their translations."""


def translate_for_review(order: Order, sheet: Path, machines: Machines, report: Report) -> list[Row]:
    """The rows of the sheet."""
    check_writable(sheet)
    settings = order.settings(report.warn)
    jobs = files_of(order, sheet, report)
    memory = memory_for(sheet, settings.target)
    pipelines = Pipelines(replace(settings, memory=[*settings.memory, *(pair[1:] for pair in memory.pairs())]))
    with Record(folder_for(sheet)) as record:
        sources = source_digests(jobs, record)
        carry_out(order, pipelines, jobs, machines, EditGuard(report.warn, [record]), report)
        placed = report.doubts.placed(order.options(settings))
        rows = rows_of(((place, doubt) for _, place, doubt in placed), pipelines, earlier={})
        if sheet.exists():
            _keep_unapplied(sheet, record, report)
        write_sheet(sheet, Contents(record.name, rows, settings.target.tag))
        record.keep_order(_as_resolved(order, settings), sheet)
        record.keep_rows(rows, replacing=True)
        record.put("source", sources, replacing=True)
        record.put("run", {"store": store_digest(settings, sheet)})
        record.put("pending", {}, replacing=True)
        for name in (DROPPED, FINISHED):
            shutil.rmtree(record.folder / name, ignore_errors=True)
    return rows


def files_of(order: Order, sheet: Path, report: Report) -> list[Job]:
    """A sheet may lie among the sources, and is not one of them. Nor are its kept copies and its memory."""
    own = re.compile(rf"{re.escape(sheet.stem)}(?:(?:\.kept-\d+)?{re.escape(sheet.suffix)}|\.[\w-]+\.tmx)")
    home, place = sheet.parent.resolve(), sheet.resolve()
    jobs = [
        job
        for job in order.plan(report.fail)
        if job.is_named or not (own.fullmatch(job.source.name) and job.source.parent.resolve() == home)
    ]
    for path in (order.glossary, order.memory, *(path for job in jobs for path in (job.source, job.destination))):
        if path and path.resolve() == place:
            raise UsageError(f"the review sheet would overwrite {path}; give --review another name")
    return jobs


def source_digests(jobs: list[Job], record: Record) -> dict[str, str | None]:
    return {record.stored_path(job.source): file_digest(job.source) for job in jobs if not job.is_copied}


def _keep_unapplied(sheet: Path, record: Record, report: Report) -> None:
    try:
        write_pending(sheet, record, report.warn)
        entries = read_sheet(sheet)
    except InputError:
        report.warn(f"{sheet} was not a review sheet that mt can read; it is kept as {keep_copy(sheet)}")
        return
    applied = record.all("applied")
    earlier = find_folder(sheet, dict.fromkeys(entry.label.review for entry in entries if entry.label))
    if earlier and earlier.resolve() != record.folder.resolve():  # the project was moved
        with Record(earlier) as other:
            applied |= other.all("applied")
    if unapplied := [each for each in decisions_in(entries, record.rows()) if each.fingerprint not in applied]:
        copy = keep_copy(sheet)
        report.warn(f"{sheet} had answers that were not applied ({len(unapplied)}); it is kept as {copy}")


def _as_resolved(order: Order, settings: Settings) -> Order:
    """A domain that is a folder must be found again from anywhere."""
    is_named = settings.domain in (None, *shipped_domains().values(), *installed_domains().values())
    return order if is_named else replace(order, domain=settings.domain)
