"""The parser's training trees, with several treebanks brought to the conventions of the first."""

from functools import cache
from pathlib import Path

from analysis.trained.conllu import read_treebank
from analysis.trained.words import Word
from lexicons.storage.tables import read_table


def training_trees(language: str, data: Path) -> list[list[Word]]:
    paths = [data / "treebanks" / row["file"] for row in _rows("treebanks.tsv", language, ("file",))]
    main, *others = ([sentence.words for sentence in read_treebank(path)] for path in paths)
    return main + [conformed(language, tree) for other in others for tree in other]


def conformed(language: str, tree: list[Word]) -> list[Word]:
    rules = _rows("conventions.tsv", language, ("relation", "becomes", "head", "words"))
    return [word._replace(relation=_renamed(word, tree[word.head], rules)) for word in tree]


def _renamed(word: Word, head: Word, rules: list[dict[str, str]]) -> str:
    # GSD keeps `compound` for what comes before a suffix of one character.
    kind = "long noun" if head.upos in ("NOUN", "PROPN") and len(head.key) > 1 else ""
    for rule in rules:
        is_listed = not rule["words"] or word.key in rule["words"].split()
        if rule["relation"] == word.relation and rule["head"] in ("", kind) and is_listed:
            return rule["becomes"]
    return word.relation


@cache
def _rows(name: str, language: str, columns: tuple[str, ...]) -> list[dict[str, str]]:
    rows = read_table(Path(__file__).with_name(name), ("language", *columns))
    return [row for _, row in rows if row["language"] == language]
