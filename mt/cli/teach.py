"""`mt domain teach` and `mt domain undo`"""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lexicons.errors import InputError, UsageError
from mt.cli.common import FAILED, Encoding, Source, complain, typed
from mt.files.reading import read_lines
from sublanguages.format.catalogue import find_own_domain
from sublanguages.format.domain import GOAL

if TYPE_CHECKING:
    from mt.teaching.pairs import Course

_HOLD = "The domain's examples still hold."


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
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show what would change, and store nothing.")] = False,
) -> int:
    """Learn from a corrected translation, a given tree or corrected parses."""
    given = [each is not None for each in (pairs, translation if text is None else text, tree, trees, parses)]
    if sum(given) != 1 or (text is None) != (translation is None):
        raise UsageError("give one of: --source with --target, a file of pairs, --tree, --trees or --parses")
    place = find_own_domain(folder)
    status = 0
    if parses:
        from mt.teaching.parses import teach_parses

        print(*teach_parses(place, "\n".join(read_lines(parses, encoding)), str(parses), dry_run), sep="\n")
    elif trees or tree is not None:
        from mt.teaching.syntax import teach_tree

        brackets = "\n".join(read_lines(trees, encoding)) if trees else typed(tree or "")
        print(*teach_tree(place, brackets, str(trees or "tree"), dry_run), sep="\n")
    else:
        from mt.teaching.pairs import Course, read_corrections
        from mt.teaching.translations import Teacher

        course = Course(Teacher(place, dry_run), source, target, category, exception)
        if pairs:
            status = _teach_file(course, read_corrections(pairs, course, encoding, complain))
        else:
            print(*course.teach(typed(text or ""), typed(translation or "")).lines(), _HOLD, sep="\n")
    if dry_run:
        print("This was a dry run: nothing was stored.")
    return status


def _teach_file(course: "Course", rows: Sequence[tuple[str, str]]) -> int:
    refused = 0
    for text, translation in rows:
        try:
            print(text, *course.teach(text, translation).lines(), sep="\n  ", flush=True)
        except InputError as error:
            refused += 1
            complain(f'"{text}": {error}')
    if refused < len(rows):
        print(f"Taught {len(rows) - refused} of {len(rows)}. {_HOLD}")
    return FAILED if refused else 0


def undo(folder: Annotated[str, typer.Argument(metavar="DIR")]) -> None:
    """Take back the translations that the last command taught, with their rules."""
    from mt.teaching.translations import Teacher

    teacher = Teacher(find_own_domain(folder))
    if not (lesson := teacher.notebook.last_lesson()):
        raise InputError(f"there is nothing to undo: {teacher.notebook.path} has no corrections")
    teacher.forget(lesson)
    for correction in lesson:
        print(f"Forgot  {correction.text} = {correction.translation}" if correction.text else "Forgot a confirmation")
