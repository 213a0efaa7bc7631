"""Aligned text seen from one direction, with the function words that transfer places set free of their links."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from lexicons.languages.folding import fold
from lexicons.storage.arrays import Array
from lexicons.storage.compiling import compiled
from lexicons.storage.tables import read_table
from transfer import caseroles
from transfer.caseroles.outline import FUNCTION, Outline
from transfer.training.alignment import Links
from transfer.training.corpora import FAMILIES
from transfer.training.sides import Side

HOSTS = ("phrase", "nominal", "marked", "word")
PHRASE, NOMINAL_HOST, MARKED, WORD = range(4)
NO_HOST = -1


class Bitext(NamedTuple):
    source: Outline
    source_starts: Array
    target: Array
    target_starts: Array
    links: Array
    """Pairs of a source and a target word, as places in the whole text, sorted by source."""
    link_starts: Array
    weights: Array
    """By sentence."""
    hosts: Array
    """By target word: what it attaches to as a marker, and whether it comes after it."""


def bitext(sides: tuple[Side, Side], families: tuple[str, str], links: Links, weights: Array) -> Bitext:
    """`links` was made with the languages in the order of the corpora."""
    source, target = sides
    is_forward = families == FAMILIES
    first, second = sides if is_forward else sides[::-1]
    cells = np.flatnonzero(links.cells)
    sentences = np.searchsorted(links.starts, cells, side="right") - 1
    rows, columns = np.divmod(cells - links.starts[sentences], np.diff(second.starts)[sentences])
    pairs = np.stack([first.starts[sentences] + rows, second.starts[sentences] + columns], axis=1)
    pairs = pairs if is_forward else pairs[:, ::-1]
    is_text = sentences < len(weights)
    loose = _loose(pairs, source, target, families[1], HOSTS) | _loose(
        pairs[:, ::-1], target, source, families[0], ("phrase", "nominal", "word")
    )
    pairs = pairs[~(loose & is_text)]
    pairs = pairs[np.lexsort(pairs.T[::-1])]

    hosts = np.full((len(target.vocabulary), 2), NO_HOST, np.int8)
    numbers = {word: number for number, word in enumerate(target.vocabulary)}
    for row in _marker_rows(families[1]):
        hosts[[numbers[word] for word in row["words"].split() if word in numbers]] = (
            HOSTS.index(row["host"]),
            row["side"] == "after",
        )
    link_starts = np.searchsorted(pairs[:, 0], source.starts)
    return Bitext(source.outline, source.starts, target.words, target.starts, pairs, link_starts, weights, hosts)


def _marker_rows(family: str) -> list[dict[str, str]]:
    rows = read_table(
        Path(caseroles.__file__).with_name("markers.tsv"), ["language", "side", "host", "words", "translates"]
    )
    return [row for _, row in rows if row["language"] == family]


def _loose(pairs: Array, source: Side, target: Side, family: str, hosts: tuple[str, ...]) -> Array:
    """Which links tie a target marker to a source word that it does not translate."""

    def among(names: list[str], words: str) -> Array:
        return np.isin(names, fold(words).split())

    rows = [row for row in _marker_rows(family) if row["translates"] != "*" and row["host"] in hosts]
    ones, others = source.units[pairs[:, 0]], target.units[pairs[:, 1]]
    is_marker = among(target.unit_names, " ".join(row["words"] for row in rows))[others]
    is_function = source.outline.parts[pairs[:, 0]] == FUNCTION
    has_other = np.bincount(pairs[~is_marker, 0], minlength=len(source.units))[pairs[:, 0]] > 0
    loose = np.zeros(len(pairs), bool)
    for row in rows:
        # A localiser can be half of a content word's translation, as in 上 楼.
        doubtful = is_function if row["host"] == "marked" else is_function | has_other
        loose |= (
            among(target.unit_names, row["words"])[others]
            & doubtful
            & ~among(source.unit_names, row["translates"])[ones]
        )
    return loose


@compiled
def sentence_of(text: Bitext, number: int) -> Outline:
    start, end = text.source_starts[number], text.source_starts[number + 1]
    source = text.source
    return Outline(
        source.atoms[start:end], source.heads[start:end], source.parts[start:end], source.informants[start:end]
    )


@compiled
def link_matrix(text: Bitext, number: int) -> Array:
    """By source word and target word of one sentence."""
    source, target = text.source_starts[number], text.target_starts[number]
    matrix = np.zeros((text.source_starts[number + 1] - source, text.target_starts[number + 1] - target), np.bool_)
    for link in range(text.link_starts[number], text.link_starts[number + 1]):
        matrix[text.links[link, 0] - source, text.links[link, 1] - target] = True
    return matrix
