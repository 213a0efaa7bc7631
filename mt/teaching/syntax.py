"""Teaching a domain English syntax from bracketed trees."""

from pathlib import Path

from analysis.reanalysers.taught_syntax.learning import Change, Learner, explained
from analysis.reanalysers.taught_syntax.rules import Rule
from analysis.reanalysers.taught_syntax.storage import (
    FILE_NAME,
    Attachment,
    Syntax,
    read_all,
    read_examples,
    read_syntax,
    syntax_text,
)
from lexicons.errors import DataError, InputError, Location
from mt.files.writing import replacing
from sublanguages.format.manifest import load_manifest


def teach_tree(folder: Path, text: str, source: str = "tree", dry_run: bool = False) -> list[str]:
    """Learn from every tree in `text`, or from none. Returns the lines that say what was learned.

    `source` is what an error calls the text, such as the name of its file.
    """
    try:
        examples = read_examples(text, Location(source, 1))
    except DataError as error:
        raise InputError(str(error)) from None
    if not examples:
        raise InputError(f"{source}: there is no tree; write one such as (S (NP it) (VP rains))")
    path = folder / FILE_NAME
    own = read_syntax(path) if path.exists() else Syntax()
    learner = Learner(own, read_all(_inherited_files(folder)))
    before = learner.syntax
    lines = []
    for example in examples:
        changes = learner.learn(example)
        said = [_described(change) for change in changes] or ["no rule was missing; the sentence will get this tree"]
        lines += [example.tree.sentence(), *(f"  {line}" for line in said)]

    for example in learner.own.examples:
        # An example that an edit of the file had already broken does not stand in the way.
        if not explained(learner.syntax, example.tree) and (example in examples or explained(before, example.tree)):
            problem = f"'{example.tree.sentence()}' ({example.where}) would no longer parse"
            raise InputError(f"{problem}; nothing was learned, so correct one of the trees")
    if dry_run:
        return lines
    with replacing(path) as file:
        file.write(syntax_text(learner.own).encode())
    return [*lines, f"saved in {path}"]


def _inherited_files(folder: Path) -> list[Path]:
    parents = reversed(load_manifest(folder).folders[1:])
    return [parent / FILE_NAME for parent in parents if (parent / FILE_NAME).is_file()]


def _described(change: Change) -> str:
    new, old = change
    if isinstance(new, Rule):
        kind = "lexical entry" if new.is_lexical else "rule"
    else:
        kind = "attachment" if isinstance(new, Attachment) else "word"
    if old is None:
        return f"new {kind}: {new}"
    is_narrower = (
        isinstance(new, Rule) and isinstance(old, Rule) and new.head is None and new.daughters == old.daughters
    )
    return f"{'narrowed' if is_narrower else 'generalised'} {kind}: {new} (was {old})"
