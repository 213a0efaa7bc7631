"""How each language finds its side of a rule. A family's column is written once and serves all its varieties."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import product

from analysis.text.tokens import model_words
from lexicons.languages import Language, find_language, varieties
from lexicons.languages.chinese.scripts import into_by_word
from lexicons.values import Style, reader_of
from transfer.lattice import Bracket, Phrase
from transfer.synchronous.template import Shape, Sides, Words

Dialects = Mapping[str, Mapping[str, Words]]
"""By language code, its words for those of its family's column, as Cantonese has for `zh`."""
Styles = Mapping[str, Mapping[str, Sequence[str]]]
"""By column and kind of value, examples of the house style or names of styles."""


def column_names(languages: Iterable[Language]) -> list[str]:
    """The columns that can serve these languages, each family's first."""
    names: list[str] = []
    for language in languages:
        names += [language.family, *(variety.code for variety in varieties(language.family))]
        names += [language.code, language.tag]
    return list(dict.fromkeys(names))


ALSO = "also-"


class _Dialect:
    def __init__(self, words: Mapping[str, Words]) -> None:
        self._words = {standard: [text for text, _ in own] for standard, own in words.items()}
        longest_first = sorted(words, key=len, reverse=True)
        self._standard = re.compile(f"({'|'.join(map(re.escape, longest_first))})")

    def written(self, text: str) -> str:
        return self._standard.sub(lambda match: self._words[match[0]][0], text)

    def spellings(self, text: str) -> list[str]:
        """Its writers mix it freely with the standard language."""
        choices = [dict.fromkeys([piece, *self._words.get(piece, ())]) for piece in self._standard.split(text)]
        return ["".join(pieces) for pieces in product(*choices)]


class Columns:
    def __init__(self, names: Sequence[str], script: Language, dialects: Dialects, styles: Styles) -> None:
        """`script` is the variety that its family's column is written in."""
        self.names = names
        self._script = script
        self._styles = styles
        self.converted: dict[str, tuple[str, ...]] = {}
        """Phrases whose conversion to the other script took a choice, with the warning of it."""
        self._dialects = {code: _Dialect(words) for code, words in dialects.items() if words}

    def language(self, column: str) -> Language:
        return self._script if column == self._script.family else find_language(column)

    def style(self, language: Language, kind: str = "", example: str = "") -> Style:
        """The most particular column's examples come first, and before them any that is given here."""
        stated = [(name, examples) for name, examples in self._stated(language) if not name.startswith(ALSO)]
        style = Style()
        for name, examples in [*([(kind, [example])] if example else []), *stated]:
            style.add(reader_of(language), name, examples)
        return style

    def examples(self, language: Language, kind: str) -> Sequence[str]:
        """Those of the most particular column. With `ALSO`, each shows a further way in which the house writes them."""
        return next((examples for name, examples in self._stated(language) if name == kind), ())

    def _stated(self, language: Language) -> list[tuple[str, Sequence[str]]]:
        columns = dict.fromkeys((language.tag, language.code, language.family))
        return [pair for column in columns for pair in self._styles.get(column, {}).items()]

    def sources(self, sides: Sides, language: Language) -> list[Shape]:
        """What a rule understands: the wording of any script or region of the language."""
        read = (language.family, language.spoken)
        return [
            shape for name in self.names if name in sides and name.partition("-")[0] in read for shape in sides[name]
        ]

    def target(self, sides: Sides, language: Language) -> str:
        """The column that a rule writes from: the most particular that it has."""
        if language.region and language.tag in sides:
            return language.tag
        return language.code if language.code in sides else language.family

    def spellings(self, text: str, language: Language) -> list[str]:
        """The ways in which `text` may be typed."""
        if language.code in self._dialects:
            return self._dialects[language.code].spellings(text)
        # The last word may change before the next, which another rule supplies.
        before, space, last = text.rpartition(" ")
        forms = language.writing.liaison.forms if language.writing.liaison else {}
        linked = forms.get(last.lower(), "")
        return [text, before + space + linked] if linked else [text]

    def phrase(self, text: str, column: str, language: Language) -> Phrase:
        """Words of a column as `language` writes them.

        The n-gram model scores the words of the family's column in their place, so one model serves every variety.
        It knows no dialect and would shun such a column, so only its punctuation is scored.
        """
        is_dialect = column.partition("-")[0] != language.family
        words = model_words(language.writing.letter.sub("", text) if is_dialect else text)
        if text in ("(", ")"):
            return Phrase(Bracket(text), words)
        if column != self._script.family:
            return Phrase(text, words)
        if language.code in self._dialects:
            text = self._dialects[language.code].written(text)
        if not language.is_chinese or language.writing.script == self._script.writing.script:
            return Phrase(text, words)
        conversion = into_by_word(text, language)
        if conversion.doubts:
            self.converted[conversion.text] = conversion.warnings()
        return Phrase(conversion.text, words)
