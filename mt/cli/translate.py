"""`mt translate`"""

from contextlib import ExitStack
from pathlib import Path
from typing import Annotated

import typer

from lexicons.errors import UsageError
from mt.batch.planning import plan
from mt.batch.report import Report
from mt.batch.running import Run
from mt.batch.workers import start_workers
from mt.cli.common import (
    FAILED,
    NEEDS_REVIEW,
    DomainName,
    Encoding,
    FirstRoute,
    GlossaryFile,
    MemoryFile,
    Models,
    RecipeFile,
    Source,
    Target,
)
from mt.formats.document import Options
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings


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
    output: Annotated[str | None, typer.Option("--output", "-o", metavar="PATH", help="A file or a folder.")] = None,
    fields: Annotated[str, typer.Option(metavar="NAME,NAME", help="What to translate in CSV, TSV and JSON.")] = "",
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
    if scheduler is not None and jobs > 1:
        raise UsageError("give either --jobs or --scheduler; a cluster has its own number of workers")
    report = Report()
    settings = Settings.read(source, target, domain, glossary, memory, encoding, report.warn, route, models, recipe)
    files = plan(paths or [], output, as_json, report.fail, also_read=[path for path in (glossary, memory) if path])
    field_names = tuple(filter(None, map(str.strip, fields.split(","))))
    options = Options(settings.target, encoding, reflow, field_names, settings.source)
    with ExitStack() as stack:
        pipelines = Pipelines(settings)  # so a mistake in the domain shows here, and not on a worker
        if scheduler is None:
            workers = stack.enter_context(start_workers(pipelines, jobs))
        else:
            from mt.batch.cluster import cluster_workers

            workers = stack.enter_context(cluster_workers(settings, scheduler))
        journal = None
        if output not in (None, "-"):
            from mt.batch.journal import Journal

            journal = stack.enter_context(Journal(Path(str(output)), settings))
        stack.enter_context(report.progress(files))
        Run(settings, options, as_json, workers, journal, report).translate(files)
    report.summarise()
    return FAILED if report.failures else NEEDS_REVIEW if strict and report.needs_review else 0
