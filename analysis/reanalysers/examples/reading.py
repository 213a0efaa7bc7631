"""Reading and checking a user's corrected trees, in CoNLL-U or CKIP brackets."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from analysis.reanalysers.examples.brackets import OPENING, read_brackets, with_plain_marks
from analysis.reanalysers.examples.universal import labels, universal_tree
from analysis.trained.conllu import COLUMNS, read_conllu
from analysis.trained.words import ROOT, Word
from lexicons.errors import Location, suggest
from lexicons.languages.chinese.scripts import HAN_CHARACTER
from lexicons.storage.tables import read_data

TAUGHT = "taught.conllu"
"""The file under examples/ that teaching writes. It outranks the other files of its folder."""
FORMAT = 1
FORMAT_COMMENT = f"# examples_format = {FORMAT}"
REMARK = "# taught = "
"""Begins a comment that says where an analysis came from. It is not true of a corrected one."""
_FORMAT = re.compile(r"#\s*examples_format\s*=\s*(.*)")
_NUMBER = re.compile(r"[0-9]{1,6}(?:[-.][0-9]{1,6})?")
_HEAD, _NEEDED_COLUMNS = 6, 8


class Example(NamedTuple):
    words: list[Word]
    """In the conventions of Universal Dependencies. What the user left blank is ""."""
    text: str
    where: Location
    lines: list[str]
    """The tree as CoNLL-U, with its comments."""

    @property
    def family(self) -> str:
        chinese = sum(bool(HAN_CHARACTER.search(word.form)) for word in self.words)
        english = sum(word.key.isascii() and word.key.isalpha() for word in self.words)
        return "zh" if 2 * chinese > english else "en"


def read_examples(path: Path) -> list[Example]:
    return list(examples_in(read_data(path), str(path)))


def in_rank_order(paths: Sequence[Path]) -> list[Path]:
    """As given, but with the taught file last among those of its folder, whatever their names."""
    last = {path.parent: place for place, path in enumerate(paths)}
    ranks = {path: last[path.parent] + 0.5 if path.name == TAUGHT else place for place, path in enumerate(paths)}
    return sorted(paths, key=ranks.__getitem__)


def examples_in(text: str, name: str) -> Iterator[Example]:
    """The two notations may be mixed. A tree in brackets may run over several lines."""
    comments: list[str] = []
    rows: list[tuple[Location, list[str]]] = []
    lines = enumerate((*re.split(r"\r\n?|\n", text.lstrip("\ufeff")), ""), start=1)
    for number, raw in lines:
        line, where = raw.strip(), Location(name, number)
        is_brackets = bool(OPENING.match(with_plain_marks(line))) and not _is_row(line)
        if rows and (not line or is_brackets):
            yield _from_rows(comments, rows)
            comments, rows = [], []
        if is_brackets:
            line = with_plain_marks(line)
            while line.count("(") > line.count(")") and (more := next(lines, (0, ""))[1].strip()):
                line += with_plain_marks(more)
            yield _from_brackets(comments, line, where)
            comments = []
        elif version := _FORMAT.match(line):
            if version[1] != str(FORMAT):
                raise where.error(f"these examples have format {version[1]}, not {FORMAT}", "upgrade mt")
        elif line.startswith("#"):
            comments += [] if line.startswith(REMARK) else [line]
        elif line:
            rows.append((where, _cells(line, where)))


def _is_row(line: str) -> bool:
    first, *others = line.split()
    return bool(_NUMBER.fullmatch(first)) and len(others) >= _NEEDED_COLUMNS - 1 and "|" not in others[0]


def _cells(line: str, where: Location) -> list[str]:
    # An editor may turn tabs into spaces, and a spreadsheet quotes cells and drops empty ones at the end.
    cells = [cell.strip() or "_" for cell in line.split("\t")]
    if len(cells) < _NEEDED_COLUMNS or (len(cells) < COLUMNS and len(line.split()) == COLUMNS):
        cells = line.split()
    cells = [cell[1:-1].replace('""', '"') if len(cell) > 2 and cell[0] == cell[-1] == '"' else cell for cell in cells]
    if not _NEEDED_COLUMNS <= len(cells) <= COLUMNS or not _NUMBER.fullmatch(cells[0]):
        fix = f"write {COLUMNS} tab-separated columns as 'mt analyze' does, or a tree such as S(agent:NP(...)|...)"
        raise where.error("this is neither CoNLL-U nor CKIP brackets", fix)
    return cells + ["_"] * (COLUMNS - len(cells))


def _from_brackets(comments: list[str], line: str, where: Location) -> Example:
    words = universal_tree(*read_brackets(line, where), where)
    text = "".join(word.form for word in words)
    rows = [
        f"{place}\t{form}\t_\t{upos}\t{xpos or '_'}\t_\t{head + 1}\t{relation}\t_\tSpaceAfter=No"
        for place, (form, *_, upos, xpos, _, head, relation) in enumerate(words, start=1)
    ]
    return Example(words, text, where, [*comments, f"# text = {text}", f"# ckip = {line}", *rows])


def _from_rows(comments: list[str], rows: Sequence[tuple[Location, list[str]]]) -> Example:
    numbered = [(where, cells) for where, cells in rows if cells[0].isdecimal()]
    if not numbered:
        raise rows[0][0].error("this sentence has no words", "number them from 1")
    for place, (where, cells) in enumerate(numbered, start=1):
        if int(cells[0]) != place:
            fix = "number the words from 1, and put a blank line between sentences"
            raise where.error(f"word {cells[0]} stands where word {place} should", fix)
    for where, cells in numbered:
        if cells[_HEAD] not in map(str, range(len(numbered) + 1)):
            fix = f"give a word's number, 1 to {len(numbered)}, or 0 for the root"
            raise where.error(f"the head of '{cells[1]}' is '{cells[_HEAD]}'", fix)
    lines = [*comments, *("\t".join(cells) for _, cells in rows)]
    sentence = next(read_conllu(lines))
    words = [_checked(word, where) for word, (where, _) in zip(sentence.words, numbered, strict=True)]
    _check_shape(words, [where for where, _ in numbered])
    return Example(words, sentence.text, rows[0][0], lines)


def _checked(word: Word, where: Location) -> Word:
    upos, relation = word.upos.upper(), word.relation.lower()
    for column, name, label in (("upos", "tag", upos), ("relation", "relation", relation.partition(":")[0])):
        if label and label not in labels(column):
            raise where.error(f"unknown {name} '{label}'", suggest(label, labels(column)))
    if not word.key.strip():
        raise where.error("this word is blank", "write it in the second column")
    if word.features and not all("=" in feature for feature in word.features.split("|")):
        raise where.error(f"'{word.features}' are not features", "write them as Number=Plur|Person=3, or _")
    if relation == "root" and word.head != ROOT:
        raise where.error(f"'{word.form}' has a head and the relation 'root'", "change one of the two")
    lemma = "" if word.lemma == "_" else word.lemma
    return word._replace(lemma=lemma, upos=upos, relation="root" if word.head == ROOT else relation)


def _check_shape(words: Sequence[Word], places: Sequence[Location]) -> None:
    roots = [place for place, word in enumerate(words) if word.head == ROOT]
    if not roots:
        raise places[0].error("the tree has no root", "give one word the head 0")
    if len(roots) > 1:
        raise places[roots[1]].error(f"'{words[roots[1]].form}' is a second root", "give only one word the head 0")
    for start in range(len(words)):
        place, seen = start, set()
        while place != ROOT:
            if place in seen:
                raise places[place].error(f"'{words[place].form}' is in a cycle of heads", "change one of them")
            seen.add(place)
            place = words[place].head
