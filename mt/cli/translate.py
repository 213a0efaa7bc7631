"""`mt translate`"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from mt.batch.edits import EditGuard
from mt.batch.order import Machines, Order, carry_out
from mt.batch.report import Report
from mt.cli.common import (
    FAILED,
    NEEDS_REVIEW,
    DomainName,
    Encoding,
    Fields,
    FirstRoute,
    GlossaryFile,
    MemoryFile,
    Models,
    NeuralFolder,
    RecipeFile,
    Source,
    Target,
    field_names,
)
from mt.recipes.assembling import Pipelines


def translate(
    target: Target,
    paths: Annotated[list[Path] | None, typer.Argument(metavar="[PATH]...", help="Standard input if none.")] = None,
    source: Source = None,
    domain: DomainName = None,
    glossary: GlossaryFile = None,
    memory: MemoryFile = None,
    route: FirstRoute = None,
    models: Models = None,
    recipe: RecipeFile = None,
    neural: NeuralFolder = None,
    output: Annotated[str | None, typer.Option("--output", "-o", metavar="PATH", help="A file or a folder.")] = None,
    review: Annotated[
        Path | None, typer.Option(metavar="SHEET", help="List what needs review: XLSX, TSV, XLIFF.")
    ] = None,
    fields: Fields = "",
    encoding: Encoding = None,
    jobs: Annotated[int, typer.Option(metavar="N", min=1, max=256, help="Processes to translate with.")] = 1,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="A Dask cluster to translate on.")] = None,
    reflow: Annotated[bool, typer.Option("--reflow", help="Treat a hard-wrapped paragraph as one text.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Write each line's segments and routes.")] = False,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit with 3 if any text needs review or is skipped.")
    ] = False,
) -> int:
    """Translate files, folders or standard input."""
    machines = Machines(jobs, scheduler)
    order = Order(
        paths=paths or [],
        output=output,
        target=target,
        source=source,
        domain=domain,
        glossary=glossary,
        memory=memory,
        route=route,
        models=models,
        recipe=recipe,
        neural=neural,
        fields=field_names(fields),
        encoding=encoding,
        reflow=reflow,
        as_json=as_json,
    )
    report = Report(for_review=review is not None)
    if review:
        from mt.review.opening import translate_for_review

        rows = translate_for_review(order, review, machines, report)
        print(f"rows in {review}: {len(rows):,}", file=sys.stderr)
    else:
        settings = order.settings(report.warn)
        files = order.plan(report.fail)
        # The domain is loaded here, so that a mistake in it does not show first on a worker.
        carry_out(order, Pipelines(settings), files, machines, EditGuard(report.warn), report)
        report.name_doubts(order.options(settings))
    report.summarise()
    return FAILED if report.errors else NEEDS_REVIEW if strict and report.needs_review else 0
