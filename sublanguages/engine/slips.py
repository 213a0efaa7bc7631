"""What a sentence may have been before one slip of the keyboard. The grammar then says which of these it was."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from analysis.text.passage import Passage
from analysis.text.tokens import Token
from sublanguages.engine.repair import Speller
from transfer.synchronous.lexicon import Lexicon

_BEFORE = 3
"""How many tokens before the place where the parse stopped a slip may lie."""
_AFTER = 6
"""The same after it: a parse stops where a phrase begins, and the slip may be at the end of that phrase."""
_CONTEXT = 3
"""Tokens that must agree before a known word is doubted, or a character is guessed from its neighbours."""


class Mending(NamedTuple):
    tokens: Sequence[Token]
    doubted: Sequence[Token]
    """As they were typed."""


def is_one_place(unknown: Collection[int]) -> bool:
    """Whether these tokens are near enough together for one slip to have broken the phrase that they were in."""
    return not unknown or max(unknown) - min(unknown) <= _AFTER


def _places(tokens: Sequence[Token], unknown: Collection[int], stop: int) -> list[int]:
    """Where a slip may be."""
    near = range(max(stop - _BEFORE, 0), min(stop + _AFTER, len(tokens)))
    return [place for place in near if tokens[place].key.isalpha() and is_one_place({place, *unknown})]


class Slips:
    def __init__(self, lexicon: Lexicon, speller: Speller, name_classes: Collection[str], is_spaced: bool) -> None:
        self._lexicon = lexicon
        self._speller = speller
        self._name_classes = name_classes
        self._is_spaced = is_spaced

    def mendings(
        self, passage: Passage, tokens: Sequence[Token], unknown: Collection[int], stop: int
    ) -> Iterator[Mending]:
        """`unknown` holds the tokens that are in no phrase of the grammar, and `stop` is where the parse ended."""
        for place in _places(tokens, unknown, stop):
            token = tokens[place]
            if place > 0 and passage.typed([token]).istitle():  # a name
                continue
            if len(token.key) == 1 and place in unknown and len(tokens) > _CONTEXT:  # a stray key
                yield Mending([*tokens[:place], *tokens[place + 1 :]], [token])
            edits = self._in_words(tokens, place) if self._is_spaced else self._in_characters(tokens, place)
            for length, keys in edits:
                yield self._edited(tokens, place, length, keys)

    def bolder_mendings(self, tokens: Sequence[Token], unknown: Collection[int], stop: int) -> Iterator[Mending]:
        """For when the others fail. Without spaces, most words are too short to show what a character should be."""
        if self._is_spaced or len(tokens) <= _CONTEXT:
            return
        keys = [token.key for token in tokens]
        for place in _places(tokens, unknown, stop):
            yield self._edited(tokens, place, 1, [])
            for meant in self._completions(keys[:place], keys[place + 1 :], shortest=2):
                yield self._edited(tokens, place, 1, [meant])
            if place + 1 < len(keys) and not keys[place + 1].isalpha():  # changed places with a digit or a comma
                yield self._edited(tokens, place, 2, [keys[place + 1], keys[place]])

    def _edited(self, tokens: Sequence[Token], place: int, length: int, keys: Sequence[str]) -> Mending:
        """With `keys` for the `length` tokens at `place`. A character is doubted together with its neighbours."""
        typed = tokens[place : place + length]
        meant = [Token(key, typed[0].start, typed[-1].end) for key in keys]
        doubted = typed if self._is_spaced else tokens[max(place - 1, 0) : place + length + 1]
        return Mending([*tokens[:place], *meant, *tokens[place + length :]], doubted)

    def _in_words(self, tokens: Sequence[Token], place: int) -> Iterator[tuple[int, Sequence[str]]]:
        """How many tokens were mistyped, and what was meant."""
        vocabulary = self._lexicon.vocabulary
        word = tokens[place].key
        following = tokens[place + 1].key if place + 1 < len(tokens) else ""
        if word not in vocabulary or len(tokens) >= _CONTEXT:
            yield from ((1, [near]) for near in self._speller.neighbours(word))
        if word == following:
            yield 2, [word]
        if word not in vocabulary:
            yield from ((1, halves) for halves in self._cuts(word))
        if following.isalpha() and not vocabulary.issuperset((word, following)):  # a stray or misplaced space
            if word + following in vocabulary:
                yield 2, [word + following]
            yield from ((2, halves) for halves in self._cuts(word + following))

    def _cuts(self, letters: str) -> Iterator[tuple[str, str]]:
        """Into two known words, where the space was left out or another key was hit for it."""
        for cut in range(1, len(letters)):
            for halves in ((letters[:cut], letters[cut:]), (letters[:cut], letters[cut + 1 :])):
                if self._lexicon.vocabulary.issuperset(halves):
                    yield halves

    def _in_characters(self, tokens: Sequence[Token], place: int) -> Iterator[tuple[int, Sequence[str]]]:
        """A character may be the wrong one, be missing after this one, be doubled, or change places with the next."""
        keys = [token.key for token in tokens]
        for meant in self._completions(keys[:place], keys[place + 1 :], shortest=_CONTEXT):
            if meant != keys[place]:
                yield 1, [meant]
        for missing in self._completions(keys[: place + 1], keys[place + 1 :], shortest=2):
            yield 1, [keys[place], missing]
        if place + 1 < len(keys) and keys[place + 1].isalpha():
            yield 2, [keys[place]] if keys[place] == keys[place + 1] else [keys[place + 1], keys[place]]

    def _completions(self, before: Sequence[str], after: Sequence[str], shortest: int) -> list[str]:
        """A name is not guessed: one that differs by a character is most likely another name."""
        found = self._lexicon.completions(before[-_AFTER:], after)
        sure = (key for key, length, entry in found if length >= shortest and entry.symbol not in self._name_classes)
        return list(dict.fromkeys(sure))
