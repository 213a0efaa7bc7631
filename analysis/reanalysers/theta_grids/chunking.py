"""Grouping a lattice of words into chunks, with every word that could be a verb read both ways."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from analysis.grammar import Edge, Node, Parser, Production, Tree, best_tree, read_rule
from analysis.reanalysers.theta_grids.grids import FOLDER, Verbs
from analysis.reanalysers.theta_grids.words import is_animate, listed_symbols, retagged, symbol_of
from analysis.trained.words import Word
from lexicons.storage.tables import read_table

NP, PP, PREDICATE = "NP", "PP", "PREDICATE"
_CHUNKS = (NP, PP, PREDICATE, "ADV", "AUX", "WHEN", "FINAL")
_RETAGGING = 0.04
"""What it costs, on the scale of the score, to disagree with the tagger about a word."""
_BURYING = 0.2
_MISTAKEN = ("NOUN", "PROPN", "PART", "AUX")
_MOST_VERBS = 4

Arc = tuple[Word, Word, str]
"""A word, its head and their relation."""


class Chunk(NamedTuple):
    symbol: str
    head: Word
    words: tuple[Word, ...]
    arcs: tuple[Arc, ...]
    cost: float

    @property
    def is_animate(self) -> bool:
        """By its head alone, so a person's name in a compound does not make the compound an agent."""
        return is_animate(self.head)


def chunkings(lattice: Iterable[tuple[Word, float]], verbs: Verbs, start: int, end: int) -> Iterator[list[Chunk]]:
    """Every way to cover the text from `start` to `end` with chunks of these words, each of which has a cost."""
    edges = [
        Edge(symbol, word.start - start, word.end - start, cost=cost + extra, value=read)
        for word, cost in lattice
        for symbol, read, extra in _categories(word, verbs)
    ]
    starting: dict[int, list[Chunk]] = {}
    for node in _on_a_path(list(_grammar()[0].fragments(edges, end - start, _CHUNKS)), end - start):
        chunk = _chunk(best_tree(node))
        buried = sum(
            is_buried(word, after, verbs) for word, after in pairwise(chunk.words) if chunk.symbol != PREDICATE
        )
        cost = chunk.cost + _BURYING * buried + _RETAGGING * _hides_clause(chunk.words, verbs)
        starting.setdefault(start + node.start, []).append(chunk._replace(cost=cost))
    for chunks in starting.values():
        chunks.sort(key=lambda chunk: -chunk.words[-1].end)
    return _paths(starting, [], start, end)


def _on_a_path(nodes: Sequence[Node], length: int) -> list[Node]:
    """Those that help to cover the whole text, if that can be done with a verb. Others are not worth building."""
    reached, leading, ordered = {0}, {length}, sorted(nodes, key=lambda node: node.start)
    for node in ordered:
        if node.start in reached:
            reached.add(node.end)
    for node in reversed(ordered):
        if node.end in leading:
            leading.add(node.start)
    useful = [node for node in nodes if node.start in reached and node.end in leading]
    return useful if any(node.symbol == PREDICATE for node in useful) else []


def is_buried(word: Word, after: Word, verbs: Verbs) -> bool:
    """Whether a verb that takes other verbs is read as a noun in front of what could be its own object."""
    verb = verbs.get(word.key)
    if not (verb and verb.subcategories and word.upos in ("NOUN", "PROPN") and after.upos in ("NOUN", "PROPN")):
        return False
    return is_animate(after) or not verb.is_noun


def _hides_clause(words: Sequence[Word], verbs: Verbs) -> bool:
    """Whether a compound runs from a person through a possible verb to a further noun."""
    return any(
        is_animate(doer) and word.key in verbs and word.upos == after.upos == "NOUN"
        for doer, word, after in zip(words, words[1:], words[2:], strict=False)
    )


def _paths(starting: dict[int, list[Chunk]], path: Sequence[Chunk], place: int, end: int) -> Iterator[list[Chunk]]:
    verbs = sum(chunk.symbol == PREDICATE for chunk in path)
    if place == end and 0 < verbs <= _MOST_VERBS:
        yield list(path)
    for chunk in starting.get(place, ()):
        yield from _paths(starting, [*path, chunk], chunk.words[-1].end, end)


def _categories(word: Word, verbs: Verbs) -> Iterator[tuple[str, Word, float]]:
    tagged, listed = symbol_of(word.upos, word.xpos), listed_symbols().get(word.key, ())
    if "PRON" in listed:
        yield "PRON", retagged(word, "PRON"), 0.0
        return
    yield from ((symbol, word, 0.0) for symbol in listed)
    if "ADV" not in listed:
        is_unlikely = (tagged == "V" and "P" in listed) or "TIME" in listed or "LOC" in listed
        yield tagged, word, _RETAGGING * is_unlikely
    if (verb := verbs.get(word.key)) and word.upos in _MISTAKEN and not listed and verb.stative != "s":
        yield "V", retagged(word, "V"), _RETAGGING
    if verb and verb.is_noun and tagged == "V":
        yield "N", retagged(word, "N"), _RETAGGING


def _chunk(tree: Tree) -> Chunk:
    made_by = tree.made_by
    if isinstance(made_by, Edge):
        assert isinstance(made_by.value, Word)
        return Chunk(made_by.symbol, made_by.value, (made_by.value,), (), made_by.cost)
    parts, relations = [_chunk(daughter) for daughter in tree.daughters], _grammar()[1][made_by]
    head = parts[relations.index("*")].head
    arcs = [(part.head, head, relation) for part, relation in zip(parts, relations, strict=True) if relation != "*"]
    arcs += [arc for part in parts for arc in part.arcs]
    words = tuple(word for part in parts for word in part.words)
    return Chunk(made_by.mother, head, words, tuple(arcs), made_by.cost + sum(part.cost for part in parts))


@cache
def _grammar() -> tuple[Parser, dict[Production, list[str]]]:
    relations = {
        read_rule(row["rule"], (), where, float(row["cost"])).production: row["relations"].split()
        for where, row in read_table(FOLDER / "chunks.tsv", ("rule", "relations", "cost"))
    }
    # The parser passes over edges whose symbol is in no rule.
    goals = [Production("CHUNK", (symbol,)) for symbol in _CHUNKS]
    return Parser([*relations, *goals], "CHUNK"), relations
