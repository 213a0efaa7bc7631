"""What is wrong with a draft: what the checks find, and the faults that neural models are prone to."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from unicodedata import east_asian_width

from analysis.text.passage import Passage, Term
from analysis.text.tokens import token_keys
from lexicons.languages import Language
from lexicons.languages.writing import letters_of
from mt.neural.drafting.finishing import PAUSES
from mt.pipeline.checks import Checks

_WIDE_LETTER = 3.0
"""A Chinese character says about as much as this many letters of an alphabet."""
_SLACK = 12
"""Letters. Short sentences vary too much in length to be judged by a ratio alone."""
_SHORTEST = 0.5
_SHORTEST_WITH_FEWER_CLAUSES = 0.7
_LONGEST = 2.2
_LONGEST_LOOP = 8
"""Tokens in a phrase that is said again and again."""
_LEAST_COPIED_WORDS = 3
_LEAST_COPIED_SHARE = 0.85
"""High, since neighbouring languages share many words."""
_WORD = re.compile(r"[^\W\d_]+")
_CLAUSE_MARK = re.compile(r"[,;:.!?](?=\s)|[，；：。、]|(?<!\d),(?!\d)|\s[-–]\s|—")
_GLOSS = re.compile(rf"(?<=[{letters_of('spaced', has_it=False)}]) ?[(（][A-Za-z .'-]+[)）]")
"""A name given again in Latin letters, which a translation says only once."""
_LONGEST_ENDING = 2
"""Letters that a term may gain by inflection."""


class Screen:
    def __init__(self, source: Language, target: Language) -> None:
        self._checks = Checks(source, target)

    def fault(self, passage: Passage, draft: str) -> str:
        """The first thing wrong with it, or "". Neither text has its final stop."""
        return next(self._faults(passage, draft), "")

    def _faults(self, passage: Passage, draft: str) -> Iterator[str]:
        if not any(map(str.isalnum, draft)) and any(map(str.isalnum, passage.text)):
            yield "it has no words"
        if _CLAUSE_MARK.match(draft) and not _CLAUSE_MARK.match(passage.text):
            yield "it begins in the middle of a sentence"
        if draft.endswith(tuple(PAUSES)) and not passage.text.endswith(tuple(PAUSES)):
            yield "it breaks off at a comma"
        expected = _with_terms(passage)
        if is_runaway(expected, draft):
            yield "it repeats itself or runs on"
        if drops_a_clause(expected, draft):
            yield "it seems to leave out a clause"
        if _is_copied(passage, draft):
            yield "the source is left untranslated"
        for term in _missing_terms(passage.terms, draft):
            yield f"the term '{term}' is missing"
        yield from self._checks.warnings(passage.text, draft, passage.terms)


def is_runaway(text: str, draft: str) -> bool:
    if _length(draft) > _LONGEST * _length(text) + 2 * _SLACK:
        return True
    return _most_repeats(draft) > max(2, _most_repeats(text))


def drops_a_clause(text: str, draft: str) -> bool:
    has_fewer_clauses = len(_CLAUSE_MARK.findall(draft)) < len(_CLAUSE_MARK.findall(text))
    shortest = _SHORTEST_WITH_FEWER_CLAUSES if has_fewer_clauses else _SHORTEST
    return _length(draft) < shortest * (_length(text) - _SLACK)


def _with_terms(passage: Passage) -> str:
    """The source with its terms translated, since a term may be far longer or shorter in the other language."""
    text = passage.text
    for term in sorted(passage.terms, reverse=True):
        text = text[: term.start] + term.translation + text[term.end :]
    return text


def _length(text: str) -> float:
    letters = filter(str.isalnum, _GLOSS.sub("", text))
    return sum(_WIDE_LETTER if east_asian_width(letter) == "W" else 1 for letter in letters)


def _most_repeats(text: str) -> int:
    """How often any phrase stands in a row. Figures and marks are left out, so that a list of dates is no loop."""
    words = [key for key in token_keys(text) if key.isalnum()]
    most = 1
    for size in range(1, _LONGEST_LOOP + 1):
        matching = 0
        for earlier, word in zip(words, words[size:], strict=False):
            matching = matching + 1 if earlier == word and word.isalpha() else 0
            most = max(most, 1 + matching // size)
    return most


def _is_copied(passage: Passage, draft: str) -> bool:
    """Names and terms may rightly stay as they are, so only other words count."""
    text = passage.text
    for term in passage.terms:
        text = text[: term.start] + " " * (term.end - term.start) + text[term.end :]
    words = [word for word in _WORD.findall(text) if not word[0].isupper()]
    written = set(_WORD.findall(draft))
    copied = sum(word in written for word in words)
    return copied >= max(_LEAST_COPIED_WORDS, _LEAST_COPIED_SHARE * len(words))


def _missing_terms(terms: Sequence[Term], draft: str) -> Iterator[str]:
    """Stricter than the checks: a term must be spelt as the user spells it, and as often as the source has it."""
    for term, times in Counter(term.translation for term in terms).items():
        pattern = rf"(?:^{re.escape(term[:1].upper())}|{re.escape(term[:1])}){re.escape(term[1:])}"
        if term[:1].isascii():
            pattern = rf"(?<![A-Za-z]){pattern}(?![a-z]{{{_LONGEST_ENDING + 1}}})"
        if len(re.findall(pattern, draft)) < times:
            yield term
