"""`mt analyze`"""

import sys
from contextlib import nullcontext
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from analysis.trained.conllu import read_conllu
from analysis.trained.folders import language_folder
from lexicons.errors import InputError
from lexicons.languages import find_language
from mt.cli.common import DomainName, Encoding, GlossaryFile, complain
from mt.files.encoding import stream_lines
from mt.recipes.recipe import sources_for
from mt.recipes.settings import Settings
from sublanguages.format.loading import load_domain
from sublanguages.format.trees import taught_reanalysers
from transfer.terms.glossary import Glossary


class Input(StrEnum):
    text = "text"
    conllu = "conllu"


def analyze(
    language: Annotated[str, typer.Option("--lang", metavar="LANG", help="en or zh.")],
    path: Annotated[Path | None, typer.Argument(metavar="[PATH]", help="Standard input if none.")] = None,
    kind: Annotated[Input, typer.Option("--input", help="A sentence a line, or words in CoNLL-U.")] = Input.text,
    split: Annotated[bool, typer.Option("--split", help="A line may hold several sentences.")] = False,
    domain: DomainName = None,
    glossary: GlossaryFile = None,
    encoding: Encoding = None,
) -> None:
    """Write words, tags, trees and case roles as CoNLL-U."""
    source = find_language(language)
    language_folder(source.family)  # says so if it has no analyser
    other = sources_for(source)[0]
    settings = Settings.read(language, other, domain, glossary=glossary, encoding=encoding, warn=complain)
    from mt.explaining.annotation import annotate_text, annotate_words

    taught = taught_reanalysers(load_domain(settings.domain), source.family) if settings.domain else []
    is_file = path is not None and str(path) != "-"
    with path.open("rb") if path and is_file else nullcontext(sys.stdin.buffer) as file:
        lines = stream_lines(file, encoding)
        try:
            if kind is Input.conllu:
                sys.stdout.writelines(annotate_words(read_conllu(lines), source.family, taught))
            else:
                terms = Glossary(settings.glossary, source, settings.target)
                sys.stdout.writelines(annotate_text(lines, source.family, terms, split, taught))
        except InputError as error:
            raise InputError(f"{path if is_file else 'standard input'}: {error}") from None
