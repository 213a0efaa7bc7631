"""A worker process. It reads the offer and then jobs from standard input, and ends when that does."""

import gc
import os
import pickle
import sys
import traceback
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, BinaryIO

from lexicons.errors import MtError
from mt.server.answering import Answerer
from mt.server.jobs import Job
from mt.server.refusal import Refusal
from mt.server.wire import HEADER, packed


def main() -> None:
    gc.set_threshold(100_000)  # as the command does
    if hasattr(os, "nice"):
        os.nice(int(sys.argv[1]))
    with suppress(BrokenPipeError), os.fdopen(os.dup(sys.stdout.fileno()), "wb") as replies:
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # so that nothing printed is taken for a reply
        messages = _messages(sys.stdin.buffer)
        if (offer := next(messages, None)) is None:
            return
        answerer = Answerer(offer)
        for job in messages:
            replies.write(packed(_outcome(answerer, job)))
            replies.flush()


def _messages(stream: BinaryIO) -> Iterator[Any]:
    while (length := int.from_bytes(stream.read(HEADER))) and len(data := stream.read(length)) == length:
        yield pickle.loads(data)


def _outcome(answerer: Answerer, job: Job) -> object:
    try:
        return answerer.answer(job)
    except Refusal as refusal:
        return refusal
    except MtError as error:
        print(f"mt: {error}", file=sys.stderr)
    except Exception:
        traceback.print_exc()
    return Refusal("Cannot translate text: the server's log gives the cause", 500)


if __name__ == "__main__":
    main()
