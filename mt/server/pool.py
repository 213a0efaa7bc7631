"""Worker processes, in lanes by the size of a job. A pipeline is not thread-safe, and translating holds the GIL."""

import asyncio
import logging
import os
import pickle
import signal
import subprocess
import sys
from asyncio.subprocess import PIPE, Process
from contextlib import suppress
from typing import Any

from mt.server.jobs import Job
from mt.server.offer import Offer
from mt.server.refusal import Refusal
from mt.server.wire import HEADER, packed

_LANES = ((1_000, 0), (10_000, 10), (sys.maxsize, 19))
"""The largest job of each lane, and its workers' niceness. A short job waits for neither a worker nor a core."""
_MOST_WAITING = 500
_log = logging.getLogger("mt.server")


class Pool:
    def __init__(self, offer: Offer, workers: int) -> None:
        greeting = packed(offer)
        self._lanes = {size: _Lane(greeting, workers, niceness) for size, niceness in _LANES}

    async def run(self, job: Job) -> Any:
        lane = next(lane for size, lane in self._lanes.items() if job.size <= size)
        outcome = await lane.run(job)
        if isinstance(outcome, Refusal):
            raise outcome
        return outcome

    async def close(self) -> None:
        await asyncio.gather(*(lane.close() for lane in self._lanes.values()))


class _Lane:
    """First come, first served. A worker is started when one is needed."""

    def __init__(self, greeting: bytes, workers: int, niceness: int) -> None:
        self._greeting, self._niceness = greeting, niceness
        self._places = asyncio.Semaphore(workers)
        self._workers: set[Process] = set()
        self._idle: list[Process] = []
        self._running: set[asyncio.Task[object]] = set()
        self._waiting = 0
        self._is_closed = False

    async def run(self, job: Job) -> object:
        if self._waiting >= _MOST_WAITING:
            raise Refusal("Slowdown: too many requests are waiting; try again shortly", 429)
        self._waiting += 1
        try:
            await self._places.acquire()
        finally:
            self._waiting -= 1
        task = asyncio.create_task(self._attempts(job))
        self._running.add(task)
        task.add_done_callback(self._finished)
        # If the client leaves, a long job is stopped. Any other ends sooner than a new worker would load.
        return await (task if job.size > _LANES[-2][0] else asyncio.shield(task))

    async def close(self) -> None:
        self._is_closed = True
        await asyncio.gather(*map(self._end, list(self._workers)))
        await asyncio.gather(*self._running, return_exceptions=True)

    def _finished(self, task: asyncio.Task[object]) -> None:
        self._running.discard(task)
        self._places.release()

    async def _attempts(self, job: Job) -> object:
        """A job that loses its worker is given one new one. It may be the job that kills them."""
        for is_retry in (False, True):
            if self._is_closed:
                break
            worker = self._idle.pop() if self._idle and not is_retry else await self._start()
            try:
                outcome = await _exchange(worker, job)
            except (asyncio.IncompleteReadError, ConnectionError):
                await self._end(worker)
                if not self._is_closed:
                    _log.warning("a worker died, perhaps for lack of memory; another takes its place")
            except asyncio.CancelledError:
                await self._end(worker)
                raise
            else:
                self._idle.append(worker)
                return outcome
        if self._is_closed:
            return Refusal("the server is stopping", 503)
        return Refusal("Cannot translate text: its worker died twice; try a shorter text", 500)

    async def _start(self) -> Process:
        worker = await asyncio.create_subprocess_exec(
            *(sys.executable, "-P", "-m", "mt.server.worker", str(self._niceness)),
            stdin=PIPE,
            stdout=PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
            # Ctrl-C is for the server to answer. Each system ignores the other's way of saying so.
            process_group=0,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._workers.add(worker)
        assert worker.stdin
        worker.stdin.write(self._greeting)
        if self._is_closed:
            _stop(worker)
        return worker

    async def _end(self, worker: Process) -> None:
        _stop(worker)
        await worker.wait()
        self._workers.discard(worker)


def _stop(worker: Process) -> None:
    """`worker.kill` would first reap a worker that has just died, and asyncio would complain that it is gone."""
    if worker.returncode is None:
        with suppress(ProcessLookupError, PermissionError):  # Windows raises the second for a dead process
            os.kill(worker.pid, signal.SIGTERM)


async def _exchange(worker: Process, job: Job) -> object:
    assert worker.stdin and worker.stdout
    worker.stdin.write(packed(job))
    await worker.stdin.drain()
    length = int.from_bytes(await worker.stdout.readexactly(HEADER))
    return pickle.loads(await worker.stdout.readexactly(length))
