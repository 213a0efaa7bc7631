"""The Penn tags, and the other names by which a tree may call a word."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from analysis.reanalysers.taught_syntax.rules import Values, read_values
from lexicons.storage.tables import read_table


class Tag(NamedTuple):
    name: str
    category: str
    upos: str
    values: Values
    names: frozenset[str]
    also: tuple[str, ...] = ()
    ending: str = ""
    lemma: str = ""


@cache
def tags() -> dict[str, list[Tag]]:
    """Each tag's readings."""
    found: dict[str, list[Tag]] = {}
    columns = ("tag", "category", "upos", "features", "also", "ending", "names")
    for where, row in read_table(Path(__file__).with_name("tags.tsv"), columns):
        name, values = row["tag"], read_values(row["features"], where)
        names = frozenset([name, *row["names"].split()])
        tag = Tag(name, row["category"], row["upos"], values, names, tuple(row["also"].split()), row["ending"])
        found.setdefault(name, []).append(found[name][0]._replace(values=values) if found[name] else tag)
    return found


@cache
def closed_words() -> dict[str, list[Tag]]:
    found: dict[str, list[Tag]] = {}
    columns = ("tag", "words", "features", "category", "upos", "lemma", "names")
    for where, row in read_table(Path(__file__).with_name("words.tsv"), columns):
        given = {name: row[name] for name in ("category", "upos", "lemma") if row[name]}
        for tag in tags()[row["tag"]][: 1 if row["features"] else None]:
            values = read_values(row["features"], where) or tag.values
            entry = tag._replace(values=values, names=tag.names | set(row["names"].split()), **given)  # type: ignore[arg-type]
            for word in row["words"].split():
                found.setdefault(word, []).append(entry)
    return found


@cache
def tag_names() -> frozenset[str]:
    return frozenset().union(*(tag.names for each in (*tags().values(), *closed_words().values()) for tag in each))
