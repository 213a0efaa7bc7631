"""Word-for-word translation, the last resort. A word that no dictionary has is kept as it was typed, and listed."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from analysis.text.passage import TERM, Passage
from analysis.text.tokens import Token, is_number
from lexicons.dictionary import has_dictionary, load_dictionary
from lexicons.languages import Language
from lexicons.languages.chinese.regional import regional_word
from lexicons.languages.chinese.scripts import from_simplified, region_of, regional_characters
from transfer.lattice import Anchor, Choice, Option, Phrase, Unknown, sequence

_PUNCTUATION = frozenset(',;:!?()"。、「」『』《》【】')


class _Word(NamedTuple):
    tokens: Sequence[Token]
    translation: str | None


class Glosser:
    def __init__(self, source: Language, target: Language) -> None:
        self._source = source
        self._target = target
        self._has_dictionary = has_dictionary(source.family, target.family)

    def translate(self, passage: Passage, offset: int = 0, list_unknown: bool = True) -> Choice:
        """Longest match first."""

        def written(text: str, tokens: Sequence[Token], unknown: Unknown | None = None) -> Choice:
            return sequence([Phrase.of(text)], unknown, Anchor([(offset + tokens[0].start, offset + tokens[-1].end)]))

        parts = []
        for is_kept, words in groupby(
            self._words(passage, passage.tokens()), key=lambda word: word.translation is None
        ):
            if not is_kept:
                parts += [written(word.translation or "", word.tokens) for word in words]
                continue
            # Untranslated tokens go over as one piece, with the spacing that they had.
            kept = [token for word in words for token in word.tokens]
            unknown = [token for token in kept if list_unknown and self._is_source_word(token.key)]
            parts.append(written(passage.typed(kept), kept, Unknown(passage.typed(unknown)) if unknown else None))
        return Choice([Option(0.0, parts)], is_gloss=True)

    def _words(self, passage: Passage, tokens: Sequence[Token]) -> Iterator[_Word]:
        position = 0
        while position < len(tokens):
            word = self._word_at(passage, tokens, position)
            position += len(word.tokens)
            yield word

    def _word_at(self, passage: Passage, tokens: Sequence[Token], position: int) -> _Word:
        key, start, end = token = tokens[position]
        if key == TERM:
            return _Word([token], passage.term_at(token).translation)
        if key in _PUNCTUATION and self._has_dictionary:
            return _Word([token], _punctuation(passage.text, start, end))
        if self._has_dictionary and self._is_source_word(key) and not _is_part_of_code(passage.text, start, end):
            dictionary = load_dictionary(self._source.family)
            for last in range(min(position + dictionary.longest, len(tokens)), position, -1):
                word = dictionary.lookup([token.key for token in tokens[position:last]])
                if word is not None:
                    return _Word(tokens[position:last], self._in_target_script(word))
        return _Word([token], None)

    def _in_target_script(self, word: str) -> str:
        """With a region's own words and characters, if one was asked for."""
        if self._target.code != "zh-Hant" or not self._target.region:
            return from_simplified(word, self._target)
        region = region_of(self._target)
        return regional_word(word, region).translate(regional_characters(region))

    def _is_source_word(self, key: str) -> bool:
        """Latin letters in Chinese are names and codes, but any word in a Latin text needs translating."""
        if self._source.writing.letter.match(key):
            return key[0].isalpha()
        return key[0].isalpha() and self._source.writing.is_spaced and not self._target.writing.letter.match(key)


class Copier(Glosser):
    """Keeps every word, but for the user's terms and the domain's phrases."""

    def __init__(self, source: Language, target: Language) -> None:
        super().__init__(source, target)
        self._has_dictionary = False


def _punctuation(text: str, start: int, end: int) -> str | None:
    """The mark as a word of its own, or None where it belongs to its neighbours, as in 10:30."""
    mark, before, after = text[start:end], text[start - 1 : start], text[end : end + 1]
    if mark == ":" and before and after and is_number(before) and is_number(after):
        return None
    if mark == '"':
        return "”" if text.count('"', 0, start) % 2 else "“"
    return mark


def _is_part_of_code(text: str, start: int, end: int) -> bool:
    """Whether Latin letters touch a digit or an underscore, as in A1 or max_wind."""
    neighbours = text[start - 1 : start] + text[end : end + 1]
    return text[start].isascii() and any(character.isdigit() or character == "_" for character in neighbours)
