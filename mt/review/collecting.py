"""From the doubtful segments of a run to rows: each sentence once, with its draft and its doubtful spans."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from analysis.text.sentences import body_of
from lexicons.languages import Language
from mt.batch.doubts import Doubt
from mt.pipeline.numbering import numbered
from mt.pipeline.pipeline import Trace
from mt.recipes.assembling import Pipelines
from mt.results import Segment
from mt.review.rows import Row, Span, key_of

_BY_GRAMMAR = ("domain", "partial")


def rows_of(doubts: Iterable[tuple[str, Doubt]], pipelines: Pipelines, earlier: Mapping[str, Row]) -> list[Row]:
    """`doubts` come with their places. An `earlier` row that still holds saves translating its sentence once more."""
    rows: dict[str, Row] = {}
    places: dict[str, dict[str, None]] = {}
    for place, doubt in doubts:
        marked = _marked_words(doubt)
        for row in marked:
            rows.setdefault(row.key, row)
        keys = [row.key for row in marked]
        if not marked or len(doubt.segment.warnings) > 1:  # the markup is not its only fault
            keys.append(key := key_of_doubt(doubt))
            if key not in rows:
                rows[key] = earlier[key] if _still_holds(earlier.get(key), doubt) else _row(doubt, pipelines)
        for key in keys:
            places.setdefault(key, {})[place] = None
    return [replace(row, places=tuple(places[key])) for key, row in rows.items()]


def key_of_doubt(doubt: Doubt) -> str:
    return key_of(numbered(doubt.segment.source))


def drafted(source: str, language: Language, pipelines: Pipelines) -> tuple[Row, bool]:
    """A sentence translated by itself, and whether it needs review."""
    traces: list[Trace | None] = []
    result = pipelines[language].translate([(source,)], traces)[0].result
    doubtful = [segment for segment in result.segments if segment.needs_review] or result.segments
    whole = Segment(
        source=source,
        translation=result.translation,
        route=doubtful[0].route if doubtful else "memory",
        unknown=tuple(span for segment in doubtful for span in segment.unknown),
        warnings=tuple(warning for segment in doubtful for warning in segment.warnings),
    )
    return _marked(whole, language, [trace for trace in traces if trace]), result.needs_review


def _marked_words(doubt: Doubt) -> list[Row]:
    """An approved sentence lists the words whose markup found no place. Once they are in memory, it does."""
    segment = doubt.segment
    return [
        Row(
            language=doubt.language.tag,
            source=words,
            draft="",
            route=segment.route,
            before=numbered(segment.source),
            within=numbered(segment.translation),
        )
        for words in segment.unknown
        if segment.route == "memory" and any(map(str.isalpha, words)) and numbered(words) == words
    ]


def _still_holds(row: Row | None, doubt: Doubt) -> bool:
    segment = doubt.segment
    if row is None or tuple(row.warnings) != segment.warnings:
        return False
    return (row.draft, row.route) == (segment.translation, segment.route)


def _row(doubt: Doubt, pipelines: Pipelines) -> Row:
    segment = doubt.segment
    source = numbered(segment.source)
    row = _marked(segment, doubt.language, ())
    # A draft must stand by itself: not end in the comma that joined it to the next, nor lack its placeholders.
    # And only a trace shows what a span became, unless it was carried over as it is.
    is_complete = doubt.is_alone and len(row.draft_spans) == len(row.source_spans)
    if source != segment.source or (segment.route in _BY_GRAMMAR and not is_complete):
        row, _ = drafted(source, doubt.language, pipelines)
        row = replace(row, warnings=tuple(dict.fromkeys([*row.warnings, *segment.warnings])))
    return replace(row, before=numbered(doubt.before), after=numbered(doubt.after))


def _marked(segment: Segment, language: Language, traces: Sequence[Trace]) -> Row:
    # To mark a whole sentence would say nothing.
    spans = [span for span in segment.unknown if span not in (body_of(segment.source), segment.source)]
    written = [words for span in spans for trace in traces for words in _written_for(span, trace)]
    return Row(
        language=language.tag,
        source=segment.source,
        draft=segment.translation,
        route=segment.route,
        unknown=tuple(spans),
        warnings=segment.warnings,
        source_spans=_places_of(spans, segment.source),
        draft_spans=_places_of(written or spans, segment.translation),
    )


def _written_for(span: str, trace: Trace) -> list[str]:
    """Each unbroken run of phrases that came from a span of the source."""
    start = trace.passage.text.find(span)
    runs = [""]
    for phrase, anchor in zip(trace.output.phrases, trace.output.anchors, strict=True):
        if start >= 0 and anchor and anchor.share(start, start + len(span)) > 0.5:
            runs[-1] += trace.restore(phrase.text)
        elif phrase.text:
            runs.append("")
    return [run for run in runs if any(map(str.isalnum, run))]


def _places_of(pieces: Iterable[str], text: str) -> tuple[Span, ...]:
    """Writing a sentence down changes its spaces and capitals, so those are ignored."""
    spans = []
    for piece in pieces:
        pattern = r"\s*".join(map(re.escape, "".join(piece.split())))
        whole_word = re.search(f"(?<![a-z0-9]){pattern}(?![a-z0-9])", text, re.IGNORECASE)
        if match := whole_word or re.search(pattern, text, re.IGNORECASE):
            spans.append(match.span())
    return tuple(spans)
