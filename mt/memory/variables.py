"""The parts of a sentence that may vary while the rest of its translation stands: values, names and terms."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analysis.text.passage import Passage, is_mask
from analysis.text.tokens import Token, token_keys, tokenize
from generation.english.pinyin import romanised
from generation.lexical.fallback import load_fallback
from lexicons.dictionary import has_dictionary, load_dictionary
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import HAN_CHARACTER, from_simplified
from lexicons.values import Meaning, reader_of
from sublanguages.engine.engine import DomainEngine

NAME, PLACEHOLDER = "name", "placeholder"
_LONGEST_NAME, _LONGEST_UNKNOWN_NAME = 8, 4
LISTED, LOOKED_UP, GUESSED = 1.0, 2.0, 4.0
"""How doubtful a translation is."""


class Variable(NamedTuple):
    start: int
    end: int
    kind: str
    """Only one of the same kind can take its place."""
    translations: Sequence[str]
    """The best first. A value has none, since it is written as the one that it replaces was."""
    doubt: float = LISTED
    meaning: Meaning | None = None


class Variables:
    def __init__(self, source: Language, target: Language, engine: DomainEngine | None) -> None:
        self._source, self._target, self._engine = source, target, engine
        self._has_dictionary = has_dictionary(source.family, target.family)

    def find(self, passage: Passage) -> list[Variable]:
        tokens = tokenize(passage.text)
        keys = tuple(token.key for token in tokens)
        found = [Variable(n, n + 1, PLACEHOLDER, [key]) for n, key in enumerate(keys) if is_mask(key)]
        found += self._values(passage, tokens)
        for start, end, category, translations in self._engine.terms_in(keys) if self._engine else ():
            found.append(Variable(start, end, category or NAME, translations))
        if self._source.writing.is_cased:
            found += self._capitalised_names(passage, tokens)
        elif self._has_dictionary:
            found += self._chinese_names(keys)
        for term in passage.terms:  # the user's own, so nothing else may claim its words
            inside = [place for place, token in enumerate(tokens) if term.start <= token.start < term.end]
            found = [each for each in found if each.end <= inside[0] or each.start > inside[-1] or each.doubt == LISTED]
            found.insert(0, Variable(inside[0], inside[-1] + 1, NAME, [term.translation], LISTED / 2))
        return found

    def _values(self, passage: Passage, tokens: Sequence[Token]) -> Iterator[Variable]:
        starts = {token.start: place for place, token in enumerate(tokens)}
        ends = {token.end: place + 1 for place, token in enumerate(tokens)}
        for found in reader_of(self._source).find(passage.text):
            kinds = [meaning.kind for meaning in found.meanings]
            if found.start in starts and found.end in ends and kinds.count(kinds[0]) == 1:
                doubt = LOOKED_UP if found.is_soft else LISTED
                yield Variable(starts[found.start], ends[found.end], kinds[0], (), doubt, found.meanings[0])

    def _capitalised_names(self, passage: Passage, tokens: Sequence[Token]) -> Iterator[Variable]:
        """Any run of capitalised words. A first word alone counts only if it is known as a name."""
        for start in range(len(tokens)):
            for end in range(start + 1, min(start + _LONGEST_NAME, len(tokens)) + 1):
                if not passage.text[tokens[end - 1].start].isupper():
                    break
                typed = passage.typed(tokens[start:end])
                if known := list(self._looked_up(typed)):
                    yield Variable(start, end, NAME, [*known, typed], LOOKED_UP)
                elif typed != "I" and (end > 1 or self._is_unknown(tokens[0].key)):
                    yield Variable(start, end, NAME, [typed], GUESSED)

    def _is_unknown(self, word: str) -> bool:
        family = self._source.family
        return has_dictionary(family) and load_dictionary(family).lookup([word]) is None

    def _looked_up(self, name: str) -> Iterator[str]:
        """The everyday translation counts only if it leads back to the name: Central is not 中央."""
        if not self._has_dictionary:
            return
        usual = load_dictionary("en").lookup(token_keys(name))
        if usual and load_dictionary("zh").lookup(list(usual)) == name:
            yield self._in_script(usual)
        yield from (self._in_script(word) for (word,) in load_fallback("en").translations((name,)))

    def _chinese_names(self, keys: Sequence[str]) -> Iterator[Variable]:
        """Those that the dictionary has, and short runs of characters that hold no word."""
        dictionary = load_dictionary("zh")
        for start in range(len(keys)):
            has_word = False
            for end in range(start + 2, min(start + _LONGEST_NAME, len(keys)) + 1):
                if not all(map(HAN_CHARACTER.match, keys[start:end])):
                    break
                usual = dictionary.lookup(keys[start:end])
                others = (" ".join(words) for words in load_fallback("zh").translations(tuple(keys[start:end])))
                has_word = has_word or usual is not None or dictionary.lookup(keys[end - 2 : end]) is not None
                if names := [name for name in (usual, *others) if name and name[0].isupper()]:
                    yield Variable(start, end, NAME, names, LOOKED_UP)
                elif not has_word and end - start <= _LONGEST_UNKNOWN_NAME:
                    spelt = romanised("".join(keys[start:end]))
                    yield from [Variable(start, end, NAME, [" ".join(spelt)], GUESSED)] if spelt else []

    def _in_script(self, simplified: str) -> str:
        return from_simplified(simplified, self._target)
