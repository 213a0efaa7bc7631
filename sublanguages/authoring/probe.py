"""A domain's bare grammar for one direction, to ask how it reads a text and where it gives up."""

from collections.abc import Sequence
from typing import NamedTuple

from analysis.grammar import Edge, Node
from analysis.text.passage import Passage
from analysis.text.tokens import Token
from lexicons.languages import Language
from sublanguages.engine.repair import uncovered
from sublanguages.engine.scanning import Scanner
from sublanguages.format.domain import GOAL, Domain
from transfer.synchronous.compiler import CompiledGrammar, Direction
from transfer.synchronous.weights import Weights

END = "the end of the sentence"


class Stop(NamedTuple):
    """Where the parse that got furthest ended."""

    read: str
    rest: str
    expected: Sequence[str]
    """Classes in braces and words in quotation marks. Empty if only the equations were not met."""


class Probe:
    def __init__(self, domain: Domain, source: Language, target: Language) -> None:
        self.grammar = CompiledGrammar(domain.rules, GOAL, Direction(source, target, domain.columns, Weights({})))
        self._scanner = Scanner(self.grammar)

    def parses(self, text: str, category: str) -> list[Node]:
        tokens, edges = self._scanned(text)
        if category == GOAL:  # looks ahead, and so is much quicker
            return self.grammar.parser.parse(edges, len(tokens))
        nodes = self.grammar.parser.fragments(edges, len(tokens), (category,))
        return [node for node in nodes if node.end - node.start == len(tokens)]

    def parses_with(self, text: str, words: tuple[str, ...], category: str) -> bool:
        """Whether a sentence would parse if these tokens were a term of that class."""
        tokens, edges = self._scanned(text)
        keys = tuple(token.key for token in tokens)
        edges += [Edge(category, n, n + len(words)) for n in range(len(keys)) if keys[n : n + len(words)] == words]
        return bool(self.grammar.parser.parse(edges, len(tokens)))

    def unknown(self, text: str) -> list[Token]:
        """The tokens that are in no word or phrase of the grammar."""
        tokens, edges = self._scanned(text)
        return [tokens[place] for place in sorted(uncovered(edges, len(tokens)))]

    def stop(self, text: str) -> Stop:
        tokens, edges = self._scanned(text)
        position, symbols, is_whole = self.grammar.parser.furthest(edges, len(tokens))
        if position == 0:  # "a sentence" would say nothing
            symbols = {each.daughters[0] for each in self.grammar.transfers if each.mother == GOAL} - {GOAL} or symbols
        offset = tokens[position].start if position < len(tokens) else len(text)
        classes = sorted(f"{{{symbol}}}" for symbol in symbols if not symbol.startswith('"'))
        words = {f'"{each}"' for symbol in symbols if symbol.startswith('"') for each in symbol[1:-1].split("|")}
        return Stop(text[:offset].strip(), text[offset:], [*([END] if is_whole else []), *classes, *sorted(words)])

    def _scanned(self, text: str) -> tuple[list[Token], list[Edge]]:
        passage = Passage(text)
        tokens = passage.tokens()
        return tokens, self._scanner.edges(passage, tokens)
