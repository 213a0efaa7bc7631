"""A run: files are read into batches, workers translate them, and the results are written in order.

Batches flow on from one file to the next, so workers stay busy on many small files as on one large one.
"""

import json
import shutil
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import asdict, dataclass
from functools import partial
from itertools import chain, groupby
from typing import TYPE_CHECKING, BinaryIO, NamedTuple, TypeVar

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.batch.edits import EditGuard
from mt.batch.planning import STANDARD_STREAM, Job
from mt.batch.report import Report
from mt.batch.workers import Pending, Workers
from mt.files.pipes import has_arrived
from mt.files.writing import replacing
from mt.formats import format_of
from mt.formats.document import BilingualDocument, Document, Options, write_document
from mt.formats.endings import is_binary, refusal, why_untranslated
from mt.formats.fields import NothingChosenError
from mt.formats.inline import Inline, plain
from mt.formats.messages.message import as_typed
from mt.formats.text import PlainText
from mt.pipeline.pipeline import Translated
from mt.recipes.settings import Settings

if TYPE_CHECKING:
    from mt.batch.journal import Journal

_BATCH, _SAMPLE = 24_000, 2000
"""Characters in a batch, and in the sample that a file's language is told from."""
_T = TypeVar("_T")


class _Batch(NamedTuple):
    job: Job
    document: Document | BilingualDocument | None
    """None for a file that is copied."""
    translations: Pending
    why_copied: str | None = None
    source: Language | None = None


@dataclass(frozen=True)
class Run:
    settings: Settings
    options: Options
    as_json: bool
    workers: Workers
    journal: "Journal | None"
    report: Report
    guard: EditGuard

    def translate(self, jobs: Sequence[Job]) -> None:
        batches = _ahead(chain.from_iterable(map(self._batches, jobs)), self.workers.lead)
        for job, group in groupby(batches, key=lambda batch: batch.job):
            try:
                with self.guard.writing(job.destination):
                    self.report.finish(job, self._write(job, group))
            except InputError as error:
                self.report.fail(f"{job.name}: {error}")
                self.report.finish(job, "failed")

    def _batches(self, job: Job) -> Iterator[_Batch]:
        """At least one. A fault in the file becomes a batch that raises it, so it is reported in its turn."""
        try:
            if job.is_copied:
                yield _Batch(job, None, list, why_untranslated(job.source))
                return
            if cause := refusal(job.source.suffix):
                raise InputError(cause)
            if is_binary(job.source.suffix) and not (job.destination or self.as_json):
                raise InputError(f"a {job.source.suffix} file cannot go to standard output; name a file with -o")
            with _opened(job) as file:
                document = format_of(job.source.suffix)(file, self.options)
                for name in getattr(document, "missing_fields", ()):
                    self.report.warn(f"{job.name}: there is no field '{name}'")
                # Typed or piped lines are answered before more are waited for.
                is_live = job.source == STANDARD_STREAM and not self.workers.lead and not job.destination
                source, texts = self._language_of(iter(document.texts()), 1 if file.isatty() else _SAMPLE)
                yield _Batch(job, document, list)
                has_more = partial(has_arrived, file, b"\n\n" if self.options.reflow else b"\n") if is_live else None
                for number, batch in enumerate(_grouped(texts, _BATCH, has_more)):
                    yield _Batch(job, document, self._submit((job.source, number), source, batch), source=source)
        except InputError as error:
            if isinstance(error, NothingChosenError) and not job.is_named:
                yield _Batch(job, None, list, str(error))
            else:
                yield _Batch(job, None, partial(_raise, error))
        except OSError as error:
            yield _Batch(job, None, partial(_raise, InputError(error.strerror)))

    def _language_of(self, texts: Iterator[Inline], size: int) -> tuple[Language, Iterator[Inline]]:
        sample = [] if self.settings.source else next(_grouped(texts, size), [])
        return self.settings.source_of("\n".join(map(plain, sample))), chain(sample, texts)

    def _submit(self, place: object, source: Language, texts: list[Inline]) -> Pending:
        if not (journal := self.journal):
            return self.workers.submit(source, texts)
        key = journal.key(place, source, texts)
        if (found := journal.find(key)) is not None:
            return lambda: found
        pending = self.workers.submit(source, texts)

        def kept() -> list[Translated]:
            journal.keep(key, translations := pending())
            return translations

        return kept

    def _write(self, job: Job, batches: Iterator[_Batch]) -> str:
        """Returns what became of the file."""
        first = next(batches)
        first.translations()  # raises if the file could not be opened, before anything is written
        if first.document is None:
            return self._copy(job, first.why_copied)
        with replacing(job.destination) if job.destination else nullcontext(sys.stdout.buffer) as out:
            translations = self._counted(job, batches, out)
            if self.as_json:
                for _, result in translations:
                    out.write(json.dumps(asdict(result), ensure_ascii=False).encode(errors="backslashreplace") + b"\n")
            else:
                write_document(first.document, translations, out)
        self.report.skip(job, getattr(first.document, "skipped", ()))
        self.report.doubt(job, getattr(first.document, "doubts", ()))
        return "translated"

    def _copy(self, job: Job, cause: str | None) -> str:
        self.report.skip(job, [cause] if cause else [])
        if self.as_json or not job.destination:
            return "passed over"
        with replacing(job.destination) as out, _opened(job) as file:
            shutil.copyfileobj(file, out)
        return "copied as they were"

    def _counted(self, job: Job, batches: Iterator[_Batch], out: BinaryIO) -> Iterator[Translated]:
        for batch in batches:
            for translated in batch.translations():
                if "|" in translated.result.source and not isinstance(batch.document, PlainText):
                    translated = translated._replace(result=as_typed(translated.result))
                self.report.count(job, translated.result)
                assert batch.source is not None
                self.report.doubts.note(job, batch.source, translated.result)
                yield translated
            out.flush()


def _opened(job: Job) -> AbstractContextManager[BinaryIO]:
    try:
        return nullcontext(sys.stdin.buffer) if job.source == STANDARD_STREAM else job.source.open("rb")
    except OSError as error:
        raise InputError(error.strerror) from None


def _raise(error: InputError) -> list[Translated]:
    raise error


def _grouped(texts: Iterable[Inline], size: int, has_more: Callable[[], bool] | None = None) -> Iterator[list[Inline]]:
    group: list[Inline] = []
    length = 0
    for text in texts:
        group.append(text)
        length += len(plain(text)) + 1
        if length >= size or (has_more and not has_more()):
            yield group
            group, length = [], 0
    if group:
        yield group


def _ahead(items: Iterable[_T], lead: int) -> Iterator[_T]:
    """The same items, each drawn `lead` places before it is needed."""
    drawn: deque[_T] = deque()
    for item in items:
        drawn.append(item)
        if len(drawn) > lead:
            yield drawn.popleft()
    yield from drawn
