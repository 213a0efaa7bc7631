"""The Python API for files, evaluating, learning and teaching.

Each function imports what it needs when it is called, so that `import mt` stays quick for those who only translate.
"""

import os
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TypeGuard

from lexicons.errors import InputError, UsageError
from lexicons.languages import find_language
from mt.recipes.settings import FileName
from mt.results import Evaluation, Lesson, TranslatedFile
from mt.translator import Translator
from mt.verifying.api import two_texts

Pairs = Iterable[tuple[str, str]] | FileName


def translate_files(
    paths: FileName | Iterable[FileName],
    output: FileName,
    *,
    source: str | None = None,
    target: str,
    domain: FileName | None = None,
    glossary: FileName | None = None,
    memory: FileName | None = None,
    fields: Sequence[str] = (),
    encoding: str | None = None,
    review: FileName | None = None,
    jobs: int = 1,
    neural: FileName | None = None,
) -> list[TranslatedFile]:
    """Translate files and folders into `output`, as `mt translate -o` does, and write the sheet `review` if named.

    A file that fails does not stop the others. An `InputError` names each that did, once the rest are written.
    """
    from mt.batch.edits import EditGuard
    from mt.batch.order import Machines, Order, carry_out
    from mt.batch.report import Report
    from mt.recipes.assembling import Pipelines
    from mt.review.opening import translate_for_review

    named = [_path(path, "paths") for path in (paths if _is_collection(paths) else [paths])]
    if not named or "-" in (*map(str, named), str(_path(output, "output"))):
        raise UsageError("name at least one file or folder, and an output; for text, use translate")
    if jobs < 1:
        raise UsageError("jobs must be 1 or more")
    order = Order(
        paths=named,
        output=os.fspath(output),
        source=source,
        target=target,
        domain=domain if domain is None or isinstance(domain, str) else _path(domain, "domain"),
        glossary=None if glossary is None else _path(glossary, "glossary"),
        memory=None if memory is None else _path(memory, "memory"),
        neural=None if neural is None else _path(neural, "neural"),
        fields=[fields] if isinstance(fields, str) else fields,
        encoding=encoding,
    )
    messages: list[str] = []
    report = Report(for_review=True, tell=messages.append)
    if review is not None:
        translate_for_review(order, _path(review, "review"), Machines(jobs), report)
    else:
        pipelines = Pipelines(order.settings(report.warn))
        carry_out(order, pipelines, order.plan(report.fail), Machines(jobs), EditGuard(report.warn), report)
    for message in messages:
        if message not in report.errors:
            warnings.warn(message, stacklevel=2)
    if report.errors:
        raise InputError("; ".join(report.errors))
    return [
        TranslatedFile(
            source=job.source,
            output=job.destination,
            to_review=tuple(doubt.segment for doubt in report.doubts.by_job.get(job, ())),
            notices=tuple(report.notices.get(job, ())),
        )
        for job in report.outcomes
        if job.destination
    ]


def evaluate(pairs: Pairs, translator: Translator) -> Evaluation:
    """Translate each text and score it against its reference. `pairs` holds them, or names a file of them."""
    from analysis.text.tokens import sentence_key
    from mt.evaluation import score
    from mt.memory.finished import read_approved

    if not isinstance(translator, Translator):
        raise UsageError("give a Translator to evaluate, such as mt.Translator(source='en', target='zh-Hant')")
    settings = translator._pipelines.settings
    if isinstance(pairs, str | os.PathLike):
        is_ordered = settings.source is None
        pairs = read_approved(Path(pairs), settings.source, settings.target, ordered=is_ordered, warn=warnings.warn)
    texts, references = zip(*_listed(pairs), strict=True)
    pipeline = translator._pipelines[settings.source_of("\n".join(texts))]
    results = [each.result for each in pipeline.translate([(text,) for text in texts])]
    bleu, chrf = score([result.translation for result in results], references, settings.target)
    unread = [both for both in zip(results, references, strict=True) if both[0].segments and not both[0].needs_review]
    return Evaluation(
        bleu=bleu.value,
        chrf=chrf.value,
        signature=bleu.signature,
        translations=tuple(results),
        unread=len(unread),
        unread_different=sum(sentence_key(str(result)) != sentence_key(reference) for result, reference in unread),
    )


def learn(pairs: Pairs, output: FileName, *, source: str, target: str, terms: Pairs = ()) -> tuple[str, ...]:
    """Learn a domain into the folder `output`, as `mt domain learn` does, and return the lines of its report."""
    from mt.memory.finished import read_approved
    from mt.training.domain import learn_domain

    first, second = find_language(source), find_language(target)

    def rows(given: Pairs, may_be_empty: bool) -> list[tuple[str, str]]:
        if isinstance(given, str | os.PathLike):
            return read_approved(Path(given), first, second, warn=warnings.warn)
        return _listed(given, may_be_empty)

    return tuple(learn_domain(rows(pairs, False), rows(terms, True), first, second, _path(output, "output")))


def teach(
    domain: FileName, pairs: Pairs, *, source: str | None = None, target: str | None = None, dry_run: bool = False
) -> list[Lesson]:
    """Teach a domain corrected translations, the oldest first, as `mt domain teach` does.

    If one is refused, none is kept. A `Translator` that was made before does not see them.
    """
    from mt.teaching.pairs import Course, read_corrections
    from mt.teaching.translations import Teacher
    from sublanguages.format.catalogue import find_own_domain

    folder = find_own_domain(domain if isinstance(domain, str) else _path(domain, "domain"))
    course = Course(Teacher(folder, dry_run), source, target)
    if isinstance(pairs, str | os.PathLike):
        pairs = read_corrections(Path(pairs), course, None, warnings.warn)
    stored = len(course.teacher.notebook.entries)
    lessons = []
    for text, translation in _listed(pairs):
        try:
            taught = course.teach(text, translation)
        except InputError as error:
            if added := course.teacher.notebook.entries[stored:]:
                course.teacher.notebook.remove(added)
            raise InputError(f'"{text}": {error}') from None
        lessons.append(
            Lesson(text, translation, tuple(map(str, taught.rules)), tuple(taught.queries), tuple(taught.lines()))
        )
    return lessons


def _is_collection(value: object) -> TypeGuard[Iterable[object]]:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def _path(value: object, name: str) -> Path:
    if not isinstance(value, str | os.PathLike):
        raise UsageError(f"{name} must be a path, not {type(value).__name__}")
    return Path(value)


def _listed(pairs: object, may_be_empty: bool = False) -> list[tuple[str, str]]:
    if not _is_collection(pairs):
        raise UsageError("give the pairs as a list such as [(text, translation)], or name a file of them")
    listed = [two_texts(pair) for pair in (pairs.items() if isinstance(pairs, dict) else pairs)]
    if not listed and not may_be_empty:
        raise UsageError("there are no pairs")
    return listed
