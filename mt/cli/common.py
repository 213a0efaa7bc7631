"""What the commands share."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from lexicons.errors import UsageError
from mt.files.encoding import check_encoding

FAILED, WRONG_USAGE, NEEDS_REVIEW, INTERRUPTED = 1, 2, 3, 130


def _known_encoding(name: str | None) -> str | None:
    if name is not None:
        check_encoding(name)
    return name


_CODES = "en, zh-Hans, zh-Hant, yue, es, de, or any tag that the domain has"
Source = Annotated[str | None, typer.Option("--from", metavar="LANG", help=f"{_CODES}. Detected if left out.")]
Target = Annotated[str, typer.Option("--to", metavar="LANG", help=f"{_CODES}.")]
DomainName = Annotated[str | None, typer.Option("--domain", metavar="NAME|DIR", help="A domain's name, or a folder.")]
GlossaryFile = Annotated[Path | None, typer.Option("--glossary", metavar="FILE", help="Terms: TSV, CSV, XLSX or TBX.")]
MemoryFile = Annotated[Path | None, typer.Option("--memory", metavar="FILE", help="Approved: TMX, XLIFF, PO or TSV.")]
FirstRoute = Annotated[str | None, typer.Option("--route", metavar="ROUTE", help="Skip the routes before this one.")]
Models = Annotated[Path | None, typer.Option("--models", metavar="DIR", help="From 'mt train transfer -o DIR'.")]
RecipeFile = Annotated[Path | None, typer.Option("--recipe", metavar="FILE", help="Your own routes and stages.")]
NeuralFolder = Annotated[
    Path | None, typer.Option("--neural", metavar="DIR", help="A CTranslate2 model, to draft what the rules cannot.")
]
Fields = Annotated[str, typer.Option("--fields", metavar="NAME,NAME", help="The text in tables, JSON, XML and YAML.")]
Encoding = Annotated[
    str | None,
    typer.Option(
        "--encoding",
        metavar="NAME",
        help="For input that is not UTF-8. Detected if left out.",
        callback=_known_encoding,
    ),
]


def field_names(fields: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, fields.split(","))))


def complain(problem: object) -> None:
    print(f"mt: {problem}", file=sys.stderr)


def protect_inputs(html: Path | None, inputs: list[Path | None]) -> None:
    if html and html.is_file() and any(path and path.exists() and html.samefile(path) for path in inputs):
        raise UsageError(f"--html would overwrite {html}, which is an input; name another file")


def typed(argument: str) -> str:
    """Text from the command line. Under an ASCII locale, Python leaves its UTF-8 undecoded."""
    return argument.encode(errors="surrogateescape").decode(errors="replace")
