"""One side of a sentence pair, with what its spelling says about where its words and names end."""

from functools import cached_property

from analysis.text.tokens import tokenize
from analysis.trained.folders import word_finder
from lexicons.languages import Language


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

    @cached_property
    def _inside_words(self) -> set[int]:
        starts = [token.start for token in self.tokens]
        if tokenizer := word_finder(self.language):
            words = {word.start for word in tokenizer.words(self.text)}
            return {place for place, start in enumerate(starts) if start not in words}
        return {place for place, start in enumerate(starts) if start and self.text[start - 1] == "-"}
