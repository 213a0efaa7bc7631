"""The words and phrases of a text that a domain does not have."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from analysis.text.tokens import Token, token_keys
from analysis.trained.folders import word_finder
from lexicons.languages import Language
from sublanguages.authoring.probe import Probe
from transfer.terms.terminology import Terminology

_LONGEST_TERM = 3
_NAME = re.compile(r"(?<=\s)[A-Z][\w']*(?: [A-Z][\w']*)*")


class Unknown(NamedTuple):
    """What may be a missing term: a name, a few unknown words in a row, or one word of a longer run."""

    text: str
    sentences: list[str]


class Tally:
    """Counts texts without regard to case or script, each under the spelling that came first."""

    def __init__(self) -> None:
        self._spellings: dict[tuple[str, ...], str] = {}
        self._counts: Counter[str] = Counter()

    def add(self, texts: Iterable[str]) -> None:
        self._counts.update(self._spellings.setdefault(token_keys(text), text) for text in texts)

    def ranked(self) -> list[tuple[str, int]]:
        return self._counts.most_common()


class Gaps:
    def __init__(self, probe: Probe, terminology: Terminology, source: Language) -> None:
        self._probe = probe
        self._terminology = terminology
        self._source = source
        self.words, self.phrases = Tally(), Tally()
        self.terms: dict[tuple[str, ...], Unknown] = {}

    def add(self, text: str, guessed: Sequence[str]) -> None:
        """`guessed` are the spans that the translator could not fit into the grammar."""
        listed = self._terminology.find(text, ())
        unknown = [
            token
            for token in self._probe.unknown(text)
            if token.key[0].isalpha() and not any(term.start <= token.start < term.end for term in listed)
        ]
        spans = self._words(text, unknown)
        words = [text[start:end] for start, end in spans]
        self.words.add(words)
        phrases = {
            token_keys(phrase): phrase for phrase in [*(text[start:end] for start, end in _runs(text, spans)), *guessed]
        }
        single = set(map(token_keys, words))
        self.phrases.add(phrase for keys, phrase in phrases.items() if keys not in single)
        for start, end in _runs(text, spans):
            inside = [text[first:last] for first, last in spans if start <= first < end]
            run = _whole_name(text, start, end)
            for term in [run] if run.istitle() or len(inside) <= _LONGEST_TERM else inside:
                self.terms.setdefault(token_keys(term), Unknown(term, [])).sentences.append(text)

    def _words(self, text: str, unknown: Sequence[Token]) -> list[tuple[int, int]]:
        tokenizer = word_finder(self._source) if unknown else None
        if tokenizer is None:
            return [(token.start, token.end) for token in unknown]
        # The grammar reads such a script by character, but its author adds whole words.
        words = tokenizer.words(text)
        return [
            (word.start, word.end) for word in words if any(word.start <= each.start < word.end for each in unknown)
        ]


def _runs(text: str, spans: Sequence[tuple[int, int]]) -> list[tuple[int, int]]:
    runs: list[tuple[int, int]] = []
    for start, end in spans:
        follows = runs and not text[runs[-1][1] : start].strip(" -")
        runs.append((runs.pop()[0] if follows else start, end))
    return runs


def _whole_name(text: str, start: int, end: int) -> str:
    """The unknown words, with any known ones that are part of the same name, as Chau is of Peng Chau."""
    names = (match for match in _NAME.finditer(text) if match.start() <= start and end <= match.end())
    return next((match[0] for match in names), text[start:end])
