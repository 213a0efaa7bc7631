"""A sentence that no rule matches, from a learned domain's phrases, with what is doubtful in it listed."""

from lexicons.languages.detection import common_words_of
import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import cast

from analysis.grammar import Edge
from analysis.text.passage import TERM, Passage
from analysis.text.tokens import Token
from generation.text.search import Search, read_trail
from lexicons.language_models.ngrams import NoModel
from lexicons.values import Series
from lexicons.values.codes import CODE
from sublanguages.engine.decoding import Hypothesis, Names, PhraseDecoder, Piece
from sublanguages.engine.scanning import Scanner
from transfer.lattice import Anchor, Bracket, Choice, Filler, Phrase, Reading, Unknown, sequence
from transfer.synchronous.compiler import Transfer
from transfer.synchronous.lexicon import Entry

_MOST_TOKENS = 400
_LEAST_KNOWN = 0.6
"""With less, the sentence is not of the domain's kind, and the next route does better."""
_ALONE = 1.0
"""The cost of a value or term that no phrase holds."""
_COPIED_MARK = 3.0
_COPIED_LABEL = -2.0
"""It makes up for what the n-gram model charges for a letter that it never met."""
_GLOSSED = 4.0
_LONGEST_SYLLABLE = 4
_INSIDE_A_CODE = "(code)"
"""A key that no phrase has."""
_LONGEST_UNKNOWN = 4
_LONGEST_NAME = 7


class Phrasing:
    def __init__(self, decoder: PhraseDecoder, scanner: Scanner, glosser: Filler, classes: Sequence[str]) -> None:
        """`classes` are those of the terms that phrases have slots for, the names' first."""
        self._decoder = decoder
        self._scanner = scanner
        self._glosser = glosser
        self._classes = classes
        self._function_words = common_words_of(scanner.source)
        self._glossed = lru_cache(maxsize=1 << 14)(self._find_glosses)

    def readings(self, passage: Passage) -> list[Reading]:
        tokens = passage.tokens()
        if not 0 < len(tokens) <= _MOST_TOKENS:
            return []
        keys = [token.key for token in tokens]
        pieces: dict[int, list[Piece]] = defaultdict(list)
        for edge in self._scanner.edges(passage, tokens):
            pieces[edge.start] += self._pieces(edge)
        for place, token in enumerate(tokens):
            if token.key == TERM and not pieces[place]:
                pieces[place].append(Piece("", place + 1, passage.term_at(token).translation, _ALONE))
        for start, end in _codes(passage, tokens):
            keys[start:end] = [_INSIDE_A_CODE] * (end - start)
            for place in range(start + 1, end):
                pieces[place].clear()
            longer = [piece for piece in pieces[start] if piece.end >= end]
            pieces[start] = longer or [Piece("{code}", end, passage.typed(tokens[start:end]), _ALONE)]
        unknown = self._unknown(keys, pieces)
        strangers = [place for place in unknown if keys[place].isalpha() and keys[place] not in self._function_words]
        if len(strangers) > (1 - _LEAST_KNOWN) * len(keys):
            return []
        for start, piece in list(self._guesses(passage, tokens, keys, pieces)):
            pieces[start].append(piece)
        names = self._names(passage, tokens, unknown)
        best = self._decoder.decode(keys, pieces, names, self._series(passage, tokens))
        return [Reading(_lattice(best, passage, tokens))]

    def _series(self, passage: Passage, tokens: Sequence[Token]) -> list[tuple[int, int]]:
        """The tokens of each range, such as "4-6", whose ends must keep their order."""
        starts = [token.start for token in tokens]
        values = self._scanner.values_in(passage)
        ranges = (
            found for found in values if any(isinstance(each, Series) and each.is_range for each in found.meanings)
        )
        return [(bisect_left(starts, found.start), bisect_left(starts, found.end)) for found in ranges]

    def _names(self, passage: Passage, tokens: Sequence[Token], unknown: Sequence[int]) -> Names:
        """Runs of capitalised words, and in a script without capitals, any few words around an unknown one."""
        names = defaultdict(list)
        words = [passage.typed([token]) for token in tokens]
        for start in range(len(tokens) if self._classes else 0):
            for end in range(start + 1, min(start + _LONGEST_NAME, len(tokens)) + 1):
                if not words[end - 1].isalpha() or words[end - 1].islower():
                    break
                if words[start][0].isupper() or any(start <= place < end for place in unknown):
                    names[start].append((f"{{{self._classes[0]}}}", end))
        return names

    def _pieces(self, edge: Edge) -> Iterator[Piece]:
        if isinstance(edge.value, Phrase):
            unit = next(iter(edge.features.get("unit")), "") if edge.symbol.startswith("measure") else ""
            symbol = f"{{{edge.symbol}:{unit}}}" if unit else f"{{{edge.symbol}}}"
            yield Piece(symbol, edge.end, edge.value.text, _ALONE + edge.cost)
        elif edge.symbol in self._classes and (term := cast(Transfer | None, cast(Entry, edge.value).transfer)):
            targets = sorted(term.targets((cast(Entry, edge.value).text,)), key=lambda target: target[0])
            for _, parts, _ in targets[:1]:
                text = " ".join(part.text for part in parts if isinstance(part, Phrase))
                yield Piece(f"{{{edge.symbol}}}", edge.end, text, _ALONE, is_doubtful=not term.rule.is_trusted)

    def _unknown(self, keys: Sequence[str], pieces: dict[int, list[Piece]]) -> list[int]:
        """The tokens that are in no phrase and no piece."""
        covered = {place for start, own in pieces.items() for piece in own for place in range(start, piece.end)}
        for start in range(len(keys)):
            for end in range(start + 1, len(keys) + 1):
                source = " ".join(keys[start:end])
                if self._decoder.table.options(source):
                    covered.update(range(start, end))
                if not self._decoder.table.goes_on(source):
                    break
        return [place for place in range(len(keys)) if place not in covered]

    def _guesses(
        self, passage: Passage, tokens: Sequence[Token], keys: Sequence[str], pieces: dict[int, list[Piece]]
    ) -> Iterator[tuple[int, Piece]]:
        """What the phrases may lack: marks and labels as they stand, and words from the dictionary."""
        for place, token in enumerate(tokens):
            typed = passage.typed([token])
            if token.key == TERM or keys[place] == _INSIDE_A_CODE:
                continue
            if len(token.key) == 1 and not token.key.isalnum():
                yield place, Piece("", place + 1, typed, _COPIED_MARK)
            elif _is_label(typed):
                yield place, Piece("", place + 1, typed, _COPIED_LABEL if typed.isupper() and place else _COPIED_MARK)
            elif self._is_rare(token.key) and not any(piece.end == place + 1 for piece in pieces[place]):
                gloss = self._gloss(typed, is_first=not place)
                yield place, Piece("", place + 1, gloss, _GLOSSED, is_doubtful=bool(gloss))
        for start in range(len(tokens)):
            for end in range(start + 2, min(start + _LONGEST_UNKNOWN, len(tokens)) + 1):
                if all(map(str.isalpha, keys[start:end])) and self._is_rare(" ".join(keys[start:end])):
                    typed = passage.typed(tokens[start:end])
                    words = self._glossed(typed)
                    if len(words) == 1 and words[0] != typed:  # one entry of the dictionary
                        yield start, Piece("", end, words[0], _GLOSSED, is_doubtful=True)

    def _is_rare(self, source: str) -> bool:
        return all(row.times == 1 for row in self._decoder.table.options(source))

    def _gloss(self, typed: str, is_first: bool) -> str:
        """A short name is safer carried over than glossed: Rose is not 玫瑰, nor is the Man of Man Yee Road 男人."""
        if not is_first and typed[0].isupper() and len(typed) <= _LONGEST_SYLLABLE:
            return typed
        return " ".join(self._glossed(typed))

    def _find_glosses(self, typed: str) -> list[str]:
        choice = self._glosser.translate(Passage(typed), list_unknown=False)
        return [phrase.text for phrase in read_trail(Search(NoModel()).endings(choice, "")[0][2]).phrases]


def _codes(passage: Passage, tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """The tokens of each code such as K54A, which no phrase may take apart."""
    starts = {token.start: place for place, token in enumerate(tokens)}
    ends = {token.end: place + 1 for place, token in enumerate(tokens)}
    for code in re.finditer(CODE, passage.text):
        if code.start() in starts and code.end() in ends:
            yield starts[code.start()], ends[code.end()]


def _is_label(typed: str) -> bool:
    """A letter alone, as in "Exit H" and "(b)". Those of a script without capitals are words."""
    return len(typed) == 1 and typed.upper() != typed.lower()


def _lattice(best: Hypothesis, passage: Passage, tokens: Sequence[Token]) -> Choice:
    phrases: list[Phrase | Choice] = []
    weakness: dict[int, int] = {}
    pending: list[tuple[str | Hypothesis, Hypothesis]] = [(best, best)]
    while pending:
        part, owner = pending.pop()
        if isinstance(part, Hypothesis):
            pending += [(inner, part) for inner in reversed(part.parts)]
            continue
        inner_spans = [range(*each.span) for each in owner.parts if isinstance(each, Hypothesis)]
        own = [place for place in range(*owner.span) if not any(place in span for span in inner_spans)]
        anchor = Anchor([(tokens[place].start, tokens[place].end) for place in own]) if own else None
        # A full stop inside a sentence belongs to an address or an abbreviation, and keeps its width.
        phrases.append(Phrase.of(Bracket(part) if part == "." else part)._replace(anchor=anchor))
        weakness |= {place: owner.row.times for place in own if owner.row.times}
    doubts = [sequence((), Unknown(passage.typed(stretch))) for stretch in _doubtful(weakness, tokens)]
    return sequence([*phrases, *doubts])


def _doubtful(times: dict[int, int], tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    """The stretches that are unknown or whose phrase was seen only once. With none, the least attested."""
    least = max(1, min(times.values(), default=0))
    for is_doubtful, places in groupby(range(len(tokens)), key=lambda place: times.get(place, least + 1) <= least):
        stretch = [tokens[place] for place in places]
        if is_doubtful and any(token.key.isalpha() for token in stretch):
            yield stretch
