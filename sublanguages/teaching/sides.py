"""One side of a sentence pair, with what its spelling says about where its words and names end."""

from functools import cached_property
from itertools import pairwise

from analysis.text.tokens import tokenize
from analysis.trained.folders import word_finder
from lexicons.languages import Language
from lexicons.languages.detection import common_words_of
from lexicons.values import reader_of


class Side:
    def __init__(self, text: str, language: Language) -> None:
        self.text, self.language = text, language
        self.tokens = tokenize(text)
        self.keys = tuple(token.key for token in self.tokens)

    def has(self, keys: tuple[str, ...], place: int) -> bool:
        return self.keys[place : place + len(keys)] == keys

    def typed(self, start: int, end: int) -> str:
        return self.text[self.tokens[start].start : self.tokens[end - 1].end] if start < end else ""

    def is_capitalised(self, place: int) -> bool:
        return 0 <= place < len(self.tokens) and self.text[self.tokens[place].start].isupper()

    def cuts(self, *places: int) -> int:
        """How many of these places fall inside a word."""
        return sum(place in self._inside_words for place in places)

    def parts_brackets(self, start: int, end: int) -> bool:
        """Whether a bracket opens on one side of an end of this stretch, and closes on the other."""
        return any((start <= opening < end) != (start <= closing < end) for opening, closing in self._brackets)

    def may_be_counted(self, place: int) -> bool:
        """Whether the word here may be a noun that agrees with a number before it."""
        key = self.keys[place]
        return self.language.writing.is_spaced and key.isalpha() and key not in common_words_of(self.language)

    def has_ordinal_ending(self, end: int) -> bool:
        """Whether the number before this place runs on into an ending that depends on it, as the 2 of "2nd" does."""
        return end in self._ordinal_endings

    @cached_property
    def _brackets(self) -> list[tuple[int, int]]:
        pairs, opened = [], []
        for place, key in enumerate(self.keys):
            if key == "(":
                opened.append(place)
            elif key == ")" and opened:
                pairs.append((opened.pop(), place))
        return pairs

    @cached_property
    def _ordinal_endings(self) -> set[int]:
        if not self.language.writing.is_spaced:
            return set()
        values = reader_of(self.language).find(self.text)
        ordinals = [value for value in values if any(meaning.kind == "ordinal" for meaning in value.meanings)]
        joints = (place for place, (one, other) in enumerate(pairwise(self.tokens), 1) if one.end == other.start)
        return {place for place in joints if any(each.start < self.tokens[place].start < each.end for each in ordinals)}

    @cached_property
    def _inside_words(self) -> set[int]:
        starts = [token.start for token in self.tokens]
        if tokenizer := word_finder(self.language):
            words = {word.start for word in tokenizer.words(self.text)}
            return {place for place, start in enumerate(starts) if start not in words}
        return {place for place, start in enumerate(starts) if start and self.text[start - 1] == "-"}
