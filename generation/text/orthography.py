"""Writing phrases down: spaces, capitals and each language's punctuation."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Protocol
from unicodedata import normalize

from analysis.text.passage import FIRST_MASK, LAST_MASK
from lexicons.languages import Language
from lexicons.languages.chinese.scripts import HAN
from lexicons.storage.tables import read_table
from transfer.lattice import Bracket


class Orthography(Protocol):
    separator: str
    """What stands between two sentences."""

    def mark(self, mark: str) -> str:
        """A punctuation mark of either language as this language writes it."""

    def write(self, phrases: Iterable[str], opens_sentence: bool = True) -> str: ...


@cache
def _marks(source: str, target: str) -> dict[str, str]:
    rows = list(read_table(Path(__file__).with_name("punctuation.tsv"), ["en", "zh"]))
    return {row[source]: row[target] for _, row in reversed(rows)}


class Latin:
    separator = " "
    _WIDE = re.compile("[\u3000-\u303f\ufe30-\ufe6f\uff00-\uffef]")
    _NEW_SENTENCE = re.compile(r"(?<= [.:]) ([a-z])")
    _NO_SPACE = re.compile(r" (?=[,.;:!?)\]”’%°](?!\w\w)|°)|(?<=[(\[“‘]) |(?<=\d :) (?=\d\d\b)")
    _FIRST_LETTER = re.compile(rf"^[^\w{FIRST_MASK}-{LAST_MASK}]*[a-zà-ÿ](?![A-Z])")  # not iPhone
    _CURL_IN_WORDS = re.compile(r"\w.*[“”‘’]|[“”‘’].*\w")
    _STRAIGHT = str.maketrans("“”‘’", "\"\"''")

    def mark(self, mark: str) -> str:
        marks = _marks("zh", "en")
        return marks.get(mark) or self._WIDE.sub(lambda wide: marks.get(wide[0]) or normalize("NFKC", wide[0]), mark)

    def write(self, phrases: Iterable[str], opens_sentence: bool = True) -> str:
        parts = [(phrase if phrase.isascii() else self.mark(phrase)).strip() for phrase in phrases if phrase]
        text = " ".join(parts)
        text = self._NEW_SENTENCE.sub(lambda match: f" {match[1].upper()}", text)
        text = self._respelt(self._NO_SPACE.sub("", text))
        # Curls tell which side the space goes. Those inside a phrase are somebody's own spelling, and stay.
        if not text.isascii() and not any(self._CURL_IN_WORDS.search(part) for part in parts):
            text = text.translate(self._STRAIGHT)
        return self._FIRST_LETTER.sub(lambda match: match[0].upper(), text) if opens_sentence else text

    def _respelt(self, text: str) -> str:
        return text


class English(Latin):
    # Spelling is a guide to sound except for these beginnings.
    _ARTICLE = re.compile(r"\b([Aa]) (?=(?!uni|use|usu|eu|one\b)[aeiou]|hour|8)")

    def _respelt(self, text: str) -> str:
        return self._ARTICLE.sub(r"\1n ", text).replace(".m..", ".m.")


class Spanish(Latin):
    _ASKED = re.compile(r"^([^\w¿¡]*+)(?![¿¡])(.*([?!])\W*)$")

    def _respelt(self, text: str) -> str:
        return self._ASKED.sub(lambda match: match[1] + ("¿" if match[3] == "?" else "¡") + match[2], text)


class Chinese:
    separator = ""
    _UNSPACED = re.compile(f"[ {HAN}\u2018-\u2026\u3000-\u303f\ue000-\uf8ff\uff00-\uffef%°{FIRST_MASK}-{LAST_MASK}]")

    def __init__(self, simplified: bool) -> None:
        # The mainland keeps Western quotation marks.
        self._marks = {en: zh for en, zh in _marks("en", "zh").items() if not (simplified and en in "“”‘’")}

    def mark(self, mark: str) -> str:
        if mark in self._marks or not set(mark) <= set("!?"):
            return self._marks.get(mark, mark)
        return "".join(self._marks[character] for character in mark)

    def write(self, phrases: Iterable[str], opens_sentence: bool = True) -> str:
        text = ""
        for phrase in filter(None, phrases):
            phrase = phrase if isinstance(phrase, Bracket) else self._marks.get(phrase, phrase)
            # Only two foreign words or numbers need a space to stay two.
            if text and not self._UNSPACED.match(phrase) and not self._UNSPACED.match(text[-1]):
                text += " "
            text += phrase
        return text


def orthography_of(language: Language) -> Orthography:
    if language.is_chinese:
        return Chinese(simplified=language.code == "zh-Hans")
    return {"en": English, "es": Spanish}.get(language.family, Latin)()
