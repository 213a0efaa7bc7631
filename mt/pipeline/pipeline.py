"""The way of a paragraph through one language pair: masking, sentences, routes, generation, checks, markup."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice
from typing import NamedTuple

from analysis.text.passage import Passage
from generation.text.orthography import orthography_of
from generation.text.paragraph import compose
from generation.text.search import Output
from lexicons.language_models.ngrams import NoModel
from lexicons.languages import Language
from mt.files.limits import check_paragraph
from mt.formats.inline import Inline, Tag, plain
from mt.memory.exact import Memory
from mt.pipeline.checks import Checks
from mt.pipeline.masking import MASK, Masked
from mt.pipeline.placement import Link, Placement, anchored_phrases, find_phrases
from mt.pipeline.routes import ROUTES, Draft, Resources, framed
from mt.pipeline.segmenting import Line, Recalled, Run, has_letters, lines_of
from mt.results import Segment, Translation
from transfer.lattice import Anchor, Unknown
from transfer.terms.glossary import Glossary

_DRAFTED_TOGETHER = 256
"""Sentences that go through a stage before the next stage begins, so that its tables stay in the processor's cache."""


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


class _Read(NamedTuple):
    paragraph: Inline
    source: str
    masked: Masked | None = None
    """None if there is nothing to translate."""
    lines: Sequence[Line] = ()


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

    def translate(self, paragraphs: Sequence[Inline], works: list[Work | None] | None = None) -> list[Translated]:
        """Each paragraph's translation depends on nothing else, but several at once are quicker.

        `works` is given the work on each segment, or None for one from memory.
        """
        read = [self._read(paragraph) for paragraph in paragraphs]
        runs = (part for each in read for line in each.lines for part in line.parts if isinstance(part, Run))
        attempts = self._attempts(passage for run in runs for passage in run.passages)
        return [self._written(each, attempts, works) for each in read]

    def _read(self, paragraph: Inline) -> _Read:
        check_paragraph(len(source := plain(paragraph)))
        if not has_letters(source):
            return _Read(paragraph, source)
        masked = Masked(paragraph, self._source.family, self._glossary.has)
        return _Read(paragraph, source, masked, lines_of(masked, self._glossary, self._memory))

    def _attempts(self, passages: Iterator[Passage]) -> Iterator[list[Draft]]:
        """For each sentence, the draft of each route in turn, up to the first that takes it."""
        while group := [(passage, list[Draft]()) for passage in islice(passages, _DRAFTED_TOGETHER)]:
            waiting = group
            for route in self._routes:
                for (_, drafts), draft in zip(waiting, route([passage for passage, _ in waiting]), strict=True):
                    drafts.append(draft)
                if not (waiting := [(passage, drafts) for passage, drafts in waiting if not drafts[-1].readings]):
                    break
            yield from (drafts for _, drafts in group)

    def _written(self, read: _Read, attempts: Iterator[list[Draft]], works: list[Work | None] | None) -> Translated:
        paragraph, source, masked, lines = read
        if masked is None:
            return Translated(paragraph, Translation(source, source))
        text, links, position = "", list[Link](), 0
        written: list[_Written] = []
        for line in lines:
            text += masked.text[position : line.start]
            for number, each in enumerate(self._segments(masked, line, attempts)):
                text += self._orthography.separator if number else ""
                links += find_phrases(each.phrases, each.text, len(text), (each.start, each.end))
                text += each.text
                written.append(each._replace(work=None))  # a long paragraph cannot keep all its lattices
                if works is not None:
                    works.append(each.work)
            if not line.parts:
                span = line.start, line.end
                links.append(Link(len(text), len(text) + line.end - line.start, Anchor([span]), span))
                text += masked.text[line.start : line.end]
            position = line.end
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

    def _segments(self, masked: Masked, line: Line, attempts: Iterator[list[Draft]]) -> Iterator[_Written]:
        for part in line.parts:
            if isinstance(part, Run):
                yield from self._composed(masked, line.start, part, list(islice(attempts, len(part.passages))))
            else:
                yield self._recalled(masked, line.start, part)

    def _recalled(self, masked: Masked, offset: int, recalled: Recalled) -> _Written:
        start, (text, terms, _), approved = recalled
        segment = Segment(masked.restore(text), approved, "memory", (), self._checks.warnings(text, approved, terms))
        phrases = [(approved, Anchor([(0, len(text))]))]
        return _Written(offset + start, offset + start + len(text), approved, segment, phrases)

    def _composed(self, masked: Masked, offset: int, run: Run, attempts: Sequence[list[Draft]]) -> Iterator[_Written]:
        sentences, passages = run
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


def _merged(pieces: list[str | Tag]) -> Inline:
    merged: list[str | Tag] = []
    for is_text, group in groupby(filter(None, pieces), key=lambda piece: isinstance(piece, str)):
        run = list(group)
        merged += ["".join(map(str, run))] if is_text else run
    return tuple(merged)
