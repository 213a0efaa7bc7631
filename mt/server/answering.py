"""Doing a job, in a worker."""

import io
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import islice
from pathlib import PurePath
from typing import Any, NamedTuple

from lexicons.errors import InputError, UsageError
from lexicons.languages import Language
from lexicons.languages.chinese.varieties import is_conversion
from mt.explaining.explainer import explain
from mt.files.paragraphs import paragraphs, split_lines
from mt.formats import format_of
from mt.formats.document import Options, write_document
from mt.formats.html.page import Html
from mt.formats.inline import Inline, plain
from mt.pipeline.pipeline import Translating
from mt.recipes.assembling import Pipelines
from mt.recipes.recipe import find_recipe
from mt.server.detecting import Detector, detection
from mt.server.jobs import Answer, Choice, Detect, Explain, FileAnswer, Job, Translate, TranslateFile
from mt.server.offer import Offer
from mt.server.pieces import pieces
from mt.server.refusal import Refusal

_PIPELINES_KEPT = 16
_DOMAIN_ROUTES = ("domain", "partial")


class _Document(NamedTuple):
    texts: Sequence[Inline]
    written: Callable[[Sequence[Inline]], str]


class Answerer:
    def __init__(self, offer: Offer) -> None:
        self._offer = offer
        self._detector = Detector(offer)
        self._pipeline = lru_cache(_PIPELINES_KEPT)(self._new_pipeline)

    def answer(self, job: Job) -> object:
        match job:
            case Translate():
                return [self._translate(text, job) for text in job.texts]
            case TranslateFile():
                try:
                    return self._translate_file(job)
                except InputError as error:  # of the client's own file
                    raise Refusal(f"Invalid request: {error}") from None
            case Explain():
                return self._explain(job.text, job.choice)
            case Detect():
                return [detection(job.text, self._detector.language_of(job.text))]

    def _translate(self, text: str, job: Translate) -> Answer:
        target = job.choice.target
        document = _html(text, job.choice) if job.is_html else _plain(text)
        sample = "\n".join(map(plain, document.texts)) if job.is_html else text
        source = self._source(sample, job.choice)
        detected = None if job.choice.source else detection(sample, source)
        if _is_same(source, target):
            return Answer(text, detected)
        domain = self._offer.domain_for(job.choice.domain, source, target)
        pipeline = self._pipeline(source, target, domain, None)
        results = pipeline.translate(document.texts)
        translation = document.written([each.inline for each in results])
        others = islice(self._alternatives(document, source, target, domain, translation), job.alternatives)
        to_review = sum(segment.needs_review for each in results for segment in each.result.segments)
        return Answer(translation, detected, list(others), to_review)

    def _translate_file(self, job: TranslateFile) -> FileAnswer:
        target = job.choice.target
        options = Options(target, fields=job.fields, source=job.choice.source)
        document = format_of(PurePath(job.name).suffix)(io.BytesIO(job.data), options)
        texts = list(document.texts())
        words = "\n".join(map(plain, texts))
        if len(words) > job.char_limit:
            raise InputError(f"request ({len(words)}) exceeds text limit ({job.char_limit}); send it in parts")
        source = self._source(words, job.choice)
        if _is_same(source, target):
            return FileAnswer(job.data)
        domain = self._offer.domain_for(job.choice.domain, source, target)
        results = self._pipeline(source, target, domain, None).translate(texts)
        write_document(document, results, out := io.BytesIO())
        to_review = sum(segment.needs_review for each in results for segment in each.result.segments)
        notices = [*getattr(document, "skipped", ()), *getattr(document, "doubts", ())]
        return FileAnswer(out.getvalue(), to_review + len(notices))

    def _alternatives(
        self, document: _Document, source: Language, target: Language, domain: str, best: str
    ) -> Iterator[str]:
        """What the other routes make of it, where that differs."""
        if is_conversion(source, target):
            return
        seen = {best}
        for route in find_recipe(source, target).routes:
            if route in _DOMAIN_ROUTES or (route == "neural" and not self._offer.model_for(source, target)):
                continue
            try:
                pipeline = self._pipeline(source, target, domain, route)
            except UsageError:  # the interlingua has no Cantonese
                continue
            if (other := document.written([each.inline for each in pipeline.translate(document.texts)])) not in seen:
                seen.add(other)
                yield other

    def _explain(self, text: str, choice: Choice) -> dict[str, Any]:
        source, target = self._source(text, choice), choice.target
        if _is_same(source, target):
            raise Refusal(f"the text is already in {target.name}; choose another language to translate it into")
        domain = self._offer.domain_for(choice.domain, source, target)
        lines = explain(self._pipeline(source, target, domain, None), text)
        return {"source": source.code, "domain": domain, "lines": [list(pieces(line)) for line in lines]}

    def _new_pipeline(self, source: Language, target: Language, domain: str, route: str | None) -> Translating:
        return Pipelines(self._offer.settings(source, target, domain, route))[source]

    def _source(self, sample: str, choice: Choice) -> Language:
        source = choice.source or self._detector.source_of(sample, choice.target, choice.domain)
        self._offer.check_pair(source, choice.target)
        return source


def _is_same(source: Language, target: Language) -> bool:
    return source.code == target.code and not is_conversion(source, target)


def _plain(text: str) -> _Document:
    lines = list(paragraphs(split_lines(text), False))
    return _Document(
        [(line.text,) for line in lines],
        lambda translations: "".join(plain(new) + old.ending for new, old in zip(translations, lines, strict=True)),
    )


def _html(text: str, choice: Choice) -> _Document:
    try:
        page = Html(io.BytesIO(text.encode()), Options(choice.target, encoding="utf-8", source=choice.source))
    except InputError as error:
        raise Refusal(f"Invalid request: q cannot be read as HTML: {error}") from None

    def written(translations: Sequence[Inline]) -> str:
        page.write(iter(translations), out := io.BytesIO())
        return out.getvalue().decode()

    return _Document(list(page.texts()), written)
