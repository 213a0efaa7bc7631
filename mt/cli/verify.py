"""`mt verify`"""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from lexicons.errors import UsageError
from mt.cli.common import NEEDS_REVIEW, Encoding, GlossaryFile, complain, protect_inputs
from mt.files.writing import replacing
from mt.recipes.settings import named_language

_ANY_LANGUAGE = "Any tag. Taken from the file, or detected, if left out."


def verify(
    pairs: Annotated[Path | None, typer.Argument(metavar="[PAIRS]", help="TSV, CSV, XLSX, TMX, XLIFF or PO.")] = None,
    source_file: Annotated[Path | None, typer.Option("--source", metavar="FILE", help="One text a line.")] = None,
    translation_file: Annotated[
        Path | None, typer.Option("--translation", metavar="FILE", help="The lines that match --source.")
    ] = None,
    source: Annotated[str | None, typer.Option("--from", metavar="LANG", help=_ANY_LANGUAGE)] = None,
    target: Annotated[str | None, typer.Option("--to", metavar="LANG", help=_ANY_LANGUAGE)] = None,
    glossary: GlossaryFile = None,
    encoding: Encoding = None,
    as_json: Annotated[bool, typer.Option("--json", help="Write one object for each pair.")] = False,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the report as a page.")] = None,
) -> int:
    """Check anyone's translation for wrong values, terms and placeholders. Exit with 3 if a pair has a warning."""
    from mt.verifying import report
    from mt.verifying.pairs import Direction
    from mt.verifying.reading import read_file, read_two_files
    from mt.verifying.verifier import check_pairs

    protect_inputs(html, [pairs, source_file, translation_file, glossary])
    asked = Direction(named_language(source), named_language(target))
    if pairs and not source_file and not translation_file:
        given = read_file(pairs, asked, encoding, complain)
    elif source_file and translation_file and not pairs:
        given = read_two_files(source_file, translation_file, asked, encoding)
    else:
        raise UsageError("give either a pairs file, or both --source and --translation")

    findings = check_pairs(given, glossary, encoding, complain)
    if as_json:
        for finding in findings:
            print(json.dumps(asdict(finding.pair), ensure_ascii=False))
    else:
        print(report.text(findings))
    if html:
        with replacing(html) as file:
            file.write(report.page(findings).encode())
    return NEEDS_REVIEW if any(finding.pair.warnings for finding in findings) else 0
