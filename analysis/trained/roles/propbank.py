"""PropBank's annotation of the English Web Treebank, and Universal PropBank's of Chinese GSD, joined to their trees."""

import gzip
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from analysis.trained.conllu import Annotated, read_treebank
from analysis.trained.roles.rolesets import Rolesets, archived
from analysis.trained.words import ROOT, Word
from lexicons.errors import InputError

_SENSE, _FIRST_PREDICATE = 7, 8


class Proposition(NamedTuple):
    predicate: int
    sense: str
    roles: dict[int, str]
    """By head word."""
    modifiers: frozenset[int] = frozenset()
    """The heads that PropBank labels ARGM."""


class Sentence(NamedTuple):
    words: list[Word]
    propositions: list[Proposition]


def read_english(data: Path, part: str, rolesets: Rolesets) -> list[Sentence]:
    """The sentences of EWT's "train" or "dev" that PropBank has, with the same number of words."""
    documents = {
        Path(name).name.removesuffix(".xml.gold_skel"): content.decode().strip().split("\n\n")
        for name, content in archived(data / "roles" / "propbank-ewt.tar.xz", ".gold_skel")
    }
    sentences = []
    for sentence in read_treebank(data / "treebanks" / f"en_ewt-ud-{part}.conllu.gz"):
        document, _, number = _identifier(sentence).partition("-")[2].rpartition("-")
        blocks = documents.get(document, [])[int(number) - 1 : int(number)]
        rows = [line.split() for block in blocks for line in block.strip().split("\n")]
        if len(rows) == len(sentence.words):
            sentences.append(Sentence(sentence.words, list(_propositions(sentence.words, rows, rolesets))))
    return sentences


def read_chinese(data: Path, part: str, rolesets: Rolesets) -> list[Sentence]:
    """All of GSD's "train" or "dev". Most predicates have no proposition."""
    path = data / "roles" / f"zh_gsd-up-{part}.conllup.gz"
    try:
        blocks = gzip.decompress(path.read_bytes()).decode().strip().split("\n\n")
    except (OSError, EOFError) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from None
    tables = {
        block.partition("# sent_id = ")[2].partition("\n")[0]: [
            line.split("\t") for line in block.split("\n") if line[:1].isdecimal()
        ]
        for block in blocks
    }
    sentences = []
    for sentence in read_treebank(data / "treebanks" / f"zh_gsd-ud-{part}.conllu.gz"):
        rows = tables.get(_identifier(sentence), [])
        found = [_projected(row, rolesets) for row in rows if row[1] != "_" and len(rows) == len(sentence.words)]
        sentences.append(Sentence(sentence.words, found))
    return sentences


def _identifier(sentence: Annotated) -> str:
    return next((line.partition("= ")[2] for line in sentence.comments if line.startswith("# sent_id")), "-0")


def _projected(row: list[str], rolesets: Rolesets) -> Proposition:
    pairs = [item.split(":") for item in row[2].split("|") if ":" in item]
    roles = {int(head) - 1: rolesets.role(row[1], f"ARG{label[1:]}") for label, head in pairs}
    return Proposition(int(row[0]) - 1, row[1], roles)


def _propositions(words: list[Word], rows: list[list[str]], rolesets: Rolesets) -> Iterator[Proposition]:
    predicates = [index for index, row in enumerate(rows) if row[_SENSE] != "-"]
    for column, predicate in enumerate(predicates, start=_FIRST_PREDICATE):
        sense, roles, modifiers = rows[predicate][_SENSE], {}, set()
        for label, pieces in _arguments([row[column] for row in rows]).items():
            role = rolesets.role(sense, label)
            for head in _heads(words, pieces) if role else []:
                is_clause = words[head].relation in ("ccomp", "xcomp") and role in ("theme", "goal")
                roles[head] = "complement" if is_clause else role
                if label.startswith("ARGM"):
                    modifiers.add(head)
        yield Proposition(predicate, sense, roles, frozenset(modifiers))


def _arguments(cells: list[str]) -> dict[str, list[range]]:
    """The spans of each label, with its continuations."""
    spans: dict[str, list[range]] = defaultdict(list)
    label, start = "", 0
    for index, cell in enumerate(cells):
        if cell.startswith("("):
            label, start = cell.strip("(*)").removeprefix("C-").removesuffix("-DSP"), index
        if cell.endswith(")"):
            spans[label].append(range(start, index + 1))
    return spans


def _heads(words: Sequence[Word], pieces: list[range]) -> Iterator[int]:
    """The highest word of each piece that does not hang from another piece."""
    for piece in pieces:
        head = min(piece, key=lambda index: (words[index].upos == "PUNCT", _depth(words, index)))
        if not any(words[head].head in other for other in pieces):
            yield head


def _depth(words: Sequence[Word], index: int) -> int:
    depth = 0
    while index != ROOT and depth < len(words):
        index, depth = words[index].head, depth + 1
    return depth
