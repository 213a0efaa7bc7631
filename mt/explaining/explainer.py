"""Translating a text once, and turning the trace on each segment into an explanation."""

from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import NamedTuple

from analysis.text.tokens import Token
from generation.text.search import Output
from mt.explaining.rules import rule_sections
from mt.explaining.sections import Alignment, Explanation, Section, Table, reworded
from mt.files.paragraphs import paragraphs, split_lines
from mt.pipeline.pipeline import Trace, Translating
from mt.results import Segment
from transfer.lattice import Record

_REASONS = {
    "memory": "this translation was approved",
    "domain": "the domain's grammar accounts for every word",
    "partial": "the domain's grammar or an approved sentence fits only in part",
    "neural": "it is your neural model's draft, which passed the checks",
    "interlingua": "it was translated through its meaning, with general words",
    "transfer": "it is open text, translated by the trained models",
    "script": "it was converted from the other script, word by word",
    "gloss": "it was translated word for word",
}


class Line(NamedTuple):
    translation: str
    explanations: Sequence[Explanation]


def explain(pipeline: Translating, text: str) -> list[Line]:
    """Line for line."""
    lines = []
    for line in paragraphs(split_lines(text), False):
        traces: list[Trace | None] = []
        result = pipeline.translate([(line.text,)], traces)[0].result
        pairs = zip(result.segments, traces, strict=False)  # A message that is left as it was has no trace.
        lines.append(Line(result.translation, [_explanation(segment, trace) for segment, trace in pairs]))
    return lines


def _explanation(segment: Segment, trace: Trace | None) -> Explanation:
    verdict = "Needs review" if segment.needs_review else "Needs no review"
    reason = _REASONS[segment.route] + (", and there is a warning" if segment.warnings else "")
    doubts = [*(("warning", each) for each in segment.warnings), *(("not known", each) for each in segment.unknown)]
    sections: list[Section] = [Table("To check", ("", ""), doubts)]
    sections += [reworded(section, trace.restore) for section in _sections(trace)] if trace else []
    filled = [each for each in sections if not isinstance(each, Table) or each.rows]
    return Explanation(segment, f"{verdict}: {reason}.", filled)


def _sections(trace: Trace) -> Iterator[Section]:
    *passed, taken = trace.drafts
    routes = [*((draft.route, "passed it on") for draft in passed), (taken.route, "took it")]
    yield Table("Routes", ("Route", ""), routes if passed else [])
    terms = [(trace.passage.text[term.start : term.end], term.translation) for term in trace.passage.terms]
    yield Table("Glossary", ("Term", "Translation"), terms)
    records = [
        origin for origin in (*(draft.record for draft in passed), *trace.output.origins) if isinstance(origin, Record)
    ]
    if taken.route in ("domain", "partial"):
        yield from rule_sections(trace)
    for record in records:
        yield from _stage_sections(record)
    if taken.route != "neural":  # a model does not say which word became which
        yield _alignment(trace.passage.text, _words(trace), trace.output)


def _stage_sections(record: Record) -> Iterator[Section]:
    """A route's module is imported only if the route ran: the trained models' would load Numba."""
    module = import_module(f"mt.explaining.{record.route}")
    yield from module.sections(record.workings)


def _words(trace: Trace) -> list[tuple[int, int]]:
    """The source's tokens, run together where nothing in the translation tells them apart."""
    spans = [span for anchor in trace.output.anchors if anchor for span in anchor.spans]
    words: list[tuple[int, int]] = []
    last: object = None
    for token in trace.passage.tokens():
        owners = [span for span in spans if _covers(span, token)]
        is_same = bool(owners) and owners == last
        words.append((words.pop()[0] if is_same else token.start, token.end))
        last = owners
    return words


def _covers(span: tuple[int, int], token: Token) -> bool:
    return span[0] <= token.start < span[1]


def _alignment(text: str, words: Sequence[tuple[int, int]], output: Output) -> Alignment:
    written = [
        (phrase.text, anchor)
        for phrase, anchor in zip(output.phrases, output.anchors, strict=True)
        if phrase.text.strip()
    ]
    links = [
        (source, target, anchor.is_direct)
        for target, (_, anchor) in enumerate(written)
        for source, word in enumerate(words)
        if anchor and anchor.share(*word)
    ]
    return Alignment("Word alignment", [text[start:end] for start, end in words], [each for each, _ in written], links)
