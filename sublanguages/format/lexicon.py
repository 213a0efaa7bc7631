"""What a domain lends to the transfer route: the words of `lexicon.tsv` and the theta grids of `grids.tsv`."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from lexicons.errors import suggest
from lexicons.storage.tables import read_table
from sublanguages.format.mistakes import Mistakes
from transfer.terms.terminology import TAGS, Lexeme


def read_lexicon(path: Path, families: Sequence[str], mistakes: Mistakes) -> Iterator[Lexeme]:
    for where, row in read_table(path, ["tag"], families, mistakes.add):
        words = {family: row[family] for family in families if row[family]}
        if len(words) < 2:
            mistakes.add(where.error("a word needs two languages", f"fill in both {' and '.join(families[:2])}"))
        elif (tag := row["tag"].upper()) not in TAGS:
            fix = suggest(tag, TAGS, f"use one of: {', '.join(TAGS)}")
            mistakes.add(where.error(f"'{row['tag']}' is not a tag", fix))
        else:
            yield Lexeme(words, tag)


def checked_grids(path: Path) -> Path | None:
    """The file, if there is one. It is read now so that a mistake shows before any work is done."""
    if not path.is_file():
        return None
    from analysis.reanalysers.theta_grids.grids import read_grids  # loads Numba, which most domains never need

    read_grids(path)
    return path
