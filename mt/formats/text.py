"""Plain text. It streams, so a file of any size takes the same memory."""

from collections import deque
from collections.abc import Iterator
from typing import BinaryIO

from mt.files.encoding import stream_lines
from mt.files.paragraphs import paragraphs
from mt.formats.document import Options
from mt.formats.inline import Inline, plain


class PlainText:
    def __init__(self, file: BinaryIO, options: Options) -> None:
        lines = stream_lines(file, options.encoding, [options.source] if options.source else [])
        self._paragraphs = paragraphs(lines, options.reflow)
        self._endings: deque[str] = deque()

    def texts(self) -> Iterator[Inline]:
        for text, ending in self._paragraphs:
            self._endings.append(ending)
            yield (text,)

    def write(self, translations: Iterator[Inline], out: BinaryIO) -> None:
        for translation in translations:
            out.write((plain(translation) + self._endings.popleft()).encode())
