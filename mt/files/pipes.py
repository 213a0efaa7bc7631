"""Looking ahead in a stream without waiting for it."""

import io
import select
from typing import BinaryIO


def has_arrived(file: BinaryIO, ending: bytes) -> bool:
    """Whether reading on to `ending`, or to the end of the stream, will not wait. False where that cannot be told."""
    if not isinstance(file, io.BufferedReader) or file.isatty():  # to look ahead in a terminal would use up its Ctrl-D
        return False
    try:
        is_ready = bool(select.select([file], [], [], 0)[0])
    except OSError:  # Windows can ask only about sockets
        return False
    return is_ready and (not (ahead := file.peek()) or ending in ahead)
