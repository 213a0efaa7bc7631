"""Cutting a masked paragraph into lines, and each line into what the memory has and the sentences to translate."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, Protocol

from analysis.text.passage import Passage
from analysis.text.sentences import Sentence, split_sentences
from lexicons.languages import Language
from lexicons.values import reader_of
from mt.pipeline.masking import Masked
from mt.pipeline.numbering import numbered, with_masks
from transfer.terms.glossary import Glossary

_LINE = re.compile(r"\S(?:[^\t-\r\x1c-\x1e\x85\u2028\u2029]*\S)?")
_SENTENCE_END = re.compile(r"[.!?](?:\s|$)|[。！？]")
_JOINED_AT_MOST = 50
"""Sentences searched together. It bounds the memory that a very long line takes."""
_REMEMBERED = 3
"""Sentences whose tense and subject may carry over to the next."""


class Memory(Protocol):
    longest: int
    """The most sentences in one entry."""

    def find(self, text: str) -> str | None: ...

    def warnings(self, approved: str) -> tuple[str, ...]: ...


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
    """Line breaks, tabs and layout end a line, which excludes the white space around them."""
    lines = []
    for start, end in pairwise([0, *_cuts(masked, memory), len(masked.text)]):
        for match in _LINE.finditer(masked.text, start, end):
            parts = _parts(Passage(match[0], glossary.find(match[0])), masked, memory) if has_letters(match[0]) else ()
            lines.append(Line(*match.span(), list(parts)))
    return lines


def cut_sentences(masked: Masked, lines: Sequence[Line]) -> Iterator[int]:
    """An offset in each half of what looks like one sentence with layout in the middle of it."""
    for before, after in pairwise(line for line in lines if line.parts):
        if bisect_left(masked.cuts, before.end) == bisect_right(masked.cuts, after.start):
            continue
        ends_open = masked.text[before.end - 1].isalnum() or masked.text[before.end - 1] == ","
        words = masked.text[after.start : after.end].lstrip(", ")
        if ends_open and (words[0].islower() or words[0].isdigit()) and _SENTENCE_END.search(words):
            yield from (before.end - 1, after.start)


def _cuts(masked: Masked, memory: Memory) -> list[int]:
    """A sentence that the memory has, blanks and all, stays whole."""
    if not (masked.layout and memory.longest):
        return masked.cuts
    inside: set[int] = set()
    for line in _LINE.finditer(masked.text):
        sentences = split_sentences(line[0])
        for position, sentence in enumerate(sentences):
            count, _ = _recall(line[0], sentences[position : position + memory.longest], masked, memory)
            if count:
                inside.update(
                    range(line.start() + sentence.start + 1, line.start() + sentences[position + count - 1].end)
                )
    return [cut for cut in masked.cuts if cut not in inside]


def has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


def _parts(line: Passage, masked: Masked, memory: Memory) -> Iterator[Recalled | Run]:
    sentences = split_sentences(
        line.text, [*(term[:2] for term in line.terms), *_dotted_values(line.text, masked.language)]
    )
    waiting: list[Sentence] = []
    position = 0
    while position < len(sentences):
        count, approved = _recall(line.text, sentences[position : position + memory.longest], masked, memory)
        if not count:
            waiting.append(sentences[position])
        if waiting and (count or len(waiting) == _JOINED_AT_MOST or position + 1 == len(sentences)):
            yield Run(waiting, [_body(each, waiting[:place], line) for place, each in enumerate(waiting)])
            waiting = []
        if count:
            start, end = sentences[position].start, sentences[position + count - 1].end
            yield Recalled(start, line.part(start, end), approved)
        position += count or 1


def _dotted_values(text: str, language: Language) -> list[tuple[int, int]]:
    """Such as the German "3. Mai", whose full stop ends no sentence."""
    reader = reader_of(language)
    if not reader.has_inner_stops:
        return []
    return [(found.start, found.end - 1) for found in reader.find(text) if not found.is_soft]


def _recall(line: str, sentences: Sequence[Sentence], masked: Masked, memory: Memory) -> tuple[int, str]:
    """The most sentences, from the first on, that the memory has as one entry, and its translation of them."""
    for count in range(len(sentences), 0, -1):
        source = line[sentences[0].start : sentences[count - 1].end]
        approved = memory.find(numbered(masked.restore(source)))
        if approved and masked.hides_tags(source):
            approved = with_masks(approved, source, masked)
        if approved:
            return count, approved
    return 0, ""


def _body(sentence: Sentence, earlier: Sequence[Sentence], line: Passage) -> Passage:
    text, terms, *_ = line.part(sentence.body_start, sentence.body_start + len(sentence.body))
    return Passage(text, terms, sentence.stop, earlier=tuple(each.text for each in earlier[-_REMEMBERED:]))
