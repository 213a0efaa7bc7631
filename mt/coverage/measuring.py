"""Translating a text with a domain, to see which sentences its grammar takes and why it leaves the others."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from analysis.text.sentences import split_sentences
from lexicons.errors import InputError, UsageError
from lexicons.languages import Language
from lexicons.languages.detection import detect_among
from mt.coverage.gaps import Gaps, Unknown
from mt.coverage.samples import Sample
from mt.coverage.statistics import Statistics, corpus_statistics
from mt.formats.inline import plain
from mt.pipeline.masking import Masked
from mt.pipeline.numbering import numbered
from mt.pipeline.pipeline import Translating
from mt.pipeline.routes import ROUTES
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings, named_language
from mt.results import Segment
from sublanguages.authoring.probe import Probe, Stop
from sublanguages.format.domain import Domain, Manifest
from sublanguages.format.loading import load_domain
from sublanguages.format.vocabulary import vocabularies
from transfer.terms.terminology import Terminology


class Failure(NamedTuple):
    """A sentence that the grammar does not account for."""

    lines: list[int]
    sentence: str
    route: str
    stop: Stop


class Coverage(NamedTuple):
    source: Language
    target: Language
    statistics: Statistics
    routes: dict[str, int]
    unknown_words: Sequence[tuple[str, int]]
    unknown_phrases: Sequence[tuple[str, int]]
    failures: Sequence[Failure]
    """The most frequent first. A domain without rules has none."""
    missing_terms: Sequence[Unknown]
    """The most frequent first."""
    places: Sequence[str] = ()
    """Of each sample. Failures count samples from 1, and in a text file they are its lines."""


def measure_coverage(folder: Path, samples: Sequence[Sample], source: str | None, target: str | None) -> Coverage:
    domain, text = load_domain(folder), "\n".join(plain(sample.text) for sample in samples)
    settings = Settings.read(source, target or _default_target(domain.manifest, source, text), folder)
    language = settings.source_of(text)
    pipeline = Pipelines(replace(settings, source=language))[language]
    segments = dict(_segments(pipeline, samples))
    measured = _measured(domain, domain.manifest.variety(language), settings.target, segments)
    return measured._replace(places=[sample.place for sample in samples])


def _default_target(manifest: Manifest, source: str | None, text: str) -> str:
    given = named_language(source) or detect_among(text, vocabularies(manifest.folder))
    for language in manifest.listed():
        if language.family != given.family:
            return language.tag
    raise UsageError(f"the domain '{manifest.name}' has no language to translate this into; add one to its languages")


def _segments(pipeline: Translating, samples: Sequence[Sample]) -> Iterator[tuple[int, Sequence[Segment]]]:
    translate = cache(lambda text: pipeline.translate([text])[0])  # notices repeat
    for number, sample in enumerate(samples, start=1):
        try:
            if segments := translate(sample.text).result.segments:
                yield number, segments
        except InputError as error:
            raise InputError(f"{sample.place}: {error}") from None


def _measured(domain: Domain, source: Language, target: Language, samples: dict[int, Sequence[Segment]]) -> Coverage:
    probe = Probe(domain, source, target)
    gaps = Gaps(probe, Terminology(domain.lexicon, source, target), source)
    failures: dict[str, Failure] = {}
    for number, segments in samples.items():
        for segment in (segment for segment in segments if segment.route not in ("memory", "domain")):
            # As the grammar met it: addresses hidden, and without its bullet and full stop.
            masked = Masked((numbered(segment.source),), source, lambda text: False)
            body = " ".join(sentence.body for sentence in split_sentences(masked.text))
            gaps.add(body, segment.unknown)
            if domain.rules:
                if segment.source not in failures:
                    read, rest, expected = probe.stop(body)
                    stop = Stop(masked.restore(read), masked.restore(rest), expected)
                    failures[segment.source] = Failure([], segment.source, segment.route, stop)
                failures[segment.source].lines.append(number)
    routes = Counter(segment.route for segments in samples.values() for segment in segments)
    return Coverage(
        source,
        target,
        corpus_statistics([[segment.source for segment in segments] for segments in samples.values()], source),
        {name: 0 for name in ROUTES if name not in ("neural", "interlingua")} | routes,
        gaps.words.ranked(),
        gaps.phrases.ranked(),
        sorted(failures.values(), key=lambda failure: -len(failure.lines)),
        sorted(gaps.terms.values(), key=lambda term: -len(term.sentences)),
    )
