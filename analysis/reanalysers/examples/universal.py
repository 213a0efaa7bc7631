"""CKIP trees in the conventions of Universal Dependencies, which the rest of the pipeline reads."""

import re
from functools import cache
from pathlib import Path

from analysis.reanalysers.examples.brackets import Constituent, links, marked_head
from analysis.trained.words import ROOT, Word
from lexicons.errors import Location, suggest
from lexicons.languages.folding import fold
from lexicons.storage.tables import read_table

_COLUMNS = {
    "ckip-categories.tsv": ("category", "upos", "xpos", "words"),
    "ckip-heads.tsv": ("role", "instead of", "words"),
    "ckip-measures.tsv": ("category", "pattern"),
    "ckip-roles.tsv": ("roles", "relation", "phrase", "side", "head", "words", "upos"),
    "labels.tsv": ("column", "values"),
    "usual-tags.tsv": ("upos", "en", "zh", "ending"),
}


@cache
def _rows(name: str) -> list[dict[str, str]]:
    return [row for _, row in read_table(Path(__file__).with_name(name), _COLUMNS[name])]


@cache
def labels(column: str) -> frozenset[str]:
    return frozenset(label for row in _rows("labels.tsv") if row["column"] == column for label in row["values"].split())


def usual_xpos(key: str, upos: str, family: str) -> str:
    rows = (row for row in _rows("usual-tags.tsv") if row["upos"] == upos)
    return next(row[family] for row in rows if re.search(f"{row['ending']}$", key))


def universal_tree(tree: Constituent, mark: str, where: Location) -> list[Word]:
    """Content words become the heads, and categories and roles become tags and relations."""
    _check_roles(tree, where)
    tree = _with_measures_cut(tree)
    words: list[Word] = []
    for leaf in tree.leaves():
        upos, xpos = _tags(leaf, where)
        words.append(_after(words, leaf.word)._replace(upos=upos, xpos=xpos))
    found = links(tree, _content_head)
    for place, (head, phrase) in enumerate(found):
        side = "before" if place < head else "after"
        relation, upos = ("root", "") if head == ROOT else _relation(phrase, side, words[head])
        words[place] = words[place]._replace(upos=upos or words[place].upos, head=head, relation=relation)
    words = [_with_next_conjunct(words, place) for place in range(len(words))]
    if mark:
        root = next(place for place, word in enumerate(words) if word.head == ROOT)
        words.append(_after(words, mark)._replace(upos="PUNCT", head=root, relation="punct"))
    return words


def _with_measures_cut(phrase: Constituent) -> Constituent:
    """CKIP has one word for a determiner, a number and their measure word."""
    if phrase.parts or phrase.category != "DM":
        return phrase._replace(parts=tuple(map(_with_measures_cut, phrase.parts)))
    parts, rest = [], phrase.word
    for row in _rows("ckip-measures.tsv"):
        if (match := re.match(row["pattern"], fold(rest))) and match.end() < len(rest):
            parts.append(Constituent("quantifier", row["category"], rest[: match.end()]))
            rest = rest[match.end() :]
    return phrase._replace(word="", parts=(*parts, Constituent("Head", "Nf", rest))) if parts else phrase


def _after(words: list[Word], form: str) -> Word:
    start = words[-1].end if words else 0
    return Word(form, start, start + len(form), fold(form))


def _check_roles(phrase: Constituent, where: Location) -> None:
    known = {role for row in _rows("ckip-roles.tsv") for role in row["roles"].split()}
    for part in phrase.parts:
        if part.role not in known:
            raise where.error(f"unknown role '{part.role}'", suggest(part.role, known, "use a CKIP role, as agent"))
        _check_roles(part, where)


def _tags(leaf: Constituent, where: Location) -> tuple[str, str]:
    for row in _rows("ckip-categories.tsv"):
        if leaf.category.startswith(row["category"]) and _allows(row["words"], fold(leaf.word)):
            return row["upos"], row["xpos"]
    raise where.error(f"unknown category '{leaf.category}'", "use a CKIP category, as Nab or VC2")


def _content_head(phrase: Constituent) -> int:
    marked = marked_head(phrase)
    _, category, word, _ = phrase.parts[marked]
    last = {part.role: place for place, part in enumerate(phrase.parts)}
    for row in _rows("ckip-heads.tsv"):
        if row["role"] in last and category.startswith(row["instead of"]) and _allows(row["words"], fold(word)):
            return last[row["role"]]
    return marked


def _relation(phrase: Constituent, side: str, head: Word) -> tuple[str, str]:
    keys = [fold(leaf.word) for leaf in phrase.leaves()]
    return next(
        (row["relation"], row["upos"])
        for row in _rows("ckip-roles.tsv")
        if _allows(row["roles"], phrase.role)
        and phrase.category.startswith(tuple(row["phrase"].split()) or "")
        and _allows(row["side"], side)
        and _allows(row["head"], head.upos)
        and _allows(row["words"], keys[0])
    )


def _allows(listed: str, value: str) -> bool:
    return not listed or value in listed.split()


def _with_next_conjunct(words: list[Word], place: int) -> Word:
    """A conjunction or a listing comma belongs to the conjunct that it introduces."""
    word = words[place]
    if word.relation in ("cc", "punct") and word.head < place:
        for later, other in enumerate(words[place:], place):
            if other.relation == "conj" and other.head == word.head:
                return word._replace(head=later)
    return word
