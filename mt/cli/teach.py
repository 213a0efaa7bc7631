"""`mt domain teach`"""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from lexicons.errors import InputError, UsageError
from lexicons.languages import find_language
from mt.cli.common import FAILED, Encoding, Source, complain, typed
from mt.files.reading import read_lines
from mt.recipes.settings import named_language
from sublanguages.format.catalogue import find_own_domain
from sublanguages.format.domain import GOAL, Manifest


def teach(
    folder: Annotated[str, typer.Argument(metavar="DIR")],
    pairs: Annotated[Path | None, typer.Argument(metavar="[PAIRS.tsv]", help="Corrections, the oldest first.")] = None,
    text: Annotated[str | None, typer.Option("--source", metavar="TEXT", help="What was translated.")] = None,
    translation: Annotated[str | None, typer.Option("--target", metavar="TEXT", help="What it should be.")] = None,
    source: Source = None,
    target: Annotated[str | None, typer.Option("--to", metavar="LANG", help="Detected if left out.")] = None,
    category: Annotated[str, typer.Option("--class", metavar="CLASS", help="For a term, not a sentence.")] = GOAL,
    exception: Annotated[bool, typer.Option("--exception", help="Narrow the rule until no example breaks.")] = False,
    tree: Annotated[str | None, typer.Option(metavar="TEXT", help="An English tree in brackets.")] = None,
    trees: Annotated[Path | None, typer.Option(metavar="FILE", help="A file of such trees.")] = None,
    parses: Annotated[Path | None, typer.Option(metavar="FILE", help="Corrected CoNLL-U or CKIP parses.")] = None,
    encoding: Encoding = None,
) -> int:
    """Learn from a corrected translation, a given tree or corrected parses."""
    given = [each is not None for each in (pairs, translation if text is None else text, tree, trees, parses)]
    if sum(given) != 1 or (text is None) != (translation is None):
        raise UsageError("give one of: --source with --target, a file of pairs, --tree, --trees or --parses")
    place = find_own_domain(folder)
    if parses:
        from mt.review.parses import teach_parses

        print(*teach_parses(place, "\n".join(read_lines(parses, encoding)), str(parses)), sep="\n")
        return 0
    if trees or tree is not None:
        from mt.review.syntax import teach_tree

        lines = (
            teach_tree(place, "\n".join(read_lines(trees, encoding)), str(trees))
            if trees
            else teach_tree(place, typed(tree or ""))
        )
        print(*lines, sep="\n")
        return 0

    from mt.review.translations import Teacher
    from sublanguages.teaching.learner import Pair

    teacher = Teacher(place)
    rows = (
        _read_corrections(pairs, teacher.domain.manifest, source, target, encoding)
        if pairs
        else [(typed(text or ""), typed(translation or ""))]
    )
    refused = 0
    for row in rows:
        try:
            taught = teacher.teach(Pair(*teacher.languages(*row, source, target), *row, category), exception)
        except InputError as error:
            refused += 1
            complain(f'"{row[0]}": {error}' if pairs else error)
            continue
        print(*([row[0]] if pairs else []), *taught.lines(), sep="\n  " if pairs else "\n", flush=True)
    if refused < len(rows):
        taught_so_many = f"Taught {len(rows) - refused} of {len(rows)}. " if pairs else ""
        print(f"{taught_so_many}The domain's examples still hold.")
    return FAILED if refused else 0


def _read_corrections(
    path: Path, manifest: Manifest, source: str | None, target: str | None, encoding: str | None
) -> Sequence[tuple[str, str]]:
    """With no language named, the first column is the source."""
    from mt.files.bilingual import read_pairs

    given, listed = named_language(source), manifest.listed()
    if target:
        return read_pairs(path, given, find_language(target), encoding, warn=complain)
    others = [language for language in listed if language.family != (given or listed[0]).family]
    return read_pairs(path, given, (others or listed)[0], encoding, ordered=given is None, warn=complain)
