"""A sentence that no rule matches, from a learned domain's phrases, with what is doubtful in it listed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import cast

from analysis.grammar import Edge
from analysis.text.passage import TERM, Passage
from analysis.text.tokens import Token
from generation.text.search import Search, read_trail
from lexicons.language_models.ngrams import NoModel
from sublanguages.engine.decoding import Hypothesis, Names, PhraseDecoder, Piece
from sublanguages.engine.scanning import Scanner
from transfer.lattice import Anchor, Choice, Filler, Phrase, Reading, Unknown, sequence
from transfer.synchronous.compiler import Transfer
from transfer.synchronous.lexicon import Entry

_MOST_TOKENS = 400
_LEAST_KNOWN = 0.6
"""With less, the sentence is not of the domain's kind, and the next route does better."""
_ALONE = 1.0
"""The cost of a value or term that no phrase holds."""
_UNKNOWN = 6.0
_UNKNOWN_TOKEN = 2.0
_LONGEST_UNKNOWN = 4
_LONGEST_NAME = 7


class Phrasing:
    def __init__(self, decoder: PhraseDecoder, scanner: Scanner, glosser: Filler, classes: Sequence[str]) -> None:
        """`classes` are those of the terms that phrases have slots for, the names' first."""
        self._decoder = decoder
        self._scanner = scanner
        self._glosser = glosser
        self._classes = classes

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
        unknown = self._unknown(keys, pieces)
        if sum(keys[place].isalpha() for place in unknown) > (1 - _LEAST_KNOWN) * len(keys):
            return []
        for start, piece in self._guesses(passage, tokens, unknown, pieces):
            pieces[start].append(piece)
        return [
            Reading(
                _lattice(self._decoder.decode(keys, pieces, self._names(passage, tokens, unknown)), passage, tokens)
            )
        ]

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
        self, passage: Passage, tokens: Sequence[Token], unknown: Sequence[int], pieces: dict[int, list[Piece]]
    ) -> Iterator[tuple[int, Piece]]:
        """For each token that has no translation of its own, and for each short stretch around an unknown one."""
        for place, token in enumerate(tokens):
            if not (self._decoder.table.options(token.key) or any(piece.end == place + 1 for piece in pieces[place])):
                is_mark = not token.key.isalnum()
                text = passage.typed([token]) if is_mark else self._gloss(passage, tokens[place : place + 1])
                yield (
                    place,
                    Piece("", place + 1, text, _ALONE * 3 if is_mark else _UNKNOWN + _UNKNOWN_TOKEN, not is_mark),
                )
        for start in range(len(tokens)):
            for end in range(start + 2, min(start + _LONGEST_UNKNOWN, len(tokens)) + 1):
                stretch = tokens[start:end]
                if all(token.key.isalpha() for token in stretch) and any(start <= place < end for place in unknown):
                    words = self._glossed(passage, stretch)
                    if len(words) == 1 and words[0] != passage.typed(stretch):  # one entry of the dictionary
                        yield start, Piece("", end, words[0], _UNKNOWN + _UNKNOWN_TOKEN, is_doubtful=True)

    def _gloss(self, passage: Passage, tokens: Sequence[Token]) -> str:
        """A name is safer carried over than glossed: Rose is not 玫瑰."""
        typed = passage.typed(tokens)
        return typed if typed.istitle() and tokens[0].start else " ".join(self._glossed(passage, tokens)) or typed

    def _glossed(self, passage: Passage, tokens: Sequence[Token]) -> list[str]:
        choice = self._glosser.translate(Passage(passage.typed(tokens)), list_unknown=False)
        return [phrase.text for phrase in read_trail(Search(NoModel()).endings(choice, "")[0][2]).phrases]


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
        phrases.append(Phrase.of(part)._replace(anchor=anchor))
        weakness |= {place: owner.times for place in own if owner.times}
    doubts = [sequence((), Unknown(passage.typed(stretch))) for stretch in _doubtful(weakness, tokens)]
    return sequence([*phrases, *doubts])


def _doubtful(times: dict[int, int], tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    """The stretches that are unknown or whose phrase was seen only once. With none, the least attested."""
    least = max(1, min(times.values(), default=0))
    for is_doubtful, places in groupby(range(len(tokens)), key=lambda place: times.get(place, least + 1) <= least):
        stretch = [tokens[place] for place in places]
        if is_doubtful and any(token.key.isalpha() for token in stretch):
            yield stretch
