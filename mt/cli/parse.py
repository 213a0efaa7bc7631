"""`mt domain parse`"""

from typing import Annotated

import typer

from mt.cli.common import FAILED, complain
from sublanguages.format.catalogue import find_domain
from sublanguages.format.loading import load_domain


def parse(
    name: Annotated[str, typer.Argument(metavar="NAME|DIR")],
    text: Annotated[str, typer.Argument(metavar="TEXT", help="One English sentence.")],
) -> None:
    """Print a sentence's tree under the English syntax that a domain has been taught."""
    from analysis.reanalysers.taught_syntax.judging import judge
    from analysis.reanalysers.taught_syntax.storage import read_all

    verdict = judge(read_all(load_domain(find_domain(name)).syntax), text)
    if isinstance(verdict, str):
        complain(f"the grammar rejects the sentence: {verdict}")
        raise typer.Exit(FAILED)
    print(verdict)
