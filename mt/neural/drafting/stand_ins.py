"""Putting codes in place of what a model must not touch, and putting it back afterwards."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from analysis.text.passage import is_mask
from lexicons.languages.writing import letters_of

CODE = "ZX{}"
"""Models copy this as they do a product's name, and give it a noun's place. Braces and `#` do not survive."""
BRACKETED = "[{}]"
"""For a second try: it is copied as a footnote's mark is."""

_WORD = re.compile(rf"[{letters_of('spaced')}\d]+[²³]?|\S")
_JOINED = rf"[{letters_of('spaced')}\d]"
_PLAIN_MARKS = str.maketrans("“”„«»「」‘’‚『』–—‐‑−", '"""""""' + "'''''" + "-----")


class Hidden(NamedTuple):
    """A span of the source, and what must stand for it in the translation."""

    start: int
    end: int
    text: str


class Disguised(NamedTuple):
    text: str
    """What the model reads."""
    hidden: dict[str, str]
    """By stand-in."""

    def restored(self, draft: str) -> str | None:
        """None unless the draft has each stand-in once."""
        for stand_in, text in self.hidden.items():
            draft = self._unglued(draft, stand_in) if is_mask(text) else draft
            if len(_pattern(stand_in).findall(draft)) != 1:
                return None
        if not self.hidden:
            return draft
        patterns = "|".join(f"({_pattern(stand_in).pattern})" for stand_in in self.hidden)
        texts = list(self.hidden.values())
        return re.sub(patterns, lambda match: texts[(match.lastindex or 1) - 1], draft, flags=re.IGNORECASE)

    def has_words(self) -> bool:
        rest = self.text
        for stand_in in self.hidden:
            rest = _pattern(stand_in).sub("", rest)
        return any(map(str.isalpha, rest))

    def _unglued(self, draft: str, stand_in: str) -> str:
        """German writes `ZX1-Datei`, and English `ZX1s`. Joined so to an address, they would make another of it."""
        code = _pattern(stand_in).pattern
        if not re.search(rf"{code}(?:-|{_JOINED})", self.text):
            draft = re.sub(rf"({code})-(?={_JOINED})", r"\1 ", draft)
            draft = re.sub(rf"({code})[a-z]{{1,2}}\b", r"\1", draft)
        if not re.search(rf"-{code}", self.text):
            draft = re.sub(rf"(?<={_JOINED})-({code})", r" \1", draft)
        return draft


def disguise(text: str, spans: Iterable[Hidden], style: str) -> Disguised:
    """Of spans that overlap, the first listed is hidden."""
    chosen: list[Hidden] = []
    for span in spans:
        if not any(each.start < span.end and span.start < each.end for each in chosen):
            chosen.append(span)
    stand_ins = (style.format(number) for number in count(1) if not _pattern(style.format(number)).search(text))
    hidden = {}
    pieces = []
    position = 0
    for span, stand_in in zip(sorted(chosen), stand_ins, strict=False):
        hidden[stand_in] = span.text
        gap = " " if text[span.end : span.end + 1].isdigit() else ""  # or ZX1 and 5 would read as ZX15
        pieces += [text[position : span.start], stand_in, gap]
        position = span.end
    return Disguised("".join([*pieces, text[position:]]), hidden)


def with_known_marks(text: str, knows: Callable[[str], bool]) -> str:
    """Plain quotation marks and dashes for those that the model lacks, character for character."""
    return "".join(character if knows(character) else character.translate(_PLAIN_MARKS) for character in text)


def unreadable(text: str, knows: Callable[[str], bool]) -> Iterator[Hidden]:
    """Each protected span, and each word or run of signs with a character that the model would turn into `⁇`."""
    spans: list[tuple[int, int]] = []
    for word in _WORD.finditer(text):
        if is_mask(word[0]):
            yield Hidden(*word.span(), word[0])
        elif not knows(word[0]):
            is_run = bool(spans) and spans[-1][1] == word.start()
            spans.append((spans.pop()[0] if is_run else word.start(), word.end()))
    for start, end in spans:
        yield Hidden(start, end, text[start:end])


def lost(disguised: Disguised, draft: str) -> Sequence[str]:
    return [text for stand_in, text in disguised.hidden.items() if len(_pattern(stand_in).findall(draft)) != 1]


def _pattern(stand_in: str) -> re.Pattern[str]:
    """A model may change its case, space it out or widen its brackets."""
    opening, number, closing = re.split(r"(\d+)", stand_in)
    if closing:
        return re.compile(rf"[\[【［] ?{number} ?[\]】］]")
    return re.compile(rf"{opening} ?{number}(?!\d)", re.IGNORECASE)
