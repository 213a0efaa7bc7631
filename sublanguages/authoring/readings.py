"""What a parse forest can be written as. Nothing is pruned, and the trees, which may be billions, are never listed."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import islice, product
from typing import NamedTuple, cast

from analysis.grammar import Node, Production
from analysis.grammar.forest import bottom_up
from analysis.text.tokens import token_keys
from lexicons.errors import Location
from lexicons.languages.writing import liaisons
from transfer.lattice import Phrase
from transfer.synchronous.compiler import Transfer
from transfer.synchronous.lexicon import Entry

_ENOUGH = 2
"""Readings that show an ambiguity."""


class _Way(NamedTuple):
    """One rule's or term's reading of a node."""

    wordings: Sequence[Sequence[str | Node]]
    """The preferred one first."""
    where: Location | None = None
    layer: float = 0


class Sample(NamedTuple):
    phrases: tuple[str, ...]
    rules: frozenset[Location]


@lru_cache(maxsize=1 << 14)
def spelling(text: str) -> str:
    """The token keys, run together because phrases may meet inside a token, as in "5" and "th"."""
    return "".join(token_keys(text))


@lru_cache(maxsize=1 << 14)
def _elided_spelling(text: str) -> str:
    """The same for a word and its elided form, since a phrase does not know the word that will follow it."""
    return "".join([_elided_forms().get(key, key) for key in token_keys(text)])


@cache
def _elided_forms() -> dict[str, str]:
    pairs = (pair for liaison in liaisons().values() for pair in liaison.forms.items())
    return {word: form for word, form in pairs if form.endswith("'")}


class Readings:
    def __init__(self, roots: Sequence[Node], transfers: Mapping[Production, Transfer]) -> None:
        self._roots = roots
        self._transfers = transfers
        nodes = dict.fromkeys(node for root in roots for node in bottom_up(root))
        self._nodes = [node for node in nodes if not node.symbol.startswith('"')]

    def include(self, text: str) -> bool:
        """Works out, daughters first, which stretches of `text` each node can be written as."""
        wanted = _Text(_elided_spelling(text))
        spans: dict[Node, dict[int, int]] = {}
        for node in self._nodes:
            found = spans.setdefault(node, {})
            for wording in (wording for way in self._read(node) for wording in way.wordings):
                parts = [spans[part] if isinstance(part, Node) else wanted[part] for part in wording]
                for start, ends in _chained(parts or [wanted[""]]):
                    found[start] = found.get(start, 0) | ends
        return any(spans[root].get(0, 0) >> len(wanted.text) for root in self._roots)

    def samples(self) -> list[Sample]:
        """One translation, or two if parses differ in more than the alternatives within a rule."""
        samples: dict[Node, list[Sample]] = {}
        for node in self._nodes:
            top = self._top_layer(node)  # overriding an inherited rule is no ambiguity
            ways = (way for way in self._read(node) if way.layer == top)
            samples[node] = _distinct(each for way in ways for each in _written(way, samples))
        return _distinct(sample for root in self._roots for sample in samples[root])

    def _top_layer(self, node: Node) -> float:
        terms = [cast(Transfer, edge.value.transfer) for edge in node.edges if isinstance(edge.value, Entry)]
        rules = [self._transfers[production] for production, _ in node.families]
        return max([transfer.rule.layer for transfer in terms + rules], default=0)

    def _read(self, node: Node) -> Iterator[_Way]:
        for edge in node.edges:
            if isinstance(entry := edge.value, Entry):
                yield _way(cast(Transfer, entry.transfer), (entry.text,), ())
            else:
                yield _Way([[cast(Phrase, entry).text]])
        for production, daughters in node.families:
            transfer = self._transfers[production]
            literals = [daughter for daughter, slot in zip(daughters, transfer.layout, strict=True) if not slot]
            yield _way(transfer, tuple(cast(Entry, each.edges[0].value).text for each in literals), daughters)


def _way(transfer: Transfer, literals: tuple[str, ...], daughters: Sequence[Node]) -> _Way:
    wordings = [
        [daughters[part] if isinstance(part, int) else part.text for part in parts]
        for _, parts, _ in transfer.targets(literals)
    ]
    return _Way(wordings, transfer.rule.where, transfer.rule.layer)


class _Text(dict[str, dict[int, int]]):
    """Where each phrase stands in a text: by start, a set of ends with one bit for each."""

    def __init__(self, text: str) -> None:
        self.text = text

    def __missing__(self, phrase: str) -> dict[int, int]:
        keys = _elided_spelling(phrase)
        self[phrase] = {at: 1 << at + len(keys) for at in range(len(self.text) + 1) if self.text.startswith(keys, at)}
        return self[phrase]


def _chained(parts: Sequence[Mapping[int, int]]) -> Iterator[tuple[int, int]]:
    """The stretches that are each of the parts in turn."""
    for start, ends in parts[0].items() if all(parts) else ():
        for part in parts[1:]:
            middles, ends = ends, 0
            while middles:
                middle = middles.bit_length() - 1
                middles ^= 1 << middle
                ends |= part.get(middle, 0)
        if ends:
            yield start, ends


def _written(way: _Way, samples: Mapping[Node, list[Sample]]) -> Iterator[Sample]:
    parts = [samples[part] if isinstance(part, Node) else [Sample((part,), frozenset())] for part in way.wordings[0]]
    own = frozenset([way.where] if way.where else [])
    for chosen in islice(product(*parts), _ENOUGH):
        phrases = tuple(phrase for each in chosen for phrase in each.phrases)
        yield Sample(phrases, own.union(*(each.rules for each in chosen)))


def _distinct(samples: Iterator[Sample]) -> list[Sample]:
    found: dict[str, Sample] = {}
    for sample in samples:
        found.setdefault("".join(map(spelling, sample.phrases)), sample)
        if len(found) == _ENOUGH:
            break
    return list(found.values())
