"""Cutting a masked paragraph into lines, and each line into what the memory has and the sentences to translate."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from analysis.text.passage import Passage
from analysis.text.sentences import Sentence, split_sentences
from mt.pipeline.masking import Masked
from transfer.terms.glossary import Glossary

_LINE = re.compile(r"\S(?:[^\t\r\n]*\S)?")
_JOINED_AT_MOST = 50
"""Sentences searched together. It bounds the memory that a very long line takes."""


class Memory(Protocol):
    longest: int
    """The most sentences in one entry."""

    def find(self, text: str) -> str | None: ...


class Recalled(NamedTuple):
    """One or more sentences that the memory has as one entry. Offsets count from the start of the line."""

    start: int
    passage: Passage
    approved: str


class Run(NamedTuple):
    """Neighbouring sentences, which may be joined, and the body of each with its terms."""

    sentences: Sequence[Sentence]
    passages: Sequence[Passage]


class Line(NamedTuple):
    start: int
    end: int
    parts: Sequence[Recalled | Run]
    """Empty if it has no letters."""


def lines_of(masked: Masked, glossary: Glossary, memory: Memory) -> list[Line]:
    """Line breaks and tabs end a line, which excludes the white space around them."""
    lines = []
    for match in _LINE.finditer(masked.text):
        parts = _parts(Passage(match[0], glossary.find(match[0])), masked, memory) if has_letters(match[0]) else ()
        lines.append(Line(*match.span(), list(parts)))
    return lines


def has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


def _parts(line: Passage, masked: Masked, memory: Memory) -> Iterator[Recalled | Run]:
    sentences = split_sentences(line.text, [term[:2] for term in line.terms])
    waiting: list[Sentence] = []
    position = 0
    while position < len(sentences):
        count, approved = _recall(line.text, sentences[position : position + memory.longest], masked, memory)
        if not count:
            waiting.append(sentences[position])
        if waiting and (count or len(waiting) == _JOINED_AT_MOST or position + 1 == len(sentences)):
            yield Run(waiting, [_body(each, line) for each in waiting])
            waiting = []
        if count:
            start, end = sentences[position].start, sentences[position + count - 1].end
            yield Recalled(start, line.part(start, end), approved)
        position += count or 1


def _recall(line: str, sentences: Sequence[Sentence], masked: Masked, memory: Memory) -> tuple[int, str]:
    """The most sentences, from the first on, that the memory has as one entry, and its translation of them."""
    for count in range(len(sentences), 0, -1):
        source = masked.restore(line[sentences[0].start : sentences[count - 1].end])
        if "\ufffc" not in source and (approved := memory.find(source)):
            return count, approved
    return 0, ""


def _body(sentence: Sentence, line: Passage) -> Passage:
    text, terms, _ = line.part(sentence.body_start, sentence.body_start + len(sentence.body))
    return Passage(text, terms, sentence.stop)
