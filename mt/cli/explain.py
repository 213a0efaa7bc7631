"""`mt explain`"""

import sys
from pathlib import Path
from typing import Annotated

import typer

from lexicons.errors import InputError
from mt.cli.common import (
    DomainName,
    Encoding,
    FirstRoute,
    GlossaryFile,
    MemoryFile,
    Models,
    NeuralFolder,
    RecipeFile,
    Source,
    Target,
    complain,
    typed,
)
from mt.files.encoding import stream_lines
from mt.files.writing import replacing
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings


def explain(
    target: Target,
    text: Annotated[str | None, typer.Argument(metavar="[TEXT]", help="Standard input if none.")] = None,
    source: Source = None,
    domain: DomainName = None,
    glossary: GlossaryFile = None,
    memory: MemoryFile = None,
    route: FirstRoute = None,
    models: Models = None,
    recipe: RecipeFile = None,
    neural: NeuralFolder = None,
    encoding: Encoding = None,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write a page with drawings.")] = None,
) -> None:
    """Show each stage of a translation."""
    from mt.explaining import explainer, page, terminal

    settings = Settings.read(
        source, target, domain, glossary, memory, encoding, complain, route, models, recipe, neural
    )
    text = "".join(stream_lines(sys.stdin.buffer, encoding)) if text is None else typed(text)
    lines = explainer.explain(Pipelines(settings)[settings.source_of(text)], text)
    if not (explanations := [each for line in lines for each in line.explanations]):
        raise InputError("there are no words to explain; give a sentence")
    if html:
        with replacing(html) as file:
            file.write(page.page(explanations).encode())
    terminal.print_explanations(explanations)
