"""Building reduplicated forms, by the rules of Chen, Mo, Huang and Chen."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from analysis.chinese.segmentation.classes import any_of, word_class
from analysis.chinese.segmentation.units import Span, pattern
from analysis.chinese.segmentation.vocabulary import Vocabulary
from lexicons.languages.chinese.scripts import HAN

TENTATIVE, VIVID, DISTRIBUTIVE = "Aspect=Tentative", "Degree=Vivid", "Number=Distributive"
_LEAD = 2
"""The most characters of a form before its first repeated one: 一大袋袋."""


class Reduplication(NamedTuple):
    start: int
    end: int
    base: tuple[int, ...]
    """Where the characters of the base word are."""
    feature: str


def find_reduplications(text: str, words: Sequence[Span], vocabulary: Vocabulary) -> list[Reduplication]:
    """The forms in folded text, given how it is segmented without these rules."""
    found: list[Reduplication] = []
    for repeat in _repeat().finditer(text):
        for form in _candidates(text, repeat.start(), vocabulary):
            if text[form.start : form.end] in word_class("lexical"):
                break
            if (not found or found[-1].end <= form.start) and _fits(form, text, words, vocabulary):
                found.append(form)
                break
    return found


def _fits(form: Reduplication, text: str, words: Sequence[Span], vocabulary: Vocabulary) -> bool:
    """A repeat is chance if a real word crosses its edge, as in 研究生生活, or if it lies inside a name."""
    if text[form.start : form.end] in word_class("initial") and text[form.start - 1 : form.start].isalnum():
        return False
    is_interleaved = form.base == (form.start, form.start + 2)  # 高高興興 is never chance
    return is_interleaved or not _is_crossed(form, text, words, vocabulary)


def _is_crossed(form: Reduplication, text: str, words: Sequence[Span], vocabulary: Vocabulary) -> bool:
    for start, end in words:
        if start < form.start < end or start < form.end < end:
            is_around = start <= form.start and form.end <= end
            if (is_around and form.end - form.start == 2 and end - start > 3) or vocabulary.is_listed(text[start:end]):
                return not (is_around and text[form.end : end] in word_class("particle") and start == form.start)
    return False


def _candidates(text: str, at: int, vocabulary: Vocabulary) -> Iterator[Reduplication]:
    """The forms whose repeated part starts at `at`, longer rules first."""
    yield from _two_syllables(text, at, vocabulary)
    yield from _counted(text, at)
    yield from _tentative(text, at)
    syllable = text[at]
    if text[at + 1] == syllable:
        if syllable in word_class("stative"):
            yield Reduplication(at, at + 2, (at,), VIVID)
        elif syllable in word_class("sound"):
            yield Reduplication(at, len(text) - len(text[at:].lstrip(syllable)), (at,), VIVID)
        elif syllable in word_class("distributive"):
            yield Reduplication(at, at + 2, (at,), DISTRIBUTIVE)


def _two_syllables(text: str, at: int, vocabulary: Vocabulary) -> Iterator[Reduplication]:
    """討論討論 (the paper's RD1), 高高興興 (RD7) and 叮咚叮咚 (RD4)."""
    a, b, c, d = list(text[at : at + 4].ljust(4))
    if a == b != c == d:
        word, base = a + c, (at, at + 2)
    elif a == c != b == d:
        word, base = a + b, (at, at + 1)
    else:
        return
    tag = vocabulary.tag(word)
    if a == c and word in word_class("activity"):
        yield Reduplication(at, at + 4, base, TENTATIVE)
    elif tag == "SOUND" or (a == b and (tag in ("ADJ", "STATE") or word in word_class("quality"))):
        yield Reduplication(at, at + 4, base, VIVID)
    elif tag == "VERB" and word not in word_class("inert"):
        yield Reduplication(at, at + 4, base, TENTATIVE)
    elif a == b and {a, c} <= word_class("stative") and tag:
        yield Reduplication(at, at + 4, base, VIVID)


def _counted(text: str, at: int) -> Iterator[Reduplication]:
    """一袋袋, 一袋一袋 and 一袋又一袋 (RD10)."""
    for start in range(max(at - _LEAD, 0), at + 1):
        if match := _counted_measure().match(text, start):
            yield Reduplication(start, match.end(), tuple(range(*match.span("measure"))), DISTRIBUTIVE)


def _tentative(text: str, at: int) -> Iterator[Reduplication]:
    """唱唱歌 (RD5), then 看看, 看一看 and 看了看 (RD1)."""
    if match := _repeated_verb().match(text, at):
        second = match.end() - 1
        for end in (second + 3, second + 2):
            if end <= len(text) and text[second:end] in word_class("separable"):
                yield Reduplication(at, end, tuple(range(second, end)), TENTATIVE)
        if text[at] in word_class("action"):
            yield Reduplication(at, match.end(), (at,), TENTATIVE)


@cache
def _repeat() -> re.Pattern[str]:
    return re.compile(f"(?=([{HAN}])(?:|[{HAN}]{{1,2}})\\1)")


@cache
def _repeated_verb() -> re.Pattern[str]:
    return re.compile(f"(.)(?:{any_of('infix')})?\\1")


@cache
def _counted_measure() -> re.Pattern[str]:
    counted = f"(?P<counted>(?:{any_of('one')})(?:{pattern('size')})?(?P<measure>{any_of('measure')}))"
    return re.compile(f"(?<!{pattern('numeral')}){counted}(?:(?P=measure)|(?:(?:{any_of('again')})?(?P=counted))+)")
