"""`mt evaluate`"""

import json
from pathlib import Path
from typing import Annotated

import typer

from lexicons.errors import UsageError
from lexicons.languages import Language, find_language
from lexicons.languages.detection import UNDETERMINED, detect_language
from mt.cli.common import (
    NEEDS_REVIEW,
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
    protect_inputs,
    typed,
)
from mt.files.writing import replacing
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings, named_language
from transfer.terms.glossary import Glossary

_OURS = "mt"

References = Annotated[
    list[Path] | None, typer.Option("--reference", metavar="FILE", help="The lines that match --source. Repeatable.")
]
Columns = Annotated[
    list[int] | None,
    typer.Option("--reference-column", metavar="N", min=3, help="A further reference in PAIRS.tsv. Repeatable."),
]
Hypotheses = Annotated[
    list[Path] | None, typer.Option("--hypothesis", metavar="FILE", help="Score these lines instead. Repeatable.")
]
Ter = Annotated[bool | None, typer.Option("--ter/--no-ter", help="TER is measured unless a line is very long.")]


def evaluate(
    target: Target,
    pairs: Annotated[Path | None, typer.Argument(metavar="[PAIRS.tsv]", help="Source, tab, reference.")] = None,
    source: Source = None,
    domain: DomainName = None,
    glossary: GlossaryFile = None,
    memory: MemoryFile = None,
    route: FirstRoute = None,
    models: Models = None,
    recipe: RecipeFile = None,
    neural: NeuralFolder = None,
    encoding: Encoding = None,
    source_file: Annotated[Path | None, typer.Option("--source", metavar="FILE", help="One text a line.")] = None,
    references: References = None,
    columns: Columns = None,
    reverse: Annotated[bool, typer.Option("--reverse", help="The source is column 2 and the reference 1.")] = False,
    hypotheses: Hypotheses = None,
    compare: Annotated[
        bool, typer.Option("--compare", help="Translate too, and test each --hypothesis against mt.")
    ] = False,
    ter: Ter = None,
    worst: Annotated[int, typer.Option(metavar="N", min=0, help="How many of the worst lines to show.")] = 5,
    as_json: Annotated[bool, typer.Option("--json", help="Write the result as JSON.")] = False,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write a page with plots.")] = None,
    min_bleu: Annotated[float | None, typer.Option(metavar="SCORE", help="Exit with 3 if BLEU is lower.")] = None,
) -> None:
    """Score translations against references with BLEU, chrF and TER."""
    from mt.evaluation import page, record, terminal
    from mt.evaluation.corpus import Reader
    from mt.evaluation.kept import Essentials
    from mt.evaluation.report import choose_metrics, measure
    from mt.evaluation.routing import Routing
    from mt.files.bilingual import read_pairs

    references, hypotheses, language = references or [], hypotheses or [], find_language(target)
    if compare and not hypotheses:
        raise UsageError("--compare needs another system's output; name it with --hypothesis")
    if min_bleu is not None and not 0 <= min_bleu <= 100:
        raise UsageError("--min-bleu takes a score from 0 to 100")
    protect_inputs(html, [pairs, source_file, glossary, memory, *references, *hypotheses])

    reader = Reader(language, encoding, complain)
    if pairs and not source_file and not references:
        corpus = reader.corpus(reader.pairs(pairs, columns or []), reverse)
    elif source_file and references and not pairs:
        if columns:
            raise UsageError("--reference-column is for a pairs file; with --source, repeat --reference")
        corpus = reader.corpus(reader.files(source_file, references), reverse)
    else:
        raise UsageError("give either a pairs file, or both --source and --reference")
    outputs = {_name(path): reader.hypotheses(path, corpus) for path in dict.fromkeys(hypotheses)}

    sample, routing = "\n".join(corpus.sources), None
    if compare or not hypotheses:
        settings = Settings.read(
            source, target, domain, glossary, memory, encoding, complain, route, models, recipe, neural
        )
        source_language, terms = settings.source_of(sample), settings.glossary
        pipeline = Pipelines(settings)[source_language]
        results = [each.result for each in pipeline.translate([(text,) for text in corpus.sources])]
        outputs, routing = {_OURS: [result.translation for result in results], **outputs}, Routing(results)
    else:
        source_language = _any_source(source, sample)
        terms = read_pairs(glossary, source_language, language, encoding, warn=complain) if glossary else []

    metrics = choose_metrics(corpus, outputs.values(), ter, complain)
    essentials = Essentials(corpus.sources, source_language, language, Glossary(terms, source_language, language))
    report = measure(corpus, outputs, metrics, essentials, routing, worst)
    try:
        if html:
            with replacing(html) as file:
                file.write(page.page(report).encode())
    finally:  # a page that cannot be written should not cost the figures
        print(json.dumps(record.record(report), ensure_ascii=False) if as_json else terminal.text(report))
    bleu = round(report.systems[0].estimates["BLEU"].value, 2)
    if min_bleu is not None and bleu < min_bleu:
        complain(f"BLEU is {bleu:.2f}, below --min-bleu {min_bleu:g}")
        raise typer.Exit(NEEDS_REVIEW)


def _name(path: Path) -> str:
    return f"./{path}" if str(path) == _OURS else typed(str(path))


def _any_source(name: str | None, sample: str) -> Language:
    """Another system may translate between languages that mt does not."""
    return named_language(name) or detect_language(sample) or UNDETERMINED
