"""`mt review`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lexicons.errors import UsageError
from mt.batch.report import Report, shortened
from mt.cli.common import FAILED, NEEDS_REVIEW, Encoding, complain
from mt.cli.serve import check_server_extra

if TYPE_CHECKING:
    from mt.review.applying import Applied
    from mt.review.desk import Desk

_MOST_SHOWN = 20


def review(
    sheet: Annotated[Path, typer.Argument(metavar="SHEET", help="From 'mt translate --review SHEET'.")],
    apply: Annotated[bool, typer.Option("--apply", help="Learn from it and write the files again.")] = False,
    strict: Annotated[bool, typer.Option("--strict", help="With --apply, exit with 3 if anything is open.")] = False,
    tmx: Annotated[Path | None, typer.Option(metavar="FILE", help="Export the approved pairs.")] = None,
    neural: Annotated[Path | None, typer.Option(metavar="DIR", help="A model, in place of the run's own.")] = None,
    encoding: Encoding = None,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="The workbench's. 0 takes any.")] = 0,
    browser: Annotated[bool, typer.Option("--browser/--no-browser", help="Open the workbench in a browser.")] = True,
) -> int:
    """Apply a review sheet, or work through it in the browser."""
    from mt.review.applying import apply_sheet, export_tmx
    from mt.review.desk import open_desk

    if strict and not apply:
        raise UsageError("--strict goes with --apply")
    if encoding and not (apply or tmx):
        raise UsageError("--encoding goes with --apply; for the workbench, save the sheet as UTF-8 or XLSX")
    if tmx and tmx.suffix.lower() != ".tmx":
        raise UsageError(f"{tmx}: give --tmx a name that ends in .tmx")
    if not (apply or tmx):
        check_server_extra("the workbench")
    status = 0
    with open_desk(sheet, complain, neural, encoding) as desk:
        if tmx and desk.order.memory and tmx.resolve() == desk.order.memory.resolve():
            raise UsageError(f"--tmx would overwrite the memory {tmx}; name another file")
        if apply:
            report = Report(for_review=True)
            applied = apply_sheet(desk, report)
            _tell(applied, desk, report)
            is_open = applied.still_open or applied.queries or report.has_notices
            status = FAILED if report.errors else NEEDS_REVIEW if strict and is_open else 0
        if tmx:
            print(f"Approved pairs written to {tmx}: {export_tmx(desk, tmx):,}.")
        if not (apply or tmx):
            from mt.workbench.running import run_workbench

            run_workbench(desk, port, browser, complain)
    return status


def _tell(applied: "Applied", desk: "Desk", report: Report) -> None:
    from mt.review.reasons import reason

    for notice in applied.changed_sources:
        complain(notice)
    for line in applied.lessons:
        print(line)
    for query in applied.queries:
        print(f"Query, {query}")
    counts = [f"{applied.corrected:,} corrected", f"{applied.approved:,} approved"]
    counts += [f"{applied.earlier:,} applied before"] if applied.earlier else []
    counts += [f"{len(applied.queries):,} queried"] if applied.queries else []
    place = desk.record.path_of(desk.record.stored_path(desk.store.path))
    print(f"Sentences: {', '.join(counts)}. Approved wording is kept in {place}.")
    if written := list(report.outcomes.values()).count("translated"):
        print(f"Files written again: {written:,}.")
    for row in applied.still_open[:_MOST_SHOWN]:
        print(f"Open, {row.places[0]}: {shortened(row.source)}")
        for warning in [reason(row)] if row.within else row.warnings:
            print(f"  {warning}")
    print(f"Still open: {len(applied.still_open):,}." if applied.still_open else "Nothing is open.")
    if any(row.key not in desk.rows for row in applied.still_open):
        print("Some of these are not in the sheet. Translate again with --review to get a new one.")
