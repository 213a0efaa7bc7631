"""Reading CoNLL-U."""

import gzip
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from analysis.trained.words import ROOT, Word
from lexicons.errors import InputError
from lexicons.languages.folding import fold

COLUMNS = 10


class Annotated(NamedTuple):
    words: list[Word]
    text: str
    """Rebuilt from the words and SpaceAfter, so that their offsets point into it."""
    comments: list[str]
    rows: list[list[str]]
    """Every line's columns as they were, multiword tokens and empty nodes included."""


def read_treebank(path: Path) -> list[Annotated]:
    """A UTF-8 file, which may be gzipped."""
    try:
        data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        return list(read_conllu(data.decode("utf-8-sig").split("\n")))
    except (OSError, EOFError, UnicodeDecodeError, InputError) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from None


def read_conllu(lines: Iterable[str]) -> Iterator[Annotated]:
    comments: list[str] = []
    rows: list[list[str]] = []
    for number, raw in enumerate(lines, start=1):
        line = raw.rstrip("\r\n")
        if line.startswith("#"):
            comments.append(line)
        elif line.strip():
            row = line.strip().split("\t")
            if len(row) != COLUMNS or not row[0].replace("-", "").replace(".", "").isdecimal():
                raise InputError(
                    f"line {number}: CoNLL-U has {COLUMNS} tab-separated columns, the first a word's number"
                )
            if row[0].isdecimal() and int(row[0]) != sum(other[0].isdecimal() for other in rows) + 1:
                raise InputError(f"line {number}: word {row[0]} is out of order; put a blank line between sentences")
            rows.append(row)
        elif rows:
            yield _annotated(comments, rows)
            comments, rows = [], []
    if rows:
        yield _annotated(comments, rows)


def _annotated(comments: list[str], rows: list[list[str]]) -> Annotated:
    words: list[Word] = []
    text, token_end, token_misc = "", 0, ""
    for number, form, lemma, upos, xpos, features, head, relation, _, misc in rows:
        if "-" in number:
            token_end, token_misc = int(number.rpartition("-")[2] or 0), misc
        if not number.isdecimal():
            continue
        upos, xpos, features, relation = ("" if value == "_" else value for value in (upos, xpos, features, relation))
        parent = int(head) - 1 if head.isdecimal() else ROOT
        end = len(text) + len(form)
        words.append(Word(form, len(text), end, fold(form), lemma, upos, xpos, features, parent, relation))
        is_joined = int(number) < token_end or "SpaceAfter=No" in (token_misc if int(number) == token_end else misc)
        text += form if is_joined else f"{form} "
    return Annotated(words, text.rstrip(), comments, rows)
