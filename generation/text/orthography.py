"""Writing phrases down: spaces, capitals and each language's punctuation."""

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Protocol
from unicodedata import normalize

from analysis.text.passage import FIRST_MASK, LAST_MASK
from lexicons.languages import Language
from lexicons.languages.writing import Writing, mark_pairs, scripts
from lexicons.storage.tables import read_table
from transfer.lattice import Bracket

PLAIN_QUOTES = "“”‘’"
_MASKS = f"{FIRST_MASK}-{LAST_MASK}"
_ELLIPSIS = re.compile(r"\.{2,}|…+")
_NO_BREAK_SPACE = "\u00a0"


class Orthography(Protocol):
    separator: str
    """What stands between two sentences."""

    def mark(self, mark: str) -> str:
        """A punctuation mark of any language as this language writes it."""

    def write(self, phrases: Iterable[str], opens_sentence: bool = True) -> str: ...


@cache
def _plain_marks() -> dict[str, str]:
    """The plain mark for each that some script writes in its place."""
    pairs = (pair for row in scripts().values() for pair in mark_pairs(row["marks"]).items())
    plain = {own: mark for mark, own in pairs if not own.isascii() and own != "·"}
    rows = read_table(Path(__file__).with_name("punctuation.tsv"), ["mark", "plain"])
    return plain | {row["mark"]: row["plain"] for _, row in rows}


def _own_marks(writing: Writing) -> dict[str, str]:
    return {**writing.marks, **dict(zip(PLAIN_QUOTES, writing.quotes, strict=True))}


class Spaced:
    """For a script that puts spaces between words."""

    separator = " "
    _WIDE = re.compile("[\u3000-\u303f\ufe30-\ufe6f\uff00-\uffef]")
    _NEW_SENTENCE = re.compile(r"(?<= [.:] )[^\W\d_]")
    # A curl that clings to the word before it closes a quotation, as in the German „so“.
    _NO_SPACE = re.compile(r" (?=[,.;:!?)\]”’%°](?!\w\w)|°)|(?<=[(\[“‘])(?<![^ (\[“‘][“‘]) |(?<=\d :) (?=\d\d\b)")
    _FIRST_LETTER = re.compile(rf"^[^\w{_MASKS}]*+(\w)(?![A-Z])")  # not iPhone
    _CURL_IN_WORDS = re.compile(r"\w.*[“”‘’]|[“”‘’].*\w")
    _SENTENCE = re.compile(r"^([^\w¿¡]*+)(?![¿¡])(.*([?!])\W*)$")

    def __init__(self, writing: Writing) -> None:
        self._writing = writing
        self._marks = {**_plain_marks(), **{own: plain for plain, own in writing.marks.items() if not own.isascii()}}
        self._quotes = str.maketrans(PLAIN_QUOTES, "\"\"''" if writing.quotes == PLAIN_QUOTES else writing.quotes)
        self._liaison = _liaison_pattern(writing)

    def mark(self, mark: str) -> str:
        """The plain mark. `write` makes it the language's own, once it has settled the spaces."""
        if mark in self._marks:
            return self._marks[mark]
        return self._WIDE.sub(lambda wide: self._marks.get(wide[0]) or normalize("NFKC", wide[0]), mark)

    def write(self, phrases: Iterable[str], opens_sentence: bool = True) -> str:
        parts = [(phrase if phrase.isascii() else self.mark(phrase)).strip() for phrase in phrases if phrase]
        text = " ".join(parts)
        text = self._NEW_SENTENCE.sub(lambda letter: self._capital(letter[0]), text)
        text = self._NO_SPACE.sub("", text)
        text = self._with_liaisons(text).replace(".m..", ".m.")
        # Curls tell which side the space goes. Those inside a phrase are somebody's own spelling, and stay.
        if not text.isascii() and not any(self._CURL_IN_WORDS.search(part) for part in parts):
            text = text.translate(self._quotes)
        text = self._with_own_marks(text)
        if opens_sentence and (first := self._FIRST_LETTER.match(text)):
            return text[: first.start(1)] + self._capital(first[1]) + text[first.end(1) :]
        return text

    def _capital(self, letter: str) -> str:
        """A letter of another script is a symbol, as α is in English."""
        if not (self._writing.is_cased and self._writing.letter.match(letter)):
            return letter
        return self._writing.capitals.get(letter) or letter.title()

    def _with_liaisons(self, text: str) -> str:
        return self._liaison.sub(self._linked, text) if self._liaison else text

    def _linked(self, match: re.Match[str]) -> str:
        assert self._writing.liaison is not None
        word = match[1]
        form = self._writing.liaison.forms.get(word.lower(), word)
        if word[0].isupper():
            if match.string[: match.start()].rstrip(" \"'“‘(")[-1:].isalnum():  # the A of "Exit A is closed"
                return match[0]
            form = form.capitalize()
        return form if form.endswith("'") else f"{form} "

    def _with_own_marks(self, text: str) -> str:
        writing = self._writing
        if writing.inverted and (sentence := self._SENTENCE.match(text)):
            text = sentence[1] + writing.inverted.get(sentence[3], "") + sentence[2]
        if writing.marks:
            text = re.sub(r"(?<!\.)[.,;:!?](?!\S*[\w.])", lambda mark: writing.marks.get(mark[0], mark[0]), text)
        if writing.spaced_marks:
            marks = re.escape(writing.spaced_marks)
            text = re.sub(rf"(?<=[^\s!?]) ?([{marks}])(?![\w/])", rf"{_NO_BREAK_SPACE}\1", text)
        if writing.quotes[1] in writing.spaced_marks:
            text = re.sub(rf"{writing.quotes[0]}\s?", writing.quotes[0] + _NO_BREAK_SPACE, text)
        return text


def _liaison_pattern(writing: Writing) -> re.Pattern[str] | None:
    """A word that changes before the next, or one that is written elided already, with the space after it."""
    if writing.liaison is None:
        return None
    forms, before = writing.liaison
    changing = "|".join(spelling for word in forms for spelling in (word, word.capitalize()))
    elided = [spelling for form in forms.values() if form.endswith("'") for spelling in (form, form.capitalize())]
    always = f"|(?:{'|'.join(elided)})(?= )" if elided else ""
    return re.compile(rf"(?<![\w-])((?:{changing})(?= (?:{before})){always}) ")


class Unspaced:
    """For a script that runs its words together."""

    def __init__(self, writing: Writing) -> None:
        self._marks = _own_marks(writing)
        # Another script's marks become this one's, but a full-width mark is at home in any script that has some.
        is_wide = not writing.full_stop.isascii() and writing.full_stop >= "\u3000"
        for mark, plain in _plain_marks().items():
            if mark not in self._marks.values() and (mark == "，" or not (is_wide and mark >= "\u2026")):
                self._marks[mark] = self._marks.get(plain, plain)
        self._unspaced = re.compile(
            f"[ {writing.letters}\u2018-\u2026\u3000-\u30ff\ue000-\uf8ff\uff00-\uffef%°{_MASKS}]"
        )
        self.separator = "" if is_wide else " "

    def mark(self, mark: str) -> str:
        if "..." in self._marks and _ELLIPSIS.fullmatch(mark):
            return self._marks["..."]
        if mark in self._marks or not set(mark) <= set("!?"):
            return self._marks.get(mark, mark)
        return "".join(self._marks.get(character, character) for character in mark)

    def write(self, phrases: Iterable[str], opens_sentence: bool = True) -> str:
        text = ""
        for phrase in filter(None, phrases):
            phrase = phrase if isinstance(phrase, Bracket) else self._marks.get(phrase, phrase)
            # Only two foreign words or numbers need a space to stay two.
            if text and not self._unspaced.match(phrase) and not self._unspaced.match(text[-1]):
                text += "" if phrase[0] in ".,;:!?)]" and not phrase[1:2].isdigit() else " "
            text += phrase
        return text


@cache
def orthography_of(language: Language) -> Orthography:
    writing = language.writing
    return Spaced(writing) if writing.is_spaced else Unspaced(writing)
