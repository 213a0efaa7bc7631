"""Translating batches of paragraphs, in this process or in several. The results are the same either way."""

import gc
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import NamedTuple

from lexicons.errors import MtError
from lexicons.languages import Language
from mt.formats.inline import Inline
from mt.pipeline.pipeline import Translated
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings

Pending = Callable[[], list[Translated]]
"""Waits for a batch's translations."""


class Workers(NamedTuple):
    submit: Callable[[Language, Sequence[Inline]], Pending]
    lead: int
    """How many batches to submit ahead of the one being written, to keep every worker busy."""


_MOST_ON_WINDOWS = 61
"""Processes that it can wait for at once."""

_pipelines: Pipelines | None = None


@contextmanager
def start_workers(pipelines: Pipelines, jobs: int) -> Iterator[Workers]:
    if jobs == 1:
        yield Workers(lambda source, texts: partial(translate_batch, pipelines, source, texts), lead=0)
        return

    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    global _pipelines
    _pipelines = pipelines  # a forked worker inherits what is loaded
    gc.freeze()  # and shares its pages, as long as no collection writes to them
    if sys.platform == "win32":
        jobs = min(jobs, _MOST_ON_WINDOWS)
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(pipelines.settings,))
    try:
        yield Workers(lambda source, texts: pool.submit(_translate, source, texts).result, lead=4 * jobs)
    except BrokenProcessPool:
        raise MtError(
            "a worker was killed, perhaps for lack of memory; run again to go on, with fewer --jobs"
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def translate_batch(pipelines: Pipelines, source: Language, texts: Sequence[Inline]) -> list[Translated]:
    """All the work that any worker does, here or in a cluster."""
    return pipelines[source].translate(texts)


def _translate(source: Language, texts: Sequence[Inline]) -> list[Translated]:
    assert _pipelines is not None
    return translate_batch(_pipelines, source, texts)


def _start_worker(settings: Settings) -> None:
    from multiprocessing import parent_process

    global _pipelines
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process answers Ctrl-C
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if _pipelines is None:
        _pipelines = Pipelines(settings)

    def die_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=die_with_parent, daemon=True).start()
