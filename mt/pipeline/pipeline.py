"""The way of a paragraph through one language pair: masking, sentences, routes, generation, checks, markup."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple, Protocol

from analysis.text.passage import Passage, Term
from analysis.text.sentences import Sentence
from generation.text.orthography import orthography_of
from generation.text.paragraph import Unit, compose
from generation.text.search import Output
from lexicons.language_models.ngrams import NoModel
from lexicons.languages import Language
from mt.files.limits import check_paragraph
from mt.formats.inline import Inline, joined, plain
from mt.pipeline.ambiguity import with_rivals_listed
from mt.pipeline.checks import Checks
from mt.pipeline.checks.agreement import disagreements
from mt.pipeline.checks.stutters import stutters
from mt.pipeline.choices import Branches, is_message
from mt.pipeline.marking import marked_passages
from mt.pipeline.masking import MASK, Masked
from mt.pipeline.miscounting import miscounted
from mt.pipeline.placement import Link, Placement, anchored_phrases, find_phrases, unchanged_links, with_masks_apart
from mt.pipeline.recalling import aligned, lost_placeholders, with_spans_hidden
from mt.pipeline.rejoining import rejoined
from mt.pipeline.routes import ROUTES, Draft, Resources, framed
from mt.pipeline.segmenting import Line, Memory, Recalled, Run, cut_sentences, has_letters, lines_of
from mt.results import Segment, Translation
from sublanguages.engine.figures import with_wide_figures
from transfer.lattice import Anchor, Remark, Unknown
from transfer.terms.glossary import Glossary

_DRAFTED_TOGETHER = 256
"""Sentences that go through a stage before the next stage begins, so that its tables stay in the processor's cache."""
_EMPTIED = "some markup has no words to go around"
_SPREAD = "the memory does not say which words the markup goes around"
_EXCHANGED = "placeholders that are filled in order have changed places"
_CUT = "a break, blank or control seems to cut this sentence in two"


class Translated(NamedTuple):
    inline: Inline
    result: Translation


class Trace(NamedTuple):
    """How a segment was translated."""

    passage: Passage
    drafts: Sequence[Draft]
    """From each route that was tried. The last one took it."""
    output: Output
    restore: Callable[[str], str]
    """Puts back what was masked."""


class Translating(Protocol):
    def translate(self, paragraphs: Sequence[Inline], traces: list[Trace | None] | None = None) -> list[Translated]: ...


class _Paragraph(NamedTuple):
    inline: Inline
    text: str
    masked: Masked | None = None
    """None if there is nothing to translate."""
    lines: Sequence[Line] = ()


class _MaskedSegment(NamedTuple):
    """A segment, its place in the masked source, and its translation while that is still masked."""

    segment: Segment
    span: tuple[int, int]
    text: str
    phrases: Sequence[tuple[str, Anchor | None]]
    trace: Trace | None = None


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
        self._target = target
        available = (ROUTES[name](resources) for name in routes)
        self._routes = [route for route in available if route]
        # A near match of an approved sentence is that sentence, and would not show where its words came from.
        unaided = (ROUTES[name](replace(resources, near_matches=None)) for name in routes)
        self._unaided_routes = [route for route in unaided if route]
        self._model = resources.engine.model if resources.engine else NoModel()
        self._joins = resources.engine.joins if resources.engine else None
        self._rivals = resources.engine.rivals if resources.engine else None
        self._lists_markup = resources.neural is not None
        self._converted = {} if resources.converted is None else resources.converted
        self._is_learned = bool(resources.engine and resources.engine.is_learned)
        self._engine = resources.engine if "domain" in routes else None
        self._glossary = glossary
        self._memory = memory
        self._orthography = orthography_of(target)
        self._checks = Checks(source, target)

    def translate(self, paragraphs: Sequence[Inline], traces: list[Trace | None] | None = None) -> list[Translated]:
        """Each paragraph's translation depends on nothing else, but several at once are quicker.

        `traces` is given one for each segment, or None for a segment from memory.
        """
        messages = [Branches(text, self._target) if is_message(text) else None for text in paragraphs]
        groups = [message.texts if message else [text] for message, text in zip(messages, paragraphs, strict=True)]
        translated = iter(self._translate_plain([text for group in groups for text in group], traces))
        return [
            Translated(*message.joined(list(islice(translated, len(message.texts))))) if message else next(translated)
            for message in messages
        ]

    def _translate_plain(self, paragraphs: Sequence[Inline], traces: list[Trace | None] | None) -> list[Translated]:
        segmented = [self._segmented(paragraph) for paragraph in paragraphs]
        drafts = self._drafts(passage for paragraph in segmented for passage in self._passages(paragraph))
        return [self._translated(paragraph, drafts, traces) for paragraph in segmented]

    def _segmented(self, inline: Inline) -> _Paragraph:
        text = plain(inline)
        check_paragraph(len(text))
        if not has_letters(text):
            return _Paragraph(inline, text)
        masked = Masked(inline, self._source, self._glossary.has)
        lines = lines_of(masked, self._glossary, self._memory)
        if self._engine and self._engine.reads_across_stops:
            lines = [rejoined(line, self._engine.parses) for line in lines]
        return _Paragraph(inline, text, masked, lines)

    def _passages(self, paragraph: _Paragraph) -> Iterator[Passage]:
        if self._lists_markup and paragraph.masked and paragraph.masked.elements:
            return marked_passages(paragraph.masked, paragraph.lines)
        parts = (part for line in paragraph.lines for part in line.parts)
        return (passage for part in parts if isinstance(part, Run) for passage in part.passages)

    def _drafts(self, passages: Iterator[Passage]) -> Iterator[list[Draft]]:
        """For each sentence, the draft of each route in turn, up to the first that takes it."""
        while group := list(islice(passages, _DRAFTED_TOGETHER)):
            drafts: list[list[Draft]] = [[] for _ in group]
            waiting = list(range(len(group)))
            for route in self._routes:
                for number, draft in zip(waiting, route([group[number] for number in waiting]), strict=True):
                    drafts[number].append(draft)
                waiting = [number for number in waiting if not drafts[number][-1].readings]
                if not waiting:
                    break
            yield from drafts

    def _translated(
        self, paragraph: _Paragraph, drafts: Iterator[list[Draft]], traces: list[Trace | None] | None
    ) -> Translated:
        masked = paragraph.masked
        if masked is None:
            return Translated(paragraph.inline, Translation(paragraph.text, paragraph.text))
        text = ""
        position = 0
        links: list[Link] = []
        segments: list[tuple[Segment, tuple[int, int]]] = []
        for line in paragraph.lines:
            text += masked.text[position : line.start]
            for number, piece in enumerate(self._segments(masked, line, drafts)):
                if number:
                    text += self._orthography.separator
                links += find_phrases(piece.phrases, piece.text, len(text), piece.span)
                text += piece.text
                segments.append((piece.segment, piece.span))
                if traces is not None:  # otherwise a long paragraph would keep all its lattices
                    traces.append(piece.trace)
            if not line.parts:
                links += unchanged_links(masked, line.start, line.end, len(text))
                text += masked.text[line.start : line.end]
            position = line.end
        text += masked.text[position:]

        if masked.elements:
            links = list(with_masks_apart(links, text, masked))
        placement = Placement(text, links, masked.pieces)
        inline = joined(placement.pieces(masked.elements))
        checked = _with_warnings(segments, _markup_doubts(masked, paragraph.lines, placement))
        return Translated(inline, Translation(paragraph.text, plain(inline), checked))

    def _segments(self, masked: Masked, line: Line, drafts: Iterator[list[Draft]]) -> Iterator[_MaskedSegment]:
        for part in line.parts:
            if isinstance(part, Run):
                yield from self._composed(masked, line.start, part, list(islice(drafts, len(part.passages))))
            else:
                yield self._recalled(masked, line.start, part)

    def _recalled(self, masked: Masked, offset: int, recalled: Recalled) -> _MaskedSegment:
        start, (text, terms, *_), approved = recalled
        warnings = (
            *self._checks.warnings(
                text, with_spans_hidden(masked, text, approved, self._target), terms, is_order_meant=True
            ),
            *self._memory.warnings(approved),
        )
        phrases, is_sure, unplaced = aligned(masked, offset, recalled, self._memory, self._sketch)
        if not is_sure:
            warnings = (*warnings, _SPREAD)
        warnings = (*warnings, *(f"'{span}' is missing" for span in lost_placeholders(masked, text, approved)))
        return _MaskedSegment(
            Segment(masked.restore(text), masked.restore(approved), "memory", unplaced, warnings),
            span=(offset + start, offset + start + len(text)),
            text=approved,
            phrases=phrases,
        )

    def _sketch(self, passage: Passage) -> Output:
        """What the routes make of some words."""
        drafts = (route([passage])[0] for route in self._unaided_routes)
        draft = next(draft for draft in drafts if draft.readings)
        return compose([Unit(draft.readings, "")], self._model, None)[0]

    def _composed(
        self, masked: Masked, offset: int, run: Run, drafts: Sequence[list[Draft]]
    ) -> Iterator[_MaskedSegment]:
        sentences, passages = run
        units = [framed(own[-1], sentence, self._orthography) for own, sentence in zip(drafts, sentences, strict=True)]
        outputs = compose(units, self._model, self._joins)
        if self._rivals:
            drafts, outputs = with_rivals_listed(self._rivals, passages, drafts, units, outputs)
        is_joined = False
        for sentence, passage, own, output in zip(sentences, passages, drafts, outputs, strict=True):
            if self._engine and self._engine.has_wide_figures:
                terms = {term.translation for term in passage.terms}
                output = output._replace(phrases=list(with_wide_figures(output.phrases, terms)))
            text = self._orthography.write([phrase.text for phrase in output.phrases], opens_sentence=not is_joined)
            piece = self._checked(masked, offset, sentence, text, Trace(passage, own, output, masked.restore))
            is_joined = piece.text.endswith((",", ";"))
            yield piece

    def _script_warnings(self, trace: Trace) -> Iterator[str]:
        """For the user's words that were converted from the other script, where that took a choice."""
        for term in trace.passage.terms:
            yield from self._glossary.warnings(term.translation)
        for phrase in trace.output.phrases if trace.drafts[-1].route == "domain" else ():
            yield from self._converted.get(phrase.text, ())

    def _composition_warnings(self, source: str, text: str, trace: Trace) -> Iterator[str]:
        """For learned rules, which may each be right and yet not go together."""
        if self._engine and self._engine.is_learned:
            yield from stutters(source, text)
            yield from disagreements(text, self._target)
        if self._engine and self._engine.precedents:
            yield from islice(self._engine.precedents.warnings(trace.passage, text, trace.output.origins), 1)

    def _checked(self, masked: Masked, offset: int, sentence: Sentence, text: str, trace: Trace) -> _MaskedSegment:
        lost = [mask for mask in MASK.findall(sentence.text) if mask not in text]
        unknown = [masked.restore(origin.text) for origin in trace.output.origins if isinstance(origin, Unknown)]
        route = trace.drafts[-1].route
        if route == "domain" and unknown:  # it took a rule that is not trusted yet
            route = "partial"
        is_order_meant = route == "domain" and not self._is_learned  # a learned rule may have crossed two slots
        warnings = (
            *(draft.warning for draft in trace.drafts if draft.warning),
            *(origin.text for origin in trace.output.origins if isinstance(origin, Remark)),
            *self._checks.warnings(
                sentence.text, text, _shifted(trace.passage.terms, len(sentence.opening)), is_order_meant
            ),
            *self._script_warnings(trace),
            *(self._composition_warnings(sentence.text, text, trace) if route == "domain" else ()),
            *(miscounted(masked, text, self._target) if route == "domain" else ()),
            *(f"'{masked.restore(mask)}' found no place and was put last" for mask in lost),
        )
        text = masked.kept_apart(text + "".join(lost))
        if masked.filled_in_order(text) != masked.filled_in_order(sentence.text):
            warnings = (*warnings, _EXCHANGED)
        segment = Segment(
            source=masked.restore(sentence.text),
            translation=masked.restore(text),
            route=route,
            unknown=tuple(dict.fromkeys(unknown)),
            warnings=warnings,
        )
        phrases = anchored_phrases(trace.output, sentence) if masked.elements else ()
        return _MaskedSegment(segment, (offset + sentence.start, offset + sentence.end), text, phrases, trace)


def _shifted(terms: Sequence[Term], offset: int) -> list[Term]:
    """From a sentence's body to its text, which may begin with a bullet."""
    return [term._replace(start=term.start + offset, end=term.end + offset) for term in terms]


def _markup_doubts(masked: Masked, lines: Sequence[Line], placement: Placement) -> Iterator[tuple[int, str]]:
    yield from masked.doubts
    if masked.cuts:
        yield from ((offset, _CUT) for offset in cut_sentences(masked, lines))
    for element in placement.emptied:
        words = masked.text[element.start : element.end]
        if any(map(str.isalnum, words)):
            yield element.end - len(words.lstrip()), _EMPTIED


def _with_warnings(
    placed: Sequence[tuple[Segment, tuple[int, int]]], doubts: Iterator[tuple[int, str]]
) -> tuple[Segment, ...]:
    """Each warning goes to the segment that its offset lies in, or to the nearest before it."""
    segments = [segment for segment, _ in placed]
    for offset, warning in doubts if segments else ():
        number = max(0, bisect_right(placed, offset, key=lambda each: each[1][0]) - 1)
        if warning not in segments[number].warnings:
            segments[number] = replace(segments[number], warnings=(*segments[number].warnings, warning))
    return tuple(segments)
