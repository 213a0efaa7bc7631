"""`mt domain`"""

from pathlib import Path
from typing import Annotated

import typer

from lexicons.errors import DataError, UsageError
from lexicons.languages import find_language
from mt.cli.common import FAILED, Encoding, Fields, Source, complain, field_names
from mt.cli.learn import learn
from mt.cli.parse import parse
from mt.cli.teach import teach, undo
from sublanguages.format.catalogue import find_domain, find_own_domain, installed_domains, shipped_domains
from sublanguages.format.manifest import load_manifest

app = typer.Typer(help="Work with domains.", no_args_is_help=True, rich_markup_mode=None)
app.command()(learn)
app.command()(teach)
app.command()(undo)
app.command()(parse)

Named = Annotated[str, typer.Argument(metavar="NAME|DIR")]
Folder = Annotated[Path, typer.Argument(metavar="DIR")]


@app.command("list")
def list_domains() -> None:
    """List the domains that ship with mt, then those that you have installed."""
    for name, folder in [*shipped_domains().items(), *installed_domains().items()]:
        try:
            manifest = load_manifest(folder)
        except DataError as error:
            complain(error)
            continue
        print(f"{name}\t{', '.join(manifest.languages)}\t{manifest.description}")


@app.command()
def new(folder: Folder) -> None:
    """Write a small working domain to start from."""
    from sublanguages.authoring.creation import create_domain

    print(*create_domain(folder.expanduser()), sep="\n")


@app.command()
def check(name: Named) -> None:
    """Find a domain's mistakes and run its examples in both directions."""
    from sublanguages.authoring.checking import check_domain

    report = check_domain(find_domain(name))
    print(*report.findings, report.summary, sep="\n")
    if report.errors:
        raise typer.Exit(FAILED)


@app.command()
def coverage(
    name: Named,
    file: Annotated[Path, typer.Argument(metavar="PATH", help="A folder, a document, or text with one sample a line.")],
    source: Source = None,
    target: Annotated[str | None, typer.Option("--to", metavar="LANG", help="The domain's first if left out.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print everything, as JSON.")] = False,
    interactive: Annotated[bool, typer.Option("--interactive", help="Ask for each unknown word.")] = False,
    fields: Fields = "",
    encoding: Encoding = None,
) -> None:
    """Show how much of a text a domain covers, and what it lacks."""
    from mt.coverage.measuring import measure_coverage
    from mt.coverage.report import json_report, text_report
    from mt.coverage.samples import read_samples
    from mt.formats.document import Options

    if interactive and as_json:
        raise UsageError("give either --interactive or --json")
    folder = find_own_domain(name) if interactive else find_domain(name)
    wanted = find_language(target) if target else load_manifest(folder).listed()[-1]
    options = Options(wanted, encoding, fields=field_names(fields))
    samples = read_samples(file, options, complain)
    measured = measure_coverage(folder, samples, source, target)
    if interactive and measured.missing_terms:
        from mt.teaching.asking import Dialogue, ask_for
        from mt.teaching.translations import Teacher

        ask_for(measured.missing_terms, Teacher(folder), measured.source, measured.target, Dialogue(input, print))
        print()
        measured = measure_coverage(folder, samples, source, target)
    print(json_report(measured) if as_json else text_report(measured))


@app.command()
def install(
    folder: Folder,
    name: Annotated[str | None, typer.Option("--name", metavar="NAME", help="The folder's name if left out.")] = None,
    replace: Annotated[bool, typer.Option("--replace", help="Replace an installed domain of that name.")] = False,
) -> None:
    """Copy a domain to your data folder, so that it can be used by name."""
    from sublanguages.authoring.installation import install_domain

    print(install_domain(find_domain(folder), name, replace, complain))


@app.command()
def remove(name: Annotated[str, typer.Argument(metavar="NAME")]) -> None:
    """Delete the installed copy of a domain."""
    from sublanguages.authoring.installation import remove_domain

    remove_domain(name)
