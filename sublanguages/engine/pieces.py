"""What a sentence has besides a domain's phrases: its values, terms and codes, and guesses at its other words."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, cast

from analysis.grammar import Edge
from analysis.text.passage import TERM, Passage
from analysis.text.tokens import Token
from generation.text.search import Search, read_trail
from lexicons.language_models.ngrams import NoModel
from lexicons.values import Found, Series
from lexicons.values.codes import CODE
from sublanguages.engine.scanning import Scanner
from sublanguages.format.phrases import PhraseTable
from transfer.lattice import Filler, Phrase
from transfer.synchronous.compiler import Transfer
from transfer.synchronous.lexicon import Entry

_COPIED_MARK = 3.0
_COPIED_LABEL = -2.0
"""It makes up for what the n-gram model charges for a letter that it never met."""
_GLOSSED = 4.0
_LONGEST_ENTRY = 4
"""Tokens, of a word of the dictionary."""
_LONGEST_SYLLABLE = 4
_FOREIGN = re.compile("[0-9a-z]")
_BARE_RANGE = re.compile(r"\d+ ?[-–] ?\d+")
"""It may stand wherever a number did."""
_NEVER_APART = ("clock", "money")
_INSIDE_A_VALUE = "(value)"
"""A key that no phrase has."""

Span = tuple[int, int]


class Piece(NamedTuple):
    """Something of the source that is translated already: a value, a term, or an unknown word."""

    symbol: str
    """As a phrase would name it, or "" if none can."""
    end: int
    text: str
    cost: float = 0.0
    is_doubtful: bool = False


class Sentence(NamedTuple):
    """Every token is covered by some phrase or piece."""

    keys: list[str]
    pieces: dict[int, list[Piece]]
    """By start."""
    ranges: list[Span]
    """Such as "4-6", whose ends must keep their order."""
    breaks: list[int]
    """In a script without spaces, the tokens after one, which often stands for a line break."""
    unknown: list[int]
    """The tokens that only a guess covers."""


class Pieces:
    def __init__(self, table: PhraseTable, scanner: Scanner, glosser: Filler, classes: Sequence[str]) -> None:
        """`classes` are those of the terms that phrases have slots for."""
        self._table = table
        self._scanner = scanner
        self._glosser = glosser
        self._classes = classes
        self._glosses = lru_cache(maxsize=1 << 14)(self._find_glosses)

    def of(self, passage: Passage, tokens: Sequence[Token]) -> Sentence:
        keys = [token.key for token in tokens]
        pieces: dict[int, list[Piece]] = defaultdict(list)
        for edge in self._scanner.edges(passage, tokens):
            pieces[edge.start] += self._of_edge(edge)
        for place, token in enumerate(tokens):
            if token.key == TERM and not pieces[place]:
                pieces[place].append(Piece("", place + 1, passage.term_at(token).translation))

        values = self._scanner.values_in(passage)
        for start, end in _on_tokens(_indivisible(passage, values), tokens):
            keys[start:end] = [_INSIDE_A_VALUE] * (end - start)
            whole = [piece for piece in pieces[start] if piece.end >= end]
            pieces.update({place: [] for place in range(start, end)})
            pieces[start] = whole
            if not any(piece.end == end for piece in whole):
                whole.append(Piece("{code}", end, passage.typed(tokens[start:end])))

        ranges = list(_on_tokens(((found.start, found.end) for found in values if _is_range(found)), tokens))
        for start, end in ranges:
            if _BARE_RANGE.fullmatch(typed := passage.typed(tokens[start:end])):
                pieces[start].append(Piece("{number}", end, typed))

        unknown = self._uncovered(keys, pieces)
        for start, piece in [*self._words(passage, tokens, keys, pieces), *self._entries(passage, tokens, keys)]:
            pieces[start].append(piece)
        return Sentence(keys, pieces, ranges, self._breaks(tokens, keys), unknown)

    def _breaks(self, tokens: Sequence[Token], keys: Sequence[str]) -> list[int]:
        if self._scanner.source.writing.is_spaced:
            return []
        spaced = (place for place in range(1, len(keys)) if tokens[place - 1].end < tokens[place].start)
        # Some writers put spaces around figures and foreign words, as in 100 公里.
        return [place for place in spaced if not any(_FOREIGN.match(key) for key in keys[place - 1 : place + 1])]

    def _of_edge(self, edge: Edge) -> Iterator[Piece]:
        if isinstance(edge.value, Phrase):
            unit = next(iter(edge.features.get("unit")), "") if edge.symbol.startswith("measure") else ""
            symbol = f"{{{edge.symbol}:{unit}}}" if unit else f"{{{edge.symbol}}}"
            yield Piece(symbol, edge.end, edge.value.text, edge.cost)
            return
        entry = cast(Entry, edge.value)
        if edge.symbol in self._classes and (term := cast(Transfer | None, entry.transfer)):
            for _, parts, _ in sorted(term.targets((entry.text,)), key=lambda target: target[0])[:1]:
                text = " ".join(part.text for part in parts if isinstance(part, Phrase))
                yield Piece(f"{{{edge.symbol}}}", edge.end, text, is_doubtful=not term.rule.is_trusted)

    def _uncovered(self, keys: Sequence[str], pieces: dict[int, list[Piece]]) -> list[int]:
        covered = {place for start, own in pieces.items() for piece in own for place in range(start, piece.end)}
        for start in range(len(keys)):
            for end in range(start + 1, len(keys) + 1):
                source = " ".join(keys[start:end])
                if self._table.options(source):
                    covered.update(range(start, end))
                if not self._table.goes_on(source):
                    break
        return [place for place in range(len(keys)) if place not in covered]

    def _words(
        self, passage: Passage, tokens: Sequence[Token], keys: Sequence[str], pieces: dict[int, list[Piece]]
    ) -> Iterator[tuple[int, Piece]]:
        """Marks and labels as they stand, and a gloss for each word that the phrases hardly know."""
        for place, key in enumerate(keys):
            typed = passage.typed([tokens[place]])
            is_inner = tokens[place].start > 0  # where a capital says something
            if key in (TERM, _INSIDE_A_VALUE):
                continue
            if len(key) == 1 and not key.isalnum():
                yield place, Piece("", place + 1, typed, _COPIED_MARK)
            elif _is_label(typed):
                yield (
                    place,
                    Piece("", place + 1, typed, _COPIED_LABEL if typed.isupper() and is_inner else _COPIED_MARK),
                )
            elif self._is_rare(key) and not any(piece.end == place + 1 for piece in pieces[place]):
                gloss = typed if is_inner and _may_be_a_name(typed) else " ".join(self._glosses(typed))
                yield place, Piece("", place + 1, gloss, _GLOSSED, is_doubtful=bool(gloss))

    def _entries(self, passage: Passage, tokens: Sequence[Token], keys: Sequence[str]) -> Iterator[tuple[int, Piece]]:
        """The dictionary's words that are several tokens."""
        for start in range(len(keys)):
            for end in range(start + 2, min(start + _LONGEST_ENTRY, len(keys)) + 1):
                if all(map(str.isalpha, keys[start:end])) and self._is_rare(" ".join(keys[start:end])):
                    typed = passage.typed(tokens[start:end])
                    glosses = self._glosses(typed)
                    if len(glosses) == 1 and glosses[0] != typed:
                        yield start, Piece("", end, glosses[0], _GLOSSED, is_doubtful=True)

    def _is_rare(self, source: str) -> bool:
        return all(row.times == 1 for row in self._table.options(source))

    def _find_glosses(self, typed: str) -> list[str]:
        choice = self._glosser.translate(Passage(typed), list_unknown=False)
        return [phrase.text for phrase in read_trail(Search(NoModel()).endings(choice, "")[0][2]).phrases]


def _indivisible(passage: Passage, values: Sequence[Found]) -> Iterator[Span]:
    """The characters of each code, time and amount of money. No phrase may take one apart."""
    whole = [
        (found.start, found.end)
        for found in values
        if not found.is_soft
        and all(meaning.kind in _NEVER_APART and not isinstance(meaning, Series) for meaning in found.meanings)
    ]
    yield from whole
    for code in re.finditer(CODE, passage.text):
        if not any(found.start <= code.start() < found.end and found.meanings[0].kind != "code" for found in values):
            yield code.span()


def _is_range(found: Found) -> bool:
    """Or a pair, or several ranges. A comma may as well stand between two things that are no list."""
    return any(isinstance(meaning, Series) and "comma" not in meaning.links for meaning in found.meanings)


def _on_tokens(spans: Iterator[Span], tokens: Sequence[Token]) -> Iterator[Span]:
    """Those spans of characters that begin and end with tokens."""
    starts = [token.start for token in tokens]
    for start, end in spans:
        first, last = bisect_left(starts, start), bisect_left(starts, end)
        if first < last and (tokens[first].start, tokens[last - 1].end) == (start, end):
            yield first, last


def _is_label(typed: str) -> bool:
    """A letter alone, as in "Exit H" and "(b)". Those of a script without capitals are words."""
    return len(typed) == 1 and typed.upper() != typed.lower()


def _may_be_a_name(typed: str) -> bool:
    """A short one is safer carried over than glossed: Rose is not 玫瑰, nor is the Man of Man Yee Road 男人."""
    return typed[0].isupper() and len(typed) <= _LONGEST_SYLLABLE
