"""Putting a reading of one clause in the place of the parser's."""

from collections.abc import Iterator, Sequence

from analysis.reanalysers.theta_grids.chunking import NP, PP, Arc, Chunk
from analysis.reanalysers.theta_grids.readings import Reading, marked_kind
from analysis.reanalysers.theta_grids.scoring import OBJECT
from analysis.trained.words import ROOT, Word

_RELATIONS = {"ADV": "advmod", "AUX": "aux", "WHEN": "nmod:tmod", "FINAL": "discourse"}


def repaired(tree: Sequence[Word], span: range, reading: Reading) -> list[Word]:
    """One word of the span has its head outside. The main verb takes over that arc, and all that come in."""
    top = next(tree[place] for place in span if tree[place].head not in span)
    arcs = sorted([(reading.verb.head, reading.verb.head, ""), *_arcs(reading, tree)], key=lambda arc: arc[0].start)
    places = {word.start: place for place, (word, _, _) in enumerate(arcs, span.start)}
    main, growth = places[reading.verb.head.start], len(arcs) - len(span)

    def moved(head: int) -> int:
        return head if head == ROOT or head < span.start else main if head in span else head + growth

    inside = [word._replace(head=places[head.start], relation=relation) for word, head, relation in arcs]
    inside[main - span.start] = reading.verb.head._replace(head=moved(top.head), relation=top.relation)
    outside = [word._replace(head=moved(word.head)) for word in tree]
    return [*outside[: span.start], *inside, *outside[span.stop :]]


def _arcs(reading: Reading, tree: Sequence[Word]) -> Iterator[Arc]:
    for clause in reading.clauses():
        for place, chunk in enumerate(clause.chunks):
            yield from _inner_arcs(chunk, tree)
            if chunk is not clause.verb:
                yield chunk.head, clause.verb.head, _relation(chunk, clause.verb, clause.chunks[place + 1 :])
        if clause.other:
            yield clause.other.verb.head, clause.verb.head, clause.relation


def _inner_arcs(chunk: Chunk, tree: Sequence[Word]) -> Sequence[Arc]:
    """The parser's own, where it built the same phrase, since the later models learned from its habits."""
    below = [word for word in chunk.words if word is not chunk.head]
    if all(word in tree and word.head != ROOT and tree[word.head] in chunk.words for word in below):
        return [(word, tree[word.head], word.relation) for word in below]
    return chunk.arcs


def _relation(chunk: Chunk, verb: Chunk, later: Sequence[Chunk]) -> str:
    if chunk.symbol == PP:
        return "obl:patient" if marked_kind(chunk.words[0].key) == OBJECT else "obl"
    if chunk.symbol != NP:
        # The treebank's own labels for particles and linking adverbs are what the later models know.
        is_kept = chunk.head.relation in ("mark", "discourse:sp") and chunk.symbol in ("ADV", "FINAL")
        return chunk.head.relation if is_kept else _RELATIONS[chunk.symbol]
    if chunk.head.start < verb.head.start:
        return "obl" if chunk.head.relation == "obl" and chunk.words[-1].relation == "case" else "nsubj"
    return "iobj" if later and later[0].symbol == NP else "obj"
