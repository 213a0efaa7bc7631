"""The way of a paragraph through one language pair: masking, sentences, routes, generation, checks, markup."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from analysis.passage import Passage
from analysis.sentences import Sentence, split_sentences
from generation.orthography import orthography_of
from generation.paragraph import compose
from generation.search import Output
from lexicons.languages import Language
from lexicons.ngrams import NoModel
from mt.checks import Checks
from mt.files.limits import check_paragraph
from mt.inline import Inline, Tag, plain
from mt.masking import MASK, Masked
from mt.memory.exact import Memory
from mt.placement import Link, Placement, anchored_phrases, find_phrases
from mt.results import Segment, Translation
from mt.routes import ROUTES, Draft, Resources, framed
from transfer.glossary import Glossary
from transfer.lattice import Anchor, Unknown

_LINE = re.compile(r"\S(?:[^\t\r\n]*\S)?")
_JOINED_AT_MOST = 50
"""Sentences searched together. It bounds the memory that a very long line takes."""


class Translated(NamedTuple):
    inline: Inline
    result: Translation


class Work(NamedTuple):
    """How a segment was translated."""

    passage: Passage
    drafts: Sequence[Draft]
    """From each route that was tried. The last one took it."""
    output: Output
    restore: Callable[[str], str]
    """Puts back what was masked."""


class _Written(NamedTuple):
    """A segment while it is still masked."""

    start: int
    end: int
    text: str
    segment: Segment
    phrases: Sequence[tuple[str, Anchor | None]]
    work: Work | None = None


class Pipeline:
    def __init__(
        self,
        source: Language,
        target: Language,
        routes: Sequence[str],
        resources: Resources,
        glossary: Glossary,
        memory: Memory,
    ):
        self._source = source
        self._routes = [route for name in routes if (route := ROUTES[name](resources))]
        self._model = resources.engine.model if resources.engine else NoModel()
        self._joins = resources.engine.joins if resources.engine else None
        self._glossary = glossary
        self._memory = memory
        self._orthography = orthography_of(target)
        self._checks = Checks(source, target)

    def translate(self, paragraph: Inline, works: list[Work | None] | None = None) -> Translated:
        """Line breaks and tabs end a sentence, and are kept with the white space around them.

        `works` is given the work on each segment, or None for one from memory.
        """
        check_paragraph(len(source := plain(paragraph)))
        if not any(map(str.isalpha, source)):
            return Translated(paragraph, Translation(source, source))
        masked = Masked(paragraph, self._source.family, self._glossary.has)
        text, links, position = "", list[Link](), 0
        written: list[_Written] = []
        for line in _LINE.finditer(masked.text):
            text += masked.text[position : line.start()]
            if any(map(str.isalpha, line[0])):
                for number, each in enumerate(self._segments(masked, line.start(), line[0])):
                    text += self._orthography.separator if number else ""
                    links += find_phrases(each.phrases, each.text, len(text), (each.start, each.end))
                    text += each.text
                    written.append(each._replace(work=None))  # a long paragraph cannot keep all its lattices
                    if works is not None:
                        works.append(each.work)
            else:
                links.append(Link(len(text), len(text) + len(line[0]), Anchor([line.span()]), line.span()))
                text += line[0]
            position = line.end()
        text += masked.text[position:]

        placement = Placement(text, links, masked.pieces)
        inline = _merged(placement.pieces(masked.elements))
        emptied = [
            each.start for each in placement.emptied if any(map(str.isalnum, masked.text[each.start : each.end]))
        ]
        segments = tuple(
            replace(each.segment, warnings=(*each.segment.warnings, "some markup has no words to go around"))
            if any(each.start <= offset < each.end for offset in emptied)
            else each.segment
            for each in written
        )
        return Translated(inline, Translation(source, plain(inline), segments))

    def _segments(self, masked: Masked, offset: int, line: str) -> Iterator[_Written]:
        terms = self._glossary.find(line)
        sentences = split_sentences(line, [term[:2] for term in terms])
        waiting: list[Sentence] = []
        position = 0
        while position < len(sentences):
            count, approved = self._recall(masked, line, sentences[position : position + self._memory.longest])
            waiting += [] if count else [sentences[position]]
            if count or len(waiting) == _JOINED_AT_MOST or position + 1 == len(sentences):
                yield from self._translated(masked, offset, waiting, Passage(line, terms))
                waiting = []
            if count:
                start, end = sentences[position].start, sentences[position + count - 1].end
                source = masked.restore(line[start:end])
                warnings = self._checks.warnings(line[start:end], approved, Passage(line, terms).part(start, end).terms)
                segment = Segment(source, approved, "memory", (), warnings)
                yield _Written(
                    offset + start, offset + end, approved, segment, [(approved, Anchor([(0, end - start)]))]
                )
            position += count or 1

    def _recall(self, masked: Masked, line: str, sentences: Sequence[Sentence]) -> tuple[int, str]:
        """The most sentences, from the first on, that the memory has as one entry, and its translation of them."""
        for count in range(len(sentences), 0, -1):
            source = masked.restore(line[sentences[0].start : sentences[count - 1].end])
            if "\ufffc" not in source and (approved := self._memory.find(source)):
                return count, approved
        return 0, ""

    def _translated(
        self, masked: Masked, offset: int, sentences: Sequence[Sentence], line: Passage
    ) -> Iterator[_Written]:
        passages = [
            line.part(each.body_start, each.body_start + len(each.body))._replace(stop=each.stop) for each in sentences
        ]
        attempts = [self._drafts(passage) for passage in passages]
        units = [framed(drafts[-1], each, self._orthography) for drafts, each in zip(attempts, sentences, strict=True)]
        text = ""
        outputs = compose(units, self._model, self._joins)
        for sentence, passage, drafts, output in zip(sentences, passages, attempts, outputs, strict=True):
            text = self._orthography.write([phrase.text for phrase in output.phrases], not text.endswith((",", ";")))
            lost = [mask for mask in MASK.findall(sentence.text) if mask not in text]
            warnings = tuple(draft.warning for draft in drafts if draft.warning)
            warnings += self._checks.warnings(sentence.text, text, passage.terms)
            warnings += tuple(f"'{masked.restore(mask)}' found no place and was put last" for mask in lost)
            text += "".join(lost)
            unknown = (masked.restore(origin.text) for origin in output.origins if isinstance(origin, Unknown))
            source, translation = masked.restore(sentence.text), masked.restore(text)
            segment = Segment(source, translation, drafts[-1].route, tuple(dict.fromkeys(unknown)), warnings)
            phrases = anchored_phrases(output, sentence) if masked.elements else ()
            yield _Written(
                offset + sentence.start,
                offset + sentence.end,
                text,
                segment,
                phrases,
                Work(passage, drafts, output, masked.restore),
            )

    def _drafts(self, passage: Passage) -> list[Draft]:
        """From each route in turn, up to the first that takes it."""
        drafts = []
        for route in self._routes:
            drafts.append(route.draft(passage))
            if drafts[-1].readings:
                break
        return drafts


def _merged(pieces: list[str | Tag]) -> Inline:
    merged: list[str | Tag] = []
    for is_text, group in groupby(filter(None, pieces), key=lambda piece: isinstance(piece, str)):
        run = list(group)
        merged += ["".join(map(str, run))] if is_text else run
    return tuple(merged)
