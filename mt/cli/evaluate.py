"""`mt evaluate`"""

import json
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from lexicons.detection import detect_language
from lexicons.errors import InputError, UsageError
from lexicons.languages import Language, find_language
from mt.cli.common import DomainName, Encoding, FirstRoute, GlossaryFile, MemoryFile, Models, Source, Target, complain
from mt.files.reading import read_lines
from mt.settings import Pipelines, Settings


def evaluate(
    target: Target,
    pairs: Annotated[Path | None, typer.Argument(metavar="[PAIRS.tsv]", help="Source, tab, reference.")] = None,
    source: Source = None,
    domain: DomainName = None,
    glossary: GlossaryFile = None,
    memory: MemoryFile = None,
    route: FirstRoute = None,
    models: Models = None,
    encoding: Encoding = None,
    source_file: Annotated[Path | None, typer.Option("--source", metavar="FILE", help="One text a line.")] = None,
    reference: Annotated[Path | None, typer.Option(metavar="FILE", help="The lines that match --source.")] = None,
    reverse: Annotated[bool, typer.Option("--reverse", help="The source is column 2 and the reference 1.")] = False,
    hypothesis: Annotated[Path | None, typer.Option(metavar="FILE", help="Score these lines instead.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Write the result as JSON.")] = False,
) -> None:
    """Score translations against references with BLEU and chrF."""
    from mt.evaluation import score

    language = find_language(target)
    sources, references = _test_set(pairs, source_file, reference, language, encoding)
    if reverse:
        sources, references = references, sources
    _check_references(references, language)
    routes: Counter[str] = Counter()
    if hypothesis:
        hypotheses = _lines_to_match(hypothesis, len(references), "the references have", encoding)
    else:
        settings = Settings.read(source, target, domain, glossary, memory, encoding, complain, route, models)
        pipeline = Pipelines(settings)[settings.source_of("\n".join(sources))]
        results = [pipeline.translate((text,)).result for text in sources]
        hypotheses = [result.translation for result in results]
        routes.update(segment.route for result in results for segment in result.segments)

    scores = score(hypotheses, references, language)
    if as_json:
        report = {each.name.lower(): round(each.value, 2) for each in scores}
        signatures = {each.name.lower(): each.signature for each in scores}
        print(json.dumps({**report, "signatures": signatures, "lines": len(references), "routes": routes}))
        return
    for each in scores:
        print(f"{each.name}  {each.value:.2f}  {each.signature}")
    for route, count in routes.most_common():
        print(f"route {route}: {count} of {routes.total()} segments ({count / routes.total():.1%})")


def _test_set(
    pairs: Path | None, source: Path | None, reference: Path | None, target: Language, encoding: str | None
) -> tuple[list[str], list[str]]:
    if pairs and not source and not reference:
        from mt.files.bilingual import read_pairs

        rows = read_pairs(pairs, None, target, encoding, ordered=True, warn=complain)
        return [text for text, _ in rows], [text for _, text in rows]
    if source and reference and not pairs:
        sources = read_lines(source, encoding)
        return sources, _lines_to_match(reference, len(sources), f"{source} has", encoding)
    raise UsageError("give either a pairs file, or both --source and --reference")


def _lines_to_match(path: Path, count: int, other_has: str, encoding: str | None) -> list[str]:
    lines = read_lines(path, encoding)
    if len(lines) != count:
        raise InputError(f"{path} has {len(lines)} lines but {other_has} {count}; they must match line for line")
    return lines


def _check_references(references: list[str], target: Language) -> None:
    found = detect_language("\n".join(references), "" if target.family in ("en", "zh") else target.family)
    if not any(map(str.strip, references)):
        raise InputError("there are no references to score against")
    if found and found.family != target.family:
        raise InputError(f"the references seem to be {found.name}, not {target.name}; --reverse swaps the columns")
