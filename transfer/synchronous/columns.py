"""How each language finds its side of a rule. The `zh` column is written once and serves every kind of Chinese."""

import re
from collections.abc import Mapping
from itertools import product

from analysis.text.tokens import model_words
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import HAN_CHARACTER, to_simplified, to_traditional
from transfer.lattice import Bracket, Phrase
from transfer.synchronous.template import Shape, Sides, Words


class Columns:
    def __init__(self, script: str, cantonese: Mapping[str, Words]) -> None:
        """`script` is that of the `zh` column. `cantonese` replaces its words, longest first."""
        self._is_simplified = script == "zh-Hans"
        self._cantonese = {word: [text for text, _ in words] for word, words in cantonese.items()}
        longest_first = sorted(cantonese, key=len, reverse=True)
        self._replaceable = re.compile(f"({'|'.join(map(re.escape, longest_first))})") if cantonese else None

    def sources(self, sides: Sides, language: Language) -> list[Shape]:
        """What a rule understands. Chinese is understood in either script's wording."""
        columns = ("zh", "zh-Hans", "zh-Hant") if language.is_chinese else ()
        return [shape for column in dict.fromkeys([*columns, language.code]) for shape in sides.get(column, ())]

    def target(self, sides: Sides, language: Language) -> str:
        """The column that a rule writes from."""
        return language.code if language.code in sides else language.family

    def spellings(self, text: str, language: Language) -> list[str]:
        """The ways in which `text` may be typed. Writers of Cantonese mix it freely with standard Chinese."""
        if language.code != "yue" or not self._replaceable:
            return [text]
        choices = [dict.fromkeys([piece, *self._cantonese.get(piece, ())]) for piece in self._replaceable.split(text)]
        return ["".join(pieces) for pieces in product(*choices)]

    def phrase(self, text: str, column: str, language: Language) -> Phrase:
        """Words of a column as `language` writes them.

        The n-gram model scores the words of the `zh` column in their place, so one model serves all Chinese.
        It knows no Cantonese and would shun the `yue` column, so only its punctuation is scored.
        """
        words = model_words(HAN_CHARACTER.sub("", text) if column == "yue" else text)
        if text in ("(", ")"):
            return Phrase(Bracket(text), words)
        if column != "zh":
            return Phrase(text, words)
        if language.code == "yue" and self._replaceable:
            text = self._replaceable.sub(lambda match: self._cantonese[match[0]][0], text)
        if (language.code == "zh-Hans") != self._is_simplified:
            text = to_traditional(text) if self._is_simplified else to_simplified(text)
        return Phrase(text, words)
