"""`mt domain learn`"""

from pathlib import Path
from typing import Annotated

import typer

from lexicons.errors import UsageError
from lexicons.languages import find_language
from mt.cli.common import Encoding, Fields, Target, complain, field_names
from mt.recipes.recipe import find_recipe


def learn(
    pairs: Annotated[list[Path], typer.Argument(metavar="PAIRS | DIR DIR", help="Old texts with their translations.")],
    source: Annotated[str, typer.Option("--from", metavar="LANG", help="The language of column 1.")],
    target: Target,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The domain folder to write.")],
    terms: Annotated[Path | None, typer.Option(metavar="FILE", help="Names and terms that you have listed.")] = None,
    fields: Fields = "",
    encoding: Encoding = None,
) -> None:
    """Learn a domain's rules, terms and models from examples. Files that you have edited are kept."""
    from mt.files.bilingual import read_pairs
    from mt.formats.document import Options
    from mt.training.documents import read_examples
    from mt.training.domain import learn_domain

    first, second = find_language(source), find_language(target)
    find_recipe(first, second)
    if first.family == second.family:
        raise UsageError(f"cannot learn a domain for {first.code} and {second.code}; it needs two languages")
    rows = read_examples(pairs, first, Options(second, encoding, fields=field_names(fields)), complain)
    listed = read_pairs(terms, first, second, encoding, warn=complain) if terms else []
    for line in learn_domain(rows, listed, first, second, output):
        print(line, flush=True)
