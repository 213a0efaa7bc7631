"""What is known of words other than verbs: closed lists, animacy, and the symbols that they are chunked as."""

from functools import cache

from analysis.reanalysers.theta_grids.grids import FOLDER
from analysis.trained.folders import language_folder
from analysis.trained.words import Word
from lexicons.storage.tables import read_table


@cache
def word_lists() -> dict[str, frozenset[str]]:
    rows = read_table(FOLDER / "words.tsv", ("list", "words"))
    lists = {row["list"]: frozenset(row["words"].split()) for _, row in rows}
    path = language_folder("zh") / "roles_classes.tsv"
    classes = [row for _, row in read_table(path, ("class", "words"), ("pattern",))]
    for name, kind in (("animate", "person"), ("TIME", "time")):
        words = next(row["words"] for row in classes if row["class"] == kind).split()
        # The single characters among the times are units, which need a number.
        lists[name] |= {word for word in words if kind == "person" or len(word) > 1}
    lists["TIME"] -= lists["not a time"]
    return lists


def is_animate(word: Word) -> bool:
    lists = word_lists()
    if word.key in lists["inanimate"]:
        return False
    return word.upos in ("PRON", "PROPN") or word.key in lists["animate"] or word.key[-1:] in lists["animate ending"]


@cache
def _categories() -> list[tuple[str, str, str]]:
    rows = read_table(FOLDER / "categories.tsv", ("symbol", "upos", "xpos"))
    return [(row["symbol"], row["upos"], row["xpos"]) for _, row in rows]


@cache
def symbol_of(upos: str, xpos: str) -> str:
    return next((symbol for symbol, broad, fine in _categories() if broad == upos and fine in (xpos, "*")), "-")


def retagged(word: Word, symbol: str) -> Word:
    upos, xpos = next(row[1:] for row in _categories() if row[0] == symbol)
    return word._replace(upos=upos, xpos=xpos)


@cache
def listed_symbols() -> dict[str, list[str]]:
    symbols: dict[str, list[str]] = {}
    for name, words in word_lists().items():
        for word in words if name.isupper() else ():
            symbols.setdefault(word, []).append(name)
    return symbols
