"""Turning bytes into text.

The order of trust is a byte-order mark, the user's word, valid UTF-8, the file's own word, and last a guess.
"""

import codecs
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain
from typing import BinaryIO

from lexicons.errors import InputError
from lexicons.languages import Language
from mt.files.charsets import Decoder, check_encoding, find_codec, usual_name
from mt.files.limits import MEGABYTE, check_paragraph
from mt.files.paragraphs import split_lines
from mt.files.plausibility import BAD_BYTE
from mt.files.sniffing import BINARY, NOT_PLAIN, bad_byte, find_utf_16, is_utf_8, line_at, may_be_gbk, sniff

__all__ = ["check_encoding", "decode", "stream_lines"]

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",  # Before UTF-16, whose mark it starts with.
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
    "\ufeff".encode("gb18030"): "gb18030",
}
_CHUNK = 1 << 16
_ENOUGH_BYTES = re.compile(rb"(?:[^\x80-\xff]*+[\x80-\xff]){32}")


def decode(
    data: bytes, encoding: str | None = None, declared: str | None = None, languages: Sequence[Language] = ()
) -> str:
    """The text without its byte-order mark. `encoding` is the user's word and `declared` the file's own.

    A guess favours the usual encodings of the `languages` that the text is known to be in.
    """
    codec = _stated(data, encoding) or _declared(data, declared) or sniff(data, languages=languages)
    text = Decoder(codec).decode(data).removeprefix("\ufeff")
    _check(text, codec, 1, encoding)
    return text


def stream_lines(file: BinaryIO, encoding: str | None = None, languages: Sequence[Language] = ()) -> Iterator[str]:
    """Lines with their ends, each as soon as it has arrived and its encoding is certain."""
    chunks = _chunks(file)
    held = _head(chunks)
    codec, number = _stated(held, encoding), 1
    if not codec:
        # ASCII reads the same in all but UTF-16, so the choice can wait for the first other byte.
        while not NOT_PLAIN.search(held):
            lines, rest = _whole_lines(held.decode("ascii"))
            yield from lines
            number += len(lines)
            if not (chunk := next(chunks, b"")):
                yield from split_lines(rest)
                return
            held = rest.encode("ascii") + chunk
        codec, held = _read_until_certain(held, chunks, number, languages)
    for line in _decoded_lines(chain([held], chunks), codec):
        _check(line, codec, number, encoding)
        if text := line.removeprefix("\ufeff") if number == 1 else line:
            yield text
        number += 1


def _stated(data: bytes, encoding: str | None) -> str | None:
    codec = check_encoding(encoding) if encoding else None
    for mark, marked in _MARKS.items():
        if data.startswith(mark):
            return marked
    if codec == "utf-16":
        return find_utf_16(data, final=False) or "utf-16-le"
    return "utf-32-le" if codec == "utf-32" else codec


def _declared(data: bytes, declared: str | None) -> str | None:
    """A declaration outlives a change of encoding, so it counts only if the bytes bear it out."""
    codec = find_codec(declared) if declared else None
    if not codec or codec.startswith("utf") or b"\0" in data or (is_utf_8(data) and not may_be_gbk(data)):
        return None
    return None if BAD_BYTE.search(Decoder(codec).decode(data)) else codec


def _check(text: str, codec: str, line: int, encoding: str | None) -> None:
    if "\0" in text:
        raise InputError(BINARY)
    if bad := BAD_BYTE.search(text):
        line += line_at(text, bad.start())
        if encoding:
            raise InputError(f"line {line}: a byte is not {usual_name(codec).upper()}; mend it, or change --encoding")
        raise bad_byte(line, codec)


def _chunks(file: BinaryIO) -> Iterator[bytes]:
    read = getattr(file, "read1", file.read)
    while chunk := read(_CHUNK):
        yield chunk


def _head(chunks: Iterator[bytes]) -> bytes:
    """Enough to see a byte-order mark, or the zero byte of UTF-16."""
    head = b""
    for chunk in chunks:
        head += chunk
        if len(head) >= 4 or head.endswith(b"\n"):
            break
    return head


def _read_until_certain(
    held: bytes, chunks: Iterator[bytes], line: int, languages: Sequence[Language]
) -> tuple[str, bytes]:
    """The codec, and all that was read to find it."""
    tried = 0
    while len(held) < MEGABYTE:
        if len(held) >= 2 * tried and _has_evidence(held):
            tried = len(held)
            with suppress(InputError):
                return sniff(held, final=False, line=line, languages=languages), held
        if not (chunk := next(chunks, b"")):
            return sniff(held, line=line, languages=languages), held
        held += chunk
    return sniff(held, final=False, line=line, languages=languages), held


def _has_evidence(held: bytes) -> bool:
    lines = held[: max(held.rfind(b"\n"), held.rfind(b"\r")) + 1]
    return bool(_ENOUGH_BYTES.match(lines) or (NOT_PLAIN.search(lines) and (b"\0" in lines or is_utf_8(lines))))


def _decoded_lines(chunks: Iterator[bytes], codec: str) -> Iterator[str]:
    decoder, rest = Decoder(codec), ""
    for chunk in chunks:
        lines, rest = _whole_lines(rest + decoder.decode(chunk, final=False))
        yield from lines
    yield from split_lines(rest + decoder.decode(b""))


def _whole_lines(text: str) -> tuple[list[str], str]:
    """The finished lines and the rest. A last CR is not finished, as its LF may follow."""
    lines = list(split_lines(text))
    if lines and max(map(len, lines)) > _CHUNK:
        check_paragraph(max(len(line.rstrip("\r\n")) for line in lines))
    rest = lines.pop() if lines and not text.endswith("\n") else ""
    return lines, rest
